#pragma once

#include "heuristics/rules/balance.hpp"

namespace estiva::heuristics {

/// Neither axle is overloaded, at departure or after any stop.
struct AxlesRule : BalanceRule<AxlesRule> {
  static constexpr std::size_t kAxis = kX;

  static bool is_used(const Problem& problem) { return problem.has_axles; }
  static bool binds(const Hold& hold) { return hold.axles.has_value(); }

  static Shifts shifts(const Hold& hold, Length /*cell*/, const LegCargo& cargo, double slack) {
    if (!hold.axles) return {};
    const auto& [front, rear] = *hold.axles;
    const double span = static_cast<double>(rear.x - front.x) * (1 + slack);
    return {static_cast<double>(rear.x) -
                (cargo.moment + front.most.approximate() * span) / cargo.weight,
            static_cast<double>(front.x) -
                (cargo.moment - rear.most.approximate() * span) / cargo.weight};
  }
};

}  // namespace estiva::heuristics
