#include "heuristics/day/backlog.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "core/admission.hpp"
#include "core/limits.hpp"
#include "core/pallets.hpp"
#include "core/prices.hpp"

namespace estiva::heuristics {
namespace {

/// The share of its hold that a later truck is expected to reach.
constexpr double kLaterFill = 0.9;
/// Boxes in no group come in parts of up to these shares of the largest hold: the first if they
/// have an order's number, and so are better kept together.
constexpr double kLargestOrder = 0.8;
constexpr double kLargestPart = 0.2;

double room_in(const TruckType& truck) {
  Volume room = estiva::volume_of(truck.hold);
  for (const Cuboid& obstacle : truck.obstacles) room -= estiva::volume_of(obstacle.size());
  return std::max(1.0, static_cast<double>(room));
}

std::int64_t later_stock_of(const TruckType& truck) {
  return stock_of(truck) + std::min(truck.taken_today, limits::kBoxes);
}

/// A bit for each of those types that can carry the box.
std::uint64_t types_for(const Box& box, const Shipment& shipment, const Admission& admission,
                        std::span<const std::size_t> types) {
  Box least = box.pallet.empty()
                  ? box
                  : least_pallet_with(shipment.pallets[pallet_type_of(shipment, box)], box);
  least.trucks = admission.trucks_of(box);
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < types.size(); ++i)
    bits |= can_carry(shipment.trucks[types[i]], least, shipment.rules) ? std::uint64_t{1} << i : 0;
  return bits;
}

/// By row: how many of its boxes the kept plan or the start has placed.
std::vector<std::int64_t> placed_earlier(const Shipment& shipment, const Settings& settings) {
  std::vector<std::int64_t> placed(shipment.boxes.size());
  const auto count = [&](std::span<const TruckLoad> trucks, std::span<const BuiltPallet> pallets) {
    std::vector<std::int64_t> own(placed.size());
    for (const TruckLoad& truck : trucks) {
      for (const auto& [row, place] : truck.boxes) {
        if (row < own.size()) ++own[row];
      }
    }
    for (const BuiltPallet& pallet : pallets) {
      for (const Placement& box : pallet.load.boxes) ++own[box.box];
    }
    std::ranges::transform(placed, own, placed.begin(), std::ranges::max);
  };
  count(settings.kept, settings.kept_pallets);
  if (settings.start) count(settings.start->plan.trucks, settings.start->plan.pallets);
  return placed;
}

}  // namespace

Backlog::Backlog(const Shipment& shipment, const Settings& settings)
    : shipment_(shipment),
      settings_(settings),
      today_(settings.date.value_or(0)),
      random_(settings.seed) {
  list_fleet();
  list_orders();
}

void Backlog::list_fleet() {
  const std::vector<TruckType> trucks = at_least_prices(shipment_, shipment_.trucks);
  types_.resize(trucks.size());
  std::iota(types_.begin(), types_.end(), 0);
  std::ranges::stable_sort(types_, {}, [&](std::size_t it) {
    return std::pair(later_stock_of(trucks[it]) == 0,
                     trucks[it].cost.approximate() / room_in(trucks[it]));
  });
  types_.resize(std::min(types_.size(), kMostTypesForOrders / 2));
  for (std::size_t i = 0; i < 2 * types_.size(); ++i) {
    const TruckType& truck = fleet_.trucks.emplace_back(trucks[types_[i % types_.size()]]);
    fleet_.holds.push_back({.payload = most_weight(truck).value_or(Hold::kNoPayload),
                            .volume = room_in(truck),
                            .type = i,
                            .max_stops = truck.max_stops});
    tallest_hold_ = std::max(tallest_hold_, truck.hold[kZ]);
  }
  std::set<std::int64_t> stops;
  for (const Box& box : shipment_.boxes) stops.insert(box.stop);
  fleet_.stops.assign(stops.begin(), stops.end());
  fleet_.rules = shipment_.rules;
  fleet_.has_priorities = true;
  estimate_.later = {today_, types_.size()};
}

