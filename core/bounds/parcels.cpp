#include "core/bounds/parcels.hpp"

#include <algorithm>

namespace estiva::bounds {

void add_parcel_measures(Argument argument,
                         std::span<const std::pair<Int128, std::int64_t>> parcels,
                         const std::vector<Int128>& capacity, std::vector<Measure>& measures) {
  constexpr int kMostShares = 12;
  const Int128 largest = std::ranges::max(capacity);
  if (largest == 0) return;
  Int128 sum = 0;
  for (const auto& [amount, count] : parcels) sum += amount * count;
  Int128 trucks = divide_up(sum, largest);
  for (int shares = 2; shares <= kMostShares; ++shares) {
    // The whole shares that an amount exceeds. Amounts that fit together exceed fewer than their
    // truck has.
    const auto exceeded = [&](Int128 amount) {
      return amount == 0 ? 0 : divide_up(amount * shares, largest) - 1;
    };
    Measure measure{argument, 0, {}};
    for (const auto& [amount, count] : parcels) measure.demand += exceeded(amount) * count;
    const Int128 needed = divide_up(measure.demand, exceeded(largest));
    if (needed <= trucks) continue;
    trucks = needed;
    for (const Int128 room : capacity) measure.capacity.push_back(exceeded(room));
    measures.push_back(std::move(measure));
  }
}

}  // namespace estiva::bounds
