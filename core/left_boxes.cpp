// Finds the reason for each box that a plan leaves behind.
#include <algorithm>
#include <array>
#include <set>

#include "core/admission.hpp"
#include "core/hazards.hpp"
#include "core/pallets.hpp"
#include "core/plan.hpp"
#include "core/steps.hpp"
#include "core/truck_figures.hpp"

namespace estiva {
namespace {

/// What keeps a box out of a loaded truck, in the order in which they are asked about.
enum class Hindrance : std::uint8_t {
  no_truck,
  truck_type,
  dates,
  other_goods,
  max_stops,
  cost_to,
  stop_cost,
  payload,
  room,
  max_steps,
  place
};

constexpr auto kHindranceNames = std::to_array<std::string_view>(
    {"no_truck", "truck_type", "dates", "other_goods", "max_stops", "cost_to", "stop_cost",
     "payload", "room", "max_steps", "place"});

/// Gaps of less than this share of a hold are no room to speak of.
constexpr std::int64_t kLeastFreePercent = 25;
/// A row set against a truck is one look. Past this, reasons are general.
constexpr std::int64_t kMostLooks = 1'000'000;

/// What a loaded truck has to spare.
struct Spare {
  std::size_t type = 0;
  Conditions conditions;
  std::vector<std::int64_t> stops;
  std::optional<Weight> weight;
  Volume room = 0;
  bool has_a_step = true;
  /// The highest among its stops.
  Money price;
};

Spare spare_in(const Shipment& loaded, const TruckLoad& load) {
  const TruckType& truck = loaded.trucks[load.type];
  Spare spare{load.type, {}, stops_of(loaded, load), most_weight(truck), volume_of(truck.hold)};
  if (spare.weight) spare.weight = *spare.weight - cargo_weight(loaded, load);
  const ConditionsOf conditions_of(loaded.rules);
  for (const Placement& box : load.boxes) {
    spare.room -= volume_of(box.place.size());
    spare.conditions &= conditions_of(loaded.boxes[box.box]);
  }
  spare.price = price_to(truck, spare.stops);
  spare.has_a_step = !loaded.rules.max_steps || count_steps(load) < *loaded.rules.max_steps;
  return spare;
}

class Reasons {
 public:
  Reasons(const Shipment& shipment, const Plan& plan, bool ran_out_of_time)
      : shipment_(shipment), admission_(shipment), ran_out_of_time_(ran_out_of_time) {
    for (const TruckLoad& load : plan.trucks) {
      spares_.push_back(spare_in(as_loaded(shipment, plan), load));
      departures_.insert(spares_.back().conditions.window);
    }
    for_each_box(plan, [&](const Placement& box) {
      most_urgent_ = std::min(most_urgent_, priority_of(shipment.boxes[box.box]));
    });
  }

  Reason of(const Box& box) {
    if (!admission_.can_travel(box)) return admission_.why_excluded(box);
    if (!box.pallet.empty() && !has_enough_deck(box))
      return {ReasonCode::too_large_for_pallet, {{"pallet", box.pallet}}};
    if (box.is_optional) return of_optional(box);
    if (ran_out_of_time_) return {ReasonCode::time_limit};
    if (admission_.needs_counterweight(box)) return {ReasonCode::no_counterweight};
    Reason reason = for_want_of_trucks(box);
    if (priority_of(box) > most_urgent_)
      reason.details.push_back(Detail::flag("by_priority", true));
    return reason;
  }

 private:
  /// Without that, a box that fits within the overhang could only lie on others.
  [[nodiscard]] bool has_enough_deck(const Box& box) const {
    const PalletType& type = shipment_.pallets[pallet_type_of(shipment_, box)];
    const Size deck = stated_sides(type);
    return std::ranges::any_of(orientations_on(type, box), [&](const Size& size) {
      return Int128{std::min(size[kX], deck[kX])} * std::min(size[kY], deck[kY]) * Share::kOne >=
             Int128{size[kX]} * size[kY] * shipment_.rules.support.ticks;
    });
  }

  Reason for_want_of_trucks(const Box& box) {
    if (admission_.group_of(box) != nullptr) return no_room_for_group(box);
    const auto misses = [&](Window departure) { return (departure & box.window).is_empty(); };
    if (!box.window.is_open() && !departures_.empty() && std::ranges::all_of(departures_, misses))
      return no_truck_for_dates(box);
    if (const std::optional<std::int64_t>& limit = shipment_.rules.max_steps;
        limit && nearest_miss(box, false).first == Hindrance::max_steps)
      return {ReasonCode::max_steps, {{"limit", *limit}}};
    if (admission_.conditions_of(box).on_any_day() != Conditions{} &&
        nearest_miss(box, false).first == Hindrance::other_goods)
      return {ReasonCode::no_truck_to_share};
    return {ReasonCode::no_room, restriction(!box.trucks.empty())};
  }

