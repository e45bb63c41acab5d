#include "heuristics/refine/resplitting.hpp"

#include <map>
#include <set>

#include "heuristics/fleet/offers.hpp"
#include "heuristics/fleet/reloading.hpp"

namespace estiva::heuristics {
namespace {

using Shares = std::array<std::vector<Lot>, 2>;

int count_in(const std::vector<Lot>& lots, int kind) {
  const auto lot = std::ranges::lower_bound(lots, kind, {}, &Lot::kind);
  return lot != lots.end() && lot->kind == kind ? lot->count : 0;
}

/// The lot as whole rows, the largest first, and what remains of one more.
std::vector<int> rows_in(const Problem& problem, Lot lot, bool& is_whole) {
  std::vector<int> rows;
  for (const Problem::Row& row : problem.rows_of(lot.kind))
    rows.push_back(static_cast<int>(row.count));
  std::ranges::sort(rows, std::greater{});
  std::vector<int> taken;
  for (const int row : rows) {
    if (row > 0 && row <= lot.count) lot.count -= taken.emplace_back(row);
  }
  is_whole = lot.count == 0;
  if (!is_whole) taken.push_back(lot.count);
  return taken;
}

/// The stops that each calls at, summed, and then the rows that both have part of.
std::pair<std::size_t, int> scattering_of(const Problem& problem, const Shares& shares) {
  std::size_t calls = 0;
  for (const std::vector<Lot>& lots : shares)
    calls += stops_of(problem, {.steps = steps_for(lots)}).size();
  int splits = 0;
  for (const Lot& lot : shares[0]) {
    bool is_whole = true;
    if (count_in(shares[1], lot.kind) > 0) rows_in(problem, lot, is_whole);
    splits += is_whole ? 0 : 1;
  }
  return {calls, splits};
}

/// The rows of both trucks, in the order in which the first is to take them. Either it takes whole
/// stops in turn, or each truck keeps what it has most of, but for up to `most_noise`.
std::vector<Lot> rows_in_turn(const Problem& problem, const Shares& shares, double most_noise,
                              Random& random) {
  std::vector<Lot> all = shares[0];
  add_lots(all, shares[1]);
  const int by_stop = random.below(3) - 1;
  const double noise = most_noise * random.fraction() * random.fraction();
  std::vector<std::pair<std::pair<int, double>, Lot>> ranked;
  for (const Lot& lot : all) {
    const double in_first = static_cast<double>(count_in(shares[0], lot.kind)) / lot.count;
    bool is_whole = false;
    for (const int count : rows_in(problem, lot, is_whole)) {
      ranked.push_back(
          {{by_stop * problem.kind(lot.kind).stop, noise * random.fraction() - in_first},
           {lot.kind, count}});
    }
  }
  std::ranges::sort(ranked);
  std::vector<Lot> rows;
  rows.reserve(ranked.size());
  for (const auto& [rank, row] : ranked) rows.push_back(row);
  return rows;
}

/// The first truck takes the rows up to about `volume`. The cut is at the nearest end of a stop,
/// or of a row, or else within a row.
Shares cut_at(const Problem& problem, const std::vector<Lot>& rows, double volume, Random& random) {
  enum class Cut : std::uint8_t { stop, row, box };
  const auto cut = static_cast<Cut>(random.below(3));
  Shares shares;
  for (auto first = rows.begin(); first != rows.end();) {
    const auto last = std::find_if(first + 1, rows.end(), [&](const Lot& row) {
      return cut != Cut::stop || problem.kind(row.kind).stop != problem.kind(first->kind).stop;
    });
    const double its = volume_of(problem, {first, last});
    const double share = std::clamp(volume / its, 0.0, 1.0);
    for (const Lot& row : std::span(first, last)) {
      const auto taken =
          static_cast<int>(std::lround((cut == Cut::box ? share : std::round(share)) * row.count));
      add_lots(shares[0], {{row.kind, taken}});
      add_lots(shares[1], {{row.kind, row.count - taken}});
    }
    volume -= its;
    first = last;
  }
  return shares;
}

bool splits_a_group(const Problem& problem, const std::vector<Lot>& lots) {
  std::vector<Lot> whole = lots;
  complete_groups(problem, whole);
  return whole != lots;
}

/// The share of the hold that the lots fill, and some more for the room that each stop wastes.
double difficulty_of(const Problem& problem, std::size_t type, const std::vector<Lot>& lots) {
  constexpr double kAStop = 0.008;
  return volume_of(problem, lots) / problem.holds[type].volume +
         kAStop * static_cast<double>(stops_of(problem, {.steps = steps_for(lots)}).size());
}

/// Of a few random ways to share out the pair's boxes, the one whose harder truck is easiest.
std::optional<Shares> easiest_shares(SearchContext& context, const Solution& pair,
                                     bool must_gather) {
  constexpr int kMostDraws = 16;
  const Problem& problem = context.problem;
  const auto& [first, second] = std::tie(pair.loads[0], pair.loads[1]);
  const Shares had{lots_of(first.steps), lots_of(second.steps)};
  const double even = (first.volume + second.volume) * problem.holds[first.type].volume /
                      (problem.holds[first.type].volume + problem.holds[second.type].volume);
  // Full trucks gather their rows only by trading whole ones, which few draws do.
  const double most_noise = must_gather ? 8 : 2;
  std::optional<Shares> easiest;
  double least = std::numeric_limits<double>::infinity();
  for (int draws = 1 + context.random.below(kMostDraws); draws > 0; --draws) {
    context.budget.count_work(std::ssize(had[0]) + std::ssize(had[1]));
    const double unevenness = std::pow(context.random.fraction(), 2);
    Shares shares = cut_at(problem, rows_in_turn(problem, had, most_noise, context.random),
                           even + (first.volume - even) * unevenness, context.random);
    const auto suits = [&](const Load& load, const std::vector<Lot>& lots) {
      return !lots.empty() && context.may_fit(load.type, lots) && !splits_a_group(problem, lots);
    };
    if (!suits(first, shares[0]) || !suits(second, shares[1]) ||
        (must_gather && scattering_of(problem, shares) >= scattering_of(problem, had)))
      continue;
    const double difficulty = std::max(difficulty_of(problem, first.type, shares[0]),
                                       difficulty_of(problem, second.type, shares[1]));
    if (difficulty >= least) continue;
    least = difficulty;
    easiest = std::move(shares);
  }
  return easiest;
}

}  // namespace

bool resplit(Refinement& refinement, std::size_t first, std::size_t second,
             const Tolerance& allowed, double rollouts) {
  SearchContext& context = refinement.context_allowing(allowed);
  const Problem& problem = context.problem;
  const Solution before{{refinement.load(first), refinement.load(second)}, {}};
  const Shares had{lots_of(before.loads[0].steps), lots_of(before.loads[1].steps)};
  const std::int64_t hazards =
      refinement.hazards_in(first).count + refinement.hazards_in(second).count;
  const std::optional<Shares> drawn = easiest_shares(context, before, hazards == 0);
  if (!drawn) return false;
  const Shares& shares = *drawn;
  Solution after = before;
  // The harder truck is the likelier to fail.
  const std::size_t harder = difficulty_of(problem, before.loads[0].type, shares[0]) >
                                     difficulty_of(problem, before.loads[1].type, shares[1])
                                 ? 0
                                 : 1;
  for (const std::size_t i : {harder, 1 - harder}) {
    std::optional<Load> load =
        reloaded(context, before.loads[i].type, steps_for(shares[i]), rollouts);
    if (!load) return false;
    after.loads[i] = std::move(*load);
  }
  const std::array found{refinement.hazards_of(after.loads[0]),
                         refinement.hazards_of(after.loads[1])};
  if (std::tuple(context.score(after).price, found[0].count + found[1].count,
                 scattering_of(problem, shares)) >=
      std::tuple(context.score(before).price, hazards, scattering_of(problem, had)))
    return false;
  refinement.replace(first, std::move(after.loads[0]), found[0]);
  refinement.replace(second, std::move(after.loads[1]), found[1]);
  return true;
}

std::vector<std::pair<std::size_t, std::size_t>> trucks_sharing_a_stop(
    const Refinement& refinement) {
  std::set<std::pair<std::size_t, std::size_t>> pairs;
  // Two that share a kind are paired as well, as they may split a row.
  std::array<std::map<int, std::size_t>, 2> last_with;
  for (std::size_t truck = 0; truck < refinement.trucks(); ++truck) {
    for (const Step& step : refinement.load(truck).steps) {
      const std::array keys{refinement.problem().kind(step.kind).stop, step.kind};
      for (const std::size_t i : {0U, 1U}) {
        std::size_t& last = last_with[i].try_emplace(keys[i], truck).first->second;
        if (last != truck) pairs.emplace(std::exchange(last, truck), truck);
      }
    }
  }
  return {pairs.begin(), pairs.end()};
}

}  // namespace estiva::heuristics
