#pragma once

#include <vector>

#include "core/quantities.hpp"
#include "exact/search/solver/solver.hpp"

namespace estiva::proof {

/// The theory of limits on the weights of true literals, added up.
class SumLimits : public Theory {
 public:
  struct Addend {
    Literal literal;
    /// Zero or more.
    Int128 weight;
  };

  explicit SumLimits(Solver& solver) : solver_(&solver) {}

  /// Before the search. A literal may stand in it only once.
  void add(std::vector<Addend> addends, Int128 most);

  bool note(Literal literal) override;
  bool propagate() override { return true; }
  Check check() override { return Check::accepted; }
  void open_level() override { levels_.push_back(noted_.size()); }
  void backtrack(std::size_t level) override;
  void explain(Literal literal, std::uint32_t token, Literals& causes) override;

 private:
  struct Sum {
    /// The heaviest first.
    std::vector<Addend> addends;
    Int128 most;
    /// What the literals noted so far leave of that.
    Int128 room;
  };
  struct Use {
    std::uint32_t sum;
    Int128 weight;
  };
  struct Entry {
    std::vector<Use> uses;
    /// Its place in `noted_` while it is there.
    std::size_t noted_at = SIZE_MAX;
    /// How many were noted when it was last made false.
    std::size_t excluded_at = 0;
  };

  /// Adds enough of the first `count` noted literals to pass `room`.
  void explain_excess(const Sum& sum, Int128 room, std::size_t count, Literals& causes) const;

  Solver* solver_;
  std::vector<Sum> sums_;
  /// By literal.
  std::vector<Entry> entries_;
  Literals noted_;
  std::vector<std::size_t> levels_;
};

}  // namespace estiva::proof
