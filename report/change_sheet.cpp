#include "report/change_sheet.hpp"

#include "core/labels.hpp"
#include "core/text.hpp"
#include "report/markup.hpp"
#include "report/paper.hpp"
#include "report/step_words.hpp"
#include "report/wall_cards.hpp"

namespace estiva::report {
namespace {

constexpr const char* kTickBox = R"(<span class="tick-box"></span>)";
/// With more than these, the new loading sheet is easier to follow.
constexpr std::size_t kMostWallsRedrawn = 8;
constexpr std::size_t kMostStepsListed = 40;
constexpr std::size_t kMostRunsListed = 12;

std::string titled(std::string_view kind, const std::string& title, const std::string& body) {
  return fmt::format("<section class=\"{}\"><h3>{}</h3>\n{}</section>\n", kind, title, body);
}

std::string goods_words(const CargoLine& line, std::int64_t count, const Locale& locale) {
  return fmt::format("<b><bdi dir=\"ltr\">{}</bdi></b>",
                     line.is_pallet ? locale.say("Pallet {}", "Palete {}", html(line.id))
                                    : locale.whole(count) + " × " + html(label_of(line)));
}

std::string owner_words(const CargoLine& line, const Locale& locale) {
  std::vector<std::string> words;
  if (line.stop > 0) words.push_back(consignee_words(line.stop, line.client, locale));
  if (!line.order.empty()) words.push_back(order_words(line.order, locale));
  return "<small>" + list_text(words, " · ") + "</small>";
}

std::string opening_of(const TruckChanges& it, const TruckView* truck, const Locale& locale) {
  if (!it.earlier_truck && truck == nullptr) return "";
  std::string words =
      locale.say("This truck is new. Use its pick list and its loading sheet.",
                 "Este caminhão é novo. Use a lista de separação e a folha de carregamento dele.");
  if (it.earlier_truck) {
    const std::string revision = "<b>" + html(it.earlier_revision) + "</b>";
    if (truck == nullptr) {
      words = locale.say(
          "This truck (<bdi>{}</bdi>) no longer goes. Throw away its papers of revision {}.",
          "Este caminhão (<bdi>{}</bdi>) não sai mais. Descarte as folhas dele, da revisão {}.",
          html(it.earlier_type), revision);
    } else if (it.earlier_revision == truck->revision) {
      words = locale.say("Its load is as before.", "A carga é a mesma de antes.");
    } else {
      words = locale.say(
          "This replaces revision {}. Go on from the new papers, of revision <b>{}</b>.",
          "Isto substitui a revisão {}. Continue com as folhas novas, da revisão <b>{}</b>.",
          revision, truck->revision);
    }
    if (truck != nullptr && it.earlier_truck != it.truck)
      words += locale.say(" It was <b>truck {}</b> before.", " Antes, era o <b>caminhão {}</b>.",
                          *it.earlier_truck + 1);
    if (truck != nullptr && it.earlier_type != truck->type().name)
      words += locale.say(" It takes the place of a truck of another type: <bdi>{}</bdi>.",
                          " Ele entra no lugar de um caminhão de outro tipo: <bdi>{}</bdi>.",
                          html(it.earlier_type));
  }
  return fmt::format("<p class=\"replaces\">{}</p>\n", words);
}

std::string fate_of(const TakeOut& it, const Locale& locale) {
  if (it.back == 0) return locale.say("stays out", "não volta");
  if (it.back == it.quantity) return locale.say("goes back in", "volta ao caminhão");
  return locale.say("back in: {}; staying out: {}", "voltam: {}; ficam fora: {}", it.back,
                    it.quantity - it.back);
}

/// Empty where the whole step comes out.
std::string whereabouts_of(const TakeOut& it, const Locale& locale) {
  if (it.quantity >= it.earlier_quantity) return "";
  const auto stretch = [&](std::size_t axis) {
    return stretch_words(it.within.low[axis], it.within.high[axis], locale);
  };
  return locale.say(" of its {}<br><small>{} up, {} from the left, {} from the front</small>",
                    " das {} do passo<br><small>{} do piso, {} da esquerda, {} da frente</small>",
                    locale.whole(it.earlier_quantity), stretch(kZ), stretch(kY), stretch(kX));
}

std::string take_out_section(const TruckChanges& it, const TruckView* truck, const Locale& locale) {
  if (it.take_out.empty()) {
    const bool has_some_aboard =
        truck != nullptr &&
        std::ranges::any_of(truck->steps, [](const Step& step) { return step.aboard > 0; });
    return has_some_aboard
               ? fmt::format("<p>{}</p>\n", locale.say("Nothing that is aboard has to come out.",
                                                       "Nada do que está a bordo precisa sair."))
               : "";
  }
  HtmlTable table({"", locale.say(">Old step", ">Passo antigo"), locale.say("What", "O quê"),
                   locale.say("Whose", "De quem"), locale.say("Then", "Depois")});
  for (const TakeOut& boxes : it.take_out)
    table.add({kTickBox, std::to_string(boxes.earlier_step),
               goods_words(boxes.line, boxes.quantity, locale) + whereabouts_of(boxes, locale),
               owner_words(boxes.line, locale), fate_of(boxes, locale)});
  return titled("take-out",
                locale.say("First take these out of the truck, in this order",
                           "Primeiro tire isto do caminhão, nesta ordem"),
                table.markup());
}

/// `where` gives the last cell.
template <class Where>
std::string goods_section(std::string_view kind, const std::string& title,
                          const std::string& column, const std::vector<Goods>& all,
                          const Locale& locale, Where where) {
  if (all.empty()) return "";
  HtmlTable table({"", locale.say("What", "O quê"), locale.say("Whose", "De quem"), column});
  for (const Goods& it : all)
    table.add({kTickBox, goods_words(it.line, it.quantity, locale), owner_words(it.line, locale),
               where(it)});
  return titled(kind, title, table.markup());
}

std::string rebuilt_section(const std::vector<RebuiltPallet>& pallets, const Locale& locale) {
  if (pallets.empty()) return "";
  HtmlTable table({"", locale.say("Pallet", "Palete"), locale.say("Take off", "Tire"),
                   locale.say("Put on", "Ponha"),
                   locale.say("Then build and label it as", "Depois monte e etiquete como")});
  const auto cell = [&](const std::vector<Goods>& goods) {
    return goods.empty() ? "–" : list_text(goods, "<br>", [&](const Goods& it) {
      return goods_words(it.line, it.quantity, locale);
    });
  };
  for (const RebuiltPallet& it : pallets)
    table.add({kTickBox, "<b><bdi>" + html(it.earlier_id) + "</bdi></b>", cell(it.take_off),
               cell(it.put_on), "<b><bdi>" + html(it.id) + "</bdi></b>"});
  return titled("rebuilt", locale.say("Pallets to rebuild", "Paletes a remontar"), table.markup());
}

std::string pickers_sections(const TruckChanges& it, const Locale& locale) {
  const auto to = [&](const Goods& goods) {
    if (goods.truck) return locale.truck(*goods.truck + 1);
    return goods.line.is_pallet ? locale.say("take it apart", "desmonte-o")
                                : locale.say("stock", "estoque");
  };
  const auto from = [&](const Goods& goods) {
    if (goods.truck)
      return locale.say("truck {} of the earlier plan", "caminhão {} do plano anterior",
                        *goods.truck + 1);
    return goods.line.is_pallet ? locale.say("build it from its sheet", "monte-o pela folha dele")
                                : locale.say("stock", "estoque");
  };
  return goods_section("bring-back", locale.say("Bring back", "Devolver"), locale.say("To", "Para"),
                       it.bring_back, locale, to) +
         goods_section("fetch", locale.say("Fetch", "Buscar"), locale.say("From", "De"), it.fetch,
                       locale, from) +
         rebuilt_section(it.rebuilt, locale);
}

std::string gone_section(const std::vector<StepChange>& gone, const Locale& locale) {
  if (gone.empty()) return "";
  std::vector<std::int64_t> numbers;
  std::string items;
  for (const StepChange& it : gone) {
    numbers.push_back(it.earlier_step);
    items += fmt::format("<li><s class=\"badge\">{}</s>{} {}</li>", it.earlier_step,
                         goods_words(it.line, it.earlier_quantity, locale),
                         owner_words(it.line, locale));
  }
  return titled("gone", locale.say("Old steps that are gone", "Passos antigos que saem"),
                gone.size() > kMostStepsListed
                    ? "<p>" + capitalised(steps_words(numbers, locale)) + ".</p>"
                    : "<ul class=\"steps\">" + items + "</ul>");
}

std::string new_steps_section(const TruckChanges& it, const TruckView& truck,
                              const Locale& locale) {
  StepNotes notes;
  for (const StepChange& step : it.added)
    notes[static_cast<std::size_t>(step.step - 1)] = locale.say("new", "novo");
  for (const StepChange& step : it.altered)
    notes[static_cast<std::size_t>(step.step - 1)] =
        step.quantity == step.earlier_quantity
            ? locale.say("old step {}, placed otherwise", "passo antigo {}, em outra posição",
                         step.earlier_step)
            : locale.say("old step {}, which had {}", "passo antigo {}, que tinha {}",
                         step.earlier_step, step.earlier_quantity);
  if (notes.empty()) return "";
  const std::string title =
      locale.say("Steps that are new or altered", "Passos novos ou alterados");
  const std::set<std::size_t> walls = walls_with(truck, notes);
  if (walls.size() <= kMostWallsRedrawn && notes.size() <= kMostStepsListed)
    return titled("redrawn",
                  fmt::format("{} <small>{}</small>", title,
                              locale.say("in black, with the rest of their walls",
                                         "em preto, com o resto de suas paredes")),
                  noted_wall_cards(truck, notes, locale));
  std::vector<std::int64_t> steps;
  for (const auto& [step, note] : notes) steps.push_back(static_cast<std::int64_t>(step) + 1);
  return titled(
      "redrawn", title,
      fmt::format(
          "<p>{}</p>\n",
          locale.say("They are too many to draw here. The new loading sheet has them: {}.",
                     "São muitos para desenhar aqui. Estão na nova folha de carregamento: {}.",
                     steps_words(steps, locale))));
}

std::string unchanged_section(const std::vector<StepRun>& runs, const Locale& locale) {
  if (runs.empty()) return "";
  const std::string title =
      locale.say("Steps that are built as before", "Passos montados como antes");
  if (runs.size() > kMostRunsListed)
    return titled(
        "unchanged", title,
        fmt::format("<p>{}</p>\n",
                    locale.say("The new loading sheet has their new numbers and places.",
                               "A nova folha de carregamento tem seus novos números e lugares.")));
  const auto numbers = [](std::int64_t first, std::int64_t count) {
    return count == 1 ? std::to_string(first) : fmt::format("{}-{}", first, first + count - 1);
  };
  HtmlTable table({locale.say("Old steps", "Passos antigos"), locale.say("Are now", "Agora são"),
                   locale.say("Where", "Onde")});
  for (const StepRun& run : runs) {
    const std::string length = rounded_length(std::abs(run.shift), locale);
    std::string place = locale.say("in the same place", "no mesmo lugar");
    if (run.shift > 0) place = locale.say("{} nearer the door", "{} mais perto da porta", length);
    if (run.shift < 0) place = locale.say("{} nearer the front", "{} mais perto da frente", length);
    table.add({numbers(run.earlier_step, run.steps), "<b>" + numbers(run.step, run.steps) + "</b>",
               place});
  }
  return titled("unchanged", title, table.markup());
}

std::string change_sheet(const Shipment& shipment, const TruckChanges& it, const TruckView* truck,
                         const Locale& locale) {
  std::string body = opening_of(it, truck, locale) + take_out_section(it, truck, locale);
  if (truck != nullptr) body += aboard_note(*truck, locale);
  body += pickers_sections(it, locale);
  if (truck == nullptr) {
    const std::size_t number = it.earlier_truck ? *it.earlier_truck + 1 : 0;
    return truckless_change_paper(
        fmt::format("earlier-{}", number),
        it.earlier_truck
            ? locale.say("Truck {} of the earlier plan", "Caminhão {} do plano anterior", number)
            : locale.say("Pallets", "Paletes"),
        shipment, body, locale);
  }
  if (it.earlier_truck)
    body += gone_section(it.gone, locale) + new_steps_section(it, *truck, locale) +
            unchanged_section(it.unchanged, locale);
  return paper_of(Paper::change, *truck, body, locale);
}

}  // namespace

std::string change_sheets(const Shipment& shipment, const Plan& plan,
                          const std::vector<TruckView>& trucks, const Locale& locale) {
  if (!plan.changes || plan.changes->details.empty()) return "";
  std::string sheets;
  for (const TruckChanges& it : plan.changes->details)
    sheets += change_sheet(shipment, it, it.truck ? &trucks[*it.truck] : nullptr, locale);
  return fmt::format("<section id=\"changes\">\n{}</section>\n", sheets);
}

}  // namespace estiva::report
