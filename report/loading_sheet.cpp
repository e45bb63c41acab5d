#include "report/loading_sheet.hpp"

#include <algorithm>
#include <set>

#include "core/truck_figures.hpp"
#include "report/barcode.hpp"
#include "report/drawings.hpp"
#include "report/handling.hpp"
#include "report/hazard_notes.hpp"
#include "report/markup.hpp"
#include "report/palette.hpp"
#include "report/paper.hpp"
#include "report/step_words.hpp"

namespace estiva::report {
namespace {

/// A load against its limit.
std::string gauge(double load, Weight limit, const Locale& locale) {
  const double share = limit.ticks == 0 ? 0 : std::clamp(load / limit.approximate(), 0.0, 1.0);
  return fmt::format(
      R"({} <span class="gauge"><span style="width:{:.0f}%"></span></span><span>{}%</span>)",
      locale.kilograms(load), 100 * share, locale.number(100 * share, 0));
}

std::string figures_of(const TruckView& truck, const Locale& locale) {
  const Shipment& shipment = *truck.shipment;
  const TruckType& type = truck.type();
  std::string tiles;
  if (const std::int64_t pallets = count_pallets(*truck.plan, *truck.load); pallets > 0)
    tiles = tile(locale.say("Pallets", "Paletes"), locale.whole(pallets));
  tiles += tile(locale.say("Boxes", "Caixas"), locale.whole(count_loaded(*truck.plan, *truck.load)),
                locale.say("{} full", "{} de ocupação", locale.percent(truck.fill())));
  tiles += tile(locale.say("Steps", "Passos"), locale.whole(std::ssize(truck.steps)),
                locale.say("walls: {}", "paredes: {}", truck.walls.walls.size()));
  tiles += tile(
      locale.say("Loading metres", "Metros lineares"),
      locale.number(loading_metres(shipment, *truck.load), 2),
      locale.say("of {}", "de {}", locale.number(metres(whole_hold(type)[kX], shipment.unit), 2)));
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

std::string gap_warning(const TruckView& truck, const Locale& locale) {
  if (truck.steps.empty()) return "";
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
                 rounded_length(gap, locale)));
}

std::string orders_strip(const TruckView& truck, const Locale& locale) {
  std::set<std::string_view> listed{""};
  std::string items;
  for (const Consignment& consignment : truck.consignments) {
    for (const OrderAboard& order : consignment.orders) {
      if (listed.insert(order.number).second)
        items += fmt::format("<li>{}<span>{}</span></li>", barcode_of(order.number),
                             order_words(order.number, locale));
    }
  }
  return items.empty() ? "" : fmt::format("<ul class=\"orders\">{}</ul>\n", items);
}

std::string overview_of(const TruckView& truck, const Locale& locale) {
  std::string legend;
  for (const auto& [stop, delivery] : truck.deliveries)
    legend += fmt::format("<li>{} {}</li>", swatch_of(delivery.look),
                          consignee_words(stop, delivery.clients, locale));
  return fmt::format("{}{}<ul class=\"legend\">{}</ul>\n", side_drawing(truck, locale),
                     top_drawing(truck, locale), legend);
}

std::string key_to_walls(const TruckView& truck, const Locale& locale) {
  const std::string key = locale.say(
      "Each wall is drawn as seen from the door, and the numbers are steps. Build a block from the "
      "far end, from the bottom and from the left. Unless a step says otherwise, a wall’s blocks "
      "start in one line, against the deepest block of the wall before. <b>Lengthwise</b>, a "
      "box’s long side runs along the truck; <b>crosswise</b>, it faces you. Sizes are deep × "
      "across × high. The hold is {}.",
      "Cada parede é vista da porta, e os números são os passos. Monte o bloco a partir do fundo, "
      "de baixo e da esquerda. Se o passo não disser outra coisa, os blocos da parede começam "
      "alinhados, junto ao bloco mais saliente da parede anterior. <b>Ao comprido</b>, o lado "
      "maior da caixa segue o baú; <b>de través</b>, fica de frente para você. As medidas são "
      "fundo × largura × altura. O baú tem {}.",
      size_words(whole_hold(truck.type()), locale));
  return fmt::format("<h3>{}</h3>\n<p class=\"hint\">{}</p>\n",
                     locale.say("Wall by wall", "Parede por parede"), key);
}

/// Writes the walls in turn, and minds whose cargo is being loaded.
class WallWriter {
 public:
  WallWriter(const TruckView& truck, const Locale& locale)
      : truck_(truck), locale_(locale), hazards_(hazard_marks(truck, locale)) {}

  std::string card_of(std::size_t index) {
    const Wall& wall = truck_.walls.walls[index];
    std::string lines;
    for (const Part& part : truck_.parts_in(wall)) {
      lines += band_before(part);
      lines += line_of(part);
    }
    std::string gap;
    if (wall.gap && *wall.gap > truck_.walls.play && index > 0)
      gap = marks_for({locale_.say("leave {} after wall {}", "deixe {} depois da parede {}",
                                   rounded_length(*wall.gap, locale_), index)});
    return fmt::format(
        "<section class=\"wall\">{}<div><h4>{} <small>{}</small>{}</h4><ol "
        "class=\"steps\">{}</ol></div></section>\n",
        wall_drawing(truck_, wall), locale_.say("Wall {}", "Parede {}", index + 1),
        locale_.say("{} from the front", "{} da frente",
                    stretch_words(wall.place.low[kX], wall.place.high[kX], locale_)),
        gap, lines);
  }

