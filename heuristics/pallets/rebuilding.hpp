// What a plan's trucks suggest about building its pallets another way.
#pragma once

#include "heuristics/pallets/recipe.hpp"
#include "heuristics/pallets/truck_problem.hpp"

namespace estiva::heuristics {

/// For all the pallets: to stand in piles, to suit other trucks, or to share a payload evenly. The
/// likeliest to save freight come first.
std::vector<Recipe> other_recipes(const TruckProblem& problem, const Shipment& shipment,
                                  const Plan& loaded);

/// The truck that is to be saved by spreading its cargo over the others. None if pallets are left,
/// since those are to be spread first.
std::optional<std::size_t> truck_to_save(const TruckProblem& problem, const Plan& loaded);

/// For one more pallet that might fit in the loaded truck, by its spare payload and height. None if
/// it has no such room.
std::optional<Recipe> recipe_for_spare_room(const TruckProblem& problem, const TruckLoad& load,
                                            bool goes_on_top);

}  // namespace estiva::heuristics
