#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "exact/search/fleet/assignment_model.hpp"
#include "exact/search/sections/section_search.hpp"

class ClpSimplex;

namespace estiva::proof {

/// Cuts every box into thin slices, and asks by linear programming how long the trucks of a mix
/// must be to hold those as cross-sections. Its dual values make a knapsack, whose capacities are
/// then proven in whole numbers: the floating point of the LP can weaken it, but not make it wrong.
class SectionBound {
 public:
  /// The cargo must outlive this.
  explicit SectionBound(const Cargo& cargo);
  SectionBound(const SectionBound&) = delete;
  SectionBound& operator=(const SectionBound&) = delete;
  ~SectionBound();

  /// `yes` if it has a knapsack(), and `no` if the mix has so much room that none is of use. After
  /// `open`, another call goes on with the cross-sections that were found.
  Verdict solve(const Mix& mix, Effort& effort);
  [[nodiscard]] const Knapsack& knapsack() const { return knapsack_; }

 private:
  void add_column(std::size_t type, const SectionSearch::Section& section);
  SectionSearch& search_of(std::size_t type);
  Verdict price(const Mix& mix, double tolerance, Effort& effort);

  const Cargo* cargo_;
  /// A row for each box and then for each type; a column that lengthens each type, and the
  /// sections.
  std::unique_ptr<ClpSimplex> model_;
  std::vector<std::optional<SectionSearch>> searches_;
  Mix mix_;
  Knapsack knapsack_;
};

}  // namespace estiva::proof
