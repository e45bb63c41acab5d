#include "heuristics/orders/assignment.hpp"

#include <bit>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>

#include "core/prices.hpp"

namespace estiva::heuristics {
namespace {

/// The figures of one order, or the sums of several.
struct Cargo {
  double bulk = 0;
  Weight weight;
  Conditions conditions;
  std::int64_t rows = 0;
  /// Past 64 stops some share a bit, which only makes a price inexact.
  std::uint64_t stops = 0;
  std::uint64_t types = ~std::uint64_t{0};
  std::uint64_t key = 0;

  [[nodiscard]] Cargo with(const Cargo& other) const {
    return {bulk + other.bulk, weight + other.weight, conditions & other.conditions,
            rows + other.rows, stops | other.stops,   types & other.types,
            key + other.key};
  }
};

struct Hire {
  static constexpr double kNever = std::numeric_limits<double>::infinity();

  double price = kNever;
  std::size_t type = 0;
};

struct Truck {
  Cargo cargo;
  Hire hire{0};

  [[nodiscard]] bool is_used() const { return cargo.rows > 0; }
};

class Assigner {
 public:
  Assigner(const Problem& problem, std::span<const WholeOrder> orders, const FitEstimate& estimate,
           const Assignment& start, const Mix& stock, Random& random)
      : problem_(problem), estimate_(estimate), stock_(stock), random_(random) {
    std::map<int, std::size_t> stops;
    const auto add = [&](std::size_t index, int truck) {
      const WholeOrder& order = orders[index];
      Cargo cargo{order.bulk, order.weight, order.conditions, std::ssize(order.lots),
                  0,          order.types,  order.key};
      for (const int stop : order.stops)
        cargo.stops |= std::uint64_t{1} << stops.try_emplace(stop, stops.size()).first->second % 64;
      cargoes_.push_back(cargo);
      orders_.push_back(index);
      truck_of_.push_back(truck);
    };
    for (std::size_t trip = 0; trip < start.trips.size(); ++trip) {
      for (const std::size_t order : start.trips[trip].orders) add(order, static_cast<int>(trip));
    }
    for (const std::size_t order : start.left) add(order, kLeft);
    double dearest = 0;
    for (const TruckType& truck : problem.trucks) {
      prices_.emplace_back(truck.cost.approximate(), truck.stop_cost.approximate());
      if (truck.cost > Money{}) unit_ = std::min(unit_, truck.cost.approximate());
      dearest = std::max(dearest, dearest_price(truck).approximate() + 64 * prices_.back().second);
      std::vector<double>& by_bit = stop_prices_.emplace_back(truck.cost_to.empty() ? 0 : 64);
      for (const auto& [stop, index] : stops) {
        if (index < by_bit.size())
          by_bit[index] = problem.price_to(prices_.size() - 1, stop).approximate();
      }
    }
    if (std::isinf(unit_)) unit_ = 1;
    const double rate = 10 * (unit_ + dearest) / std::ranges::min(cargoes_, {}, &Cargo::bulk).bulk;
    for (const Cargo& cargo : cargoes_) charges_.push_back(rate * cargo.bulk);
    if (problem.has_priorities) charge_by_priority(orders);
  }

  Assignment run(Budget& budget) && {
    constexpr double kHottest = 0.15;
    constexpr double kColdest = 0.003;
    const std::size_t iterations = cargoes_.size() * std::min<std::size_t>(4 * cargoes_.size(), 60);
    double price = recreate();
    std::vector<int> current = truck_of_;
    Assignment best = assignment();
    double least = price;
    const double cooling = std::pow(kColdest / kHottest, 1 / static_cast<double>(iterations));
    double temperature = kHottest * unit_;
    for (std::size_t i = 0; i < iterations && (i % 256 != 255 || !budget.is_interrupted()); ++i) {
      ruin();
      const double tried = recreate();
      if (tried < least) {
        least = tried;
        best = assignment();
      }
      temperature *= cooling;
      if (tried < price - temperature * std::log(1 - random_.fraction())) {
        price = tried;
        current = truck_of_;
      }
      truck_of_ = current;
    }
    budget.count_work(static_cast<std::int64_t>(1 + iterations * (8 + cargoes_.size()) / 24));
    return best;
  }

 private:
  static constexpr int kLeft = -1;

  /// Each priority counts many times the next, as far as floating point allows.
  void charge_by_priority(std::span<const WholeOrder> orders) {
    constexpr double kMostRatio = 1e7;
    std::map<std::int64_t, double, std::greater<>> factors;
    for (const std::size_t order : orders_) {
      for (const auto& [priority, volume] : orders[order].ranked.parts()) factors[priority] = 0;
    }
    const double step = std::pow(kMostRatio, 1 / static_cast<double>(factors.size()));
    double factor = 1;
    for (auto& [priority, its] : factors) its = std::exchange(factor, factor * step);
    for (std::size_t i = 0; i < orders_.size(); ++i) {
      const RankedVolume& ranked = orders[orders_[i]].ranked;
      double worth = 0;
      for (const auto& [priority, volume] : ranked.parts())
        worth += factors[priority] * static_cast<double>(volume);
      charges_[i] *= worth / static_cast<double>(ranked.total());
    }
  }

