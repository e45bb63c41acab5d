#include <fmt/format.h>

#include "core/text.hpp"
#include "interfaces/cli/commands.hpp"
#include "interfaces/cli/earlier_plan_options.hpp"
#include "interfaces/cli/interrupt.hpp"
#include "interfaces/cli/plan_output.hpp"
#include "interfaces/cli/plan_table.hpp"
#include "interfaces/cli/progress_display.hpp"
#include "interfaces/cli/search_options.hpp"
#include "interfaces/cli/shipment_options.hpp"
#include "interfaces/cli/text_table.hpp"
#include "usecases/plan.hpp"
#include "usecases/time_limit.hpp"

namespace estiva::cli {
namespace {

constexpr const char* kPlanPurpose =
    "Finds the cheapest trucks for a shipment (JSON, CSV or xlsx), and where each box goes.\n"
    "It stops at a proof or the time limit, on Ctrl-C, or with no limit given once it stops "
    "gaining.";

constexpr const char* kPlanExamples =
    R"(  estiva plan order.xlsx --pallet pbr:height=160cm --output loading-list.xlsx --report plan.html
  estiva plan order.csv --practical --truck trailer:cost=9800 --route "Recife|Natal" --output plan.json
)";

std::string news_of(const heuristics::Progress& progress, Objective objective) {
  const std::string best = fmt::format("{}, {} {}", counted(progress.trucks, "truck", "trucks"),
                                       name_of(objective), money_text(progress.price));
  if (progress.boxes_left > 0) {
    return fmt::format("{}, {} left", best, counted(progress.boxes_left, "box", "boxes"));
  }
  return fmt::format("{}, gap {:.1f}%", best, gap_percent(progress.price, progress.least_price));
}

Plan search(const Shipment& shipment, usecases::SearchRequest request, const PlanOutput& output) {
  ProgressDisplay display(output.is_quiet(), output.is_verbose(), request.start);
  heuristics::Settings& settings = request.settings;
  settings.on_progress = [&](const heuristics::Progress& progress) {
    display.show(news_of(progress, settings.objective));
  };
  display.log(fmt::format("planning {} on {}", counted(count_boxes(shipment), "box", "boxes"),
                          counted(settings.threads, "thread", "threads")));
  heuristics::Result result = usecases::plan(shipment, request, output.formats());
  display.log(fmt::format("{} iterations, {} loads decoded, {} placements tried",
                          result.effort.iterations, result.effort.loads_decoded,
                          result.effort.placements_tried));
  return std::move(result.plan);
}

}  // namespace

ExitStatus run_plan(const std::vector<std::string>& words) {
  usecases::SearchRequest request = request_on_all_cores();
  ShipmentOptions shipment_options;
  EarlierPlanOptions earlier_plans;
  PlanOutput output;
  OptionGroup replanning = earlier_plans.group(request.settings);
  replanning.options.push_back(usecases::date_option(request.settings));
  const auto files = parse_arguments(
      {"plan",
       {"SHIPMENT"},
       kPlanPurpose,
       kPlanExamples,
       with_search_groups(
           {output.group(), replanning, shipment_options.group(), shipment_options.table_group()},
           request, {usecases::kPlanSeconds}),
       shipment_options.on_config()},
      words);
  if (!files) return ExitStatus::done;
  const Shipment shipment =
      shipment_options.read(files->front(), output.is_quiet(), output.language());
  earlier_plans.apply(shipment, request.settings, shipment_options.inputs());
  output.prepare(shipment_options);

  request.settings.cancelled = &catch_interrupts();
  const Plan plan = search(shipment, request, output);
  std::string report = plan_table(shipment, plan) + '\n';
  if (plan.summary) report += verdict_of(shipment, *plan.summary, plan);
  if (request.is_cancelled()) report += "Interrupted: this is the best plan so far.\n";
  output.deliver(shipment, plan, std::move(report));
  return plan.left.empty() ? ExitStatus::done : ExitStatus::boxes_left;
}

}  // namespace estiva::cli
