#include "core/checker.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "core/borne_weight.hpp"
#include "core/hazard_details.hpp"
#include "core/hazards.hpp"
#include "core/load_index.hpp"
#include "core/pallet_checker.hpp"
#include "core/ranks.hpp"
#include "core/steps.hpp"
#include "core/truck_figures.hpp"

namespace estiva {
namespace {

bool exceeds(double kilograms, Weight limit) {
  return kilograms > limit.approximate() * (1 + kWeightSlack);
}

class TruckCheck {
 public:
  TruckCheck(const Shipment& shipment, const TruckLoad& load, std::size_t position,
             std::vector<Fault>& faults)
      : shipment_(shipment),
        truck_(shipment.trucks[load.type]),
        load_(load),
        position_(position),
        index_(load.boxes),
        faults_(faults) {
    const Ranks rank_of(shipment, load);
    ranks_.reserve(load.boxes.size());
    for (std::size_t i = 0; i < load.boxes.size(); ++i)
      ranks_.push_back(is_like_the_last(i) ? ranks_.back() : rank_of(load.boxes[i]));
  }

  void run() {
    const std::size_t faults_before = faults_.size();
    if (load_.boxes.empty()) report(FaultCode::empty_truck, {});
    check_payload();
    check_axles();
    check_dates();
    check_temperature();
    check_categories();
    check_stops();
    check_steps();
    const std::map<Rank, Cuboid> later = hulls_of_later_ranks();
    for (std::size_t i = 0; i < load_.boxes.size() && faults_.size() < kMostFaults; ++i) {
      check_alone(i);
      check_neighbours(i);
      if (i > 0 && ranks_[i] > ranks_[i - 1]) {
        report(box(i).stop > box(i - 1).stop ? FaultCode::stop_order : FaultCode::client_order,
               {i, i - 1});
      }
      if (const auto hull = later.upper_bound(ranks_[i]); hull != later.end()) {
        check_way_out(i, hull->second);
      }
    }
    if (faults_.size() < kMostFaults) check_borne_weights();
    if (faults_.size() < kMostFaults) check_layers();
    // Hazards mean little in a load whose boxes overlap or hang in the air.
    if (shipment_.rules.safe && faults_.size() == faults_before) check_hazards();
  }

 private:
  [[nodiscard]] const Box& box(std::size_t i) const { return shipment_.boxes[load_.boxes[i].box]; }
  [[nodiscard]] const Cuboid& place(std::size_t i) const { return load_.boxes[i].place; }

  [[nodiscard]] bool is_like_the_last(std::size_t i) const {
    return i > 0 && load_.boxes[i].box == load_.boxes[i - 1].box;
  }

  void report(FaultCode code, std::initializer_list<std::size_t> boxes, Details details = {}) {
    Fault fault{code, Fault::TruckAt{position_, truck_.name}, {}, std::move(details)};
    for (const std::size_t i : boxes) fault.boxes.push_back({i, box(i).id, box(i).stop});
    faults_.push_back(std::move(fault));
  }

  void check_payload() {
    const Weight weight = cargo_weight(shipment_, load_);
    if (truck_.payload && weight > *truck_.payload) {
      report(FaultCode::payload, {}, {{"weight", weight}, {"limit", *truck_.payload}});
    }
  }

  void check_axles() {
    if (!truck_.axles) return;
    const auto check = [&](const Leg& leg, bool is_rear, double load, const Axle& axle) {
      if (!exceeds(load, axle.most)) return;
      Details details{{"stop", leg.stop},
                      Detail::flag("rear", is_rear),
                      Detail::measured("load", load),
                      {"limit", axle.most}};
      if (axle.empty)
        details.insert(details.end(), {Detail::measured("gross", gross_weight(axle, load)),
                                       {"gross_limit", gross_limit(axle)}});
      report(FaultCode::axles, {}, std::move(details));
    };
    for (const Leg& leg : legs_of(shipment_, load_)) {
      check(leg, false, leg.front, truck_.axles->front);
      check(leg, true, leg.rear, truck_.axles->rear);
    }
  }

  void check_dates() {
    std::size_t last_ready = 0;
    std::size_t first_due = 0;
    for (std::size_t i = 1; i < load_.boxes.size(); ++i) {
      if (box(i).window.ready > box(last_ready).window.ready) last_ready = i;
      if (box(i).window.due < box(first_due).window.due) first_due = i;
    }
    if (load_.boxes.empty()) return;
    // On a given day, what is overdue goes as if it were due then.
    const Day ready = box(last_ready).window.ready;
    if (load_.date && ready > *load_.date)
      report(FaultCode::not_ready, {last_ready},
             {{"ready", iso_text(ready)}, {"date", iso_text(*load_.date)}});
    if (load_.date || ready <= box(first_due).window.due) return;
    report(FaultCode::dates, {last_ready, first_due},
           {{"ready", iso_text(ready)}, {"due", iso_text(box(first_due).window.due)}});
  }

