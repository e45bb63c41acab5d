#pragma once

#include <memory>
#include <vector>

#include "heuristics/beam/block_packer.hpp"
#include "heuristics/model/group_tally.hpp"
#include "heuristics/model/load_pool.hpp"

namespace estiva::heuristics {

/// Loads one truck with the most value that it can, by beam search (after Araya and Riff 2014). A
/// partial load is judged by its rollout, which completes it greedily.
class BeamSearch {
 public:
  BeamSearch(const Problem& problem, const Scans& scans, Budget& budget)
      : problem_(&problem), budget_(&budget), packer_(problem, scans) {}

  /// See BlockPacker::use_assigner().
  void use_assigner(const StopAssigner& assigner) { packer_.use_assigner(assigner); }

  /// Rollouts that come near the best go to the pool too. It must outlive the search.
  void harvest_into(LoadPool& pool) { pool_ = &pool; }

  /// Makes a first load greedily. Some day must suit all of the offer. `values` has the value of
  /// one box of each kind, and must outlive the search.
  void start(std::size_t type, const std::vector<Lot>& offer, std::span<const double> values,
             const GreedySettings& greedy);

  /// One pass of the beam, with the width that takes about so many rollouts. If they are too few
  /// for the narrowest beam, it branches only at every few steps.
  void search(double rollouts);

  /// Several narrower passes, of about so many rollouts in all. Each keeps the start of the best
  /// load, and goes on from there with other greedy settings.
  void revise(double rollouts, Random& random);

  /// What a load is charged, as shares of the offer's value.
  struct TieCosts {
    /// For the whole length of the hold.
    double length = 0;
    double piece = 0;
    /// For all of the hold's room, of which a load takes what no later stop could use.
    double room = 0;
  };
  /// Goes on from a load that has all of the offer, or seeks one, and lowers its charges. Its
  /// passes are like those of revise().
  void arrange(const TieCosts& costs, double rollouts, Random& random);

  /// Searches one stop at a time for its most compact load, and never leaves a box for a later one.
  /// Each stop gets so many rollouts, which end with it and so are short. The result becomes the
  /// best if it is better, or if pieces have a cost and it has as much. True if it has all of the
  /// offer.
  bool search_by_stop(double rollouts, Random& random, double piece_cost = 0);
  /// Whether the offer has several stops, with enough boxes each to make walls of their own.
  [[nodiscard]] bool suits_search_by_stop() const;

  [[nodiscard]] bool has_everything() const { return has_everything_; }
  /// Empty if no rollout was complete.
  [[nodiscard]] Load best() const { return packer_.load_of(best_.placed); }

 private:
  /// The value of a completed load, and a hash of its boxes.
  struct Rollout {
    double value = 0;
    std::uint64_t hash = 0;
  };

  struct Node {
    BlockPacker::State state;
    Rollout rollout;
  };

  struct Child {
    std::size_t parent;
    BlockPacker::Candidate candidate;
    Rollout rollout;
  };

  /// Takes the best option, up to so many times.
  void go_greedily(int steps);
  Rollout roll_out();
  void note_rollout(double value);
  void harvest();
  [[nodiscard]] bool is_over() const { return (has_everything_ && !costs_) || budget_->is_spent(); }
  void revise_after(std::size_t prefix, int passes, double rollouts, Random& random);
  [[nodiscard]] double charge() const;
  void restart_from_best(const GreedySettings& greedy, std::size_t prefix);
  /// Keeps these settings if they give a better first rollout. False if they do not.
  bool try_settings(const GreedySettings& greedy);
  void adapt_to_hazards();
  void adapt_to_weight();
  [[nodiscard]] double value_of_split_groups();
  void expand(std::size_t parent, std::size_t branches);
  void choose_next_level(std::size_t width, int stride);

  const Problem* problem_;
  Budget* budget_;
  std::unique_ptr<BlockTable> table_;
  std::span<const double> values_;
  LoadPool* pool_ = nullptr;
  /// The hashes of the rollouts harvested since the start.
  std::unordered_set<std::uint64_t> harvested_;
  GroupTally tally_;
  BlockPacker packer_;
  std::size_t type_ = 0;
  GreedySettings greedy_;
  Node root_;
  std::vector<Node> level_;
  std::vector<Child> children_;
  BlockPacker::PartialLoad best_;
  /// How many general blocks the last rollout ended with.
  std::size_t steps_ = 0;
  double best_value_ = 0;
  bool has_everything_ = false;
  /// Whether the payload or the balance has kept boxes out of a first rollout.
  bool was_held_back_ = false;
  double offered_value_ = 0;
  /// Only while a load is arranged.
  std::optional<TieCosts> costs_;
};

}  // namespace estiva::heuristics
