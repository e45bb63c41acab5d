#include "heuristics/refine/hazard_removal.hpp"

#include "heuristics/fleet/construction.hpp"
#include "heuristics/methods/all_methods.hpp"
#include "heuristics/refine/break_ties.hpp"
#include "heuristics/refine/reloading.hpp"
#include "heuristics/refine/resplitting.hpp"

namespace estiva::heuristics {
namespace {

/// Where a load cannot lose all its hazards, these are allowed in turn so that it loses the rest.
constexpr auto kConcessions = [] {
  using enum HazardKind;
  return std::to_array<HazardSet>({{gap, lean, trim},
                                   {gap, lean, trim, reach},
                                   {gap},
                                   {gap, lean, trim, reach, fall},
                                   {gap, lean, trim, crush},
                                   {gap, lean, trim, fall}});
}();

/// The whole search again, with the rules of `safe`.
struct SafeSearch {
  SafeSearch(SearchContext& the_context, const Bounds& bounds)
      : context(the_context),
        incumbent(context, bounds, empty_solution(context.problem).left),
        scheduler(scheduler_for(context, incumbent)) {}

  SearchContext& context;
  Incumbent incumbent;
  Scheduler scheduler;
  /// The incumbent's, when it was last set against the solution.
  std::int64_t version = -1;
};

class HazardRemoval {
 public:
  HazardRemoval(Refinement& refinement, const Bounds& bounds)
      : refinement_(refinement), bounds_(bounds), strict_(refinement.context_allowing({})) {
    note_progress();
  }

  std::optional<Solution> run() {
    for (int round = 0; !is_over(); ++round) {
      const double rollouts = rollouts_for(round);
      const std::int64_t work_before = refinement_.work();
      for_each_hazardous([&](std::size_t truck) { reload(truck, {}, rollouts); });
      if (round == 0) continue;
      for_each_hazardous([&](std::size_t truck) { share_with_another(truck, rollouts); });
      search_safely(refinement_.work() - work_before);
      const HazardSet allowed =
          kConcessions[static_cast<std::size_t>(round - 1) % kConcessions.size()];
      for_each_hazardous([&](std::size_t truck) { reload(truck, allowed, rollouts / 4); });
    }
    if (!safe_ || !has_faults()) return std::nullopt;
    return safe_->incumbent.best();
  }

 private:
  /// They rise and fall again, since many narrow tries find what one wide one misses.
  static double rollouts_for(int round) {
    constexpr int kRoundsACycle = 6;
    if (round == 0) return 0;
    const int cycle = (round - 1) / kRoundsACycle;
    return 16 * std::pow(2, (round - 1) % kRoundsACycle + std::min(cycle, 4));
  }

  [[nodiscard]] bool is_over() const {
    return hazards_ == 0 || refinement_.work() > last_work_ || strict_.budget.is_spent();
  }

  [[nodiscard]] bool has_faults() const {
    for (std::size_t truck = 0; truck < refinement_.trucks(); ++truck) {
      if (!refinement_.note(truck).hazards.kinds.without({HazardKind::gap}).is_empty()) return true;
    }
    return false;
  }

  void note_progress() {
    hazards_ = refinement_.count_hazards();
    int boxes = 0;
    for (std::size_t truck = 0; truck < refinement_.trucks(); ++truck) {
      if (refinement_.note(truck).hazards.count > 0)
        boxes += count_of(lots_of(refinement_.load(truck).steps));
    }
    last_work_ =
        refinement_.work() +
        std::llround(refinement_.settings().parameters.hazard_patience * patience_for(boxes));
  }

  template <class Try>
  void for_each_hazardous(Try attempt) {
    for (std::size_t truck = 0; truck < refinement_.trucks() && !is_over(); ++truck) {
      if (refinement_.note(truck).hazards.count == 0) continue;
      // A try that fails at once must still bring the end nearer.
      strict_.budget.count_work(1 + std::ssize(refinement_.load(truck).steps));
      attempt(truck);
    }
  }

