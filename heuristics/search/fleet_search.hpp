#pragma once

#include <memory>
#include <vector>

#include "core/bounds/bounds.hpp"
#include "heuristics/methods/ejection_pool.hpp"
#include "heuristics/methods/value_correction.hpp"
#include "heuristics/progress.hpp"

namespace estiva::heuristics {

/// One thread's search for the best plan. It shares its time between the mixes of trucks that
/// could beat its best so far, and gives most to those that are nearest to holding everything.
class FleetSearch {
 public:
  /// Builds a first solution for `cargo`, which is some or all of the problem's boxes. The bounds
  /// are for all of them.
  FleetSearch(SearchContext& context, const Bounds& bounds, const std::vector<Lot>& cargo);

  /// A short stretch of search. False if nothing is left to try.
  bool advance();

  /// Takes the solution as its best, if it is better.
  void offer(Solution solution);

  /// Takes on more boxes, at first in further trucks.
  void add_cargo(const std::vector<Lot>& lots);

  /// No round of the beam is to take more than this share of the time that is left.
  void limit_rounds(double share) {
    for (ValueCorrection& correction : corrections_) correction.limit_rounds(share);
  }

  /// Spends a few iterations on each tie-break.
  void break_ties();

  [[nodiscard]] const Solution& best() const { return best_; }
  [[nodiscard]] const Score& score() const { return score_; }
  [[nodiscard]] bool is_proven() const;
  [[nodiscard]] Progress progress() const;

 private:
  struct Attempt {
    Mix mix;
    /// Made when it is first given time.
    std::unique_ptr<EjectionPool> search;
    std::int64_t bursts = 0;
  };

  [[nodiscard]] bool is_the_beams_turn() const;
  [[nodiscard]] ValueCorrection& next_rebuilding();
  void rebuild();
  void refit(Solution solution, std::int64_t work);
  /// False if nothing is left to try.
  bool search_mixes();
  void choose_mixes();
  [[nodiscard]] Attempt& most_deserving();
  [[nodiscard]] bool has_fallen_behind(const Attempt& attempt) const;
  void pursue(Attempt& attempt);
  [[nodiscard]] bool can_shift_cargo() const;

  SearchContext* context_;
  const Bounds* bounds_;
  Volume cargo_volume_ = 0;
  Solution best_;
  Score score_;
  std::vector<Attempt> attempts_;
  bool attempts_are_stale_ = true;
  std::vector<ValueCorrection> corrections_;
  double beam_share_ = 0;
  std::int64_t beam_work_ = 0;
  std::int64_t tabu_work_ = 0;
};

}  // namespace estiva::heuristics
