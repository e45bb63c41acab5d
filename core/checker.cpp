#include "core/checker.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "core/borne_weight.hpp"
#include "core/load_index.hpp"
#include "core/text.hpp"
#include "core/truck_figures.hpp"

namespace estiva {
namespace {

std::string size_text(const Size& size) {
  return fmt::format("{} x {} x {}", length_text(size[kX]), length_text(size[kY]),
                     length_text(size[kZ]));
}

bool exceeds(double kilograms, Weight limit) {
  return kilograms > limit.approximate() * (1 + kWeightSlack);
}

class TruckCheck {
 public:
  TruckCheck(const Shipment& shipment, const TruckLoad& load, std::size_t number,
             std::vector<Fault>& faults)
      : shipment_(shipment),
        truck_(shipment.trucks[load.type]),
        load_(load),
        number_(number),
        index_(load.boxes),
        faults_(faults) {}

  void run() {
    if (load_.boxes.empty()) report(Rule::empty_truck, "it carries nothing");
    check_payload();
    check_axles();
    check_dates();
    const std::map<std::int64_t, Cuboid> later = hulls_of_later_stops();
    for (std::size_t i = 0; i < load_.boxes.size() && faults_.size() < kMostFaults; ++i) {
      check_alone(i);
      check_neighbours(i);
      if (!shipment_.rules.lifo) continue;
      if (i > 0 && box(i).stop > box(i - 1).stop) {
        report(Rule::loading_order, fmt::format("{} is loaded after {}, which comes off earlier",
                                                name_with_stop(i), name_with_stop(i - 1)));
      }
      if (const auto hull = later.upper_bound(box(i).stop); hull != later.end()) {
        check_way_out(i, hull->second);
      }
    }
    if (faults_.size() < kMostFaults) check_borne_weights();
  }

 private:
  [[nodiscard]] const Box& box(std::size_t i) const { return shipment_.boxes[load_.boxes[i].box]; }
  [[nodiscard]] const Cuboid& place(std::size_t i) const { return load_.boxes[i].place; }
  [[nodiscard]] std::string name(std::size_t i) const {
    return fmt::format("box {} ({})", i + 1, in_quotes(box(i).id));
  }
  [[nodiscard]] std::string name_with_stop(std::size_t i) const {
    return fmt::format("box {} ({}, stop {})", i + 1, in_quotes(box(i).id), box(i).stop);
  }

  void report(Rule rule, const std::string& what) {
    faults_.push_back(
        {rule, fmt::format("truck {} ({}): {}", number_, in_quotes(truck_.name), what)});
  }

  void check_payload() {
    const Weight weight = cargo_weight(shipment_, load_);
    if (truck_.payload && weight > *truck_.payload) {
      report(Rule::payload, fmt::format("its boxes weigh {} kg, over its payload of {} kg",
                                        to_text(weight), to_text(*truck_.payload)));
    }
  }

  void check_axles() {
    if (!truck_.axles) return;
    const auto check = [&](const Leg& leg, std::string_view which, double load, const Axle& axle) {
      if (!exceeds(load, axle.most)) return;
      report(
          Rule::axles,
          fmt::format("on the way to stop {}, its {} axle takes {:.7g} kg, over its limit of {} kg",
                      leg.stop, which, load, to_text(axle.most)));
    };
    for (const Leg& leg : legs_of(shipment_, load_)) {
      check(leg, "front", leg.front, truck_.axles->front);
      check(leg, "rear", leg.rear, truck_.axles->rear);
    }
  }

  void check_dates() {
    std::size_t last_ready = 0;
    std::size_t first_due = 0;
    for (std::size_t i = 1; i < load_.boxes.size(); ++i) {
      if (box(i).window.ready > box(last_ready).window.ready) last_ready = i;
      if (box(i).window.due < box(first_due).window.due) first_due = i;
    }
    if (load_.boxes.empty() || box(last_ready).window.ready <= box(first_due).window.due) return;
    report(Rule::dates,
           fmt::format("it has no day to leave on: {} is ready on {}, but {} is due by {}",
                       name(last_ready), iso_text(box(last_ready).window.ready), name(first_due),
                       iso_text(box(first_due).window.due)));
  }

