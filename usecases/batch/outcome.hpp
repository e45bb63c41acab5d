// All that the summaries say of a shipment's plan. A batch keeps its plans packed, so this is
// worked out once.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/language.hpp"
#include "core/plan.hpp"

namespace estiva::batch {

/// Some trucks and what they carry, in cubic metres.
struct Usage {
  std::int64_t trucks = 0;
  Money freight;
  double holds = 0;
  double cargo = 0;

  Usage& operator+=(const Usage& other);
  [[nodiscard]] double unused() const { return holds - cargo; }
  [[nodiscard]] double fill() const { return holds > 0 ? cargo / holds : 0; }
};

Usage usage_of(const Shipment& shipment, const Plan& plan);

/// What left on one day of a replay.
struct ReplayedDay {
  Day day = 0;
  Usage usage;
  std::int64_t boxes = 0;
  std::int64_t late = 0;
};

/// How today's trips are priced.
struct Prices {
  /// How many are counted at what was paid, and how many at the fleet's prices.
  std::int64_t as_paid = 0;
  std::int64_t by_fleet = 0;
  /// Those that name no truck. Their holds and the fleet's prices for them are not known.
  std::int64_t without_truck = 0;
  /// Those whose cost is passed over, as the fleet has no prices to set against it.
  std::int64_t paid_but_unpriced = 0;
  /// Of those that are counted as paid and name their truck.
  Money paid;
  Money fleet_would_ask;
  /// Shipments for which those two differ much.
  std::int64_t shipments_far_apart = 0;

  Prices& operator+=(const Prices& other);
  [[nodiscard]] bool are_far_apart() const;
};

/// What a plan does that today's trips may not.
struct Basis {
  std::int64_t boxes = 0;
  std::int64_t stacked_boxes = 0;
  /// Without order numbers, a client's boxes for one stop count as an order.
  std::int64_t orders = 0;
  std::int64_t split_orders = 0;
  /// Trucks with boxes of several of today's trips, and those of them that no due date binds.
  std::int64_t joining_trucks = 0;
  std::int64_t undated_trucks = 0;

  Basis& operator+=(const Basis& other);
};

/// The figures of one job, or the sum of many.
struct Figures {
  std::int64_t boxes = 0;
  std::int64_t left = 0;
  std::int64_t hazards = 0;
  std::int64_t pallets = 0;
  std::int64_t steps = 0;
  /// Plans that are exact to the millimetre, which a batch warns of once.
  std::int64_t too_exact = 0;
  Usage plan;
  /// Boxes that wait for a later day.
  std::int64_t waiting = 0;
  /// The jobs that were lived through day by day, what that took, and the boxes that it sent late
  /// or never.
  std::int64_t replayed = 0;
  Usage replay;
  std::int64_t replay_late = 0;
  std::int64_t replay_unsent = 0;
  /// The rest counts only jobs that have today's trips, and a plan that carries every box.
  std::int64_t compared = 0;
  /// Those that cost more than today's trips do at the fleet's prices.
  std::int64_t dearer = 0;
  Usage today;
  /// The plans of those same jobs.
  Usage instead;
  Money replay_instead;
  Prices prices;
  Basis basis;

  Figures& operator+=(const Figures& other);
  [[nodiscard]] Money savings() const { return today.freight - instead.freight; }
  /// None unless the replay sent every box.
  [[nodiscard]] std::optional<Money> replay_savings() const {
    return compared > 0 && replayed > 0 && replay_unsent == 0
               ? std::optional(today.freight - replay_instead)
               : std::nullopt;
  }
  [[nodiscard]] bool knows_todays_holds() const { return prices.without_truck == 0; }
};

struct Outcome {
  struct Truck {
    std::int64_t boxes = 0;
    std::int64_t steps = 0;
    Money freight;
    Window departure;
  };
  /// Plain text. The lists have a sentence an entry.
  struct Words {
    std::string note;
    std::vector<std::string> hazards;
    std::vector<std::string> warnings;
    /// By truck, as "T1, T4 (12 of 30 boxes)". Empty for a job with no trips.
    std::vector<std::string> trips_replaced;
  };

  Figures figures;
  std::vector<Truck> trucks;
  /// By Language.
  std::array<Words, 2> words;

  [[nodiscard]] const Words& in(Language language) const {
    return words.at(static_cast<std::size_t>(language));
  }
};

}  // namespace estiva::batch