/// The room that a box takes, with that above it which no other can use.
double Backlog::bulk_of(const Box& box) const {
  const auto room = static_cast<double>(room_taken_by(box, shipment_.rules));
  const auto hold = static_cast<double>(tallest_hold_);
  if (box.pallet.empty()) {
    const std::int64_t layers = box.stackable ? box.max_layers.value_or(INT32_MAX) : 2;
    const double pile = static_cast<double>(layers) * static_cast<double>(box.sides[kZ]);
    return room * std::clamp(hold / pile, 1.0, 2.0);
  }
  constexpr double kPalletFill = 0.85;
  const PalletType& type = shipment_.pallets[pallet_type_of(shipment_, box)];
  const double height = std::min(hold, static_cast<double>(type.sides[kZ]));
  const double goods = std::max(height - static_cast<double>(type.deck), height / 2);
  return room / kPalletFill * (type.stackable ? height : hold) / goods;
}

void Backlog::add_to_order(std::size_t order, std::size_t row, std::int64_t count, double bulk) {
  const Box& box = shipment_.boxes[row];
  WholeOrder& figures = orders_[order].figures;
  figures.lots.push_back({static_cast<int>(row), static_cast<int>(count)});
  figures.volume += static_cast<double>(count) * bulk;
  figures.weight += box.weight * count;
  const auto stop =
      static_cast<int>(std::ranges::lower_bound(fleet_.stops, box.stop) - fleet_.stops.begin());
  if (std::ranges::count(figures.stops, stop) == 0) figures.stops.push_back(stop);
}

void Backlog::list_orders() {
  // A type of which none is free today may be free later.
  Shipment ahead = shipment_;
  for (TruckType& truck : ahead.trucks) truck.available.reset();
  const Admission admission(ahead);
  const double largest = std::ranges::max(fleet_.holds, {}, &Hold::volume).volume;
  std::vector<std::int64_t> placed = placed_earlier(shipment_, settings_);
  using Name = std::tuple<std::string_view, std::string_view, std::string_view, std::int64_t,
                          Conditions, std::uint64_t, bool>;
  std::map<Name, std::size_t> open;
  for (std::size_t row = 0; row < ahead.boxes.size(); ++row) {
    const Box& box = ahead.boxes[row];
    if (!admission.can_travel(box) || admission.is_filler(box)) continue;
    const std::uint64_t types = types_for(box, ahead, admission, types_);
    const Conditions conditions = admission.conditions_of(box);
    const double bulk = bulk_of(box);
    const double most = (box.order.empty() ? kLargestPart : kLargestOrder) * largest;
    const bool is_grouped = !box.group.empty();
    for (std::int64_t rest = box.quantity; rest > 0;) {
      const std::int64_t count =
          is_grouped
              ? rest
              : static_cast<std::int64_t>(std::clamp(most / bulk, 1.0, static_cast<double>(rest)));
      const bool is_placed = placed[row] > 0;
      const Name name =
          is_grouped ? Name{box.group, {}, {}, 0, {}, 0, false}
                     : Name{{}, box.order, box.client, box.stop, conditions, types, is_placed};
      std::size_t& index = open.try_emplace(name, orders_.size()).first->second;
      if (!is_grouped && index < orders_.size() &&
          orders_[index].figures.volume + static_cast<double>(count) * bulk > most)
        index = orders_.size();
      if (index == orders_.size())
        orders_.push_back(
            {{.conditions = conditions, .types = types, .key = scrambled(index + 1)}});
      add_to_order(index, row, count, bulk);
      Order& order = orders_[index];
      order.figures.types &= types;
      order.must_go |= is_ready(order) && (is_placed || conditions.window.due <= today_);
      placed[row] -= count;
      rest -= count;
    }
  }
}

double Backlog::fill_of(const Trip& trip) const {
  double volume = 0;
  for (const std::size_t order : trip.orders) volume += orders_[order].figures.volume;
  return volume * awkwardness_ / room_in(fleet_.trucks[trip.type]);
}

