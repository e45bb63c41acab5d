#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/words/locale.hpp"
#include "report/consignments.hpp"
#include "report/walls.hpp"

namespace estiva::report {

/// What comes off one truck at one stop.
struct Delivery {
  std::size_t look = 0;
  /// Plain text: a few of its clients' names.
  std::string clients;
  /// With those on its pallets.
  std::int64_t boxes = 0;
  std::int64_t pallets = 0;
  /// Of the shipment as_loaded().
  std::set<std::size_t> rows;
};

/// "12 boxes", or "3 pallets, 120 boxes".
std::string cargo_words(std::int64_t boxes, std::int64_t pallets, const Locale& locale);

struct StepHazard {
  Hazard hazard;
  /// These two are of its box, if it has one.
  std::size_t step = 0;
  Cuboid place;
};

/// One truck of a plan, with what every part of the page needs of it; or the hold of a pallet,
/// which has only steps, walls and hazards.
struct TruckView {
  const Shipment* shipment = nullptr;
  const TruckLoad* load = nullptr;
  /// From 1.
  std::size_t number = 0;
  std::vector<Step> steps;
  Walls walls;
  std::vector<Consignment> consignments;
  /// A short code that follows the load, so that papers of different loads can be told apart.
  std::string revision;
  /// By kind.
  std::vector<StepHazard> hazards;
  /// It is new, or loaded otherwise than in the plan that this one started from.
  bool is_changed = false;
  /// By stop.
  std::map<std::int64_t, Delivery> deliveries;
  const Plan* plan = nullptr;
  /// Only for a pallet.
  const PalletType* pallet_type = nullptr;
  /// Empty unless the truck has a loader's view.
  std::string loader_link;

  [[nodiscard]] const TruckType& type() const { return shipment->trucks[load->type]; }
  [[nodiscard]] const Box& box_of(const Step& step) const { return shipment->boxes[step.row()]; }
  /// Of one of its boxes as it lies, without the margin.
  [[nodiscard]] Size stated_size(const Step& step) const {
    const Size size = step.size();
    return {size[kX] - shipment->rules.margin, size[kY] - shipment->rules.margin, size[kZ]};
  }
  [[nodiscard]] std::span<const Part> parts_of(std::size_t step) const;
  [[nodiscard]] std::span<const Part> parts_in(const Wall& wall) const {
    return std::span(walls.parts).subspan(wall.first, wall.end - wall.first);
  }
  /// Null for loose boxes.
  [[nodiscard]] const BuiltPallet* pallet_of(std::size_t row) const {
    return plan->pallet_at({row, {}});
  }
  /// Plain text, such as "24 × Tablete" or "Pallet P3".
  [[nodiscard]] std::string name_of(std::size_t row, std::int64_t count,
                                    const Locale& locale) const;
  [[nodiscard]] std::size_t look_of(const Step& step) const {
    return deliveries.at(box_of(step).stop).look;
  }
  [[nodiscard]] double fill() const;
  /// As far as they lie within the hold.
  [[nodiscard]] std::vector<Cuboid> obstacles() const;
  /// A shipping container, by its name or its sizes. It is drawn with no cab.
  [[nodiscard]] bool is_container() const;
  /// Whether the step's boxes are drums that stand upright.
  [[nodiscard]] bool is_round(const Step& step) const {
    return box_of(step).is_cylinder && step.size()[kZ] == box_of(step).sides[kZ];
  }
};

std::vector<StepHazard> hazards_of(const TruckView& truck);

/// The shipment and the plan must outlive them.
std::vector<TruckView> views_of(const Shipment& shipment, const Plan& plan);

}  // namespace estiva::report
