#include "report/pallet_sheet.hpp"

#include <algorithm>

#include "core/labels.hpp"
#include "core/text.hpp"
#include "core/words/words.hpp"
#include "report/handling.hpp"
#include "report/markup.hpp"
#include "report/paper.hpp"
#include "report/step_words.hpp"
#include "report/wall_cards.hpp"

namespace estiva::report {
namespace {

using Places = std::vector<std::optional<PalletPlace>>;

std::string destination_of(const Box& whole, const Locale& locale) {
  return consignee_words(whole.stop, whole.client, locale);
}

std::string weight_of(const Box& whole, const Locale& locale) {
  return whole.weight.ticks > 0 ? locale.kilograms(whole.weight.approximate()) : "–";
}

std::string pallets_overview(std::span<const PalletView> pallets, const Locale& locale) {
  constexpr std::size_t kMostRows = 3;
  HtmlTable table({locale.say("Pallet", "Palete"), locale.say(">Build", ">Montar"),
                   locale.say("For", "Para"), locale.say("Contents", "Conteúdo"),
                   locale.say(">Height", ">Altura"), locale.say(">Weight", ">Peso")});
  for (const PalletView& it : pallets) {
    table.add({fmt::format(R"(<a href="#pallet-{}">{}</a>)", it.number, html(it.first().id)),
               locale.whole(std::ssize(it.alike)), destination_of(it.whole(), locale),
               html(contents_words(*it.shipment, it.first(), kMostRows, locale.language())),
               locale.length(it.whole().sides[kZ]), weight_of(it.whole(), locale)});
  }
  return fmt::format("<div class=\"screen-only\">{}</div>\n", table.markup());
}

/// Each product's total. Empty where each has one step, which tells it.
std::string picks_line(const PalletView& pallet, const Locale& locale) {
  if (pallet.hold.steps.size() == pallet.contents.size() || pallet.contents.size() == 1) return "";
  return locale.say("<p class=\"to-pick\">To pick: {}.</p>\n",
                    "<p class=\"to-pick\">A separar: {}.</p>\n",
                    list_text(pallet.contents, ", ", [&](const auto& it) {
                      const Box& box = pallet.shipment->boxes[it.row];
                      return fmt::format("<b>{}</b>\u00A0×\u00A0<bdi>{}</bdi>",
                                         locale.whole(it.count), html(code_of(box)));
                    }));
}

/// Their ids, truck by truck.
std::string ids_of(const PalletView& pallet, const Places& places, const Locale& locale) {
  std::string text;
  std::optional<std::size_t> truck;
  for (const std::size_t i : pallet.alike) {
    const std::optional<PalletPlace>& place = places[i];
    const bool is_next_truck = place && place->truck != truck;
    if (!text.empty()) text += is_next_truck ? ". " : ", ";
    if (is_next_truck) text += locale.truck(truck.emplace(place->truck) + 1) + ": ";
    text += "<bdi>" + html(pallet.plan->pallets[i].id) + "</bdi>";
  }
  return text + '.';
}

std::string building_sheet(const PalletView& pallet, const Places& places, const Locale& locale) {
  const Box& whole = pallet.whole();
  const Size deck = stated_sides(pallet.type());
  std::string facts =
      fmt::format("<bdi>{}</bdi> {}\u00A0×\u00A0{} · {} · {}", html(pallet.type().name),
                  locale.decimal(length_text(deck[kX])), locale.length(deck[kY]),
                  locale.boxes(std::ssize(pallet.first().load.boxes)),
                  locale.say("{} high", "{} de altura", locale.length(whole.sides[kZ])));
  if (whole.weight.ticks > 0) facts += " · " + weight_of(whole, locale);
  if (pallet.alike.size() > 1) {
    facts += locale.say(". <b>Build {}:</b> {}", ". <b>Monte {}:</b> {}",
                        locale.whole(std::ssize(pallet.alike)), ids_of(pallet, places, locale));
  } else if (const std::optional<PalletPlace>& place = places[pallet.alike.front()]) {
    facts += " · " + locale.truck(place->truck + 1);
  }
  return fmt::format(
      R"(<section class="build" id="pallet-{0}">
<h4><bdi dir="ltr">{1}</bdi> <small>{2}</small> <button type="button" data-truck="{0}" hidden>{3}</button></h4>
<p>{4}</p>
{5}{6}</section>
)",
      pallet.number, html(pallet.title(locale)),
      destination_of(whole, locale) +
          (whole.order.empty() ? "" : " · " + order_words(whole.order, locale)),
      locale.say("Show in 3D", "Ver em 3D"), facts, picks_line(pallet, locale),
      wall_cards(pallet.hold, locale));
}

std::string key_to_pallets(std::span<const PalletView> pallets, const Locale& locale) {
  std::string key = locale.say(
      "Each picture is from above. Stand at its lower edge, facing the pallet’s width. The numbers "
      "are steps, "
      "and dashed blocks are there already. <b>Lengthwise</b>, a box’s long side runs away from "
      "you; <b>crosswise</b>, it faces you. Sizes are deep × across × high. A pallet’s height and "
      "weight include its deck.",
      "Cada desenho é visto de cima. Fique na borda de baixo dele, de frente para a largura do "
      "palete. Os números são os passos, "
      "e os blocos tracejados já estão no lugar. <b>Ao comprido</b>, o lado maior da caixa aponta "
      "para o fundo; "
      "<b>de través</b>, fica de frente para você. As medidas são fundo × largura × altura. A "
      "altura e o peso do palete incluem o estrado.");
  if (std::ranges::any_of(pallets, [](const PalletView& it) { return it.type().overhang > 0; }))
    key += locale.say(" The dotted line is the deck’s edge.",
                      " A linha pontilhada é a borda do estrado.");
  return fmt::format("<p class=\"hint\">{}</p>\n", key);
}

std::string pallet_label(const PalletView& pallet, std::size_t index, const Places& places,
                         const Locale& locale) {
  constexpr std::size_t kMostRows = 24;
  const Box& whole = pallet.whole();
  std::string rows;
  bool is_fragile = false;
  for (std::size_t i = 0; i < pallet.contents.size(); ++i) {
    const Box& box = pallet.shipment->boxes[pallet.contents[i].row];
    is_fragile = is_fragile || box.fragile;
    if (i < kMostRows)
      rows += fmt::format("<li>{} × <bdi>{}</bdi></li>", locale.whole(pallet.contents[i].count),
                          html(label_of(box)));
  }
  if (pallet.contents.size() > kMostRows)
    rows += locale.say("<li>and {} more: see its sheet</li>", "<li>e mais {}: veja a folha</li>",
                       pallet.contents.size() - kMostRows);
  std::vector<std::string> marks = handling_words(whole, locale);
  if (is_fragile) marks.push_back(locale.say("fragile", "frágil"));
  std::ranges::move(condition_words(whole, locale), std::back_inserter(marks));
  const std::optional<PalletPlace>& place = places[index];
  std::string origin = "<bdi>" + html(pallet.shipment->name) + "</bdi>";
  if (!whole.order.empty())
    origin += locale.say(" Order <bdi>{}</bdi>", " Pedido <bdi>{}</bdi>", html(whole.order));
  return fmt::format(
      R"(<li class="label"><h3><bdi>{}</bdi> <span>{}</span></h3><p class="for">{}</p><p><b>{} · {} · {}</b>{}</p><ul>{}</ul><small>{}</small></li>)"
      "\n",
      html(pallet.plan->pallets[index].id), place ? locale.truck(place->truck + 1) : "",
      destination_of(whole, locale), locale.boxes(std::ssize(pallet.first().load.boxes)),
      locale.length(whole.sides[kZ]), weight_of(whole, locale), marks_for(marks), rows, origin);
}

}  // namespace

std::string pallet_paperwork(std::span<const PalletView> pallets, const Locale& locale) {
  if (pallets.empty()) return "";
  const Places places = places_of_pallets(*pallets.front().plan);
  std::string lines;
  std::string sheets;
  std::vector<std::string> labels(places.size());
  for (const PalletView& pallet : pallets) {
    (pallet.is_one_pattern() ? lines : sheets) += building_sheet(pallet, places, locale);
    for (const std::size_t i : pallet.alike) labels[i] = pallet_label(pallet, i, places, locale);
  }
  if (!lines.empty())
    lines = fmt::format("<h3>{}</h3>\n<div class=\"one-pattern\">{}</div>\n",
                        locale.say("Whole layers of one product", "Camadas inteiras de um produto"),
                        lines);
  if (!sheets.empty())
    sheets =
        fmt::format("<h3>{}</h3>\n{}", locale.say("Built in steps", "Montados em passos"), sheets);
  return fmt::format(
      R"(<section class="pallet" id="pallets"><h2>{}</h2>
{}{}{}{}</section>
<section id="labels"><h2 class="screen-only">{}</h2>
<ul class="labels">{}</ul></section>
)",
      locale.say("To build: {}", "A montar: {}", locale.pallets(std::ssize(places))),
      pallets_overview(pallets, locale), key_to_pallets(pallets, locale), lines, sheets,
      locale.say("Pallet labels", "Etiquetas dos paletes"), fmt::join(labels, ""));
}

}  // namespace estiva::report
