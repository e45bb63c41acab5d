#pragma once

#include <memory>

#include "exact/search/fleet/mix_trial.hpp"

namespace estiva::proof {

/// Seeks the most volume that the trucks in stock can load. It asks by turns whether everything can
/// go, and whether more can than in the best plan known.
class VolumeSearch {
 public:
  /// `most` is a bound that is known already. `fits` must outlive this.
  VolumeSearch(FitMemory& fits, Volume most);

  void note_plan(Volume volume);
  /// One turn. It returns the loads of a plan with more volume, or none.
  std::vector<TruckLoad> run(Effort& effort);

  /// No plan loads more.
  [[nodiscard]] Volume most() const { return most_; }
  [[nodiscard]] bool is_settled() const { return best_ >= most_; }
  /// Whether it can do no more until it is told of a better plan.
  [[nodiscard]] bool is_stuck() const { return is_stuck_; }

 private:
  std::unique_ptr<MixTrial> trial_for(Volume least);

  FitMemory* fits_;
  Mix stock_;
  Volume all_;
  Volume most_;
  Volume best_ = 0;
  std::unique_ptr<MixTrial> for_all_;
  std::unique_ptr<MixTrial> for_more_;
  bool may_ask_for_all_;
  bool is_stuck_ = false;
  int turns_ = 0;
};

}  // namespace estiva::proof
