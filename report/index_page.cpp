#include "report/index_page.hpp"

#include <algorithm>
#include <cctype>

#include "report/markup.hpp"

namespace estiva::report {
namespace {

std::string link_to(const std::string& path, const std::string& text) {
  if (path.empty()) return html(text);
  std::string address;
  for (const char letter : path) {
    const auto byte = static_cast<unsigned char>(letter);
    const bool is_plain =
        byte < 0x80U && (std::isalnum(byte) != 0 ||
                         std::string_view("/.-_~").find(letter) != std::string_view::npos);
    address += is_plain ? std::string(1, letter) : fmt::format("%{:02X}", byte);
  }
  return fmt::format(R"(<a href="{}">{}</a>)", address, html(text));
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
  if (!row.list_path.empty())
    cells.push_back(link_to(row.list_path, locale.say("list", "romaneio")));
  return cells;
}

std::string basis_note(const std::vector<std::string>& basis, const Locale& locale) {
  if (basis.empty()) return "";
  std::string items;
  for (const std::string& sentence : basis) items += "<li>" + html(sentence) + "</li>";
  return fmt::format("<div class=\"assumed\"><h3>{}</h3><ul>{}</ul></div>\n",
                     locale.say("What the savings rest on", "De que depende a economia"), items);
}

/// The first few different ones. Each shipment's page has its own.
std::vector<std::string> common_warnings(std::span<const IndexRow> rows, const Locale& locale) {
  constexpr std::size_t kMost = 8;
  std::vector<std::string> warnings;
  for (const IndexRow& row : rows) {
    for (const std::string& warning : row.warnings) {
      if (std::ranges::count(warnings, warning) > 0) continue;
      warnings.push_back(warnings.size() < kMost
                             ? warning
                             : locale.say("The summary has more.", "Há mais no resumo."));
      if (warnings.size() > kMost) return warnings;
    }
  }
  return warnings;
}

std::string replaced_table(std::span<const IndexRow> rows, const Locale& locale) {
  if (std::ranges::all_of(rows, [](const IndexRow& row) { return row.trips_replaced.empty(); }))
    return "";
  HtmlTable table(
      {locale.say("Shipment", "Embarque"), locale.say("Truck", "Caminhão"),
       locale.say("Takes the boxes of today's trips", "Leva as caixas das viagens de hoje")});
  for (const IndexRow& row : rows) {
    for (std::size_t i = 0; i < row.trips_replaced.size(); ++i)
      table.add({i == 0 ? html(row.name) : "", locale.truck(i + 1), html(row.trips_replaced[i])});
  }
  return fmt::format(
      "<h2>{}</h2>\n{}",
      locale.say("Which trips each truck replaces", "Quais viagens cada caminhão substitui"),
      table.markup());
}

}  // namespace

std::string index_page(const std::string& title, std::span<const IndexRow> rows,
                       const IndexRow& total, const std::vector<std::string>& basis,
                       Language language) {
  const Locale locale(language, Unit::m);
  const bool compares = total.trucks_saved.has_value();
  std::string tiles =
      tile(locale.say("Trucks", "Caminhões"), locale.whole(total.trucks),
           locale.say("shipments proven best: {} of {}", "embarques com ótimo comprovado: {} de {}",
                      locale.whole(std::ranges::count_if(rows, &IndexRow::is_proven)),
                      locale.whole(std::ssize(rows))));
  if (total.pallets > 0)
    tiles += tile(locale.say("Pallets", "Paletes"), locale.whole(total.pallets));
  tiles += tile(locale.say("Freight", "Frete"), locale.money(total.freight));
  tiles += tile(locale.say("Fill", "Ocupação"), locale.percent(total.fill));
  if (total.trucks_saved) {
    tiles += tile(locale.say("Savings", "Economia"), locale.money(total.savings),
                  locale.say("trucks saved on today's trips: {}", "caminhões a menos que hoje: {}",
                             locale.whole(*total.trucks_saved)));
  }
  std::string warning = total.note.empty() ? "" : "<p id=\"note\">" + html(total.note) + "</p>\n";
  if (const std::int64_t unplanned = std::ranges::count(rows, false, &IndexRow::has_plan);
      unplanned > 0 || total.boxes_left > 0) {
    warning += fmt::format("<p class=\"warning\">{}</p>\n",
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
  titles.insert(titles.end(),
                {locale.say(">Hazards", ">Riscos"), locale.say("Loading", "Carregamento")});
  HtmlTable table(titles);
  for (const IndexRow& row : rows)
    table.add(cells_of(link_to(row.path, row.name), row, compares, status_of(row, locale), locale));
  table.add(cells_of("Total", total, compares, "", locale), "total");
  for (const std::string& it : total.warnings)
    warning += "<p class=\"warning\">" + html(it) + "</p>\n";
  return document(locale, html(title),
                  fmt::format("<main>\n<h1>{}</h1>\n<dl class=\"tiles\">{}</dl>\n{}{}</main>\n",
                              html(title), tiles,
                              warning + basis_note(basis, locale) +
                                  warnings_note(common_warnings(rows, locale), "", locale),
                              table.markup() + replaced_table(rows, locale)));
}

}  // namespace estiva::report
