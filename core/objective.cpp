#include "core/objective.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <numeric>

namespace estiva {
namespace {

using BigInt = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                             boost::multiprecision::et_off>;

}  // namespace

std::string_view name_of(Objective objective) {
  return objective == Objective::freight ? "freight" : "unused-space";
}

std::optional<Objective> objective_named(std::string_view name) {
  for (const Objective objective : {Objective::freight, Objective::unused_space}) {
    if (name == name_of(objective)) return objective;
  }
  return std::nullopt;
}

Money freight_of(std::span<const TruckType> trucks, const Mix& mix) {
  Money freight;
  for (std::size_t type = 0; type < trucks.size(); ++type) freight += trucks[type].cost * mix[type];
  return freight;
}

Volume hold_volume_of(std::span<const TruckType> trucks, const Mix& mix) {
  Volume volume = 0;
  for (std::size_t type = 0; type < trucks.size(); ++type) {
    volume += volume_of(whole_hold(trucks[type])) * mix[type];
  }
  return volume;
}

Money price_of(Objective objective, std::span<const TruckType> trucks, const Mix& mix,
               std::span<const Volume> cargo) {
  if (objective == Objective::freight) return freight_of(trucks, mix);
  BigInt numerator = 0;
  BigInt denominator = 1;
  for (std::size_t type = 0; type < trucks.size(); ++type) {
    const Volume hold = volume_of(whole_hold(trucks[type]));
    const Volume unused = hold * mix[type] - cargo[type];
    if (unused == 0) continue;
    numerator =
        numerator * BigInt{hold} + denominator * BigInt{unused} * BigInt{trucks[type].cost.ticks};
    denominator *= BigInt{hold};
  }
  return {(numerator / denominator).convert_to<Int128>()};
}

Rebates::Rebates(const Shipment& shipment) {
  constexpr Int128 kMostParts = power_of_ten(15);
  Volume step = 0;
  for (const Box& box : shipment.boxes) step = common_divisor(step, volume_of(box.sides));
  BigInt needed = 1;
  for (const TruckType& truck : shipment.trucks) {
    const BigInt hold{volume_of(whole_hold(truck))};
    needed = lcm(needed, hold / gcd(hold, BigInt{truck.cost.ticks} * BigInt{step}));
  }
  parts_ = kMostParts;
  if (needed <= kMostParts) parts_ -= kMostParts % needed.convert_to<Int128>();
}

Int128 Rebates::of(const Box& box, const TruckType& truck) const {
  return divide_up(BigInt{truck.cost.ticks * parts_} * BigInt{volume_of(box.sides)},
                   BigInt{volume_of(whole_hold(truck))})
      .convert_to<Int128>();
}

std::vector<std::size_t> dearest_space_first(std::span<const TruckType> trucks) {
  std::vector<std::size_t> order(trucks.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, [&](std::size_t a, std::size_t b) {
    return BigInt{trucks[a].cost.ticks} * BigInt{volume_of(whole_hold(trucks[b]))} >
           BigInt{trucks[b].cost.ticks} * BigInt{volume_of(whole_hold(trucks[a]))};
  });
  return order;
}

}  // namespace estiva
