// Besides a fault's details, its sentence may use {truck} for its truck or pallet, {first} and
// {second} for its boxes, and {way} for its detail `toward`.
#include "core/words/message.hpp"

namespace estiva {
namespace {

/// People count trucks and boxes from 1.
void add_box(std::string_view name, const Fault::BoxAt& box, Language language, Details& blanks) {
  const Details its{{"number", box.index + 1}, {"id", box.id}, {"stop", box.stop}};
  blanks.push_back(Detail::words(
      name, filled(R"(box {number} ("{id}"))", R"(caixa {number} ("{id}"))", its, language)));
  blanks.push_back(
      Detail::words(std::string(name) + "_with_stop",
                    filled(R"(box {number} ("{id}", stop {stop}))",
                           R"(caixa {number} ("{id}", parada {stop}))", its, language)));
  blanks.emplace_back(std::string(name) + "_number", box.index + 1);
}

void add_truck(const Fault::TruckAt& truck, Language language, Details& blanks) {
  const Details its{{"number", truck.index + 1}, {"type", truck.type}};
  blanks.push_back(Detail::words(
      "truck",
      filled(R"(truck {number} ("{type}"))", R"(caminhão {number} ("{type}"))", its, language)));
  blanks.emplace_back("truck_number", truck.index + 1);
}

Phrase lifo_phrase(const Details& details) {
  if (has_flag(details, "above")) {
    return {"lifo", "{truck}: {first_with_stop} blocks {second_with_stop}: it lies above it",
            "{truck}: a {first_with_stop} bloqueia a {second_with_stop}: está acima dela"};
  }
  return {"lifo",
          "{truck}: {first_with_stop} blocks {second_with_stop}: it lies between it and the door",
          "{truck}: a {first_with_stop} bloqueia a {second_with_stop}: está entre ela e a porta"};
}

Phrase gross_axles_phrase(const Details& details) {
  // clang-format off
  if (has_flag(details, "rear")) {
    return {"axles", "{truck}: on the way to stop {stop}, its rear axle weighs {gross:measured} kg gross, over its limit of {gross_limit:decimal} kg",
            "{truck}: a caminho da parada {stop}, o eixo traseiro tem {gross:measured} kg de peso bruto, acima do limite de {gross_limit:decimal} kg"};
  }
  return {"axles", "{truck}: on the way to stop {stop}, its front axle weighs {gross:measured} kg gross, over its limit of {gross_limit:decimal} kg",
          "{truck}: a caminho da parada {stop}, o eixo dianteiro tem {gross:measured} kg de peso bruto, acima do limite de {gross_limit:decimal} kg"};
  // clang-format on
}

Phrase axles_phrase(const Details& details) {
  if (find_detail(details, "gross") != nullptr) return gross_axles_phrase(details);
  if (has_flag(details, "rear")) {
    return {"axles",
            "{truck}: on the way to stop {stop}, its rear axle takes {load:measured} kg, over its "
            "limit of {limit:decimal} kg",
            "{truck}: a caminho da parada {stop}, o eixo traseiro recebe {load:measured} kg, acima "
            "do limite de {limit:decimal} kg"};
  }
  return {"axles",
          "{truck}: on the way to stop {stop}, its front axle takes {load:measured} kg, over its "
          "limit of {limit:decimal} kg",
          "{truck}: a caminho da parada {stop}, o eixo dianteiro recebe {load:measured} kg, acima "
          "do limite de {limit:decimal} kg"};
}

Phrase temperature_phrase(const Details& details) {
  // clang-format off
  if (find_detail(details, "min") != nullptr) {
    return {"temperature", "{truck}: it cannot be set to the {min:decimal} to {max:decimal} °C that {first} needs",
            "{truck}: não pode ser regulado para os {min:decimal} a {max:decimal} °C que a {first} exige"};
  }
  return {"temperature", "{truck}: no temperature suits its boxes: {first} needs at least {at_least:decimal} °C, and {second} at most {at_most:decimal} °C",
          "{truck}: nenhuma temperatura serve às suas caixas: a {first} exige no mínimo {at_least:decimal} °C, e a {second} no máximo {at_most:decimal} °C"};
  // clang-format on
}

Phrase group_phrase(const Details& details) {
  if (find_detail(details, "other_truck") == nullptr) {
    return {"group", R"(group "{group}": part is in truck {truck_number}, and part is left)",
            R"(grupo "{group}": parte está no caminhão {truck_number}, e parte não embarca)"};
  }
  return {"group",
          "group \"{group}\": part is in truck {truck_number}, and part is in truck {other_truck}",
          "grupo \"{group}\": parte está no caminhão {truck_number}, e parte no caminhão "
          "{other_truck}"};
}

Phrase summary_trucks_phrase(const Details& details) {
  if (is_one(details, "claimed")) {
    return {"summary_trucks", "summary: it gives {claimed} truck, but the plan lists {listed}",
            "resumo: informa {claimed} caminhão, mas o plano lista {listed}"};
  }
  return {"summary_trucks", "summary: it gives {claimed} trucks, but the plan lists {listed}",
          "resumo: informa {claimed} caminhões, mas o plano lista {listed}"};
}

Phrase orientation_phrase(const Details& details) {
  if (find_detail(details, "plan_margin") != nullptr) {
    return {
        "orientation",
        "the plan's boxes lie with a margin of {plan_margin:decimal} {unit}, but the rules have "
        "{margin:decimal} {unit}. Give --practical or --margin just as when the plan was made",
        "as caixas do plano têm margem de {plan_margin:decimal} {unit}, mas as regras têm "
        "{margin:decimal} {unit}. Use --practical ou --margin tal como ao fazer o plano"};
  }
  if (find_detail(details, "margin") != nullptr) {
    return {"orientation",
            "{truck}: {first} lies as {placed:size}, which is not an allowed orientation of "
            "{sides:size} with the margin of {margin:decimal}",
            "{truck}: a {first} está como {placed:size}, que não é uma posição permitida de "
            "{sides:size} com a margem de {margin:decimal}"};
  }
  return {
      "orientation",
      "{truck}: {first} lies as {placed:size}, which is not an allowed orientation of {sides:size}",
      "{truck}: a {first} está como {placed:size}, que não é uma posição permitida de "
      "{sides:size}"};
}

Phrase outside_phrase(const Details& details) {
  if (find_detail(details, "pallet") != nullptr) {
    return {"outside", "{truck}: {first} reaches outside the {hold:size} above the deck",
            "{truck}: a {first} sai do espaço de {hold:size} acima do estrado"};
  }
  return {"outside", "{truck}: {first} reaches outside the hold of {hold:size}",
          "{truck}: a {first} sai do baú de {hold:size}"};
}

Phrase unknown_box_phrase(const Details& details) {
  if (find_detail(details, "pallet") != nullptr) {
    return {"unknown_box", R"({truck}, box {first_number}: the shipment has no box "{id}")",
            R"({truck}, caixa {first_number}: a remessa não tem a caixa "{id}")"};
  }
  if (has_flag(details, "left")) {
    return {"unknown_box", R"(left: the shipment has no box "{id}")",
            R"(não embarcado: a remessa não tem a caixa "{id}")"};
  }
  return {"unknown_box",
          R"(truck {truck_number}, box {first_number}: the shipment has no box "{id}")",
          R"(caminhão {truck_number}, caixa {first_number}: a remessa não tem a caixa "{id}")"};
}

}  // namespace

Phrase phrase_of(FaultCode code, const Details& details) {
  // clang-format off
  switch (code) {
    case FaultCode::orientation:
      return orientation_phrase(details);
    case FaultCode::outside:
      return outside_phrase(details);
    ESTIVA_PHRASE(overlap, "{truck}: {first} overlaps {second}",
                  "{truck}: a {first} invade o espaço da {second}");
    ESTIVA_PHRASE(support, "{truck}: {first} has {percent:decimal}% of its base supported, and needs {needed_percent:decimal}%",
                  "{truck}: a {first} tem {percent:decimal}% da base apoiada, e precisa de {needed_percent:decimal}%");
    ESTIVA_PHRASE(fragile, "{truck}: {first} rests on {second}, which is fragile",
                  "{truck}: a {first} está sobre a {second}, que é frágil");
    ESTIVA_PHRASE(stackable, "{truck}: {first} rests on {second}, which is not stackable",
                  "{truck}: a {first} está sobre a {second}, que não é empilhável");
    case FaultCode::lifo:
      return lifo_phrase(details);
    ESTIVA_PHRASE(stop_order, "{truck}: {first_with_stop} is loaded after {second_with_stop}, which comes off earlier",
                  "{truck}: a {first_with_stop} é carregada depois da {second_with_stop}, que sai antes");
    ESTIVA_PHRASE(clients_apart, "{truck}: {first} blocks {second}, whose client comes off earlier at that stop",
                  "{truck}: a {first} bloqueia a {second}, cujo cliente sai antes na mesma parada");
    ESTIVA_PHRASE(client_order, "{truck}: {first} is loaded after {second}, apart from the rest of its client's boxes",
                  "{truck}: a {first} é carregada depois da {second}, longe das outras caixas do seu cliente");
    ESTIVA_PHRASE(loading_order, "{truck}: {first} is loaded before {second}, on which it rests",
                  "{truck}: a {first} é carregada antes da {second}, sobre a qual se apoia");
    ESTIVA_PHRASE(max_load, "{truck}: {first} bears {load:measured} kg, over its max_load of {limit:decimal} kg",
                  "{truck}: a {first} suporta {load:measured} kg, acima do seu max_load de {limit:decimal} kg");
    ESTIVA_PHRASE(truck_type, "{truck}: {first} is not allowed in this type of truck",
                  "{truck}: a {first} não é permitida neste tipo de caminhão");
    ESTIVA_PHRASE(door, "{truck}: {first} does not pass the door of {door:size}",
                  "{truck}: a {first} não passa pela porta de {door:size}");
    ESTIVA_PHRASE(max_layers, "{truck}: {first} is the base of a pile of {layers} boxes, over its max_layers of {limit}",
                  "{truck}: a {first} é a base de uma pilha de {layers} caixas, acima do seu max_layers de {limit}");
    ESTIVA_PHRASE(floor_only, "{truck}: {first} must stand on the floor, but does not",
                  "{truck}: a {first} deve ficar no piso, mas não está");
    ESTIVA_PHRASE(obstacle, "{truck}: {first} overlaps obstacle {obstacle}",
                  "{truck}: a {first} invade o obstáculo {obstacle}");
    ESTIVA_PHRASE(max_stops, "{truck}: calls at {stops} stops, over its max_stops of {limit}",
                  "{truck}: faz {stops} paradas, acima do seu max_stops de {limit}");
    ESTIVA_PHRASE(max_steps, "{truck}: takes {steps} steps to load, over the max_steps of {limit}",
                  "{truck}: leva {steps} passos para carregar, acima do max_steps de {limit}");
    ESTIVA_PHRASE(moved, "{truck}: {first} of the kept plan is no longer in its place",
                  "{truck}: a {first} do plano mantido não está mais no lugar");
    ESTIVA_PHRASE(payload, "{truck}: its boxes weigh {weight:decimal} kg, over its payload of {limit:decimal} kg",
                  "{truck}: as caixas pesam {weight:decimal} kg, acima da carga útil de {limit:decimal} kg");
    case FaultCode::axles:
      return axles_phrase(details);
    ESTIVA_PHRASE(dates, "{truck}: it has no day to leave on: {first} is ready on {ready:day}, but {second} is due by {due:day}",
                  "{truck}: não tem dia para sair: a {first} fica pronta em {ready:day}, mas a {second} deve sair até {due:day}");
    ESTIVA_PHRASE(not_ready, "{truck}: it leaves on {date:day}, but {first} is not ready until {ready:day}",
                  "{truck}: sai em {date:day}, mas a {first} só fica pronta em {ready:day}");
    ESTIVA_PHRASE(empty_truck, "{truck}: it carries nothing", "{truck}: não leva nada");
    ESTIVA_PHRASE(reach, "{truck}: {first} must be put in over {distance:decimal} {unit} of cargo, and a loader reaches {limit:decimal} {unit}",
                  "{truck}: a {first} tem de passar por cima de {distance:decimal} {unit} de carga, e o alcance é de {limit:decimal} {unit}");
    ESTIVA_PHRASE(fall, "{truck}: {first} stands {height:decimal} {unit} up, and could fall {way} on the way to stop {stop}",
                  "{truck}: a {first} está a {height:decimal} {unit} do piso, e pode cair {way} a caminho da parada {stop}");
    ESTIVA_PHRASE(crush, "{truck}: {first} bears {load:decimal} kg, where {limit:decimal} kg would be safe",
                  "{truck}: a {first} suporta {load:decimal} kg, e o seguro seria {limit:decimal} kg");
    ESTIVA_PHRASE(lean, "{truck}: on the way to stop {stop}, the cargo's weight lies {offset:decimal} {unit} {way} of the centre line, where {limit:decimal} {unit} would be safe",
                  "{truck}: a caminho da parada {stop}, o peso da carga fica {offset:decimal} {unit} {way} da linha central, e o seguro seria {limit:decimal} {unit}");
    ESTIVA_PHRASE(trim, "{truck}: on the way to stop {stop}, the cargo's weight lies {offset:decimal} {unit} from the middle {way}, where {limit:decimal} {unit} would be safe",
                  "{truck}: a caminho da parada {stop}, o peso da carga fica a {offset:decimal} {unit} do meio {way}, e o seguro seria {limit:decimal} {unit}");
    ESTIVA_PHRASE(gap, "{truck}: on the way to stop {stop}, a gap of {length:decimal} {unit} ahead of {first} needs bracing; it starts {x:decimal} {unit} from the front wall",
                  "{truck}: a caminho da parada {stop}, um vão de {length:decimal} {unit} à frente da {first} precisa de travamento; começa a {x:decimal} {unit} da parede frontal");
    case FaultCode::group:
      return group_phrase(details);
    ESTIVA_PHRASE(stock, "truck type \"{type}\": {used} used, but {available} available",
                  "tipo de caminhão \"{type}\": {used} em uso, mas a frota tem {available}");
    ESTIVA_PHRASE(count, "box \"{id}\": the shipment has {quantity}, but the plan loads {loaded} and leaves {left}",
                  "caixa \"{id}\": a remessa tem {quantity}, mas o plano carrega {loaded} e deixa {left}");
    case FaultCode::summary_trucks:
      return summary_trucks_phrase(details);
    ESTIVA_PHRASE(summary_cost, "summary: it gives a cost of {claimed:decimal}, but the trucks listed cost {cost:decimal}",
                  "resumo: informa um custo de {claimed:decimal}, mas os caminhões listados custam {cost:decimal}");
    ESTIVA_PHRASE(summary_bound, "summary: its lower bound of {bound:decimal} is above the plan's cost of {cost:decimal}",
                  "resumo: o limite inferior de {bound:decimal} está acima do custo do plano, de {cost:decimal}");
    ESTIVA_PHRASE(unknown_truck_type, "truck {truck_number}: the shipment has no truck type \"{type}\"",
                  "caminhão {truck_number}: a remessa não tem o tipo de caminhão \"{type}\"");
    case FaultCode::unknown_box:
      return unknown_box_phrase(details);
    ESTIVA_PHRASE(unknown_pallet_type, "{truck}: the shipment has no pallet type \"{type}\"",
                  "{truck}: a remessa não tem o tipo de palete \"{type}\"");
    ESTIVA_PHRASE(unknown_pallet, "truck {truck_number}, box {first_number}: the plan has no pallet \"{id}\"",
                  "caminhão {truck_number}, caixa {first_number}: o plano não tem o palete \"{id}\"");
    ESTIVA_PHRASE(wrong_pallet, "{truck}: {first} is not for a pallet of type \"{type}\"",
                  "{truck}: a {first} não é para um palete do tipo \"{type}\"");
    ESTIVA_PHRASE(mixed_pallet, "{truck}: {first_with_stop} is for another stop or client than {second_with_stop}",
                  "{truck}: a {first_with_stop} é de outra parada ou cliente que a {second_with_stop}");
    ESTIVA_PHRASE(off_pallet, "{truck}: {first} must travel on a pallet of type \"{type}\"",
                  "{truck}: a {first} deve ir em um palete do tipo \"{type}\"");
    case FaultCode::temperature:
      return temperature_phrase(details);
    ESTIVA_PHRASE(apart, "{truck}: {first} is \"{category}\" and {second} is \"{other_category}\", which must travel apart",
                  "{truck}: a {first} é \"{category}\" e a {second} é \"{other_category}\", que devem viajar separadas");
    ESTIVA_PHRASE(off_deck, "{truck}: {first} has {percent:decimal}% of its base on the deck, and needs {needed_percent:decimal}%",
                  "{truck}: a {first} tem {percent:decimal}% da base sobre o estrado, e precisa de {needed_percent:decimal}%");
    ESTIVA_PHRASE(pallet_count, "{truck}: the trucks list it {count} times, and must list it once",
                  "{truck}: os caminhões o listam {count} vezes, e devem listá-lo uma só vez");
  }
  // clang-format on
  return kNoPhrase;
}

std::string_view name_of(FaultCode code) {
  return phrase_of(code).name;
}

std::string words_for(const Fault& fault, Language language) {
  Details blanks = fault.details;
  if (fault.truck) add_truck(*fault.truck, language, blanks);
  if (fault.pallet) {
    blanks.push_back(Detail::words("truck", filled(R"(pallet "{id}")", R"(palete "{id}")",
                                                   {{"id", fault.pallet->id}}, language)));
    blanks.emplace_back("pallet", fault.pallet->id);
  }
  if (!fault.boxes.empty()) add_box("first", fault.boxes[0], language, blanks);
  if (fault.boxes.size() > 1) add_box("second", fault.boxes[1], language, blanks);
  if (const Detail* toward = find_detail(fault.details, "toward")) {
    const auto side = std::ranges::find(kDirectionNames, toward->value) - kDirectionNames.begin();
    blanks.push_back(Detail::words("way", words_for(static_cast<Direction>(side), language)));
  }
  return filled(phrase_of(fault.code, blanks), blanks, language);
}

}  // namespace estiva
