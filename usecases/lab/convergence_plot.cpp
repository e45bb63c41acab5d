#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "usecases/lab/results.hpp"

namespace estiva::lab {
namespace {

constexpr double kLeft = 70;
constexpr double kWidth = 600;
constexpr double kTop = 40;
constexpr double kHeight = 300;
constexpr int kPoints = 200;

using Runs = std::vector<const Trial*>;

/// Before its first plan a run has that plan's gap.
double mean_gap_at(const Runs& runs, double seconds) {
  double sum = 0;
  for (const Trial* run : runs) {
    const auto next = std::ranges::upper_bound(run->history, seconds, {},
                                               [](const auto& it) { return it.first; });
    sum += (next == run->history.begin() ? next : next - 1)->second;
  }
  return sum / static_cast<double>(runs.size());
}

}  // namespace

std::string convergence_plot(const std::vector<CaseResult>& results) {
  std::array<Runs, 2> lines;
  double first = 1e-4;
  double last = 1e-3;
  for (const CaseResult& result : results) {
    for (const Trial& trial : result.trials) lines[0].push_back(&trial);
    for (const Trial& trial : result.rivals) lines[1].push_back(&trial);
  }
  double most_gap = 0.1;
  for (const Runs& runs : lines) {
    for (const Trial* run : runs) {
      first = std::max(first, run->history.front().first);
      last = std::max(last, run->seconds);
    }
    if (!runs.empty()) most_gap = std::max(most_gap, mean_gap_at(runs, 0));
  }
  // Time is logarithmic, from about when every run has a plan.
  const int from = static_cast<int>(std::floor(std::log10(first)));
  const int to = std::max(from + 1, static_cast<int>(std::ceil(std::log10(last))));
  const double step = std::pow(10, std::floor(std::log10(most_gap)));
  const int steps = static_cast<int>(std::ceil(most_gap / step));
  const auto y_of = [&](double gap) {
    return kTop + kHeight * (1 - std::min(1.0, gap / (step * steps)));
  };

  std::string shapes;
  for (int power = from; power <= to; ++power) {
    shapes += fmt::format(
        R"(<path d="M{0:.1f} {1}v{2}" stroke="#ccc"/><text x="{0:.1f}" y="{3}">{4:g}</text>)",
        kLeft + kWidth * (power - from) / (to - from), kTop, kHeight, kTop + kHeight + 20,
        std::pow(10, power));
  }
  for (int i = 0; i <= steps; ++i) {
    shapes += fmt::format(
        R"(<path d="M{0} {1:.1f}h{2}" stroke="#ccc"/><text x="{3}" y="{1:.1f}" dy="5">{4:g}</text>)",
        kLeft, y_of(i * step), kWidth, kLeft - 20, i * step);
  }
  for (std::size_t line = 0; line < lines.size() && !lines.at(line).empty(); ++line) {
    std::string points;
    for (int i = 0; i <= kPoints; ++i) {
      const double seconds = std::pow(10, from + (to - from) * static_cast<double>(i) / kPoints);
      points += fmt::format("{:.1f},{:.1f} ", kLeft + kWidth * i / kPoints,
                            y_of(mean_gap_at(lines.at(line), seconds)));
      if (seconds > last) break;
    }
    shapes += fmt::format(
        R"(<polyline points="{}" fill="none" stroke-width="2" {}/>)", points,
        line == 0 ? R"(stroke="#0072b2")" : R"(stroke="#d55e00" stroke-dasharray="6 4")");
  }
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 390" font-family="sans-serif" font-size="14" text-anchor="middle">
<rect width="700" height="390" fill="#fff"/><text x="370" y="24">Mean gap to the bound (%), over {} runs{}</text><text x="370" y="382">seconds</text>
{}
</svg>
)",
      lines[0].size(), lines[1].empty() ? "" : "; --versus is dashed", shapes);
}

}  // namespace estiva::lab
