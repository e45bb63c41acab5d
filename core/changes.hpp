// How a plan differs from the one that it started from. Trucks count from 0, and steps from 1.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/geometry.hpp"

namespace estiva {

/// A row or a pallet by its names, which last when the shipment no longer has it.
struct CargoLine {
  std::string id;
  /// Zero if it is not known.
  std::int64_t stop = 0;
  std::string client;
  std::string order;
  std::string description;
  bool is_pallet = false;
};

/// A step that is gone has no `step`, and one that is new no `earlier_step`. Those are then 0.
struct StepChange {
  CargoLine line;
  std::int64_t earlier_step = 0;
  std::int64_t earlier_quantity = 0;
  std::int64_t step = 0;
  std::int64_t quantity = 0;
};

/// Steps that follow each other in both plans, and are built as before.
struct StepRun {
  std::int64_t earlier_step = 0;
  std::int64_t step = 0;
  std::int64_t steps = 0;
  /// Towards the door.
  Length shift = 0;
};

/// Boxes of one step that are aboard, and must come out.
struct TakeOut {
  CargoLine line;
  std::int64_t earlier_step = 0;
  std::int64_t quantity = 0;
  /// How many of them go into this truck again.
  std::int64_t back = 0;
  /// How many the step has, and the cuboid around those that come out.
  std::int64_t earlier_quantity = 0;
  Cuboid within;
};

struct Goods {
  CargoLine line;
  std::int64_t quantity = 0;
  /// The new plan's truck that they go to, or the earlier plan's that they come from.
  std::optional<std::size_t> truck;
};

struct RebuiltPallet {
  std::string earlier_id;
  std::string id;
  std::vector<Goods> take_off;
  std::vector<Goods> put_on;
};

/// Pallets that are planned alone have one of these, with neither truck.
struct TruckChanges {
  /// None if it is dropped.
  std::optional<std::size_t> truck;
  /// None if it is new.
  std::optional<std::size_t> earlier_truck;
  std::string earlier_type;
  std::string earlier_revision;
  /// In the order of unloading.
  std::vector<TakeOut> take_out;
  std::vector<StepChange> gone;
  std::vector<StepChange> added;
  std::vector<StepChange> altered;
  std::vector<StepRun> unchanged;
  std::vector<Goods> bring_back;
  std::vector<Goods> fetch;
  std::vector<RebuiltPallet> rebuilt;
};

struct Changes {
  /// Those that are new or are loaded otherwise.
  std::vector<std::size_t> trucks;
  /// How many trucks fewer it has.
  std::int64_t dropped = 0;
  /// Of those, of any that only have another number, and then of the dropped ones. A saved plan may
  /// lack these.
  std::vector<TruckChanges> details;
  /// By truck and box: whether it is aboard, and stays. A truck's is empty unless it was said to be
  /// loaded in part, and so may the whole be.
  std::vector<std::vector<bool>> aboard;
};

}  // namespace estiva
