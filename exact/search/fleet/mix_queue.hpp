#pragma once

#include <optional>
#include <set>

#include "core/bounds/cover.hpp"
#include "exact/search/effort.hpp"

namespace estiva::proof {

/// Every mix that meets a cover, the cheapest first. One more truck never lowers a mix's least
/// price.
class MixQueue {
 public:
  /// The trucks must outlive this.
  MixQueue(std::span<const TruckType> trucks, bounds::Cover cover, std::int64_t most_trucks);

  /// None if no more are priced under the ceiling, if the effort is spent or if it is full.
  std::optional<bounds::PricedMix> next(Money ceiling, Effort& effort);
  /// No mix that is still to come has a lower price. None if none is to come.
  [[nodiscard]] std::optional<Money> least_price() const;
  /// Whether the fleet has too many mixes to go on listing them.
  [[nodiscard]] bool is_full() const;

 private:
  std::span<const TruckType> trucks_;
  bounds::Cover cover_;
  std::int64_t most_trucks_;
  /// Each stands for itself and for all with more of its last type, or of later ones.
  std::set<bounds::PricedMix> waiting_;
};

}  // namespace estiva::proof
