#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "heuristics/model/solution.hpp"
#include "heuristics/tabu/tabu_search.hpp"

namespace estiva::heuristics {

/// What every part of one thread's search works with.
class SearchContext {
 public:
  SearchContext(const Problem& the_problem, Objective the_objective,
                const Parameters& the_parameters, const Scans& the_scans, Budget the_budget,
                std::uint64_t seed);
  SearchContext(const SearchContext&) = delete;
  SearchContext& operator=(const SearchContext&) = delete;
  ~SearchContext() = default;

  /// A load of exactly these steps' boxes, if `iterations` of the tabu search find one.
  /// Remembers which sets of boxes fit which truck, and which did not.
  std::optional<Load> fit(std::size_t type, const Sequence& steps, int iterations);

  /// The steps with the lots added, each among those of its stop.
  Sequence with_lots(Sequence steps, const std::vector<Lot>& lots);

  /// Whether an empty truck of the type could take one box of the kind.
  [[nodiscard]] bool can_take(std::size_t type, int kind) const {
    return state.rules().can_take(problem.holds[type], problem.kind(kind));
  }

  /// Whether the load state accepts the whole load.
  [[nodiscard]] bool is_valid(const Load& load) {
    return state.accepts(problem.holds[load.type], load.blocks);
  }

  [[nodiscard]] Score score(const Solution& solution) const {
    return score_of(problem, objective, solution);
  }

  const Problem& problem;
  Objective objective;
  Algorithm algorithm = Algorithm::automatic;
  const Parameters& parameters;
  const Scans& scans;
  Budget budget;
  Random random;
  TabuSearch tabu;
  /// For questions to the rules, and for judging whole loads.
  LoadState state;
  /// Of one box of each kind: the values for a search that favours no box.
  std::vector<double> volumes;

 private:
  struct Memory {
    std::optional<Load> load;
    int iterations_failed = -1;
  };

  std::unordered_map<std::uint64_t, Memory> memory_;
  std::size_t remembered_blocks_ = 0;
};

}  // namespace estiva::heuristics
