// Ablation: without this method, 55 pickings have 32 proofs for 48. Without its larger share for
// one truck, 6 more of 286 runs on tight routes at 0.1 s are not loaded whole.
#include "heuristics/methods/proving.hpp"

#include <algorithm>

#include "heuristics/fleet/solution_from.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

/// So many of the exact search's units of work take as long as one of the budget's.
constexpr std::int64_t kExactWorkAUnit = 2;
constexpr std::int64_t kExactWorkAStep = 20'000;

}  // namespace

bool Proving::suits(const Shipment& shipment, const SearchContext& context) {
  return context.algorithm == Algorithm::automatic && context.problem.kept.empty() &&
         !context.problem.is_cut_short &&
         proof::ExactSearch::suits(shipment, thresholds::kMostBoxesProven);
}

double Proving::suitability() const {
  const auto work = static_cast<double>(context_->budget.work());
  if (work < thresholds::kProvingDelay ||
      (search_ && search_->is_over() && version_ == incumbent_->version()))
    return 0;
  const bool has_few = count_of(incumbent_->cargo()) <= thresholds::kFewBoxesToProve;
  const Solution& best = incumbent_->best();
  if (has_few && work < thresholds::kProvingRise && context_->problem.trucks.size() == 1 &&
      best.loads.size() + (best.left.empty() ? 0 : 1) <= 2)
    return thresholds::kProvingShareOfOneTruck;
  if (work < thresholds::kProvingRise / 3) return 0;
  return std::min(1.0, work / thresholds::kProvingRise) *
         (has_few ? thresholds::kProvingShareOfFew
                  : thresholds::kProvingShare / (1 + idle_work_ / thresholds::kIdleProvingWork));
}

void Proving::step() {
  Budget& budget = context_->budget;
  if (!search_) search_ = std::make_unique<proof::ExactSearch>(*shipment_, context_->objective);
  search_->note_plan(incumbent_->loaded_volume(), incumbent_->score().price);
  proof::Effort effort{
      .last_work = kExactWorkAStep, .deadline = budget.deadline(), .cancelled = budget.cancelled()};
  if (std::optional<Plan> plan = search_->run(effort)) {
    incumbent_->offer(solution_from(*context_, *plan));
    *untaken_ = std::move(plan);
  }
  if (*untaken_ && !is_better(*shipment_, context_->objective, **untaken_,
                              incumbent_->loaded_volume(), incumbent_->score().price))
    untaken_->reset();
  version_ = incumbent_->version();
  incumbent_->tighten(search_->proven());
  idle_work_ += static_cast<double>(effort.work) / kExactWorkAUnit;
  for (; mixes_told_ < search_->ruled_out().size(); ++mixes_told_) {
    idle_work_ = 0;
    Mix mix;
    for (const std::size_t row : context_->problem.truck_rows)
      mix.push_back(search_->ruled_out()[mixes_told_][row]);
    incumbent_->rule_out(std::move(mix));
  }
  budget.count_work(effort.work / kExactWorkAUnit);
  budget.count_iteration();
}

}  // namespace estiva::heuristics
