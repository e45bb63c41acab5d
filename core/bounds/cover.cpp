#include "core/bounds/cover.hpp"

#include <algorithm>
#include <limits>
#include <set>

namespace estiva::bounds {

/// Branch and bound over the count of each type, cheapest space first.
class Cover::Enumeration {
 public:
  Enumeration(const Cover& cover, std::size_t count, std::int64_t spare,
              std::optional<Money> ceiling)
      : cover_(cover),
        measures_(cover.measures_.all),
        order_(cover.dearest_first_.rbegin(), cover.dearest_first_.rend()),
        count_(count),
        spare_(spare),
        ceiling_(ceiling),
        mix_(order_.size()),
        outlook_(order_.size() + 1, std::vector<Outlook>(measures_.size())),
        allowance_(kAllowance / std::ssize(measures_)) {
    for (std::size_t depth = order_.size(); depth-- > 0;) {
      const TruckType& truck = cover.trucks_[order_[depth]];
      outlook_[depth] = outlook_[depth + 1];
      for (std::size_t m = 0; m < measures_.size(); ++m) {
        const Int128 capacity = measures_[m].capacity[order_[depth]];
        if (capacity == 0 || stock_of(truck) == 0) continue;
        Outlook& outlook = outlook_[depth][m];
        outlook.supply = std::min(measures_[m].demand, outlook.supply + capacity * stock_of(truck));
        outlook.rate = std::min(
            outlook.rate, static_cast<double>(truck.cost.ticks) / static_cast<double>(capacity));
      }
    }
    for (const Measure& measure : measures_) unmet_.push_back(measure.demand);
    root_bound_ = freight_to_come(0);
    if (root_bound_) branch(0, Money{}, spare);
  }

  [[nodiscard]] const std::set<PricedMix>& found() const { return found_; }
  [[nodiscard]] bool is_complete() const { return allowance_ > 0; }
  [[nodiscard]] std::optional<Money> root_bound() const { return root_bound_; }

 private:
  static constexpr std::int64_t kAllowance = 400'000;
  /// Exact fractions are slow beside a look at one measure.
  static constexpr std::int64_t kCostOfPricing = 4;

  /// What the types not yet decided can do for one measure.
  struct Outlook {
    Int128 supply = 0;
    double rate = std::numeric_limits<double>::infinity();
  };

  /// None if the types from `depth` on cannot meet the rest.
  [[nodiscard]] std::optional<Money> freight_to_come(std::size_t depth) const {
    double most = 0;
    for (std::size_t m = 0; m < unmet_.size(); ++m) {
      if (unmet_[m] <= 0) continue;
      if (unmet_[m] > outlook_[depth][m].supply) return std::nullopt;
      most = std::max(most, static_cast<double>(unmet_[m]) * outlook_[depth][m].rate);
    }
    constexpr double kBelowAnyRounding = 1 - 1e-12;
    return Money{static_cast<Int128>(most * kBelowAnyRounding)};
  }

  void set_count(std::size_t type, std::int64_t count) {
    for (std::size_t m = 0; m < unmet_.size(); ++m) {
      unmet_[m] -= measures_[m].capacity[type] * (count - mix_[type]);
    }
    mix_[type] = count;
  }

  [[nodiscard]] std::int64_t most_useful(std::size_t type) const {
    Int128 count = 0;
    for (std::size_t m = 0; m < unmet_.size(); ++m) {
      const Int128 capacity = measures_[m].capacity[type];
      if (unmet_[m] > 0 && capacity > 0) count = std::max(count, divide_up(unmet_[m], capacity));
    }
    return static_cast<std::int64_t>(std::min<Int128>(count, stock_of(cover_.trucks_[type])));
  }

  void keep() {
    allowance_ -= kCostOfPricing + std::ssize(mix_);
    PricedMix priced = cover_.priced(mix_);
    if (ceiling_ && priced.price > *ceiling_) return;
    found_.insert(std::move(priced));
    if (found_.size() > count_) found_.erase(std::prev(found_.end()));
    if (found_.size() < count_) return;
    // A search for the bound alone has no use for ties.
    ceiling_ = found_.rbegin()->price - Money{spare_ == 0 ? 1 : 0};
  }

