// Do these boxes fit this truck?
#pragma once

#include <optional>
#include <vector>

#include "core/plan.hpp"
#include "exact/search/fit/pile_limits.hpp"
#include "exact/search/fit/row_limits.hpp"
#include "exact/search/fit/support_rule.hpp"

namespace estiva::proof {

enum class Rigor : std::uint8_t {
  /// The rules of PlacementModel. Taking a box away breaks none of them, so boxes that fail these
  /// fail with any others beside them too.
  geometry,
  /// Also support, piles, axles and all else that the checker asks of one truck.
  all_rules
};

/// A `no` holds for all real positions. Where a layout fails the checker for a reason that the
/// search cannot generalise, it tries others, but can then end only in `yes` or `stuck`.
class FitSearch : private Theory {
 public:
  /// `rows` names each copy, largest first. Each must fit the hold alone.
  FitSearch(const Shipment& shipment, std::size_t type, std::vector<std::size_t> rows, Rigor rigor);

  /// After `open`, another call goes on from there.
  Verdict run(Effort& effort);
  /// After `yes` under all rules. It has passed the checker.
  [[nodiscard]] const TruckLoad& load() const { return load_; }

 private:
  bool note(Literal literal) override { return model_.note(literal) && row_limits_.note(literal); }
  bool propagate() override { return !support_ || support_->propagate(); }
  Check check() override;
  void open_level() override;
  void backtrack(std::size_t level) override;
  void explain(Literal /*literal*/, std::uint32_t token, Literals& causes) override {
    model_.explain(token, causes);
  }
  [[nodiscard]] TruckLoad layout() const;
  [[nodiscard]] std::vector<Placement> in_turn(const std::vector<Placement>& boxes) const;
  Check ask_checker(const TruckLoad& forward);

  const Shipment* shipment_;
  std::vector<std::size_t> rows_;
  Rigor rigor_;
  Solver solver_;
  PlacementModel model_;
  RowLimits row_limits_;
  std::optional<SupportRule> support_;
  std::optional<PileLimits> piles_;
  TruckLoad load_;
  /// How many layouts were dropped without a proof that no like one is valid.
  int dropped_ = 0;
  /// What the checks have cost since the effort was last told.
  std::int64_t work_ = 0;
};

}  // namespace estiva::proof
