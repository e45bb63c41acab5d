#pragma once

#include <memory>
#include <span>
#include <vector>

#include "heuristics/budget.hpp"
#include "heuristics/model/load_pool.hpp"
#include "heuristics/model/solution.hpp"

class ClpSimplex;

namespace estiva::heuristics {

/// The linear relaxation of a set cover, solved by CLP: the cheapest fractions of the pool's loads
/// that carry the boxes within the stock of trucks. It holds only the loads that look useful.
class CoverLp {
 public:
  /// The pool must outlive it.
  CoverLp(const Problem& problem, LoadPool& pool);
  CoverLp(const CoverLp&) = delete;
  CoverLp& operator=(const CoverLp&) = delete;
  ~CoverLp();

  /// Sets what is still to be carried, and the trucks that are left for it.
  void require(const std::vector<Lot>& lots, const Mix& stock);
  /// Rules a load out until lift_bars(), unless it has gone back to the pool.
  void bar(std::size_t entry);
  void lift_bars();
  /// Solves it over the whole pool, and returns the freight. A box that no load carries is charged
  /// two of the dearest trucks.
  double solve(Budget& budget);
  /// Drops the half of the pool that is of least use to the last solution.
  void thin_pool();

  /// A load of the solution, by its place in the pool, and how many times it is taken.
  struct Share {
    std::size_t entry = 0;
    double times = 0;
  };
  [[nodiscard]] const std::vector<Share>& shares() const { return shares_; }

 private:
  [[nodiscard]] double reduced_cost(const LoadPool::Entry& entry) const;
  void note_solution(Budget& budget);
  bool add_columns(Budget& budget);
  void drop_columns();

  LoadPool* pool_;
  std::unique_ptr<ClpSimplex> model_;
  /// Costs are divided by this, so that the solver's tolerances suit any currency.
  double unit_ = 1;
  /// For each column after the one of each kind: its place in the pool.
  std::vector<std::size_t> columns_;
  /// By place in the pool.
  std::vector<bool> is_column_;
  bool has_new_bounds_ = false;
  std::vector<Share> shares_;
  /// For each kind, what one more box would add to the freight.
  std::vector<double> prices_;
  /// For each type, what one more truck in stock would save.
  std::vector<double> savings_;
};

}  // namespace estiva::heuristics
