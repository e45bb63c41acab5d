#include "heuristics/patterns/row_lengths.hpp"

#include <algorithm>
#include <bit>
#include <set>

namespace estiva::heuristics {
namespace {

constexpr int kBucketBits = 14;

/// Rows of one side alone. If those are too many, only the shortest and the longest are taken.
std::set<Cell> plain_rows(std::span<const Cell> sides, Cell longest, std::size_t most_lengths) {
  const auto at_each_end = static_cast<Cell>(most_lengths / sides.size() / 2);
  std::set<Cell> rows{0};
  for (const Cell side : sides) {
    const Cell most = longest / side;
    for (Cell count = 0; count < std::min(most, at_each_end); ++count)
      rows.insert({(count + 1) * side, (most - count) * side});
  }
  return rows;
}

}  // namespace

RowLengths::RowLengths(std::span<const Cell> sides, Cell longest, std::size_t most_lengths)
    : shift_(std::max(
          0, static_cast<int>(std::bit_width(static_cast<unsigned>(longest))) - kBucketBits)) {
  std::set<Cell> rows = plain_rows(sides, longest, most_lengths);
  // Each round adds one more box to the newest rows, the longest first.
  for (std::vector<Cell> newest(rows.begin(), rows.end()); !newest.empty();) {
    std::ranges::sort(newest, std::greater{});
    std::vector<Cell> longer;
    for (const Cell row : newest) {
      for (const Cell side : sides) {
        if (side <= longest - row && rows.size() < most_lengths && rows.insert(row + side).second)
          longer.push_back(row + side);
      }
    }
    newest = std::move(longer);
  }
  lengths_.assign(rows.begin(), rows.end());
  std::uint32_t i = 0;
  for (Cell bucket = 0; bucket <= longest >> shift_; ++bucket) {
    while (i < last() && lengths_[i + 1] <= bucket << shift_) ++i;
    first_in_bucket_.push_back(i);
  }
}

std::vector<Cell> RowLengths::cuts_of(std::size_t i) const {
  std::vector<Cell> cuts;
  for (std::size_t k = i; k > 0; --k) {
    const Cell cut = lengths_[within(lengths_[i] - lengths_[k])];
    if (cut > (cuts.empty() ? 0 : cuts.back())) cuts.push_back(cut);
  }
  return cuts;
}

}  // namespace estiva::heuristics
