#include "heuristics/fleet/gap_filling.hpp"

#include <algorithm>

namespace estiva::heuristics {
namespace {

/// A loaded truck, opened again.
class OpenTruck {
 public:
  OpenTruck(SearchContext& context, Load& load, const Sequence& offer)
      : context_(&context),
        load_(&load),
        kernel_(context.problem, context.scans),
        stops_(stops_of(context.problem, load)) {
    kernel_.reset(context.problem.holds[load.type], offer);
    for (const Block& block : load.blocks) {
      // With some blocks missing the free spaces would be wrong, so then it takes nothing.
      is_whole_ = is_whole_ && !context.budget.is_interrupted();
      if (is_whole_) kernel_.put_back(block);
    }
  }

  [[nodiscard]] bool calls_at(int stop) const { return std::ranges::binary_search(stops_, stop); }

  /// Takes what it can of the step's boxes.
  void take(Step& step) {
    const Kind& kind = context_->problem.kind(step.kind);
    while (is_whole_ && step.count > 0) {
      context_->budget.count_work(1 + std::ssize(load_->blocks) / 8 + kernel_.take_rules_work());
      const std::optional<Block> block = kernel_.find(step, step.count);
      if (!block) return;
      kernel_.place(*block);
      step.count -= block->count();
      load_->blocks.push_back(*block);
      load_->steps.emplace_back(step).count = block->count();
      load_->volume += kind.volume * block->count();
      if (!calls_at(kind.stop))
        stops_.insert(std::ranges::lower_bound(stops_, kind.stop), kind.stop);
    }
  }

 private:
  SearchContext* context_;
  Load* load_;
  Kernel kernel_;
  std::vector<int> stops_;
  bool is_whole_ = true;
};

}  // namespace

void fill_gaps_greedily(SearchContext& context, Solution& solution, const PlacementPolicy& policy,
                        std::span<const double> urgency) {
  if (solution.left.empty()) return;
  const Problem& problem = context.problem;
  Sequence steps = steps_for(solution.left, policy);
  std::ranges::stable_sort(
      steps, {}, [&](const Step& step) { return -urgency[static_cast<std::size_t>(step.kind)]; });
  std::vector<OpenTruck> trucks;
  trucks.reserve(solution.loads.size());
  for (Load& load : solution.loads) trucks.emplace_back(context, load, steps);
  for (Step& step : steps) {
    if (context.budget.is_interrupted()) break;
    if (problem.kind(step.kind).is_grouped()) continue;
    for (const bool calls : {true, false}) {
      for (OpenTruck& truck : trucks) {
        if (truck.calls_at(problem.kind(step.kind).stop) == calls) truck.take(step);
      }
    }
  }
  solution.left = lots_of(steps);
}

}  // namespace estiva::heuristics
