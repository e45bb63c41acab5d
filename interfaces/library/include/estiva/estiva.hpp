// Estiva's library: read or build a shipment, plan it, check or certify a plan, and write it.
//
// It never prints or ends the program. An Order or a LoadPlan never changes, is cheap to copy, and
// may be used from several threads at once. The rules and file formats are those of the program.
//
// Programs that were compiled against an earlier version of this header must go on working. So a
// released struct never gains a field, and a released function never gains an overload, which would
// make its address ambiguous.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#pragma GCC visibility push(default)

namespace estiva {

/// A file, a text or a setting that the user must change. The message names the place and the
/// cause. Any other failure, such as a file that cannot be written, is some other std::exception.
class BadInput : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The library's own ways into its classes.
struct [[gnu::visibility("hidden")]] LibraryAccess;
class [[gnu::visibility("hidden")]] FieldWriter;

/// English, or Brazilian Portuguese.
enum class Lang : std::uint8_t { en, pt };

// ---- Faults, reasons and remarks

/// Something that Estiva has to say: a code with data for programs, and words for people.
struct Message {
  /// Lengths are in the shipment's unit, weights in kg, and dates are text such as "2026-09-14".
  using Value = std::variant<bool, double, std::string, std::vector<double>>;

  /// Such as "overlap" or "too_tall". Later versions may add codes.
  std::string code;
  std::map<std::string, Value> data;
  std::string english;
  std::string portuguese;

  [[nodiscard]] const std::string& text(Lang lang = Lang::en) const {
    return lang == Lang::en ? english : portuguese;
  }
};

struct PlanFault {
  Message message;
  /// The place of the truck in the plan, from 0. None for a fault that lies in no one truck.
  std::optional<std::size_t> truck;
  /// The places of the boxes in that truck's list, from 0, with the offender first. For a fault on
  /// a pallet they are in that pallet's list, and the message's data has its id as "pallet".
  std::vector<std::size_t> boxes;
};

struct LeftBehind {
  std::string id;
  std::int64_t quantity = 0;
  Message reason;
};

struct ReadRemark {
  Message message;
  /// True if something was skipped, rounded or assumed. False if it only says how a file was read.
  bool is_warning = false;
};

// ---- A shipment in code

/// The fields of a box, a type or a shipment. They have the names, defaults and limits of the
/// JSON format. A double stands for its shortest decimal, so 0.8 is exactly 0.8.
class SpecFields {
  friend class FieldWriter;
  /// A JSON value is its own node, followed by the `inside` nodes that it holds.
  struct Node {
    std::uint8_t type;
    std::string name;
    std::string content;
    std::size_t inside;
  };
  std::map<std::string, std::vector<Node>> fields_;
};

class BoxSpec : public SpecFields {
 public:
  BoxSpec(std::string id, double length, double width, double height);
  BoxSpec& quantity(std::int64_t copies);
  BoxSpec& stop(std::int64_t number);
  BoxSpec& client(std::string name);
  BoxSpec& description(std::string text);
  BoxSpec& order(std::string number);
  /// "box" or "cylinder".
  BoxSpec& shape(std::string name);
  BoxSpec& weight(double kg);
  /// Any of "length", "width" and "height".
  BoxSpec& vertical(const std::vector<std::string>& sides);
  BoxSpec& turn(bool may_turn);
  BoxSpec& fragile(bool is_fragile = true);
  BoxSpec& stackable(bool is_stackable);
  BoxSpec& max_load(double kg);
  BoxSpec& max_layers(std::int64_t boxes);
  BoxSpec& floor_only(bool must_stand_on_floor = true);
  BoxSpec& optional(bool is_optional = true);
  BoxSpec& group(std::string name);
  BoxSpec& trucks(const std::vector<std::string>& names);
  /// These two take dates such as "2026-09-14".
  BoxSpec& ready(std::string date);
  BoxSpec& due(std::string date);
  /// The name of the pallet type that it must travel on.
  BoxSpec& pallet(std::string type);
  BoxSpec& boxes_per_layer(std::int64_t count);
  BoxSpec& layers_per_pallet(std::int64_t count);
  /// In °C.
  BoxSpec& temperature(double min, double max);
  /// For ShipmentSpec::apart().
  BoxSpec& category(std::string name);
  /// Where the fleet is too small, 1 goes before 2, and 2 before boxes with none.
  BoxSpec& priority(std::int64_t rank);
};

class PalletSpec : public SpecFields {
 public:
  /// The height is the most that a loaded pallet may stand, deck included.
  PalletSpec(std::string name, double length, double width, double height);
  PalletSpec& deck(double height);
  /// When it is empty.
  PalletSpec& weight(double kg);
  PalletSpec& payload(double kg);
  PalletSpec& stackable(bool is_stackable = true);
  /// How far boxes may stand past each edge of the deck.
  PalletSpec& overhang(double length);
};

struct GrossAxle {
  /// From the front wall.
  double x = 0;
  /// The most that it may bear, and what it bears with no cargo.
  double limit = 0;
  double empty = 0;
};

class TruckSpec : public SpecFields {
 public:
  TruckSpec(std::string name, double length, double width, double height);
  TruckSpec& cost(double freight);
  TruckSpec& available(std::int64_t count);
  TruckSpec& payload(double kg);
  TruckSpec& axles(double front_x, double front_max, double rear_x, double rear_max);
  TruckSpec& door(double width, double height);
  TruckSpec& stop_cost(double freight);
  TruckSpec& max_stops(std::int64_t count);
  /// Adds one more, by its lowest corner and its sizes.
  TruckSpec& obstacle(double x, double y, double z, double dx, double dy, double dz);
  /// What is kept free of the width (in all), the height and the length.
  TruckSpec& clearance(double side, double top, double rear);
  /// The freight to one stop, in the place of cost(). A trip pays the highest among its stops.
  TruckSpec& cost_to(std::int64_t stop, double freight);
  TruckSpec& carrier(std::string name);
  /// What it can be set to, in °C.
  TruckSpec& temperature(double min, double max);
  /// Cargo above this height is warned of.
  TruckSpec& load_line(double height);
  /// In the place of axles(), by the gross weights that a vehicle's papers give.
  TruckSpec& gross_axles(const GrossAxle& front, const GrossAxle& rear);
};

class ShipmentSpec : public SpecFields {
 public:
  /// The unit is "mm", "cm", "m", "in" or "ft".
  explicit ShipmentSpec(std::string unit);
  ShipmentSpec& name(std::string text);
  ShipmentSpec& support(double share);
  ShipmentSpec& lifo(bool is_on);
  ShipmentSpec& safe(bool is_on = true);
  ShipmentSpec& reach(double length);
  ShipmentSpec& drop(double length);
  ShipmentSpec& strength(double kg_a_square_metre);
  ShipmentSpec& margin(double length);
  ShipmentSpec& clients_apart(bool is_on = true);
  ShipmentSpec& max_steps(std::int64_t count);
  /// Adds one more pair of categories that share no truck and no pallet.
  ShipmentSpec& apart(std::string category, std::string other);
  ShipmentSpec& add(const TruckSpec& truck);
  ShipmentSpec& add(const BoxSpec& box);
  /// With pallet types and no truck, the pallets are planned alone.
  ShipmentSpec& add_pallet(const PalletSpec& type);

