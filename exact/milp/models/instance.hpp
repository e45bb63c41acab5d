// A shipment spelled out for a MILP: every copy of a box, and every truck that may be used.
#pragma once

#include <optional>
#include <vector>

#include "core/admission.hpp"
#include "core/plan.hpp"

namespace estiva::exact {

/// One copy of a box.
struct Piece {
  std::size_t row = 0;
  const Box* box = nullptr;
  /// The orientations that some truck takes, and their extremes along each axis.
  Orientations sizes;
  Size least{};
  Size most{};
  /// No rule tells it from the piece before.
  bool is_twin = false;
};

struct Seat {
  /// Into `Instance::trucks`.
  std::size_t truck = 0;
  Cuboid place;
};

/// By piece; none for one that is left.
using Layout = std::vector<std::optional<Seat>>;

struct Instance {
  /// `fleet` says how many trucks of each type. Boxes that cannot travel are left out.
  Instance(const Shipment& the_shipment, const Mix& fleet);

  [[nodiscard]] const TruckType& type_of(std::size_t truck) const {
    return shipment->trucks[trucks[truck]];
  }

  /// The plan, with like trucks and twin pieces in the one order that the models allow.
  [[nodiscard]] Layout layout_of(const Plan& plan) const;
  /// In loading order, with no summary. It has yet to pass the checker.
  [[nodiscard]] Plan plan_of(const Layout& layout) const;

  const Shipment* shipment;
  /// Largest first, whatever the order of the rows.
  std::vector<Piece> pieces;
  /// The type of each truck. Those of one type stand together.
  std::vector<std::size_t> trucks;
  /// Along each axis, the longest of any hold.
  Size reach{};
  /// The largest length that divides every side, and the margin.
  Length grid = 0;
};

/// Enough trucks of each type for every plan whose freight is `most_freight` or less.
Mix fleet_for(const Shipment& shipment, std::optional<Money> most_freight);

}  // namespace estiva::exact
