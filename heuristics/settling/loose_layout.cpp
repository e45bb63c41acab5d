#include "heuristics/settling/loose_layout.hpp"

#include <algorithm>
#include <cmath>

#include "heuristics/rules/all_rules.hpp"

namespace estiva::heuristics {
namespace {

constexpr double kBulkPower = 0.3;
constexpr double kLackCost = 0.8;
/// As a share of the mean side.
constexpr double kPadding = 0.03;
/// A box cannot slide up or down as it can along the floor, so such depths cost more.
constexpr float kHeightCost = 2;
/// A violation's weight grows by a factor between these, the worst by the most.
constexpr float kLeastGrowth = 1.05F;
constexpr float kMostGrowth = 2.2F;
constexpr float kDecay = 0.88F;
constexpr float kMostWeight = 1e4F;

}  // namespace

LooseLayout::LooseLayout(const Problem& problem, std::vector<std::size_t> types,
                         std::vector<Piece> pieces)
    : problem_(&problem), types_(std::move(types)), pieces_(std::move(pieces)) {
  const AllRules rules(problem);
  double sides = 0;
  for (Piece& piece : pieces_) {
    const Kind& kind = problem.kind(piece.kind);
    const Cells& size = kind.orientations.front().size;
    const double bulk = std::pow(kind.volume / hold(0).volume, kBulkPower);
    piece.bulk = static_cast<float>(bulk);
    lack_costs_.push_back(
        static_cast<float>(kLackCost * bulk * bulk / std::sqrt(0.75 * size[kX] * size[kY])));
    sides += std::cbrt(kind.volume);
    for (const Piece& other : pieces_) {
      const Kind& its = problem.kind(other.kind);
      pairs_.push_back(
          {1, rules.may_rest_on(kind, its), kind.rank <= its.rank || rules.may_block(kind, its)});
    }
  }
  padding_ = static_cast<Cell>(kPadding * sides / static_cast<double>(pieces_.size()));
}

void LooseLayout::put(std::size_t piece, std::size_t truck, const Cells& low,
                      const Orientation& orientation) {
  pieces_[piece].truck = truck;
  pieces_[piece].region = Block{0, low, orientation.size}.region();
  pieces_[piece].support = orientation.support;
}

Area LooseLayout::lack_of(std::size_t piece, std::size_t without) const {
  const Region& region = pieces_[piece].region;
  Area lack = region.low[kZ] == 0 ? 0 : pieces_[piece].support;
  for (std::size_t i = 0; i < pieces_.size() && lack > 0; ++i) {
    if (is_level_with_top(piece, i) && i != without)
      lack -= shared_floor(region, pieces_[i].region);
  }
  return std::max<Area>(lack, 0);
}

std::array<float, 2> LooseLayout::depths(Cell low, Cell side, std::size_t other,
                                         std::size_t axis) const {
  const Region& region = pieces_[other].region;
  const float factor = crowding(side, region.extent(axis), hold(pieces_[other].truck).size[axis]);
  const auto cost = [&](Cell depth) {
    return depth > 0 ? factor * static_cast<float>(depth + padding_) : 0;
  };
  return {cost(low + side - region.low[axis]), cost(region.high[axis] - low)};
}

LooseLayout::Heights LooseLayout::heights_of(std::size_t piece, Cell z, Cell height,
                                             std::size_t other) const {
  const Region& region = pieces_[other].region;
  const auto [down, up] = depths(z, height, other, kZ);
  Heights heights{kHeightCost * std::min(down, up)};
  if (!pair(piece, other).may_block) heights = {kHeightCost * down, {0, kHeightCost * up}};
  if (!pair(other, piece).may_block) heights = {kHeightCost * up, {kHeightCost * down, 0}};
  if ((z == region.high[kZ] && !may_rest_on(piece, other)) ||
      (z + height == region.low[kZ] && !may_rest_on(other, piece)))
    heights.clear =
        std::max(heights.clear, 0.5F * static_cast<float>(std::min(height, region.extent(kZ))));
  return heights;
}

float LooseLayout::violation(std::size_t a, std::size_t b) const {
  if (a == b) return lack_costs_[a] * static_cast<float>(lack_of(a, a));
  const Region& region = pieces_[a].region;
  if (pieces_[a].truck != pieces_[b].truck || shared_cells(region, pieces_[b].region, kY) <= 0)
    return 0;
  const Heights z = heights_of(a, region.low[kZ], region.extent(kZ), b);
  const auto [back, on] = depths(region.low[kX], region.extent(kX), b, kX);
  const auto [left, right] = depths(region.low[kY], region.extent(kY), b, kY);
  return pieces_[a].bulk * pieces_[b].bulk *
         std::min({z.clear, left, right, std::max(back, z.aside[0]), std::max(on, z.aside[1])});
}

bool LooseLayout::has_part_in_a_violation(std::size_t piece) const {
  for (std::size_t other = 0; other < pieces_.size(); ++other) {
    if (violation(piece, other) > 0 ||
        (is_level_with_top(other, piece) && lack_of(other, other) > 0))
      return true;
  }
  return false;
}

std::vector<std::size_t> LooseLayout::reweigh() {
  violations_.clear();
  for (std::size_t a = 0; a < pieces_.size(); ++a) {
    for (std::size_t b = 0; b <= a; ++b) violations_.push_back(violation(a, b));
  }
  const float worst = std::ranges::max(violations_);
  std::vector<std::size_t> involved;
  auto cost = violations_.begin();
  for (std::size_t a = 0; a < pieces_.size(); ++a) {
    for (std::size_t b = 0; b <= a; ++b, ++cost) {
      const float factor =
          *cost > 0 ? kLeastGrowth + (kMostGrowth - kLeastGrowth) * *cost / worst : kDecay;
      pair(a, b).weight = pair(b, a).weight =
          std::clamp(pair(a, b).weight * factor, 1.0F, kMostWeight);
      if (*cost > 0) involved.insert(involved.end(), {a, b});
    }
    // Any top at its level could come to its aid.
    for (std::size_t b = 0; *std::prev(cost) > 0 && b < pieces_.size(); ++b) {
      if (is_level_with_top(a, b)) involved.push_back(b);
    }
  }
  std::ranges::sort(involved);
  involved.erase(std::unique(involved.begin(), involved.end()), involved.end());
  return involved;
}

}  // namespace estiva::heuristics
