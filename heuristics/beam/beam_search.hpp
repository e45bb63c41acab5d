#pragma once

#include <memory>
#include <vector>

#include "heuristics/beam/stowage.hpp"
#include "heuristics/kernel/group_tally.hpp"

namespace estiva::heuristics {

/// Loads one truck with the most value that it can, by a beam of partial loads, each judged by
/// where a greedy finish takes it (after Araya and Riff 2014).
class BeamSearch {
 public:
  BeamSearch(const Problem& problem, const Scans& scans, Budget& budget)
      : problem_(&problem), budget_(&budget), stowage_(problem, scans) {}

  /// As for Stowage.
  void deal_with(const Dealer& dealer) { stowage_.deal_with(dealer); }

  /// `offer` is in the order of the kinds, and has a day that suits all of it. `values` is by kind,
  /// and must outlive the search. Makes a first load greedily.
  void start(std::size_t type, const std::vector<Lot>& offer, std::span<const double> values,
             const Taste& taste);

  /// One pass, as wide as about so many greedy finishes allow, or as much of it as the budget does.
  /// If they are too few for the narrowest beam, it branches only at every few steps.
  void search(double finishes);

  /// Narrower passes, of about so many finishes in all. Each keeps the start of the best load, and
  /// goes on from there in another taste.
  void revise(double finishes, Random& random);

  /// Empty if every finish split a group.
  [[nodiscard]] Load best() const { return stowage_.load_of(best_.placed); }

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
  void adapt_to_weight(std::size_t type, Taste taste);
  [[nodiscard]] double value_of_split_groups();
  void expand(std::size_t parent, std::size_t branches);
  void choose_next_level(std::size_t width, int stride);

  const Problem* problem_;
  Budget* budget_;
  std::unique_ptr<Catalogue> catalogue_;
  std::span<const double> values_;
  GroupTally tally_;
  Stowage stowage_;
  std::size_t type_ = 0;
  Taste taste_;
  Node root_;
  std::vector<Node> level_;
  std::vector<Child> children_;
  Stowage::Cargo best_;
  /// Of the last finish.
  std::size_t steps_ = 0;
  double best_value_ = 0;
  bool has_everything_ = false;
};

}  // namespace estiva::heuristics
