#pragma once

#include <memory>
#include <vector>

#include "heuristics/fleet/ejection_pool.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"
#include "heuristics/settling/settling.hpp"

namespace estiva::heuristics {

/// Lists the mixes of trucks that could beat the incumbent, and tries to get all boxes into each
/// with an ejection pool, and with few boxes also by settling. Those that are nearest to holding
/// everything are tried most.
class MixSearch : public Method {
 public:
  MixSearch(SearchContext& context, Incumbent& incumbent, double share)
      : context_(&context), incumbent_(&incumbent), share_(share) {}

  [[nodiscard]] double suitability() const override {
    return attempts_.empty() && version_ == incumbent_->version() ? 0 : share_;
  }
  void step() override;

 private:
  struct Attempt {
    Mix mix;
    /// It is made when the mix is first tried.
    std::unique_ptr<EjectionPool> pool;
    std::unique_ptr<Settling> settling;
    std::int64_t runs = 0;
    /// The work that settling is owed.
    double owed = 0;
  };

  [[nodiscard]] std::vector<Mix> promising_mixes() const;
  void renew_attempts();
  [[nodiscard]] bool is_worth_keeping(const Attempt& attempt) const;
  [[nodiscard]] Attempt& next_attempt();
  void pursue(Attempt& attempt);
  [[nodiscard]] double settling_share(const Attempt& attempt) const;
  void settle(Attempt& attempt);
  void offer(Attempt& attempt, Solution found);

  SearchContext* context_;
  Incumbent* incumbent_;
  double share_;
  /// How often settling has started, and how many of its layouts the other rules have refused.
  int settlings_ = 0;
  int refusals_ = 0;
  std::vector<Attempt> attempts_;
  /// The incumbent's, when the attempts were last renewed.
  std::int64_t version_ = -1;
  std::int64_t cargo_version_ = -1;
};

}  // namespace estiva::heuristics
