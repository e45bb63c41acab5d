#include "app/batch/today.hpp"

#include <algorithm>

#include <set>
#include "core/bounds/bounds.hpp"
#include "core/checker.hpp"
#include "core/hazard_details.hpp"

namespace estiva::batch {
namespace {

using heuristics::Clock;

std::optional<TruckLoad> load_trip(const Shipment& shipment, const io::Trip& trip,
                                   const heuristics::Settings& settings) {
  Shipment alone{
      .unit = shipment.unit, .rules = shipment.rules, .trucks = {shipment.trucks[trip.type]}};
  alone.trucks.front().available = 1;
  for (const auto& [row, quantity] : trip.boxes) {
    Box& box = alone.boxes.emplace_back(shipment.boxes[row]);
    box.quantity = quantity;
    box.is_optional = false;
  }
  Plan plan = heuristics::plan_shipment(alone, settings).plan;
  if (!plan.left.empty()) return std::nullopt;
  TruckLoad load = std::move(plan.trucks.front());
  load.type = trip.type;
  for (Placement& placement : load.boxes) placement.box = trip.boxes[placement.box].first;
  return load;
}

}  // namespace

Money freight_today(const Job& job) {
  Money freight;
  for (const io::Trip& trip : job.order.trips) {
    std::set<std::int64_t> stops;
    for (const auto& [row, quantity] : trip.boxes) stops.insert(job.shipment().boxes[row].stop);
    freight += trip_freight(job.shipment().trucks[trip.type], std::ssize(stops));
  }
  return freight;
}

Volume holds_today(const Job& job) {
  Volume holds = 0;
  for (const io::Trip& trip : job.order.trips)
    holds += volume_of(job.shipment().trucks[trip.type].hold);
  return holds;
}

bool is_dearer_than_today(const Job& job, const Plan& plan) {
  return !job.order.trips.empty() &&
         (!plan.left.empty() ||
          price_of(Objective::freight, job.shipment(), plan) > freight_today(job));
}

std::optional<Plan> load_as_today(const Job& job, heuristics::Settings settings) {
  // A trip that is known to have gone is worth a little search, however short the limits are.
  constexpr Clock::duration kLeastTime = std::chrono::milliseconds(10);
  constexpr Clock::duration kLeastTimeABox = std::chrono::microseconds(500);
  constexpr std::int64_t kLeastIterations = 20'000;
  const Shipment& shipment = job.shipment();
  const Clock::time_point deadline = settings.deadline;
  if (settings.iterations) settings.iterations = std::max(*settings.iterations, kLeastIterations);
  settings.algorithm = heuristics::Algorithm::automatic;
  // The time left by a trip that loads at once is for the next, not for tie-breaks.
  settings.parameters.tie_break_iterations = 0;
  Plan plan;
  for (const io::Trip& trip : job.order.trips) {
    std::int64_t boxes = 0;
    for (const auto& [row, quantity] : trip.boxes) boxes += quantity;
    settings.deadline = std::max(deadline, Clock::now() + kLeastTime + kLeastTimeABox * boxes);
    std::optional<TruckLoad> load = load_trip(shipment, trip, settings);
    if (!load) return std::nullopt;
    plan.trucks.push_back(std::move(*load));
  }
  // Today's trips may split a group, or use more trucks than the fleet has.
  if (!check_plan(shipment, plan).empty()) return std::nullopt;
  plan.summary = Bounds(shipment, shipment.trucks, settings.objective).summary_of(shipment, plan);
  return plan;
}

void offer(Job& job, Plan plan) {
  const auto rating = [&](const Plan& it) {
    const Summary summary = it.summary.value_or(Summary{});
    return std::tuple(-required_volume(job.shipment(), it), is_dearer_than_today(job, it),
                      summary.price, !summary.optimal, -cargo_volume(it), count_hazards(it));
  };
  if (!job.plan || rating(plan) < rating(*job.plan)) job.plan = std::move(plan);
}

}  // namespace estiva::batch
