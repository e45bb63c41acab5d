// The order in which a truck's cargo comes off under LIFO.
#pragma once

#include <map>
#include <string_view>
#include <utility>

#include "core/plan.hpp"

namespace estiva {

/// Boxes of a higher rank are loaded earlier and come off later. It is the stop, and then under
/// `clients_apart` the client.
using Rank = std::pair<std::int64_t, std::int64_t>;

class Ranks {
 public:
  /// Within a stop, the client that comes first in this list comes off last. The shipment must
  /// outlive it.
  Ranks(const Shipment& shipment, const TruckLoad& load) : shipment_(&shipment) {
    if (!shipment.rules.lifo || !shipment.rules.clients_apart) return;
    for (std::size_t last = SIZE_MAX; const Placement& placement : load.boxes) {
      if (std::exchange(last, placement.box) == placement.box) continue;
      const Box& box = shipment.boxes[placement.box];
      clients_.try_emplace({box.stop, box.client}, -std::ssize(clients_));
    }
  }

  /// For a box of that list. Without LIFO all are equal.
  Rank operator()(const Placement& placement) const {
    const Box& box = shipment_->boxes[placement.box];
    if (!shipment_->rules.lifo) return {};
    return {box.stop, clients_.empty() ? 0 : clients_.at({box.stop, box.client})};
  }

 private:
  const Shipment* shipment_;
  std::map<std::pair<std::int64_t, std::string_view>, std::int64_t> clients_;
};

}  // namespace estiva
