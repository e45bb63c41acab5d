// What a user may say to settle how a table is read. Each has a flag, which messages name.
#pragma once

#include "io/tables/fields.hpp"
#include "io/tables/places.hpp"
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
  /// The one table that it is for, as in `fleet:D=ignore`.
  std::optional<Role> table;
  /// One from a config need not be in every file.
  bool is_optional = false;
};

/// What an empty stop, client or order means.
enum class Blanks : std::uint8_t { as_above, by_default };

/// From `HEADER=FIELD`. This and the next four throw ValueError.
ColumnChoice parse_column_choice(std::string_view text);
DecimalMark parse_decimal_mark(std::string_view value);
DateOrder parse_date_order(std::string_view value);
Blanks parse_blanks(std::string_view value);
/// Split at bars if it has any, so that a name may hold a comma.
std::vector<std::string> parse_route(std::string_view value);

struct TableOptions {
  /// For sizes that name none.
  std::optional<Unit> unit;
  std::optional<DecimalMark> decimal;
  std::optional<DateOrder> dates;
  std::optional<Blanks> blanks;
  /// Of two for one column, the later holds.
  std::vector<ColumnChoice> columns;
  /// The stops' names, in delivery order.
  std::vector<std::string> route;
  /// Empty to go by content.
  std::string sheet;
  std::string fleet_sheet;
  std::string products_sheet;
  /// As iconv names it. Empty to go by content.
  std::string encoding;
  bool whole_orders = false;
  /// By a folded name: the place of the rate card whose price it takes. The empty name is for
  /// boxes that name no place.
  std::map<std::string, std::string> destinations;
  /// In days: to any place, and by place.
  std::optional<int> transit;
  ByPlace<int> transit_to;
  /// Whether they count as days in transit.
  std::optional<bool> weekends;
  /// The shipment's own unit, where it must be that of another. No flag sets it.
  std::optional<Unit> shipment_unit;
};

/// From `PLACE` or `NAME=PLACE`. Throws ValueError.
void add_destination(std::string_view value, TableOptions& options);

}  // namespace estiva::io
