#pragma once

#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"

namespace estiva::heuristics {

/// Where stops have a price or a limit, it matters which of them share a truck. This shares the
/// stops of a few trucks out anew, to one truck fewer, as many or one more, and loads those if that
/// is no dearer.
class Regrouping : public Method {
 public:
  Regrouping(SearchContext& context, Incumbent& incumbent)
      : context_(&context), incumbent_(&incumbent) {}

  [[nodiscard]] double suitability() const override;
  void step() override;

 private:
  void try_once();
  /// Moves them to the back of the loads, and returns how many they are.
  std::size_t choose_trucks();

  SearchContext* context_;
  Incumbent* incumbent_;
  /// As cheap as the incumbent. It wanders among such solutions, which may open the way to a
  /// cheaper one.
  Solution current_;
  std::int64_t version_ = -1;
};

}  // namespace estiva::heuristics
