#include "io/tables/table_options.hpp"

#include <set>

#include "core/words/errors/options.hpp"
#include "core/words/errors/tables.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {

DecimalMark parse_decimal_mark(std::string_view value) {
  if (is_one_of(value, "point|dot|.")) return DecimalMark::point;
  if (is_one_of(value, "comma|,")) return DecimalMark::comma;
  throw ValueError(errors::not_a_decimal_mark(value));
}

DateOrder parse_date_order(std::string_view value) {
  if (value == "dmy") return DateOrder::day_first;
  if (value == "mdy") return DateOrder::month_first;
  throw ValueError(errors::not_a_date_order(value));
}

Blanks parse_blanks(std::string_view value) {
  if (value == "above") return Blanks::as_above;
  if (value == "default") return Blanks::by_default;
  throw ValueError(errors::not_above_or_default(value));
}

std::vector<std::string> parse_route(std::string_view value) {
  std::vector<std::string> stops;
  std::set<std::string> seen;
  for (const std::string_view stop :
       split(value, value.find('|') == std::string_view::npos ? ",;>" : "|")) {
    if (!seen.insert(folded(stop)).second) throw ValueError(errors::route_repeats(stop));
    stops.emplace_back(stop);
  }
  if (stops.empty()) throw ValueError(errors::route_empty());
  return stops;
}

void add_destination(std::string_view value, TableOptions& options) {
  const std::size_t sign = value.rfind('=');
  const std::string_view place = trimmed(value.substr(sign + 1));
  if (place.empty()) throw ValueError(errors::not_a_destination(value));
  options.destinations[sign == std::string_view::npos ? "" : folded(value.substr(0, sign))] = place;
}

}  // namespace estiva::io
