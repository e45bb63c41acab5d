#include "app/certify.hpp"

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>

#include "app/time_limit.hpp"
#include "core/text.hpp"
#include "exact/certifier.hpp"
#include "exact/milp/writers.hpp"
#include "exact/model_size.hpp"
#include "io/values.hpp"

namespace estiva::app {
namespace {

/// The search gets a fifth of the time: less on a small shipment, and more on a very large one.
void find_start(const Shipment& shipment, const SearchRequest& search, exact::Request& request) {
  constexpr Clock::duration kTimeABox = std::chrono::microseconds(50);
  constexpr std::int64_t kIterationsABox = 5'000;
  heuristics::Settings settings = search.settings;
  settings.deadline = request.limits.deadline;
  if (settings.deadline != Clock::time_point::max()) {
    const Clock::time_point now = Clock::now();
    const Clock::duration all = settings.deadline - now;
    settings.deadline = now + std::min(all, all / 5 + kTimeABox * count_boxes(shipment));
  }
  settings.iterations = settings.iterations.value_or(kIterationsABox * count_boxes(shipment));
  settings.on_progress = [&](const heuristics::Progress& best) {
    request.start_found_at = Clock::now();
    if (search.settings.on_progress) search.settings.on_progress(best);
  };
  request.start = heuristics::plan_shipment(shipment, settings).plan;
}

/// A plan of SCIP's has no optional box, since the model leaves those out.
void add_optional_boxes(const Shipment& shipment, const SearchRequest& search, Plan& plan) {
  constexpr std::int64_t kIterations = 200;
  heuristics::Settings settings = search.settings;
  settings.iterations = kIterations;
  settings.on_progress = nullptr;
  settings.start = std::make_shared<const heuristics::EarlierPlan>(
      heuristics::EarlierPlan{plan, std::vector<bool>(plan.trucks.size()), plan.trucks.size()});
  Plan fuller = heuristics::plan_shipment(shipment, settings).plan;
  if (price_of(Objective::freight, shipment, fuller) !=
          price_of(Objective::freight, shipment, plan) ||
      fuller.trucks.size() != plan.trucks.size() ||
      required_volume(shipment, fuller) != required_volume(shipment, plan) ||
      price_of(settings.objective, shipment, fuller) !=
          price_of(settings.objective, shipment, plan))
    return;
  fuller.summary = plan.summary;
  fuller.changes.reset();
  plan = std::move(fuller);
}

/// Returns why it could not, if the model is too large.
std::string hand_over_model(const Shipment& shipment, const exact::Request& question,
                            const CertifyRequest& request) {
  try {
    const exact::Model model = exact::first_model(shipment, question);
    request.on_model(request.model_format == ModelFormat::lp ? exact::lp_text(model)
                                                             : exact::mps_text(model));
    return "";
  } catch (const exact::ModelTooLarge& error) {
    return error.what();
  }
}

}  // namespace

exact::ModelName parse_model_name(const std::string& name) {
  if (name == "exact") return exact::ModelName::exact;
  if (name == "paper") return exact::ModelName::paper;
  throw io::ValueError(in_quotes(name) + " is not a model. Use exact or paper.");
}

ModelFormat model_format_of(const std::string& path) {
  if (boost::iends_with(path, ".lp")) return ModelFormat::lp;
  if (boost::iends_with(path, ".mps")) return ModelFormat::mps;
  throw io::ValueError(in_quotes(path) + " names no format. End it in .lp or .mps.");
}

void require_scip(const std::optional<std::filesystem::path>& named) {
  exact::ScipLibrary::find(named);
}

exact::Certificate certify(const Shipment& shipment, const SearchRequest& search,
                           const CertifyRequest& request, std::span<const Format> formats) {
  // A missing SCIP is reported before the search, unless the model is wanted even without it.
  if (!request.on_model) require_scip(request.scip);
  exact::Request question{
      .model = request.model,
      .objective = search.settings.objective,
      .cheap_proofs = request.cheap_proofs,
      .limits = {certify_deadline(search, shipment, formats), search.settings.cancelled},
      .on_stage = request.on_stage};
  question.kept = search.settings.fixed;
  if (request.finds_start || !question.kept.empty() || search.settings.start)
    find_start(shipment, search, question);
  const std::string failure = request.on_model ? hand_over_model(shipment, question, request) : "";
  exact::Certificate certificate =
      exact::certify(exact::ScipLibrary::find(request.scip), shipment, question);
  if (certificate.plan && !certificate.plan->left_optional.empty() &&
      (!question.start || certificate.figures.found_at != question.start_found_at))
    add_optional_boxes(shipment, search, *certificate.plan);
  if (!failure.empty()) certificate.failure = failure;
  if (search.is_cancelled())
    certificate.notes.emplace_back("Interrupted: this is the best so far.");
  return certificate;
}

}  // namespace estiva::app
