#pragma once

#include "heuristics/rules/balance.hpp"

namespace estiva::heuristics {

/// On every leg the weight lies near the middle of the hold, along one axis.
template <HazardKind Hazard, std::size_t Axis>
struct CentredRule : BalanceRule<CentredRule<Hazard, Axis>> {
  static constexpr std::size_t kAxis = Axis;

  static bool is_used(const Problem& problem) {
    return problem.avoids(Hazard) && problem.has_weight &&
           std::ranges::any_of(problem.holds, binds);
  }
  static bool binds(const Hold& hold) { return hold.rated_payload && (Axis == kY || !hold.axles); }

  static Shifts shifts(const Hold& hold, Length cell, const LegCargo& cargo, double slack) {
    if (!binds(hold)) return {};
    const auto side = static_cast<double>(hold.size[Axis] * cell);
    const double to_middle = side / 2 - cargo.moment / cargo.weight;
    const double leeway = HazardLimits::kOffCentre[Axis] * side * (1 + slack) *
                          hold.rated_payload.value_or(Weight{}).approximate() / cargo.weight;
    return {to_middle - leeway, to_middle + leeway};
  }
};

using TrimRule = CentredRule<HazardKind::trim, kX>;
using LeanRule = CentredRule<HazardKind::lean, kY>;

}  // namespace estiva::heuristics
