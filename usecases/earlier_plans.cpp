#include "usecases/earlier_plans.hpp"

#include <algorithm>
#include <set>

#include "core/admission.hpp"
#include "core/kept.hpp"
#include "core/pallet_checker.hpp"
#include "core/pallets.hpp"
#include "core/words/errors/json.hpp"
#include "core/words/errors/options.hpp"
#include "io/renamed_rows.hpp"

namespace estiva::usecases {
namespace {

io::ParsedPlan parse(const Shipment& shipment, const io::SourceFile& file, bool may_guess) {
  io::ParsedPlan parsed = io::parse_plan(file.bytes, file.name, shipment);
  // What it left behind need not be ordered any more.
  std::erase_if(parsed.unknown_ids,
                [](const Fault& fault) { return !fault.truck && !fault.pallet; });
  io::match_renamed_rows(shipment, may_guess, file.name, parsed);
  for (TruckLoad& truck : parsed.plan.trucks) truck.kept.reset();
  if (parsed.unknown_ids.empty())
    set_pallets(shipment, std::exchange(parsed.plan.pallets, {}), parsed.plan);
  return parsed;
}

/// A kept box may keep every rule where it is, and yet be of a group that cannot travel.
std::vector<Sentence> boxes_that_cannot_travel(const Shipment& shipment, const Plan& kept) {
  const Admission admission(shipment);
  std::set<std::size_t> rows;
  for_each_box(kept, [&](const Placement& box) { rows.insert(box.box); });
  std::vector<Sentence> lines;
  for (const BuiltPallet& pallet : kept.pallets) {
    const Box whole = as_box(shipment, pallet);
    if (!shipment.trucks.empty() && std::ranges::none_of(shipment.trucks, [&](const TruckType& it) {
          return can_carry(it, whole, shipment.rules);
        }))
      lines.push_back(errors::kept_pallet_fits_no_truck(pallet.id));
    std::set<std::string_view> groups;
    for (const Placement& box : pallet.load.boxes) groups.insert(shipment.boxes[box.box].group);
    if (groups.size() - groups.count("") > 1)
      lines.push_back(errors::kept_pallet_mixes_groups(pallet.id));
  }
  for (const std::size_t row : rows) {
    const Box& box = shipment.boxes[row];
    if (!admission.can_travel(box))
      lines.push_back(errors::kept_box_cannot_travel(box.id, admission.why_excluded(box)));
  }
  return lines;
}

/// The plan's pallets, with nothing on those that can no longer be built as they were.
std::vector<BuiltPallet> pallets_that_stand(const Shipment& shipment,
                                            const io::ParsedPlan& parsed) {
  std::vector<BuiltPallet> pallets = parsed.plan.pallets;
  const auto empty_those_in = [&](const std::vector<Fault>& faults) {
    for (const Fault& fault : faults) {
      if (fault.pallet) pallets[fault.pallet->index].load = {};
    }
  };
  empty_those_in(parsed.unknown_ids);
  // The checker lists only so many faults at a time.
  const auto is_empty = [](const Fault& it) { return it.code == FaultCode::empty_truck; };
  while (!shipment.pallets.empty()) {
    const std::vector<Fault> faults = check_built_pallets(shipment, pallets);
    if (std::ranges::all_of(faults, is_empty)) break;
    empty_those_in(faults);
  }
  return pallets;
}

heuristics::EarlierPlan plan_to_start_from(const Shipment& shipment, const io::SourceFile& file) {
  io::ParsedPlan parsed = parse(shipment, file, true);
  std::vector<TruckLoad>& trucks = parsed.plan.trucks;
  std::set<std::size_t> unknown_trucks;
  std::set<std::pair<std::size_t, std::size_t>> unknown_boxes;
  for (const Fault& fault : parsed.unknown_ids) {
    if (!fault.truck) continue;
    const std::size_t truck = fault.truck->index;
    if (fault.boxes.empty()) unknown_trucks.insert(truck);
    if (!fault.boxes.empty()) unknown_boxes.emplace(truck, fault.boxes.front().index);
  }
  heuristics::EarlierPlan earlier{.plan = {.left = parsed.plan.left}, .trucks = trucks.size()};
  earlier.plan.last_pallet_number = parsed.plan.last_pallet_number;
  const std::vector<BuiltPallet>& pallets = earlier.plan.pallets =
      pallets_that_stand(shipment, parsed);
  const auto is_gone = [&](std::size_t row) {
    return row >= shipment.boxes.size() && pallets[row - shipment.boxes.size()].load.boxes.empty();
  };
  for (std::size_t truck = 0; truck < trucks.size(); ++truck) {
    if (unknown_trucks.contains(truck)) continue;
    TruckLoad& load = earlier.plan.trucks.emplace_back(TruckLoad{trucks[truck].type});
    std::vector<Cuboid>& lost = earlier.lost.emplace_back();
    for (std::size_t i = 0; i < trucks[truck].boxes.size(); ++i) {
      const Placement& box = trucks[truck].boxes[i];
      if (unknown_boxes.contains({truck, i}) || is_gone(box.box)) {
        lost.push_back(box.place);
      } else {
        load.boxes.push_back(box);
      }
    }
  }
  return earlier;
}

}  // namespace

Option not_aboard_option(heuristics::Settings& settings) {
  return {"not-aboard", "", "the kept boxes are not loaded yet, so others may go in before them",
          [&settings](Text value) { settings.are_kept_aboard = !is_on(value); }};
}

Plan plan_to_keep(const Shipment& shipment, const io::SourceFile& file) {
  constexpr std::size_t kMostLines = 50;
  io::ParsedPlan parsed = parse(shipment, file, false);
  std::vector<Sentence> lines;
  for (const Fault& fault :
       parsed.unknown_ids.empty()
           ? io::with_margin_told(check_kept(shipment, parsed.plan), shipment, parsed.plan)
           : parsed.unknown_ids)
    lines.push_back(errors::plan_fault(fault));
  if (lines.empty()) lines = boxes_that_cannot_travel(shipment, parsed.plan);
  if (lines.empty()) return std::move(parsed.plan);
  if (const std::size_t count = lines.size(); count > kMostLines) {
    lines.resize(kMostLines);
    lines.push_back(errors::and_more(count - kMostLines));
  }
  InputProblem problem = errors::cannot_be_kept().at(in_file(file.name));
  problem.items = std::move(lines);
  throw InputError(std::move(problem));
}

void use_earlier_plans(const Shipment& shipment, const EarlierPlans& plans,
                       heuristics::Settings& settings) {
  if (plans.keep) {
    Plan kept = plan_to_keep(shipment, *plans.keep);
    settings.kept = std::move(kept.trucks);
    settings.kept_pallets = std::move(kept.pallets);
    settings.last_pallet_number = kept.last_pallet_number;
  }
  if (plans.start)
    settings.start =
        std::make_shared<const heuristics::EarlierPlan>(plan_to_start_from(shipment, *plans.start));
}

}  // namespace estiva::usecases