  void check_temperature() {
    std::optional<std::size_t> warmest;
    std::size_t coldest = 0;
    const auto range = [&](std::size_t i) { return box(i).temperature.value_or(Temperatures{}); };
    for (std::size_t i = 0; i < load_.boxes.size(); ++i) {
      if (!box(i).temperature || is_like_the_last(i)) continue;
      if (!truck_.temperature || (*truck_.temperature & range(i)).is_empty()) {
        report(FaultCode::temperature, {i}, {{"min", range(i).lowest}, {"max", range(i).highest}});
        return;
      }
      if (!warmest || range(i).highest < range(coldest).highest) coldest = i;
      if (!warmest || range(i).lowest > range(*warmest).lowest) warmest = i;
    }
    if (!warmest || range(*warmest).lowest <= range(coldest).highest) return;
    report(FaultCode::temperature, {*warmest, coldest},
           {{"at_least", range(*warmest).lowest}, {"at_most", range(coldest).highest}});
  }

  void check_categories() {
    if (shipment_.rules.apart.empty()) return;
    std::map<std::string_view, std::size_t> first_of;
    for (std::size_t i = 0; i < load_.boxes.size(); ++i) {
      if (is_like_the_last(i)) continue;
      first_of.try_emplace(box(i).category, i);
      for (const std::string& category : box(i).further_categories)
        first_of.try_emplace(category, i);
    }
    for (const auto& [one, other] : shipment_.rules.apart) {
      if (first_of.contains(one) && first_of.contains(other))
        report(FaultCode::apart, {first_of[one], first_of[other]},
               {{"category", one}, {"other_category", other}});
    }
  }

  void check_stops() {
    const std::int64_t stops = truck_.max_stops ? std::ssize(stops_of(shipment_, load_)) : 0;
    if (stops > truck_.max_stops.value_or(0))
      report(FaultCode::max_stops, {}, {{"stops", stops}, {"limit", truck_.max_stops.value_or(0)}});
  }

  void check_steps() {
    const std::optional<std::int64_t>& limit = shipment_.rules.max_steps;
    if (const std::int64_t steps = limit ? count_steps(load_) : 0; limit && steps > *limit)
      report(FaultCode::max_steps, {}, {{"steps", steps}, {"limit", *limit}});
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
      report(FaultCode::max_load, {i}, {Detail::measured("load", borne[i]), {"limit", *limit}});
    }
  }

  void check_layers() {
    if (std::ranges::none_of(load_.boxes, [&](const Placement& placement) {
          return shipment_.boxes[placement.box].max_layers.has_value();
        })) {
      return;
    }
    std::vector<std::size_t> highest_first(load_.boxes.size());
    std::iota(highest_first.begin(), highest_first.end(), 0);
    std::ranges::stable_sort(highest_first, {}, [&](std::size_t i) { return -place(i).low[kZ]; });
    std::vector<std::int64_t> layers(load_.boxes.size(), 1);
    for (const std::size_t i : highest_first) {
      if (const std::optional<std::int64_t>& limit = box(i).max_layers; limit && layers[i] > *limit)
        report(FaultCode::max_layers, {i}, {{"layers", layers[i]}, {"limit", *limit}});
      for (const std::size_t other : index_.within(with_footing(place(i)))) {
        if (place(other).high[kZ] == place(i).low[kZ])
          layers[other] = std::max(layers[other], layers[i] + 1);
      }
    }
  }

  void check_hazards() {
    for (const Hazard& hazard : find_hazards(shipment_, load_)) {
      if (hazard.kind != HazardKind::gap && faults_.size() < kMostFaults)
        faults_.push_back(as_fault(hazard, shipment_, load_, position_));
    }
  }

