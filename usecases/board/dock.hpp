// A trip's way from planned to gone, and what its crew says on the way.
#pragma once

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

/// The ticks are for the revision with that code. Throws Conflict or InputError.
void take_ticks(const std::string& code, Ticks ticks, Trip& trip);

}  // namespace estiva::board
