// The answer to a shipment: trucks, a place for every box, and what is left behind.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/argument.hpp"
#include "core/changes.hpp"
#include "core/hazard.hpp"
#include "core/objective.hpp"
#include "core/ranked_volume.hpp"
#include "core/reason.hpp"
#include "core/shipment.hpp"

namespace estiva {

/// One copy of `Shipment::boxes[box]`. In a truck, rows past the shipment's own are the plan's
/// pallets: see as_loaded().
struct Placement {
  std::size_t box = 0;
  Cuboid place;

  friend bool operator==(const Placement&, const Placement&) = default;
};

/// One truck of `Shipment::trucks[type]`, with its boxes in loading order.
struct TruckLoad {
  std::size_t type = 0;
  std::vector<Placement> boxes;
  /// Whatever hands out a plan fills these in, with list_hazards().
  std::vector<Hazard> hazards;
  /// For a truck that was to be kept: the lowest corner of each box that had to stay, in order.
  std::optional<std::vector<Point>> kept;
  /// That of its plan, if the plan is for one day.
  std::optional<Day> date;

  [[nodiscard]] bool keeps(const Placement& box) const {
    return kept && std::ranges::binary_search(*kept, box.place.low);
  }
};

struct BuiltPallet {
  std::string id;
  /// Its type is one of `Shipment::pallets`. Its boxes are in building order, with z from the top
  /// of the deck.
  TruckLoad load;

  [[nodiscard]] bool is_like(const BuiltPallet& other) const {
    return load.type == other.load.type && load.boxes == other.load.boxes;
  }
};

struct LeftBoxes {
  std::size_t box = 0;
  std::int64_t quantity = 0;
  Reason reason;
};

/// Cheaper trucks that have the volume and the payload for the cargo, and a few of its boxes that
/// they cannot take together.
struct Clash {
  /// A type's name or a box's id, and how many.
  using Counts = std::vector<std::pair<std::string, std::int64_t>>;

  Counts trucks;
  Counts boxes;
};

/// What a plan says of itself.
struct Summary {
  /// Proven: no plan loads more volume, and none loads as much at a lower price.
  bool optimal = false;
  std::int64_t trucks = 0;
  Money cost;
  /// No plan carries everything for less freight. None when boxes are left.
  std::optional<Money> lower_bound;
  Objective objective = Objective::freight;
  /// The objective's value and a bound on it. Under `freight` they repeat the two above.
  Money price;
  std::optional<Money> price_bound;
  /// Why `lower_bound` is above the freight that volume alone would need. None if it is not.
  std::optional<Argument> forced_by;
  /// The search had no time limit, and ended because it had stopped gaining.
  bool stalled = false;
  std::optional<Clash> clash;
  /// For pallets that are planned alone: no plan has every box on fewer.
  std::optional<std::int64_t> least_pallets;
};

/// The best plan that was found under `safe`, to set beside one that has hazards.
struct SafeAlternative {
  std::int64_t trucks = 0;
  Money cost;
  std::int64_t boxes_left = 0;
};

/// The best plan that was found in few steps, to set beside one that needs many.
struct SimplerAlternative {
  std::int64_t trucks = 0;
  Money cost;
  std::int64_t boxes_left = 0;
  /// Of all its trucks, and of the one with the most. The second is a `max_steps` that allows it.
  std::int64_t steps = 0;
  std::int64_t most_steps = 0;
};

/// A truck that the boxes which wait are likely to take, by their figures alone.
struct LikelyTruck {
  /// Window::kNever if it would go only once it is full.
  Day day = Window::kNever;
  std::size_t type = 0;
  Money freight;
  /// The part of that which these boxes are expected to bear, once further orders have come.
  Money expected;
  double fill = 0;
  std::vector<std::size_t> rows;
};

struct Plan {
  std::vector<TruckLoad> trucks;
  std::vector<LeftBoxes> left;
  std::optional<Summary> summary;
  std::optional<SafeAlternative> safe_alternative;
  /// Leaving these is no failure, so they are not in `left`.
  std::vector<LeftBoxes> left_optional;
  std::optional<Changes> changes;
  /// set_pallets() sets these two. The second is the shipment with a further row for each pallet.
  std::vector<BuiltPallet> pallets;
  std::shared_ptr<const Shipment> with_pallet_rows;
  std::optional<SimplerAlternative> simpler_alternative;
  /// The highest n that a pallet "Pn" of this plan, or of one that it came from, has had.
  std::int64_t last_pallet_number = 0;
  /// For a plan of the trucks that leave on one day. Set it with set_date().
  std::optional<Day> date;
  /// These leave on a later day, which is no failure, so they are not in `left`.
  std::vector<LeftBoxes> waiting;
  std::vector<LikelyTruck> likely_trucks;

