// The ids of a table's rows. Each order has rows of its own, but the first two releases added up a
// picking's orders into one row, and the plans that they saved name that.
#pragma once

#include <string>
#include <vector>

#include "core/shipment.hpp"

namespace estiva::io {

/// Equal for rows that differ in nothing but their quantity and labels.
inline auto picking_of(const Box& box) {
  return std::tuple_cat(std::tie(box.id, box.stop, box.client), traits_of(box));
}

/// The boxes are sorted by picking. Returns the first id that had to be told apart.
std::string make_ids_unique(std::vector<Box>& boxes);

/// The id that the row's picking has as one row.
std::string picking_id(const Box& box);

/// Makes one row of each picking, under that id. Returns the new place of each row.
std::vector<std::size_t> add_up_orders(std::vector<Box>& boxes);

/// "truck of row 2", as earlier releases called the unnamed truck that is now "1360x245x270cm #2".
/// Any other name is returned as it is.
std::string former_truck_name(const std::string& name);

}  // namespace estiva::io
