// What a plan's trucks suggest about building its pallets another way.
#pragma once

#include "heuristics/pallets/recipe.hpp"
#include "heuristics/pallets/truck_problem.hpp"

namespace estiva::heuristics {

/// For all the pallets: to stand in piles, to suit other trucks, or to make up the plan's payloads.
std::vector<Recipe> recipes_by_truck(const Shipment& shipment, const Plan& plan);

/// The plan as a start in which only the kept pallets have ids. With `saves_a_truck`, it lacks the
/// emptiest truck and its pallets.
EarlierPlan start_for_spreading(const Shipment& shipment, const Settings& settings, Plan plan,
                                bool saves_a_truck);

/// Puts the rebuilt pallets in the places of the problem's, where their trucks then still pass the
/// checker with no more hazards. The others go back to how they were. `rebuilt` has them as boxes.
void fit_lowered(const TruckProblem& problem, Shipment rebuilt, Plan& loaded,
                 std::vector<BuiltPallet>& pallets);

/// A low place is on top of other cargo, or under an obstacle.
enum class SpareRoom : std::uint8_t { payload, low_places };

/// One for each further pallet of that footprint that might fit in that room of the loaded truck.
std::vector<Recipe> recipes_for_spare_room(const Shipment& loose, const TruckLoad& load,
                                           const Size& pallet, SpareRoom room);

}  // namespace estiva::heuristics
