#include "estiva/estiva.hpp"

#include <boost/algorithm/string/predicate.hpp>

#include "core/input_error.hpp"
#include "core/words/words.hpp"
#include "heuristics/planner.hpp"
#include "io/files.hpp"
#include "io/loading_list.hpp"
#include "io/orders.hpp"
#include "io/plan_reader.hpp"
#include "io/plan_writer.hpp"
#include "report/plan_page.hpp"

namespace estiva {

struct Order::Data {
  Shipment shipment;
  std::vector<std::string> notes;
};

struct LoadPlan::Data {
  std::shared_ptr<const Shipment> shipment;
  Plan plan;
};

namespace {

template <class Work>
auto refusing_bad_input(Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw BadInput(error.what());
  } catch (const io::ValueError& error) {
    throw BadInput(error.what());
  }
}

io::ReadOptions options_of(const ReadSettings& settings) {
  io::ReadOptions options{.table = {.sheet = settings.sheet,
                                    .fleet_sheet = settings.fleet_sheet,
                                    .encoding = settings.encoding},
                          .trucks = settings.trucks};
  io::TableOptions& table = options.table;
  if (!settings.fleet.empty()) options.fleet = {settings.fleet, io::read_bytes(settings.fleet)};
  if (!settings.unit.empty()) table.unit = io::parse_unit(settings.unit);
  if (!settings.route.empty()) table.route = io::parse_route(settings.route);
  if (!settings.decimal.empty()) table.decimal = io::parse_decimal_mark(settings.decimal);
  if (!settings.dates.empty()) table.dates = io::parse_date_order(settings.dates);
  for (const std::string& column : settings.columns)
    table.columns.push_back(io::parse_column_choice(column));
  return options;
}

double in_units(Length length) {
  return static_cast<double>(length) / static_cast<double>(power_of_ten(kLengthPlaces));
}

}  // namespace

PlanFigures LoadPlan::figures() const {
  const Summary summary = data_->plan.summary.value_or(Summary{});
  return {summary.trucks, count_left(data_->plan), summary.cost.approximate(),
          summary.lower_bound ? std::optional(summary.lower_bound->approximate()) : std::nullopt};
}

bool LoadPlan::is_optimal() const {
  return data_->plan.summary.value_or(Summary{}).optimal;
}

std::vector<LoadedTruck> LoadPlan::trucks() const {
  std::vector<LoadedTruck> trucks;
  for (const TruckLoad& load : data_->plan.trucks) {
    LoadedTruck& truck =
        trucks.emplace_back(LoadedTruck{data_->shipment->trucks[load.type].name, {}});
    for (const auto& [row, place] : load.boxes) {
      const Size size = place.size();
      truck.boxes.push_back({data_->shipment->boxes[row].id, in_units(place.low[kX]),
                             in_units(place.low[kY]), in_units(place.low[kZ]), in_units(size[kX]),
                             in_units(size[kY]), in_units(size[kZ])});
    }
  }
  return trucks;
}

std::string LoadPlan::json() const {
  return io::plan_json(*data_->shipment, data_->plan);
}

void LoadPlan::write(const std::string& path) const {
  io::replace_file(
      path, boost::iends_with(path, ".html")
                ? report::plan_page(*data_->shipment, data_->plan, {})
                : io::plan_file(path, *data_->shipment, data_->plan, io::DecimalMark::point));
}

Order Order::from(const std::string& name, std::string content, const ReadSettings& settings) {
  return refusing_bad_input([&] {
    Remarks remarks;
    Shipment shipment = io::read_shipment(
        {name, std::move(content)}, options_of(settings),
        settings.case_name.empty() ? std::nullopt : std::optional(settings.case_name), remarks);
    std::vector<std::string> notes;
    for (const Remark& note : remarks.notes) notes.push_back(words_for(note));
    for (const Remark& warning : remarks.warnings) notes.push_back(words_for(warning));
    return Order(std::make_shared<const Data>(Data{std::move(shipment), std::move(notes)}));
  });
}

Order Order::read(const std::string& path, const ReadSettings& settings) {
  return from(path, refusing_bad_input([&] { return io::read_bytes(path); }), settings);
}

Order Order::parse(std::string content, const ReadSettings& settings) {
  return from("the shipment", std::move(content), settings);
}

const std::vector<std::string>& Order::notes() const {
  return data_->notes;
}

LoadPlan Order::plan(const PlanSettings& settings) const {
  const bool has_time = settings.seconds > 0;  // False for NaN.
  if (!has_time || settings.threads < 1 || settings.threads > heuristics::kMostThreads ||
      settings.iterations.value_or(0) < 0)
    throw BadInput(
        "PlanSettings: seconds must be above 0, threads from 1 to 1024, and iterations 0 or more.");
  heuristics::Settings search{.iterations = settings.iterations,
                              .threads = settings.threads,
                              .seed = settings.seed,
                              .cancelled = settings.cancelled};
  if (settings.seconds < heuristics::kMostSeconds)
    search.deadline = heuristics::after(heuristics::Clock::now(), settings.seconds);
  if (settings.on_progress) {
    search.on_progress = [&](const heuristics::Progress& it) {
      settings.on_progress(
          {it.trucks, it.boxes_left, it.price.approximate(),
           it.boxes_left == 0 ? std::optional(it.least_price.approximate()) : std::nullopt});
    };
  }
  return LoadPlan(std::make_shared<const LoadPlan::Data>(LoadPlan::Data{
      {data_, &data_->shipment}, heuristics::plan_shipment(data_->shipment, search).plan}));
}

std::vector<std::string> Order::check(std::string plan_json) const {
  return refusing_bad_input([&] {
    std::vector<std::string> lines;
    for (const Fault& fault : io::faults_of(
             io::parse_plan(std::move(plan_json), "the plan", data_->shipment), data_->shipment))
      lines.push_back(words_for(fault));
    return lines;
  });
}

}  // namespace estiva
