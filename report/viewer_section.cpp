#include "report/viewer_section.hpp"

#include "report/assets.hpp"
#include "report/markup.hpp"
#include "report/palette.hpp"
#include "report/viewer_data.hpp"

namespace estiva::report {
namespace {

/// The viewer fills in each %.
std::string phrases_json(const Locale& locale) {
  const std::map<std::string_view, std::string> phrases{
      {"empty", locale.say("The truck is empty.", "O caminhão está vazio.")},
      {"loaded", locale.say("Fully loaded.", "Carga completa.")},
      {"step", locale.say("Step % of %: %.", "Passo % de %: %.")},
      {"place", locale.say("Step %. % from the front, % from the left, % up.",
                           "Passo %. A % da frente, % da esquerda, % do piso.")},
      {"found",
       locale.say("Boxes found in this truck: %.", "Caixas encontradas neste caminhão: %.")},
      {"elsewhere", locale.say("Other trucks with a match:", "Outros caminhões com resultados:")},
      {"hazard", locale.say("Hazard: %.", "Risco: %.")},
      {"onlyHazards", locale.say("Hazards only", "Só os riscos")},
      {"emptyPallet", locale.say("The pallet is empty.", "O palete está vazio.")},
      {"built", locale.say("Fully built.", "Palete montado.")},
      {"open", locale.say("Click it, or press Enter, to see how it is built.",
                          "Clique nele, ou tecle Enter, para ver a montagem.")},
      {"back", locale.say("Back to truck %", "Voltar ao caminhão %")},
      {"cab", locale.say("Cab", "Cabine")},
      {"front", locale.say("Front", "Frente")},
      {"unnamed", locale.say("Not given", "Não informado")},
      {"more", locale.say("and % more", "e mais %")},
      {"play", locale.say("Play", "Reproduzir")},
      {"pause", locale.say("Pause", "Pausar")},
  };
  std::vector<std::string> fields;
  fields.reserve(phrases.size());
  for (const auto& [key, text] : phrases)
    fields.push_back(fmt::format("\"{}\":{}", key, script_string(text)));
  return fmt::format("{{{}}}", fmt::join(fields, ","));
}

std::string colouring_choice(const Locale& locale) {
  return fmt::format(
      R"(<select id="colouring" aria-label="{0}"><option value="stop">{0} {1}</option><option value="client">{0} {2}</option><option value="product">{0} {3}</option><option value="weight">{0} {4}</option></select>)",
      locale.say("Colour by", "Cor por"), locale.say("stop", "parada"),
      locale.say("client", "cliente"), locale.say("product", "produto"),
      locale.say("weight", "peso"));
}

std::string view_buttons(const Locale& locale) {
  const std::vector<std::pair<std::string_view, std::string>> views{
      {"corner", "3D"},
      {"front", locale.say("Front", "Frente")},
      {"side", locale.say("Side", "Lado")},
      {"top", locale.say("Top", "Topo")},
      {"door", locale.say("Door", "Porta")}};
  std::string buttons;
  for (const auto& [view, name] : views)
    buttons += fmt::format(R"(<button type="button" data-view="{}">{}</button>)", view, name);
  return buttons +
         fmt::format(
             R"(<button type="button" data-zoom="1.3" aria-label="{}">+</button><button type="button" data-zoom="0.77" aria-label="{}">−</button>)",
             locale.say("Zoom in", "Aproximar"), locale.say("Zoom out", "Afastar"));
}

}  // namespace

std::string viewer_controls(std::span<const TruckView> trucks, std::span<const PalletView> pallets,
                            const Locale& locale) {
  if (trucks.empty() && pallets.empty()) return "";
  const auto note = [](const std::string& text) {
    return fmt::format("<p id=\"no-viewer\" class=\"hint screen-only\">{}</p>\n", text);
  };
  if (viewer_script().empty())
    return note(locale.say("This page was made without the 3D view.",
                           "Esta página foi gerada sem a vista 3D."));
  std::string options;
  for (const TruckView& truck : trucks)
    options +=
        fmt::format("<option>{}: {}</option>", locale.truck(truck.number), html(truck.type().name));
  for (const PalletView& pallet : pallets)
    options += fmt::format("<option>{}</option>", html(pallet.title(locale)));
  return note(locale.say("The 3D view needs JavaScript and WebGL. The drawings and lists below "
                         "show the whole plan.",
                         "A vista 3D precisa de JavaScript e WebGL. Os desenhos e as listas abaixo "
                         "mostram o plano inteiro.")) +
         fmt::format(
             R"(<section id="viewer" class="screen-only" hidden>
<div class="bar"><select id="truck" aria-label="{0}">{1}</select><button type="button" id="back" hidden></button><div class="buttons">{2}</div>{13}<input id="search" type="search" placeholder="{3}" aria-label="{3}"></div>
<p id="matches" role="status"></p>
<div id="stage"><canvas tabindex="0" role="img" aria-label="{4}" aria-describedby="keys"></canvas><span id="cab" class="tag">{5}</span><span id="door" class="tag">{6}</span><div id="details" role="status"></div></div>
<div class="bar"><select id="phase" aria-label="{7}"><option value="loading">{8}</option><option value="unloading">{9}</option></select><button type="button" id="play"></button><input id="slider" type="range" min="0" aria-label="{10}"></div>
<p id="caption"></p>
<p id="legend"></p>
<div id="stops" class="buttons" role="group" aria-label="{11}"></div>
<p id="keys" class="hint">{12}</p>
</section>
)",
             locale.say("Truck", "Caminhão"), options, view_buttons(locale),
             locale.say("Find a product, client or order", "Buscar produto, cliente ou pedido"),
             locale.say("The load in 3D", "A carga em 3D"), locale.say("Cab", "Cabine"),
             locale.say("Door", "Porta"),
             locale.say("What the slider plays", "O que a barra mostra"),
             locale.say("Loading", "Carregamento"), locale.say("Unloading", "Descarga"),
             locale.say("Progress", "Andamento"), locale.say("Stops shown", "Paradas visíveis"),
             locale.say("Drag to turn, and point at a box or tap it for its details. A "
                        "stop's button hides it. By keyboard: arrows turn, + and − zoom, "
                        "and N and P go from box to box.",
                        "Arraste para girar, e aponte ou toque em uma caixa para ver os "
                        "detalhes. O botão de uma parada a oculta. Pelo teclado: as setas "
                        "giram, + e − dão zoom, e N e P passam de caixa em caixa."),
             colouring_choice(locale));
}

std::string viewer_scripts(std::span<const TruckView> trucks, std::span<const PalletView> pallets,
                           const Locale& locale) {
  if ((trucks.empty() && pallets.empty()) || viewer_script().empty()) return "";
  std::vector<std::string> palette;
  palette.reserve(kLooks);
  for (std::size_t look = 0; look < kLooks; ++look)
    palette.push_back(script_string(colour_of(look)));
  return fmt::format(
      R"(<script id="plan" type="application/json">{{"unit":"{}","palette":[{}],"phrases":{},"trucks":{}}}</script>
<script>{}</script>
)",
      name_of(locale.unit()), fmt::join(palette, ","), phrases_json(locale),
      loads_json(trucks, pallets, locale), viewer_script());
}

}  // namespace estiva::report
