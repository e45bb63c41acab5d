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

  /// One pass, as wide as about so many greedy finishes allow, or as much of it as the budget does.
  /// If they are too few for the narrowest beam, it branches only at every few steps.
  void search(double finishes);

  [[nodiscard]] Load best() const { return stowage_.load_of(best_); }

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

  /// Takes the best option, up to so many times.
  void go_greedily(int steps);
  Finish finish_greedily();
  void expand(std::size_t parent, std::size_t branches);
  void choose_next_level(std::size_t width, int stride);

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
