#include "core/admission.hpp"

#include <algorithm>

#include "core/pallets.hpp"
#include "core/words/words.hpp"

namespace estiva {
namespace {

bool fits_by_size(const TruckType& truck, const Orientations& sizes) {
  return std::ranges::any_of(sizes,
                             [&](const Size& size) { return fits_within(size, truck.hold); });
}

bool fits_by_payload(const TruckType& truck, Weight weight) {
  return !truck.payload || weight <= *truck.payload;
}

bool fits_by_weight(const TruckType& truck, Weight weight) {
  const std::optional<Weight> most = most_weight(truck);
  return !most || weight <= *most;
}

/// Whether the box has a place along the hold at which both axles may be within their limits. Other
/// cargo that hangs out past one axle lifts the other, so up to `others` of such cargo is assumed.
bool fits_by_axles(const TruckType& truck, const Box& box, const Orientations& sizes,
                   Weight others) {
  if (!truck.axles || box.weight.ticks == 0) return true;
  const auto& [front, rear] = *truck.axles;
  const auto number = [](auto whole) { return static_cast<double>(whole); };
  const double weight = number(box.weight.ticks);
  const double lift =
      std::max(0.0, number(std::min(others, front.most + rear.most).ticks)) / weight;
  const double span = number(rear.x - front.x) * (1 + 2 * kWeightSlack);
  const double first = number(rear.x) - number(front.most.ticks) * span / weight -
                       lift * number(std::max<Length>(0, truck.hold[kX] - rear.x));
  const double last = number(front.x) + number(rear.most.ticks) * span / weight +
                      lift * number(std::max<Length>(0, front.x));
  return std::ranges::any_of(sizes, [&](const Size& size) {
    const double half = number(size[kX]) / 2;
    return fits_within(size, truck.hold) &&
           std::max(first, half) <= std::min(last, number(truck.hold[kX]) - half);
  });
}

/// `sizes` are the box's orientations in a truck.
bool carries(const TruckType& truck, const Box& box, const Orientations& sizes, Weight others) {
  return fits_by_size(truck, sizes) && fits_by_weight(truck, box.weight) &&
         (!truck.door || passes_door(orientations_of(box), truck)) && may_carry(truck, box) &&
         fits_by_axles(truck, box, sizes, others);
}

bool is_restricted(const Box& box) {
  return !box.trucks.empty() || box.temperature;
}

bool is_in_stock(const TruckType& truck) {
  return stock_of(truck) > 0;
}

/// Whether the first takes every single box that the second takes, unless a box names its trucks
/// or needs a temperature.
bool outdoes(const TruckType& first, const TruckType& second) {
  const bool has_its_door =
      !first.door || (second.door && first.door->width >= second.door->width &&
                      first.door->height >= second.door->height);
  const bool has_its_payload =
      !first.payload || (second.payload && first.payload >= second.payload);
  return fits_within(second.hold, first.hold) && has_its_door && has_its_payload && !first.axles &&
         (is_in_stock(first) || !is_in_stock(second));
}

/// The trucks that are still in question, as one rule after another rules some out.
class Candidates {
 public:
  explicit Candidates(const Shipment& shipment) {
    for (const TruckType& truck : shipment.trucks) trucks_.push_back(&truck);
  }

  explicit Candidates(std::vector<const TruckType*> trucks) : trucks_(std::move(trucks)) {}

  template <class Test>
  [[nodiscard]] bool any(Test passes) const {
    return std::ranges::any_of(trucks_, [&](const TruckType* truck) { return passes(*truck); });
  }

  /// False if that leaves none.
  template <class Test>
  bool keep(Test passes) {
    std::erase_if(trucks_, [&](const TruckType* truck) { return !passes(*truck); });
    return !trucks_.empty();
  }

  [[nodiscard]] const std::vector<const TruckType*>& trucks() const { return trucks_; }

