#include "heuristics/refine/refinement.hpp"

#include "core/hazards.hpp"
#include "heuristics/model/to_plan.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

void Refinement::start_stage(Clock::time_point deadline, std::optional<std::int64_t> iterations) {
  settings_.deadline = deadline;
  settings_.iterations = iterations;
  stage_ = {deadline, settings_.cancelled};
  for (Variant& variant : variants_) {
    Budget& budget = variant.context.budget;
    budget.end_at(deadline);
    budget.end_at_iteration(iterations ? budget.iterations() + *iterations : INT64_MAX);
  }
}

std::int64_t Refinement::work() const {
  std::int64_t work = 0;
  for (const Variant& variant : variants_) work += variant.context.budget.work();
  return work;
}

void Refinement::add_to(Effort& effort) const {
  for (const Variant& variant : variants_) variant.context.add_to(effort);
}

SearchContext& Refinement::context_avoiding(HazardSet hazards) {
  hazards = hazards_apply(shipment_->rules) ? hazards.with(problem_->avoided) : HazardSet{};
  for (Variant& variant : variants_) {
    if (variant.problem.avoided == hazards) return variant.context;
  }
  return variants_.emplace_back(*problem_, hazards, settings_).context;
}

bool Refinement::note_hazards() {
  while (notes_.size() < trucks() && !is_interrupted())
    notes_.push_back({hazards_of(load(notes_.size()))});
  return notes_.size() == trucks();
}

LoadHazards Refinement::hazards_of(const Load& load) const {
  LoadHazards found;
  if (!hazards_apply(shipment_->rules)) return found;
  for (const Hazard& hazard : find_hazards(*shipment_, truck_of(*shipment_, *problem_, load)))
    found = {found.count + 1, found.kinds.with({hazard.kind})};
  return found;
}

std::int64_t Refinement::count_hazards() const {
  std::int64_t count = 0;
  for (const Note& note : notes_) count += note.hazards.count;
  return count;
}

void Refinement::replace(std::size_t truck, Load load, const Note& note) {
  solution_.loads[truck] = std::move(load);
  notes_[truck] = note;
}

void Refinement::replace(Solution solution, std::vector<Note> notes) {
  solution_ = std::move(solution);
  notes_ = std::move(notes);
}

double patience_for(int boxes) {
  return std::clamp(thresholds::kPatienceABoxCubed * std::pow(boxes, 3), thresholds::kLeastPatience,
                    thresholds::kMostPatience);
}

}  // namespace estiva::heuristics
