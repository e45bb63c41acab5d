#include "heuristics/fleet/topping_up.hpp"

#include <algorithm>

namespace estiva::heuristics {
namespace {

/// A loaded truck, opened again.
class OpenTruck {
 public:
  OpenTruck(Workshop& shop, Load& load, const Sequence& offer)
      : shop_(&shop),
        load_(&load),
        kernel_(shop.problem, shop.scans),
        stops_(stops_of(shop.problem, load)) {
    kernel_.reset(shop.problem.holds[load.type], offer);
    for (const Block& block : load.blocks) {
      // With some blocks missing the free spaces would be wrong, so then it takes nothing.
      is_whole_ = is_whole_ && !shop.budget.is_interrupted();
      if (is_whole_) kernel_.place(block);
    }
  }

  [[nodiscard]] bool calls_at(int stop) const { return std::ranges::binary_search(stops_, stop); }

  /// Takes what it can of the step's boxes.
  void take(Step& step) {
    const Kind& kind = shop_->problem.kind(step.kind);
    while (is_whole_ && step.count > 0) {
      shop_->budget.count_work(1 + std::ssize(load_->blocks) / 8 + kernel_.take_extra_work());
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
  Workshop* shop_;
  Load* load_;
  Kernel kernel_;
  std::vector<int> stops_;
  bool is_whole_ = true;
};

}  // namespace

void top_up(Workshop& shop, Solution& solution, const Aim& aim, std::span<const double> urgency) {
  if (solution.left.empty()) return;
  const Problem& problem = shop.problem;
  Sequence steps = steps_for(solution.left, aim);
  std::ranges::stable_sort(
      steps, {}, [&](const Step& step) { return -urgency[static_cast<std::size_t>(step.kind)]; });
  std::vector<OpenTruck> trucks;
  trucks.reserve(solution.loads.size());
  for (Load& load : solution.loads) trucks.emplace_back(shop, load, steps);
  for (Step& step : steps) {
    if (shop.budget.is_interrupted()) break;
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