  [[nodiscard]] double price_of_trip(std::size_t type, std::uint64_t stops) const {
    double price = prices_[type].first;
    for (; stops != 0 && !stop_prices_[type].empty(); stops &= stops - 1)
      price =
          std::max(price, stop_prices_[type][static_cast<std::size_t>(std::countr_zero(stops))]);
    return price;
  }

  /// What the cargo would pay as a part of a full truck of a later day.
  [[nodiscard]] double part_load_price(const Cargo& cargo) const {
    // A truck that is fuller than this gains nothing by waiting.
    constexpr double kFull = 0.97;
    // Some further orders are for the same stops.
    constexpr double kShareOfStops = 0.7;
    double least = Hire::kNever;
    for (std::size_t type = estimate_.later.first_type; type < problem_.holds.size(); ++type) {
      if ((cargo.types >> type & 1U) == 0) continue;
      const Hold& hold = problem_.holds[type];
      const double share =
          std::max(cargo.bulk / (estimate_.fill * hold.volume),
                   cargo.weight.approximate() / std::max(hold.payload.approximate(), 1e-9));
      least =
          std::min(least, price_of_trip(type, cargo.stops) * share / kFull +
                              kShareOfStops * prices_[type].second * std::popcount(cargo.stops));
    }
    return least;
  }

  /// The chance that no further order comes in time to share a later truck. Orders come on working
  /// days.
  [[nodiscard]] double chance_of_going_alone(const Cargo& cargo) const {
    constexpr auto kByWorkingDays = std::to_array<double>({1, 0.5, 0.2, 0.08, 0.05});
    std::size_t days = 0;
    for (Day day = estimate_.later.today + 1;
         day <= cargo.conditions.window.due && days + 1 < kByWorkingDays.size(); ++day)
      days += is_weekend(day) ? 0U : 1U;
    return kByWorkingDays.at(days);
  }

  /// The cheapest spare type that should take the cargo. A small charge for the risk that it will
  /// not, and a smaller one for each stop, decide between equal freights.
  [[nodiscard]] Hire hire_for(const Cargo& cargo) const {
    constexpr double kRisk = 0.01;
    constexpr double kRiskyFills = 0.08;
    constexpr double kStop = 0.0005;
    // No search has filled a hold further than this beyond the estimate.
    constexpr double kLeeway = 0.15;
    Hire best;
    if (!cargo.conditions.can_be_met() || cargo.rows > problem_.rules.max_steps.value_or(INT64_MAX))
      return best;
    const int stops = std::popcount(cargo.stops);
    const bool may_wait = estimate_.later.first_type < kMostTypesForOrders &&
                          cargo.types >> estimate_.later.first_type != 0;
    const double alone = may_wait ? chance_of_going_alone(cargo) : 1;
    const double shared = alone < 1 ? (1 - alone) * part_load_price(cargo) : 0;
    for (std::uint64_t types = cargo.types; types != 0; types &= types - 1) {
      const auto type = static_cast<std::size_t>(std::countr_zero(types));
      const Hold& hold = problem_.holds[type];
      double price = price_of_trip(type, cargo.stops) + prices_[type].second * (stops - 1) +
                     kStop * unit_ * stops;
      const bool is_later = type >= estimate_.later.first_type;
      if (is_later) price = alone * price + shared + kStop * unit_;
      const double excess = cargo.bulk / (hold.volume - hold.taken_volume) - estimate_.fill;
      if (price >= best.price || excess > kLeeway || spare_[type] <= 0 ||
          cargo.weight > hold.payload || stops > hold.max_stops.value_or(stops))
        continue;
      const auto known = estimate_.tried.find(key_of(type, cargo.key));
      const bool is_known = known != estimate_.tried.end();
      if (is_known ? !known->second : excess > 0) continue;
      const double risk = is_known || is_later ? 0 : std::max(0.0, 1 + excess / kRiskyFills);
      price += kRisk * unit_ * risk * risk;
      if (price < best.price) best = {price, type};
    }
    return best;
  }

  void ruin() {
    constexpr std::size_t kMostRemoved = 6;
    if (random_.chance(0.4)) std::ranges::replace(truck_of_, int{random_.pick(truck_of_)}, kLeft);
    for (std::size_t i = 1 + random_.below(kMostRemoved); i > 0; --i)
      truck_of_[random_.below(truck_of_.size())] = kLeft;
  }

