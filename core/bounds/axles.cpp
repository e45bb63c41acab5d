#include "core/bounds/axles.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "core/bounds/dual_feasible.hpp"

namespace estiva::bounds {
namespace {

constexpr std::size_t kFunctions = 7;
/// Far more than the rounding of the few steps below.
constexpr double kMargin = 1 + 1e-9;

/// A dual feasible function: the share itself, or that in so many whole parts.
double share_of(Length length, Length room, std::size_t parts) {
  const Fraction share = parts == 0 ? Fraction{length, room}
                                    : rounded_to_parts(length, room, static_cast<Length>(parts));
  return static_cast<double>(share.numerator) / static_cast<double>(share.denominator);
}

/// No cross-section of a load has more kg for each tick of length.
double most_density(const Shipment& shipment, const Size& hold) {
  std::array<double, kFunctions * kFunctions> densities{};
  for (const Box& box : shipment.boxes) {
    for (const Size& size : orientations_in_truck(box, shipment.rules)) {
      if (box.weight == Weight{} || !fits_within(size, hold)) continue;
      for (std::size_t i = 0; i < densities.size(); ++i) {
        const double share = share_of(size[kY], hold[kY], i / kFunctions) *
                             share_of(size[kZ], hold[kZ], i % kFunctions);
        densities[i] = std::max(densities[i], share > 0 ? box.weight.approximate() /
                                                              static_cast<double>(size[kX]) / share
                                                        : std::numeric_limits<double>::infinity());
      }
    }
  }
  return std::ranges::min(densities) * kMargin;
}

/// The greatest W for which W (W / 2 density + lever) is at most the moment.
double most_weight_for(double moment, double lever, double density) {
  const double root = std::sqrt((lever * lever) + (2 * moment / density));
  // Each form avoids taking nearly equal numbers from each other.
  return lever > 0 ? 2 * moment / (root + lever) : (root - lever) * density;
}

}  // namespace

std::optional<Weight> most_balanced_weight(const Shipment& shipment, const TruckType& truck) {
  if (!truck.axles) return std::nullopt;
  const double density = most_density(shipment, truck.hold);
  if (density == 0) return std::nullopt;
  const auto& [front, rear] = *truck.axles;
  const double span = static_cast<double>(rear.x - front.x) * (1 + kWeightSlack);
  const double kilograms =
      kMargin * std::min(most_weight_for(rear.most.approximate() * span,
                                         static_cast<double>(-front.x), density),
                         most_weight_for(front.most.approximate() * span,
                                         static_cast<double>(rear.x - truck.hold[kX]), density));
  if (kilograms > (front.most + rear.most).approximate()) return std::nullopt;
  return Weight{static_cast<std::int64_t>(kilograms * Weight::kOne) + 1};
}

}  // namespace estiva::bounds
