#include "heuristics/pallets/truck_problem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "core/hazards.hpp"
#include "core/pallets.hpp"

namespace estiva::heuristics {

TruckProblem::TruckProblem(const Shipment& shipment, const Admission& admission,
                           std::vector<BuiltPallet> pallets, const Settings& settings)
    : shipment_(&shipment),
      settings_(&settings),
      pallets_(std::move(pallets)),
      loose_{.unit = shipment.unit, .rules = shipment.rules, .trucks = shipment.trucks} {
  for (std::size_t row = 0; row < shipment.boxes.size(); ++row) {
    const Box& box = shipment.boxes[row];
    if (!box.pallet.empty() || !admission.can_travel(box)) continue;
    rows_.push_back(row);
    loose_.boxes.push_back(box);
  }
  for (std::size_t i = 0; i < pallets_.size(); ++i)
    loose_.boxes.emplace_back(as_box(shipment, pallets_[i])).id = fmt::format("pallet {:07}", i);
}

std::optional<std::size_t> TruckProblem::pallet_of(std::size_t row) const {
  return row < rows_.size() ? std::nullopt : std::optional(row - rows_.size());
}

std::optional<std::size_t> TruckProblem::loose_row(std::size_t row) const {
  if (row >= shipment_->boxes.size()) return row - shipment_->boxes.size() + rows_.size();
  const auto found = std::ranges::lower_bound(rows_, row);
  if (found == rows_.end() || *found != row) return std::nullopt;
  return static_cast<std::size_t>(found - rows_.begin());
}

Plan TruckProblem::plan_from(const Plan& loaded) const {
  Plan plan{.trucks = loaded.trucks};
  // The pallets come in the order in which they are loaded.
  std::vector<std::size_t> order(shipment_->trucks.empty() ? pallets_.size() : 0);
  std::iota(order.begin(), order.end(), 0);
  for (TruckLoad& truck : plan.trucks) {
    for (Placement& entry : truck.boxes) {
      if (const std::optional<std::size_t> pallet = pallet_of(entry.box)) {
        entry.box = shipment_->boxes.size() + order.size();
        order.push_back(*pallet);
      } else {
        entry.box = rows_[entry.box];
      }
    }
  }
  plan.last_pallet_number = settings_->last_pallet_number;
  if (settings_->start)
    plan.last_pallet_number =
        std::max(plan.last_pallet_number, settings_->start->plan.last_pallet_number);
  set_pallets(*shipment_, named(order, plan.last_pallet_number), plan);
  list_left(loaded, plan);
  list_hazards(*shipment_, plan);
  // An alternative's boxes left would count a pallet as one.
  const auto take = [&](const auto& found, auto& own) {
    if (found && found->boxes_left == 0) own.emplace(*found).boxes_left = count_left(plan);
  };
  const auto is_safe = [](const BuiltPallet& it) { return it.load.hazards.empty(); };
  if (std::ranges::all_of(plan.pallets, is_safe))
    take(loaded.safe_alternative, plan.safe_alternative);
  if (loaded.left.empty()) take(loaded.simpler_alternative, plan.simpler_alternative);
  return plan;
}

std::vector<BuiltPallet> TruckProblem::named(const std::vector<std::size_t>& order,
                                             std::int64_t& last_number) const {
  std::set<std::string_view> taken{""};
  for (const BuiltPallet& pallet : pallets_) taken.insert(pallet.id);
  // By its first row: each pallet of the start that may have been built again just as it was.
  std::multimap<std::size_t, const BuiltPallet*> undone;
  if (settings_->start) {
    for (const BuiltPallet& pallet : settings_->start->plan.pallets) {
      if (taken.insert(pallet.id).second && !pallet.load.boxes.empty())
        undone.emplace(pallet.load.boxes.front().box, &pallet);
    }
  }
  std::vector<BuiltPallet> pallets;
  pallets.reserve(order.size());
  for (const std::size_t index : order) {
    BuiltPallet& pallet = pallets.emplace_back(pallets_[index]);
    if (!pallet.id.empty()) continue;
    const auto [first, end] = undone.equal_range(pallet.load.boxes.front().box);
    const auto same =
        std::find_if(first, end, [&](auto& it) { return it.second->is_like(pallet); });
    if (same != end) {
      pallet.id = undone.extract(same).mapped()->id;
    } else {
      while (taken.contains(pallet.id)) pallet.id = fmt::format("P{}", ++last_number);
    }
  }
  return pallets;
}

/// Only the search knows that it ran out of time, or that the `safe` rule kept a box out.
void TruckProblem::list_left(const Plan& loaded, Plan& plan) const {
  const auto code_of = [](const LeftBoxes& it) { return it.reason.code; };
  list_left_boxes(*shipment_, plan,
                  std::ranges::count(loaded.left, ReasonCode::time_limit, code_of) > 0);
  const auto id_of = [&](const LeftBoxes& it) -> auto& { return shipment_->boxes[it.box].id; };
  for (const LeftBoxes& left : loaded.left) {
    if (code_of(left) == ReasonCode::no_safe_place && !pallet_of(left.box))
      std::ranges::lower_bound(plan.left, loose_.boxes[left.box].id, {}, id_of)->reason =
          left.reason;
  }
}

}  // namespace estiva::heuristics
