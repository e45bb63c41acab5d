#include "heuristics/kernel/bearing.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace estiva::heuristics {
namespace {

Region column_of(const Block& block, int x, int y) {
  Block column{block.kind, block.low, block.size, {1, 1, block.copies[kZ]}};
  column.low[kX] += x * block.size[kX];
  column.low[kY] += y * block.size[kY];
  return column.region();
}

}  // namespace

std::optional<Region> Bearing::crushed_by(const Block& block) {
  if (block.low[kZ] == 0) return std::nullopt;
  link(block);
  const std::optional<std::size_t> crushed = pass_down(false);
  keep(entries_.size() - 1);
  if (!crushed) return std::nullopt;
  const Entry& entry =
      *std::prev(std::ranges::upper_bound(entries_, *crushed, {}, &Entry::first_column));
  const auto index = static_cast<int>(*crushed - entry.first_column);
  return column_of(entry.block, index / entry.block.copies[kY], index % entry.block.copies[kY]);
}

void Bearing::place(const Block& block) {
  link(block);
  pass_down(true);
}

void Bearing::keep(std::size_t blocks) {
  if (blocks >= entries_.size()) return;
  const std::size_t columns = entries_[blocks].first_column;
  rests_.resize(rests_begin(columns));
  columns_.resize(columns);
  loads_.resize(columns);
  entries_.resize(blocks);
}

void Bearing::link(const Block& block) {
  const Kind& kind = problem_->kind(block.kind);
  Entry entry{block, block.region(), columns_.size(), std::isfinite(kind.max_load)};
  under_.clear();
  bool rests_on_a_limit = false;
  for (std::size_t i = 0; i < entries_.size() && block.low[kZ] > 0; ++i) {
    const Entry& other = entries_[i];
    if (other.region.high[kZ] != block.low[kZ] || shared_floor(other.region, entry.region) == 0)
      continue;
    under_.push_back(i);
    rests_on_a_limit |= other.is_limited;
  }
  entry.is_limited |= rests_on_a_limit;
  const double strength = kind.strength_under(block.copies[kZ]);
  for (int x = 0; x < block.copies[kX] && entry.is_limited; ++x) {
    for (int y = 0; y < block.copies[kY]; ++y) {
      if (rests_on_a_limit) add_rests(column_of(block, x, y));
      columns_.push_back({strength, rests_.size()});
    }
  }
  loads_.resize(columns_.size());
  entries_.push_back(entry);
}

void Bearing::add_rests(const Region& base) {
  const std::size_t first = rests_.size();
  double contact = 0;
  for (const std::size_t i : under_) {
    const Entry& entry = entries_[i];
    const Area shared = shared_floor(base, entry.region);
    contact += static_cast<double>(shared);
    if (shared == 0 || !entry.is_limited) continue;
    const Block& block = entry.block;
    const auto index_at = [&](std::size_t axis, Cell at) {
      return std::clamp((at - block.low[axis]) / block.size[axis], 0, block.copies[axis] - 1);
    };
    for (int x = index_at(kX, base.low[kX]); x <= index_at(kX, base.high[kX] - 1); ++x) {
      for (int y = index_at(kY, base.low[kY]); y <= index_at(kY, base.high[kY] - 1); ++y) {
        rests_.push_back({static_cast<std::uint32_t>(entry.first_column) +
                              static_cast<std::uint32_t>(x * block.copies[kY] + y),
                          static_cast<double>(shared_floor(base, column_of(block, x, y)))});
      }
    }
  }
  for (std::size_t i = first; i < rests_.size(); ++i) rests_[i].share /= contact;
}

std::optional<std::size_t> Bearing::pass_down(bool for_good) {
  const Entry& entry = entries_.back();
  added_.resize(std::max(added_.size(), columns_.size()));
  std::size_t lowest = entry.first_column;
  const auto pass_on = [&](std::size_t column, double weight) {
    for (std::size_t i = rests_begin(column); i < columns_[column].rests_end; ++i) {
      added_[rests_[i].column] += weight * rests_[i].share;
      lowest = std::min<std::size_t>(lowest, rests_[i].column);
    }
  };
  const double weight =
      problem_->kind(entry.block.kind).weight.approximate() * entry.block.copies[kZ];
  for (std::size_t column = entry.first_column; column < columns_.size(); ++column)
    pass_on(column, weight);

  std::optional<std::size_t> crushed;
  for (std::size_t column = entry.first_column; column-- > lowest;) {
    const double added = std::exchange(added_[column], 0);
    if (added == 0 || crushed) continue;
    if (for_good) {
      loads_[column] += added;
    } else if (loads_[column] + added > columns_[column].strength) {
      crushed = column;
    }
    pass_on(column, added);
  }
  return crushed;
}

}  // namespace estiva::heuristics
