#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/judging.hpp"
#include "cli/language_option.hpp"
#include "cli/plan_output.hpp"
#include "core/bounds/bounds.hpp"
#include "core/input_error.hpp"
#include "io/files.hpp"
#include "report/plan_page.hpp"

namespace estiva::cli {
namespace {

constexpr const char* kPurpose =
    "Writes a plan as one page that opens offline: a 3D view, and loading sheets to print. A "
    "faulty\n"
    "plan gets its faults listed, and no page.";

constexpr const char* kExamples = R"(  estiva report order.json plan.json --output plan.html
  estiva report pedido.xlsx plan.json --output plano.html --lang pt
)";

}  // namespace

ExitStatus run_report(const std::vector<std::string>& words) {
  ShipmentOptions shipment_options;
  report::PageOptions options;
  std::optional<std::string> path;
  const OptionGroup output{
      "Output",
      {{"output", "PAGE.html", "where the page goes, or - for standard output (required)",
        [&](const std::string& value) { path = value == "-" ? value : checked_page_path(value); }},
       language_option(options.language)}};
  const auto files =
      parse_arguments({"report",
                       {"SHIPMENT", "PLAN"},
                       kPurpose,
                       kExamples,
                       {output, shipment_options.group(), shipment_options.table_group()}},
                      words);
  if (!files) return ExitStatus::done;
  if (!path) throw InputError("--output is missing. Name the page, such as plan.html.");
  const Shipment shipment = shipment_options.read(files->front(), true, options.language);
  shipment_options.require_no_input(*path, "--output");
  std::error_code missing;
  if (std::filesystem::equivalent(*path, files->back(), missing))
    throw InputError("--output: " + *path + " is the plan itself. Give another name.");
  std::optional<Plan> plan = judge(shipment, files->back(), options.language);
  if (!plan) return ExitStatus::faults_found;

  const Summary claimed = plan->summary.value_or(Summary{});
  const Summary known =
      Bounds(shipment, shipment.trucks, claimed.objective).summary_of(shipment, *plan);
  options.is_proof_hearsay = claimed.optimal && !known.optimal;
  if (!options.is_proof_hearsay) plan->summary = known;
  const std::string page = report::plan_page(shipment, *plan, options);
  if (*path != "-") io::replace_file(*path, page);
  io::write_standard_output(*path == "-" ? page : fmt::format("The page is in {}.\n", *path));
  return ExitStatus::done;
}

}  // namespace estiva::cli
