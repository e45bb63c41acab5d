// What is wrong with a plan, as a code with data. core/words/faults.cpp has each code's words.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/details.hpp"

namespace estiva {

enum class FaultCode : std::uint8_t {
  // Of one box or two.
  orientation,
  outside,
  overlap,
  support,
  fragile,
  stackable,
  lifo,
  stop_order,
  clients_apart,
  client_order,
  loading_order,
  max_load,
  truck_type,
  door,
  max_layers,
  floor_only,
  obstacle,
  // Of a truck.
  payload,
  axles,
  dates,
  max_stops,
  max_steps,
  empty_truck,
  // The hazards. They are faults only under `safe`, and a gap never is.
  reach,
  fall,
  crush,
  lean,
  trim,
  gap,
  // Of the plan as a whole.
  group,
  stock,
  count,
  summary_trucks,
  summary_cost,
  summary_bound,
  // Against a plan whose boxes are to be kept.
  moved,
  // The plan's reader finds these.
  unknown_truck_type,
  unknown_box,
  unknown_pallet_type,
  unknown_pallet,
  // Of pallets. The faults of boxes above may lie on a pallet too.
  wrong_pallet,
  mixed_pallet,
  off_pallet,
  pallet_count,
  // Of what rides together, in a truck or on a pallet.
  temperature,
  apart,
  /// A bottom box hangs too far over its pallet.
  off_deck,
  /// A box is not ready on the day of the plan.
  not_ready,
};

struct Fault {
  struct TruckAt {
    /// Into the plan's trucks, from 0.
    std::size_t index = 0;
    std::string type;
  };
  struct BoxAt {
    /// Into that truck's boxes, from 0.
    std::size_t index = 0;
    std::string id;
    /// Zero for a box that the shipment does not have.
    std::int64_t stop = 0;
  };

  FaultCode code{};
  /// None for a fault that lies in no one truck.
  std::optional<TruckAt> truck;
  /// The boxes of that truck that a viewer should mark, with the offender first.
  std::vector<BoxAt> boxes;
  Details details;
  /// For a fault that lies on a pallet, and so in no truck. `boxes` are then that pallet's.
  struct PalletAt {
    /// Into the plan's pallets, from 0.
    std::size_t index = 0;
    std::string id;
  };
  std::optional<PalletAt> pallet;
};

}  // namespace estiva