 private:
  std::vector<const TruckType*> trucks_;
};

ReasonCode why_too_large(const Candidates& candidates, const Orientations& sizes) {
  const auto exceeds_all = [&](std::size_t axis) {
    return !candidates.any([&](const TruckType& truck) {
      return std::ranges::any_of(sizes,
                                 [&](const Size& size) { return size[axis] <= truck.hold[axis]; });
    });
  };
  if (exceeds_all(kZ)) return ReasonCode::too_tall;
  if (exceeds_all(kX)) return ReasonCode::too_long;
  if (exceeds_all(kY)) return ReasonCode::too_wide;
  return ReasonCode::too_large;
}

/// Flags the margin, the clearance or both, if `fits(rules, truck, hold)` holds without them.
template <class Fits>
Details blamed_allowances(const Shipment& shipment, Details details, Fits fits) {
  const auto fits_with = [&](const Rules& rules, bool has_clearance) {
    return std::ranges::any_of(shipment.trucks, [&](const TruckType& truck) {
      return (rules.margin != shipment.rules.margin || (!has_clearance && truck.clearance)) &&
             fits(rules, truck, has_clearance ? truck.hold : whole_hold(truck));
    });
  };
  if (!fits_with(Rules{}, false)) return details;
  const bool by_margin = fits_with(Rules{}, true);
  const bool by_clearance = fits_with(shipment.rules, false);
  if (by_margin || !by_clearance) details.push_back(Detail::flag("margin", true));
  if (by_clearance || !by_margin) details.push_back(Detail::flag("clearance", true));
  return details;
}

}  // namespace

bool can_carry(const TruckType& truck, const Box& box, const Rules& rules) {
  return carries(truck, box, orientations_in_truck(box, rules), Weight{INT64_MAX});
}

Volume room_taken_by(const Box& box, const Rules& rules) {
  if (rules.margin == 0 || !box.pallet.empty()) return volume_of(box.sides);
  return volume_of(std::ranges::min(orientations_in_truck(box, rules), {}, volume_of));
}

Admission::Admission(const Shipment& shipment)
    : shipment_(&shipment), own_conditions_(shipment.rules) {
  asks_how_many_fit_ = shipment.trucks.size() == 1 && shipment.trucks.front().available == 1 &&
                       std::ranges::all_of(shipment.boxes, &Box::is_optional);
  std::vector<const TruckType*> largest_first;
  for (const TruckType& truck : shipment.trucks) {
    by_name_.emplace(truck.name, &truck);
    largest_first.push_back(&truck);
  }
  std::ranges::stable_sort(largest_first, std::greater{},
                           [](const TruckType* it) { return volume_of(it->hold); });
  for (const TruckType* truck : largest_first) {
    if (std::ranges::none_of(unbeaten_, [&](const TruckType* it) { return outdoes(*it, *truck); }))
      unbeaten_.push_back(truck);
  }
  for (const Box& box : shipment.boxes) {
    const PalletType* pallet = pallet_of(box);
    all_weight_ += (box.weight + (pallet != nullptr ? pallet->weight : Weight{})) * box.quantity;
    if (box.temperature) list_trucks_for_temperature(box);
    if (box.group.empty()) continue;
    Group& group = groups_[box.group];
    group.rows.push_back(&box);
    group.boxes += box.quantity;
    group.volume += volume_of(box.sides) * box.quantity;
    group.room += room_taken_by(box, shipment.rules) * box.quantity;
    group.weight += box.weight * box.quantity;
    group.conditions &= own_conditions_(box);
    group.is_optional &= box.is_optional;
  }
  std::erase_if(groups_, [](const auto& entry) { return entry.second.boxes == 1; });
  for (auto& [name, group] : groups_) {
    group.exclusion = admit(group);
    if (group.exclusion) {
      Details& details = group.exclusion->details;
      details.insert(details.begin(), {"group", name});
    }
  }
}

void Admission::list_trucks_for_temperature(const Box& box) {
  const auto [entry, is_new] =
      cooled_.try_emplace({box.trucks, box.temperature.value_or(Temperatures{})});
  if (!is_new) return;
  for (const auto& [name, truck] : by_name_) {
    if (may_carry(*truck, box)) entry->second.emplace_back(name);
  }
}

/// Lists the group's trucks, or returns what rules them all out.
std::optional<Reason> Admission::admit(Group& group) const {
  const Box* excluded = nullptr;
  for (const Box* box : group.rows) {
    if (!can_travel_alone(*box) && (excluded == nullptr || box->id < excluded->id)) excluded = box;
  }
  if (excluded != nullptr) {
    Reason cause = why_excluded_alone(*excluded);
    cause.details.insert(cause.details.begin(),
                         {{"member", excluded->id}, {"cause", name_of(cause.code)}});
    return Reason{ReasonCode::group_member_excluded, std::move(cause.details)};
  }
  if (shipment_->trucks.empty()) return std::nullopt;
  if (const Window& window = group.conditions.window; window.is_empty()) {
    return Reason{ReasonCode::group_dates,
                  {{"ready", iso_text(window.ready)}, {"due", iso_text(window.due)}}};
  }
  if (const Temperatures& range = group.conditions.temperatures; range.is_empty()) {
    return Reason{ReasonCode::group_temperatures,
                  {{"at_least", range.lowest}, {"at_most", range.highest}}};
  }
  if (group.conditions.has_categories_apart()) return Reason{ReasonCode::group_apart};
  // Its boxes on pallets might all share one.
  const auto loose =
      std::ranges::count_if(group.rows, [](const Box* box) { return box->pallet.empty(); });
  const std::int64_t steps = std::min(loose + 1, std::ssize(group.rows));
  if (const std::optional<std::int64_t>& limit = shipment_->rules.max_steps;
      limit && steps > *limit)
    return Reason{ReasonCode::max_steps, {{"steps", steps}, {"limit", *limit}}};
  Candidates candidates(*shipment_);
  if (!candidates.keep([&](const TruckType& truck) {
        return std::ranges::all_of(group.rows, [&](const Box* box) { return takes(truck, *box); });
      })) {
    return Reason{ReasonCode::group_truck_types};
  }
  const std::vector<const TruckType*> suited = candidates.trucks();
  if (!candidates.keep(
          [&](const TruckType& truck) { return group.room <= volume_of(truck.hold); })) {
    const auto fits = [&](const Rules& rules, const TruckType& truck, const Size& hold) {
      return (rules.margin > 0 ? group.room : group.volume) <= volume_of(hold) &&
             std::ranges::binary_search(suited, &truck);
    };
    return Reason{ReasonCode::group_volume, blamed_allowances(*shipment_, {}, fits)};
  }
  if (!candidates.keep(
          [&](const TruckType& truck) { return fits_by_weight(truck, group.weight); })) {
    return Reason{ReasonCode::group_weight, {{"weight", group.weight}}};
  }
  if (!candidates.any(is_in_stock)) return Reason{ReasonCode::group_no_truck_available};
  if (candidates.trucks().size() == shipment_->trucks.size()) return std::nullopt;
  for (const TruckType* truck : candidates.trucks()) group.trucks.push_back(truck->name);
  std::ranges::sort(group.trucks);
  return std::nullopt;
}

const PalletType* Admission::pallet_of(const Box& box) const {
  return box.pallet.empty() ? nullptr : &shipment_->pallets[pallet_type_of(*shipment_, box)];
}

bool Admission::takes(const TruckType& truck, const Box& box) const {
  if (const PalletType* type = pallet_of(box)) {
    const Box pallet = least_pallet_with(*type, box);
    return carries(truck, pallet, orientations_in_truck(pallet, shipment_->rules),
                   all_weight_ - pallet.weight);
  }
  return carries(truck, box, orientations_in_truck(box, shipment_->rules),
                 all_weight_ - box.weight);
}

const std::vector<std::string>& Admission::own_trucks_of(const Box& box) const {
  return box.temperature ? cooled_.at({box.trucks, *box.temperature}) : box.trucks;
}

std::vector<const TruckType*> Admission::listed_by(const Box& box) const {
  std::vector<const TruckType*> trucks;
  for (const std::string& name : own_trucks_of(box)) {
    if (const auto truck = by_name_.find(name); truck != by_name_.end())
      trucks.push_back(truck->second);
  }
  return trucks;
}

bool Admission::has_a_truck_for(const Box& box, Weight others) const {
  const Orientations sizes = orientations_in_truck(box, shipment_->rules);
  const auto takes_it = [&](const TruckType* truck) {
    return carries(*truck, box, sizes, others) && is_in_stock(*truck);
  };
  return !is_restricted(box) ? std::ranges::any_of(unbeaten_, takes_it)
                             : std::ranges::any_of(listed_by(box), takes_it);
}

bool Admission::can_travel_alone(const Box& box) const {
  const PalletType* type = pallet_of(box);
  if (type == nullptr) return has_a_truck_for(box, all_weight_ - box.weight);
  if (why_not_on(*type, box)) return false;
  const Box pallet = least_pallet_with(*type, box);
  return shipment_->trucks.empty() || has_a_truck_for(pallet, all_weight_ - pallet.weight);
}

bool Admission::can_travel(const Box& box) const {
  const Group* group = group_of(box);
  return group != nullptr ? !group->exclusion : can_travel_alone(box);
}

bool Admission::is_filler(const Box& box) const {
  if (!box.is_optional || asks_how_many_fit_) return false;
  const Group* group = group_of(box);
  return group == nullptr || group->is_optional;
}

bool Admission::needs_counterweight(const Box& box) const {
  const PalletType* type = pallet_of(box);
  return !has_a_truck_for(type != nullptr ? least_pallet_with(*type, box) : box, Weight{});
}

Reason Admission::why_excluded(const Box& box) const {
  const Group* group = group_of(box);
  if (group != nullptr && group->exclusion && can_travel_alone(box)) return *group->exclusion;
  return why_excluded_alone(box);
}

Reason Admission::why_excluded_alone(const Box& box) const {
  const PalletType* type = pallet_of(box);
  if (type == nullptr)
    return shipment_->trucks.empty() ? Reason{ReasonCode::no_pallet} : why_no_truck_takes(box);
  if (std::optional<Reason> reason = why_not_on(*type, box)) return std::move(*reason);
  Reason reason = why_no_truck_takes(least_pallet_with(*type, box));
  if (reason.code == ReasonCode::no_truck_available ||
      reason.code == ReasonCode::no_truck_for_temperature)
    return reason;
  reason.code = ReasonCode::pallet_fits_no_truck;
  reason.details.emplace_back("pallet", type->name);
  return reason;
}

Reason Admission::why_no_truck_takes(const Box& box) const {
  const Orientations sizes = orientations_in_truck(box, shipment_->rules);
  Candidates candidates(is_restricted(box) ? listed_by(box) : unbeaten_);
  if (box.temperature && candidates.trucks().empty()) {
    return {ReasonCode::no_truck_for_temperature,
            {{"min", box.temperature->lowest}, {"max", box.temperature->highest}}};
  }
  const Details restricted =
      restriction(is_restricted(box) && candidates.trucks().size() < shipment_->trucks.size());
  const auto by_payload = [&](const TruckType& truck) {
    return fits_by_payload(truck, box.weight);
  };
  const auto by_size = [&](const TruckType& truck) { return fits_by_size(truck, sizes); };

  if (!candidates.any(by_payload)) return {ReasonCode::too_heavy, restricted};
  const auto would_go = [&](const Rules& rules, const TruckType& truck, const Size& hold) {
    return may_carry(truck, box) && by_payload(truck) && passes_door(orientations_of(box), truck) &&
           std::ranges::any_of(orientations_in_truck(box, rules),
                               [&](const Size& size) { return fits_within(size, hold); });
  };
  if (!candidates.any(by_size))
    return {why_too_large(candidates, sizes), blamed_allowances(*shipment_, restricted, would_go)};
  candidates.keep(by_size);
  if (!candidates.keep(
          [&](const TruckType& truck) { return passes_door(orientations_of(box), truck); }))
    return {ReasonCode::larger_than_door, blamed_allowances(*shipment_, {}, would_go)};
  if (!candidates.keep(by_payload))
    return {ReasonCode::too_heavy_where_it_fits, blamed_allowances(*shipment_, {}, would_go)};
  if (!candidates.keep([&](const TruckType& truck) { return takes(truck, box); }))
    return {ReasonCode::overloads_axle};
  return {ReasonCode::no_truck_available, restricted};
}

const Group* Admission::group_of(const Box& box) const {
  if (box.group.empty()) return nullptr;
  const auto found = groups_.find(box.group);
  return found == groups_.end() ? nullptr : &found->second;
}

Conditions Admission::conditions_of(const Box& box) const {
  const Group* group = group_of(box);
  // With no trucks, a group is admitted even if its boxes could not ride together.
  return group != nullptr && !shipment_->trucks.empty() ? group->conditions : own_conditions_(box);
}

const std::vector<std::string>& Admission::trucks_of(const Box& box) const {
  const Group* group = group_of(box);
  return group != nullptr ? group->trucks : own_trucks_of(box);
}

Details restriction(bool is_restricted) {
  return is_restricted ? Details{Detail::flag("restricted", true)} : Details{};
}

Reason no_room_for_group(const Box& box) {
  return {ReasonCode::no_room_for_group, {{"group", box.group}}};
}

Reason no_truck_for_dates(const Box& box) {
  Reason reason{ReasonCode::no_truck_for_dates};
  const auto [ready, due] = box.window;
  if (ready != Window::kAlways) reason.details.emplace_back("ready", iso_text(ready));
  if (due != Window::kNever) reason.details.emplace_back("due", iso_text(due));
  return reason;
}

std::vector<bool> fillers_of(const Shipment& shipment) {
  std::vector<bool> is_filler(shipment.boxes.size());
  if (std::ranges::none_of(shipment.boxes, &Box::is_optional)) return is_filler;
  const Admission admission(shipment);
  for (std::size_t row = 0; row < is_filler.size(); ++row)
    is_filler[row] = admission.is_filler(shipment.boxes[row]);
  return is_filler;
}

}  // namespace estiva
