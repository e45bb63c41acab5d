#include "report/plan_page.hpp"

#include <algorithm>

#include "core/labels.hpp"
#include "core/next_cheapest.hpp"
#include "core/text.hpp"
#include "core/truck_figures.hpp"
#include "core/words/trucks.hpp"
#include "core/words/words.hpp"
#include "report/change_sheet.hpp"
#include "report/driver_sheet.hpp"
#include "report/hazard_notes.hpp"
#include "report/loading_sheet.hpp"
#include "report/markup.hpp"
#include "report/palette.hpp"
#include "report/pallet_sheet.hpp"
#include "report/paper.hpp"
#include "report/pick_list.hpp"
#include "report/viewer_section.hpp"

namespace estiva::report {
namespace {

std::string proof_tile(const Plan& plan, const PageOptions& options, const Locale& locale) {
  const Summary summary = plan.summary.value_or(Summary{});
  const std::string label = locale.say("Proven best?", "Ótimo comprovado?");
  const bool is_freight = summary.objective == Objective::freight;
  if (options.has_unconfirmed_proof) {
    return tile(label, locale.say("Not confirmed", "Não confirmado"),
                locale.say("the plan's file says that it is", "o arquivo do plano diz que sim"));
  }
  if (summary.least_pallets) {
    return tile(label, summary.optimal ? locale.say("Yes", "Sim") : locale.say("No", "Não"),
                locale.say("no plan has fewer than {}", "nenhum plano tem menos de {}",
                           locale.pallets(*summary.least_pallets)));
  }
  if (!summary.optimal) {
    return tile(label, locale.say("No", "Não"),
                summary.lower_bound
                    ? locale.say("the best found; no plan can cost less than {}",
                                 "o melhor encontrado; nenhum plano custa menos de {}",
                                 locale.money(*summary.lower_bound))
                    : locale.say("the best found", "o melhor encontrado"));
  }
  std::string remark = is_freight ? locale.say("no plan costs less", "nenhum plano custa menos")
                                  : locale.say("no plan pays less for unused space",
                                               "nenhum plano paga menos por espaço vazio");
  if (!summary.lower_bound) remark = locale.say("no plan loads more", "nenhum plano carrega mais");
  if (has_kept_trucks(plan))
    remark += locale.say(" with those boxes kept", " com essas caixas mantidas");
  return tile(label, locale.say("Yes", "Sim"), remark);
}

std::string freight_remark(const Shipment& shipment, const Plan& plan, const Locale& locale) {
  if (const std::optional<Argument> cause = plan.summary.value_or(Summary{}).forced_by) {
    return locale.say("above what volume alone needs, because of {}",
                      "acima do que só o volume exige, devido a {}",
                      words_for(*cause, locale.language()));
  }
  return has_prices(shipment) ? ""
                              : locale.say("no prices are given, so a trip counts as 1",
                                           "sem preços informados, cada viagem vale 1");
}

std::string hazards_tile(const Shipment& shipment, const Plan& plan,
                         const std::vector<TruckView>& trucks, const Locale& locale) {
  const std::string label = locale.say("Hazards", "Riscos");
  if (!hazards_apply(shipment.rules)) {
    return tile(label, "–",
                locale.say("not checked, as support is 0", "não verificados, pois o apoio é 0"));
  }
  std::int64_t count = 0;
  for (const TruckView& truck : trucks) count += std::ssize(truck.hazards);
  for (const BuiltPallet& pallet : plan.pallets) count += std::ssize(pallet.load.hazards);
  if (count > 0) return tile(label, locale.whole(count), locale.say("see below", "veja abaixo"));
  return tile(label, locale.say("None", "Nenhum"),
              locale.say("the load must still be secured", "a carga ainda deve ser amarrada"));
}

std::string link_to_truck(const TruckView& truck, const Locale& locale) {
  return fmt::format(R"(<a href="#truck-{}">{}</a>)", truck.number, locale.truck(truck.number));
}

std::string hazards_section(const Plan& plan, const std::vector<TruckView>& trucks,
                            const std::vector<PalletView>& pallets, const Locale& locale) {
  constexpr int kMostInFull = 5;
  std::string lines;
  int listed = 0;
  for (const TruckView& truck : trucks) {
    if (truck.hazards.empty()) continue;
    const std::string link = link_to_truck(truck, locale);
    lines += ++listed <= kMostInFull
                 ? fmt::format("<p>{}</p>{}", link, hazard_items(truck, locale))
                 : fmt::format("<p>{}: {}.</p>\n", link,
                               tally_of(truck.load->hazards, locale.language()));
  }
  for (const PalletView& pallet : pallets) {
    if (const std::vector<Hazard>& hazards = pallet.first().load.hazards; !hazards.empty())
      lines += fmt::format("<p><a href=\"#pallet-{}\">{}</a>: {}.</p>\n", pallet.number,
                           html(pallet.title(locale)), tally_of(hazards, locale.language()));
  }
  if (lines.empty()) return "";
  if (plan.safe_alternative)
    lines += fmt::format("<p>{}</p>\n", words_for(*plan.safe_alternative, locale.language()));
  return fmt::format("<section class=\"warning\" id=\"hazards\"><h2>{}</h2>\n{}</section>\n",
                     locale.say("Hazards: see to these before the truck leaves",
                                "Riscos: resolva antes de o caminhão sair"),
                     lines);
}

std::string answer_of(const Shipment& shipment, const Plan& plan,
                      const std::vector<TruckView>& trucks, const PageOptions& options,
                      const Locale& locale) {
  const std::string verdicts =
      proof_tile(plan, options, locale) + hazards_tile(shipment, plan, trucks, locale);
  const std::string pallets =
      plan.pallets.empty()
          ? ""
          : tile(locale.say("Pallets", "Paletes"), locale.whole(std::ssize(plan.pallets)),
                 locale.say(R"(<a href="#pallets">sheets</a> and <a href="#labels">labels</a>)",
                            R"(<a href="#pallets">folhas</a> e <a href="#labels">etiquetas</a>)"));
  if (shipment.trucks.empty())
    return fmt::format("<dl class=\"tiles\">{}{}{}</dl>\n", pallets,
                       tile(locale.say("Boxes", "Caixas"), locale.whole(count_loaded(plan))),
                       verdicts);
  const double holds =
      cubic_metres(hold_volume_of(shipment.trucks, mix_of(shipment, plan)), shipment.unit);
  const double cargo = cubic_metres(cargo_volume(shipment, plan), shipment.unit);
  return fmt::format(
      "<dl class=\"tiles\">{}{}{}{}{}</dl>\n",
      tile(locale.say("Trucks", "Caminhões"), locale.whole(std::ssize(plan.trucks)),
           locale.boxes(count_loaded(plan))),
      pallets,
      tile(locale.say("Freight", "Frete"),
           locale.money(price_of(Objective::freight, shipment, plan)),
           freight_remark(shipment, plan, locale)),
      tile(locale.say("Fill", "Ocupação"), locale.percent(holds > 0 ? cargo / holds : 0),
           locale.say("{} of {} m³", "{} de {} m³", locale.number(cargo, holds < 1 ? 6 : 1),
                      locale.number(holds, holds < 1 ? 6 : 1))),
      verdicts);
}

std::string clash_note(const Plan& plan, const Locale& locale) {
  if (!plan.summary || !plan.summary->clash) return "";
  return fmt::format("<p id=\"clash\"><bdi dir=\"ltr\">{}</bdi></p>\n",
                     html(words_for(*plan.summary->clash, locale.language())));
}

std::string simpler_note(const Plan& plan, const Locale& locale) {
  if (!plan.simpler_alternative) return "";
  return fmt::format("<p id=\"simpler\">{}</p>\n",
                     html(words_for(*plan.simpler_alternative, locale.language())));
}

std::string left_list(const Shipment& shipment, const Plan& plan, const Locale& locale) {
  if (plan.left.empty()) return "";
  // Both languages list the reasons in the order of their English words, with a missing one first.
  std::map<std::pair<std::string, std::string>, std::vector<std::string>> by_reason;
  for (const LeftBoxes& left : plan.left) {
    const Box& box = shipment.boxes[left.box];
    const std::string order = left.reason == Reason{} ? "" : words_for(left.reason);
    by_reason[{order, words_for(left.reason, locale.language())}].push_back(fmt::format(
        "{}\u00A0×\u00A0<bdi>{}</bdi>{}", locale.whole(left.quantity), html(label_of(box)),
        box.client.empty() ? "" : " (<bdi>" + html(box.client) + "</bdi>)"));
  }
  std::string lines;
  for (const auto& [reason, boxes] : by_reason) {
    lines += fmt::format("<p><b>{}:</b> {}.</p>\n", html(reason.second), fmt::join(boxes, ", "));
  }
  return fmt::format(
      "<section class=\"warning\"><h2>{}</h2>\n{}</section>\n",
      locale.say("Left behind: {}", "Não embarcado: {}", locale.boxes(count_left(plan))), lines);
}

std::string titled_list(const std::string& title, const std::vector<std::string>& lines) {
  std::string items;
  for (const std::string& line : lines)
    items += fmt::format("<li><bdi dir=\"ltr\">{}</bdi></li>", html(line));
  return items.empty() ? "" : fmt::format("<p>{}</p><ul>{}</ul>\n", title, items);
}

std::string day_section(const Shipment& shipment, const Plan& plan, const Locale& locale) {
  if (!plan.date) return "";
  const std::string day = locale.day(*plan.date);
  return fmt::format(
      "<section id=\"day\"><p><b>{}</b></p>\n{}{}</section>\n",
      plan.trucks.empty()
          ? locale.say("No truck need leave on {}.", "Nenhum caminhão precisa sair em {}.", day)
          : locale.say("These trucks leave on {}.", "Estes caminhões saem em {}.", day),
      titled_list(locale.say("Waiting: {}", "Aguardando: {}", locale.boxes(count_waiting(plan))),
                  waiting_lines(shipment, plan, locale.language())),
      titled_list(
          locale.say("Likely trucks of the next days:", "Caminhões prováveis dos próximos dias:"),
          likely_truck_lines(shipment, plan, locale.language())));
}

std::string replanning_section(const Shipment& shipment, const Plan& plan, const Locale& locale) {
  std::string lines;
  for (const std::string& line : replanning_lines(shipment, plan, locale.language()))
    lines += fmt::format("<p>{}</p>\n", html(line));
  if (plan.changes && !plan.changes->details.empty())
    lines += fmt::format("<p class=\"screen-only\"><a href=\"#changes\">{}</a></p>\n",
                         locale.say("See the change sheets", "Ver as folhas de alterações"));
  lines += titled_list(locale.say("Optional boxes that go:", "Caixas opcionais embarcadas:"),
                       optional_lines(shipment, plan, locale.language()));
  return lines.empty() ? "" : fmt::format("<section id=\"replanning\">{}</section>\n", lines);
}

std::string type_cell(const TruckType& type) {
  return html(type.name) +
         (type.carrier.empty() ? "" : "<br><small>" + html(type.carrier) + "</small>");
}

std::string setting_cell(const TruckView& truck, const Locale& locale) {
  const std::optional<Temperatures> range = temperature_setting(*truck.shipment, *truck.load);
  if (!range) return "–";
  return fmt::format("{}<br><small>{}</small>", degrees_words(set_point(*range), locale),
                     range->lowest < range->highest ? temperatures_words(*range, locale) : "");
}

std::string next_cheapest_table(const Shipment& shipment, const Plan& plan,
                                const std::vector<TruckView>& trucks, const Locale& locale) {
  const std::vector<std::optional<NextCheapest>> others = next_cheapest(shipment, plan);
  if (std::ranges::none_of(others, [](const auto& it) { return it.has_value(); })) return "";
  HtmlTable table(
      {locale.say("Truck", "Caminhão"),
       locale.say("Next cheapest for the same load", "Melhor alternativa para a mesma carga"),
       locale.say(">Freight", ">Frete"), locale.say(">Difference", ">Diferença")});
  for (const TruckView& truck : trucks) {
    const std::optional<NextCheapest>& next = others[truck.number - 1];
    if (!next) continue;
    table.add({link_to_truck(truck, locale), html(type_and_carrier(shipment.trucks[next->type])),
               locale.money(next->cost),
               difference_words(next->cost, freight_of(*truck.shipment, *truck.load), locale)});
  }
  return fmt::format("<section id=\"next-cheapest\">{}</section>\n", table.markup());
}

std::string trucks_table(const Shipment& shipment, const std::vector<TruckView>& trucks,
                         const Locale& locale) {
  if (trucks.size() < 2) return "";
  constexpr std::size_t kMostCharacters = 24;
  std::vector<std::string> titles{
      locale.say("Truck", "Caminhão"), locale.say("Type", "Tipo"),
      locale.say("Stops", "Paradas"),  locale.say(">Boxes", ">Caixas"),
      locale.say(">Steps", ">Passos"), locale.say(">Fill", ">Ocupação"),
      locale.say(">Weight", ">Peso"),  locale.say(">Freight", ">Frete")};
  const bool has_days =
      std::ranges::any_of(shipment.boxes, [](const Box& box) { return !box.window.is_open(); });
  const bool has_settings = std::ranges::any_of(trucks, [&](const TruckView& it) {
    return temperature_setting(shipment, *it.load).has_value();
  });
  if (has_days) titles.push_back(locale.say("Leaves", "Saída"));
  if (has_settings) titles.push_back(locale.say(">Set to", ">Regular em"));
  const bool has_pallets = !trucks.front().plan->pallets.empty();
  constexpr std::ptrdiff_t kPalletsColumn = 3;
  if (has_pallets)
    titles.insert(titles.begin() + kPalletsColumn, locale.say(">Pallets", ">Paletes"));
  HtmlTable table(titles);
  for (const TruckView& truck : trucks) {
    const Weight weight = cargo_weight(shipment, *truck.load);
    std::vector<std::string> cells{link_to_truck(truck, locale),
                                   type_cell(truck.type()),
                                   ranges_text(stops_of(shipment, *truck.load), kMostCharacters,
                                               locale.say("stops", "paradas")),
                                   locale.whole(count_loaded(*truck.plan, *truck.load)),
                                   locale.whole(std::ssize(truck.steps)),
                                   locale.percent(truck.fill()),
                                   weight.ticks > 0 ? locale.kilograms(weight.approximate()) : "–",
                                   locale.money(freight_of(shipment, *truck.load))};
    if (has_days) cells.push_back(locale.days(departure_window(shipment, *truck.load)));
    if (has_settings) cells.push_back(setting_cell(truck, locale));
    if (has_pallets)
      cells.insert(cells.begin() + kPalletsColumn,
                   locale.whole(count_pallets(*truck.plan, *truck.load)));
    table.add(cells);
  }
  return table.markup();
}

}  // namespace

std::string plan_page(const Shipment& shipment, const Plan& plan, const PageOptions& options) {
  const Locale locale(options.language, shipment.unit, options.trip);
  std::vector<TruckView> trucks = views_of(shipment, plan);
  for (TruckView& truck : trucks) truck.loader_link = options.loader_link;
  const std::vector<PalletView> pallets = pallet_views_of(shipment, plan);
  const std::string title =
      shipment.name.empty() ? locale.say("Load plan", "Plano de carga") : html(shipment.name);
  std::vector<std::string> warnings = warnings_of(shipment, plan, options.language);
  std::string body = fmt::format(
      "{}<main>\n<header><h1>{}</h1>\n{}{}{}</header>\n{}", fill_definitions(), title,
      answer_of(shipment, plan, trucks, options, locale),
      clash_note(plan, locale) + simpler_note(plan, locale) +
          replanning_section(shipment, plan, locale) + left_list(shipment, plan, locale) +
          day_section(shipment, plan, locale) + hazards_section(plan, trucks, pallets, locale) +
          warnings_note(warnings, "", locale),
      trucks_table(as_loaded(shipment, plan), trucks, locale) +
          next_cheapest_table(shipment, plan, trucks, locale),
      print_buttons(plan, locale) + viewer_controls(trucks, pallets, locale));
  body += change_sheets(shipment, plan, trucks, locale);
  // That one is advice to the office, and is said once.
  std::erase(warnings, too_exact_warning(options.language));
  // A truck's papers speak of its own load line alone.
  for (const std::string& it : load_line_warnings(shipment, plan, options.language))
    std::erase(warnings, it);
  for (const TruckView& truck : trucks)
    body +=
        fmt::format("<section class=\"truck\" id=\"truck-{}\">\n{}{}{}</section>\n", truck.number,
                    loading_sheet(truck, warnings_note(warnings, " paper-only", locale), locale),
                    pick_list(truck, locale), driver_sheet(truck, locale));
  return document(locale, title,
                  body + pallet_paperwork(pallets, locale) + "</main>\n" +
                      std::string(print_script()) + viewer_scripts(trucks, pallets, locale));
}

std::string loader_page(const Shipment& shipment, const Plan& plan, const PageOptions& options) {
  const Locale locale(options.language, shipment.unit, options.trip);
  const std::vector<TruckView> trucks = views_of(shipment, plan);
  return document(locale, html(shipment.name),
                  fill_definitions() + change_sheets(shipment, plan, trucks, locale) +
                      loading_sheet(trucks.at(0), "", locale));
}

}  // namespace estiva::report
