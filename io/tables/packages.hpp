// A product of several packages, in numbered columns such as "Box 2 length".
#pragma once

#include "io/tables/box_table.hpp"
#include "io/tables/line_reader.hpp"

namespace estiva::io {

/// None unless the row has the sizes of a second package. The first one's are then the table's own.
std::optional<Columns> columns_with_packages(const Row& row, Role role,
                                             const TableOptions& options);

class PackageReader {
 public:
  PackageReader(Doubts& doubts, Assumptions& assumptions)
      : doubts_(doubts), assumptions_(assumptions) {}

  /// Adds the line as a box for each of its packages. `sizes` reads the row that has those.
  void add(BoxLine line, const RowReader& sizes, BoxLines& shipment);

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
