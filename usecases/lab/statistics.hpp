#pragma once

#include <cstddef>
#include <span>
#include <string>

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

/// How much lower the second's losses are than the first's.
Interval gain_of(std::span<const double> first, std::span<const double> second,
                 double confidence = 0.95);

/// "1.2 (95% interval 0.3 to 2.1, over 20 cases)".
std::string interval_text(const Interval& interval);

}  // namespace estiva::lab
