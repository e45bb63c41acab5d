#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/commentary.hpp"
#include "cli/interrupt.hpp"
#include "cli/plan_output.hpp"
#include "cli/plan_table.hpp"
#include "cli/search_options.hpp"
#include "cli/shipment_options.hpp"
#include "cli/text_table.hpp"
#include "core/text.hpp"

namespace estiva::cli {
namespace {

constexpr const char* kPurpose =
    "Finds the cheapest trucks for a shipment (JSON, CSV or xlsx), and a place and a loading "
    "order\n"
    "for every box. It stops once the plan is proven best, at the time limit, or on Ctrl-C.";

constexpr const char* kExamples = R"(  estiva plan order.json --output plan.json --report plan.html
  estiva plan order.xlsx --output loading-list.xlsx
  estiva plan order.csv --truck trailer:cost=9800 --route "Recife|Natal"
  estiva plan order.json --time-limit 60 --support 1 --output plan.json
  estiva plan order.json --iterations 10000 --seed 7 --threads 2 --output -
  estiva plan order.json --config tuned.ini
  estiva plan thpack7.txt --case 12 --time-limit 5
)";

constexpr double kDefaultSeconds = 10;

std::string news_of(const heuristics::Progress& progress, Objective objective) {
  const std::string best = fmt::format("{}, {} {}", counted(progress.trucks, "truck", "trucks"),
                                       name_of(objective), money_text(progress.price));
  if (progress.boxes_left > 0) {
    return fmt::format("{}, {} left", best, counted(progress.boxes_left, "box", "boxes"));
  }
  return fmt::format("{}, gap {:.1f}%", best, gap_percent(progress.price, progress.least_price));
}

Plan search(const Shipment& shipment, const SearchOptions& options, const PlanOutput& output,
            const std::atomic<bool>& interrupted) {
  Commentary commentary(output.is_quiet(), output.is_verbose(), options.start());
  heuristics::Settings settings = options.settings_for(shipment);
  output.keep_time_back(shipment, settings.deadline);
  settings.cancelled = &interrupted;
  settings.on_progress = [&](const heuristics::Progress& progress) {
    commentary.show(news_of(progress, settings.objective));
  };
  commentary.log(fmt::format("planning {} on {}", counted(count_boxes(shipment), "box", "boxes"),
                             counted(settings.threads, "thread", "threads")));
  heuristics::Result result = heuristics::plan_shipment(shipment, settings);
  commentary.log(fmt::format("{} iterations, {} loads decoded, {} placements tried",
                             result.effort.iterations, result.effort.loads_decoded,
                             result.effort.placements_tried));
  return std::move(result.plan);
}

}  // namespace

ExitStatus run_plan(const std::vector<std::string>& words) {
  SearchOptions search_options({kDefaultSeconds});
  ShipmentOptions shipment_options;
  PlanOutput output;
  const auto files =
      parse_arguments({"plan",
                       {"SHIPMENT"},
                       kPurpose,
                       kExamples,
                       {output.group(), shipment_options.group(), shipment_options.table_group(),
                        search_options.search_group(), search_options.parameter_group()},
                       shipment_options.on_config()},
                      words);
  if (!files) return ExitStatus::done;
  const Shipment shipment =
      shipment_options.read(files->front(), output.is_quiet(), output.language());
  output.prepare(shipment_options);

  const std::atomic<bool>& interrupted = catch_interrupts();
  const Plan plan = search(shipment, search_options, output, interrupted);
  std::string report = plan_table(shipment, plan) + '\n';
  if (plan.summary) report += verdict_of(*plan.summary);
  if (interrupted) report += "Interrupted: this is the best plan so far.\n";
  output.deliver(shipment, plan, std::move(report));
  return plan.left.empty() ? ExitStatus::done : ExitStatus::boxes_left;
}

}  // namespace estiva::cli