 private:
  SpecFields rules_;
};

// ---- Settings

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

/// All that the program's flags for shipments and tables can say, and what a config says of them.
/// A bad value throws BadInput when it is used.
class ReadOptions {
 public:
  /// Sets a flag by its name without the dashes, such as set("products", "catalogue.xlsx") or
  /// set("practical", "true"). Those that the program repeats may be repeated.
  ReadOptions& set(std::string name, std::string value);
  /// What is set by name overrides the config.
  ReadOptions& config_file(const std::string& path);
  /// Of the errors in reading.
  ReadOptions& lang(Lang language);

 private:
  friend struct LibraryAccess;
  std::vector<std::pair<std::string, std::string>> values_;
  /// Each config's name and text.
  std::vector<std::pair<std::string, std::string>> configs_;
  Lang lang_ = Lang::en;
};

/// Each is as the program's flag of that name, and overrides the shipment's rule if it is given.
struct SafetySettings {
  std::optional<bool> safe;
  /// Such as "80 cm", or a plain number in the shipment's unit.
  std::string reach;
  std::string drop;
  std::optional<double> strength;
};

/// A plan in figures.
struct PlanFigures {
  std::int64_t trucks = 0;
  std::int64_t boxes_left = 0;
  double freight = 0;
  /// No plan carries everything for less. None when boxes are left.
  std::optional<double> lower_bound;
};

/// The best plan that was found in few steps.
struct SimplerPlan {
  PlanFigures figures;
  /// Of all its trucks.
  std::int64_t steps = 0;
  /// The rule of that name that allows it.
  std::int64_t max_steps = 0;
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

/// All that the program's search flags and config files can say, with the same defaults, except
/// that it uses one thread unless told otherwise. A bad value throws BadInput when it is used.
class PlanOptions {
 public:
  /// Sets a search flag by its name without the dashes, such as set("tenure", "5").
  PlanOptions& set(const std::string& name, std::string value);
  PlanOptions& time_limit(double seconds);
  /// This lifts the default time limit, so that a seed always gives the same plan.
  PlanOptions& iterations(std::int64_t count);
  PlanOptions& threads(int count);
  PlanOptions& seed(std::int64_t number);
  /// "freight" or "unused-space".
  PlanOptions& objective(std::string name);
  /// "auto", "tabu" or "beam".
  PlanOptions& algorithm(std::string name);

