#include "heuristics/fleet/exchange.hpp"

#include <algorithm>

namespace estiva::heuristics {
namespace {

/// The load's own steps, cut down or added to until they hold exactly `lots`.
Sequence steps_holding(SearchContext& context, Sequence steps, std::vector<Lot> lots) {
  for (Step& step : steps) {
    const auto lot = std::ranges::lower_bound(lots, step.kind, {}, &Lot::kind);
    const bool wanted = lot != lots.end() && lot->kind == step.kind;
    step.count = wanted ? std::min(step.count, lot->count) : 0;
    if (wanted) lot->count -= step.count;
  }
  std::erase_if(steps, [](const Step& step) { return step.count == 0; });
  std::erase_if(lots, [](const Lot& lot) { return lot.count == 0; });
  return context.with_lots(std::move(steps), lots);
}

}  // namespace

std::optional<Exchange> exchange(SearchContext& context, const Load& giver, const Load& taker,
                                 const std::vector<Lot>& lots, std::span<const double> values) {
  const int iterations = context.parameters.run_iterations;
  context.tabu.run(context.with_lots(taker.steps, lots), {taker.type, values, iterations});
  Load taken = context.tabu.best();
  const std::vector<Lot> given = lots_of(giver.steps);
  std::vector<Lot> rest = given;
  add_lots(rest, lots_of(taker.steps));
  add_lots(rest, lots_of(taken.steps), -1);
  if (rest == given || taken.steps.empty()) return std::nullopt;
  std::optional<Load> remaining =
      context.fit(giver.type, steps_holding(context, giver.steps, rest), iterations);
  if (!remaining) return std::nullopt;
  return Exchange{std::move(*remaining), std::move(taken)};
}

bool fill_dearer_space(SearchContext& context, Solution& solution) {
  context.budget.count_iteration();
  const auto rate = [&](std::size_t truck) {
    const std::size_t type = solution.loads[truck].type;
    return context.problem.trucks[type].cost.approximate() / context.problem.holds[type].volume;
  };
  std::size_t giver = context.random.below(solution.loads.size());
  std::size_t taker = context.random.below(solution.loads.size());
  if (giver == taker) return false;
  if (rate(giver) > rate(taker)) std::swap(giver, taker);

  std::vector<Lot> lots = lots_of(solution.loads[giver].steps);
  context.random.shuffle(lots);
  lots.resize(std::min(lots.size(), static_cast<std::size_t>(context.parameters.offered_kinds)));
  std::optional<Exchange> found =
      exchange(context, solution.loads[giver], solution.loads[taker], lots, context.volumes);
  if (!found || found->taker.volume < solution.loads[taker].volume) return false;
  carry_out(std::move(*found), solution, giver, taker);
  return true;
}

void carry_out(Exchange exchange, Solution& solution, std::size_t giver, std::size_t taker) {
  solution.loads[taker] = std::move(exchange.taker);
  solution.loads[giver] = std::move(exchange.giver);
  std::erase_if(solution.loads, [](const Load& load) { return load.steps.empty(); });
}

}  // namespace estiva::heuristics
