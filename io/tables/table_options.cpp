#include "io/tables/table_options.hpp"

#include <set>

#include "core/text.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"

namespace estiva::io {

DecimalMark parse_decimal_mark(std::string_view value) {
  if (is_one_of(value, "point|dot|.")) return DecimalMark::point;
  if (is_one_of(value, "comma|,")) return DecimalMark::comma;
  throw ValueError(in_quotes(value) + " is not a decimal mark. Use point or comma.");
}

DateOrder parse_date_order(std::string_view value) {
  if (value == "dmy") return DateOrder::day_first;
  if (value == "mdy") return DateOrder::month_first;
  throw ValueError(in_quotes(value) + " is not an order. Use dmy for the day first, or mdy.");
}

std::vector<std::string> parse_route(std::string_view value) {
  std::vector<std::string> stops;
  std::set<std::string> seen;
  for (const std::string_view stop :
       split(value, value.find('|') == std::string_view::npos ? ",;>" : "|")) {
    if (!seen.insert(folded(stop)).second)
      throw ValueError(in_quotes(stop) + " is in it twice. Name each stop once.");
    stops.emplace_back(stop);
  }
  if (stops.empty()) throw ValueError("is empty. Name the stops, with | or a comma between them.");
  return stops;
}

}  // namespace estiva::io
