// From a row of headers to the field of each column.
#pragma once

#include <algorithm>

#include "io/tables/sheet.hpp"
#include "io/tables/table_options.hpp"

namespace estiva::io {

/// What a header says that its figure is of.
enum class Package : std::uint8_t { unstated, each, piece, carton, pallet };

struct Column {
  std::size_t index = 0;
  std::string header;
  /// Folded; empty if the header names none.
  std::string unit;
  /// Of a column of all three sizes: the side that each number is.
  std::array<std::size_t, 3> sides{0, 1, 2};
  Package package = Package::unstated;
  bool is_net = false;
  /// By --column, so that it is never in doubt.
  bool is_chosen = false;
  /// By a header that may mean something else, so that its cells must bear the reading out.
  bool is_guess = false;

  [[nodiscard]] std::string title() const {
    return header.empty() ? column_letters(index) : header;
  }
};

/// A matrix's column of prices. It is headed by a type, or else by a place.
struct PriceColumn : Column {
  std::string type;
  std::string carrier;
};

struct Columns {
  std::map<Field, Column> read;
  std::vector<Column> ignored;
  /// Pairs with an equal claim to one field.
  std::vector<std::pair<Field, Column>> rivals;
  /// Those besides `handling` whose cells are words on handling, whatever their headers.
  std::vector<Column> notes;
  /// Ignored columns of counts or weights, whose field went to a surer header.
  std::vector<std::pair<Field, Column>> runners_up;
  std::vector<PriceColumn> prices;
  /// A product's numbered packages, or none. The first is empty if its headers have no number.
  std::vector<std::map<Field, Column>> packages;

  /// Any of them.
  [[nodiscard]] bool has(auto... fields) const { return (read.contains(fields) || ...); }
  [[nodiscard]] bool has_sizes() const {
    const bool has_base =
        has(Field::diameter, Field::base) || (has(Field::length) && has(Field::width));
    return has(Field::sizes) || (has_base && has(Field::height)) ||
           (has(Field::diameter) && has(Field::length, Field::width));
  }
  [[nodiscard]] bool has_counts() const {
    return has(Field::quantity, Field::cartons, Field::pallets, Field::units);
  }
  [[nodiscard]] bool is_sure_of(Field field) const {
    return has(field) && !read.at(field).is_guess;
  }
  [[nodiscard]] int count_sure() const {
    return static_cast<int>(
        std::ranges::count_if(read, [](const auto& it) { return !it.second.is_guess; }));
  }
  /// How much the row looks like the headers of its table.
  [[nodiscard]] int score() const {
    return static_cast<int>(read.size()) + count_sure() + (has_sizes() ? 200 : 0);
  }

  /// Moves the field's column, if it has one, among the ignored.
  void ignore(Field field);
  /// Reads an ignored column as the field, in the place of any other.
  void take(Column column, Field field);
  /// Reads the column of one field as another, or ignores it if that one has a column.
  void read_as(Field from, Field to);
  /// Reads a package's sizes and weight, if it has any, in the place of its own.
  void take_sizes_of(const std::map<Field, Column>& package);
};

Columns columns_of(const Row& row, Role role, const TableOptions& options);
/// None unless the row has the sizes of a second package. The first one's are then the table's own.
std::optional<Columns> columns_with_packages(const Row& row, Role role,
                                             const TableOptions& options);
/// With no look for numbered packages.
Columns unnumbered_columns_of(const Row& row, Role role, const TableOptions& options);
/// What the header would be read as, were it the only one.
std::optional<Field> field_named(const std::string& header, Role role);

}  // namespace estiva::io