  void reload(std::size_t truck, HazardSet allowed, double rollouts) {
    const Load& load = refinement_.load(truck);
    const LoadHazards had = refinement_.note(truck).hazards;
    if (had.kinds.without(allowed).is_empty()) return;
    std::optional<Load> fresh =
        reloaded(refinement_.context_allowing(allowed), load.type, load.steps, rollouts);
    if (!fresh) return;
    const LoadHazards found = refinement_.hazards_of(*fresh);
    if (found.count >= had.count) return;
    refinement_.replace(truck, std::move(*fresh), {found, true});
    note_progress();
  }

  /// The other is the emptiest truck, or one that calls at the same stop.
  void share_with_another(std::size_t truck, double rollouts) {
    std::vector<std::size_t> others;
    for (const auto& [first, second] : trucks_sharing_a_stop(refinement_)) {
      if (first == truck || second == truck) others.push_back(first + second - truck);
    }
    const std::vector<Load>& loads = refinement_.solution().loads;
    const auto emptiest = static_cast<std::size_t>(
        std::ranges::min_element(loads, {}, &Load::volume) - loads.begin());
    if (emptiest != truck) others.push_back(emptiest);
    if (others.empty()) return;
    if (resplit(refinement_, truck, strict_.random.pick(others), {}, rollouts) &&
        refinement_.count_hazards() < hazards_)
      note_progress();
  }

  /// The solution's loads that are safe as they stand, and further trucks for the other boxes.
  Solution safe_part(SearchContext& context) const {
    Solution part{{}, refinement_.solution().left};
    for (const Load& load : refinement_.solution().loads) {
      if (!context.budget.is_interrupted() && context.is_valid(load)) {
        part.loads.push_back(load);
      } else {
        add_lots(part.left, lots_of(load.steps));
      }
    }
    load_more_trucks(context, part);
    return part;
  }

  void search_safely(std::int64_t work) {
    if (is_over() || !has_faults()) return;
    SearchContext& context = refinement_.context_avoiding(HazardSet::faults());
    if (!safe_) safe_ = std::make_unique<SafeSearch>(context, bounds_);
    if (std::exchange(hazards_offered_, hazards_) != hazards_ && refinement_.trucks() > 1)
      safe_->incumbent.offer(safe_part(context));
    // For one truck, it can do no more than reloading does, but for finding the price of safety.
    constexpr std::int64_t kShareOfOneTruck = 4;
    const bool has_no_choice = refinement_.trucks() == 1 && context.problem.trucks.size() == 1 &&
                               refinement_.solution().left.empty();
    safe_work_ += has_no_choice ? work / kShareOfOneTruck : work;
    while (!adopt_if_better() && context.budget.work() < safe_work_ && !context.budget.is_spent() &&
           safe_->scheduler.step()) {
    }
  }

  bool adopt_if_better() {
    Incumbent& incumbent = safe_->incumbent;
    if (std::exchange(safe_->version, incumbent.version()) == incumbent.version()) return false;
    const Score own = safe_->context.score(refinement_.solution());
    const auto order =
        std::tie(incumbent.score().left, incumbent.score().price) <=> std::tie(own.left, own.price);
    if (order > 0) return false;
    break_ties_between_trucks(safe_->context, incumbent);
    std::vector<Refinement::Note> notes;
    std::int64_t hazards = 0;
    for (const Load& load : incumbent.best().loads)
      hazards +=
          notes.emplace_back(Refinement::Note{refinement_.hazards_of(load), true}).hazards.count;
    if (order == 0 && hazards >= hazards_) return false;
    refinement_.replace(incumbent.best(), std::move(notes));
    note_progress();
    return true;
  }

  Refinement& refinement_;
  const Bounds& bounds_;
  /// It avoids every hazard.
  SearchContext& strict_;
  std::int64_t hazards_ = 0;
  /// The work at which it gives up, unless it makes progress.
  std::int64_t last_work_ = 0;
  /// It is made once reloading alone has failed.
  std::unique_ptr<SafeSearch> safe_;
  /// The work that it has been granted, and the solution's hazards when it was last offered a part.
  std::int64_t safe_work_ = 0;
  std::int64_t hazards_offered_ = 0;
};

}  // namespace

std::optional<Solution> remove_hazards(Refinement& refinement, const Bounds& bounds) {
  if (refinement.settings().parameters.hazard_patience == 0 || !refinement.note_hazards() ||
      refinement.count_hazards() == 0)
    return std::nullopt;
  return HazardRemoval(refinement, bounds).run();
}

}  // namespace estiva::heuristics
