#include "usecases/earlier_plans.hpp"

#include <algorithm>
#include <boost/algorithm/string/split.hpp>
#include <charconv>
#include <ctime>
#include <set>

#include "core/admission.hpp"
#include "core/comparison/comparison.hpp"
#include "core/kept.hpp"
#include "core/pallet_checker.hpp"
#include "core/pallets.hpp"
#include "core/steps.hpp"
#include "core/words/errors/json.hpp"
#include "core/words/errors/options.hpp"
#include "io/earlier_plan.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"

namespace estiva::usecases {
namespace {

void take_loaded(std::string_view text, LoadedSteps& loaded) {
  const auto number_in = [&](std::string_view part) {
    const std::string digits(io::trimmed(part));
    std::uint32_t number = 0;
    const char* end = digits.data() + digits.size();
    if (const auto read = std::from_chars(digits.data(), end, number);
        read.ec != std::errc{} || read.ptr != end)
      throw ValueError(errors::not_truck_and_step(text));
    return std::int64_t{number};
  };
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos) throw ValueError(errors::not_truck_and_step(text));
  const std::int64_t truck = number_in(text.substr(0, colon));
  if (!loaded.try_emplace(truck, number_in(text.substr(colon + 1))).second)
    throw ValueError(errors::truck_loaded_twice(truck));
}

/// None if there is no plan to start from.
std::optional<io::EarlierPlanFile> read_start(const Shipment& shipment, const EarlierPlans& plans) {
  if (!plans.start && !plans.loaded.empty()) throw InputError(errors::loaded_without_start());
  if (!plans.start) return std::nullopt;
  io::EarlierPlanFile file = io::parse_earlier_plan(*plans.start, shipment, true);
  std::vector<PlanRecord::Truck>& trucks = file.record.trucks;
  const Place place = in_file(plans.start->name);
  for (const auto& [number, count] : plans.loaded) {
    if (number < 1 || number > std::ssize(trucks))
      throw InputError(errors::loaded_truck_missing(number, trucks.size()).at(place));
    PlanRecord::Truck& truck = trucks[static_cast<std::size_t>(number - 1)];
    const std::vector<std::span<const Placement>> steps = steps_in(truck.boxes);
    if (count > std::ssize(steps))
      throw InputError(errors::loaded_step_missing(number, count, steps.size()).at(place));
    std::size_t boxes = 0;
    for (const auto& step : std::span(steps).first(static_cast<std::size_t>(count)))
      boxes += step.size();
    truck.aboard = boxes;
  }
  return file;
}

/// The faults of its unknown ids. To say that there is no such id would puzzle where there is.
std::vector<Sentence> unknown_id_lines(const Shipment& shipment, const io::EarlierPlanFile& file) {
  std::set<std::string_view> ids;
  for (const Box& box : shipment.boxes) ids.insert(box.id);
  std::vector<Sentence> lines;
  for (const PlanRecord::Cargo& it : file.record.cargo) {
    if (!it.row && !it.line.is_pallet && ids.contains(it.line.id))
      lines.push_back(errors::kept_line_gone(it.line.id, it.line.client));
  }
  for (const Fault& fault : file.parsed.unknown_ids) {
    if (fault.code != FaultCode::unknown_box || !ids.contains(fault.boxes.front().id))
      lines.push_back(errors::plan_fault(fault));
  }
  return lines;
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
    const std::vector<Fault> faults = check_built_pallets(shipment, pallets, parsed.plan.date);
    if (std::ranges::all_of(faults, is_empty)) break;
    empty_those_in(faults);
  }
  return pallets;
}

heuristics::EarlierPlan plan_to_start_from(const Shipment& shipment, io::EarlierPlanFile file) {
  io::ParsedPlan& parsed = file.parsed;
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
    std::size_t& aboard = earlier.aboard.emplace_back();
    for (std::size_t i = 0; i < trucks[truck].boxes.size(); ++i) {
      const Placement& box = trucks[truck].boxes[i];
      if (unknown_boxes.contains({truck, i}) || is_gone(box.box)) {
        lost.push_back(box.place);
      } else {
        load.boxes.push_back(box);
        if (i < file.record.trucks[truck].aboard) ++aboard;
      }
    }
  }
  earlier.record = std::make_shared<const PlanRecord>(std::move(file.record));
  return earlier;
}

}  // namespace

Day local_today() {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  localtime_r(&now, &local);
  return day_of(local.tm_year + 1900, local.tm_mon + 1, local.tm_mday).value_or(0);
}

Option not_aboard_option(heuristics::Settings& settings) {
  return {"not-aboard", "", "the kept boxes are not loaded yet, so others may go in before them",
          [&settings](Text value) { settings.are_kept_aboard = !is_on(value); }};
}

Option date_option(heuristics::Settings& settings) {
  return {"date", "DAY", "plan only the trucks that leave on that day: 2027-01-05, or today",
          [&settings](Text value) {
            settings.date = value == "today" ? local_today() : io::parse_date(value);
          }};
}

Option loaded_option(LoadedSteps& loaded) {
  const auto take = [&loaded](Text value) {
    std::vector<std::string> trucks;
    boost::split(trucks, value, [](char it) { return it == ','; });
    for (const std::string& truck : trucks) take_loaded(truck, loaded);
  };
  return {"loaded", "TRUCK:STEP", "that truck of --start has so many steps aboard, such as 1:40",
          take, true};
}

Plan plan_to_keep(const Shipment& shipment, const io::SourceFile& file,
                  const heuristics::Settings* search) {
  constexpr std::size_t kMostLines = 50;
  io::EarlierPlanFile read = io::parse_earlier_plan(file, shipment, false);
  io::ParsedPlan& parsed = read.parsed;
  if (search != nullptr) set_date(search->date, parsed.plan);
  std::vector<Sentence> lines;
  if (parsed.unknown_ids.empty()) {
    for (const Fault& fault :
         io::with_margin_told(check_kept(shipment, parsed.plan), shipment, parsed.plan))
      lines.push_back(errors::plan_fault(fault));
  } else {
    lines = unknown_id_lines(shipment, read);
  }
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
  std::optional<io::EarlierPlanFile> start = read_start(shipment, plans);
  // A day's plan is repaired as one, or all that waits would come aboard.
  if (start && !settings.date) settings.date = start->parsed.plan.date;
  if (plans.keep) {
    Plan kept = plan_to_keep(shipment, *plans.keep, &settings);
    settings.kept = std::move(kept.trucks);
    settings.kept_pallets = std::move(kept.pallets);
    settings.last_pallet_number = kept.last_pallet_number;
  }
  if (start)
    settings.start = std::make_shared<const heuristics::EarlierPlan>(
        plan_to_start_from(shipment, std::move(*start)));
}

void compare_with_earlier(const Shipment& shipment, const EarlierPlans& plans, Plan& plan) {
  if (const std::optional<io::EarlierPlanFile> start = read_start(shipment, plans))
    note_changes(shipment, start->record, Numbering::as_it_is, plan);
}

}  // namespace estiva::usecases