  /// These take a config's text, or its path. What is set by name overrides any config.
  PlanOptions& config(std::string text);
  PlanOptions& config_file(const std::string& path);

  /// As --date, such as "2027-01-05": plan the trucks that leave on that day.
  PlanOptions& date(std::string day);
  /// As --keep and --start. These take a plan's JSON, such as LoadPlan::json() gives.
  PlanOptions& keep(std::string plan_json);
  PlanOptions& start(std::string plan_json);
  /// As --loaded: that truck of start(), from 1, has so many of its first steps aboard.
  PlanOptions& loaded(std::size_t truck, std::size_t steps);
  /// As in PlanSettings. Under "unused-space", the figures give that objective for the freight.
  PlanOptions& on_progress(std::function<void(const PlanFigures&)> listener);
  PlanOptions& cancelled(const std::atomic<bool>& flag);

 private:
  friend struct LibraryAccess;
  std::map<std::string, std::string> values_;
  /// Each config's name and text.
  std::vector<std::pair<std::string, std::string>> configs_;
  std::function<void(const PlanFigures&)> on_progress_;
  const std::atomic<bool>* cancelled_ = nullptr;
  std::optional<std::string> keep_;
  std::optional<std::string> start_;
};

struct CertifySettings {
  /// "exact", "one-piece" or "paper".
  std::string model = "exact";
  /// Whether the search first finds a plan for SCIP to start from.
  bool finds_start = true;
  /// Whether the bounds that need no solver may settle the question.
  bool cheap_proofs = true;
  /// SCIP's library or its folder. If empty, ESTIVA_SCIP and then the usual places are tried.
  std::string scip;
  /// If not empty, the model is also written to this .lp or .mps file.
  std::string model_path;
};

/// `csv` is the loading list, `xlsx` is that and a list of the trucks, and `html` is the page.
enum class PlanFormat : std::uint8_t { json, csv, xlsx, html };

struct OutputSettings {
  /// Of pages, and of the further sheets of workbooks.
  Lang lang = Lang::en;
  /// Of CSV files, which then have semicolons between their cells.
  bool decimal_comma = false;
};

// ---- Plans and orders

/// One box in its truck, in the shipment's unit. The plan's JSON has the exact decimals.
struct BoxPlace {
  std::string id;
  double x = 0, y = 0, z = 0;
  double dx = 0, dy = 0, dz = 0;
};

struct LoadedTruck {
  std::string type;
  /// In loading order. A pallet is one entry, with the pallet's id.
  std::vector<BoxPlace> boxes;
};

struct LoadedPallet {
  std::string id;
  std::string type;
  /// These two are of the whole pallet, with its deck.
  double height = 0;
  double weight = 0;
  /// Its truck, and its place in that truck's list, from 0. None where pallets are planned alone.
  std::optional<std::size_t> truck;
  std::optional<std::size_t> place;
  /// In building order, with z from the top of the deck.
  std::vector<BoxPlace> boxes;
};

/// In °C: the range that suits the truck and all aboard, and the one to set.
struct TemperatureSetting {
  double min = 0;
  double max = 0;
  double set = 0;
};

/// For an axle that was given by axles(), the gross figures are those of the cargo alone.
struct AxleWeight {
  double cargo = 0;
  double gross = 0;
  double limit = 0;
};

struct LegWeights {
  std::int64_t to_stop = 0;
  AxleWeight front;
  AxleWeight rear;
};

/// A type of truck, and its freight for one load's stops.
struct TruckOffer {
  std::string type;
  /// Empty for none.
  std::string carrier;
  double freight = 0;
};

/// A plan that has passed the checker.
class LoadPlan {
 public:
  [[nodiscard]] PlanFigures figures() const;
  /// True only with a proof.
  [[nodiscard]] bool is_optimal() const;
  /// Whether the search had no time limit, and ended because it had stopped gaining.
  [[nodiscard]] bool has_stalled() const;
  /// In English, a few boxes that rule out some cheaper trucks. Empty where no such reason is
  /// known.
  [[nodiscard]] std::string why_not_cheaper() const;
  [[nodiscard]] std::vector<LoadedTruck> trucks() const;
  /// For each truck: its type, its carrier and what it costs.
  [[nodiscard]] std::vector<TruckOffer> hires() const;
  /// For each truck: the cheapest other type that has a truck to spare and takes the same load.
  [[nodiscard]] std::vector<std::optional<TruckOffer>> next_cheapest() const;
  /// For each truck. None if no box aboard needs a temperature.
  [[nodiscard]] std::vector<std::optional<TemperatureSetting>> temperatures() const;
  /// For each truck, in delivery order. Empty for a type with no axles.
  [[nodiscard]] std::vector<std::vector<LegWeights>> axle_weights() const;
  /// For each truck and each of its steps: the place of the step's first box in its list, from 0.
  [[nodiscard]] std::vector<std::vector<std::size_t>> step_starts() const;
  [[nodiscard]] std::vector<LoadedPallet> pallets() const;
  /// Optional boxes are not among these.
  [[nodiscard]] std::vector<LeftBehind> left() const;
  /// After PlanOptions::date(): the boxes that leave later. json() has their likely trucks.
  [[nodiscard]] std::vector<LeftBehind> waiting() const;
  /// For the id of each optional row, how many of its boxes go.
  [[nodiscard]] std::map<std::string, std::int64_t> optional_loaded() const;
  /// After PlanOptions::start(): the places of the trucks that are new or changed, from 0.
  [[nodiscard]] std::vector<std::size_t> changed_trucks() const;
  /// What was kept and changed, and the gist of the change sheets, a line each. json() has it all.
  [[nodiscard]] std::vector<std::string> change_notes(Lang lang = Lang::en) const;
  /// For each truck: how many of its first steps are aboard, and stay.
  [[nodiscard]] std::vector<std::int64_t> steps_aboard() const;
  /// For each truck: the code on its papers.
  [[nodiscard]] std::vector<std::string> revisions() const;
  /// The same plan, with its changes from that of PlanOptions::start() and loaded().
  [[nodiscard]] LoadPlan compared_with(const PlanOptions& earlier) const;
  /// How many boxes were kept in place. If any were, is_optimal() speaks of plans that keep them.
  [[nodiscard]] std::int64_t boxes_kept() const;
  /// What a dock would object to, though the plan is valid. Each message's code is the kind of
  /// hazard. Show these to the user.
  [[nodiscard]] std::vector<PlanFault> hazards() const;
  /// What was assumed in reading the shipment, a sentence each. Show these to the user.
  [[nodiscard]] std::vector<std::string> warnings(Lang lang = Lang::en) const;
  /// For a plan with hazards: the best plan that was found under `safe`, if there was time.
  [[nodiscard]] std::optional<PlanFigures> safe_alternative() const;
  /// For a plan of many steps, if there was time to find one.
  [[nodiscard]] std::optional<SimplerPlan> simpler_alternative() const;
  [[nodiscard]] std::string json() const;
  /// The report, as one HTML page.
  [[nodiscard]] std::string page(Lang lang = Lang::en) const;
  /// The content of a file in that format.
  [[nodiscard]] std::string render(PlanFormat format, const OutputSettings& settings = {}) const;

