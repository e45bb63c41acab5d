#pragma once

#include <cstddef>
#include <span>

namespace estiva::lab {

/// Zero for no values.
double mean_of(std::span<const double> values);

/// Of the mean of paired differences, by Student's t. With fewer than two it is unbounded.
struct Interval {
  double mean = 0;
  double low = 0;
  double high = 0;
  std::size_t pairs = 0;
};

Interval interval_of(std::span<const double> differences, double confidence = 0.95);

}  // namespace estiva::lab
