#include "heuristics/pallets/standing_pallets.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "core/words/errors/options.hpp"

namespace estiva::heuristics {
namespace {

/// Whether a truck takes the pallet, and `rest` still has its boxes.
bool can_stand(const Shipment& shipment, const BuiltPallet& pallet,
               std::span<const std::int64_t> rest) {
  if (pallet.load.boxes.empty()) return false;
  const Box whole = as_box(shipment, pallet);
  const auto takes_it = [&](const TruckType& it) {
    return stock_of(it) > 0 && can_carry(it, whole, shipment.rules);
  };
  // One pallet with two groups on it would tie them together, which the search cannot see.
  const auto is_to_hand = [&](const PickLine& it) {
    const std::string& group = shipment.boxes[it.row].group;
    return it.count <= rest[it.row] && (group.empty() || group == whole.group);
  };
  return std::ranges::all_of(contents_of(pallet.load), is_to_hand) &&
         (shipment.trucks.empty() || std::ranges::any_of(shipment.trucks, takes_it));
}

/// By pallet of the start.
std::vector<bool> pallets_aboard(const Shipment& shipment, const EarlierPlan& start) {
  std::vector<bool> is_aboard(start.plan.pallets.size());
  for (std::size_t truck = 0; truck < start.plan.trucks.size(); ++truck) {
    for (const Placement& entry : start.aboard_of(truck)) {
      if (entry.box >= shipment.boxes.size()) is_aboard[entry.box - shipment.boxes.size()] = true;
    }
  }
  return is_aboard;
}

}  // namespace

StandingPallets standing_pallets(const Shipment& shipment, const Admission& admission,
                                 const Settings& settings, const EarlierPlan* start) {
  StandingPallets standing{settings.kept_pallets};
  std::vector<std::int64_t> rest;
  rest.reserve(shipment.boxes.size());
  for (const Box& box : shipment.boxes)
    rest.push_back(!box.pallet.empty() && admission.can_travel(box) ? box.quantity : 0);
  std::map<std::string_view, std::size_t> kept;
  for (const BuiltPallet& pallet : settings.kept_pallets) {
    kept.emplace(pallet.id, kept.size());
    for (const Placement& box : pallet.load.boxes) --rest[box.box];
  }
  const auto place_of = [&](const BuiltPallet& pallet) -> std::optional<std::size_t> {
    if (const auto same = kept.find(pallet.id); same != kept.end())
      return pallet.is_like(standing.pallets[same->second]) ? std::optional(same->second)
                                                            : std::nullopt;
    if (!can_stand(shipment, pallet, rest)) return std::nullopt;
    for (const Placement& box : pallet.load.boxes) --rest[box.box];
    standing.pallets.push_back(pallet);
    return standing.pallets.size() - 1;
  };
  if (start != nullptr) {
    const std::vector<bool> is_aboard = pallets_aboard(shipment, *start);
    standing.places.resize(is_aboard.size());
    // Where a row has shrunk, the pallets that are aboard get its boxes first.
    std::vector<std::size_t> order(is_aboard.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_partition(order, [&](std::size_t it) { return is_aboard[it]; });
    for (const std::size_t i : order) standing.places[i] = place_of(start->plan.pallets[i]);
  }
  for (std::size_t row = 0; row < rest.size(); ++row) {
    if (rest[row] > 0) standing.waiting.push_back({row, rest[row]});
  }
  return standing;
}

EarlierPlan with_room_for(const Shipment& shipment, EarlierPlan start,
                          std::span<const PickLine> waiting) {
  const auto client_of = [&](std::size_t row) {
    const Box& box = shipment.boxes[row];
    return std::tuple(box.stop, std::string_view(box.client), std::string_view(box.pallet));
  };
  std::map<decltype(client_of(0)), TruckLoad*> emptiest;
  const std::vector<bool> is_aboard = pallets_aboard(shipment, start);
  for (std::size_t i = 0; i < is_aboard.size(); ++i) {
    TruckLoad& load = start.plan.pallets[i].load;
    if (is_aboard[i] || load.boxes.empty()) continue;
    TruckLoad*& least = emptiest.try_emplace(client_of(load.boxes[0].box), &load).first->second;
    if (cargo_volume(shipment, load) < cargo_volume(shipment, *least)) least = &load;
  }
  for (const PickLine& line : waiting) {
    if (const auto found = emptiest.extract(client_of(line.row))) found.mapped()->boxes.clear();
  }
  return start;
}

std::vector<TruckLoad> kept_in(const TruckProblem& problem, std::vector<TruckLoad> kept) {
  if (kept.empty()) return kept;
  const Admission admission(problem.loose());
  for (TruckLoad& truck : kept) {
    for (Placement& entry : truck.boxes) {
      entry.box = problem.loose_row(entry.box).value_or(0);
      const Box& box = problem.loose().boxes[entry.box];
      if (!admission.can_travel(box)) throw InputError(errors::kept_group_fits_no_truck(box.group));
    }
  }
  return kept;
}

EarlierPlan start_in(const TruckProblem& problem, const Shipment& shipment,
                     const EarlierPlan& start, const StandingPallets& standing) {
  const std::size_t rows = shipment.boxes.size();
  const auto row_of = [&](std::size_t row) -> std::optional<std::size_t> {
    if (row < rows) return problem.loose_row(row);
    const std::optional<std::size_t> place = standing.places[row - rows];
    return place ? problem.loose_row(rows + *place) : std::nullopt;
  };
  EarlierPlan earlier{.trucks = start.trucks};
  for (std::size_t i = 0; i < start.plan.trucks.size(); ++i) {
    const TruckLoad& truck = start.plan.trucks[i];
    TruckLoad& load = earlier.plan.trucks.emplace_back(TruckLoad{truck.type});
    std::vector<Cuboid>& lost =
        earlier.lost.emplace_back(start.lost_from(i).begin(), start.lost_from(i).end());
    std::size_t& aboard = earlier.aboard.emplace_back();
    for (std::size_t k = 0; k < truck.boxes.size(); ++k) {
      if (const auto row = row_of(truck.boxes[k].box)) {
        load.boxes.push_back({*row, truck.boxes[k].place});
        aboard += k < start.aboard_of(i).size() ? 1U : 0U;
      } else {
        lost.push_back(truck.boxes[k].place);
      }
    }
  }
  for (const LeftBoxes& left : start.plan.left) {
    if (const auto row = problem.loose_row(left.box))
      earlier.plan.left.push_back({*row, left.quantity});
  }
  return earlier;
}

}  // namespace estiva::heuristics