  void check_alone(std::size_t i) {
    if (!is_listed(box(i).trucks, truck_)) report(FaultCode::truck_type, {i});
    if (box(i).floor_only && place(i).low[kZ] > 0) report(FaultCode::floor_only, {i});
    for (std::size_t k = 0; k < truck_.obstacles.size(); ++k) {
      const auto overlaps = [&](std::size_t axis) {
        return shared_length(place(i), truck_.obstacles[k], axis) > 0;
      };
      if (std::ranges::all_of(kAxes, overlaps))
        report(FaultCode::obstacle, {i}, {{"obstacle", k + 1}});
    }
    const Orientations allowed = orientations_in_truck(box(i), shipment_.rules);
    if (std::ranges::find(allowed, place(i).size()) == allowed.end()) {
      Details sizes{Detail::lengths("placed", place(i).size()),
                    Detail::lengths("sides", box(i).sides)};
      if (shipment_.rules.margin > 0)
        sizes.push_back(Detail::length("margin", shipment_.rules.margin));
      report(FaultCode::orientation, {i}, std::move(sizes));
    }
    if (truck_.door && !passes_door(orientations_of(box(i)), truck_)) {
      report(FaultCode::door, {i},
             {Detail::lengths("door", std::array{truck_.door->width, truck_.door->height})});
    }
    if (std::ranges::min(place(i).low) < 0 || !fits_within(place(i).high, truck_.hold)) {
      report(FaultCode::outside, {i}, {Detail::lengths("hold", truck_.hold)});
    }
  }