  /// Sums the trucks up again. One that no type takes any more gives up its orders.
  void hire_trucks() {
    const int count = std::ranges::max(truck_of_) + 1;
    trucks_.assign(static_cast<std::size_t>(count), {});
    for (std::size_t i = 0; i < cargoes_.size(); ++i) {
      if (truck_of_[i] == kLeft) continue;
      Cargo& cargo = trucks_[static_cast<std::size_t>(truck_of_[i])].cargo;
      cargo = cargo.with(cargoes_[i]);
    }
    spare_ = stock_;
    const std::size_t first = random_.below(trucks_.size());
    for (std::size_t i = 0; i < trucks_.size(); ++i) {
      const std::size_t index = (first + i) % trucks_.size();
      Truck& truck = trucks_[index];
      if (!truck.is_used()) continue;
      truck.hire = hire_for(truck.cargo);
      if (truck.hire.price < Hire::kNever) {
        --spare_[truck.hire.type];
      } else {
        truck = {};
        std::ranges::replace(truck_of_, static_cast<int>(index), kLeft);
      }
    }
  }

  /// Puts the order where it adds the least. It now and then overlooks a truck, or takes a new one
  /// for cheaper than it is, since later orders may fill that.
  void insert(std::size_t order) {
    constexpr double kBlink = 0.08;
    auto chosen = std::ranges::find(trucks_, false, &Truck::is_used);
    if (chosen == trucks_.end()) chosen = trucks_.insert(chosen, Truck{});
    Hire best = hire_for(cargoes_[order]);
    double least = best.price * std::min(1.0, 0.1 + 2 * random_.fraction());
    for (auto truck = trucks_.begin(); truck != trucks_.end(); ++truck) {
      if (!truck->is_used()) continue;
      ++spare_[truck->hire.type];
      const Hire hire = hire_for(truck->cargo.with(cargoes_[order]));
      --spare_[truck->hire.type];
      if (hire.price - truck->hire.price >= least ||
          (least < Hire::kNever && random_.chance(kBlink)))
        continue;
      least = hire.price - truck->hire.price;
      best = hire;
      chosen = truck;
    }
    if (best.price == Hire::kNever) return;
    spare_[chosen->hire.type] += chosen->is_used() ? 1 : 0;
    --spare_[best.type];
    *chosen = {chosen->cargo.with(cargoes_[order]), best};
    truck_of_[order] = static_cast<int>(chosen - trucks_.begin());
  }

  /// Returns the price of it all.
  double recreate() {
    hire_trucks();
    waiting_.clear();
    for (std::size_t i = 0; i < truck_of_.size(); ++i) {
      if (truck_of_[i] == kLeft) waiting_.push_back(i);
    }
    if (random_.chance(0.5)) {
      random_.shuffle(waiting_);
    } else {
      std::ranges::sort(waiting_, std::greater{},
                        [&](std::size_t it) { return std::pair(charges_[it], it); });
    }
    double price = 0;
    for (const std::size_t order : waiting_) {
      insert(order);
      if (truck_of_[order] == kLeft) price += charges_[order];
    }
    for (const Truck& truck : trucks_) price += truck.hire.price;
    return price;
  }

  [[nodiscard]] Assignment assignment() const {
    Assignment result;
    for (const Truck& truck : trucks_)
      result.trips.push_back({truck.hire.type, {}, truck.hire.price});
    for (std::size_t i = 0; i < orders_.size(); ++i) {
      (truck_of_[i] == kLeft ? result.left
                             : result.trips[static_cast<std::size_t>(truck_of_[i])].orders)
          .push_back(orders_[i]);
    }
    std::erase_if(result.trips, [](const Trip& it) { return it.orders.empty(); });
    return result;
  }

  const Problem& problem_;
  const FitEstimate& estimate_;
  const Mix& stock_;
  Random& random_;
  /// By type: of a trip, and of a further stop.
  std::vector<std::pair<double, double>> prices_;
  /// By type, if it has prices by stop: that of the stop that each bit stands for.
  std::vector<std::vector<double>> stop_prices_;
  /// The cheapest trip.
  double unit_ = Hire::kNever;
  /// These four are by order of the start. An order is charged for if it is left.
  std::vector<double> charges_;
  std::vector<std::size_t> orders_;
  std::vector<Cargo> cargoes_;
  std::vector<int> truck_of_;
  std::vector<Truck> trucks_;
  Mix spare_;
  std::vector<std::size_t> waiting_;
};

}  // namespace

Assignment reassigned(const Problem& problem, std::span<const WholeOrder> orders,
                      const FitEstimate& estimate, const Assignment& start, const Mix& stock,
                      Random& random, Budget& budget) {
  if (start.trips.empty() && start.left.empty()) return {};
  return Assigner(problem, orders, estimate, start, stock, random).run(budget);
}

}  // namespace estiva::heuristics
