#pragma once

#include "core/plan.hpp"

namespace estiva {

/// Puts a valid load's boxes in the order that the dock follows: later stops first (under LIFO),
/// a box after those that it rests on and, wherever such an order exists, before any box that
/// would wall its place off from the door. Otherwise first the box whose face to the door is
/// deepest, then the lowest. Clients that are kept apart stay in the order that the list has.
void sort_into_loading_order(const Shipment& shipment, TruckLoad& load);

/// The same, but otherwise it keeps the order that the boxes have.
void mend_loading_order(const Shipment& shipment, TruckLoad& load);

}  // namespace estiva
