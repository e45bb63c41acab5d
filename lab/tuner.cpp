#include "lab/tuner.hpp"

#include <algorithm>
#include <future>

namespace estiva::lab {
namespace {

using heuristics::Clock;

constexpr std::size_t kCandidates = 8;
constexpr std::size_t kFirstTest = 3;
constexpr std::size_t kMostHeats = 14;
/// Low, as a good candidate dropped costs less than the time that poor ones take.
constexpr double kConfidence = 0.7;

/// Ranks, since one case's losses may be a hundred times another's. Between equal plans, the sooner
/// proof wins if it is clearly sooner.
std::vector<double> ranks_of(const std::vector<Trial>& trials) {
  std::vector<double> ranks;
  for (const Trial& own : trials) {
    double& rank = ranks.emplace_back();
    for (const Trial& other : trials) {
      constexpr double kClearly = 0.02;
      const double lead =
          own.loss != other.loss ? (own.loss - other.loss) * 1e9 : own.effort - other.effort;
      rank += std::abs(lead) < kClearly ? 0.5 : static_cast<double>(lead > 0);
    }
    rank /= static_cast<double>(trials.size());
  }
  return ranks;
}

}  // namespace

Split split_cases(const std::vector<Case>& cases, std::uint64_t seed) {
  std::vector<const Case*> all;
  all.reserve(cases.size());
  for (const Case& it : cases) all.push_back(&it);
  heuristics::Random(seed).shuffle(all);
  const auto cut = all.begin() + std::ssize(all) / 3;
  return {{cut, all.end()}, {all.begin(), cut}};
}

std::vector<Trial> Tuner::heat(const std::vector<Parameters>& configs, const Case& it,
                               std::uint64_t seed, Clock::time_point deadline) const {
  const auto turns =
      static_cast<double>(divide_up(configs.size(), static_cast<std::size_t>(threads_)));
  const auto is_cancelled = [&] {
    return setup_.settings.cancelled != nullptr && *setup_.settings.cancelled;
  };
  if (is_cancelled() ||
      heuristics::after(Clock::now(), turns * setup_.seconds.value_or(0)) > deadline)
    return {};
  std::vector<Trial> trials(configs.size());
  std::atomic<bool> is_cut_short = false;
  std::future<void> runs = std::async(std::launch::async, [&] {
    in_parallel(configs.size(), threads_, [&](std::size_t i) {
      Setup setup = setup_;
      setup.settings.parameters = configs[i];
      setup.settings.threads = 1;
      setup.settings.cancelled = &is_cut_short;
      trials[i] = run_trial(it.shipment, setup, seed);
    });
  });
  // Runs limited by iterations must not outlast the tuning either.
  while (runs.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready)
    is_cut_short = is_cancelled() || Clock::now() >= deadline;
  runs.get();
  return is_cut_short ? std::vector<Trial>{} : trials;
}

std::optional<Parameters> Tuner::race(const Parameters& best, std::int64_t number,
                                      std::span<const Case* const> cases,
                                      Clock::time_point deadline) const {
  heuristics::Random random(heuristics::scrambled(setup_.settings.seed) +
                            static_cast<std::uint64_t>(number));
  std::vector<Parameters> configs{best};
  while (configs.size() < kCandidates)
    configs.push_back(mutated(best, 0.05 + 0.25 * random.fraction(), random));
  std::vector<const Case*> order(cases.begin(), cases.end());
  random.shuffle(order);

  std::vector<std::vector<double>> ranks(configs.size());
  // The holder comes first, and so keeps a tie.
  const auto leader = [&] {
    return static_cast<std::size_t>(
        std::ranges::min_element(ranks, {}, [](const auto& it) { return mean_of(it); }) -
        ranks.begin());
  };
  for (std::size_t i = 0; i < kMostHeats && configs.size() > 1; ++i) {
    const std::vector<double> new_ranks =
        ranks_of(heat(configs, *order[i % order.size()], random.below(UINT32_MAX), deadline));
    if (new_ranks.empty() && i < kFirstTest) return std::nullopt;
    if (new_ranks.empty()) break;
    for (std::size_t k = 0; k < ranks.size(); ++k) ranks[k].push_back(new_ranks[k]);
    const std::vector<double> leading = ranks[leader()];
    for (std::size_t k = configs.size(); k-- > 0 && i + 1 >= kFirstTest;) {
      if (gain_of(ranks[k], leading, kConfidence).low <= 0) continue;
      configs.erase(configs.begin() + static_cast<std::ptrdiff_t>(k));
      ranks.erase(ranks.begin() + static_cast<std::ptrdiff_t>(k));
    }
  }
  return configs[leader()];
}

std::vector<std::vector<double>> Tuner::losses(const std::vector<Parameters>& configs,
                                               std::span<const Case* const> cases,
                                               Clock::time_point deadline) const {
  constexpr std::size_t kMostSeeds = 10;
  std::vector<std::vector<double>> means(configs.size());
  for (std::size_t i = 0; i < kMostSeeds * cases.size(); ++i) {
    const std::size_t seeds = i / cases.size() + 1;
    const std::vector<Trial> trials = heat(configs, *cases[i % cases.size()], seeds, deadline);
    if (trials.empty()) break;
    for (std::size_t k = 0; k < configs.size(); ++k) {
      double& mean = seeds == 1 ? means[k].emplace_back() : means[k][i % cases.size()];
      mean += (trials[k].loss - mean) / static_cast<double>(seeds);
    }
  }
  return means;
}

}  // namespace estiva::lab
