#include "heuristics/search/context.hpp"

namespace estiva::heuristics {
namespace {

/// About 40 MB a thread. Past it the memory starts again.
constexpr std::size_t kMostRememberedBlocks = 400'000;

}  // namespace

SearchContext::SearchContext(const Problem& the_problem, Objective the_objective,
                             const Parameters& the_parameters, const Scans& the_scans,
                             Budget the_budget, std::uint64_t seed)
    : problem(the_problem),
      objective(the_objective),
      parameters(the_parameters),
      scans(the_scans),
      budget(the_budget),
      random(seed),
      tabu(problem, parameters, scans, budget, random),
      state(problem, scans) {
  volumes.reserve(problem.kinds.size());
  for (const Kind& kind : problem.kinds) volumes.push_back(kind.volume);
}

std::optional<Load> SearchContext::fit(std::size_t type, const Sequence& steps, int iterations) {
  const Hold& hold = problem.holds[type];
  const std::vector<Lot> lots = lots_of(steps);
  Weight weight;
  Window window;
  for (const Lot& lot : lots) {
    if (!can_take(type, lot.kind)) return std::nullopt;
    weight += problem.kind(lot.kind).weight * lot.count;
    window = window & problem.kind(lot.kind).window;
  }
  if (weight > hold.payload || window.is_empty() || volume_of(problem, lots) > hold.volume)
    return std::nullopt;

  if (++remembered_blocks_ > kMostRememberedBlocks) {
    memory_.clear();
    remembered_blocks_ = 0;
  }
  Memory& memory = memory_[hash_of(lots, scrambled(type + 1))];
  if (memory.load && memory.load->type == type && lots_of(memory.load->steps) == lots) {
    return memory.load;
  }
  if (iterations <= memory.iterations_failed) return std::nullopt;
  if (tabu.run(steps, {type, volumes, iterations}) > 0) {
    if (!budget.is_spent()) memory.iterations_failed = iterations;
    return std::nullopt;
  }
  memory.load = tabu.best();
  remembered_blocks_ += tabu.best().blocks.size();
  return memory.load;
}

Sequence SearchContext::with_lots(Sequence steps, const std::vector<Lot>& lots) {
  for (const Lot& lot : lots) {
    // Aimed like the boxes that it joins, so that it fits their pattern.
    const PlacementPolicy policy = steps.empty() ? PlacementPolicy{} : random.pick(steps).policy;
    tabu.moves().insert(steps, {lot.kind, lot.count, Step::kAnyOrientation, policy});
  }
  return steps;
}

}  // namespace estiva::heuristics
