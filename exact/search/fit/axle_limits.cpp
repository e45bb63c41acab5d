#include "exact/search/fit/axle_limits.hpp"

#include <algorithm>
#include <cmath>

#include "core/truck_figures.hpp"

namespace estiva::proof {
namespace {

/// By box: how far towards the door the literals let it slide. All can do so at once.
std::vector<Length> free_travel(const PlacementModel& model, const TruckLoad& load) {
  std::vector<Length> travel;
  travel.reserve(load.boxes.size());
  for (std::size_t i = 0; i < load.boxes.size(); ++i)
    travel.push_back(model.graph(kX).most_between(model.bodies()[i].low[kX], {}) -
                     load.boxes[i].place.low[kX]);
  return travel;
}

TruckLoad slid(TruckLoad load, const std::vector<Length>& travel, double share) {
  for (std::size_t i = 0; i < travel.size(); ++i) {
    const auto by = static_cast<Length>(std::floor(static_cast<double>(travel[i]) * share));
    load.boxes[i].place.low[kX] += by;
    load.boxes[i].place.high[kX] += by;
  }
  return load;
}

/// Each axle's load is linear in the share of the travel. This is the middle of those that will do.
std::optional<double> balancing_share(const Shipment& shipment, const Axles& axles,
                                      const TruckLoad& load, const std::vector<Length>& travel) {
  const std::vector<Leg> near = legs_of(shipment, load);
  const std::vector<Leg> far = legs_of(shipment, slid(load, travel, 1));
  double least = 0;
  double most = 1;
  for (std::size_t leg = 0; leg < near.size(); ++leg) {
    const double moved = far[leg].rear - near[leg].rear;
    if (moved <= 0) continue;
    least = std::max(least, (near[leg].front - axles.front.most.approximate()) / moved);
    most = std::min(most, (axles.rear.most.approximate() - near[leg].rear) / moved);
  }
  if (least > most + kWeightSlack) return std::nullopt;
  return std::clamp((least + most) / 2, 0.0, 1.0);
}

bool is_surely_over(double kilograms, const Axle& axle) {
  return kilograms > (axle.most.approximate() * (1 + 2 * kWeightSlack)) + kWeightSlack;
}

}  // namespace

std::optional<Literals> causes_of_overload(const Shipment& shipment, const PlacementModel& model,
                                           const TruckLoad& load) {
  const std::optional<Axles>& axles = shipment.trucks[load.type].axles;
  if (!axles) return std::nullopt;
  const TruckLoad far = slid(load, free_travel(model, load), 1);
  const bool is_rear_over = std::ranges::any_of(legs_of(shipment, load), [&](const Leg& leg) {
    return is_surely_over(leg.rear, axles->rear);
  });
  const bool is_front_over = std::ranges::any_of(legs_of(shipment, far), [&](const Leg& leg) {
    return is_surely_over(leg.front, axles->front);
  });
  if (!is_rear_over && !is_front_over) return std::nullopt;
  Literals causes;
  const auto explain = [&](Term term, Length limit) {
    model.graph(kX).explain_entailed(is_rear_over ? DifferenceGraph::at_most({0, limit}, term)
                                                  : DifferenceGraph::at_most(term, {0, limit}),
                                     causes);
  };
  for (std::size_t i = 0; i < load.boxes.size(); ++i) {
    const PlacementModel::Body& body = model.bodies()[i];
    if (body.box->weight == Weight{}) continue;
    const Cuboid& place = (is_rear_over ? load : far).boxes[i].place;
    explain(body.low[kX], place.low[kX]);
    explain(body.high[kX], place.high[kX]);
  }
  return causes;
}

std::vector<TruckLoad> balanced_loads(const Shipment& shipment, const PlacementModel& model,
                                      const TruckLoad& load) {
  const std::optional<Axles>& axles = shipment.trucks[load.type].axles;
  if (!axles) return {};
  const std::vector<Length> each = free_travel(model, load);
  std::vector<TruckLoad> loads;
  for (const std::vector<Length>& travel :
       {std::vector(each.size(), std::ranges::min(each)), each}) {
    if (const std::optional<double> share = balancing_share(shipment, *axles, load, travel))
      loads.push_back(slid(load, travel, *share));
  }
  return loads;
}

}  // namespace estiva::proof
