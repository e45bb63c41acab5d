#include "report/index_page.hpp"

#include <algorithm>
#include <cctype>

#include "report/markup.hpp"

namespace estiva::report {
namespace {

std::string link_to(const IndexRow& row) {
  if (row.path.empty()) return html(row.name);
  std::string address;
  for (const char letter : row.path) {
    const auto byte = static_cast<unsigned char>(letter);
    const bool is_plain =
        byte < 0x80U && (std::isalnum(byte) != 0 ||
                         std::string_view("/.-_~").find(letter) != std::string_view::npos);
    address += is_plain ? std::string(1, letter) : fmt::format("%{:02X}", byte);
  }
  return fmt::format(R"(<a href="{}">{}</a>)", address, html(row.name));
}

std::string status_of(const IndexRow& row, const Locale& locale) {
  if (!row.has_plan)
    return fmt::format("<mark>{}</mark> {}", locale.say("not planned", "sem plano"),
                       html(row.fault));
  if (row.boxes_left > 0)
    return fmt::format("<mark>{}</mark>",
                       locale.say("{} left", "não embarcado: {}", locale.boxes(row.boxes_left)));
  if (row.savings < Money{})
    return fmt::format("<mark>{}</mark>", locale.say("dearer than today", "mais caro que hoje"));
  return row.is_proven ? locale.say("proven best", "ótimo comprovado")
                       : locale.say("best found", "melhor encontrado");
}

std::vector<std::string> cells_of(std::string name, const IndexRow& row, bool compares,
                                  std::string status, const Locale& locale) {
  std::vector<std::string> cells{std::move(name)};
  if (row.has_plan)
    cells.insert(cells.end(),
                 {locale.whole(row.trucks), locale.percent(row.fill), locale.money(row.freight)});
  if (row.trucks_saved)
    cells.insert(cells.end(), {locale.whole(*row.trucks_saved), locale.money(row.savings)});
  cells.resize(compares ? 6 : 4);
  cells.push_back(std::move(status));
  if (row.hazards > 0) cells.push_back(fmt::format("<mark>{}</mark>", locale.whole(row.hazards)));
  if (row.hazards == 0 && row.has_plan) cells.emplace_back("0");
  return cells;
}

}  // namespace

std::string index_page(const std::string& title, std::span<const IndexRow> rows,
                       const IndexRow& total, Language language) {
  const Locale locale(language, Unit::m);
  const bool compares = total.trucks_saved.has_value();
  std::string tiles =
      tile(locale.say("Trucks", "Caminhões"), locale.whole(total.trucks),
           locale.say("shipments proven best: {} of {}", "embarques com ótimo comprovado: {} de {}",
                      locale.whole(std::ranges::count_if(rows, &IndexRow::is_proven)),
                      locale.whole(std::ssize(rows))));
  tiles += tile(locale.say("Freight", "Frete"), locale.money(total.freight));
  tiles += tile(locale.say("Fill", "Ocupação"), locale.percent(total.fill));
  if (total.trucks_saved) {
    tiles += tile(locale.say("Savings", "Economia"), locale.money(total.savings),
                  locale.say("trucks saved on today's trips: {}", "caminhões a menos que hoje: {}",
                             locale.whole(*total.trucks_saved)));
  }
  std::string warning;
  if (const std::int64_t unplanned = std::ranges::count(rows, false, &IndexRow::has_plan);
      unplanned > 0 || total.boxes_left > 0) {
    warning = fmt::format("<p class=\"warning\">{}</p>\n",
                          locale.say("Shipments with no plan: {}. Boxes left behind: {}.",
                                     "Embarques sem plano: {}. Caixas não embarcadas: {}.",
                                     locale.whole(unplanned), locale.whole(total.boxes_left)));
  }

  if (total.hazards > 0) {
    warning +=
        fmt::format("<p class=\"warning\">{}</p>\n",
                    locale.say("Shipments with hazards: {}. Each one's page says what and where.",
                               "Embarques com riscos: {}. A página de cada um diz quais e onde.",
                               locale.whole(std::ranges::count_if(
                                   rows, [](const IndexRow& row) { return row.hazards > 0; }))));
  }
  std::vector<std::string> titles{
      locale.say("Shipment", "Embarque"), locale.say(">Trucks", ">Caminhões"),
      locale.say(">Fill", ">Ocupação"), locale.say(">Freight", ">Frete")};
  if (compares)
    titles.insert(titles.end(), {locale.say(">Trucks saved", ">Caminhões a menos"),
                                 locale.say(">Savings", ">Economia")});
  titles.push_back(locale.say("Status", "Situação"));
  titles.push_back(locale.say(">Hazards", ">Riscos"));
  HtmlTable table(titles);
  for (const IndexRow& row : rows)
    table.add(cells_of(link_to(row), row, compares, status_of(row, locale), locale));
  table.add(cells_of("Total", total, compares, "", locale), "total");
  return document(locale, html(title),
                  fmt::format("<main>\n<h1>{}</h1>\n<dl class=\"tiles\">{}</dl>\n{}{}</main>\n",
                              html(title), tiles, warning, table.markup()));
}

}  // namespace estiva::report
