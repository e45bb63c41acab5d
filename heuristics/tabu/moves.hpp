#pragma once

#include <optional>

#include "heuristics/parameters.hpp"
#include "heuristics/random.hpp"
#include "heuristics/tabu/decoder.hpp"

namespace estiva::heuristics {

struct Move {
  Change change;
  /// The kind that it moved, which then becomes tabu.
  int kind = 0;
};

/// Draws random neighbours of a sequence. A move swaps or reinserts a step, changes its orientation
/// or its policy, splits or joins steps of one kind, or trades a left-out box for loaded ones.
class Moves {
 public:
  Moves(const Problem& problem, const Parameters& parameters, Random& random)
      : problem_(&problem), parameters_(&parameters), random_(&random) {}

  /// Notes what the decoder's current load leaves out, for the moves that follow.
  void prepare(const Decoder& decoder);

  /// Changes a copy of that load's sequence. None if the draw changed nothing.
  std::optional<Move> apply(Sequence& sequence);

  /// Puts the step at a random place among those of its stop.
  std::size_t insert(Sequence& sequence, const Step& step);

  PlacementPolicy random_policy();

 private:
  [[nodiscard]] int rank_of(const Step& step) const { return problem_->kind(step.kind).rank; }
  std::size_t partner_of(const Sequence& sequence, std::size_t at);
  std::optional<Move> trade(Sequence& sequence);
  std::optional<Change> swap(Sequence& sequence, std::size_t at);
  std::optional<Change> reinsert(Sequence& sequence, std::size_t at);
  std::optional<Change> rotate(Sequence& sequence, std::size_t at);
  std::optional<Change> change_policy(Sequence& sequence, std::size_t at);
  std::optional<Change> split(Sequence& sequence, std::size_t at);
  std::optional<Change> join(Sequence& sequence, std::size_t at);

  const Problem* problem_;
  const Parameters* parameters_;
  Random* random_;
  const Decoder* decoder_ = nullptr;
  /// The steps with boxes left out, and those with boxes aboard.
  std::vector<std::size_t> short_;
  std::vector<std::size_t> aboard_;
};

}  // namespace estiva::heuristics
