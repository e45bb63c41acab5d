// The dispatcher's board: the lines that are ordered, the trips that carry them, and the last
// proposal for each lane. It has counts and figures alone. Sizes and places are in files, which it
// names.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/dates.hpp"
#include "core/input_error.hpp"

namespace estiva::board {

using Key = std::int64_t;

inline constexpr std::size_t kMostOpenLines = 50'000;

/// A change that the board's present state does not allow.
class Conflict : public WordedError {
 public:
  using WordedError::WordedError;
};

struct Words {
  std::string en;
  std::string pt;

  [[nodiscard]] const std::string& in(Language language) const {
    return language == Language::english ? en : pt;
  }
  bool operator==(const Words&) const = default;
};

template <class Say>
Words in_both(Say say) {
  return {say(Language::english), say(Language::portuguese)};
}

enum class Wish : std::uint8_t { none, hold, force };

/// One product of one order. Its counts are of boxes.
struct Line {
  std::int64_t revision = 0;
  std::string lane;
  std::string order;
  std::string product;
  std::string description;
  std::string client;
  std::int64_t stop = 1;
  Day ready = Window::kAlways;
  Day due = Window::kNever;
  /// A digest of its sizes, weight and rules.
  std::string handling;
  /// Of one box, in m³ and kg.
  double volume = 0;
  double weight = 0;
  bool is_optional = false;
  std::int64_t ordered = 0;
  /// The quantity that the last export gave, which may leave out what had gone.
  std::int64_t listed = 0;
  std::int64_t gone = 0;
  /// The export that it last came in, and its id there. A later export has a higher number.
  std::string source;
  std::int64_t source_number = 0;
  std::string row;
  Wish wish = Wish::none;

  [[nodiscard]] bool is_open() const { return ordered > gone; }
  [[nodiscard]] bool is_late_on(Day day) const { return due < day && !is_optional; }
  bool operator==(const Line&) const = default;
};

struct Cargo {
  Key line = 0;
  std::int64_t count = 0;
  /// As the line was when this was planned: its `ordered`, and form_of() it.
  std::int64_t ordered = 0;
  std::string form;
  /// In this plan. A later export may have put a new stop before the line's.
  std::int64_t stop = 1;

  bool operator==(const Cargo&) const = default;
};

struct ShortPick {
  /// From 1.
  std::int64_t step = 0;
  Key line = 0;
  std::int64_t count = 0;

  bool operator==(const ShortPick&) const = default;
};

/// What the crew says of one revision of a truck's plan.
struct Ticks {
  std::int64_t loaded = 0;
  std::vector<ShortPick> shorts;

  [[nodiscard]] std::int64_t short_of(Key line) const;
  bool operator==(const Ticks&) const = default;
};

/// One revision of a truck's plan.
struct Load {
  /// The name of its SavedLoad.
  std::string file;
  /// The revision that its papers bear.
  std::string code;
  std::string type;
  std::string carrier;
  double freight = 0;
  /// In m³ and kg.
  double volume = 0;
  double hold = 0;
  double weight = 0;
  std::int64_t steps = 0;
  std::int64_t hazards = 0;
  std::vector<Cargo> cargo;
  /// The lines from this key on came after it was planned.
  Key next_line = 0;
  /// Board::lists, when it was planned.
  std::string lists;
  Ticks ticks;
  /// The crew has ticked it, or has read its change sheet.
  bool is_seen = false;

  /// Without what was short.
  [[nodiscard]] std::int64_t carried(const Cargo& it) const {
    return it.count - ticks.short_of(it.line);
  }
  bool operator==(const Load&) const = default;
};

enum class State : std::uint8_t { planned, released, loading, gone };

/// What lets a loader in.
struct Link {
  std::string secret;
  /// In seconds from 1970.
  std::int64_t expires = 0;

  bool operator==(const Link&) const = default;
};

/// What a trip took when it left.
struct Departure {
  std::int64_t boxes = 0;
  std::int64_t late = 0;
  double volume = 0;

  bool operator==(const Departure&) const = default;
};

struct Trip {
  std::int64_t revision = 0;
  std::string lane;
  Day day = 0;
  State state = State::planned;
  Load load;
  /// The revisions that it had since it was released. Its change sheet is against the last.
  std::vector<Load> earlier;
  /// The crew went on with the last of those, unaware of the repair.
  bool follows_earlier = false;
  /// It was changed by hand, so a new proposal leaves it be.
  bool is_kept = false;
  /// The lines that were forced to go until its release. They are again if it is taken back.
  std::vector<Key> forced;
  Link link;
  Departure departure;

  [[nodiscard]] bool is_at_the_dock() const {
    return state == State::released || state == State::loading;
  }
  /// The revision that the crew's phone has.
  [[nodiscard]] const Load& at_hand() const { return follows_earlier ? earlier.back() : load; }
  /// Boxes are aboard by an earlier revision, and the crew has yet to do what its repair asks.
  [[nodiscard]] bool has_unseen_repair() const {
    return follows_earlier ||
           (!load.is_seen && !earlier.empty() && earlier.back().ticks.loaded > 0);
  }
  [[nodiscard]] const Load& as_loaded() const {
    return has_unseen_repair() ? earlier.back() : load;
  }
  bool operator==(const Trip&) const = default;
};

struct LikelyTrip {
  /// Window::kNever if it would go only once it is full.
  Day day = Window::kNever;
  std::string type;
  double freight = 0;
  double fill = 0;

  bool operator==(const LikelyTrip&) const = default;
};

/// What its last proposal said, beside its trips.
struct Lane {
  /// Every change to the lane's lines or trips renews it.
  std::int64_t revision = 0;
  Day day = Window::kAlways;
  /// A digest of what it left waiting.
  std::string basis;
  /// What that is expected to cost.
  double later_freight = 0;
  std::vector<LikelyTrip> likely;
  /// By order: the day on which it is likely to leave, or why no truck takes it.
  std::map<std::string, Day> until;
  std::map<std::string, Words> left;
  /// Why it could not be planned. Empty if it could.
  Words fault;
  std::vector<std::string> types;

  bool operator==(const Lane&) const = default;
};

/// It has at least the open lines, the trips that have not gone or that left on `day`, and the
/// lines of those trips.
struct Board {
  Day day = 0;
  /// It changes with the office's fleet, rate card and catalogue.
  std::string lists;
  std::map<Key, Line> lines;
  std::map<Key, Trip> trips;
  std::map<std::string, Lane> lanes;
  Key next_line = 1;
  Key next_trip = 1;

  /// Throws Conflict if there is none.
  Trip& trip(Key key);
};

}  // namespace estiva::board
