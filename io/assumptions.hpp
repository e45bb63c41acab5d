// Which of a file's warnings go onto the paperwork of which shipment.
#pragma once

#include <span>
#include <vector>

#include "io/tables/order.hpp"

namespace estiva::io {

/// Gives each shipment the warnings that bear on its load. They lose the file's name, which means
/// nothing at the dock, and one about certain rows names the first box among them.
void give_out_warnings(std::span<const Remark> warnings, std::vector<Order>& orders);

}  // namespace estiva::io
