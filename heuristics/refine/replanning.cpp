#include "heuristics/refine/replanning.hpp"

#include "heuristics/fleet/construction.hpp"
#include "heuristics/methods/all_methods.hpp"
#include "heuristics/refine/break_ties.hpp"

namespace estiva::heuristics {

Replanning::Replanning(Refinement& refinement, const Bounds& bounds, const Tolerance& allowed)
    : refinement_(&refinement),
      context_(&refinement.context_allowing(allowed)),
      incumbent_(*context_, bounds, empty_solution(context_->problem).left),
      scheduler_(scheduler_for(*context_, incumbent_)) {}

bool Replanning::advance(std::int64_t work) {
  const std::int64_t hazards = refinement_->hazards().count;
  if (std::exchange(hazards_offered_, hazards) != hazards && refinement_->trucks() > 1)
    offer_what_is_valid();
  const Budget& budget = context_->budget;
  credit_ += work;
  while (!replace_if_better()) {
    const std::int64_t before = budget.work();
    if (credit_ <= 0 || budget.is_spent() || !scheduler_.step()) return false;
    credit_ -= 1 + budget.work() - before;
  }
  return true;
}

/// The loads that keep its rules as they stand, with further trucks for the other boxes.
void Replanning::offer_what_is_valid() {
  Solution part{{}, refinement_->solution().left};
  for (const Load& load : refinement_->solution().loads) {
    if (!context_->budget.is_interrupted() && context_->is_valid(load)) {
      part.loads.push_back(load);
    } else {
      add_lots(part.left, lots_of(load.steps));
    }
  }
  if (part.loads.empty()) return;
  load_more_trucks(*context_, part);
  incumbent_.offer(std::move(part));
}

bool Replanning::replace_if_better() {
  if (std::exchange(version_, incumbent_.version()) == incumbent_.version()) return false;
  const auto compared = [&] {
    const Score own = context_->score(refinement_->solution());
    return std::tie(incumbent_.score().left, incumbent_.score().price) <=>
           std::tie(own.left, own.price);
  };
  if (std::is_gt(compared())) return false;
  break_ties_between_trucks(*context_, incumbent_);
  std::vector<Refinement::Note> notes;
  std::int64_t hazards = 0;
  for (const Load& load : incumbent_.best().loads) {
    notes.push_back({refinement_->hazards_of(load), true});
    hazards += notes.back().hazards.count;
  }
  if (std::is_eq(compared()) && hazards >= refinement_->hazards().count) return false;
  refinement_->replace(incumbent_.best(), std::move(notes));
  return true;
}

}  // namespace estiva::heuristics