  // NOLINTNEXTLINE(misc-no-recursion): one level a truck type.
  void branch(std::size_t depth, Money freight, std::int64_t spare) {
    if (depth == order_.size()) {
      keep();
      return;
    }
    const std::size_t type = order_[depth];
    std::optional<Money> previous;
    const std::int64_t useful = most_useful(type);
    const std::int64_t most =
        std::min(useful + (cover_.measures_.volume.capacity[type] > 0 ? spare : 0),
                 stock_of(cover_.trucks_[type]));
    for (std::int64_t count = most; count >= 0 && --allowance_ > 0; --count) {
      set_count(type, count);
      const std::optional<Money> to_come = freight_to_come(depth + 1);
      if (!to_come) break;
      const Money so_far = freight + cover_.trucks_[type].cost * count;
      const Money bound = so_far + *to_come;
      if (cover_.objective_ != Objective::freight || !ceiling_ || bound <= *ceiling_) {
        branch(depth + 1, so_far, spare - std::max<std::int64_t>(0, count - useful));
      } else if (previous && bound > *previous + Money{1 + previous->ticks / 1'000'000'000}) {
        break;  // The bound is convex in the count, and has turned up by more than rounding.
      }
      previous = bound;
    }
    set_count(type, 0);
  }

  const Cover& cover_;
  const std::vector<Measure>& measures_;
  std::vector<std::size_t> order_;
  std::size_t count_;
  std::int64_t spare_;
  std::optional<Money> ceiling_;
  Mix mix_;
  std::vector<std::vector<Outlook>> outlook_;
  std::int64_t allowance_;
  std::vector<Int128> unmet_;
  std::optional<Money> root_bound_;
  std::set<PricedMix> found_;
};

Cover::Cover(std::span<const TruckType> trucks, Measures measures, Objective objective)
    : trucks_(trucks.begin(), trucks.end()),
      measures_(std::move(measures)),
      objective_(objective),
      dearest_first_(dearest_space_first(trucks)) {}

bool Cover::is_met_by(const Mix& mix) const {
  return std::ranges::all_of(measures_.all, [&](const Measure& measure) {
    return capacity_of(measure, mix) >= measure.demand;
  });
}

PricedMix Cover::priced(Mix mix) const {
  // Unused space is charged least when the dearest space is filled first.
  std::vector<Volume> cargo(trucks_.size());
  Volume rest = measures_.volume.demand;
  for (const std::size_t type : dearest_first_) {
    cargo[type] = std::min(rest, measures_.volume.capacity[type] * mix[type]);
    rest -= cargo[type];
  }
  const Money price = price_of(objective_, trucks_, mix, cargo);
  const Volume holds = hold_volume_of(trucks_, mix);
  return {price, holds, std::move(mix)};
}

std::optional<Money> Cover::least_price() const {
  const Enumeration search(*this, 1, 0, std::nullopt);
  const std::optional<Money> root = search.root_bound();
  if (!root) return std::nullopt;
  if (search.is_complete()) return search.found().begin()->price;
  if (objective_ != Objective::freight) return Money{};
  Int128 step = 0;
  for (const TruckType& truck : trucks_) step = common_divisor(step, truck.cost.ticks);
  return Money{step == 0 ? 0 : divide_up(root->ticks, step) * step};
}

Argument Cover::argument_for(Money price) const {
  const Argument subtlest = std::max(
      Argument::conflicts, std::ranges::max(measures_.all, {}, &Measure::argument).argument);
  for (const Argument last :
       {Argument::volume, Argument::weight, Argument::truck_types, Argument::dates,
        Argument::groups, Argument::box_sizes, Argument::conflicts, Argument::borne_weight,
        Argument::axles, Argument::stops, Argument::steps}) {
    if (last == subtlest) break;
    Measures plainer = measures_;
    std::erase_if(plainer.all, [&](const Measure& measure) { return measure.argument > last; });
    if (last < Argument::box_sizes) plainer.volume = plainer.all.front();
    const std::optional<Money> least = Cover(trucks_, plainer, objective_).least_price();
    if (!least || *least >= price) return last;
  }
  return subtlest;
}

std::vector<PricedMix> Cover::cheapest(std::size_t count, Money ceiling) const {
  constexpr std::int64_t kSpare = 2;
  const Enumeration search(*this, count, kSpare, ceiling);
  return {search.found().begin(), search.found().end()};
}

Mix whole_stock(std::span<const TruckType> trucks) {
  Mix mix;
  for (const TruckType& truck : trucks) mix.push_back(stock_of(truck));
  return mix;
}

Int128 capacity_of(const Measure& measure, const Mix& mix) {
  Int128 capacity = 0;
  for (std::size_t type = 0; type < mix.size(); ++type) {
    capacity += measure.capacity[type] * mix[type];
  }
  return capacity;
}

}  // namespace estiva::bounds
