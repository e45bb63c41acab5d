#pragma once

#include <optional>
#include <vector>

#include "heuristics/beam/stowage.hpp"

namespace estiva::heuristics {

/// Loads one truck with the most value that it can, by a beam of partial loads, each judged by
/// where a greedy finish takes it (after Araya and Riff 2014).
class BeamSearch {
 public:
  BeamSearch(const Problem& problem, const Scans& scans, Budget& budget)
      : problem_(&problem),

        budget_(&budget),
        stowage_(problem, scans) {}

  /// `offer` is in the order of the kinds, and `values` by kind. Makes one greedy load.
  void start(std::size_t type, const std::vector<Lot>& offer, std::span<const double> values,
             const Taste& taste);

  /// One pass with a beam of this width, or as much of it as the budget allows. Its work grows with
  /// the square of the width.
  void search(std::size_t width);

  [[nodiscard]] double best_value() const { return best_value_; }
  [[nodiscard]] Load best() const { return stowage_.load_of(best_); }
  [[nodiscard]] bool has_everything() const { return has_everything_; }

 private:
  /// Where a greedy finish leads.
  struct Finish {
    double value = 0;
    std::uint64_t hash = 0;
  };

  struct Node {
    Stowage::State state;
    Finish finish;
  };

  struct Child {
    std::size_t parent;
    Stowage::Put put;
    Finish finish;
  };

  Finish finish_greedily();
  void expand(std::size_t parent, std::size_t branches);
  void choose_next_level(std::size_t width);

  const Problem* problem_;
  Budget* budget_;
  std::optional<Catalogue> catalogue_;
  Stowage stowage_;
  Node root_;
  std::vector<Node> level_;
  std::vector<Child> children_;
  Columns best_;
  double best_value_ = 0;
  bool has_everything_ = false;
};

}  // namespace estiva::heuristics