  /// By the name's ending: .csv or .xlsx for the loading list, .html for the report, and else JSON.
  void write(const std::string& path) const;
  void write_with(const std::string& path, const OutputSettings& settings) const;

 private:
  friend struct LibraryAccess;
  struct [[gnu::visibility("hidden")]] Data;
  explicit LoadPlan(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

  std::shared_ptr<const Data> data_;
};

struct Certification {
  /// The best plan known. There is none only if SCIP had no start and found no valid plan.
  std::optional<LoadPlan> plan;
  /// What proves the plan optimal, in English. Empty if nothing does.
  std::string proof;
  /// On the model's own objective.
  std::optional<double> upper_bound;
  std::optional<double> lower_bound;
  std::vector<std::string> notes;
  /// The rules that the layout of the paper's model broke.
  std::vector<PlanFault> broken_rules;
  /// Why SCIP was not run or did not finish, such as a model that is too large. Usually empty.
  std::string failure;
};

/// A shipment: the boxes, the trucks on offer, and the rules.
class Order {
 public:
  /// From JSON, CSV, TSV, xlsx or a public benchmark file, known by its content.
  static Order read(const std::string& path, const ReadSettings& settings = {});
  /// The same, from such a file's content.
  static Order parse(std::string content, const ReadSettings& settings = {});
  /// The same two, with every flag on offer.
  static Order read_with(const std::string& path, const ReadOptions& options);
  static Order parse_with(std::string content, const ReadOptions& options);
  /// It is validated as a file is, and an error names the place, such as `boxes[2].length`.
  static Order build(const ShipmentSpec& spec);
  /// The same under --practical, which sets only what the spec does not.
  static Order build_practical(const ShipmentSpec& spec);