  void check_neighbours(std::size_t i) {
    Int128 supported = area_on_obstacles(place(i), truck_);
    for (const std::size_t other : index_.within(with_footing(place(i)))) {
      if (place(other).high[kZ] == place(i).low[kZ]) {
        supported += Int128{shared_length(place(i), place(other), kX)} *
                     shared_length(place(i), place(other), kY);
        check_resting(i, other);
      } else if (other < i) {
        report(FaultCode::overlap, {i, other});
      }
    }
    const Int128 base = Int128{place(i).size()[kX]} * place(i).size()[kY];
    const Share needed = shipment_.rules.support;
    if (place(i).low[kZ] > 0 && supported * Share::kOne < base * needed.ticks) {
      report(FaultCode::support, {i},
             {{"percent", Detail::Type::number, decimal_text(supported * 10'000 / base, 2)},
              {"needed_percent", needed * 100}});
    }
  }

  void check_resting(std::size_t upper, std::size_t lower) {
    if (!box(lower).stackable) report(FaultCode::stackable, {upper, lower});
    if (box(lower).fragile && !box(upper).fragile) report(FaultCode::fragile, {upper, lower});
    if (lower > upper) report(FaultCode::loading_order, {upper, lower});
  }

  /// For each rank, the cuboid around its boxes and all that come off later.
  [[nodiscard]] std::map<Rank, Cuboid> hulls_of_later_ranks() const {
    std::map<Rank, Cuboid> hulls;
    for (std::size_t i = 0; i < load_.boxes.size(); ++i) {
      Cuboid& hull = hulls.try_emplace(ranks_[i], place(i)).first->second;
      hull = hull_of(hull, place(i));
    }
    for (auto rank = hulls.rbegin(); rank != hulls.rend(); ++rank) {
      if (rank.base() != hulls.end()) rank->second = hull_of(rank->second, rank.base()->second);
    }
    return hulls;
  }

  void check_way_out(std::size_t i, const Cuboid& later) {
    if (place(i).low[kX] >= later.high[kX]) return;
    for (const std::size_t axis : {kX, kZ}) {
      for (const std::size_t other :
           index_.within(region_beyond(place(i), axis, later.high[axis]))) {
        if (ranks_[other] <= ranks_[i]) continue;
        report(box(other).stop > box(i).stop ? FaultCode::lifo : FaultCode::clients_apart,
               {other, i}, {Detail::flag("above", axis == kZ)});
      }
    }
  }

  const Shipment& shipment_;
  const TruckType& truck_;
  const TruckLoad& load_;
  /// Of the truck in the plan.
  std::size_t position_;
  LoadIndex index_;
  std::vector<Rank> ranks_;
  std::vector<Fault>& faults_;
};

void check_counts(const Shipment& shipment, const Plan& plan, std::vector<Fault>& faults) {
  std::vector<std::int64_t> loaded(shipment.boxes.size());
  std::vector<std::int64_t> left(shipment.boxes.size());
  for_each_box(plan, [&](const Placement& placement) { ++loaded[placement.box]; });
  for (const auto* list : {&plan.left, &plan.left_optional, &plan.waiting}) {
    for (const LeftBoxes& boxes : *list) left[boxes.box] += boxes.quantity;
  }
  for (std::size_t i = 0; i < shipment.boxes.size(); ++i) {
    const Box& box = shipment.boxes[i];
    if (loaded[i] + left[i] == box.quantity && left[i] >= 0) continue;
    faults.push_back({.code = FaultCode::count,
                      .details = {{"id", box.id},
                                  {"quantity", box.quantity},
                                  {"loaded", loaded[i]},
                                  {"left", left[i]}}});
  }
}

/// The fault lies in the last truck that has part of the group. Both are numbered from 1, and
/// `other` is 0 if the other part is left.
Fault split_group(const Shipment& shipment, const Plan& plan, std::string_view group,
                  std::size_t last, std::size_t other) {
  const TruckLoad& load = plan.trucks[last - 1];
  Fault fault{FaultCode::group,
              Fault::TruckAt{last - 1, shipment.trucks[load.type].name},
              {},
              {{"group", group}}};
  if (other > 0) fault.details.emplace_back("other_truck", other);
  for (std::size_t i = 0; i < load.boxes.size(); ++i) {
    const Box& box = as_loaded(shipment, plan).boxes[load.boxes[i].box];
    if (box.group == group) fault.boxes.push_back({i, box.id, box.stop});
  }
  return fault;
}

void check_groups(const Shipment& shipment, const Plan& plan, std::vector<Fault>& faults) {
  // Trucks are numbered from 1, and 0 stands for being left.
  std::map<std::string_view, std::set<std::size_t>> homes;
  const auto note = [&](std::size_t row, std::size_t home) {
    if (!shipment.boxes[row].group.empty()) homes[shipment.boxes[row].group].insert(home);
  };
  for (std::size_t i = 0; i < plan.trucks.size(); ++i) {
    for_each_box(plan, plan.trucks[i], [&](const Placement& box) { note(box.box, i + 1); });
  }
  for (const auto* list : {&plan.left, &plan.left_optional, &plan.waiting}) {
    for (const LeftBoxes& left : *list) note(left.box, 0);
  }
  for (const auto& [group, places] : homes) {
    if (places.size() == 1 || faults.size() >= kMostFaults) continue;
    faults.push_back(split_group(shipment, plan, group, *places.rbegin(), *places.begin()));
  }
}

void check_stock(const Shipment& shipment, const Plan& plan, std::vector<Fault>& faults) {
  const Mix used = mix_of(shipment, plan);
  for (std::size_t type = 0; type < used.size(); ++type) {
    const TruckType& truck = shipment.trucks[type];
    if (!truck.available || used[type] <= *truck.available) continue;
    faults.push_back(
        {.code = FaultCode::stock,
         .details = {{"type", truck.name}, {"used", used[type]}, {"available", *truck.available}}});
  }
}

void check_summary(const Shipment& shipment, const Plan& plan, std::vector<Fault>& faults) {
  if (!plan.summary) return;
  // Other programs may round money to the cent.
  constexpr Money kHalfCent{Money::kOne / 200};
  const Summary& summary = *plan.summary;
  const Money cost = price_of(Objective::freight, shipment, plan);
  const auto report = [&](FaultCode code, Details details) {
    faults.push_back({.code = code, .details = std::move(details)});
  };
  if (summary.trucks != std::ssize(plan.trucks))
    report(FaultCode::summary_trucks,
           {{"claimed", summary.trucks}, {"listed", plan.trucks.size()}});
  if (summary.cost > cost + kHalfCent || summary.cost < cost - kHalfCent)
    report(FaultCode::summary_cost, {{"claimed", summary.cost}, {"cost", cost}});
  if (plan.left.empty() && summary.lower_bound && *summary.lower_bound > cost + kHalfCent)
    report(FaultCode::summary_bound, {{"bound", *summary.lower_bound}, {"cost", cost}});
}

}  // namespace

std::vector<Fault> check_truck(const Shipment& shipment, const TruckLoad& load) {
  std::vector<Fault> faults;
  TruckCheck(shipment, load, 0, faults).run();
  return faults;
}

std::vector<Fault> check_plan(const Shipment& shipment, const Plan& plan) {
  std::vector<Fault> faults = check_built_pallets(shipment, plan.pallets, plan.date);
  for (std::size_t i = 0; i < plan.trucks.size(); ++i) {
    TruckCheck(as_loaded(shipment, plan), plan.trucks[i], i, faults).run();
  }
  std::ranges::move(check_pallets_in_trucks(shipment, plan), std::back_inserter(faults));
  check_counts(shipment, plan, faults);
  check_groups(shipment, plan, faults);
  check_stock(shipment, plan, faults);
  check_summary(shipment, plan, faults);
  if (faults.size() > kMostFaults) faults.erase(faults.begin() + kMostFaults, faults.end());
  return faults;
}

}  // namespace estiva
