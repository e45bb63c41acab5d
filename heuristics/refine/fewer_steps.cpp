#include "heuristics/refine/fewer_steps.hpp"

#include <future>
#include <set>

#include "core/steps.hpp"
#include "heuristics/fleet/order_loader.hpp"
#include "heuristics/fleet/wall_loader.hpp"
#include "heuristics/thresholds.hpp"
#include "heuristics/walls/wall_search.hpp"

namespace estiva::heuristics {
namespace {

bool is_for_a_crew(const Refinement& refinement, const Load& load) {
  return refinement.settings().algorithm != Algorithm::tabu &&
         suits_walls(refinement.problem(), load.type, lots_of(load.steps), kMostBoxesBeforeSteps);
}

/// Walls are built within reach and with nothing to fall, whatever the load was like before.
SearchContext& context_for_walls(Refinement& refinement, Tolerance tolerance) {
  tolerance.kinds = tolerance.kinds.without({HazardKind::reach, HazardKind::fall});
  return refinement.context_allowing(tolerance);
}

/// The passes of the wall search for one truck, on one thread.
struct Rebuilding {
  Rebuilding(const SearchContext& context, const Load& load, std::size_t its_truck,
             std::uint64_t seed)
      : truck(its_truck),
        budget(context.budget),
        random(seed),
        search(context.problem, context.scans, budget, load.type, lots_of(load.steps)),
        volume(load.volume) {}

  void run(double effort) {
    search.run(effort, 0.7 + 0.7 * random.fraction());
    constexpr double kHopefulShare = 0.96;
    // A few passes still shorten a load that has the fewest steps.
    constexpr double kEffortToShorten = 100;
    is_over = search.has_fewest_steps() ? effort > kEffortToShorten
                                        : search.most_volume() < kHopefulShare * volume;
  }

