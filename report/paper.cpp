#include "report/paper.hpp"

#include "core/truck_figures.hpp"
#include "core/words/trucks.hpp"
#include "report/barcode.hpp"
#include "report/markup.hpp"

namespace estiva::report {
namespace {

/// The app chooses what to print by these too.
std::string_view class_of(Paper paper) {
  constexpr auto kClasses =
      std::to_array<std::string_view>({"loading", "picks", "driver", "change"});
  return kClasses.at(static_cast<std::size_t>(paper));
}

std::string title_of(Paper paper, const Locale& locale) {
  if (paper == Paper::loading) return locale.say("Loading sheet", "Folha de carregamento");
  if (paper == Paper::change) return locale.say("Change sheet", "Folha de alterações");
  return paper == Paper::picks ? locale.say("Pick list", "Lista de separação")
                               : locale.say("Driver’s sheet", "Folha do motorista");
}

std::string print_button(std::string_view selector, std::string_view text) {
  return fmt::format(R"(<button type="button" data-print="{}" hidden>{}</button>)", selector, text);
}

std::string change_warning(const TruckView& truck, const Locale& locale) {
  if (!truck.is_changed) return "";
  return fmt::format(
      "<p class=\"warning\">{}</p>\n",
      locale.say("This truck is new or changed. Use this sheet, and no earlier one.",
                 "Este caminhão é novo ou mudou. Use esta folha, e nenhuma anterior."));
}

std::string carrier_line(const TruckView& truck, const Locale& locale) {
  const std::string& carrier = truck.type().carrier;
  if (carrier.empty()) return "";
  return locale.say("<p>Carrier: <b><bdi>{}</bdi></b></p>",
                    "<p>Transportadora: <b><bdi>{}</bdi></b></p>", html(carrier));
}

std::string setting_box(const TruckView& truck, const Locale& locale) {
  const std::optional<Temperatures> range = temperature_setting(*truck.shipment, *truck.load);
  if (!range) return "";
  return tile(locale.say("Set to", "Regular em"), degrees_words(set_point(*range), locale),
              range->lowest < range->highest
                  ? locale.say("keep at {}", "manter em {}", temperatures_words(*range, locale))
                  : "");
}

std::string link_box(const TruckView& truck, const Locale& locale) {
  if (truck.loader_link.empty()) return "";
  return fmt::format(R"(<a class="loader-link" href="{}">{}<small>{}</small></a>)",
                     html(truck.loader_link), qr_code_of(truck.loader_link),
                     locale.say("Load by phone", "Carregar pelo celular"));
}

}  // namespace

std::string paper_of(Paper paper, const TruckView& truck, const std::string& body,
                     const Locale& locale) {
  const std::string id = fmt::format("{}-{}", class_of(paper), truck.number);
  const std::string title = title_of(paper, locale);
  std::string name = locale.truck(truck.number);
  // A trip's shipment is named after it.
  std::string heading = "<bdi>" + html(truck.shipment->name) + "</bdi>";
  std::string shipment;
  if (!locale.is_of_a_trip()) {
    name = locale.say("{} of {}", "{} de {}", name, truck.plan->trucks.size());
    shipment = std::exchange(heading, name);
  }
  const std::string revision = locale.say("Revision", "Revisão");
  const Window window = departure_window(*truck.shipment, *truck.load);
  std::string buttons = print_button('#' + id, locale.say("Print", "Imprimir"));
  if (paper == Paper::loading)
    buttons += fmt::format(R"( <button type="button" data-truck="{}" hidden>{}</button>)",
                           truck.number, locale.say("Show in 3D", "Ver em 3D"));
  return fmt::format(
      R"(<article class="paper {kind}" id="{id}" style="page:{id}">
<style>@page {id}{{@bottom-left{{content:"{name} · {title} · {revision} {code}";font:8pt sans-serif}}}}</style>
<div class="letterhead"><div><h2>{title} {buttons}</h2><p><b>{heading}: <bdi>{type}</bdi></b> {shipment}</p>{carrier}</div>
<dl>{setting}<div><dt>{leaves}</dt><dd>{day}</dd></div><div><dt>{revision}</dt><dd class="revision">{code}</dd></div></dl>{link}</div>
{change}{body}</article>
)",
      fmt::arg("kind", class_of(paper)), fmt::arg("id", id), fmt::arg("name", name),
      fmt::arg("title", title), fmt::arg("revision", revision), fmt::arg("code", truck.revision),
      fmt::arg("buttons", buttons), fmt::arg("type", html(truck.type().name)),
      fmt::arg("heading", heading), fmt::arg("shipment", shipment),
      fmt::arg("carrier", carrier_line(truck, locale)),
      fmt::arg("setting", setting_box(truck, locale)),
      fmt::arg("link",
               paper == Paper::loading || paper == Paper::change ? link_box(truck, locale) : ""),
      fmt::arg("leaves", locale.say("Leaves", "Saída")),
      fmt::arg("day", window.is_open() ? R"(<span class="blank"></span>)" : locale.days(window)),
      fmt::arg("change", paper == Paper::change ? "" : change_warning(truck, locale)),
      fmt::arg("body", body));
}

