// A trip's way from planned to gone, and what its crew says on the way.
#pragma once

#include "usecases/board/board.hpp"

namespace estiva::board {

/// A trip that is to be at the dock gets `link`, unless it only goes from released to loading or
/// back. One that goes, goes on the board's day. Throws Conflict.
void move_trip(Key key, State state, const Link& link, Board& board);

/// The ticks are for the revision with that code. Throws Conflict or InputError.
void take_ticks(const std::string& code, Ticks ticks, Trip& trip);

}  // namespace estiva::board
