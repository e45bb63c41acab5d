// From a row of headers to the field of each column.
#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "io/tables/sheet.hpp"
#include "io/tables/table_options.hpp"

namespace estiva::io {

struct Column {
  std::size_t index = 0;
  std::string header;
  /// Folded; empty if the header names none.
  std::string unit;
  /// Of a column of all three sizes: the side that each number is.
  std::array<std::size_t, 3> sides{0, 1, 2};
};

struct Columns {
  std::map<Field, Column> read;
  std::vector<Column> ignored;
  /// Pairs with an equal claim to one field.
  std::vector<std::pair<Field, Column>> rivals;

  [[nodiscard]] bool has(Field field) const { return read.contains(field); }
  [[nodiscard]] bool has_sizes() const {
    return has(Field::sizes) || (has(Field::length) && has(Field::width) && has(Field::height));
  }
  /// How much the row looks like the headers of its table.
  [[nodiscard]] int score() const {
    return static_cast<int>(read.size()) + (has_sizes() ? 100 : 0);
  }
};

Columns columns_of(const Row& row, Role role, const TableOptions& options);

}  // namespace estiva::io
