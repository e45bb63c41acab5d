// --whole-orders: each order goes in one truck.
#pragma once

#include <vector>

#include "core/shipment.hpp"

namespace estiva::io {

/// Makes a group of each order, joined with any groups that its boxes are in already. Returns what
/// it assumed.
std::vector<Remark> keep_orders_whole(const std::vector<Box*>& boxes,
                                      const std::vector<TruckType>& trucks, const Rules& rules);

}  // namespace estiva::io
