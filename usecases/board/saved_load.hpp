// One truck of a lane's plan, as a shipment and a plan of its own. Its papers come from this, so
// they stay as they were whatever becomes of the orders and the fleet.
#pragma once

#include "usecases/board/exports.hpp"
#include "usecases/earlier_plans.hpp"
#include "usecases/render.hpp"

namespace estiva::board {

struct SavedLoad {
  /// These two are JSON.
  std::string shipment;
  std::string plan;
  /// By the id of a row.
  std::map<std::string, Key> lines;
  std::vector<Words> warnings;
};

/// By Load::file.
using SavedLoads = std::map<std::string, SavedLoad>;

/// Adds that truck of the plan to `saved`. The checker judges it again as it now stands alone.
Load save_load(const Board& board, Day day, const LaneShipment& lane, const Plan& plan,
               const TruckLoad& truck, SavedLoads& saved);

/// The load's plan without its short picks, and what of it is aboard, to start from or to compare
/// with.
usecases::EarlierPlans as_earlier(const Load& load, const SavedLoads& saved);

/// `saved` must have the trip's load, and the last of its earlier ones. A page has a change sheet
/// against that.
std::string papers_of(Key key, const Trip& trip, const SavedLoads& saved, usecases::Format format,
                      usecases::RenderOptions options);

struct LoaderSheet {
  /// With no price, and no script.
  std::string page;
  struct Goods {
    Key line = 0;
    std::string name;
    std::int64_t count = 0;
  };
  /// What each step takes. Only a pallet's has more than one line.
  std::vector<std::vector<Goods>> steps;
};

LoaderSheet loader_sheet_of(Key key, const Trip& trip, const SavedLoads& saved, Language language);

}  // namespace estiva::board
