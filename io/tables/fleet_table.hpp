// Truck types before a shipment's unit is known: from a table, or from --truck.
#pragma once

#include "io/tables/obstacles.hpp"
#include "io/tables/presets.hpp"
#include "io/tables/row_reader.hpp"
#include "io/tables/typed_axles.hpp"

namespace estiva::io {

struct Rate {
  /// None where the truck does not go there.
  std::optional<Money> price;
  std::optional<int> days;
  std::size_t row = 0;
};

/// Of one type from one carrier.
using Rates = ByPlace<Rate>;

struct FleetEntry {
  /// Its hold, door, obstacles, clearance, load line and the places of its axles are not set yet.
  TruckType truck;
  ExactSize hold;
  std::array<ExactLength, 2> axle_places{};
  /// A side that is not given is the hold's.
  std::optional<ExactLength> door_width;
  std::optional<ExactLength> door_height;
  std::vector<ExactObstacle> obstacles;
  /// By axis. Once one is given, the others are zero.
  std::optional<std::array<ExactLength, 3>> clearance;
  std::optional<ExactLength> load_line;
  bool is_refrigerated = false;
  /// Its temperatures are only a guess at what a word or a single figure means.
  bool is_temperature_assumed = false;
  /// Its cost was given; and in a row for one shipment.
  bool has_price = false;
  bool has_lane_price = false;
  /// Its `available` was not given in a row for one shipment.
  bool is_stock_shared = true;
  /// Only as Fleet::for_shipment() gives it: its name without its carrier, and its prices by place
  /// for all shipments and for that one. Those may be null.
  std::string type;
  const Rates* rates = nullptr;
  const Rates* lane_rates = nullptr;

  [[nodiscard]] bool has_rates() const { return rates != nullptr || lane_rates != nullptr; }
  /// Those of the preset's that its sizes do not tell: what it keeps cold, and whose axles it has.
  void take_figures_of(const Preset& preset);
  /// Throws ValueError if they are not whole, or not possible.
  void set_axles(const TypedAxles& axles);
  /// Throws ValueError if it is below zero.
  void set_clearance(std::size_t axis, ExactLength length);
  /// A hold or a door is rounded down if it must be, and a clearance up. Throws ValueError if it is
  /// too large for the unit, or the clearance for the hold.
  [[nodiscard]] TruckType in_unit(Unit unit) const;
};

/// The types of all shipments, and their prices by place.
class Fleet {
 public:
  Fleet(Doubts& doubts, InputProblems& faults, Remarks& remarks)
      : doubts_(doubts), faults_(faults), remarks_(remarks) {}

  /// How a table's rows with no sizes are taken, where the fleet has no such type yet.
  enum class Unknown : std::uint8_t { preset, skipped };
  /// `carrier` is for the prices that name none.
  void read(const Table& table, Unknown unknown, const std::string& carrier = "");
  /// For all shipments. False if it has that type from that carrier already.
  bool add(FleetEntry entry);
  /// Tells of the types with no price, once all is read.
  void finish();

  [[nodiscard]] bool empty() const { return entries_.empty(); }
  [[nodiscard]] bool has_rates() const { return !rates_.empty(); }
  [[nodiscard]] bool has_prices() const;
  /// Whether its transit times are said to run through weekends.
  [[nodiscard]] bool has_calendar_days() const { return has_calendar_days_; }
  /// As the fleet spells it.
  [[nodiscard]] std::optional<std::string> type_named(std::string_view name) const;
  /// The shipments that it has rows for. The empty name stands for all.
  [[nodiscard]] std::set<std::string_view> lanes() const;
  /// By name: those for the shipment, and those for all that it has none of its own for. A type
  /// that several carriers offer has each one's name in brackets.
  [[nodiscard]] std::vector<FleetEntry> for_shipment(const std::string& lane) const;

 private:
  struct Key {
    /// Empty for all.
    std::string shipment;
    std::string type;
    /// Folded.
    std::string carrier;

    auto operator<=>(const Key&) const = default;
  };
  struct Listed {
    FleetEntry entry;
    /// The row that is about the type itself, or 0 if there are only its prices.
    std::size_t row = 0;
    /// It only lends its figures to the carriers that the rate card names.
    bool is_model = false;
  };
  using ByTypeAndCarrier = std::map<std::string_view, std::map<std::string_view, const Listed*>>;

  [[nodiscard]] std::vector<const Listed*> listed(const std::string& shipment,
                                                  const std::string& type) const;
  [[nodiscard]] ByTypeAndCarrier listed_for(const std::string& lane) const;
  Listed& enter(const Key& key, FleetEntry entry);
  /// With the row's sizes, or else with a preset's.
  FleetEntry new_entry(RowReader& cells, const std::string& name);
  void read_type(RowReader& cells, const std::string& name);
  /// None if it is no type of the fleet, and cannot become one.
  std::optional<Key> offer_in(RowReader& cells, const std::string& name, const std::string& carrier,
                              Unknown unknown);
  void read_rate(RowReader& cells, const Key& key, const std::string& place, const Column* column);
  void read_prices(RowReader& cells, const std::string& name, const std::string& carrier,
                   Unknown unknown);
  void check_figures(RowReader& cells, const Key& key);
  void check_price(RowReader& cells, const Key& key, const FleetEntry& entry);

  Doubts& doubts_;
  InputProblems& faults_;
  Remarks& remarks_;
  std::map<Key, Listed> entries_;
  std::map<Key, Rates> rates_;
  /// The types' names, by their folded ones and by their presets'.
  std::map<std::string, std::string> spellings_;
  bool has_calendar_days_ = false;
  /// These two are told only if no rate card turns up.
  InputProblems price_faults_;
  std::vector<Remark> price_warnings_;
  /// Of the table that is being read: the types that were skipped, and the first row to give each
  /// figure.
  std::set<std::string> skipped_;
  std::map<std::pair<Key, Field>, const Row*> figures_;
};

}  // namespace estiva::io