  /// Null for a loose box.
  [[nodiscard]] const BuiltPallet* pallet_at(const Placement& entry) const {
    if (pallets.empty()) return nullptr;
    const std::size_t first = with_pallet_rows->boxes.size() - pallets.size();
    return entry.box < first ? nullptr : &pallets[entry.box - first];
  }
};

/// The shipment whose rows the plan's trucks list. Give this one to a function that takes a truck's
/// load, and the shipment itself to one that takes a plan.
inline const Shipment& as_loaded(const Shipment& shipment, const Plan& plan) {
  // NOLINTNEXTLINE(bugprone-return-const-ref-from-parameter): a copy would take too long.
  return plan.pallets.empty() ? shipment : *plan.with_pallet_rows;
}

/// Visits each box of a truck, loose or on a pallet.
template <class Visit>
void for_each_box(const Plan& plan, const TruckLoad& load, Visit visit) {
  for (const Placement& entry : load.boxes) {
    if (const BuiltPallet* pallet = plan.pallet_at(entry)) {
      for (const Placement& box : pallet->load.boxes) visit(box);
    } else {
      visit(entry);
    }
  }
}

/// Visits each box of the plan once, whether or not its pallet is in a truck.
template <class Visit>
void for_each_box(const Plan& plan, Visit visit) {
  for (const TruckLoad& load : plan.trucks) {
    for (const Placement& entry : load.boxes) {
      if (plan.pallet_at(entry) == nullptr) visit(entry);
    }
  }
  for (const BuiltPallet& pallet : plan.pallets) {
    for (const Placement& box : pallet.load.boxes) visit(box);
  }
}

/// Volumes go by the stated sizes, without the margin. A pallet's is all of its outline.
Volume cargo_volume(const Shipment& shipment, const TruckLoad& load);
Volume cargo_volume(const Shipment& shipment, const Plan& plan);
/// Of the boxes themselves.
Volume goods_volume(const Shipment& shipment, const Plan& plan);
/// Without the boxes that only fill free room. `is_filler` is from fillers_of().
RankedVolume required_volume(const Shipment& shipment, const TruckLoad& load,
                             const std::vector<bool>& is_filler);
RankedVolume required_volume(const Shipment& shipment, const Plan& plan);
/// These two count the boxes on pallets, and not the pallets.
std::int64_t count_loaded(const Plan& plan);
std::int64_t count_loaded(const Plan& plan, const TruckLoad& load);
std::int64_t count_pallets(const Plan& plan, const TruckLoad& load);
std::int64_t count_left(const Plan& plan);
std::int64_t count_waiting(const Plan& plan);
void set_date(std::optional<Day> date, Plan& plan);
/// Whether no box waits, and none is overdue. Bounds and proofs speak only of such plans.
bool has_plain_dates(const Shipment& shipment, const Plan& plan);
/// Whether none is left but those that only fill free room.
bool loads_all_that_must_go(const Shipment& shipment, const Plan& plan);
bool has_kept_trucks(const Plan& plan);
std::int64_t count_kept(const Plan& plan);

/// For each optional row of the shipment: its index, and how many of its boxes go.
std::vector<std::pair<std::size_t, std::int64_t>> optional_loaded(const Shipment& shipment,
                                                                  const Plan& plan);
Weight cargo_weight(const Shipment& shipment, const TruckLoad& load);

/// In delivery order, each once.
std::vector<std::int64_t> stops_of(const Shipment& shipment, const TruckLoad& load);

/// Fills `left` and `left_optional` with all that the trucks do not carry, sorted by id, and the
/// reason for each. If the time limit was too short even to try every box, that is the reason for
/// all that could travel.
void list_left_boxes(const Shipment& shipment, Plan& plan, bool ran_out_of_time = false);
Money freight_of(const Shipment& shipment, const TruckLoad& load);
Mix mix_of(const Shipment& shipment, const Plan& plan);
Money price_of(Objective objective, const Shipment& shipment, const Plan& plan);

/// Whether the plan loads more than that volume of what must go, or as much for less. More of an
/// earlier priority is more.
bool is_better(const Shipment& shipment, Objective objective, const Plan& plan,
               const RankedVolume& volume, Money price);
bool is_better(const Shipment& shipment, Objective objective, const Plan& plan, const Plan& other);

/// The gap between a price and its bound, as a percentage of the price.
double gap_percent(Money price, Money bound);

/// Whether boxes are left because their group must share a truck.
bool leaves_a_group(const Plan& plan);

}  // namespace estiva
