#include "heuristics/refine/refinement.hpp"

#include "core/hazards.hpp"
#include "core/kept.hpp"
#include "heuristics/convert/to_plan.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

std::unique_ptr<Refinement> Refinement::for_thread(int thread) const {
  auto other = std::make_unique<Refinement>(*shipment_, *problem_, settings_, solution_);
  other->stage_ = stage_;
  other->thread_ = thread;
  other->notes_ = notes_;
  return other;
}

void Refinement::start_stage(Clock::time_point deadline, std::optional<std::int64_t> iterations) {
  settings_.deadline = deadline;
  settings_.iterations = iterations;
  stage_ = {deadline, settings_.cancelled};
  for (const Variant& variant : variants_) variant.context.add_to(earlier_effort_);
  variants_.clear();
}

std::int64_t Refinement::work() const {
  std::int64_t work = 0;
  for (const Variant& variant : variants_) work += variant.context.budget.work();
  return work;
}

void Refinement::add_to(Effort& effort) const {
  effort += earlier_effort_;
  for (const Variant& variant : variants_) variant.context.add_to(effort);
}

SearchContext& Refinement::context_allowing(const Tolerance& tolerance) {
  // Overloads are rounded up to a few steps, so that there are few contexts. Past the last,
  // crushing is no rule at all.
  constexpr std::array kOverloads{1.0, 1.5, 2.0, 4.0};
  const auto* overload = std::ranges::lower_bound(kOverloads, tolerance.overload);
  HazardSet avoided = HazardSet::all().without(tolerance.kinds).with(problem_->avoided);
  if (overload != kOverloads.end()) avoided = avoided.with({HazardKind::crush});
  if (!hazards_apply(shipment_->rules)) avoided = {};
  const double factor =
      overload == kOverloads.end() || problem_->avoids(HazardKind::crush) ? 1 : *overload;
  for (Variant& variant : variants_) {
    if (variant.problem.avoided == avoided && variant.problem.overload == factor)
      return variant.context;
  }
  return variants_.emplace_back(*problem_, avoided, factor, settings_, thread_).context;
}

bool Refinement::note_hazards() {
  while (notes_.size() < trucks() && !is_interrupted())
    notes_.push_back(hazards_of(load(notes_.size())));
  return notes_.size() == trucks();
}

LoadHazards Refinement::hazards_of(const Load& load) const {
  LoadHazards found;
  if (!hazards_apply(shipment_->rules)) return found;
  const TruckLoad truck = truck_of(*shipment_, *problem_, load);
  // If the kept boxes are aboard already, a place that they shut off is out of reach.
  if (truck.kept && problem_->are_kept_aboard && count_ahead_of_kept(truck) > 0)
    found = {1, found.tolerance.with({{HazardKind::reach}, 1})};
  for (const Hazard& hazard : find_hazards(*shipment_, truck)) {
    const double overload =
        hazard.kind == HazardKind::crush ? hazard.amount / (hazard.limit * (1 + kWeightSlack)) : 1;
    found = {found.count + (overload > LoadHazards::kSevereOverload ? 2 : 1),
             found.tolerance.with({{hazard.kind}, overload})};
  }
  return found;
}

LoadHazards Refinement::hazards() const {
  LoadHazards all;
  for (const LoadHazards& note : notes_)
    all = {all.count + note.count, all.tolerance.with(note.tolerance)};
  return all;
}

void Refinement::replace(std::size_t truck, Load load, const LoadHazards& hazards) {
  solution_.loads[truck] = std::move(load);
  notes_[truck] = hazards;
}

void Refinement::replace_if_as_safe(std::size_t truck, Load load) {
  if (const LoadHazards found = hazards_of(load); found.count <= notes_[truck].count)
    replace(truck, std::move(load), found);
}

void Refinement::replace(Solution solution, std::vector<LoadHazards> notes) {
  solution_ = std::move(solution);
  notes_ = std::move(notes);
}

double patience_for(int boxes) {
  return std::clamp(thresholds::kPatienceABoxCubed * std::pow(boxes, 3), thresholds::kLeastPatience,
                    thresholds::kMostPatience);
}

}  // namespace estiva::heuristics
