// The cheapest mixes of trucks that meet every measure.
#pragma once

#include <compare>
#include <optional>
#include <vector>

#include "core/bounds/measures.hpp"
#include "core/objective.hpp"

namespace estiva::bounds {

/// Ordered as plans are: by price, then by the size of the trucks.
struct PricedMix {
  /// The least that a plan with these trucks can be charged.
  Money price;
  Volume holds = 0;
  Mix mix;

  friend auto operator<=>(const PricedMix&, const PricedMix&) = default;
};

class Cover {
 public:
  Cover(std::span<const TruckType> trucks, Measures measures, Objective objective);

  [[nodiscard]] bool is_met_by(const Mix& mix) const;
  [[nodiscard]] PricedMix priced(Mix mix) const;

  /// No covering mix has a lower price. None if the whole stock does not cover.
  [[nodiscard]] std::optional<Money> least_price() const;

  /// The plainest argument that, with those before it, rules out every lower price.
  [[nodiscard]] Argument argument_for(Money price) const;

  /// Up to `count` covering mixes priced at `ceiling` or less, cheapest first. Some have a truck
  /// or two to spare, since the measures may be met where the boxes do not fit.
  [[nodiscard]] std::vector<PricedMix> cheapest(std::size_t count, Money ceiling) const;

 private:
  class Enumeration;

  std::vector<TruckType> trucks_;
  Measures measures_;
  Objective objective_;
  std::vector<std::size_t> dearest_first_;
};

/// Every truck in stock.
Mix whole_stock(std::span<const TruckType> trucks);

/// What the trucks of the mix hold between them, by one measure.
Int128 capacity_of(const Measure& measure, const Mix& mix);

}  // namespace estiva::bounds
