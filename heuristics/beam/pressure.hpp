// The beam's quick estimate of `max_load`, after Bischoff (2006): a top takes so much weight on
// each cell of it. That is stricter than the rule, which lets a box spread a small heavy one over
// its whole top. But it needs no update of the boxes below, and it shows how much may yet go on a
// top.
#pragma once

#include <algorithm>
#include <limits>

namespace estiva::heuristics {

/// Both are in kg for each square cell.
struct Pressure {
  /// The most that it puts on what is under it, with all of its base supported.
  double exerted = 0;
  /// What any part of its top may take.
  double strength = std::numeric_limits<double>::infinity();

  [[nodiscard]] constexpr Pressure beside(const Pressure& other) const {
    return {std::max(exerted, other.exerted), std::min(strength, other.strength)};
  }
  /// The two as one pile, which is valid if its strength is not below zero.
  [[nodiscard]] constexpr Pressure under(const Pressure& upper) const {
    return {exerted + upper.exerted, std::min(strength - upper.exerted, upper.strength)};
  }
  /// What its top may take where it stands on tops of this strength, with this share of each of its
  /// lowest boxes supported. Below zero if it would crush them.
  [[nodiscard]] constexpr double strength_on(double lower, double supported) const {
    return std::min(strength, lower * supported - exerted);
  }
};

}  // namespace estiva::heuristics
