// Merging a day's export into the board, by order and product.
#pragma once

#include <optional>

#include "io/tables/order.hpp"
#include "usecases/board/board.hpp"

namespace estiva::board {

/// The lines of a file's shipments, each of which is a lane. `file` is for messages. Throws
/// InputError, with all their faults.
std::vector<Line> lines_in(const std::vector<io::Order>& lanes, const std::string& source,
                           const std::string& file);

/// What an export cannot say by itself.
struct MergeAnswers {
  /// Whether the open orders that it lacks are no longer wanted.
  std::optional<bool> cancels_missing;
  /// Whether its quantities count what has gone.
  std::optional<bool> counts_gone;
};

struct LineChange {
  /// A line is `missing` where its whole order is.
  enum class Kind : std::uint8_t { added, changed, cancelled, missing };

  Kind kind = Kind::added;
  Key key = 0;
  Line before;
  Line after;
  /// Its new quantity depends on `MergeAnswers::counts_gone`.
  bool is_unclear = false;
  /// What the export may then have left out: the boxes that have gone, or are at the dock too.
  std::int64_t sent = 0;
};

struct Merged {
  std::vector<LineChange> changes;
  std::int64_t unchanged = 0;
  /// Of those, the lines that have all gone.
  std::int64_t already_gone = 0;

  [[nodiscard]] std::int64_t count(LineChange::Kind kind) const {
    return std::ranges::count(changes, kind, &LineChange::kind);
  }
  [[nodiscard]] bool has_unclear_counts() const {
    return std::ranges::any_of(changes, &LineChange::is_unclear);
  }
  /// Throws Conflict if it went by a guess.
  void require_answered(const MergeAnswers& answers) const;
};

/// The board must have every line of the export's orders, open or not. Throws InputError.
Merged merge(const std::vector<Line>& lines, const MergeAnswers& answers, Board& board);

}  // namespace estiva::board
