#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/lattices.hpp"
#include "heuristics/planner.hpp"
#include "io/tables/order.hpp"
#include "usecases/batch/outcome.hpp"

namespace estiva::batch {

/// One shipment of a batch, and how far it has got.
struct Job {
  io::Order order;
  /// The name of its files, without an ending. No other job has it, in any letter case.
  std::string file;
  /// It has passed the checker, and has a summary.
  std::optional<PackedPlan> plan;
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
  std::optional<Day> date;
  /// Of the files that those came from. Empty for none.
  std::string earlier_digest;
  /// The seconds of its longest search in this run, and as Result::thoroughness, of its best.
  double seconds = 0;
  double thoroughness = 1;
  /// Of a replay: the days on which trucks left, and once it has ended the boxes that never did.
  std::vector<ReplayedDay> days;
  std::optional<std::int64_t> unsent;
  /// Of its plan, once the run has ended.
  Outcome outcome;

  /// Throws for an order with faults.
  [[nodiscard]] const Shipment& shipment() const;
  [[nodiscard]] bool is_proven() const { return summary().optimal; }
  [[nodiscard]] Summary summary() const {
    return plan ? plan->outline().summary.value_or(Summary{}) : Summary{};
  }
};

/// `unnamed` names the one order of a table with no column of shipments.
std::vector<Job> jobs_for(std::vector<io::Order> orders, const std::string& unnamed);

}  // namespace estiva::batch
