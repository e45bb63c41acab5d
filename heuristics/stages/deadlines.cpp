#include "heuristics/stages/deadlines.hpp"

#include <algorithm>

#include "heuristics/fleet/wall_loader.hpp"
#include "heuristics/model/solution.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

using namespace std::chrono_literals;

/// Kept back from the time limit to order, check and write the plan, with room for a slow machine.
constexpr Clock::duration kFinishingABox = 5us;
constexpr Clock::duration kHazardsABox = 5us;
/// Cartons in walls are ordered and checked a lattice at a time.
constexpr Clock::duration kFinishingACarton = 3us;
constexpr Clock::duration kFinishingARow = 4us;
constexpr Clock::duration kLeastFinishing = 1ms;
constexpr Clock::duration kFinishing = 15ms;

/// Whether the trucks in stock may well be too few, by their volume.
bool is_fleet_tight(const Problem& problem) {
  double room = 0;
  for (const Hold& hold : problem.holds)
    room += hold.volume * static_cast<double>(stock_of(problem.trucks[hold.type]));
  return volume_of(problem, empty_solution(problem).left) > thresholds::kEasyFill * room;
}

Clock::duration finishing_a_box(const Problem& problem) {
  if (!problem.holds.empty() && is_best_in_walls(problem, 0, lots_to_place(problem, false)))
    return kFinishingACarton;
  return problem.support.ticks > 0 ? kFinishingABox + kHazardsABox : kFinishingABox;
}

Deadlines deadlines_for(const Problem& problem, Clock::time_point deadline) {
  const Clock::time_point now = Clock::now();
  const Clock::duration all = std::max(deadline - now, Clock::duration::zero());
  const Clock::duration usable = all - std::min(kFinishing, kLeastFinishing + all / 20) -
                                 finishing_a_box(problem) * problem.box_count;
  Clock::duration tie_breaks =
      std::min(usable / 16, 10ms + 100us * problem.box_count + usable / 100);
  const Clock::duration reasons = problem.avoided.is_empty() ? 0ms : tie_breaks / 2;
  if (!problem.holds.empty() &&
      suits_walls(problem, 0, lots_to_place(problem, false), thresholds::kBoxesBestInWalls)) {
    const std::chrono::duration<double> steps(thresholds::kStepsSecondsABox * problem.box_count);
    tie_breaks += std::chrono::duration_cast<Clock::duration>(
        std::min<std::chrono::duration<double>>(steps, usable * thresholds::kMostStepsShare));
  }
  const double needed = thresholds::kHazardSecondsABox * problem.box_count /
                        std::max(1e-3, std::chrono::duration<double>(usable).count());
  double share = is_fleet_tight(problem)
                     ? thresholds::kHazardsShareIfFull
                     : std::clamp(needed, thresholds::kHazardsShare, thresholds::kMostHazardsShare);
  if (problem.support.ticks == 0 || !problem.avoided.is_empty()) share = 0;
  const auto hazards = std::chrono::duration_cast<Clock::duration>(usable * share);
  const Clock::time_point end = now + usable;
  const auto fillers = std::chrono::duration_cast<Clock::duration>(
      (usable - tie_breaks - hazards) * (problem.has_fillers ? thresholds::kFillersShare : 0));
  return {end - tie_breaks - hazards - fillers, end - tie_breaks - hazards, end - tie_breaks,
          end - reasons, end};
}

void fit_to_deadline(Problem& problem, Clock::time_point deadline) {
  constexpr std::int64_t kAlwaysPlanned = 20'000;
  const std::int64_t affordable =
      std::max(kAlwaysPlanned, (deadline - Clock::now()) / finishing_a_box(problem));
  if (affordable < problem.box_count) problem.keep_at_most(static_cast<int>(affordable));
}

}  // namespace

Deadlines share_out_time(const Shipment& shipment, Problem& problem, Clock::time_point deadline) {
  if (deadline == Clock::time_point::max()) return {};
  deadline -= kFinishingARow * std::ssize(shipment.boxes);
  fit_to_deadline(problem, deadline);
  return deadlines_for(problem, deadline);
}

}  // namespace estiva::heuristics
