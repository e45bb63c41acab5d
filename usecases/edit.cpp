#include "usecases/edit.hpp"

#include <algorithm>
#include <map>

#include "core/admission.hpp"
#include "core/checker.hpp"
#include "core/hazards.hpp"
#include "core/kept.hpp"
#include "core/loading_order.hpp"
#include "core/next_cheapest.hpp"
#include "core/pallets.hpp"
#include "core/words/errors/json.hpp"
#include "core/words/errors/options.hpp"
#include "heuristics/restart/part.hpp"
#include "io/plan_reader.hpp"
#include "usecases/plan.hpp"

namespace estiva::usecases {
namespace {

/// Keeps the order that the boxes had, unless a fresh one has fewer long reaches.
void reorder(const Shipment& loaded, TruckLoad& load) {
  mend_loading_order(loaded, load);
  const std::size_t reaches = find_long_reaches(loaded, load).size();
  if (reaches == 0) return;
  TruckLoad sorted = load;
  sort_into_loading_order(loaded, sorted);
  if (find_long_reaches(loaded, sorted).size() < reaches) load = std::move(sorted);
}

/// Repairs the load, with one more copy of each of those rows. Its kept boxes stay. False, and the
/// load is as it was, if that finds no way.
bool repair(const Shipment& loaded, const std::vector<std::size_t>& added, TruckLoad& load) {
  constexpr double kSeconds = 1.5;
  std::vector<std::int64_t> quantities(loaded.boxes.size());
  for (const Placement& box : load.boxes) ++quantities[box.box];
  for (const std::size_t row : added) ++quantities[row];
  heuristics::Part part(loaded, quantities);
  part.shipment.trucks = {loaded.trucks[load.type]};
  part.shipment.trucks.front().available = 1;
  for (Box& box : part.shipment.boxes) {
    box.is_optional = false;
    // The checker judges these on the whole plan.
    box.group = box.pallet = "";
    box.trucks.clear();
    box.temperature.reset();
    if (load.date) box.window = {};
  }
  part.shipment.rules.apart.clear();
  std::vector<Placement> kept;
  std::ranges::copy_if(load.boxes, std::back_inserter(kept),
                       [&](const Placement& box) { return load.keeps(box); });
  SearchRequest search{.seconds = kSeconds};
  search.settings.are_kept_aboard = false;
  search.settings.kept = {{0, part.in_own_rows(kept)}};
  heuristics::EarlierPlan earlier{{.trucks = {{0, part.in_own_rows(load.boxes)}}}, {}, 1};
  if (added.empty()) {
    // Where boxes were taken out shows only in what that left behind.
    std::vector<Cuboid>& lost = earlier.lost.emplace_back();
    for (const Hazard& it : find_hazards(loaded, load)) {
      if (it.box && (it.kind == HazardKind::fall || it.kind == HazardKind::gap))
        lost.push_back(load.boxes[*it.box].place);
    }
    if (lost.empty() && check_truck(loaded, load).empty()) return true;
  }
  search.settings.start = std::make_shared<const heuristics::EarlierPlan>(std::move(earlier));
  const Admission admission(part.shipment);
  const auto can_travel = [&](const Box& box) { return admission.can_travel(box); };
  if (!std::ranges::all_of(part.shipment.boxes, can_travel) ||
      !check_kept(part.shipment, {search.settings.kept}).empty())
    return false;
  Plan found;
  try {
    found = plan(part.shipment, search).plan;
  } catch (const InputError&) {
    return false;  // The kept boxes have a fault that the others did not mend.
  }
  if (!found.left.empty()) return false;
  load.boxes = part.in_whole(std::move(found.trucks.front())).boxes;
  return true;
}

/// False, and the load is as it was, unless it is valid somewhere along the hold.
bool slide(const Shipment& loaded, TruckLoad& load) {
  if (std::ranges::any_of(load.boxes, [&](const Placement& box) { return load.keeps(box); }))
    return false;
  const std::optional<Length> shift = slide_that_mends(loaded, load);
  if (!shift) return false;
  for (Placement& box : load.boxes) {
    box.place.low[kX] += *shift;
    box.place.high[kX] += *shift;
  }
  return true;
}

TruckLoad& truck_at(Plan& plan, std::size_t index, std::string_view field) {
  if (index < plan.trucks.size()) return plan.trucks[index];
  throw InputError(errors::no_such_truck(index).at(at_field(field)));
}

std::vector<std::size_t> rows_added(const Shipment& shipment, const Plan& plan,
                                    const Edit::Addition& addition) {
  const std::span<const Box> all = as_loaded(shipment, plan).boxes;
  std::vector<std::size_t> rows;
  const auto add = [&](std::span<const Box> among, const std::vector<std::string>& ids) {
    std::map<std::string_view, std::size_t> known;
    for (const Box& box : among) known[box.id] = static_cast<std::size_t>(&box - all.data());
    for (const std::string& id : ids) {
      const auto row = known.find(id);
      if (row == known.end()) throw InputError(errors::nothing_to_add(id).at(at_field("add")));
      rows.push_back(row->second);
    }
  };
  add(all.first(shipment.boxes.size()), addition.boxes);
  add(all.subspan(shipment.boxes.size()), addition.pallets);
  return rows;
}

void take_apart_unloaded_pallets(const Shipment& shipment, Plan& plan) {
  if (shipment.trucks.empty() || plan.pallets.empty()) return;
  const std::vector<std::optional<PalletPlace>> places = places_of_pallets(plan);
  std::vector<BuiltPallet> loaded;
  std::vector<std::size_t> new_rows;
  for (std::size_t i = 0; i < places.size(); ++i) {
    new_rows.push_back(shipment.boxes.size() + loaded.size());
    if (places[i]) loaded.push_back(plan.pallets[i]);
  }
  for (TruckLoad& truck : plan.trucks) {
    for (Placement& entry : truck.boxes) {
      if (entry.box >= shipment.boxes.size())
        entry.box = new_rows[entry.box - shipment.boxes.size()];
    }
  }
  set_pallets(shipment, std::move(loaded), plan);
}

/// A box that the plan left keeps its reason. Any more that are missing were set aside.
void recount_left_boxes(const Shipment& shipment, Plan& plan) {
  std::vector<std::int64_t> missing;
  missing.reserve(shipment.boxes.size());
  for (const Box& box : shipment.boxes) missing.push_back(box.quantity);
  for_each_box(plan, [&](const Placement& box) { --missing[box.box]; });
  for (std::vector<LeftBoxes>* list : {&plan.left, &plan.left_optional, &plan.waiting}) {
    for (LeftBoxes& left : *list) {
      left.quantity = std::clamp<std::int64_t>(missing[left.box], 0, left.quantity);
      missing[left.box] -= left.quantity;
    }
    std::erase_if(*list, [](const LeftBoxes& left) { return left.quantity == 0; });
  }
  for (std::size_t row = 0; row < missing.size(); ++row) {
    if (missing[row] <= 0) continue;
    (shipment.boxes[row].is_optional ? plan.left_optional : plan.left)
        .push_back({row, missing[row], {ReasonCode::set_aside}});
  }
}

void list_hazards_where_sound(const Shipment& shipment, const std::vector<Fault>& faults,
                              Plan& plan) {
  if (faults.empty()) {
    list_hazards(shipment, plan);
    return;
  }
  std::vector<bool> has_faults(plan.trucks.size());
  for (const Fault& fault : faults) {
    if (fault.truck) has_faults[fault.truck->index] = true;
  }
  for (std::size_t i = 0; i < plan.trucks.size(); ++i) {
    if (!has_faults[i])
      plan.trucks[i].hazards = find_hazards(as_loaded(shipment, plan), plan.trucks[i]);
  }
}

}  // namespace

EditedPlan judge_edit(const Shipment& shipment, io::SourceFile file, const Edit& edit) {
  io::ParsedPlan parsed = io::parse_plan(std::move(file.bytes), file.name, shipment);
  if (!parsed.unknown_ids.empty())
    throw InputError(errors::plan_fault(parsed.unknown_ids.front()).at(in_file(file.name)));
  EditedPlan edited{std::move(parsed.plan)};
  Plan& plan = edited.plan;
  edited.claimed = std::exchange(plan.summary, std::nullopt);
  for (const std::size_t truck : edit.changed)
    reorder(as_loaded(shipment, plan), truck_at(plan, truck, "changed"));
  if (const std::optional<Edit::Addition>& addition = edit.addition) {
    const Shipment& loaded = as_loaded(shipment, plan);
    TruckLoad* from = addition->from ? &truck_at(plan, *addition->from, "add.from") : nullptr;
    TruckLoad& to = truck_at(plan, addition->truck, "add");
    const std::vector<std::size_t> rows = rows_added(shipment, plan, *addition);
    edited.has_addition = (rows.empty() && slide(loaded, to)) || repair(loaded, rows, to);
    if (edited.has_addition && from != nullptr && from != &to && !from->boxes.empty())
      repair(loaded, {}, *from);
  }
  take_apart_unloaded_pallets(shipment, plan);
  recount_left_boxes(shipment, plan);
  edited.faults = check_plan(shipment, plan);
  list_hazards_where_sound(shipment, edited.faults, plan);
  return edited;
}

}  // namespace estiva::usecases
