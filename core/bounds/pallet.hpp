// Bounds for the pallet problem: how many like rectangles lie on a floor, either way round.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/bounds/cargo.hpp"

namespace estiva::bounds {

using Rectangle = std::array<std::int64_t, 2>;

/// The bound of Barnes (1979). A box is a bundle of bars of either of its sides, so a layer wastes
/// at least as much as such bars do.
std::int64_t most_by_bars(const Rectangle& floor, const Rectangle& box);

/// The least such bound among the problems that admit every row that this one does (Dowsland 1984).
std::int64_t most_in_layer(const Rectangle& floor, const Rectangle& box);

/// Scales for the commonest boxes that share a face and can lie only with that face one way, such
/// as upright pallets. Each cut through the hold meets at most one layer's worth of them.
std::vector<Scale> layer_scales(const Room& room, std::span<const Item> items);

}  // namespace estiva::bounds
