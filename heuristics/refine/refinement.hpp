#pragma once

#include <deque>

#include "heuristics/convert/problem_of.hpp"
#include "heuristics/fleet/context.hpp"
#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// The hazards that a load has, or may have.
struct Tolerance {
  HazardSet kinds;
  /// With crushing among them: the most that a box bears, as a multiple of its limit.
  double overload = 1;

  [[nodiscard]] Tolerance with(const Tolerance& other) const {
    return {kinds.with(other.kinds), std::max(overload, other.overload)};
  }
};

struct LoadHazards {
  /// A box that bears more than this many times its limit counts as two hazards.
  static constexpr double kSevereOverload = 2;

  std::int64_t count = 0;
  Tolerance tolerance;
};

/// A solution whose volume and price are settled, while its hazards are removed and its ties are
/// broken. It has a search context for each set of hazards that is wanted as rules.
class Refinement {
 public:
  /// The first two must outlive it.
  Refinement(const Shipment& shipment, const Problem& problem, Settings settings, Solution solution)
      : shipment_(&shipment),
        problem_(&problem),
        iterations_(settings.iterations),
        settings_(std::move(settings)),
        solution_(std::move(solution)) {}

  /// The same solution and stage, with the random choices of another thread.
  [[nodiscard]] std::unique_ptr<Refinement> for_thread(int thread) const;

  /// Starts a stage, with new contexts that may each run so many iterations.
  void start_stage(Clock::time_point deadline, std::optional<std::int64_t> iterations);
  [[nodiscard]] bool is_interrupted() const { return stage_.is_interrupted(); }
  /// Summed over the contexts.
  [[nodiscard]] std::int64_t work() const;
  void add_to(Effort& effort) const;

  /// What it loads has no hazard but these, and none that the shipment's own rules forbid.
  SearchContext& context_allowing(const Tolerance& tolerance);

  /// Finds the hazards of the loads, unless that has been done. False if the time ran out.
  bool note_hazards();
  [[nodiscard]] LoadHazards hazards_of(const Load& load) const;
  /// Of all the loads.
  [[nodiscard]] LoadHazards hazards() const;

  void replace(std::size_t truck, Load load, const LoadHazards& hazards);
  /// Unless it has more hazards than the load that is there.
  void replace_if_as_safe(std::size_t truck, Load load);
  void replace(Solution solution, std::vector<LoadHazards> notes);
  void replace_with(const Refinement& other) { replace(other.solution_, other.notes_); }

  [[nodiscard]] const Problem& problem() const { return *problem_; }
  [[nodiscard]] const Settings& settings() const { return settings_; }
  /// The limit of the whole search, whatever the stage.
  [[nodiscard]] std::optional<std::int64_t> iterations() const { return iterations_; }
  [[nodiscard]] const Solution& solution() const { return solution_; }
  [[nodiscard]] std::size_t trucks() const { return solution_.loads.size(); }
  [[nodiscard]] const Load& load(std::size_t truck) const { return solution_.loads[truck]; }
  [[nodiscard]] const LoadHazards& hazards_in(std::size_t truck) const { return notes_[truck]; }

 private:
  struct Variant {
    Variant(const Problem& from, HazardSet avoided, double overload, const Settings& settings,
            int thread)
        : problem(avoiding(from, avoided, overload)), context(problem, settings, thread) {}

    Problem problem;
    SearchContext context;
  };

  const Shipment* shipment_;
  const Problem* problem_;
  std::optional<std::int64_t> iterations_;
  /// Its deadline and iterations are the stage's.
  Settings settings_;
  Budget stage_;
  int thread_ = 0;
  Solution solution_;
  /// For the first loads, or all of them.
  std::vector<LoadHazards> notes_;
  std::deque<Variant> variants_;
  /// Of the earlier stages.
  Effort earlier_effort_;
};

/// How much work to spend without progress on loads of so many boxes.
double patience_for(int boxes);

}  // namespace estiva::heuristics
