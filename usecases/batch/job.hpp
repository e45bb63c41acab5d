#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/plan.hpp"
#include "heuristics/planner.hpp"
#include "io/tables/order.hpp"

namespace estiva::batch {

/// One shipment of a batch, and how far it has got.
struct Job {
  io::Order order;
  /// The name of its files, without an ending. No other job has it, in any letter case.
  std::string file;
  /// It has passed the checker, and has a summary.
  std::optional<Plan> plan;
  bool is_finished = false;
  /// Whether an earlier run finished it.
  bool is_kept = false;
  /// Why the search failed, if it did.
  std::string failure;
  /// That of the errors of input, which its faults are told in on every sheet.
  Language fault_language = Language::english;
  /// As in heuristics::Settings.
  std::vector<TruckLoad> kept;
  std::vector<BuiltPallet> kept_pallets;
  std::int64_t last_pallet_number = 0;
  std::shared_ptr<const heuristics::EarlierPlan> start;
  /// Of the files that those came from. Empty for none.
  std::string earlier_digest;

  /// Throws for an order with faults.
  [[nodiscard]] const Shipment& shipment() const;
  [[nodiscard]] bool is_proven() const { return plan && plan->summary && plan->summary->optimal; }
};

/// `unnamed` names the one order of a table with no column of shipments.
std::vector<Job> jobs_for(std::vector<io::Order> orders, const std::string& unnamed);

}  // namespace estiva::batch
