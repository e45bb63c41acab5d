// Boxes that cannot share a truck.
#pragma once

#include "core/bounds/cargo.hpp"

namespace estiva::bounds {

/// A large set of boxes of which no two fit the room together, each as a whole truck.
Scale conflict_scale(const Room& room, std::span<const Item> items);

}  // namespace estiva::bounds
