#pragma once

#include <memory>
#include <optional>

#include "exact/search/exact_search.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"

namespace estiva::heuristics {

/// Gives the exact search its turns. It raises the incumbent's bounds, and offers it each better
/// plan.
class Proving : public Method {
 public:
  static bool suits(const Shipment& shipment, const SearchContext& context);

  /// `untaken` gets the best plan found, for as long as the incumbent has none as good. That can
  /// last, as the exact search is not bound to the problem's grid. All must outlive this.
  Proving(const Shipment& shipment, SearchContext& context, Incumbent& incumbent,
          std::optional<Plan>& untaken)
      : shipment_(&shipment), context_(&context), incumbent_(&incumbent), untaken_(&untaken) {}

  [[nodiscard]] double suitability() const override;
  void step() override;

 private:
  const Shipment* shipment_;
  SearchContext* context_;
  Incumbent* incumbent_;
  std::optional<Plan>* untaken_;
  /// It is made at the first step, which most small shipments never reach.
  std::unique_ptr<proof::ExactSearch> search_;
  /// The incumbent's, when the exact search was last told of it.
  std::int64_t version_ = -1;
  std::size_t mixes_told_ = 0;
  /// Its work since it last ruled a mix out.
  double idle_work_ = 0;
};

}  // namespace estiva::heuristics
