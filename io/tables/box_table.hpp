#pragma once

#include "core/shipment.hpp"
#include "io/tables/catalogue.hpp"
#include "io/tables/row_reader.hpp"

namespace estiva::io {

/// A row of boxes, before the shipment's unit and fleet are known.
struct BoxLine {
  const Row* row = nullptr;
  /// Its sides are not set yet, and the names of its trucks and its pallet are as typed.
  Box box;
  ExactSize size;
  /// How it goes today. Empty if the table does not say.
  std::string trip;
  std::string trip_truck;
  std::optional<Money> trip_cost;
  bool needs_cold = false;
  /// What it says of its temperature, where that sets no range: "ambient" or "refrigerated".
  std::string temperature_word;
  /// The categories and products that it must not travel with.
  std::vector<std::string> shuns;
  /// Empty if it names none.
  std::string place;
  std::optional<Day> delivery;
  std::optional<int> transit_days;
};

/// The rows of one shipment.
struct BoxLines {
  std::vector<BoxLine> lines;
  InputProblems faults;
  /// About this shipment alone.
  std::vector<Remark> warnings;
};

/// By shipment. Without such a column there is one, with an empty name. `catalogue` may be null.
std::map<std::string, BoxLines> read_boxes(const Table& table, const Catalogue* catalogue,
                                           Doubts& doubts, Remarks& remarks);

}  // namespace estiva::io
