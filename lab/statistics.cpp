#include "lab/statistics.hpp"

#include <boost/math/distributions/students_t.hpp>
#include <cmath>
#include <limits>
#include <numeric>

namespace estiva::lab {

double mean_of(std::span<const double> values) {
  return values.empty() ? 0
                        : std::accumulate(values.begin(), values.end(), 0.0) /
                              static_cast<double>(values.size());
}

Interval interval_of(std::span<const double> differences, double confidence) {
  const double mean = mean_of(differences);
  const auto count = static_cast<double>(differences.size());
  double reach = std::numeric_limits<double>::infinity();
  if (count > 1) {
    double squares = 0;
    for (const double difference : differences)
      squares += (difference - mean) * (difference - mean);
    reach = quantile(boost::math::students_t(count - 1), (1 + confidence) / 2) *
            std::sqrt(squares / (count - 1) / count);
  }
  return {mean, mean - reach, mean + reach, differences.size()};
}

}  // namespace estiva::lab
