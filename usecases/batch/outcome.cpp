#include "usecases/batch/outcome.hpp"

#include <algorithm>

namespace estiva::batch {

Usage& Usage::operator+=(const Usage& other) {
  trucks += other.trucks;
  freight += other.freight;
  holds += other.holds;
  cargo += other.cargo;
  return *this;
}

Usage usage_of(const Shipment& shipment, const Plan& plan) {
  return {std::ssize(plan.trucks), price_of(Objective::freight, shipment, plan),
          cubic_metres(hold_volume_of(shipment.trucks, mix_of(shipment, plan)), shipment.unit),
          cubic_metres(cargo_volume(shipment, plan), shipment.unit)};
}

Prices& Prices::operator+=(const Prices& other) {
  as_paid += other.as_paid;
  by_fleet += other.by_fleet;
  without_truck += other.without_truck;
  paid_but_unpriced += other.paid_but_unpriced;
  paid += other.paid;
  fleet_would_ask += other.fleet_would_ask;
  shipments_far_apart += other.shipments_far_apart;
  return *this;
}

bool Prices::are_far_apart() const {
  // Better loading saves a few percent, so little more than this would hide it.
  constexpr std::int64_t kMostPercent = 2;
  return std::max(paid - fleet_would_ask, fleet_would_ask - paid) * 100 > paid * kMostPercent;
}

Basis& Basis::operator+=(const Basis& other) {
  boxes += other.boxes;
  stacked_boxes += other.stacked_boxes;
  orders += other.orders;
  split_orders += other.split_orders;
  joining_trucks += other.joining_trucks;
  undated_trucks += other.undated_trucks;
  return *this;
}

Figures& Figures::operator+=(const Figures& other) {
  boxes += other.boxes;
  left += other.left;
  hazards += other.hazards;
  pallets += other.pallets;
  steps += other.steps;
  too_exact += other.too_exact;
  plan += other.plan;
  waiting += other.waiting;
  replayed += other.replayed;
  replay += other.replay;
  replay_late += other.replay_late;
  replay_unsent += other.replay_unsent;
  compared += other.compared;
  dearer += other.dearer;
  today += other.today;
  instead += other.instead;
  replay_instead += other.replay_instead;
  prices += other.prices;
  basis += other.basis;
  return *this;
}

}  // namespace estiva::batch