  std::size_t truck;
  Budget budget;
  Random random;
  WallSearch search;
  double volume;
  bool is_over = false;
};

/// Runs rounds of passes over every `stride`th one from `first` on, until the time or the work is
/// up.
void run_rounds(std::deque<Rebuilding>& all, std::size_t first, std::size_t stride,
                double most_work) {
  const Budget& clock = all[first].budget;
  double work = 0;
  for (double effort = thresholds::kFirstWallEffort;
       effort <= thresholds::kMostWallEffort && work < most_work;) {
    const Clock::time_point begun = Clock::now();
    bool goes_on = false;
    for (std::size_t i = first; i < all.size() && !clock.is_interrupted(); i += stride) {
      if (all[i].is_over) continue;
      work -= static_cast<double>(all[i].budget.work());
      all[i].run(effort);
      work += static_cast<double>(all[i].budget.work());
      goes_on = true;
    }
    const double affordable = thresholds::kLongestRound * clock.seconds_left() /
                              std::chrono::duration<double>(Clock::now() - begun).count();
    if (!goes_on || affordable < 0.5) return;
    effort *= std::min(thresholds::kGrowth, affordable);
  }
}

/// No round begins after this much work. A time limit that the user gave may be used up.
double most_work_for(const Refinement& refinement) {
  constexpr double kWorkAnIteration = 500;
  if (const std::optional<std::int64_t> iterations = refinement.iterations())
    return std::min(thresholds::kMostStepsWork,
                    kWorkAnIteration * static_cast<double>(*iterations + 1));
  const double patience = refinement.settings().stall_patience;
  // In a large batch the time is better spent on the freight.
  return thresholds::kMostStepsWork * patience * std::min(1.0, patience);
}

/// The share of its trucks that the solution fills, if all were filled alike.
double even_share_of(const Problem& problem, const Solution& solution) {
  double cargo = 0;
  double room = 0;
  for (const Load& load : solution.loads) {
    cargo += load.volume;
    room += problem.holds[load.type].volume - problem.holds[load.type].taken_volume;
  }
  return cargo / room;
}

/// Takes the solution if it is better, in the order of the tie-breaks.
bool take_if_simpler(Refinement& refinement, const Solution& solution) {
  const auto rating = [&](const Solution& it, std::int64_t hazards) {
    const Score score = score_of(refinement.problem(), refinement.settings().objective, it);
    return std::tuple(score.tied_left, score.left, score.price, score.fillers_left, hazards,
                      score.holds, score.stops, score.steps);
  };
  const auto had = rating(refinement.solution(), refinement.hazards().count);
  if (rating(solution, 0) >= had) return false;
  std::vector<LoadHazards> notes;
  std::int64_t hazards = 0;
  for (const Load& load : solution.loads)
    hazards += notes.emplace_back(refinement.hazards_of(load)).count;
  if (rating(solution, hazards) >= had) return false;
  refinement.replace(solution, std::move(notes));
  return true;
}

}  // namespace

std::optional<Solution> replan_in_walls(Refinement& refinement) {
  const Problem& problem = refinement.problem();
  const Solution& solution = refinement.solution();
  const auto could_be_simpler = [&](const Load& load) {
    return is_for_a_crew(refinement, load) &&
           std::int64_t{2} * count_steps(load.blocks) > 3 * std::ssize(lots_of(load.steps));
  };
  if (problem.has_fillers || std::ranges::none_of(solution.loads, could_be_simpler))
    return std::nullopt;
  SearchContext& context = context_for_walls(refinement, refinement.hazards().tolerance);
  const std::vector<Lot> cargo = cargo_of(solution);
  WallLoader::Options options{WallLoader::first_effort(context, 2 * count_of(cargo))};
  options.is_simple = true;
  // Trucks that are filled alike all have room to spare for simple walls.
  if (const double share = even_share_of(problem, solution);
      solution.loads.size() > 1 && share < thresholds::kEasyFill) {
    WallLoader::Options even = options;
    even.share = share;
    if (take_if_simpler(refinement, WallLoader(context, even).load_fleet(cargo)))
      return std::nullopt;
  }
  Solution simple = WallLoader(context, options).load_fleet(cargo);
  if (OrderLoader::suits(context, cargo)) {
    // Simple walls are never so full that the later levels would help.
    constexpr std::size_t kLevels = 3;
    OrderLoader orders(context, cargo, true);
    for (orders.load_all(); orders.level() < kLevels && !context.budget.is_interrupted();)
      orders.improve();
    if (Solution other = orders.solution(); context.score(other) < context.score(simple))
      simple = std::move(other);
  }
  if (context.budget.is_interrupted() || take_if_simpler(refinement, simple)) return std::nullopt;
  return simple;
}

std::vector<bool> rebuild_in_walls(Refinement& refinement, double effort) {
  const Settings& settings = refinement.settings();
  std::vector<bool> is_settled(refinement.trucks());
  std::vector<std::size_t> trucks;
  for (std::size_t truck = 0; truck < refinement.trucks(); ++truck) {
    const Load& load = refinement.load(truck);
    if (is_for_a_crew(refinement, load) &&
        load.volume <= thresholds::kMostFillInWalls * refinement.problem().holds[load.type].volume)
      trucks.push_back(truck);
  }
  if (trucks.empty() || refinement.is_interrupted()) return is_settled;
  // With fewer trucks than threads, some are searched twice, with other prices.
  const auto threads = static_cast<std::size_t>(settings.threads);
  std::deque<Rebuilding> all;
  for (std::size_t i = 0; i < std::max(threads, trucks.size()); ++i) {
    const std::size_t truck = trucks[i % trucks.size()];
    all.emplace_back(context_for_walls(refinement, refinement.hazards_in(truck).tolerance),
                     refinement.load(truck), truck, scrambled(settings.seed) + i);
  }
  const auto work = [&](std::size_t thread) {
    run_rounds(all, thread, threads, effort * most_work_for(refinement));
  };
  std::vector<std::future<void>> others;
  for (std::size_t thread = 1; thread < threads; ++thread)
    others.push_back(std::async(std::launch::async, work, thread));
  work(0);
  for (std::future<void>& other : others) other.get();

  for (const Rebuilding& it : all) {
    if (!it.search.has_everything()) continue;
    is_settled[it.truck] = true;
    const auto rating = [](const Load& load) {
      return std::pair(count_steps(load.blocks), length_of(load.blocks));
    };
    if (rating(it.search.best()) < rating(refinement.load(it.truck)))
      refinement.replace_if_as_safe(it.truck, it.search.best());
  }
  return is_settled;
}

bool takes_many_steps(const Plan& plan) {
  std::int64_t spare = 0;
  for (const TruckLoad& load : plan.trucks) {
    if (std::ssize(load.boxes) <= kMostBoxesBeforeSteps) continue;
    std::set<std::size_t> rows;
    for (const Placement& box : load.boxes) rows.insert(box.box);
    spare += thresholds::kManyStepsARow * std::ssize(rows) - count_steps(load);
  }
  return spare < 0;
}

}  // namespace estiva::heuristics
