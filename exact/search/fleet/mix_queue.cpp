#include "exact/search/fleet/mix_queue.hpp"

#include <numeric>

namespace estiva::proof {

MixQueue::MixQueue(std::span<const TruckType> trucks, bounds::Cover cover, std::int64_t most_trucks)
    : trucks_(trucks),
      cover_(std::move(cover)),
      most_trucks_(most_trucks),
      waiting_{cover_.priced(Mix(trucks.size()))} {}

std::optional<Money> MixQueue::least_price() const {
  return waiting_.empty() ? std::nullopt : std::optional(waiting_.begin()->price);
}

bool MixQueue::is_full() const {
  constexpr std::size_t kMostCounts = 1'000'000;
  return waiting_.size() * trucks_.size() > kMostCounts;
}

std::optional<bounds::PricedMix> MixQueue::next(Money ceiling, Effort& effort) {
  while (!waiting_.empty() && waiting_.begin()->price < ceiling && !is_full() &&
         !effort.is_spent()) {
    bounds::PricedMix cheapest = std::move(waiting_.extract(waiting_.begin()).value());
    const bool may_grow = std::reduce(cheapest.mix.begin(), cheapest.mix.end()) < most_trucks_;
    for (std::size_t type = trucks_.size(); may_grow && type-- > 0;) {
      effort.work += std::ssize(trucks_);
      Mix larger = cheapest.mix;
      if (++larger[type] <= stock_of(trucks_[type])) {
        bounds::PricedMix priced = cover_.priced(std::move(larger));
        if (priced.price < ceiling) waiting_.insert(std::move(priced));
      }
      if (cheapest.mix[type] > 0) break;
    }
    if (cover_.is_met_by(cheapest.mix)) return cheapest;
  }
  return std::nullopt;
}

}  // namespace estiva::proof
