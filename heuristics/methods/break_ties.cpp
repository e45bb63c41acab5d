#include "heuristics/methods/break_ties.hpp"

#include "heuristics/fleet/tie_breaks.hpp"
#include "heuristics/methods/mix_search.hpp"

namespace estiva::heuristics {

void break_ties(SearchContext& context, Incumbent& incumbent) {
  Budget& budget = context.budget;
  const int iterations = context.parameters.tie_break_iterations;
  const auto allow_more = [&] { budget.end_at_iteration(budget.iterations() + iterations); };
  const auto improve = [&](auto tie_break) {
    if (budget.is_interrupted()) return;
    allow_more();
    Solution solution = incumbent.best();
    tie_break(solution);
    incumbent.offer(std::move(solution));
  };
  // Once the price is proven, the only mixes left are those with smaller trucks at that price.
  allow_more();
  MixSearch smaller_mixes(context, incumbent, 1);
  while (incumbent.is_proven() && incumbent.best().left.empty() && !budget.is_spent() &&
         smaller_mixes.suitability() > 0)
    smaller_mixes.step();
  improve(
      [&](Solution& it) { downsize_trucks(context, it, 4 * context.parameters.run_iterations); });
  improve([&](Solution& it) { gather_stops(context, it); });
  improve([&](Solution& it) { compact_loads(context, it, iterations); });
}

}  // namespace estiva::heuristics
