#pragma once

#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace estiva::heuristics {

/// The standard fixes an engine's output but not a distribution's, so those are written here:
/// a seed gives the same plan with any compiler's library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// From 0 to count - 1, for a count under 2^32.
  template <class Whole>
  Whole below(Whole count) {
    return static_cast<Whole>(((engine_() >> 32U) * static_cast<std::uint64_t>(count)) >> 32U);
  }

  /// From 0 up to 1.
  double fraction() { return static_cast<double>(engine_() >> 11U) * 0x1p-53; }
  bool chance(double probability) { return fraction() < probability; }

  template <class Item>
  const Item& pick(const std::vector<Item>& items) {
    return items[below(items.size())];
  }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::mt19937_64 engine_;
};

/// Scrambles a value for use in a hash (the finaliser of SplitMix64).
constexpr std::uint64_t scrambled(std::uint64_t value) {
  value = (value ^ (value >> 30U)) * 0xBF58476D1CE4E5B9U;
  value = (value ^ (value >> 27U)) * 0x94D049BB133111EBU;
  return value ^ (value >> 31U);
}

}  // namespace estiva::heuristics
