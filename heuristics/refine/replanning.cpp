#include "heuristics/refine/replanning.hpp"

#include "heuristics/fleet/beam_loader.hpp"
#include "heuristics/fleet/construction.hpp"
#include "heuristics/methods/all_methods.hpp"
#include "heuristics/refine/break_ties.hpp"

namespace estiva::heuristics {
namespace {

std::strong_ordering compare_prices(const Score& a, const Score& b) {
  return std::tie(a.left, a.price, a.fillers_left) <=> std::tie(b.left, b.price, b.fillers_left);
}

/// The fullest loads of `safe`, for as long as the rest of its boxes would fill the rest of the
/// trucks of `own` no fuller than the full ones of those are.
Solution fullest_part(const Problem& problem, Solution safe, const Solution& own) {
  constexpr double kMargin = 0.015;
  const Load& emptiest = *std::ranges::min_element(own.loads, {}, &Load::volume);
  double room = 0;
  double volume = 0;
  for (const Load& load : own.loads) {
    room += problem.holds[load.type].volume;
    volume += load.volume;
  }
  const double fill =
      (volume - emptiest.volume) / (room - problem.holds[emptiest.type].volume) - kMargin;
  std::ranges::stable_sort(safe.loads, {}, [&](const Load& load) {
    return -load.volume / problem.holds[load.type].volume;
  });
  Solution part{{}, safe.left};
  Mix unused = mix_of(problem, own.loads);
  for (Load& load : safe.loads) {
    const double hold = problem.holds[load.type].volume;
    if (unused[load.type] == 0 || volume - load.volume > fill * (room - hold)) {
      add_lots(part.left, lots_of(load.steps));
      continue;
    }
    --unused[load.type];
    volume -= load.volume;
    room -= hold;
    part.loads.push_back(std::move(load));
  }
  return part;
}

}  // namespace

void Replanning::step() {
  if (incumbent_) {
    is_idle_ = context_->budget.is_spent() || !scheduler_->step();
  } else {
    context_ = &refinement_->context_allowing(allowed_);
    incumbent_ =
        std::make_unique<Incumbent>(*context_, *bounds_, cargo_of(refinement_->solution()));
    scheduler_ = std::make_unique<Scheduler>(scheduler_for(*context_, *incumbent_));
  }
  const std::int64_t hazards = refinement_->hazards().count;
  if (std::exchange(hazards_offered_, hazards) != hazards && refinement_->trucks() > 1) {
    offer_what_is_valid();
    is_idle_ = false;
  }
  if (std::exchange(version_, incumbent_->version()) != incumbent_->version() &&
      !replace_if_better())
    replace_in_part();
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
  incumbent_->offer(std::move(part));
}

bool Replanning::replace_if_better() {
  if (std::is_gt(compare_prices(incumbent_->score(), context_->score(refinement_->solution()))))
    return false;
  break_ties_between_trucks(*context_, *incumbent_);
  return replace_with(incumbent_->best());
}

void Replanning::replace_in_part() {
  constexpr std::size_t kLeastTrucks = 3;
  constexpr double kRollouts = 12;
  if (refinement_->trucks() < kLeastTrucks || refinement_->is_interrupted()) return;
  Solution part = fullest_part(context_->problem, incumbent_->best(), refinement_->solution());
  if (part.loads.empty()) return;
  SearchContext& lenient = refinement_->context_allowing(refinement_->hazards().tolerance);
  BeamLoader beam(lenient);
  const auto loader = [&](double rollouts) -> Loader {
    return [&, rollouts](std::size_t type, const std::vector<Lot>& offer) {
      return beam.load(type, offer, rollouts);
    };
  };
  if (lenient.algorithm != Algorithm::tabu)
    load_more_trucks(lenient, part, loader(0), loader(kRollouts));
  load_more_trucks(lenient, part);
  replace_with(part);
}

/// If it is cheaper, or as cheap with fewer hazards.
bool Replanning::replace_with(const Solution& solution) {
  const std::strong_ordering order =
      compare_prices(context_->score(solution), context_->score(refinement_->solution()));
  if (std::is_gt(order)) return false;
  std::vector<Refinement::Note> notes;
  std::int64_t hazards = 0;
  for (const Load& load : solution.loads) {
    notes.push_back({refinement_->hazards_of(load), true});
    hazards += notes.back().hazards.count;
  }
  if (std::is_eq(order) && hazards >= refinement_->hazards().count) return false;
  refinement_->replace(solution, std::move(notes));
  return true;
}

}  // namespace estiva::heuristics
