#include "heuristics/rules/shift.hpp"

#include "heuristics/rules/axles.hpp"
#include "heuristics/rules/centred.hpp"

namespace estiva::heuristics {
namespace {

/// The first round length from `wanted` on that is among the shifts, which must not be empty.
Length measurable(const Shifts& shifts, double wanted, Length side, Length cell) {
  const auto most = static_cast<Length>(std::floor(shifts.most));
  const Length least = std::min(most, static_cast<Length>(std::ceil(wanted)));
  if (least % cell == 0) return least;
  Length step = 1;
  constexpr Length kLeastSteps = 500;
  while (10 * step * kLeastSteps <= side) step *= 10;
  for (;; step /= 10) {
    const Length rounded = least + (step - least % step) % step;
    if (rounded <= most) return rounded;
  }
}

Shifts shifts_avoiding(HazardSet avoided, std::size_t axis, const Problem& problem,
                       const Hold& hold, std::span<const Block> blocks) {
  constexpr double kSlack = kWeightSlack / 2;
  Moments moments(axis);
  for (const Block& block : blocks) moments.add(problem, hold, block, avoided);
  return moments.shifts([&](const LegCargo& cargo) {
    if (axis == kY) return LeanRule::shifts(hold, problem.cell, cargo, kSlack);
    return avoided.has(HazardKind::trim) && !hold.axles
               ? TrimRule::shifts(hold, problem.cell, cargo, kSlack)
               : AxlesRule::shifts(hold, problem.cell, cargo, kSlack);
  });
}

Length shift_along(const Problem& problem, const Hold& hold, std::span<const Block> blocks) {
  using enum HazardKind;
  const bool has_hazards = problem.support.ticks > 0;
  if (!has_hazards && !hold.axles) return 0;
  for (const HazardSet avoided :
       {HazardSet::all(), HazardSet::faults(), HazardSet{fall}, HazardSet{}}) {
    if (!has_hazards && !avoided.is_empty()) continue;
    const Shifts shifts = shifts_avoiding(avoided, kX, problem, hold, blocks);
    if (shifts.is_empty()) continue;
    // Once a gap must be braced in any case, the load may as well stand well within its limits.
    const bool is_centred = avoided == HazardSet::faults() && !hold.axles &&
                            shifts.least > static_cast<double>(problem.limits.gap);
    return measurable(shifts, is_centred ? (shifts.least + shifts.most) / 2 : shifts.least,
                      hold.size[kX] * problem.cell, problem.cell);
  }
  return 0;  // The checker will reject it.
}

Length shift_across(const Problem& problem, const Hold& hold, std::span<const Block> blocks) {
  if (problem.support.ticks == 0 || !problem.has_weight || !LeanRule::binds(hold)) return 0;
  const Shifts shifts = shifts_avoiding(HazardSet::all(), kY, problem, hold, blocks);
  if (shifts.is_empty() || (shifts.least <= 0 && shifts.most >= 0)) return 0;
  return measurable(shifts, (shifts.least + shifts.most) / 2, hold.size[kY] * problem.cell,
                    problem.cell);
}

}  // namespace

Point shift_of(const Problem& problem, const Hold& hold, std::span<const Block> blocks) {
  return {shift_along(problem, hold, blocks), shift_across(problem, hold, blocks), 0};
}

}  // namespace estiva::heuristics