Window Backlog::window_of(const Trip& trip) const {
  Window window;
  for (const std::size_t order : trip.orders)
    window = window & orders_[order].figures.conditions.window;
  return window;
}

Money Backlog::freight_of(const Trip& trip) const {
  std::set<std::int64_t> stops;
  for (const std::size_t order : trip.orders) {
    for (const int stop : orders_[order].figures.stops)
      stops.insert(fleet_.stops[static_cast<std::size_t>(stop)]);
  }
  return trip_freight(fleet_.trucks[trip.type], std::vector(stops.begin(), stops.end()));
}

std::vector<Trip> Backlog::assign(double fill, const std::vector<bool>& may_go,
                                  const std::vector<bool>& may_wait) {
  const std::size_t count = types_.size();
  Mix stock(2 * count, std::ssize(orders_));
  std::uint64_t in_stock = 0;
  for (std::size_t i = 0; i < count; ++i) {
    stock[i] = stock_of(fleet_.trucks[i]);
    in_stock |= later_stock_of(fleet_.trucks[i]) > 0 ? std::uint64_t{1} << i : 0;
    fleet_.holds[count + i].volume = fleet_.holds[i].volume * kLaterFill / fill;
  }
  estimate_.fill = fill;
  std::vector<WholeOrder> orders;
  Assignment start;
  for (const Order& order : orders_) {
    const std::size_t i = orders.size();
    WholeOrder& own = orders.emplace_back(order.figures);
    // An order that no truck should take by its figures may still fit, so it counts as a full one.
    std::pair<double, std::size_t> largest;
    for (std::size_t type = 0; type < count; ++type) {
      if ((own.types >> type & 1U) != 0)
        largest = std::max(largest, {fleet_.holds[type].volume, type});
    }
    own.bulk =
        std::max(1.0, std::min(own.volume * awkwardness_, 0.9999 * kLaterFill * largest.first));
    if (own.bulk > fill * largest.first)
      estimate_.tried.try_emplace(key_of(largest.second, own.key), true);
    own.ranked.add(may_wait[i] ? RankedVolume::kLast : 1, static_cast<Volume>(own.bulk));
    const std::uint64_t later = (own.types & in_stock) != 0 ? own.types & in_stock : own.types;
    own.types = (may_go[i] ? own.types : 0) | (may_wait[i] ? later << count : 0);
    if (own.types != 0) start.left.push_back(i);
  }
  return best_trips(orders, start, stock);
}

std::vector<Trip> Backlog::best_trips(const std::vector<WholeOrder>& orders,
                                      const Assignment& start, const Mix& stock) {
  constexpr double kShareOfTime = 0.05;
  constexpr std::size_t kMostOrdersInAll = 100;
  Budget budget(after_share(kShareOfTime, settings_.deadline), settings_.cancelled);
  // A few orders are soon assigned, so the best of several tries is taken.
  const auto rating = [](const Assignment& it) {
    double price = 0;
    for (const Trip& trip : it.trips) price += trip.price;
    return std::pair(it.left.size(), price);
  };
  Assignment best = reassigned(fleet_, orders, estimate_, start, stock, random_, budget);
  for (std::size_t done = 2 * start.left.size();
       best.left.empty() && done > 0 && done < kMostOrdersInAll; done += start.left.size() + 10) {
    Assignment other = reassigned(fleet_, orders, estimate_, start, stock, random_, budget);
    if (rating(other) < rating(best)) best = std::move(other);
  }
  return std::move(best.trips);
}