  Reason of_optional(const Box& box) {
    const bool is_filler = admission_.is_filler(box);
    const auto [hindrance, free] = nearest_miss(box, is_filler);
    std::string_view name = kHindranceNames.at(static_cast<std::size_t>(hindrance));
    if (hindrance == Hindrance::no_truck && !is_filler) name = "room";
    if (ran_out_of_time_ && hindrance == Hindrance::place) name = "time";
    Details details{{"kept_out_by", name}};
    if (name == "max_stops" || name == "cost_to" || name == "stop_cost")
      details.emplace_back("stop", box.stop);
    if (name == "max_steps") details.emplace_back("limit", shipment_.rules.max_steps.value_or(0));
    if (name == "place") {
      details.emplace_back("free", free);
      if (shipment_.rules.safe && hazards_apply(shipment_.rules))
        details.push_back(Detail::flag("safe", true));
    }
    return {ReasonCode::optional, std::move(details)};
  }

  /// Of the truck that comes nearest to taking the box: the hindrance, and the percent that is
  /// free.
  std::pair<Hindrance, std::int64_t> nearest_miss(const Box& box, bool must_be_free) {
    looks_ += std::ssize(spares_) + std::ssize(shipment_.trucks);
    if (looks_ > kMostLooks) return {Hindrance::room, 0};
    Box entry = box.pallet.empty()
                    ? box
                    : least_pallet_with(shipment_.pallets[pallet_type_of(shipment_, box)], box);
    entry.trucks = admission_.trucks_of(box);
    std::vector<std::optional<bool>> is_carried(shipment_.trucks.size());
    std::pair nearest(Hindrance::no_truck, std::int64_t{0});
    for (const Spare& spare : spares_) {
      const TruckType& truck = shipment_.trucks[spare.type];
      std::optional<bool>& carries = is_carried[spare.type];
      if (!carries) carries = can_carry(truck, entry, shipment_.rules);
      const auto free = static_cast<std::int64_t>(100 * spare.room / volume_of(truck.hold));
      Hindrance hindrance =
          *carries ? hindrance_in(spare, box, must_be_free) : Hindrance::truck_type;
      if (hindrance == Hindrance::place && free < kLeastFreePercent) hindrance = Hindrance::room;
      nearest = std::max(nearest, {hindrance, free});
    }
    return nearest;
  }

  [[nodiscard]] Hindrance hindrance_in(const Spare& spare, const Box& box,
                                       bool must_be_free) const {
    const TruckType& truck = shipment_.trucks[spare.type];
    const Group* group = admission_.group_of(box);
    const Conditions together = spare.conditions & admission_.conditions_of(box);
    if (together.window.is_empty()) return Hindrance::dates;
    if (!together.can_be_met()) return Hindrance::other_goods;
    if (!std::ranges::binary_search(spare.stops, box.stop)) {
      if (std::ssize(spare.stops) >= truck.max_stops.value_or(INT64_MAX))
        return Hindrance::max_stops;
      if (must_be_free && price_to(truck, box.stop) > spare.price) return Hindrance::cost_to;
      if (must_be_free && truck.stop_cost != Money{}) return Hindrance::stop_cost;
    }
    if (spare.weight && (group != nullptr ? group->weight : box.weight) > *spare.weight)
      return Hindrance::payload;
    if ((group != nullptr ? group->room : room_taken_by(box, shipment_.rules)) > spare.room)
      return Hindrance::room;
    return spare.has_a_step ? Hindrance::place : Hindrance::max_steps;
  }

  const Shipment& shipment_;
  Admission admission_;
  bool ran_out_of_time_;
  std::vector<Spare> spares_;
  std::set<Window> departures_;
  /// Of the priorities that are loaded.
  std::int64_t most_urgent_ = RankedVolume::kLast;
  std::int64_t looks_ = 0;
};

}  // namespace

void list_left_boxes(const Shipment& shipment, Plan& plan, bool ran_out_of_time) {
  std::vector<std::int64_t> loaded(shipment.boxes.size());
  for_each_box(plan, [&](const Placement& box) { ++loaded[box.box]; });
  std::optional<Reasons> reasons;
  for (std::size_t row = 0; row < loaded.size(); ++row) {
    const Box& box = shipment.boxes[row];
    if (loaded[row] == box.quantity) continue;
    if (!reasons) reasons.emplace(shipment, plan, ran_out_of_time);
    (box.is_optional ? plan.left_optional : plan.left)
        .push_back({row, box.quantity - loaded[row], reasons->of(box)});
  }
  const auto id_of = [&](const LeftBoxes& left) {
    return std::string_view(shipment.boxes[left.box].id);
  };
  std::ranges::sort(plan.left, {}, id_of);
  std::ranges::sort(plan.left_optional, {}, id_of);
}

}  // namespace estiva
