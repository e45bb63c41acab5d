// The words for what a bound rests on.
#include <fmt/ranges.h>

#include "core/text.hpp"
#include "core/words/locale.hpp"
#include "core/words/phrase.hpp"

namespace estiva {
namespace {

struct ArgumentWords {
  /// Its English name is the one that plans are saved with.
  std::string_view portuguese_name;
  Phrase proof;
};

ArgumentWords argument_words(Argument argument) {
  switch (argument) {
    case Argument::volume:
      return {
          "volume",
          {"", "the volume bound: no cheaper mix of trucks has room for the cargo",
           "o limite por volume: nenhuma combinação mais barata de caminhões comporta a carga"}};
    case Argument::weight:
      return {"peso",
              {"", "the weight bound: no cheaper mix of trucks has both the room and the payload",
               "o limite por peso: nenhuma combinação mais barata de caminhões tem o espaço e a "
               "carga útil"}};
    case Argument::truck_types:
      return {"tipos de caminhão",
              {"",
               "the bound from truck types: no cheaper mix has enough of those that the boxes are "
               "allowed in",
               "o limite por tipos de caminhão: nenhuma combinação mais barata tem o bastante dos "
               "tipos permitidos"}};
    case Argument::dates:
      return {
          "datas",
          {"",
           "the bound from dates: boxes that must leave in different periods need their own trucks",
           "o limite por datas: caixas que saem em períodos diferentes precisam de caminhões "
           "próprios"}};
    case Argument::groups:
      return {"grupos",
              {"", "the bound from groups: kept whole, they fit no cheaper mix of trucks",
               "o limite por grupos: inteiros, não cabem em nenhuma combinação mais barata"}};
    case Argument::box_sizes:
      return {
          "tamanho das caixas",
          {"",
           "the bound from box sizes (dual feasible functions): they fit no cheaper mix of trucks",
           "o limite pelo tamanho das caixas (funções duais viáveis): não cabem em nenhuma "
           "combinação mais barata"}};
    case Argument::pallets:
      return {
          "paletes",
          {"", "the bound from pallets: however they are built, they fit no cheaper mix of trucks",
           "o limite por paletes: como quer que sejam montados, não cabem em nenhuma "
           "combinação mais barata"}};
    case Argument::stops:
      return {"paradas",
              {"",
               "the bound from stops: each must be called at, within the trucks' limits and at "
               "their prices",
               "o limite por paradas: cada uma deve ser atendida, dentro dos limites e pelos "
               "preços dos caminhões"}};
    case Argument::steps:
      return {"passos",
              {"",
               "the bound from steps: each row and each pallet needs one, and no cheaper mix of "
               "trucks is allowed so many",
               "o limite por passos: cada linha e cada palete exige um, e nenhuma combinação mais "
               "barata de caminhões admite tantos"}};
    case Argument::conflicts:
      return {"caixas que não cabem juntas",
              {"", "the bound from boxes that cannot share a truck",
               "o limite por caixas que não cabem no mesmo caminhão"}};
    case Argument::borne_weight:
      return {"peso suportado",
              {"",
               "the bound from borne weight: in no cheaper mix of trucks could the boxes on the "
               "floor bear the rest",
               "o limite por peso suportado: em nenhuma combinação mais barata as caixas do piso "
               "suportariam as demais"}};
    case Argument::axles:
      return {"eixos",
              {"",
               "the bound from axles: in every cheaper mix of trucks the cargo is too long to lie "
               "where the axles would take it",
               "o limite por eixos: em toda combinação mais barata a carga é longa demais para "
               "ficar onde os eixos a suportariam"}};
    case Argument::exact_search:
      return {"regras de carregamento",
              {"", "the exact search: no cheaper mix of trucks can be loaded within the rules",
               "a busca exata: nenhuma combinação mais barata de caminhões pode ser carregada "
               "dentro das regras"}};
  }
  return {"", kNoPhrase};
}

}  // namespace

std::string_view words_for(Argument argument, Language language) {
  return language == Language::english ? name_of(argument)
                                       : argument_words(argument).portuguese_name;
}

std::string words_for(const Clash& clash, Language language) {
  const Locale locale(language, Unit{});
  std::vector<std::string> trucks;
  std::int64_t truck_count = 0;
  for (const auto& [name, count] : clash.trucks) {
    trucks.push_back(fmt::format("{} × {}", count, printable(name)));
    truck_count += count;
  }
  std::vector<std::string> boxes;
  std::int64_t box_count = 0;
  for (const auto& [id, count] : clash.boxes) {
    boxes.push_back(count == 1 ? printable(id) : fmt::format("{} × {}", count, printable(id)));
    box_count += count;
  }
  std::string cause = truck_count == 1
                          ? locale.say("These {} boxes cannot share it",
                                       "Estas {} caixas não cabem juntas nele", box_count)
                          : locale.say("These {} boxes alone do not fit in them",
                                       "Só estas {} caixas já não cabem neles", box_count);
  if (box_count == 1) cause = locale.say("This box could not go", "Esta caixa não poderia ir");
  return locale.say("Why not {}, for less? {}: {}.", "Por que não {}, por menos? {}: {}.",
                    fmt::format("{}", fmt::join(trucks, " + ")), cause,
                    fmt::format("{}", fmt::join(boxes, ", ")));
}

std::string_view proof_by(Argument argument, Language language) {
  return argument_words(argument).proof.in(language);
}

}  // namespace estiva
