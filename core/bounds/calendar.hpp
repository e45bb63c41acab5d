#pragma once

#include <optional>

#include "core/bounds/measures.hpp"

namespace estiva::bounds {

/// Cuts the calendar into periods. Boxes that must leave within one period share no truck with
/// those of another, so the periods' least freights add up. The cuts are chosen to make the most of
/// that. `values` has, for each of the `measures`, what each item counts for. None without dates.
std::optional<Measure> calendar_measure(std::span<const TruckType> trucks,
                                        std::span<const Item> items,
                                        std::span<const Measure> measures,
                                        std::span<const Values> values);

}  // namespace estiva::bounds
