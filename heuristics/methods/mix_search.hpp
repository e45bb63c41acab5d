#pragma once

#include <memory>
#include <vector>

#include "heuristics/fleet/ejection_pool.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"

namespace estiva::heuristics {

/// Lists the mixes of trucks that could beat the incumbent, and tries to get all boxes into each
/// with an ejection pool. Those that are nearest to holding everything are tried most.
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
    std::int64_t runs = 0;
  };

  [[nodiscard]] std::vector<Mix> promising_mixes() const;
  void renew_attempts();
  [[nodiscard]] bool is_worth_keeping(const Attempt& attempt) const;
  [[nodiscard]] Attempt& next_attempt();
  void pursue(Attempt& attempt);
  void offer_fullest(Attempt& attempt);

  SearchContext* context_;
  Incumbent* incumbent_;
  double share_;
  std::vector<Attempt> attempts_;
  /// The incumbent's, when the attempts were last renewed.
  std::int64_t version_ = -1;
  std::int64_t cargo_version_ = -1;
};

}  // namespace estiva::heuristics
