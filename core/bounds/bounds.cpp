#include "core/bounds/bounds.hpp"

#include <algorithm>

#include "core/bounds/destinations.hpp"
#include "core/bounds/orders.hpp"
#include "core/bounds/palletised.hpp"
#include "core/bounds/stops.hpp"
#include "core/pallets.hpp"
#include "core/prices.hpp"

namespace estiva {

using bounds::Cover;

struct Bounds::Cargo {
  bounds::Measures measures;
  Volume smallest_box = 0;
  /// Counted only where stops have a price or a limit.
  std::int64_t calls = 0;
  Money groups_freight;
  RankedVolume volume;
  /// At their least prices.
  std::vector<TruckType> trucks;
  std::optional<bounds::PriceBands> bands;
};

Bounds::Cargo Bounds::cargo_of(const Shipment& shipment, std::span<const TruckType> given) {
  std::vector<TruckType> trucks = at_least_prices(shipment, given);
  const bool has_pallets = has_boxes_for_pallets(shipment);
  Cargo cargo =
      has_pallets ? loose_cargo_of(bounds::without_pallets(shipment), bounds::without_axles(trucks))
                  : loose_cargo_of(shipment, trucks);
  if (has_pallets) {
    std::ranges::move(bounds::measures_of_pallets(shipment, trucks),
                      std::back_inserter(cargo.measures.all));
  }
  cargo.bands = bounds::price_bands_of(shipment, trucks, cargo.measures);
  cargo.trucks = std::move(trucks);
  return cargo;
}

Bounds::Cargo Bounds::loose_cargo_of(const Shipment& shipment, std::span<const TruckType> trucks) {
  const Admission admission(shipment);
  const std::vector<bounds::Item> items = bounds::items_of(shipment, admission);
  Cargo cargo{bounds::measures_of(shipment, trucks, admission, items),
              items.empty() ? 0 : std::ranges::min(items, {}, &bounds::Item::volume).volume};
  if (std::ranges::any_of(
          trucks, [](const TruckType& it) { return it.max_stops || it.stop_cost != Money{}; }))
    cargo.calls = bounds::least_calls(shipment, trucks, admission);
  cargo.volume = cargo.measures.volume.demand;
  for (const Box& box : shipment.boxes) {
    if (!box.priority || !admission.can_travel(box) || admission.is_filler(box)) continue;
    cargo.volume.add(box, box.quantity);
    cargo.volume.add(RankedVolume::kLast, -volume_of(box.sides) * box.quantity);
  }
  cargo.groups_freight = bounds::least_freight_of_groups(admission, trucks);
  if (auto calls = bounds::measure_of_calls(trucks, cargo.calls))
    cargo.measures.all.push_back(std::move(*calls));
  if (const std::optional<std::int64_t>& most = shipment.rules.max_steps) {
    cargo.measures.all.push_back({Argument::steps, bounds::least_steps(shipment, trucks, admission),
                                  std::vector<Int128>(trucks.size(), *most)});
  }
  return cargo;
}

Bounds::Bounds(const Shipment& shipment, std::span<const TruckType> trucks, Objective objective)
    : Bounds(cargo_of(shipment, trucks), objective) {}

Bounds::Bounds(const Cargo& cargo, Objective objective)
    : objective_(objective),
      cover_(cargo.trucks, cargo.measures, objective),
      most_volume_(cargo.volume) {
  const std::vector<TruckType>& trucks = cargo.trucks;
  const Cover by_freight(trucks, cargo.measures, Objective::freight);
  const std::optional<Money> by_cover = least_freight_ = by_freight.least_price();
  if (least_freight_) {
    if (const Argument argument = by_freight.argument_for(*least_freight_);
        argument != Argument::volume)
      forced_by_ = argument;
    Money priced = bounds::least_freight_with_stops(trucks, cargo.measures, cargo.calls);
    if (const std::optional<bounds::PriceBands>& bands = cargo.bands) {
      priced = std::max(
          {priced, bounds::least_freight_with_stops(bands->trucks, bands->measures, cargo.calls),
           Cover(bands->trucks, bands->measures, Objective::freight)
               .least_price()
               .value_or(Money{})});
    }
    if (priced > *least_freight_) {
      least_freight_ = priced;
      forced_by_ = Argument::stops;
    }
    if (cargo.groups_freight > *least_freight_) {
      least_freight_ = cargo.groups_freight;
      forced_by_ = Argument::groups;
    }
    is_above_cover_ = objective == Objective::freight && least_freight_ > by_cover;
    least_price_ =
        objective == Objective::freight ? *least_freight_ : cover_.least_price().value_or(Money{});
    return;
  }
  // Some box stays behind, and the other measures no longer say which trucks are needed.
  bounds::Measure volume = cargo.measures.volume;
  volume.demand = std::min(volume.demand - cargo.smallest_box,
                           bounds::capacity_of(volume, bounds::whole_stock(trucks)));
  most_volume_ = cargo.volume.first(volume.demand);
  least_price_ = Cover(trucks, {volume, {volume}}, objective).least_price().value_or(Money{});
}

void Bounds::tighten(const Proven& proven) {
  if (proven.most_volume < most_volume_) {
    most_volume_ = proven.most_volume;
    least_price_ = proven.least_price;
    least_freight_.reset();
  } else if (proven.most_volume == most_volume_ && proven.least_price > least_price_) {
    least_price_ = proven.least_price;
    if (objective_ != Objective::freight || !least_freight_) return;
    least_freight_ = least_price_;
    forced_by_ = Argument::exact_search;
  }
}

Summary Bounds::summary_of(const Shipment& shipment, const Plan& plan) const {
  Summary summary;
  summary.trucks = std::ssize(plan.trucks);
  summary.cost = price_of(Objective::freight, shipment, plan);
  summary.objective = objective_;
  summary.price = price_of(objective_, shipment, plan);
  if (!has_plain_dates(shipment, plan)) return summary;
  summary.optimal = proves_best(required_volume(shipment, plan), summary.price);
  if (loads_all_that_must_go(shipment, plan)) {
    summary.lower_bound = least_freight_;
    summary.price_bound = least_price_;
    summary.forced_by = forced_by_;
  }
  return summary;
}

}  // namespace estiva
