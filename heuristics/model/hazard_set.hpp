#pragma once

#include "core/hazard.hpp"

namespace estiva::heuristics {

/// Some kinds of hazard, which a search treats as rules.
class HazardSet {
 public:
  constexpr HazardSet() = default;
  constexpr HazardSet(std::initializer_list<HazardKind> kinds) {
    for (const HazardKind kind : kinds) bits_ |= bit_of(kind);
  }

  /// What `safe` forbids.
  static constexpr HazardSet faults() { return all().without({HazardKind::gap}); }
  static constexpr HazardSet all() {
    using enum HazardKind;
    return {reach, fall, crush, lean, trim, gap};
  }

  [[nodiscard]] constexpr bool has(HazardKind kind) const { return (bits_ & bit_of(kind)) != 0; }
  [[nodiscard]] constexpr bool is_empty() const { return bits_ == 0; }
  [[nodiscard]] constexpr HazardSet without(HazardSet other) const {
    other.bits_ = bits_ & ~other.bits_;
    return other;
  }

  [[nodiscard]] constexpr HazardSet with(HazardSet other) const {
    other.bits_ |= bits_;
    return other;
  }

  friend constexpr bool operator==(HazardSet, HazardSet) = default;

 private:
  static constexpr unsigned bit_of(HazardKind kind) { return 1U << static_cast<unsigned>(kind); }

  unsigned bits_ = 0;
};

}  // namespace estiva::heuristics
