#pragma once

#include <memory>
#include <vector>

#include "exact/search/fit/fit_memory.hpp"
#include "exact/search/fleet/assignment_model.hpp"

namespace estiva::proof {

/// Decides whether one mix of trucks meets a goal, by logic-based Benders decomposition (Hooker and
/// Ottosson 2003). One model shares the boxes out, and each truck's set is then placed or cut off.
/// A set that is slow to decide is put aside, and comes back only if nothing else is left.
class MixTrial {
 public:
  /// The work that one trial gets while others wait.
  static constexpr std::int64_t kTurn = 30'000;

  /// Under Rigor::geometry a `yes` says only that no clash was found. `fits` must outlive this.
  MixTrial(FitMemory& fits, Goal goal, std::vector<Knapsack> knapsacks, Rigor rigor);

  /// After `open`, another call goes on from there.
  Verdict run(Effort& effort);
  /// After `yes` under all rules.
  [[nodiscard]] std::vector<TruckLoad> loads() const;

 private:
  void start_over(Effort& effort);
  [[nodiscard]] bool beats_the_price() const;
  bool cut_off_clashes(Effort& effort);
  bool are_all_loadable(Effort& effort);
  void forbid_in_like_trucks(std::size_t truck);

  FitMemory* fits_;
  Goal goal_;
  std::vector<Knapsack> knapsacks_;
  Rigor rigor_;
  std::unique_ptr<AssignmentModel> model_;
  /// By truck, in the share-out at hand.
  std::vector<BoxSet> boxes_;
  /// The work that one set may take before it is put aside.
  std::int64_t patience_ = 40'000;
  /// Whether the model forbids a set without a proof: one that is open, and one that is stuck.
  bool has_open_sets_ = false;
  bool has_stuck_sets_ = false;
};

}  // namespace estiva::proof
