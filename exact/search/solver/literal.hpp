#pragma once

#include <cstdint>
#include <vector>

namespace estiva::proof {

using Variable = std::uint32_t;

/// A Boolean variable or its negation.
struct Literal {
  /// Twice the variable, and one more if it is negated.
  std::uint32_t code = 0;

  static constexpr Literal of(Variable variable) { return {2 * variable}; }
  [[nodiscard]] constexpr Variable variable() const { return code / 2; }
  constexpr Literal operator~() const { return {code ^ 1U}; }
  friend constexpr auto operator<=>(Literal, Literal) = default;
};

/// Every solver's first variable is true.
inline constexpr Literal kTrue = Literal::of(0);
inline constexpr Literal kFalse = ~kTrue;

using Literals = std::vector<Literal>;

}  // namespace estiva::proof
