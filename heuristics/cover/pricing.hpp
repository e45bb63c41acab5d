#pragma once

#include "heuristics/cover/cover_lp.hpp"
#include "heuristics/fleet/beam_loader.hpp"

namespace estiva::heuristics {

/// Seeks loads that are worth more than their freight at the relaxation's prices, and adds them to
/// the pool. The literature calls this the pricing step of column generation.
class Pricing {
 public:
  explicit Pricing(SearchContext& context) : context_(&context), beam_(context) {}

  /// Works for some milliseconds, from the loads of the last solution and with the wanted boxes.
  /// `freight_a_cell` is the mean for the whole cargo.
  void seek_loads(const CoverLp& lp, const std::vector<Lot>& wanted, double freight_a_cell);

 private:
  [[nodiscard]] double value_of(int kind) const { return values_[static_cast<std::size_t>(kind)]; }
  /// Whether the box rides for next to nothing.
  [[nodiscard]] bool is_free(int kind) const;
  void improve_by_tabu(const Load& load, const std::vector<Lot>& wanted);
  void load_by_beam(std::size_t type, std::vector<Lot> offer);

  SearchContext* context_;
  BeamLoader beam_;
  /// The prices swing from one solution to the next, so these follow them halfway.
  std::vector<double> values_;
  double freight_a_cell_ = 0;
};

}  // namespace estiva::heuristics