  void check_borne_weights() {
    if (std::ranges::none_of(load_.boxes, [&](const Placement& placement) {
          return shipment_.boxes[placement.box].max_load.has_value();
        })) {
      return;
    }
    const std::vector<double> borne = borne_weights(shipment_, load_, index_);
    for (std::size_t i = 0; i < borne.size(); ++i) {
      const std::optional<Weight>& limit = box(i).max_load;
      if (!limit || !exceeds(borne[i], *limit)) continue;
      report(Rule::max_load, fmt::format("{} bears {:.7g} kg, over its max_load of {} kg", name(i),
                                         borne[i], to_text(*limit)));
    }
  }

  void check_alone(std::size_t i) {
    if (!is_listed(box(i).trucks, truck_))
      report(Rule::truck_type, fmt::format("{} is not allowed in this type of truck", name(i)));
    const Orientations allowed = orientations_of(box(i));
    if (std::ranges::find(allowed, place(i).size()) == allowed.end()) {
      report(Rule::orientation,
             fmt::format("{} lies as {}, which is not an allowed orientation of {}", name(i),
                         size_text(place(i).size()), size_text(box(i).sides)));
    }
    if (std::ranges::min(place(i).low) < 0 || !fits_within(place(i).high, truck_.hold)) {
      report(Rule::inside,
             fmt::format("{} reaches outside the hold of {}", name(i), size_text(truck_.hold)));
    }
  }

