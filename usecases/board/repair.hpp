// A change to one trip, which disturbs its walls as little as it can.
#pragma once

#include "usecases/board/proposal.hpp"

namespace estiva::board {

/// How many trucks of the type the fleet has for the lane on the board's day, beyond its trips.
std::optional<std::int64_t> still_available(const TruckType& type, const LaneShipment& lane,
                                            const std::string& lane_name, const Board& board);

/// Fits the request's trip to its orders as they now are, less what was short. Throws Conflict or
/// InputError.
void repair_trip(const PlanRequest& request, const usecases::SearchRequest& search,
                 Exports& exports, SavedLoads& saved, Board& board);

}  // namespace estiva::board
