#pragma once

#include "core/quantities.hpp"

namespace estiva::heuristics {

/// The best plan so far, in figures.
struct Progress {
  std::int64_t trucks = 0;
  std::int64_t boxes_left = 0;
  Money price;
  Money least_price;
  /// The share by which the volume loaded is under its bound.
  double volume_gap = 0;
};

}  // namespace estiva::heuristics
