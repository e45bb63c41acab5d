// Ablation: without cargo shifting, 19 pickings under `unused-space` have 9 proofs for 19, and one
// is charged more. docs/developers.md gives the method of all these notes. The parts below made no
// difference that the samples could show, and are the next to try on larger ones.
// - Kernel and tabu search: trades, splits and joins, insets, moves across stops, and another try
// after a refusal.
// - Ejection pool: restarts, repacking, slower decay in a large fleet, nearby and outdone mixes,
// and settling in several trucks.
// - Scheduler: the bonus for a gain, the beam's share by the size of a load, the rise of proving,
// and the rates at which the beam widens.
// - Beam: open sides, the lighter side, low ceilings, aversion to density, and fewer general blocks
// for a narrow beam.
// - Recombination: retreats and noise in a dive, and the beam's spare rollouts.
// - Hazards and pallets: resplitting, concessions and replanning, which also gives the price of
// safety; the pallets' other recipes, which one order reaches.
#include "heuristics/methods/all_methods.hpp"

#include <algorithm>

#include "heuristics/methods/cargo_shifting.hpp"
#include "heuristics/methods/large_boxes_first.hpp"
#include "heuristics/methods/mix_search.hpp"
#include "heuristics/methods/order_loading.hpp"
#include "heuristics/methods/pattern_loading.hpp"
#include "heuristics/methods/priority_loading.hpp"
#include "heuristics/methods/recombination.hpp"
#include "heuristics/methods/regrouping.hpp"
#include "heuristics/methods/truck_elimination.hpp"
#include "heuristics/methods/value_correction.hpp"
#include "heuristics/methods/wall_loading.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

/// The tabu search is the stronger with a few boxes a truck, and the beam with many.
double beam_share_for(const SearchContext& context, const Incumbent& incumbent) {
  if (context.algorithm != Algorithm::automatic)
    return context.algorithm == Algorithm::beam ? 1 : 0;
  const double share = context.parameters.beam_share;
  if (incumbent.best().loads.empty() || share == 1) return share;
  constexpr double kFewest = thresholds::kFewBoxesATruck / 2;
  constexpr double kMost = thresholds::kFewBoxesATruck * 2;
  return share * std::clamp((incumbent.boxes_a_truck() - kFewest) / (kMost - kFewest),
                            thresholds::kLeastBeamShare, 1.0);
}

Methods basic_methods(SearchContext& context, Incumbent& incumbent, double longest_round) {
  const double beam = beam_share_for(context, incumbent);
  Methods methods;
  if (beam < 1) {
    methods.push_back(std::make_unique<MixSearch>(context, incumbent, 1 - beam));
    methods.push_back(std::make_unique<CargoShifting>(context, incumbent, 1 - beam));
  }
  if (context.problem.minds_stops)
    methods.push_back(std::make_unique<Regrouping>(context, incumbent));
  if (beam == 0 || context.budget.is_interrupted()) return methods;

  ValueCorrection::Options options{.share = beam, .longest_round = longest_round};
  // Regrouping needs time after the last round.
  if (context.problem.minds_stops) options.longest_round = thresholds::kLongestRoundWithParts;
  if (context.problem.minds_stops && context.problem.groups.empty())
    methods.push_back(std::make_unique<ValueCorrection>(
        context, incumbent,
        ValueCorrection::Options{.share = std::max(beam, thresholds::kLeastWholeStopsShare),
                                 .longest_round = thresholds::kLongestRoundWithParts,
                                 .by_whole_stops = true}));
  auto by_stop = std::make_unique<ValueCorrection>(context, incumbent, options);
  options.by_shape_after = by_stop.get();
  methods.push_back(std::move(by_stop));
  if (context.parameters.shape_window > 0 && ShapeLoader::suits(context, incumbent.cargo()))
    methods.push_back(std::make_unique<ValueCorrection>(context, incumbent, options));
  // With no rule between boxes, the beam leaves no gaps that are worth the time. Gaps
  // deep in a load are out of reach.
  if (context.algorithm == Algorithm::automatic && context.problem.has_contact_rules &&
      !context.problem.avoids(HazardKind::reach))
    methods.push_back(std::make_unique<TruckElimination>(context, incumbent,
                                                         beam * context.parameters.ruin_share));
  return methods;
}

}  // namespace

bool needs_only_orders(const SearchContext& context, const Incumbent& incumbent) {
  const std::vector<Lot>& cargo = incumbent.cargo();
  // The beam finds better places for boxes that bear nothing, or that need the floor.
  const auto is_awkward = [](const Kind& it) { return !it.box->stackable || it.box->floor_only; };
  return OrderLoader::suits(context, cargo) && !context.problem.has_kind(is_awkward) &&
         is_best_in_walls(context.problem, 0, cargo) &&
         grouped_in(context.problem, cargo) == count_of(cargo) && incumbent.best().left.empty() &&
         std::ranges::all_of(incumbent.best().loads, &Load::is_in_walls);
}

Methods methods_for(SearchContext& context, Incumbent& incumbent, std::unique_ptr<Method> proving) {
  if (needs_only_orders(context, incumbent)) {
    Methods only;
    only.push_back(std::make_unique<OrderLoading>(context, incumbent));
    return only;
  }
  std::vector<LargeBoxesFirst::Split> splits = LargeBoxesFirst::splits_for(context, incumbent);
  Methods methods = basic_methods(
      context, incumbent,
      splits.empty() ? thresholds::kLongestRound : thresholds::kLongestRoundWithParts);
  if (context.algorithm == Algorithm::automatic) {
    if (Recombination::suits(context, incumbent))
      methods.push_back(std::make_unique<Recombination>(context, incumbent));
    methods.insert(methods.begin(), std::make_unique<PatternLoading>(context, incumbent));
  }
  if (context.algorithm != Algorithm::tabu &&
      is_best_in_walls(context.problem, 0, incumbent.cargo()))
    methods.insert(methods.begin(), std::make_unique<WallLoading>(context, incumbent));
  if (OrderLoader::suits(context, incumbent.cargo()))
    methods.insert(methods.begin(), std::make_unique<OrderLoading>(context, incumbent));
  if (proving) methods.push_back(std::move(proving));
  for (LargeBoxesFirst::Split& split : splits) {
    methods.push_back(std::make_unique<LargeBoxesFirst>(
        context, incumbent, std::move(split),
        thresholds::kLargeBoxesShare / static_cast<double>(splits.size())));
  }
  return methods;
}

Scheduler scheduler_for(SearchContext& context, Incumbent& incumbent,
                        std::unique_ptr<Method> proving) {
  Methods methods = methods_for(context, incumbent, std::move(proving));
  if (context.problem.has_priorities)
    methods.insert(methods.begin(), std::make_unique<PriorityLoading>(context, incumbent));
  return {context.budget, incumbent, std::move(methods)};
}

Scheduler scheduler_for_part(SearchContext& context, Incumbent& incumbent) {
  return {context.budget, incumbent,
          basic_methods(context, incumbent, thresholds::kLongestRoundWithParts)};
}

}  // namespace estiva::heuristics
