// Planning on the board: the day's trucks, and a change to one of them.
#pragma once

#include <set>

#include "usecases/board/saved_load.hpp"
#include "usecases/search_request.hpp"

namespace estiva::board {

/// It asks for all lanes, unless it names an order or a trip. Then it is for their lanes.
struct PlanRequest {
  std::string order;
  Wish wish = Wish::none;
  /// The trip to repair, or 0. It may change its type, and take further orders.
  Key trip = 0;
  std::string type;
  std::vector<std::string> added_orders;
};

/// Throws Conflict if the board has no such order or trip.
std::set<std::string> lanes_for(const PlanRequest& request, const Board& board);

/// Sets the wish or repairs the trip, and then replaces the lanes' planned trips by new ones for
/// the board's day, unless a repair leaves them right. `saved` must have the load that the trip is
/// loaded by, and gets the new ones. Throws Conflict or InputError.
void plan_board(const PlanRequest& request, const usecases::SearchRequest& search, Exports& exports,
                SavedLoads& saved, Board& board);

/// Puts into `board` what a plan changed, from `seen` to `planned`, in those lanes. Throws Conflict
/// if any of that has changed meanwhile.
void adopt(const std::set<std::string>& lanes, const Board& seen, const Board& planned,
           Board& board);

struct Price {
  /// Of the trips of the board's day, and as expected for what waits.
  double today = 0;
  double later = 0;
};

Price price_of_lanes(const std::set<std::string>& lanes, const Board& board);

}  // namespace estiva::board
