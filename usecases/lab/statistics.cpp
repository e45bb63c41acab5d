#include "usecases/lab/statistics.hpp"

#include <fmt/format.h>

#include <algorithm>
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

Interval gain_of(std::span<const double> first, std::span<const double> second, double confidence) {
  std::vector<double> gains(first.size());
  std::ranges::transform(first, second, gains.begin(), std::minus{});
  return interval_of(gains, confidence);
}

std::string interval_text(const Interval& interval) {
  if (interval.pairs < 2) return fmt::format("{:.2f} (one case gives no interval)", interval.mean);
  return fmt::format("{:.2f} (95% interval {:.2f} to {:.2f}, over {} cases)", interval.mean,
                     interval.low, interval.high, interval.pairs);
}

}  // namespace estiva::lab
