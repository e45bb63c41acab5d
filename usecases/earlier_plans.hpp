// Saved plans that a search keeps to or starts from, fitted to the shipment as it now is.
#pragma once

#include <map>
#include <optional>

#include "heuristics/planner.hpp"
#include "io/orders.hpp"
#include "usecases/options.hpp"

namespace estiva::usecases {

/// By truck of an earlier plan, from 1: how many of its first steps are aboard.
using LoadedSteps = std::map<std::int64_t, std::int64_t>;

struct EarlierPlans {
  std::optional<io::SourceFile> keep;
  std::optional<io::SourceFile> start;
  /// Of `start`.
  LoadedSteps loaded;
};

/// By this machine's clock and time zone.
Day local_today();

/// These options write to their argument, which must outlive them.
Option not_aboard_option(heuristics::Settings& settings);
Option date_option(heuristics::Settings& settings);
Option loaded_option(LoadedSteps& loaded);

/// Throws InputError, naming each box that cannot stay where it is.
/// It is judged as of the search's date, or with no search as of its own.
Plan plan_to_keep(const Shipment& shipment, const io::SourceFile& file,
                  const heuristics::Settings* search = nullptr);

/// Sets `kept`, `kept_pallets` and `start`, for this shipment alone. Throws InputError.
void use_earlier_plans(const Shipment& shipment, const EarlierPlans& plans,
                       heuristics::Settings& settings);

/// Gives a saved plan its changes from `plans.start`, if there is one. Throws InputError.
void compare_with_earlier(const Shipment& shipment, const EarlierPlans& plans, Plan& plan);

}  // namespace estiva::usecases