/// With a limited fleet, the next days may not have the trucks for all that waits. Then the most
/// urgent orders may wait no longer. Returns whether there are any such.
bool Backlog::bring_forward(std::vector<Trip> trips, std::vector<bool>& may_wait) const {
  std::int64_t free_today = 0;
  std::int64_t a_day = 0;
  for (const TruckType& truck : shipment_.trucks) {
    free_today += stock_of(truck);
    a_day += later_stock_of(truck);
  }
  std::erase_if(
      trips, [&](const Trip& it) { return !is_later(it) || window_of(it).due == Window::kNever; });
  std::ranges::stable_sort(trips, {}, [&](const Trip& it) { return window_of(it).due; });
  std::int64_t excess = 0;
  for (std::int64_t i = 0; i < std::ssize(trips); ++i)
    excess = std::max(excess,
                      i + 1 - a_day * (window_of(trips[static_cast<std::size_t>(i)]).due - today_));
  std::erase_if(trips, [&](const Trip& it) { return window_of(it).ready > today_; });
  trips.resize(static_cast<std::size_t>(std::min({excess, free_today, std::ssize(trips)})));
  for (const Trip& trip : trips) {
    for (const std::size_t order : trip.orders) may_wait[order] = false;
  }
  return !trips.empty();
}

Backlog::Choice Backlog::choose(double fill) {
  Choice choice;
  std::vector<bool> may_go;
  std::vector<bool> may_wait;
  for (const Order& order : orders_) {
    choice.goes.push_back(order.must_go);
    may_go.push_back(is_ready(order));
    may_wait.push_back(!order.must_go);
  }
  std::vector<Trip> trips = assign(fill, may_go, may_wait);
  if (bring_forward(trips, may_wait)) trips = assign(fill, may_go, may_wait);
  for (Trip& trip : trips) {
    if (is_later(trip)) {
      choice.later_price += trip.price;
      continue;
    }
    choice.freight += freight_of(trip).approximate();
    for (const std::size_t order : trip.orders) choice.goes[order] = true;
    choice.today.push_back(std::move(trip));
  }
  return choice;
}

std::vector<LikelyTruck> Backlog::likely_trucks(const std::vector<bool>& goes) {
  std::vector<bool> waits = goes;
  waits.flip();
  std::vector<LikelyTruck> trucks;
  for (const Trip& trip : assign(kLaterFill, std::vector<bool>(goes.size()), waits)) {
    const Window window = window_of(trip);
    const Money freight = freight_of(trip);
    const bool is_full = trip.price >= freight.approximate();
    LikelyTruck& truck = trucks.emplace_back(
        LikelyTruck{is_full ? std::max(window.ready, today_ + 1) : window.due,
                    types_[trip.type - types_.size()], freight,
                    std::min(freight, Money{static_cast<Int128>(trip.price * Money::kOne)})});
    std::set<std::size_t> rows;
    for (const std::size_t order : trip.orders) {
      for (const auto& [row, count] : orders_[order].figures.lots) {
        rows.insert(static_cast<std::size_t>(row));
        truck.fill += count * static_cast<double>(estiva::volume_of(
                                  shipment_.boxes[static_cast<std::size_t>(row)].sides));
      }
    }
    truck.fill /= static_cast<double>(estiva::volume_of(whole_hold(shipment_.trucks[truck.type])));
    truck.rows.assign(rows.begin(), rows.end());
  }
  std::ranges::sort(trucks, {}, [](const LikelyTruck& it) { return std::tie(it.day, it.rows); });
  return trucks;
}

void Backlog::rule_out(const Choice& choice) {
  if (choice.today.empty()) return;
  // The fullest is the likeliest cause.
  const Trip& trip =
      *std::ranges::max_element(choice.today, {}, [&](const Trip& it) { return fill_of(it); });
  std::uint64_t key = 0;
  for (const std::size_t order : trip.orders) key += orders_[order].figures.key;
  estimate_.tried[key_of(trip.type, key)] = false;
}

void Backlog::expect_less(const Choice& choice, double share) {
  double fullest = estimate_.fill / 2;
  for (const Trip& trip : choice.today) fullest = std::max(fullest, fill_of(trip));
  awkwardness_ *= estimate_.fill / (std::min(fullest, estimate_.fill) * share);
}

}  // namespace estiva::heuristics
