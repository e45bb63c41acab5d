#pragma once

#include <span>
#include <vector>

#include "heuristics/tabu/moves.hpp"

namespace estiva::heuristics {

/// Searches the order, orientation and policy of the boxes offered to one truck, for the load that
/// leaves out the least value.
class TabuSearch {
 public:
  struct Task {
    std::size_t type = 0;
    std::span<const double> values;
    int iterations = 0;
    /// With `depth` the search ends once all is aboard. With `arrangement` it goes on.
    TieBreak tie_break = TieBreak::depth;
  };

  TabuSearch(const Problem& problem, const Parameters& parameters, const Scans& scans,
             Budget& budget, Random& random);

  /// Returns the value left out by best(), which is empty if no valid load was met.
  double run(const Sequence& start, const Task& task);

  [[nodiscard]] const Load& best() const { return best_; }
  /// The load of most volume that the run met, which the values may not have favoured.
  [[nodiscard]] const Load& fullest() const { return fullest_; }
  [[nodiscard]] const Decoder& decoder() const { return decoder_; }
  [[nodiscard]] Moves& moves() { return moves_; }

 private:
  void iterate();
  [[nodiscard]] bool is_tabu(const Move& move, const Decoder::Trial& trial) const;
  void note_current();
  void note_valid(const Decoder& decoder, double also_lost);
  void note_without_split_groups();

  const Parameters* parameters_;
  Budget* budget_;
  Random* random_;
  const Problem* problem_;
  Task task_;
  Decoder decoder_;
  /// Decodes a sequence again without the groups that it splits.
  Decoder repair_decoder_;
  Moves moves_;

  /// Counts on from run to run, so that the tables below need no clearing.
  std::int64_t iteration_ = 0;
  std::vector<std::int64_t> kind_tabu_until_;
  /// Layouts met in this run, by the low bits of their hash.
  std::vector<std::uint64_t> visited_;
  std::uint64_t run_salt_ = 0;
  /// The work at which a run ends. On a very large load that comes before its last iteration.
  std::int64_t last_work_ = 0;

  Sequence neighbour_;
  Sequence chosen_;
  Outcome best_outcome_;
  Load best_;
  Load fullest_;
};

}  // namespace estiva::heuristics
