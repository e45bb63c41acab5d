// Besides a reason's details, its sentence may use {every_truck}, which minds the flag
// `restricted`. Saved plans have the English sentences, so those that were released must stay.
#include <array>
#include <stdexcept>

#include "core/words/message.hpp"

namespace estiva {
namespace {

Phrase dates_phrase(const Details& details) {
  const Detail* ready = find_detail(details, "ready");
  const Detail* due = find_detail(details, "due");
  constexpr std::string_view kName = "no_truck_for_dates";
  if (ready == nullptr) {
    return {kName, "no truck is left for its dates: by {due:day}",
            "não resta caminhão para as suas datas: até {due:day}"};
  }
  if (due == nullptr) {
    return {kName, "no truck is left for its dates: from {ready:day}",
            "não resta caminhão para as suas datas: a partir de {ready:day}"};
  }
  if (ready->value == due->value) {
    return {kName, "no truck is left for its dates: {due:day}",
            "não resta caminhão para a sua data: {due:day}"};
  }
  return {kName, "no truck is left for its dates: {ready:day} to {due:day}",
          "não resta caminhão para as suas datas: {ready:day} a {due:day}"};
}

Phrase waiting_phrase(const Details& details) {
  const auto has = [&](std::string_view name) { return find_detail(details, name) != nullptr; };
  constexpr std::string_view kName = "waits";
  // clang-format off
  if (has("ready") && has("until")) {
    return {kName, "it is not ready until {ready:day}, and is likely to leave on {until:day}",
            "só fica pronta em {ready:day}, e deve sair em {until:day}"};
  }
  if (has("ready")) return {kName, "it is not ready until {ready:day}", "só fica pronta em {ready:day}"};
  if (!has("until")) return {kName, "it waits for a fuller truck", "aguarda um caminhão mais cheio"};
  if (detail_or(details, "due") == detail_or(details, "until")) {
    return {kName, "it costs less on a later truck, and can wait until it is due on {due:day}",
            "custa menos em um próximo caminhão, e pode aguardar até vencer, em {due:day}"};
  }
  if (!has("due")) {
    return {kName, "it costs less on a later truck, likely on {until:day}",
            "custa menos em um próximo caminhão, provavelmente em {until:day}"};
  }
  return {kName, "it costs less on a later truck, likely on {until:day}, and is not due until {due:day}",
          "custa menos em um próximo caminhão, provavelmente em {until:day}, e só vence em {due:day}"};
  // clang-format on
}

Phrase optional_phrase(const Details& details) {
  // Each is named by its `kept_out_by`.
  // clang-format off
  static constexpr auto kPhrases = std::to_array<Phrase>({
    {"no_truck", "it is optional, and no truck goes, since one would add freight. To see how many fit, give one type of truck with available 1",
     "é opcional, e nenhum caminhão sai, pois somaria frete. Para ver quantas cabem, informe um só tipo de caminhão, com available 1"},
    {"truck_type", "it is optional, and none of the trucks that go is of a type that can take it",
     "é opcional, e nenhum dos caminhões que saem é de um tipo que possa levá-la"},
    {"dates", "it is optional, and no truck that could take it leaves on its dates",
     "é opcional, e nenhum caminhão que poderia levá-la sai nas suas datas"},
    {"other_goods", "it is optional, and may not ride with the goods in the trucks that could take it",
     "é opcional, e não pode viajar com a carga dos caminhões que poderiam levá-la"},
    {"cost_to", "it is optional, and a call at stop {stop} would raise a truck's price",
     "é opcional, e atender a parada {stop} aumentaria o preço de um caminhão"},
    {"max_stops", "it is optional, and a call at stop {stop} would put a truck over its max_stops",
     "é opcional, e atender a parada {stop} deixaria um caminhão acima do seu max_stops"},
    {"stop_cost", "it is optional, and a call at stop {stop} would add a stop's cost to the freight",
     "é opcional, e atender a parada {stop} somaria o custo de uma parada ao frete"},
    {"payload", "it is optional, and the trucks that could take it are at their weight limits",
     "é opcional, e os caminhões que poderiam levá-la estão no limite de peso"},
    {"max_steps", "it is optional, and the trucks with room for it have reached the max_steps of {limit}",
     "é opcional, e os caminhões com espaço para ela já atingiram o max_steps de {limit}"},
    {"time", "it is optional, and the time limit is too short for so many boxes",
     "é opcional, e o limite de tempo é curto demais para tantas caixas"},
    {"place", "it is optional, and no place within the rules was found for it, though {free}% of a hold is empty. A longer search may find one",
     "é opcional, e não foi encontrado lugar dentro das regras, embora {free}% de um baú esteja vazio. Uma busca mais longa pode achar um"},
  });
  if (has_flag(details, "safe")) {
    return {"optional", "it is optional, and no place without a hazard was found for it, though {free}% of a hold is empty. A longer search may find one",
            "é opcional, e não foi encontrado lugar sem risco, embora {free}% de um baú esteja vazio. Uma busca mais longa pode achar um"};
  }
  // clang-format on
  const std::string hindrance = detail_or(details, "kept_out_by");
  for (const Phrase& phrase : kPhrases) {
    if (phrase.name == hindrance) return {"optional", phrase.english, phrase.portuguese};
  }
  return {"optional", "it is optional, and no room was free for it",
          "é opcional, e não sobrou espaço livre para ela"};
}

std::string every_truck(const Details& details, Language language) {
  return has_flag(details, "restricted")
             ? filled("every truck type that it is allowed in",
                      "qualquer tipo de caminhão permitido para ela", {}, language)
             : filled("every truck", "qualquer caminhão", {}, language);
}

/// What follows the sentence of a box that only the margin or the clearance keeps out.
std::string allowances(const Details& details, Language language) {
  const bool by_margin = has_flag(details, "margin");
  const bool by_clearance = has_flag(details, "clearance");
  if (by_margin && by_clearance) {
    return filled("; it would fit without the margin and the clearance",
                  "; caberia sem a margem e a folga", {}, language);
  }
  if (by_margin)
    return filled("; it would fit without the margin", "; caberia sem a margem", {}, language);
  if (by_clearance)
    return filled("; it would fit without the clearance", "; caberia sem a folga", {}, language);
  return "";
}

}  // namespace

Phrase phrase_of(ReasonCode code, const Details& details) {
  const bool is_restricted = has_flag(details, "restricted");
  // clang-format off
  switch (code) {
    case ReasonCode::other:
      if (find_detail(details, "text") != nullptr)
        return {"other", "{text:verbatim}", "{text:verbatim}"};
      return {"other", "no reason given", "sem motivo informado"};
    ESTIVA_PHRASE(too_tall, "taller than {every_truck}", "mais alta que {every_truck}");
    ESTIVA_PHRASE(too_long, "longer than {every_truck}", "mais comprida que {every_truck}");
    ESTIVA_PHRASE(too_wide, "wider than {every_truck}", "mais larga que {every_truck}");
    ESTIVA_PHRASE(too_large, "too large for {every_truck}, in each way that it may lie",
                  "grande demais para {every_truck}, em todas as posições permitidas");
    ESTIVA_PHRASE(larger_than_door, "it does not pass the door of any truck that could hold it",
                  "não passa pela porta de nenhum caminhão em que caiba");
    case ReasonCode::too_heavy:
      return {"too_heavy",
              is_restricted ? "heavier than the payload of {every_truck}"
                            : "heavier than {every_truck}'s payload",
              "mais pesada que a carga útil de {every_truck}"};
    ESTIVA_PHRASE(too_heavy_where_it_fits, "heavier than the payload of every truck that is large enough",
                  "mais pesada que a carga útil de qualquer caminhão em que caiba");
    ESTIVA_PHRASE(overloads_axle, "it overloads an axle of every truck that could carry it, wherever it stands",
                  "sobrecarrega um eixo de qualquer caminhão que possa levá-la, em qualquer posição");
    case ReasonCode::no_truck_available:
      if (is_restricted) {
        return {"no_truck_available", "no truck of a type that it is allowed in is available",
                "não há caminhão disponível de um tipo permitido para ela"};
      }
      return {"no_truck_available", "no truck that could carry it is available",
              "não há caminhão disponível que possa levá-la"};
    ESTIVA_PHRASE(group_member_excluded, "its group \"{group}\" cannot leave without \"{member}\" ({why})",
                  "o grupo \"{group}\" não pode sair sem \"{member}\" ({why})");
    ESTIVA_PHRASE(group_dates, "its group \"{group}\" has no day to leave on: part is ready on {ready:day}, and part is due by {due:day}",
                  "o grupo \"{group}\" não tem dia para sair: parte fica pronta em {ready:day}, e parte deve sair até {due:day}");
    ESTIVA_PHRASE(group_truck_types, "its group \"{group}\" has no type of truck that may carry all its boxes",
                  "o grupo \"{group}\" não tem um tipo de caminhão que leve todas as suas caixas");
    ESTIVA_PHRASE(group_volume, "its group \"{group}\" has more volume than any truck that may carry it",
                  "o grupo \"{group}\" tem mais volume que qualquer caminhão que possa levá-lo");
    ESTIVA_PHRASE(group_weight, "its group \"{group}\" weighs {weight:decimal} kg, over the payload or the axle limits of any truck with room",
                  "o grupo \"{group}\" pesa {weight:decimal} kg, acima da carga útil ou do limite dos eixos de qualquer caminhão em que caiba");
    ESTIVA_PHRASE(group_no_truck_available, "its group \"{group}\" needs a type of truck of which none is available",
                  "o grupo \"{group}\" precisa de um tipo de caminhão que não está disponível");
    ESTIVA_PHRASE(no_counterweight, "by itself it overloads an axle, and no load was found that balances it",
                  "sozinha sobrecarrega um eixo, e não foi encontrada carga que a equilibre");
    ESTIVA_PHRASE(no_room_for_group, "no room was found for its whole group \"{group}\" in one truck",
                  "não foi encontrado espaço para todo o grupo \"{group}\" em um só caminhão");
    case ReasonCode::no_truck_for_dates:
      return dates_phrase(details);
    case ReasonCode::no_room:
      if (is_restricted) {
        return {"no_room", "no room was found in the truck types that it is allowed in",
                "não foi encontrado espaço nos tipos de caminhão permitidos para ela"};
      }
      return {"no_room", "no room was found in the trucks available",
              "não foi encontrado espaço nos caminhões disponíveis"};
    ESTIVA_PHRASE(no_safe_place, "no place without a hazard was found; without the safe rule, {count} would fit",
                  "não foi encontrado lugar sem risco; sem a regra safe, haveria lugar para {count}");
    case ReasonCode::optional:
      return optional_phrase(details);
    ESTIVA_PHRASE(too_large_for_pallet, "too large for its pallet \"{pallet}\"",
                  "grande demais para o seu palete \"{pallet}\"");
    ESTIVA_PHRASE(too_heavy_for_pallet, "heavier than the payload of its pallet \"{pallet}\"",
                  "mais pesada que a carga útil do seu palete \"{pallet}\"");
    ESTIVA_PHRASE(pallet_fits_no_truck, "on its pallet \"{pallet}\" it is too large or heavy for {every_truck}",
                  "no palete \"{pallet}\", fica grande ou pesada demais para {every_truck}");
    ESTIVA_PHRASE(no_pallet, "it names no pallet, and there is no truck to take it loose",
                  "não indica palete, e não há caminhão para levá-la solta");
    case ReasonCode::max_steps:
      if (find_detail(details, "group") != nullptr) {
        return {"max_steps", "its group \"{group}\" takes at least {steps} steps to load, over the max_steps of {limit}",
                "o grupo \"{group}\" leva ao menos {steps} passos para carregar, acima do max_steps de {limit}"};
      }
      return {"max_steps", "the trucks with room for it have reached the max_steps of {limit}",
              "os caminhões com espaço para ela já atingiram o max_steps de {limit}"};
    ESTIVA_PHRASE(no_truck_for_temperature, "no truck that it is allowed in can be set to its {min:decimal} to {max:decimal} °C",
                  "nenhum caminhão permitido para ela pode ser regulado para os seus {min:decimal} a {max:decimal} °C");
    ESTIVA_PHRASE(group_temperatures, "no temperature suits its group \"{group}\": part needs at least {at_least:decimal} °C, and part at most {at_most:decimal} °C",
                  "nenhuma temperatura serve ao grupo \"{group}\": parte exige no mínimo {at_least:decimal} °C, e parte no máximo {at_most:decimal} °C");
    ESTIVA_PHRASE(group_apart, "its group \"{group}\" has categories that must travel apart",
                  "o grupo \"{group}\" tem categorias que devem viajar separadas");
    ESTIVA_PHRASE(no_truck_to_share, "no truck is left for it: those that could take it have goods of another temperature, or of a category that it must be kept from",
                  "não resta caminhão para ela: os que poderiam levá-la têm carga de outra temperatura, ou de categoria que não pode ir com ela");
    case ReasonCode::waits:
      return waiting_phrase(details);
    ESTIVA_PHRASE(set_aside, "set aside by hand", "separada à mão");
    ESTIVA_PHRASE(time_limit, "the time limit is too short for so many boxes",
                  "o limite de tempo é curto demais para tantas caixas");
  }
  // clang-format on
  return kNoPhrase;
}

std::string_view name_of(ReasonCode code) {
  return phrase_of(code).name;
}

std::optional<ReasonCode> reason_named(std::string_view name) {
  static const std::vector<ReasonCode> codes = all_codes<ReasonCode>();
  for (const ReasonCode code : codes) {
    if (name_of(code) == name) return code;
  }
  return std::nullopt;
}

std::string words_for(const Reason& reason, Language language) {
  Details blanks = reason.details;
  blanks.push_back(Detail::words("every_truck", every_truck(reason.details, language)));
  // A group that cannot leave without one of its boxes has that box's own reason inside its own.
  if (const Detail* cause = find_detail(reason.details, "cause")) {
    const std::optional<ReasonCode> code = reason_named(cause->value);
    if (!code) throw std::out_of_range("a reason has an unknown cause");
    blanks.push_back(Detail::words("why", filled(phrase_of(*code, blanks), blanks, language)));
  }
  return filled(phrase_of(reason.code, reason.details), blanks, language) +
         allowances(reason.details, language) +
         (has_flag(reason.details, "by_priority")
              ? filled("; more urgent boxes went first", "; caixas mais urgentes foram primeiro",
                       {}, language)
              : "");
}

}  // namespace estiva
