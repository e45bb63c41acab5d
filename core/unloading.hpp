// Which of the boxes that are aboard are in the way of others.
#pragma once

#include <span>

#include "core/plan.hpp"

namespace estiva {

/// The boxes are in loading order, and those that are marked must go in or come out. Marks the
/// later ones that cannot be aboard meanwhile: those that rest on a marked box, stand between it
/// and the door, or keep a loader from reaching it, and so on from those.
void mark_boxes_in_the_way(const Shipment& shipment, const TruckType& truck,
                           std::span<const Placement> boxes, std::vector<bool>& marks);

/// For each box: whether it is kept, and would have to come out for the others to go in.
std::vector<bool> kept_in_the_way(const Shipment& shipment, const TruckLoad& load);

/// By box: whether it is aboard and stays. Empty unless the truck was said to be loaded in part.
const std::vector<bool>& aboard_in(const Plan& plan, std::size_t truck);

/// How many of the truck's first steps are aboard, and stay.
std::int64_t count_steps_aboard(const Plan& plan, std::size_t truck);

}  // namespace estiva
