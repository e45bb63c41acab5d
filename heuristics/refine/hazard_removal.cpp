// Ablation: where 2 dock loads keep a hazard, 7 of 34 do so without reloading, 6 of 22 without
// searching stop by stop, and 4 of 34 without keeping rows together.
#include "heuristics/refine/hazard_removal.hpp"

#include <future>

#include "heuristics/fleet/reloading.hpp"
#include "heuristics/refine/floor_rows.hpp"
#include "heuristics/refine/replanning.hpp"
#include "heuristics/refine/resplitting.hpp"

namespace estiva::heuristics {
namespace {

/// Where a load cannot lose all its hazards, these are allowed in turn so that it loses the rest.
constexpr auto kConcessions = [] {
  using enum HazardKind;
  constexpr double kAsItIs = std::numeric_limits<double>::infinity();
  return std::to_array<Tolerance>({{{gap, lean, trim}},
                                   {{gap, lean, trim, crush}, kAsItIs},
                                   {{gap, lean, trim, reach}},
                                   {{gap}},
                                   {{gap, lean, trim, crush}, 1.5},
                                   {{gap, lean, trim, reach, fall}},
                                   {{gap, lean, trim, fall}}});
}();

/// They rise and fall again, since many narrow tries find what one wide one misses.
double rollouts_for(int round) {
  constexpr int kRoundsACycle = 6;
  constexpr int kMostDoublings = 4;
  const int cycle = std::max(0, round - 1) / kRoundsACycle;
  return 16 * std::pow(2, (round - 1) % kRoundsACycle + std::min(cycle, kMostDoublings));
}

class HazardRemoval {
 public:
  /// `first_success` is the least work in which any thread has removed every hazard. Threads race
  /// in work, not in time, so that the same one wins on every run.
  HazardRemoval(Refinement& refinement, const Bounds& bounds,
                std::atomic<std::int64_t>& first_success)
      : refinement_(refinement),
        first_success_(first_success),
        strict_(refinement.context_allowing({})),
        safe_(refinement, bounds) {
    note_progress();
  }

  std::optional<Solution> run(double main_work) {
    for_each_hazardous([&](std::size_t truck) { lay_in_floor_rows(refinement_, truck); });
    for_each_hazardous([&](std::size_t truck) { reload(truck, {}, 0); });
    Scheduler scheduler([&] { return Scheduler::Tally{refinement_.work(), gains_, is_over()}; },
                        methods());
    while (scheduler.step()) note_progress();
    std::int64_t known = first_success_;
    while (hazards_.count == 0 && refinement_.work() < known &&
           !first_success_.compare_exchange_weak(known, refinement_.work())) {
    }
    return has_faults() ? safe_.quote(main_work) : std::nullopt;
  }

 private:
  static constexpr int kHopefulRounds = 6;

  Methods methods() {
    Methods all;
    const auto add = [&](auto suitability, auto step) {
      all.push_back(std::make_unique<PlainMethod>(suitability, step));
    };
    add([] { return 1; },
        [this] {
          ++round_;
          for_each_hazardous([&](std::size_t truck) { reload(truck, {}, rollouts_for(round_)); });
        });
    add([this] { return refinement_.trucks() > 1 ? 1 : 0; },
        [this] { for_each_hazardous([&](std::size_t truck) { share_with_another(truck); }); });
    add([this] { return has_faults() && safe_.can_go_on() ? replanning_share() : 0; },
        [this] { safe_.step(); });
    // The longer it has failed, the likelier it is that some hazard must stay.
    add([this] { return has_faults() ? (round_ < kHopefulRounds ? 1 : 2) / 3.0 : 0; },
        [this] {
          const Tolerance& allowed = kConcessions[concessions_++ % kConcessions.size()];
          for_each_hazardous(
              [&](std::size_t truck) { reload(truck, allowed, rollouts_for(round_) / 3); });
        });
    return all;
  }

  [[nodiscard]] double replanning_share() const {
    // With no choice of truck it adds little to reloading, but for the price of safety.
    if (refinement_.trucks() == 1 && strict_.problem.trucks.size() == 1 &&
        refinement_.solution().left.empty())
      return 0.25;
    return 2;
  }

  [[nodiscard]] bool is_over() const {
    return hazards_.count == 0 ||
           refinement_.work() > std::min(last_work_, first_success_.load()) ||
           strict_.budget.is_spent();
  }

  [[nodiscard]] bool has_faults() const {
    return !hazards_.tolerance.kinds.without({HazardKind::gap}).is_empty();
  }

  [[nodiscard]] bool has_heavy_on_light() const {
    return hazards_.tolerance.overload > LoadHazards::kSevereOverload;
  }

