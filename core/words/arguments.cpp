// The words for what a bound rests on.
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
    case Argument::stops:
      return {"paradas",
              {"",
               "the bound from stops: each must be called at, within the trucks' limits and at "
               "their prices",
               "o limite por paradas: cada uma deve ser atendida, dentro dos limites e pelos "
               "preços dos caminhões"}};
    case Argument::conflicts:
      return {"caixas que não cabem juntas",
              {"", "the bound from boxes that cannot share a truck",
               "o limite por caixas que não cabem no mesmo caminhão"}};
  }
  return {"", kNoPhrase};
}

}  // namespace

std::string_view words_for(Argument argument, Language language) {
  return language == Language::english ? name_of(argument)
                                       : argument_words(argument).portuguese_name;
}

std::string_view proof_by(Argument argument, Language language) {
  return argument_words(argument).proof.in(language);
}

}  // namespace estiva
