#include "usecases/board/saved_load.hpp"

#include "core/checker.hpp"
#include "core/hazards.hpp"
#include "core/labels.hpp"
#include "core/pallets.hpp"
#include "core/plan_record.hpp"
#include "core/steps.hpp"
#include "core/words/locale.hpp"
#include "core/words/problems.hpp"
#include "core/words/words.hpp"
#include "io/digest.hpp"
#include "io/plan_writer.hpp"
#include "io/shipment_json.hpp"
#include "io/shipment_writer.hpp"
#include "report/plan_page.hpp"
#include "usecases/board/accounts.hpp"
#include "usecases/board/short_picks.hpp"
#include "usecases/check.hpp"

namespace estiva::board {
namespace {

struct OneTruck {
  Shipment shipment;
  Plan plan;
};

/// `rows` has the count of each row that the truck carries. What only chose among trucks and days
/// is left out.
OneTruck cut_out(const Shipment& whole, const Plan& plan, const TruckLoad& truck,
                 const std::map<std::size_t, std::int64_t>& rows, Day day) {
  OneTruck own{{.unit = whole.unit, .rules = whole.rules, .pallets = whole.pallets}};
  own.shipment.trucks.emplace_back(whole.trucks[truck.type]).available = 1;
  std::map<std::size_t, std::size_t> new_rows;
  for (const auto& [row, count] : rows) {
    new_rows[row] = own.shipment.boxes.size();
    Box& box = own.shipment.boxes.emplace_back(whole.boxes[row]);
    box.quantity = count;
    box.window = {day, day};
    box.group.clear();
    box.trucks.clear();
    box.priority.reset();
    box.is_optional = false;
  }
  std::vector<BuiltPallet> pallets;
  for (Placement& entry : own.plan.trucks.emplace_back(TruckLoad{0, truck.boxes}).boxes) {
    if (const BuiltPallet* pallet = plan.pallet_at(entry)) {
      entry.box = rows.size() + pallets.size();
      for (Placement& box : pallets.emplace_back(*pallet).load.boxes)
        box.box = new_rows.at(box.box);
    } else {
      entry.box = new_rows.at(entry.box);
    }
  }
  set_pallets(own.shipment, std::move(pallets), own.plan);
  if (const std::vector<Fault> faults = check_plan(own.shipment, own.plan); !faults.empty())
    throw std::logic_error("a truck is not valid by itself: " + words_for(faults.front()));
  list_hazards(own.shipment, own.plan);
  return own;
}

OneTruck open_trip(Key key, const Trip& trip, const SavedLoads& saved, Language language) {
  const SavedLoad& load = saved.at(trip.load.file);
  OneTruck own{io::parse_shipment(load.shipment, "shipment")};
  own.shipment.name =
      Locale(language, Unit{}, key).truck(1) + (trip.lane.empty() ? "" : " · " + trip.lane);
  for (const Words& it : load.warnings)
    own.shipment.warnings.push_back(passed_on(it.en, it.pt, false));
  usecases::LoadedPlan loaded = usecases::load_plan(own.shipment, {"plan", load.plan});
  if (!loaded.plan) throw InputError(usecases::problems_of(loaded.faults, "plan"));
  own.plan = std::move(*loaded.plan);
  if (trip.earlier.empty()) return own;
  const Load& earlier = trip.earlier.back();
  usecases::compare_with_earlier(own.shipment, as_earlier(earlier, saved), own.plan);
  tell_of_shorts(earlier, saved.at(earlier.file), own.shipment, own.plan);
  return own;
}

}  // namespace

Load save_load(const Board& board, Day day, const LaneShipment& lane, const Plan& plan,
               const TruckLoad& truck, SavedLoads& saved) {
  std::map<std::size_t, std::int64_t> rows;
  for_each_box(plan, truck, [&](const Placement& box) { ++rows[box.box]; });
  const OneTruck own = cut_out(lane.shipment, plan, truck, rows, day);
  SavedLoad file{io::shipment_json(own.shipment), io::plan_json(own.shipment, own.plan)};
  for (const Remark& it : lane.shipment.warnings) {
    if (!is_of_groups(it))
      file.warnings.push_back(
          in_both([&](Language language) { return explain(it, language).line(&Wording::plain); }));
  }
  const Shipment& loaded = as_loaded(own.shipment, own.plan);
  const TruckLoad& its = own.plan.trucks.front();
  const TruckType& type = own.shipment.trucks.front();
  Load load{.code = revisions_of(own.shipment, own.plan).front(),
            .type = type.name,
            .carrier = type.carrier,
            .freight = freight_of(loaded, its).approximate(),
            .volume = cubic_metres(cargo_volume(loaded, its), loaded.unit),
            .hold = cubic_metres(volume_of(whole_hold(type)), loaded.unit),
            .weight = cargo_weight(loaded, its).approximate(),
            .steps = count_steps(its),
            .hazards = std::ssize(its.hazards),
            .next_line = board.next_line,
            .lists = board.lists};
  std::string keys;
  for (const auto& [row, count] : rows) {
    const Key key = file.lines[lane.shipment.boxes[row].id] = lane.lines[row];
    load.cargo.push_back({key, count, board.lines.at(key).ordered, form_of(board.lines.at(key)),
                          lane.shipment.boxes[row].stop});
    keys += fmt::format(" {}", key);
  }
  load.file = "load " + io::digest_of(file.shipment + file.plan + keys);
  saved[load.file] = std::move(file);
  return load;
}

usecases::EarlierPlans as_earlier(const Load& load, const SavedLoads& saved) {
  usecases::EarlierPlans plans{
      .start = io::SourceFile{"plan", plan_without(load.ticks.shorts, saved.at(load.file))}};
  if (load.ticks.loaded > 0) plans.loaded[1] = load.ticks.loaded;
  return plans;
}

std::string papers_of(Key key, const Trip& trip, const SavedLoads& saved, usecases::Format format,
                      usecases::RenderOptions options) {
  options.trip = key;
  const OneTruck own = open_trip(key, trip, saved, options.language);
  return usecases::render(own.shipment, own.plan, format, options);
}

LoaderSheet loader_sheet_of(Key key, const Trip& trip, const SavedLoads& saved, Language language) {
  const OneTruck own = open_trip(key, trip, saved, language);
  LoaderSheet sheet{
      report::loader_page(own.shipment, own.plan, {.language = language, .trip = key})};
  for (const std::span<const Placement> step : steps_in(own.plan.trucks.front().boxes)) {
    std::map<std::size_t, std::int64_t> rows;
    for_each_box(own.plan, TruckLoad{0, {step.begin(), step.end()}},
                 [&](const Placement& box) { ++rows[box.box]; });
    std::vector<LoaderSheet::Goods>& goods = sheet.steps.emplace_back();
    for (const auto& [row, count] : rows) {
      const Box& box = own.shipment.boxes[row];
      goods.push_back({saved.at(trip.load.file).lines.at(box.id), label_of(box), count});
    }
  }
  return sheet;
}

}  // namespace estiva::board