  void note_progress() {
    const LoadHazards now = refinement_.hazards();
    if (gains_ > 0 && now.count == hazards_.count) return;
    hazards_ = now;
    ++gains_;
    int boxes = 0;
    for (std::size_t truck = 0; truck < refinement_.trucks(); ++truck) {
      if (refinement_.hazards_in(truck).count > 0)
        boxes += count_of(lots_of(refinement_.load(truck).steps));
    }
    const double patience = refinement_.settings().parameters.hazard_patience * patience_for(boxes);
    last_work_ = refinement_.work() + std::llround(has_heavy_on_light() ? 2 * patience : patience);
  }

  template <class Try>
  void for_each_hazardous(Try attempt) {
    for (std::size_t truck = 0; truck < refinement_.trucks() && !is_over(); ++truck) {
      if (refinement_.hazards_in(truck).count == 0) continue;
      // A try that fails at once must still bring the end nearer.
      strict_.budget.count_work(1 + std::ssize(refinement_.load(truck).steps));
      attempt(truck);
      note_progress();
    }
  }

  void reload(std::size_t truck, Tolerance allowed, double rollouts) {
    const Load& load = refinement_.load(truck);
    const LoadHazards had = refinement_.hazards_in(truck);
    if (had.tolerance.kinds.without(allowed.kinds).is_empty() &&
        had.tolerance.overload <= allowed.overload)
      return;
    // No box is crushed worse than before to save other hazards.
    allowed.overload = std::min(allowed.overload, had.tolerance.overload);
    std::optional<Load> fresh =
        reloaded(refinement_.context_allowing(allowed), load.type, load.steps, rollouts);
    if (!fresh) return;
    const LoadHazards found = refinement_.hazards_of(*fresh);
    if (found.count < had.count) refinement_.replace(truck, std::move(*fresh), found);
  }

  /// The other is the emptiest truck, or one that calls at the same stop.
  void share_with_another(std::size_t truck) {
    std::vector<std::size_t> others;
    for (const auto& [first, second] : trucks_sharing_a_stop(refinement_)) {
      if (first == truck || second == truck) others.push_back(first + second - truck);
    }
    const std::vector<Load>& loads = refinement_.solution().loads;
    const auto emptiest = static_cast<std::size_t>(
        std::ranges::min_element(loads, {}, &Load::volume) - loads.begin());
    if (emptiest != truck) others.push_back(emptiest);
    if (!others.empty())
      resplit(refinement_, truck, strict_.random.pick(others), {}, rollouts_for(round_));
  }

  Refinement& refinement_;
  std::atomic<std::int64_t>& first_success_;
  /// It avoids every hazard.
  SearchContext& strict_;
  LoadHazards hazards_;
  /// The work at which it gives up, unless it makes progress.
  std::int64_t last_work_ = 0;
  std::int64_t gains_ = 0;
  /// How often reloading has been through the trucks. It sets the effort of every try.
  int round_ = 0;
  std::size_t concessions_ = 0;
  Replanning safe_;
};

}  // namespace

std::optional<Solution> remove_hazards(Refinement& refinement, const Bounds& bounds,
                                       double main_work) {
  if (refinement.settings().parameters.hazard_patience == 0 ||
      refinement.settings().iterations == 0 || !refinement.note_hazards() ||
      refinement.hazards().count == 0)
    return std::nullopt;
  std::atomic<std::int64_t> first_success = INT64_MAX;
  const auto run = [&](Refinement& own) {
    return HazardRemoval(own, bounds, first_success).run(main_work);
  };
  std::vector<std::unique_ptr<Refinement>> others;
  for (int thread = 1; thread < refinement.settings().threads; ++thread)
    others.push_back(refinement.for_thread(thread));
  std::vector<std::future<std::optional<Solution>>> results;
  results.reserve(others.size());
  for (const std::unique_ptr<Refinement>& other : others)
    results.push_back(std::async(std::launch::async, run, std::ref(*other)));
  std::optional<Solution> safe = run(refinement);

  const auto standing = [](const Refinement& it) {
    const Score score = score_of(it.problem(), it.settings().objective, it.solution());
    return std::tuple(score.left, score.price, score.fillers_left, it.hazards().count, it.work());
  };
  auto best = standing(refinement);
  for (std::size_t i = 0; i < others.size(); ++i) {
    std::optional<Solution> its_safe = results[i].get();
    if (!(standing(*others[i]) < best)) continue;
    best = standing(*others[i]);
    refinement.replace_with(*others[i]);
    safe = std::move(its_safe);
  }
  return safe;
}

}  // namespace estiva::heuristics
