#pragma once

#include <map>
#include <span>
#include <string_view>

#include "core/plan.hpp"

namespace estiva::heuristics {

/// Where clients are kept apart, the order in which the search loads those of a stop: as the given
/// trucks have them, and otherwise so that they come off in the order of their names.
class ClientOrder {
 public:
  /// The shipment must outlive it.
  ClientOrder(const Shipment& shipment, std::span<const TruckLoad> given);

  /// Lower is loaded earlier. All are equal where clients may be mixed.
  [[nodiscard]] int place_of(const Box& box) const {
    return places_.empty() ? 0 : places_.at({box.stop, box.client});
  }

 private:
  using Client = std::pair<std::int64_t, std::string_view>;

  std::map<Client, int> places_;
};

}  // namespace estiva::heuristics