 private:
  /// Empty unless a client begins with the part.
  std::string band_before(const Part& part) {
    if (begun_ == truck_.consignments.size()) return "";
    const Consignment& next = truck_.consignments[begun_];
    if (next.steps.front() != part.step) return "";
    ++begun_;
    std::string words = consignee_words(next.stop, next.client, locale_);
    if (next.orders.size() == 1 && next.has_order_numbers())
      words += " <span>" + order_words(next.orders.front().number, locale_) + "</span>";
    return fmt::format(R"(<li class="begins">{}</li>)",
                       locale_.say("Begins: {}", "Começa: {}", words));
  }

  /// What the band above does not tell of the step's boxes.
  [[nodiscard]] std::string details_of(const Step& step) const {
    const Box& box = truck_.box_of(step);
    const Consignment& current = truck_.consignments[begun_ - 1];
    std::string details = size_words(truck_.stated_size(step), locale_);
    if (truck_.pallet_of(step.row()) != nullptr && box.weight.ticks > 0)
      details += " · " + locale_.kilograms(box.weight.approximate());
    if (!current.takes(box)) details += " · " + consignee_words(box.stop, box.client, locale_);
    if (!box.order.empty() && (!current.takes(box) || current.orders.size() > 1))
      details += " · " + order_words(box.order, locale_);
    return details;
  }

  [[nodiscard]] std::string marks_of(std::size_t index) const {
    const Step& step = truck_.steps[index];
    const Box& box = truck_.box_of(step);
    std::vector<std::string> words;
    if (step.kept == step.count()) {
      words.push_back(locale_.say("kept in place", "mantida no lugar"));
    } else if (step.kept > 0) {
      words.push_back(locale_.say("{} kept in place", "mantidas no lugar: {}", step.kept));
    }
    if (box.is_optional) words.push_back(locale_.say("optional", "opcional"));
    if (step.size()[kZ] != box.sides[kZ] || !box.vertical[kZ])
      words.push_back(locale_.say("tipped", "tombada"));
    if (!passes_door({truck_.stated_size(step)}, truck_.type()))
      words.push_back(locale_.say("turn it to pass the door", "gire para passar pela porta"));
    std::string marks = marks_for(words) + marks_for(handling_words(box, locale_));
    if (const auto found = hazards_.find(index); found != hazards_.end()) {
      for (const std::string& it : found->second)
        marks += fmt::format(R"( <mark class="hazard">{}</mark>)", it);
    }
    return marks;
  }

  [[nodiscard]] std::string line_of(const Part& part) const {
    const Step& step = truck_.steps[part.step];
    const std::span<const Part> all = truck_.parts_of(part.step);
    const bool is_first = &part == &all.front();
    const std::string name = html(truck_.name_of(step.row(), part.count, locale_));
    std::string share;
    if (all.size() > 1) {
      share = is_first ? locale_.say(" (the first of its {})", " (as primeiras de {})",
                                     locale_.whole(step.count()))
                       : locale_.say(" (the step goes on)", " (o passo continua)");
    }
    return fmt::format(
        "<li class=\"{}\"><b class=\"badge\">{}</b><p><b><bdi dir=\"ltr\">{}</bdi></b>{}, {}.{} "
        "<small>{}</small></p></li>\n",
        is_first ? "step" : "rest", part.step + 1, name, share, part_words(truck_, part, locale_),
        marks_of(part.step), details_of(step));
  }

  const TruckView& truck_;
  const Locale& locale_;
  std::map<std::size_t, std::vector<std::string>> hazards_;
  /// How many of the consignments have begun.
  std::size_t begun_ = 0;
};

std::string wall_cards(const TruckView& truck, const Locale& locale) {
  // Full walls get the page's width and a large picture, as long as six pages hold them all.
  constexpr std::size_t kMostWideWalls = 20;
  constexpr std::size_t kMostWideParts = 70;
  constexpr std::size_t kMostInUsualType = 150;
  const std::size_t walls = truck.walls.walls.size();
  const std::size_t parts = truck.walls.parts.size();
  const bool is_wide = walls <= kMostWideWalls && parts <= kMostWideParts && parts > 2 * walls;
  WallWriter writer(truck, locale);
  std::string cards;
  for (std::size_t i = 0; i < walls; ++i) cards += writer.card_of(i);
  return fmt::format("<div class=\"walls{}{}\">\n{}</div>\n", is_wide ? "" : " narrow",
                     parts > kMostInUsualType ? " crowded" : "", cards);
}

}  // namespace

std::string loading_sheet(const TruckView& truck, const std::string& warnings,
                          const Locale& locale) {
  return paper_of(Paper::loading, truck,
                  orders_strip(truck, locale) + figures_of(truck, locale) +
                      hazards_warning(truck, locale) + warnings + overview_of(truck, locale) +
                      axles_of(truck, locale) + gap_warning(truck, locale) +
                      key_to_walls(truck, locale) + wall_cards(truck, locale),
                  locale);
}

}  // namespace estiva::report
