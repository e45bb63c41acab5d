// A trip's way from planned to gone, and what its crew says on the way.
#pragma once

#include <optional>
#include <set>

#include "usecases/board/board.hpp"

namespace estiva::board {

struct Move {
  State state = State::planned;
  /// For a trip that comes to the dock, or that has that state already.
  Link link;
  /// It may go with so many boxes beyond what is ordered.
  std::int64_t known_excess = 0;
};

/// A trip that goes, goes on the board's day. Throws Conflict.
void move_trip(Key key, const Move& move, Board& board);

/// What one phone's user has done since its last report. Another phone may have said the rest.
struct Touched {
  bool ticked = false;
  bool unticked = false;
  std::set<std::int64_t> short_steps;
};

struct Report {
  /// That of the revision that the ticks are for.
  std::string code;
  Ticks ticks;
  /// Without this, the ticks replace all that was said before.
  std::optional<Touched> touched;
};

/// Throws Conflict or InputError.
void take_ticks(const Report& report, Trip& trip);

}  // namespace estiva::board