std::string truckless_change_paper(const std::string& key, const std::string& name,
                                   const Shipment& shipment, const std::string& body,
                                   const Locale& locale) {
  const std::string id = "change-" + key;
  return fmt::format(
      R"(<article class="paper change" id="{id}" style="page:{id}">
<style>@page {id}{{@bottom-left{{content:"{name} · {title}";font:8pt sans-serif}}}}</style>
<div class="letterhead"><div><h2>{title} {button}</h2><p><b>{name}</b> <bdi>{shipment}</bdi></p></div></div>
{body}</article>
)",
      fmt::arg("id", id), fmt::arg("name", name),
      fmt::arg("title", title_of(Paper::change, locale)),
      fmt::arg("button", print_button('#' + id, locale.say("Print", "Imprimir"))),
      fmt::arg("shipment", html(shipment.name)), fmt::arg("body", body));
}

std::string consignee_words(std::int64_t stop, const std::string& client, const Locale& locale) {
  return locale.stop(stop) + (client.empty() ? "" : " · <bdi>" + html(client) + "</bdi>");
}

std::string consignment_words(const Consignment& consignment, const Locale& locale) {
  const Weight weight = consignment.weight;
  return cargo_words(consignment.boxes, consignment.pallets, locale) +
         (weight.ticks > 0 ? ", " + locale.kilograms(weight.approximate()) : "");
}

std::string order_words(const std::string& number, const Locale& locale) {
  return number.empty() ? ""
                        : locale.say("Order <bdi>{}</bdi>", "Pedido <bdi>{}</bdi>", html(number));
}

std::string order_heading(const OrderAboard& order, const Locale& locale) {
  return fmt::format(R"(<div class="order"><span><b>{}</b> {}</span>{}</div>)",
                     order.number.empty() ? locale.say("No order number", "Sem número de pedido")
                                          : order_words(order.number, locale),
                     locale.boxes(order.boxes), barcode_of(order.number));
}

std::string print_buttons(const Plan& plan, const Locale& locale) {
  std::string buttons;
  if (plan.changes && !plan.changes->details.empty())
    buttons = print_button(
        ".change", locale.say("Print the change sheets", "Imprimir as folhas de alterações"));
  if (!plan.trucks.empty())
    buttons +=
        print_button(".loading",
                     locale.say("Print the loading sheets", "Imprimir as folhas de carregamento")) +
        print_button(".picks",
                     locale.say("Print the pick lists", "Imprimir as listas de separação")) +
        print_button(".driver",
                     locale.say("Print the drivers’ sheets", "Imprimir as folhas dos motoristas"));
  if (!plan.pallets.empty())
    buttons +=
        print_button(".pallet",
                     locale.say("Print the pallets’ sheets", "Imprimir as folhas dos paletes")) +
        print_button("#labels",
                     locale.say("Print the pallets’ labels", "Imprimir as etiquetas dos paletes"));
  if (buttons.empty()) return "";
  return fmt::format("<div class=\"bar screen-only\">{}</div>\n", buttons);
}

std::string_view print_script() {
  return R"(<script>
function choose(selector) {
  for (const it of document.querySelectorAll(".paper, .pallet, #labels"))
    it.classList.toggle("chosen", selector !== "" && it.matches(selector));
}
for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => (choose(button.dataset.print), print()));
}
addEventListener("afterprint", () => choose(""));
</script>
)";
}

}  // namespace estiva::report