  /// These give the same order under another rule.
  [[nodiscard]] Order with_support(double share) const;
  [[nodiscard]] Order with_lifo(bool is_on) const;
  [[nodiscard]] Order with_safety(const SafetySettings& settings) const;

  /// The shipment in the JSON format.
  [[nodiscard]] std::string json() const;

  /// How a table was read, and what was skipped or assumed. Show these to the user.
  [[nodiscard]] const std::vector<std::string>& notes() const;
  /// The same, as codes with data and in both languages.
  [[nodiscard]] std::vector<ReadRemark> remarks() const;

  [[nodiscard]] LoadPlan plan(const PlanSettings& settings = {}) const;
  [[nodiscard]] LoadPlan plan_with(const PlanOptions& options) const;

  /// Proves the plan of a small shipment optimal, or finds a better one. What the exact search
  /// leaves goes to SCIP in a child process. It throws std::runtime_error if SCIP is not installed.
  [[nodiscard]] Certification certify(const PlanOptions& options = {},
                                      const CertifySettings& settings = {}) const;

  /// The faults of a plan from any program. Empty if it is valid.
  [[nodiscard]] std::vector<std::string> check(std::string plan_json) const;
  /// The same, as codes with data and in both languages.
  [[nodiscard]] std::vector<PlanFault> faults(std::string plan_json) const;

  /// These load a saved plan from its path or its content, and throw BadInput if it has faults. It
  /// is optimal only if the bounds show that afresh, whatever its file says.
  [[nodiscard]] LoadPlan read_plan(const std::string& path) const;
  [[nodiscard]] LoadPlan parse_plan(std::string plan_json) const;

 private:
  friend struct LibraryAccess;
  struct [[gnu::visibility("hidden")]] Data;
  explicit Order(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  static Order from(const std::string& name, std::string content, const ReadSettings& settings);

  std::shared_ptr<const Data> data_;
};

// ---- Batches

/// Each is as the flag of `estiva batch`.
struct BatchSettings {
  ReadOptions reading;
  OutputSettings output;
  bool pages = true;
  /// Such as "1/4". Empty for every shipment.
  std::string shard;
  bool merge = false;
  std::vector<std::string> merge_from;
  /// Folders of earlier batches. Empty for none.
  std::string keep;
  std::string start;
  /// Called after each search, from any thread but one at a time. It must not throw.
  std::function<void(std::size_t planned, std::size_t finished, std::size_t all)> on_progress;
};

/// What savings rest on. It is empty where nothing is compared with today's trips.
struct SavingsBasis {
  /// How many of those trips are counted at their `trip_cost`, and how many are not.
  std::int64_t trips_as_paid = 0;
  std::int64_t trips_at_fleet_prices = 0;
  /// A sentence each on prices, stacking, split orders and waiting.
  std::vector<std::string> sentences;
  /// What to mind in reading the savings. Show these to the user.
  std::vector<std::string> warnings;
};

struct BatchShipment {
  std::string name;
  /// These two are as in summary.csv. The status is "optimal", "feasible", "error" or "not
  /// planned".
  std::string status;
  std::string note;
  std::optional<LoadPlan> plan;
  /// Whether an earlier run finished the plan.
  bool is_kept = false;
  /// Against today's trips. None if it is not compared with them.
  std::optional<double> savings;

  /// After replay_batch(), the freight and the savings of planning day by day.
  [[nodiscard]] std::optional<double> replay_cost() const;
  [[nodiscard]] std::optional<double> replay_savings() const;
  [[nodiscard]] SavingsBasis savings_basis(Lang lang = Lang::en) const;
};

struct BatchResult {
  std::vector<BatchShipment> shipments;
  std::vector<ReadRemark> remarks;

  /// Of all its shipments.
  [[nodiscard]] SavingsBasis savings_basis(Lang lang = Lang::en) const;
};

/// Plans every shipment of a table into the folder, as `estiva batch` does. A shipment with a bad
/// row gets the status "error", and the others are planned. The progress listener of `options` is
/// not used.
BatchResult plan_batch(const std::string& table_path, const std::string& folder,
                       const PlanOptions& options = {}, const BatchSettings& settings = {});
/// The same, with --replay.
BatchResult replay_batch(const std::string& table_path, const std::string& folder,
                         const PlanOptions& options = {}, const BatchSettings& settings = {});

}  // namespace estiva

#pragma GCC visibility pop
