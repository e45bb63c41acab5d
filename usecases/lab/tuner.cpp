#include "usecases/lab/tuner.hpp"

#include <algorithm>
#include <cmath>
#include <future>

#include "heuristics/random.hpp"

namespace estiva::lab {
namespace {

using heuristics::Clock;

constexpr std::size_t kVariants = 8;
/// The worse half of the variants run only the first half of these.
constexpr int kHeats = 4;
/// The most that a variant's offset differs from the centre's: a factor of two.
constexpr double kSpread = 0.7;
constexpr double kFirstStep = 0.8;
/// With this much evidence the step is down by the root of two.
constexpr double kSettlingEvidence = 10;

struct Variant {
  /// From the centre.
  Offsets shift;
  Parameters parameters;
  double points = 0;
};

/// In mirrored pairs, so that their shifts favour no side.
std::vector<Variant> variants_of(const Offsets& centre, const Parameters& others,
                                 heuristics::Random& random) {
  std::vector<Variant> variants;
  Offsets shift(centre.size());
  Offsets offsets(centre.size());
  while (variants.size() < kVariants) {
    for (double& it : shift)
      it = variants.size() % 2 == 0 ? kSpread * (2 * random.fraction() - 1) : -it;
    std::ranges::transform(centre, shift, offsets.begin(), std::plus{});
    variants.push_back({shift, parameters_at(offsets, others)});
  }
  return variants;
}

/// From -1 for losing to all others to 1 for beating them all. Only the order of the losses counts,
/// since one case's may be a hundred times another's. Between equal ones, the time saved counts.
double points_of(const Trial& own, const std::vector<Trial>& trials) {
  double points = 0;
  for (const Trial& other : trials)
    points += own.loss == other.loss ? other.effort - own.effort
                                     : std::copysign(1, other.loss - own.loss);
  return points / static_cast<double>(trials.size());
}

void move(Estimate& estimate, const Offsets& pull, double evidence) {
  const double step = kFirstStep / std::sqrt(1 + estimate.evidence / kSettlingEvidence);
  ++estimate.races;
  estimate.evidence += evidence;
  // This weighs a centre by about the cube of its place in the history.
  const double weight = std::min(1.0, 4 * evidence / (estimate.evidence + 1e-9));
  for (std::size_t i = 0; i < pull.size(); ++i) {
    estimate.centre[i] =
        within_range(*tunable_parameters()[i], estimate.centre[i] + step * pull[i]);
    estimate.best[i] += weight * (estimate.centre[i] - estimate.best[i]);
  }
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

bool Tuner::race(Estimate& estimate, std::span<const Case* const> cases,
                 Clock::time_point deadline) const {
  heuristics::Random random(heuristics::scrambled(setup_.settings.seed) +
                            static_cast<std::uint64_t>(estimate.races));
  std::vector<Variant> variants = variants_of(estimate.centre, setup_.settings.parameters, random);
  Offsets pull(estimate.centre.size());
  double evidence = 0;
  for (int round = 0; round < kHeats; ++round) {
    std::vector<Parameters> configs(variants.size());
    std::ranges::transform(variants, configs.begin(), &Variant::parameters);
    const Case& it = *cases[random.below(cases.size())];
    const std::vector<Trial> trials = heat(configs, it, random.below(UINT32_MAX), deadline);
    if (trials.empty()) return false;
    for (std::size_t k = 0; k < variants.size(); ++k) {
      const double points = points_of(trials[k], trials);
      variants[k].points += points;
      evidence += points * points / kVariants;
      for (std::size_t i = 0; i < pull.size(); ++i)
        pull[i] += points * variants[k].shift[i] / kVariants;
    }
    if (round + 1 != kHeats / 2) continue;
    std::ranges::stable_sort(variants, std::greater{}, &Variant::points);
    variants.resize(kVariants / 2);
  }
  move(estimate, pull, evidence);
  return true;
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
