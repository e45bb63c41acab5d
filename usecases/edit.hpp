// The use case of judging a plan that a person has changed, and making it whole again.
#pragma once

#include "core/fault.hpp"
#include "core/plan.hpp"
#include "io/source_file.hpp"

namespace estiva::usecases {

struct Edit {
  /// The trucks whose boxes were moved, from 0. Each is put in loading order again.
  std::vector<std::size_t> changed;

  /// Boxes or pallets that are in no truck, and for which the search is to find room in one.
  struct Addition {
    std::size_t truck = 0;
    /// One entry a copy.
    std::vector<std::string> boxes;
    std::vector<std::string> pallets;
    /// The truck that they were taken from. It is repaired too.
    std::optional<std::size_t> from;
  };
  std::optional<Addition> addition;
};

struct EditedPlan {
  /// Each box that is in no truck is left, and a pallet in none is taken apart. It has no summary.
  /// A truck with no fault has its hazards.
  Plan plan;
  std::vector<Fault> faults;
  /// False if no room was found for all of the addition. Then none of it is aboard.
  bool has_addition = false;
  /// What the plan's file said of itself, which may no longer hold.
  std::optional<Summary> claimed;
};

/// Throws InputError if the file is not a plan for that shipment.
EditedPlan judge_edit(const Shipment& shipment, io::SourceFile file, const Edit& edit);

}  // namespace estiva::usecases
