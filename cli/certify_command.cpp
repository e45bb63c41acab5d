#include <fmt/format.h>

#include <boost/algorithm/string/predicate.hpp>

#include "cli/certificate_table.hpp"
#include "cli/commands.hpp"
#include "cli/commentary.hpp"
#include "cli/interrupt.hpp"
#include "cli/plan_output.hpp"
#include "cli/plan_table.hpp"
#include "cli/search_options.hpp"
#include "cli/shipment_options.hpp"
#include "core/text.hpp"
#include "exact/certifier.hpp"
#include "exact/milp/writers.hpp"
#include "exact/model_size.hpp"
#include "io/files.hpp"
#include "io/values.hpp"

namespace estiva::cli {
namespace {

using exact::Clock;
using exact::ModelName;

constexpr const char* kPurpose =
    "Proves that no cheaper plan exists, or finds one, for a small shipment. It starts from the\n"
    "search's plan and the cheap bounds, and calls on the MILP solver SCIP if those leave a gap.";

constexpr const char* kExamples = R"(  estiva certify order.json --output plan.json
  estiva certify order.json --time-limit 600 --write-model order.lp
  estiva certify instances/paper/scenario-6.json --model paper --no-start --no-cheap-proofs
)";

constexpr double kDefaultSeconds = 60;

struct ExactOptions {
  ModelName model = ModelName::exact;
  bool no_start = false;
  bool no_cheap_proofs = false;
  std::optional<std::string> model_path;
  std::optional<std::filesystem::path> scip;

  OptionGroup group() {
    using Text = const std::string&;
    return {"Exact model",
            {{"model", "NAME",
              "exact (default): the loading rules; or paper: Pedruzzi et al. as printed",
              [this](Text value) { model = parse_model(value); }},
             {"no-start", "", "give SCIP no starting plan",
              [this](Text value) { no_start = is_on(value); }},
             {"no-cheap-proofs", "", "leave every proof to SCIP",
              [this](Text value) { no_cheap_proofs = is_on(value); }},
             {"write-model", "FILE",
              "also write the model, as FILE.lp or FILE.mps, even if SCIP is missing",
              [this](Text value) { model_path = checked_model_path(value); }},
             {"scip", "PATH",
              "SCIP's shared library or its folder (default: ESTIVA_SCIP, then scip/ beside the "
              "program, then the system's)",
              [this](Text value) { scip = value; }}}};
  }

  static ModelName parse_model(const std::string& name) {
    if (name == "exact") return ModelName::exact;
    if (name == "paper") return ModelName::paper;
    throw io::ValueError(fmt::format("{} is not a model. Use exact or paper.", in_quotes(name)));
  }

  static std::string checked_model_path(const std::string& path) {
    if (boost::iends_with(path, ".lp") || boost::iends_with(path, ".mps")) return path;
    throw io::ValueError(
        fmt::format("{} names no format. End it in .lp or .mps.", in_quotes(path)));
  }
};

/// The search gets a fifth of the time: less on a small shipment, and more on a very large one.
void find_start(const Shipment& shipment, heuristics::Settings settings, exact::Request& request) {
  constexpr Clock::duration kTimeABox = std::chrono::microseconds(50);
  constexpr std::int64_t kIterationsABox = 5'000;
  const Clock::time_point now = Clock::now();
  if (settings.deadline != Clock::time_point::max()) {
    const Clock::duration all = settings.deadline - now;
    settings.deadline = now + std::min(all, all / 5 + kTimeABox * count_boxes(shipment));
  }
  settings.iterations = settings.iterations.value_or(kIterationsABox * count_boxes(shipment));
  settings.cancelled = request.limits.cancelled;
  settings.on_progress = [&](const heuristics::Progress& /*best*/) {
    request.start_found_at = Clock::now();
  };
  request.start = heuristics::plan_shipment(shipment, settings).plan;
}

/// Returns why it could not, if the model is too large.
std::string write_model(const std::string& path, const Shipment& shipment,
                        const exact::Request& request) {
  try {
    const exact::Model model = exact::first_model(shipment, request);
    io::replace_file(
        path, boost::iends_with(path, ".lp") ? exact::lp_text(model) : exact::mps_text(model));
    return "";
  } catch (const exact::ModelTooLarge& error) {
    return error.what();
  }
}

ExitStatus deliver(const Shipment& shipment, const exact::Certificate& certificate,
                   const PlanOutput& output, Clock::time_point start) {
  const std::string figures = certificate_table(certificate, start);
  if (!certificate.plan) {
    output.tell(figures);
    throw std::runtime_error(certificate.failure.empty()
                                 ? "SCIP gave no plan that passes the checker, so none is written. "
                                   "Drop --no-start to get one."
                                 : certificate.failure);
  }
  const Plan& plan = *certificate.plan;
  std::string report = fmt::format("{}\n{}\n", plan_table(shipment, plan), figures);
  if (plan.summary) report += verdict_of(*plan.summary);
  if (!certificate.proof.empty()) report += fmt::format("Proof: {}.\n", certificate.proof);
  output.deliver(shipment, plan, std::move(report));
  if (!certificate.failure.empty()) throw std::runtime_error(certificate.failure);
  return plan.left.empty() ? ExitStatus::done : ExitStatus::boxes_left;
}

}  // namespace

ExitStatus run_certify(const std::vector<std::string>& words) {
  SearchOptions search_options({kDefaultSeconds});
  ShipmentOptions shipment_options;
  ExactOptions options;
  PlanOutput output;
  const auto files = parse_arguments(
      {"certify",
       {"SHIPMENT"},
       kPurpose,
       kExamples,
       {output.group(), options.group(), shipment_options.group(), shipment_options.table_group(),
        search_options.search_group(), search_options.parameter_group()},
       shipment_options.on_config()},
      words);
  if (!files) return ExitStatus::done;
  const Shipment shipment =
      shipment_options.read(files->front(), output.is_quiet(), output.language());
  output.prepare(shipment_options);
  if (options.model_path) {
    io::require_writable(*options.model_path);
  } else {
    exact::ScipLibrary::find(options.scip);  // To fail before the search, not after it.
  }

  heuristics::Settings settings = search_options.settings_for(shipment);
  output.keep_time_back(shipment, settings.deadline);
  exact::Request request{.model = options.model,
                         .objective = settings.objective,
                         .cheap_proofs = !options.no_cheap_proofs,
                         .limits = {settings.deadline, &catch_interrupts()}};
  // Kept back to check and write the plan.
  if (settings.deadline != Clock::time_point::max())
    request.limits.deadline -= std::chrono::milliseconds(20);
  exact::Certificate certificate;
  {
    Commentary commentary(output.is_quiet(), output.is_verbose(), search_options.start());
    request.on_stage = [&](const std::string& stage) { commentary.show(stage); };
    if (!options.no_start) find_start(shipment, settings, request);
    const std::string unwritten =
        options.model_path ? write_model(*options.model_path, shipment, request) : "";
    certificate = exact::certify(exact::ScipLibrary::find(options.scip), shipment, request);
    if (!unwritten.empty()) certificate.failure = unwritten;
  }
  if (request.limits.is_cancelled())
    certificate.notes.emplace_back("Interrupted: this is the best so far.");
  return deliver(shipment, certificate, output, search_options.start());
}

}  // namespace estiva::cli
