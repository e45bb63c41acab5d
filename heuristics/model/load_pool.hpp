#pragma once

#include <span>
#include <unordered_set>
#include <vector>

#include "heuristics/model/load.hpp"

namespace estiva::heuristics {

/// Loads that the searches have met, one for each set of boxes and type of truck. A set cover
/// chooses among them.
class LoadPool {
 public:
  struct Entry {
    Load load;
    std::vector<Lot> lots;
    double freight = 0;
    std::uint64_t hash = 0;
  };

  explicit LoadPool(const Problem& problem) : problem_(&problem) {}

  /// Until this is called the pool takes nothing, and costs nothing.
  void open() { is_open_ = true; }
  [[nodiscard]] bool is_open() const { return is_open_; }
  /// It takes no more until some are dropped.
  [[nodiscard]] bool is_full() const;

  void add(const Load& load);
  /// Adds what another thread has found, and returns what this one has since the last call.
  std::vector<Load> trade(const std::vector<Load>& loads);
  /// Keeps those that the flags say, in their order.
  void keep(const std::vector<bool>& is_kept);
  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }

 private:
  const Problem* problem_;
  bool is_open_ = false;
  std::vector<Entry> entries_;
  std::unordered_set<std::uint64_t> hashes_;
  std::size_t blocks_ = 0;
  /// How many of the first entries have been traded.
  std::size_t traded_ = 0;
};

}  // namespace estiva::heuristics
