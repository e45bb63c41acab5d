#include "heuristics/pallets/rebuilding.hpp"

#include <algorithm>
#include <cmath>

#include "core/checker.hpp"
#include "core/hazards.hpp"
#include "core/truck_figures.hpp"

namespace estiva::heuristics {
namespace {

constexpr std::size_t kMostTruckTypesTried = 6;

/// Axles must be balanced, so the last hundredth of their payload is seldom to be had.
Weight usable_payload(const TruckType& truck) {
  const Weight most = most_weight(truck).value_or(Recipe{}.most_weight);
  return most - Weight{truck.axles ? most.ticks / 100 : 0};
}

/// The heights that are free: for each place under or on an obstacle, and above each thing that
/// bears. The tallest come first.
std::vector<Length> spare_heights(const Shipment& loose, const TruckLoad& load, Area footprint) {
  constexpr double kMostPlaces = 8;
  const TruckType& truck = loose.trucks[load.type];
  std::vector<Length> heights;
  for (const Cuboid& obstacle : truck.obstacles) {
    // However shallow it is, it is in the way of a whole row.
    const double side = std::sqrt(footprint);
    const double rows = std::max(1.0, static_cast<double>(obstacle.size()[kX]) / side);
    const double places =
        std::clamp(rows * static_cast<double>(obstacle.size()[kY]) / side + 0.2, 1.0, kMostPlaces);
    heights.insert(heights.end(), static_cast<std::size_t>(places),
                   std::max(obstacle.low[kZ], truck.hold[kZ] - obstacle.high[kZ]));
  }
  for (const Placement& lower : load.boxes) {
    const Length spare = truck.hold[kZ] - lower.place.high[kZ];
    const auto rests_on_it = [&](const Placement& upper) {
      return upper.place.low[kZ] == lower.place.high[kZ] &&
             shared_length(upper.place, lower.place, kX) > 0 &&
             shared_length(upper.place, lower.place, kY) > 0;
    };
    const Size size = lower.place.size();
    if (spare > 0 && loose.boxes[lower.box].stackable && 2 * size[kX] * size[kY] > footprint &&
        std::ranges::none_of(load.boxes, rests_on_it))
      heights.push_back(spare);
  }
  std::ranges::sort(heights, std::greater{});
  return heights;
}

}  // namespace

std::vector<Recipe> recipes_by_truck(const Shipment& shipment, const Plan& plan) {
  const bool may_pile = std::ranges::any_of(shipment.pallets, &PalletType::stackable);
  std::vector<std::size_t> types = dearest_space_first(shipment.trucks);
  std::erase_if(types, [&](std::size_t type) { return stock_of(shipment.trucks[type]) == 0; });
  std::ranges::reverse(types);
  types.resize(std::min(types.size(), kMostTruckTypesTried));
  std::vector<Recipe> recipes;
  for (const Length tiers : {2, 1, 3}) {
    for (const std::size_t type : types) {
      if (tiers == 1 || may_pile) recipes.push_back({.truck = type, .tiers = tiers});
      if (tiers > 1 && may_pile)
        recipes.push_back({.truck = type, .tiers = tiers, .keeps_level = true});
    }
  }
  const Shipment& loaded = as_loaded(shipment, plan);
  std::int64_t heaviest = 1;
  for (const Box& pallet : std::span(loaded.boxes).last(plan.pallets.size()))
    heaviest = std::max(heaviest, pallet.weight.ticks);
  for (const std::size_t type : types) {
    const auto load = std::ranges::find(plan.trucks, type, &TruckLoad::type);
    const std::int64_t most = usable_payload(shipment.trucks[type]).ticks;
    if (load != plan.trucks.end() && cargo_weight(loaded, *load).ticks + 2 * heaviest > most)
      recipes.push_back({.truck = type, .most_weight = {most / (most / heaviest + 1)}});
  }
  return recipes;
}

EarlierPlan start_for_spreading(const Shipment& shipment, const Settings& settings, Plan plan,
                                bool saves_a_truck) {
  for (BuiltPallet& pallet : plan.pallets) {
    if (std::ranges::count(settings.kept_pallets, pallet.id, &BuiltPallet::id) == 0) pallet.id = "";
  }
  const Shipment& loaded = as_loaded(shipment, plan);
  const auto emptiest = std::ranges::min_element(plan.trucks, {}, [&](const TruckLoad& load) {
    const double payload = usable_payload(loaded.trucks[load.type]).approximate();
    const double by_weight = cargo_weight(loaded, load).approximate() / std::max(payload, 1.0);
    return std::pair(load.kept.has_value(), std::max(fill_of(loaded, load), by_weight));
  });
  if (saves_a_truck && emptiest != plan.trucks.end() && !emptiest->kept) {
    for (const auto& [row, place] : emptiest->boxes) {
      if (row >= shipment.boxes.size()) plan.pallets[row - shipment.boxes.size()].load.boxes = {};
    }
    plan.trucks.erase(emptiest);
  }
  return {{.trucks = plan.trucks, .pallets = std::move(plan.pallets)}, {}, plan.trucks.size()};
}

void fit_lowered(const TruckProblem& problem, Shipment rebuilt, Plan& loaded,
                 std::vector<BuiltPallet>& pallets) {
  Shipment seen = problem.loose();
  for (TruckLoad& truck : loaded.trucks) {
    const std::size_t hazards = find_hazards(seen, truck).size();
    for (Placement& entry : truck.boxes) {
      const std::optional<std::size_t> pallet = problem.pallet_of(entry.box);
      if (!pallet || pallets[*pallet].is_like(problem.pallets()[*pallet])) continue;
      const auto exchange = [&] {
        std::swap(seen.boxes[entry.box], rebuilt.boxes[entry.box]);
        entry.place.high[kZ] = entry.place.low[kZ] + seen.boxes[entry.box].sides[kZ];
      };
      exchange();
      if (check_truck(seen, truck).empty() && find_hazards(seen, truck).size() <= hazards) continue;
      exchange();
      pallets[*pallet] = problem.pallets()[*pallet];
    }
  }
}

std::vector<Recipe> recipes_for_spare_room(const Shipment& loose, const TruckLoad& load,
                                           const Size& pallet, SpareRoom room) {
  Recipe recipe{.truck = load.type};
  recipe.most_weight = usable_payload(loose.trucks[load.type]) - cargo_weight(loose, load);
  if (recipe.most_weight.ticks <= 0) return {};
  if (room == SpareRoom::payload) return {recipe};
  std::vector<Recipe> recipes;
  for (const Length height : spare_heights(loose, load, pallet[kX] * pallet[kY]))
    recipes.emplace_back(recipe).most_height = height;
  return recipes;
}

}  // namespace estiva::heuristics
