#include "io/tables/table_options.hpp"

#include <set>

#include "core/text.hpp"
#include "core/words/input_language.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"

namespace estiva::io {

DecimalMark parse_decimal_mark(std::string_view value) {
  if (is_one_of(value, "point|dot|.")) return DecimalMark::point;
  if (is_one_of(value, "comma|,")) return DecimalMark::comma;
  throw ValueError(in_quotes(value) + worded(" is not a decimal mark. Use point or comma.",
                                             " não é um separador decimal. Use point ou comma."));
}

DateOrder parse_date_order(std::string_view value) {
  if (value == "dmy") return DateOrder::day_first;
  if (value == "mdy") return DateOrder::month_first;
  throw ValueError(in_quotes(value) +
                   worded(" is not an order. Use dmy for the day first, or mdy.",
                          " não é uma ordem. Use dmy para o dia primeiro, ou mdy."));
}

Blanks parse_blanks(std::string_view value) {
  if (value == "above") return Blanks::as_above;
  if (value == "default") return Blanks::by_default;
  throw ValueError(worded("{} is neither above nor default. Write one of those.",
                          "{} não é above nem default. Escreva um dos dois.", in_quotes(value)));
}

std::vector<std::string> parse_route(std::string_view value) {
  std::vector<std::string> stops;
  std::set<std::string> seen;
  for (const std::string_view stop :
       split(value, value.find('|') == std::string_view::npos ? ",;>" : "|")) {
    if (!seen.insert(folded(stop)).second)
      throw ValueError(in_quotes(stop) +
                       worded(" is in it twice. Name each stop once.",
                              " aparece duas vezes. Cite cada parada uma só vez."));
    stops.emplace_back(stop);
  }
  if (stops.empty())
    throw ValueError(worded("is empty. Name the stops, with | or a comma between them.",
                            "está vazio. Cite as paradas, separadas por | ou vírgula."));
  return stops;
}

}  // namespace estiva::io
