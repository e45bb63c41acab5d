// What a search is told, and what it gives back.
#pragma once

#include <atomic>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <span>

#include "core/plan_record.hpp"
#include "heuristics/budget.hpp"
#include "heuristics/parameters.hpp"
#include "heuristics/progress.hpp"

namespace estiva::heuristics {

struct Scans;

inline constexpr double kMostSeconds = 1e7;
inline constexpr int kMostThreads = 1024;
/// With less of `Settings::stall_patience`, a search is cut short.
inline constexpr double kLeastStallPatience = 0.1;

/// A saved plan, less whatever the shipment no longer has.
struct EarlierPlan {
  /// Its trucks may have faults. Each of its pallets is valid by itself, or else has no boxes.
  Plan plan;
  /// By truck: the places of the boxes that it has lost so. It may be empty, for none.
  std::vector<std::vector<Cuboid>> lost;
  /// How many it had, with those of types that the fleet no longer has.
  std::size_t trucks = 0;
  /// By truck: how many of the first boxes of its list are aboard. It may be empty, for none.
  std::vector<std::size_t> aboard;
  /// All of it, as its file has it. Without this, a new plan is compared with `plan`.
  std::shared_ptr<const PlanRecord> record;

  [[nodiscard]] std::span<const Cuboid> lost_from(std::size_t truck) const {
    return truck < lost.size() ? std::span(lost[truck]) : std::span<const Cuboid>();
  }
  [[nodiscard]] std::span<const Placement> aboard_of(std::size_t truck) const {
    return std::span(plan.trucks[truck].boxes).first(truck < aboard.size() ? aboard[truck] : 0);
  }
};

struct Settings {
  Objective objective = Objective::freight;
  Algorithm algorithm = Algorithm::automatic;
  /// The plan is returned early enough to be written by then.
  Clock::time_point deadline = Clock::time_point::max();
  /// With this, it plans the trucks that leave on that day, and the other boxes wait.
  std::optional<Day> date;
  /// The search ends once it has loaded everything at this price, or less.
  std::optional<Money> enough;
  /// A limit for each thread. With this and no deadline, a seed always gives the same plan.
  std::optional<std::int64_t> iterations;
  /// The search ends once it has gone this many times its usual patience without a gain.
  double stall_patience = std::numeric_limits<double>::infinity();
  int threads = 1;
  std::uint64_t seed = 1;
  Parameters parameters;
  /// Trucks that go whatever else does, with boxes that stay exactly where they are. The plan lists
  /// them first, in this order. They must pass check_kept(), and their boxes must be able to
  /// travel.
  std::vector<TruckLoad> kept;
  /// If false, those boxes are not in the trucks yet, so others may be loaded before them.
  bool are_kept_aboard = true;
  /// Pallets that stay as they are built. In those trucks they are the rows past the shipment's.
  std::vector<BuiltPallet> kept_pallets;
  /// That of the plan which those came from.
  std::int64_t last_pallet_number = 0;
  /// A plan to go on from, or to repair.
  std::shared_ptr<const EarlierPlan> start;
  /// Whether the search only finishes that plan, with optional boxes, hazard removal and
  /// tie-breaks.
  bool only_finishes = false;
  /// Null for the fastest that the processor has. All give the same plan.
  const Scans* scans = nullptr;
  /// Once this is true, the best plan so far is returned.
  const std::atomic<bool>* cancelled = nullptr;
  /// Called for each better plan, from any thread but one at a time.
  std::function<void(const Progress&)> on_progress;
  /// Given the best plan so far, in the same way but no more often than a person can follow. The
  /// plan has not been checked, and has no summary.
  std::function<void(Plan)> on_plan;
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
  /// Whether it is an earlier plan, mended for a changed shipment. More time would not be used.
  bool is_repair = false;
  /// Below 1 if the time ran short: the share of the work that a search with the least patience
  /// would have done.
  double thoroughness = 1;
};

}  // namespace estiva::heuristics
