#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// How much of each group a load has aboard.
class GroupTally {
 public:
  struct Entry {
    int group = 0;
    int boxes = 0;
    double value = 0;
  };

  /// `values` is by kind, and must outlive the tally.
  void reset(const Problem& problem, std::span<const double> values) {
    problem_ = &problem;
    values_ = values;
    entries_.clear();
  }

  void add(int kind, int boxes) {
    const int group = problem_->kind(kind).group;
    if (group == Kind::kNoGroup || boxes == 0) return;
    auto entry = std::ranges::lower_bound(entries_, group, {}, &Entry::group);
    if (entry == entries_.end() || entry->group != group) entry = entries_.insert(entry, {group});
    entry->boxes += boxes;
    entry->value += values_[static_cast<std::size_t>(kind)] * boxes;
  }

  /// Those with some boxes aboard but not all. Ask once, after the last add().
  const std::vector<Entry>& split() {
    std::erase_if(entries_,
                  [&](const Entry& it) { return it.boxes == problem_->group(it.group).boxes; });
    return entries_;
  }

  /// A group that is part aboard is not yet a valid load, but is on the way to one. The searches
  /// count this share of its value as lost.
  static constexpr double kSplitLoss = 0.5;

 private:
  const Problem* problem_ = nullptr;
  std::span<const double> values_;
  std::vector<Entry> entries_;
};

}  // namespace estiva::heuristics
