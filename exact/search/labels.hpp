// Some rules tell boxes apart by what is otherwise only a label.
#pragma once

#include <string_view>
#include <utility>

#include "core/shipment.hpp"

namespace estiva::proof {

/// Boxes of one stop come off together if this is the same.
inline std::string_view client_that_counts(const Box& box, const Rules& rules) {
  return rules.lifo && rules.clients_apart ? std::string_view(box.client) : "";
}

/// Twins agree in these too. A step has boxes of one row, so under `max_steps` the id counts.
inline std::pair<std::string_view, std::string_view> labels_that_count(const Box& box,
                                                                       const Rules& rules) {
  return {client_that_counts(box, rules), rules.max_steps ? std::string_view(box.id) : ""};
}

}  // namespace estiva::proof
