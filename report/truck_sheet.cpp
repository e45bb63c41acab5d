#include "report/truck_sheet.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "core/truck_figures.hpp"
#include "core/words/words.hpp"
#include "report/drawings.hpp"
#include "report/handling.hpp"
#include "report/hazard_notes.hpp"
#include "report/markup.hpp"
#include "report/palette.hpp"

namespace estiva::report {
namespace {

/// A load against its limit.
std::string gauge(double load, Weight limit, const Locale& locale) {
  const double share = limit.ticks == 0 ? 0 : std::clamp(load / limit.approximate(), 0.0, 1.0);
  return fmt::format(
      R"({} <span class="gauge"><span style="width:{:.0f}%"></span></span><span>{}%</span>)",
      locale.kilograms(load), 100 * share, locale.number(100 * share, 0));
}

std::string stop_title(std::int64_t stop, const Delivery& delivery, const Locale& locale) {
  return fmt::format(
      "{} {}{}", swatch_of(delivery.look), locale.stop(stop),
      delivery.clients.empty() ? "" : " · <bdi>" + html(delivery.clients) + "</bdi>");
}

std::string order_of(const Box& box, const Locale& locale) {
  return box.order.empty()
             ? ""
             : locale.say(" Order <bdi>{}</bdi>.", " Pedido <bdi>{}</bdi>.", html(box.order));
}

/// These two are empty for loose boxes.
std::string pallet_weight(const TruckView& truck, std::size_t row, const Locale& locale) {
  const Weight weight = truck.shipment->boxes[row].weight;
  if (truck.pallet_of(row) == nullptr || weight.ticks == 0) return "";
  return ' ' + locale.kilograms(weight.approximate()) + '.';
}

std::string pallet_contents(const TruckView& truck, std::size_t row, const Locale& locale) {
  constexpr std::size_t kMostRows = 4;
  const BuiltPallet* pallet = truck.pallet_of(row);
  if (pallet == nullptr) return "";
  return fmt::format(R"( <bdi dir="ltr">{}</bdi>.{})",
                     html(contents_words(*truck.shipment, *pallet, kMostRows, locale.language())),
                     pallet_weight(truck, row, locale));
}

std::string figures_of(const TruckView& truck, const Locale& locale) {
  const Shipment& shipment = *truck.shipment;
  const TruckType& type = truck.type();
  std::string tiles;
  if (const std::int64_t pallets = count_pallets(*truck.plan, *truck.load); pallets > 0)
    tiles = tile(locale.say("Pallets", "Paletes"), locale.whole(pallets));
  tiles += tile(locale.say("Boxes", "Caixas"), locale.whole(count_loaded(*truck.plan, *truck.load)),
                locale.say("{} full", "{} de ocupação", locale.percent(truck.fill())));
  tiles +=
      tile(locale.say("Loading metres", "Metros lineares"),
           locale.number(loading_metres(shipment, *truck.load), 2),
           locale.say("of {}", "de {}", locale.number(metres(type.hold[kX], shipment.unit), 2)));
  if (const std::optional<Point> centre = centre_of_gravity(shipment, *truck.load)) {
    const double weight = cargo_weight(shipment, *truck.load).approximate();
    tiles += tile(locale.say("Weight", "Peso"), locale.kilograms(weight),
                  type.payload ? locale.say("{} of the payload of {}", "{} da carga útil de {}",
                                            locale.percent(weight / type.payload->approximate()),
                                            locale.kilograms(type.payload->approximate()))
                               : "");
    const auto metres_to = [&](std::size_t axis) {
      return locale.number(metres((*centre)[axis], shipment.unit), 2) + "\u00A0m";
    };
    tiles +=
        tile(locale.say("Centre of gravity", "Centro de gravidade"), metres_to(kX),
             locale.say("from the front; {} from the left, {} up",
                        "da frente; {} da esquerda, {} do piso", metres_to(kY), metres_to(kZ)));
  }
  if (type.door) {
    tiles += tile(
        locale.say("Door", "Porta"),
        locale.decimal(length_text(type.door->width)) + " × " + locale.length(type.door->height),
        locale.say("wide × high", "largura × altura"));
  }
  if (const Window window = departure_window(shipment, *truck.load); !window.is_open())
    tiles += tile(locale.say("Leaves", "Saída"), locale.days(window));
  return fmt::format("<dl class=\"tiles small\">{}</dl>\n", tiles);
}

std::string axles_of(const TruckView& truck, const Locale& locale) {
  const std::optional<Axles>& axles = truck.type().axles;
  if (!axles) return "";
  HtmlTable table({locale.say("On the way to", "A caminho da"), locale.say(">Cargo", ">Carga"),
                   locale.say(">Front axle (limit {})", ">Eixo dianteiro (limite {})",
                              locale.kilograms(axles->front.most.approximate())),
                   locale.say(">Rear axle (limit {})", ">Eixo traseiro (limite {})",
                              locale.kilograms(axles->rear.most.approximate()))});
  for (const Leg& leg : legs_of(*truck.shipment, *truck.load)) {
    table.add({locale.stop(leg.stop), locale.kilograms(leg.weight.approximate()),
               gauge(leg.front, axles->front.most, locale),
               gauge(leg.rear, axles->rear.most, locale)});
  }
  return table.markup();
}

std::string hazards_warning(const TruckView& truck, const Locale& locale) {
  if (truck.hazards.empty()) return "";
  return fmt::format("<div class=\"warning\"><h3>{}</h3>{}</div>\n",
                     locale.say("Hazards in this truck", "Riscos neste caminhão"),
                     hazard_items(truck, locale));
}

std::string change_warning(const TruckView& truck, const Locale& locale) {
  if (!truck.is_changed) return "";
  return fmt::format(
      "<p class=\"warning\">{}</p>\n",
      locale.say("This truck is new or changed. Use this sheet, and no earlier one.",
                 "Este caminhão é novo ou mudou. Use esta folha, e nenhuma anterior."));
}

std::string gap_warning(const TruckView& truck, const Locale& locale) {
  const Length gap = std::ranges::min(truck.steps, {}, [](const Step& step) {
                       return step.place.low[kX];
                     }).place.low[kX];
  // A load that starts against an obstacle is held by it.
  const auto holds_it = [&](const Cuboid& obstacle) {
    return obstacle.high[kX] >= gap && obstacle.low[kX] < gap && obstacle.low[kZ] == 0;
  };
  if (gap == 0 || std::ranges::any_of(truck.type().obstacles, holds_it)) return "";
  return fmt::format(
      "<p class=\"warning\">{}</p>\n",
      locale.say("The load starts {} from the front wall. Keep that gap, and brace it.",
                 "A carga começa a {} da parede frontal. Mantenha esse vão, e trave a carga.",
                 locale.length(gap)));
}

std::string marks_of(const TruckView& truck, std::size_t index,
                     const std::vector<std::string>& hazards, const Locale& locale) {
  const Step& step = truck.steps[index];
  const Box& box = truck.box_of(step);
  std::string marks;
  const auto add = [&](const std::string& mark) { marks += fmt::format(" <mark>{}</mark>", mark); };
  if (step.is_kept) add(locale.say("kept in place", "mantida no lugar"));
  if (box.is_optional) add(locale.say("optional", "opcional"));
  if (step.size[kZ] != box.sides[kZ] || !box.vertical[kZ]) add(locale.say("tipped", "tombada"));
  if (!passes_door({step.size}, truck.type()))
    add(locale.say("turn it to pass the door", "gire para passar pela porta"));
  for (const std::string& words : handling_words(box, locale)) add(words);
  for (const std::string& words : hazards)
    marks += fmt::format(R"( <mark class="hazard">{}</mark>)", words);
  return marks;
}

std::string steps_list(const TruckView& truck, const Locale& locale) {
  std::string list = fmt::format(
      "<h3>{}</h3>\n<p class=\"hint\">{}</p>\n",
      locale.say("Loading, step by step", "Carregamento, passo a passo"),
      locale.say("Each picture looks in from the door, with the step dark; its bar "
                 "runs from the front wall to the door. "
                 "A box lies deep × across × high, in {}.",
                 "Cada figura é vista da porta, com o passo em escuro; a "
                 "barra vai da parede frontal até a porta. "
                 "As medidas da caixa seguem o comprimento × largura × altura do baú, em {}.",
                 name_of(locale.unit())));
  // Under LIFO each stop's steps come together, under its name.
  const bool is_by_stop = truck.shipment->rules.lifo;
  constexpr std::size_t kManySteps = 100;
  std::map<std::size_t, std::vector<std::string>> hazards = hazard_marks(truck, locale);
  for (std::size_t i = 0; i < truck.steps.size(); ++i) {
    const Step& step = truck.steps[i];
    const Box& box = truck.box_of(step);
    if (i == 0 || (is_by_stop && box.stop != truck.box_of(truck.steps[i - 1]).stop)) {
      if (i > 0) list += "</ol>\n";
      if (is_by_stop)
        list += fmt::format("<h4>{}</h4>\n",
                            stop_title(box.stop, truck.deliveries.at(box.stop), locale));
      list += fmt::format("<ol class=\"steps{}\" start=\"{}\">\n",
                          truck.steps.size() > kManySteps ? " many" : "", i + 1);
    }
    const StepWords words = words_for(step, truck.type(), locale);
    list += fmt::format(
        "<li><div><b class=\"badge\">{}</b>{}</div><p><b><bdi dir=\"ltr\">{}</bdi></b>, {}.{} "
        "<small>{}{}</small></p></li>\n",
        i + 1, step_drawing(truck, i), html(truck.name_of(step.box, step.count(), locale)),
        words.how, marks_of(truck, i, hazards[i], locale), words.where,
        (is_by_stop ? "" : " " + locale.stop(box.stop) + ".") +
            pallet_weight(truck, step.box, locale) + order_of(box, locale));
  }
  return list + "</ol>\n";
}

std::string deliveries_list(const TruckView& truck, const Locale& locale) {
  constexpr std::size_t kMostCharacters = 60;
  std::string list = fmt::format(
      "<h3>{}</h3>\n", locale.say("What comes off at each stop", "O que desce em cada parada"));
  for (const auto& [stop, delivery] : truck.deliveries) {
    std::string rows;
    Weight weight;
    for (const auto& [row, loaded] : delivery.rows) {
      const Box& box = truck.shipment->boxes[row];
      const auto& [count, steps] = loaded;
      weight += box.weight * count;
      const std::string numbers =
          ranges_text(steps, kMostCharacters, locale.say("steps", "passos"));
      rows += fmt::format("<li><bdi dir=\"ltr\">{}</bdi> <small>({}){}</small></li>",
                          html(truck.name_of(row, count, locale)),
                          steps.size() == 1 ? locale.say("step {}", "passo {}", numbers)
                                            : locale.say("steps {}", "passos {}", numbers),
                          pallet_contents(truck, row, locale) + order_of(box, locale));
    }
    list += fmt::format(
        "<h4>{} <small>{}{}</small></h4>\n<ul class=\"delivery\">{}</ul>\n",
        stop_title(stop, delivery, locale), cargo_words(delivery.boxes, delivery.pallets, locale),
        weight.ticks > 0 ? ", " + locale.kilograms(weight.approximate()) : "", rows);
  }
  return list;
}

}  // namespace

std::string truck_sheet(const TruckView& truck, std::size_t trucks, const std::string& warnings,
                        const Locale& locale) {
  const Size& hold = truck.type().hold;
  std::string legend;
  for (const auto& [stop, delivery] : truck.deliveries)
    legend += fmt::format("<li>{}</li>", stop_title(stop, delivery, locale));
  // Each printed sheet names its truck, so that sheets do not get mixed up at the dock.
  const std::string footer =
      trucks > 1
          ? fmt::format(
                R"(<style>#truck-{0}{{page:truck{0}}}@page truck{0}{{@bottom-left{{content:"{1}";font:8pt sans-serif}}}}</style>)",
                truck.number, locale.truck(truck.number))
          : "";
  return footer + fmt::format(
                      R"(<section class="truck" id="truck-{0}">
<h2>{1}: <bdi>{2}</bdi> <small>{3} × {4} × {5}</small> <button type="button" data-truck="{0}" hidden>{6}</button></h2>
<p class="paper-only"><bdi>{7}</bdi></p>
{8}{9}{10}<ul class="legend">{11}</ul>
{12}{13}{14}</section>
)",
                      truck.number,
                      locale.say("{} of {}", "{} de {}", locale.truck(truck.number), trucks),
                      html(truck.type().name), locale.decimal(length_text(hold[kX])),
                      locale.decimal(length_text(hold[kY])), locale.length(hold[kZ]),
                      locale.say("Show in 3D", "Ver em 3D"), html(truck.shipment->name),
                      change_warning(truck, locale) + figures_of(truck, locale) +
                          hazards_warning(truck, locale) + warnings,
                      side_drawing(truck, locale), top_drawing(truck, locale), legend,
                      axles_of(truck, locale) + gap_warning(truck, locale),
                      steps_list(truck, locale), deliveries_list(truck, locale));
}

}  // namespace estiva::report
