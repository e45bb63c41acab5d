// What a set of loaded trucks is charged, under either objective.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/shipment.hpp"

namespace estiva {

enum class Objective : std::uint8_t {
  freight,
  /// Each truck's cost times the share of its hold that is empty (Pedruzzi et al.).
  unused_space,
};

std::string_view name_of(Objective objective);
std::optional<Objective> objective_named(std::string_view name);

/// How many trucks of each of the shipment's types.
using Mix = std::vector<std::int64_t>;

Money freight_of(std::span<const TruckType> trucks, const Mix& mix);
/// Of the whole holds, as for fill and unused space.
Volume hold_volume_of(std::span<const TruckType> trucks, const Mix& mix);

/// The objective's value when the trucks of each type carry `cargo[type]` between them.
/// Summed exactly and rounded down once, so that a bound and a plan can be compared.
Money price_of(Objective objective, std::span<const TruckType> trucks, const Mix& mix,
               std::span<const Volume> cargo);

/// Charges for unused space in whole numbers, as parts of a tick of money.
class Rebates {
 public:
  explicit Rebates(const Shipment& shipment);

  [[nodiscard]] Int128 parts() const { return parts_; }
  /// What the box takes off the truck's cost. Where no count of parts makes every rebate whole, it
  /// is rounded up, so that a price summed from these is never too high for a bound.
  [[nodiscard]] Int128 of(const Box& box, const TruckType& truck) const;

 private:
  Int128 parts_ = 1;
};

/// The types in falling order of cost for a unit of hold volume.
std::vector<std::size_t> dearest_space_first(std::span<const TruckType> trucks);

}  // namespace estiva
