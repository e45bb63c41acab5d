#include "heuristics/refine/replanning.hpp"

#include "heuristics/methods/all_methods.hpp"
#include "heuristics/refine/break_ties.hpp"

namespace estiva::heuristics {
namespace {

std::strong_ordering compare_prices(const Score& a, const Score& b) {
  return std::tie(a.left, a.price, a.fillers_left) <=> std::tie(b.left, b.price, b.fillers_left);
}

}  // namespace

void Replanning::step() {
  if (incumbent_) {
    is_idle_ = context_->budget.is_spent() || !scheduler_->step();
  } else {
    context_ = &refinement_->context_allowing({{HazardKind::gap}});
    incumbent_ =
        std::make_unique<Incumbent>(*context_, *bounds_, cargo_of(refinement_->solution()));
    scheduler_ = std::make_unique<Scheduler>(scheduler_for(*context_, *incumbent_));
  }
  if (std::exchange(version_, incumbent_->version()) == incumbent_->version() ||
      std::is_gt(compare_prices(incumbent_->score(), context_->score(refinement_->solution()))))
    return;
  break_ties_between_trucks(*context_, *incumbent_);
  replace_with(incumbent_->best());
}

/// If it is cheaper, or as cheap with fewer hazards.
void Replanning::replace_with(const Solution& solution) {
  const std::strong_ordering order =
      compare_prices(context_->score(solution), context_->score(refinement_->solution()));
  std::vector<LoadHazards> notes;
  std::int64_t hazards = 0;
  for (const Load& load : solution.loads) {
    notes.push_back(refinement_->hazards_of(load));
    hazards += notes.back().count;
  }
  if (std::is_lt(order) || (std::is_eq(order) && hazards < refinement_->hazards().count))
    refinement_->replace(solution, std::move(notes));
}

}  // namespace estiva::heuristics
