// Estiva's library: read a shipment, plan it, check a plan, write it.
//
// It never prints or ends the program. Its objects never change, are cheap to copy, and may be used
// from several threads at once. The loading rules and file formats are those of the program.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#pragma GCC visibility push(default)

namespace estiva {

/// A file, a text or a setting that the user must change. The message names the place and the
/// cause. Any other failure, such as a file that cannot be written, is some other std::exception.
class BadInput : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Each is as the program's flag of that name, which messages may ask for. Empty for none.
struct ReadSettings {
  std::string fleet;
  std::vector<std::string> trucks;
  std::string unit;
  std::string case_name;
  std::vector<std::string> columns;
  std::string route;
  std::string decimal;
  std::string dates;
  std::string sheet;
  std::string fleet_sheet;
  std::string encoding;
};

/// A plan in figures.
struct PlanFigures {
  std::int64_t trucks = 0;
  std::int64_t boxes_left = 0;
  double freight = 0;
  /// No plan carries everything for less. None when boxes are left.
  std::optional<double> lower_bound;
};

struct PlanSettings {
  double seconds = 10;
  /// With this, and `seconds` enough, a seed always gives the same plan.
  std::optional<std::int64_t> iterations;
  int threads = 1;
  std::uint64_t seed = 1;
  /// Called for each better plan, from any of the threads but one at a time. It must not throw.
  std::function<void(const PlanFigures&)> on_progress;
  /// Once this is true, the best plan so far is returned.
  const std::atomic<bool>* cancelled = nullptr;
};

/// One box in its truck, in the shipment's unit. The plan's JSON has the exact decimals.
struct BoxPlace {
  std::string id;
  double x = 0, y = 0, z = 0;
  double dx = 0, dy = 0, dz = 0;
};

struct LoadedTruck {
  std::string type;
  /// In loading order.
  std::vector<BoxPlace> boxes;
};

/// A plan that has passed the checker.
class LoadPlan {
 public:
  [[nodiscard]] PlanFigures figures() const;
  /// True only with a proof.
  [[nodiscard]] bool is_optimal() const;
  [[nodiscard]] std::vector<LoadedTruck> trucks() const;
  [[nodiscard]] std::string json() const;

  /// By the name's ending: .csv or .xlsx for the loading list, .html for the report, and else JSON.
  void write(const std::string& path) const;

 private:
  friend class Order;
  struct [[gnu::visibility("hidden")]] Data;
  explicit LoadPlan(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

  std::shared_ptr<const Data> data_;
};

/// A shipment: the boxes, the trucks on offer, and the rules.
class Order {
 public:
  /// From JSON, CSV, TSV, xlsx or a public benchmark file, known by its content.
  static Order read(const std::string& path, const ReadSettings& settings = {});
  /// The same, from such a file's content.
  static Order parse(std::string content, const ReadSettings& settings = {});

  /// How a table was read, and what was skipped or assumed. Show these to the user.
  [[nodiscard]] const std::vector<std::string>& notes() const;

  [[nodiscard]] LoadPlan plan(const PlanSettings& settings = {}) const;

  /// The faults of a plan from any program. Empty if it is valid.
  [[nodiscard]] std::vector<std::string> check(std::string plan_json) const;

 private:
  struct [[gnu::visibility("hidden")]] Data;
  explicit Order(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  static Order from(const std::string& name, std::string content, const ReadSettings& settings);

  std::shared_ptr<const Data> data_;
};

}  // namespace estiva

#pragma GCC visibility pop
