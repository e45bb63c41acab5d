// The readers of a line's weight, its rules of handling, its category, its stop and its packages.
#pragma once

#include "io/tables/box_table.hpp"
#include "io/tables/counts.hpp"

namespace estiva::io {

inline constexpr double kMostTareKilograms = 60;

/// Of one box, though a column may weigh the line, a piece or a pallet. None if no cell gives it.
std::optional<Weight> read_weight(LineReader& line, const Count& count, const Bulk& bulk,
                                  Assumptions& assumptions);

/// Holds the weights of a whole table against its sizes. They may turn out to be those of whole
/// lines, and are then divided; or that may be in doubt.
void check_densities(const Table& table, const std::vector<BoxLine*>& lines, Doubts& doubts,
                     Remarks& remarks);

/// Sets all that handling_of() lists, the orientations, the shape and the need for cold.
void read_handling(LineReader& cells, BoxLine& line, Assumptions& assumptions);

/// Where a line is said to be of low priority, those that say nothing are normal, and go before it.
void finish_priorities(const Table& table, std::vector<BoxLine>& lines);

/// Gives categories one spelling, in the lines and in `apart`, and adds the pairs that the lines
/// ask for. Products that differ in that from the rest of their category get one of their own.
/// Throws ValueError if there would be too many.
void settle_categories(std::span<BoxLine> lines, Rules& rules);

/// A stop is a number, a name on the route, or a place in the loading order.
class StopReader {
 public:
  explicit StopReader(const Table& table);

  /// The column that gives the stops, if any does.
  [[nodiscard]] std::optional<Field> field() const { return field_; }
  void read(RowReader& cells, Box& box) const;
  /// The town that a line goes to. Empty if it names none.
  [[nodiscard]] std::string place_in(RowReader& cells) const;
  /// For all the lines of one shipment, once they are read.
  void finish(std::vector<BoxLine>& lines) const;
  /// If a shipment has several cities or clients, and nothing puts them in order.
  [[nodiscard]] std::optional<Remark> one_stop_warning(const std::vector<BoxLine>& lines) const;

 private:
  void read_name(RowReader& cells, Field field, const std::string& name, Box& box) const;

  const Table& table_;
  /// By folded name.
  std::map<std::string, std::int64_t> route_;
  std::optional<Field> field_;
};

/// For a product of several packages, in columns such as "Box 2 length", and for packages in
/// others.
class PackageReader {
 public:
  PackageReader(Doubts& doubts, Assumptions& assumptions)
      : doubts_(doubts), assumptions_(assumptions) {}

  /// Adds the line as a box for each of its packages. `sizes` reads the row that has those.
  void add(BoxLine line, const RowReader& sizes, BoxLines& shipment);
  /// A packing list may give a pallet and then its cartons, which add up to it.
  void note_contents(std::span<const BoxLine> lines);

 private:
  /// With the quantity of each in one product.
  std::vector<BoxLine> packages_of(const BoxLine& line, const RowReader& sizes,
                                   InputProblems& faults);

  Doubts& doubts_;
  Assumptions& assumptions_;
  /// Each reads a table with the columns of one package as its own.
  std::map<std::pair<const Table*, std::size_t>, Table> tables_;
};

}  // namespace estiva::io
