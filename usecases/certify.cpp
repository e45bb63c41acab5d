#include "usecases/certify.hpp"

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>

#include "core/drums.hpp"
#include "core/pallets.hpp"
#include "core/words/errors/days.hpp"
#include "core/words/errors/options.hpp"
#include "exact/milp/certifier.hpp"
#include "exact/milp/model_size.hpp"
#include "exact/milp/program/writers.hpp"
#include "exact/search/clash.hpp"
#include "heuristics/stages/search_for_plan.hpp"
#include "io/values.hpp"
#include "usecases/time_limit.hpp"

namespace estiva::usecases {
namespace {

/// Kept back to give a plan of the exact methods its optional boxes, hazard removal and tie-breaks.
constexpr Clock::duration kMostFinishing = std::chrono::milliseconds(500);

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

/// No model builds pallets, so the search has all the time, and only the bounds can prove its plan.
exact::Certificate certify_pallets(const Shipment& shipment, const SearchRequest& search,
                                   const CertifyRequest& request, std::span<const Format> formats) {
  if (request.on_model || request.model != exact::ModelName::exact || !request.finds_start)
    throw InputError(errors::model_with_pallets());
  heuristics::Settings settings = search.settings;
  settings.deadline = certify_deadline(search, shipment, formats);
  settings.stall_patience = stall_patience(search, 1);
  Plan plan = heuristics::plan_shipment(shipment, settings).plan;
  const Summary summary = plan.summary.value_or(Summary{});
  exact::Certificate certificate{
      .plan = std::move(plan),
      .figures = {summary.price.approximate(), std::nullopt, summary.optimal, summary.trucks,
                  Clock::now()},
      .notes = {"No exact method builds pallets, so only the bounds were tried."}};
  certificate.figures.trucks_reached_at = certificate.figures.found_at;
  if (summary.price_bound) certificate.figures.lower_bound = summary.price_bound->approximate();
  if (summary.optimal)
    certificate.proof = summary.least_pallets
                            ? "the bound on the number of pallets"
                            : proof_by(summary.forced_by.value_or(Argument::volume));
  return certificate;
}

std::int64_t count_taken_out(const Plan& plan) {
  std::int64_t count = 0;
  if (!plan.changes) return count;
  for (const TruckChanges& truck : plan.changes->details) {
    for (const TakeOut& boxes : truck.take_out) count += boxes.quantity;
  }
  return count;
}

/// The exact methods do not know what is aboard, so their plan may not take out more than the
/// search's does.
void spare_what_is_aboard(const exact::Request& question, exact::Certificate& certificate) {
  if (!question.start || !certificate.plan ||
      count_taken_out(*certificate.plan) <= count_taken_out(*question.start))
    return;
  certificate.plan = question.start;
  const Summary summary = question.start->summary.value_or(Summary{});
  if (summary.optimal) return;
  certificate.proof.clear();
  certificate.figures.upper_bound = summary.price.approximate();
  certificate.figures.trucks = summary.trucks;
  certificate.figures.is_closed = false;
  certificate.notes.emplace_back(
      "The exact methods' plan would move boxes that are aboard, so the search's plan stands.");
}

/// The exact methods take drums for square, so only the bounds can speak of round ones.
void hold_to_round_drums(const Shipment& shipment, exact::Certificate& certificate) {
  if (certificate.plan) allow_for_round_drums(shipment, *certificate.plan);
  const Summary summary = certificate.plan.value_or(Plan{}).summary.value_or(Summary{});
  if (summary.optimal) {
    certificate.proof = proof_by(summary.forced_by.value_or(Argument::volume));
  } else if (certificate.figures.is_closed) {
    certificate.proof.clear();
    certificate.notes.emplace_back(
        "No plan with the drums in straight rows is better, but staggered rows may take more.");
  }
  certificate.figures.is_closed = summary.optimal;
  certificate.figures.lower_bound.reset();
  if (summary.price_bound) certificate.figures.lower_bound = summary.price_bound->approximate();
}

}  // namespace

exact::ModelName parse_model_name(const std::string& name) {
  if (name == "exact") return exact::ModelName::exact;
  if (name == "one-piece") return exact::ModelName::one_piece;
  if (name == "paper") return exact::ModelName::paper;
  throw ValueError(errors::not_a_model(name));
}

ModelFormat model_format_of(const std::string& path) {
  if (boost::iends_with(path, ".lp")) return ModelFormat::lp;
  if (boost::iends_with(path, ".mps")) return ModelFormat::mps;
  throw ValueError(errors::not_a_model_format(path));
}

void require_scip(const std::optional<std::filesystem::path>& named) {
  exact::ScipLibrary::find(named);
}

exact::Certificate certify(const Shipment& shipment, const SearchRequest& search,
                           const CertifyRequest& request, std::span<const Format> formats) {
  if (search.settings.date) throw InputError(errors::day_not_certified());
  if (has_boxes_for_pallets(shipment) || shipment.trucks.empty())
    return certify_pallets(shipment, search, request, formats);
  // A missing SCIP is reported before the search, unless the model is wanted even without it.
  if (!request.on_model) require_scip(request.scip);
  exact::Request question{
      .model = request.model,
      .objective = search.settings.objective,
      .cheap_proofs = request.cheap_proofs,
      .limits = {certify_deadline(search, shipment, formats), search.settings.cancelled},
      .on_stage = request.on_stage};
  question.kept = search.settings.kept;
  if (request.finds_start || !question.kept.empty() || search.settings.start)
    find_start(shipment, search, question);
  heuristics::Settings finishing = search.settings;
  finishing.deadline = question.limits.deadline;
  if (finishing.deadline != Clock::time_point::max())
    question.limits.deadline -= std::min(kMostFinishing, (finishing.deadline - Clock::now()) / 25);
  const std::string failure = request.on_model ? hand_over_model(shipment, question, request) : "";
  exact::Certificate certificate =
      exact::certify(exact::ScipLibrary::find(request.scip), shipment, question);
  if (std::optional<Plan>& plan = certificate.plan) {
    const bool is_new = !question.start || certificate.figures.found_at != question.start_found_at;
    // The paper's model is run to see its own layout.
    if (is_new && request.model != exact::ModelName::paper)
      plan = heuristics::finished(shipment, std::move(*plan), finishing);
    if (plan->summary) plan->summary->clash = proof::find_clash(shipment, *plan);
    heuristics::compare_with_start(shipment, search.settings, *plan);
  }
  spare_what_is_aboard(question, certificate);
  if (has_drums(shipment) && request.model != exact::ModelName::paper)
    hold_to_round_drums(shipment, certificate);
  if (!failure.empty()) certificate.failure = failure;
  if (search.is_cancelled())
    certificate.notes.emplace_back("Interrupted: this is the best so far.");
  return certificate;
}

}  // namespace estiva::usecases
