#pragma once

#include "core/plan.hpp"

namespace estiva {

/// Puts a valid load's boxes in the order that the dock follows: later stops first (under LIFO),
/// a box after those that it rests on and, wherever such an order exists, before any box that
/// would wall its place off from the door. Otherwise deepest first, then lowest.
void sort_into_loading_order(const Shipment& shipment, TruckLoad& load);

}  // namespace estiva
