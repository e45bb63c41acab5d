#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// Counts how much of each group a load has aboard.
class GroupTally {
 public:
  struct Entry {
    int group = 0;
    int boxes = 0;
    double value = 0;
  };

  /// A load that splits a group is not valid, but may be on the way to one that is. The searches
  /// count this share of the split group's value as lost.
  static constexpr double kSplitLoss = 0.5;

  /// `values`, if given, has the value of one box of each kind, and must outlive the tally.
  void reset(const Problem& problem, std::span<const double> values = {}) {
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
    if (!values_.empty()) entry->value += values_[static_cast<std::size_t>(kind)] * boxes;
  }

  /// The groups with some boxes aboard but not all. Ask once, after the last add().
  const std::vector<Entry>& split() {
    std::erase_if(entries_,
                  [&](const Entry& it) { return it.boxes == problem_->group(it.group).boxes; });
    return entries_;
  }

 private:
  const Problem* problem_ = nullptr;
  std::span<const double> values_;
  std::vector<Entry> entries_;
};

}  // namespace estiva::heuristics
