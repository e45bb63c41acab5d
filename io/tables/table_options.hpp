// What a user may say to settle how a table is read. Each has a flag, which messages name.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/tables/fields.hpp"
#include "io/tables/typed_dates.hpp"
#include "io/tables/typed_numbers.hpp"

namespace estiva::io {

struct ColumnChoice {
  /// A header, or a column's letters.
  std::string header;
  /// None to ignore the column.
  std::optional<Field> field;
  /// "cm" of `Alt=height (cm)`, folded.
  std::string unit;
};

/// From `HEADER=FIELD`. This and the next three throw ValueError.
ColumnChoice parse_column_choice(std::string_view text);
DecimalMark parse_decimal_mark(std::string_view value);
DateOrder parse_date_order(std::string_view value);
/// Split at bars if it has any, so that a name may hold a comma.
std::vector<std::string> parse_route(std::string_view value);

struct TableOptions {
  /// For sizes that name none.
  std::optional<Unit> unit;
  std::optional<DecimalMark> decimal;
  std::optional<DateOrder> dates;
  std::vector<ColumnChoice> columns;
  /// The stops' names, in delivery order.
  std::vector<std::string> route;
  /// Empty to go by content.
  std::string sheet;
  std::string fleet_sheet;
  /// As iconv names it. Empty to go by content.
  std::string encoding;
};

}  // namespace estiva::io
