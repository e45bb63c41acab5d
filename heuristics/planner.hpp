// The way in to the search: a shipment goes in, and a plan that has passed the checker comes out.
#pragma once

#include <atomic>
#include <functional>
#include <optional>

#include "core/plan.hpp"
#include "heuristics/budget.hpp"
#include "heuristics/parameters.hpp"
#include "heuristics/progress.hpp"

namespace estiva::heuristics {

struct Scans;

inline constexpr double kMostSeconds = 1e7;
inline constexpr int kMostThreads = 1024;

struct Settings {
  Objective objective = Objective::freight;
  Algorithm algorithm = Algorithm::automatic;
  /// The plan is returned early enough to be written by then.
  Clock::time_point deadline = Clock::time_point::max();
  /// A limit for each thread. With this and no deadline, a seed always gives the same plan.
  std::optional<std::int64_t> iterations;
  int threads = 1;
  std::uint64_t seed = 1;
  Parameters parameters;
  /// Trucks that go whatever else does, with boxes that stay exactly where they are. The plan lists
  /// them first, in this order. Each must be a valid load by itself, within the stock of trucks,
  /// and a group must be fixed whole or not at all.
  std::vector<TruckLoad> fixed;
  /// Null for the fastest that the processor has. All give the same plan.
  const Scans* scans = nullptr;
  /// Once this is true, the best plan so far is returned.
  const std::atomic<bool>* cancelled = nullptr;
  /// Called for each better plan, from any thread but one at a time.
  std::function<void(const Progress&)> on_progress;
};

/// Summed over the threads.
struct Effort {
  std::int64_t iterations = 0;
  std::int64_t loads_decoded = 0;
  std::int64_t placements_tried = 0;

  Effort& operator+=(const Effort& other) {
    iterations += other.iterations;
    loads_decoded += other.loads_decoded;
    placements_tried += other.placements_tried;
    return *this;
  }
};

struct Result {
  Plan plan;
  Effort effort;
  Progress standing;
  /// Whether the time ran out while hazards were still being removed.
  bool has_hazards_to_try = false;
};

/// Throws std::logic_error rather than return a plan that the checker rejects.
Result plan_shipment(const Shipment& shipment, const Settings& settings);

}  // namespace estiva::heuristics
