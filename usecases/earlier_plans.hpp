// Saved plans that a search keeps to or starts from, fitted to the shipment as it now is.
#pragma once

#include <optional>

#include "heuristics/planner.hpp"
#include "io/orders.hpp"
#include "usecases/options.hpp"

namespace estiva::usecases {

struct EarlierPlans {
  std::optional<io::SourceFile> keep;
  std::optional<io::SourceFile> start;
};

/// The option writes to the settings, which must outlive it.
Option not_aboard_option(heuristics::Settings& settings);

/// Throws InputError, naming each box that cannot stay where it is.
Plan plan_to_keep(const Shipment& shipment, const io::SourceFile& file);

/// Sets `kept`, `kept_pallets` and `start`, for this shipment alone. Throws InputError.
void use_earlier_plans(const Shipment& shipment, const EarlierPlans& plans,
                       heuristics::Settings& settings);

}  // namespace estiva::usecases