  void check_neighbours(std::size_t i) {
    Int128 supported = 0;
    for (const std::size_t other : index_.within(with_footing(place(i)))) {
      if (place(other).high[kZ] == place(i).low[kZ]) {
        supported += Int128{shared_length(place(i), place(other), kX)} *
                     shared_length(place(i), place(other), kY);
        check_resting(i, other);
      } else if (other < i) {
        report(Rule::overlap, fmt::format("{} overlaps {}", name(i), name(other)));
      }
    }
    const Int128 base = Int128{place(i).size()[kX]} * place(i).size()[kY];
    const Share needed = shipment_.rules.support;
    if (place(i).low[kZ] > 0 && supported * Share::kOne < base * needed.ticks) {
      report(Rule::support,
             fmt::format("{} has {}% of its base supported, and needs {}%", name(i),
                         decimal_text(supported * 10'000 / base, 2), to_text(needed * 100)));
    }
  }

  void check_resting(std::size_t upper, std::size_t lower) {
    if (!box(lower).stackable) {
      report(Rule::stackable,
             fmt::format("{} rests on {}, which is not stackable", name(upper), name(lower)));
    }
    if (box(lower).fragile && !box(upper).fragile) {
      report(Rule::fragile,
             fmt::format("{} rests on {}, which is fragile", name(upper), name(lower)));
    }
    if (lower > upper) {
      report(Rule::loading_order,
             fmt::format("{} is loaded before {}, on which it rests", name(upper), name(lower)));
    }
  }

  /// For each stop, the cuboid around its boxes and those of all later stops.
  [[nodiscard]] std::map<std::int64_t, Cuboid> hulls_of_later_stops() const {
    std::map<std::int64_t, Cuboid> hulls;
    for (std::size_t i = 0; i < load_.boxes.size(); ++i) {
      Cuboid& hull = hulls.try_emplace(box(i).stop, place(i)).first->second;
      hull = hull_of(hull, place(i));
    }
    for (auto stop = hulls.rbegin(); stop != hulls.rend(); ++stop) {
      if (stop.base() != hulls.end()) stop->second = hull_of(stop->second, stop.base()->second);
    }
    return hulls;
  }

  void check_way_out(std::size_t i, const Cuboid& later_stops) {
    if (place(i).low[kX] >= later_stops.high[kX]) return;
    for (const std::size_t axis : {kX, kZ}) {
      for (const std::size_t other :
           index_.within(region_beyond(place(i), axis, later_stops.high[axis]))) {
        if (box(other).stop <= box(i).stop) continue;
        report(Rule::lifo,
               fmt::format("{} blocks {}: it lies {}", name_with_stop(other), name_with_stop(i),
                           axis == kX ? "between it and the door" : "above it"));
      }
    }
  }

  const Shipment& shipment_;
  const TruckType& truck_;
  const TruckLoad& load_;
  std::size_t number_;
  LoadIndex index_;
  std::vector<Fault>& faults_;
};

void check_counts(const Shipment& shipment, const Plan& plan, std::vector<Fault>& faults) {
  std::vector<std::int64_t> loaded(shipment.boxes.size());
  std::vector<std::int64_t> left(shipment.boxes.size());
  for (const TruckLoad& load : plan.trucks) {
    for (const Placement& placement : load.boxes) ++loaded[placement.box];
  }
  for (const LeftBoxes& boxes : plan.left) left[boxes.box] += boxes.quantity;
  for (std::size_t i = 0; i < shipment.boxes.size(); ++i) {
    const Box& box = shipment.boxes[i];
    if (loaded[i] + left[i] == box.quantity) continue;
    faults.push_back(
        {Rule::count,
         fmt::format("box {}: the shipment has {}, but the plan loads {} and leaves {}",
                     in_quotes(box.id), box.quantity, loaded[i], left[i])});
  }
}

void check_groups(const Shipment& shipment, const Plan& plan, std::vector<Fault>& faults) {
  // Trucks are numbered from 1, and 0 stands for being left.
  std::map<std::string_view, std::set<std::size_t>> homes;
  const auto note = [&](std::size_t row, std::size_t home) {
    if (!shipment.boxes[row].group.empty()) homes[shipment.boxes[row].group].insert(home);
  };
  for (std::size_t i = 0; i < plan.trucks.size(); ++i) {
    for (const Placement& placement : plan.trucks[i].boxes) note(placement.box, i + 1);
  }
  for (const LeftBoxes& left : plan.left) note(left.box, 0);
  for (const auto& [group, places] : homes) {
    if (places.size() == 1) continue;
    const std::size_t first = *places.begin();
    faults.push_back(
        {Rule::group,
         fmt::format("group {}: part is in truck {}, and part is {}", in_quotes(group),
                     *places.rbegin(), first == 0 ? "left" : fmt::format("in truck {}", first))});
  }
}

void check_stock(const Shipment& shipment, const Plan& plan, std::vector<Fault>& faults) {
  const Mix used = mix_of(shipment, plan);
  for (std::size_t type = 0; type < used.size(); ++type) {
    const TruckType& truck = shipment.trucks[type];
    if (!truck.available || used[type] <= *truck.available) continue;
    faults.push_back(
        {Rule::stock, fmt::format("truck type {}: {} used, but {} available", in_quotes(truck.name),
                                  used[type], *truck.available)});
  }
}

void check_summary(const Shipment& shipment, const Plan& plan, std::vector<Fault>& faults) {
  if (!plan.summary) return;
  // Other programs may round money to the cent.
  constexpr Money kHalfCent{Money::kOne / 200};
  const Summary& summary = *plan.summary;
  const Money cost = price_of(Objective::freight, shipment, plan);
  if (summary.trucks != std::ssize(plan.trucks)) {
    faults.push_back({Rule::summary,
                      fmt::format("summary: it gives {}, but the plan lists {}",
                                  counted(summary.trucks, "truck", "trucks"), plan.trucks.size())});
  }
  if (summary.cost > cost + kHalfCent || summary.cost < cost - kHalfCent) {
    faults.push_back(
        {Rule::summary, fmt::format("summary: it gives a cost of {}, but the trucks listed cost {}",
                                    to_text(summary.cost), to_text(cost))});
  }
  if (plan.left.empty() && summary.lower_bound && *summary.lower_bound > cost + kHalfCent) {
    faults.push_back(
        {Rule::summary, fmt::format("summary: its lower bound of {} is above the plan's cost of {}",
                                    to_text(*summary.lower_bound), to_text(cost))});
  }
}

}  // namespace

std::vector<Fault> check_plan(const Shipment& shipment, const Plan& plan) {
  std::vector<Fault> faults;
  for (std::size_t i = 0; i < plan.trucks.size(); ++i) {
    TruckCheck(shipment, plan.trucks[i], i + 1, faults).run();
  }
  check_counts(shipment, plan, faults);
  check_groups(shipment, plan, faults);
  check_stock(shipment, plan, faults);
  check_summary(shipment, plan, faults);
  if (faults.size() > kMostFaults) faults.erase(faults.begin() + kMostFaults, faults.end());
  return faults;
}

}  // namespace estiva
