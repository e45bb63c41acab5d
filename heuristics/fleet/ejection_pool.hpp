#pragma once

#include <vector>

#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Tries to get every box into one given mix of trucks. Boxes without a place wait in a pool, and
/// gain value for as long as they wait. Each iteration offers some of them to one truck in a short
/// tabu run, which may eject boxes of less value to take them.
class EjectionPool {
 public:
  /// Keeps the loads of `from` that the mix has trucks for, and empties the others into the pool.
  EjectionPool(SearchContext& context, const Mix& mix, const Solution& from);

  void iterate();

  /// The state with the least volume in the pool so far. Some of its loads may be empty.
  [[nodiscard]] const Solution& fullest() const { return fullest_; }
  [[nodiscard]] const Solution& current() const { return state_; }
  [[nodiscard]] double least_pool_volume() const { return least_pool_volume_; }

 private:
  [[nodiscard]] std::vector<Lot> offer_for(const Load& load);
  static void replace(Solution& state, std::size_t truck, const Load& load);
  void note_progress(std::size_t truck, const Load& load);
  [[nodiscard]] bool may_repack() const;
  void repack_with_others(std::size_t truck);
  [[nodiscard]] double fleet_smallness() const;
  void update_values();
  void restart(std::size_t truck);
  [[nodiscard]] double value_of(const Load& load) const;
  [[nodiscard]] double value_of(int kind) const { return values_[static_cast<std::size_t>(kind)]; }

  SearchContext* context_;
  Solution state_;
  double pool_volume_ = 0;
  std::vector<double> values_;
  Solution fullest_;
  double least_pool_volume_ = 0;
  /// The least volume in the pool since the last restart.
  double recent_least_ = 0;
  std::int64_t idle_runs_ = 0;
  std::vector<std::size_t> round_;
};

}  // namespace estiva::heuristics
