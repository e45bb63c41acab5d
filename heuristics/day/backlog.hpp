// Which orders leave today, and which wait. It goes by their figures alone: no box is placed here.
#pragma once

#include "heuristics/orders/assignment.hpp"
#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// The orders that are open on the day of `Settings::date`.
class Backlog {
 public:
  /// Boxes of one order. They leave on one day.
  struct Order {
    /// The kind of each lot is a row of the shipment.
    WholeOrder figures;
    /// It is due, or in a truck of an earlier plan.
    bool must_go = false;
  };

  /// A way of sharing the orders between today and later days.
  struct Choice {
    /// By order.
    std::vector<bool> goes;
    std::vector<Trip> today;
    /// Of today's trucks.
    double freight = 0;
    /// What the orders that wait are expected to cost.
    double later_price = 0;
  };

  /// The shipment must have no due date before the day. Both must outlive this.
  Backlog(const Shipment& shipment, const Settings& settings);

  /// All the boxes that could travel, but for those that only fill free room.
  [[nodiscard]] const std::vector<Order>& orders() const { return orders_; }
  [[nodiscard]] bool is_ready(const Order& order) const {
    return order.figures.conditions.window.ready <= today_;
  }

  /// The cheapest, if today's trucks can be loaded to that share of their holds.
  Choice choose(double fill);
  /// The trucks that the other orders are likely to take, the earliest first.
  std::vector<LikelyTruck> likely_trucks(const std::vector<bool>& goes);

  /// Notes that the choice's trucks could not be loaded.
  void rule_out(const Choice& choice);
  /// Notes that this cargo fills trucks only to that share of what the choice hoped for.
  void expect_less(const Choice& choice, double share);

 private:
  void list_fleet();
  void list_orders();
  void add_to_order(std::size_t order, std::size_t row, std::int64_t count, double bulk);
  [[nodiscard]] double bulk_of(const Box& box) const;
  [[nodiscard]] double fill_of(const Trip& trip) const;
  [[nodiscard]] bool is_later(const Trip& trip) const { return trip.type >= types_.size(); }
  [[nodiscard]] Window window_of(const Trip& trip) const;
  [[nodiscard]] Money freight_of(const Trip& trip) const;
  /// `may_wait` and `may_go` are by order. An order that may do neither is passed over.
  std::vector<Trip> assign(double fill, const std::vector<bool>& may_go,
                           const std::vector<bool>& may_wait);
  std::vector<Trip> best_trips(const std::vector<WholeOrder>& orders, const Assignment& start,
                               const Mix& stock);
  bool bring_forward(std::vector<Trip> trips, std::vector<bool>& may_wait) const;

  const Shipment& shipment_;
  const Settings& settings_;
  Day today_;
  /// The shipment's types that are considered. `fleet_` has each twice: for today, then for later.
  std::vector<std::size_t> types_;
  Problem fleet_;
  Length tallest_hold_ = 0;
  std::vector<Order> orders_;
  FitEstimate estimate_;
  /// How much fuller than their volume says the orders have turned out to make a truck.
  double awkwardness_ = 1;
  Random random_;
};

}  // namespace estiva::heuristics
