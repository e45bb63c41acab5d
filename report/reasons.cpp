#include "report/reasons.hpp"

#include <array>
#include <optional>
#include <vector>

namespace estiva::report {
namespace {

/// A * stands for text that is carried over, a ~ for a reason within the reason, a # for a number
/// and an @ for a date.
constexpr auto kReasons = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"every truck", "qualquer caminhão"},
    {"every truck type that it is allowed in", "qualquer tipo de caminhão permitido para ela"},
    {"taller than ~", "mais alta que ~"},
    {"longer than ~", "mais comprida que ~"},
    {"wider than ~", "mais larga que ~"},
    {"too large for ~, in each way that it may lie",
     "grande demais para ~, em todas as posições permitidas"},
    {"heavier than every truck's payload", "mais pesada que a carga útil de qualquer caminhão"},
    {"heavier than the payload of every truck that is large enough",
     "mais pesada que a carga útil de qualquer caminhão em que caiba"},
    {"heavier than the payload of ~", "mais pesada que a carga útil de ~"},
    {"it overloads an axle of every truck that could carry it, wherever it stands",
     "sobrecarrega um eixo de qualquer caminhão que possa levá-la, em qualquer posição"},
    {"by itself it overloads an axle, and no load was found that balances it",
     "sozinha sobrecarrega um eixo, e não foi encontrada carga que a equilibre"},
    {"no truck of a type that it is allowed in is available",
     "não há caminhão disponível de um tipo permitido para ela"},
    {"no truck that could carry it is available", "não há caminhão disponível que possa levá-la"},
    {"no room was found in the trucks available",
     "não foi encontrado espaço nos caminhões disponíveis"},
    {"no room was found in the truck types that it is allowed in",
     "não foi encontrado espaço nos tipos de caminhão permitidos para ela"},
    {"no room was found for its whole group * in one truck",
     "não foi encontrado espaço para todo o grupo * em um só caminhão"},
    {"no truck is left for its dates: by @", "não resta caminhão para as suas datas: até @"},
    {"no truck is left for its dates: from @",
     "não resta caminhão para as suas datas: a partir de @"},
    {"no truck is left for its dates: @ to @", "não resta caminhão para as suas datas: @ a @"},
    {"no truck is left for its dates: @", "não resta caminhão para a sua data: @"},
    {"the time limit is too short for so many boxes",
     "o limite de tempo é curto demais para tantas caixas"},
    {"its group * cannot leave without \"*\" (~)", "o grupo * não pode sair sem \"*\" (~)"},
    {"its group * has no day to leave on: part is ready on @, and part is due by @",
     "o grupo * não tem dia para sair: parte fica pronta em @, e parte deve sair até @"},
    {"its group * has no type of truck that may carry all its boxes",
     "o grupo * não tem um tipo de caminhão que leve todas as suas caixas"},
    {"its group * has more volume than any truck that may carry it",
     "o grupo * tem mais volume que qualquer caminhão que possa levá-lo"},
    {"its group * weighs # kg, over the payload or the axle limits of any truck with room",
     "o grupo * pesa # kg, acima da carga útil ou do limite dos eixos de qualquer caminhão em que "
     "caiba"},
    {"its group * needs a type of truck of which none is available",
     "o grupo * precisa de um tipo de caminhão que não está disponível"},
});
constexpr std::string_view kGaps = "*~#@";

/// What stands in each of the pattern's gaps.
std::optional<std::vector<std::string_view>> match(std::string_view pattern,
                                                   std::string_view text) {
  std::vector<std::string_view> fillings;
  for (bool is_first = true;; is_first = false) {
    const std::size_t gap = pattern.find_first_of(kGaps);
    const std::string_view fixed = pattern.substr(0, gap);
    const bool is_last = gap == std::string_view::npos;
    const std::size_t at = is_last ? text.rfind(fixed) : text.find(fixed);
    if (at == std::string_view::npos || (is_first && at > 0)) return std::nullopt;
    if (!is_first) fillings.push_back(text.substr(0, at));
    text.remove_prefix(at + fixed.size());
    if (is_last) return text.empty() ? std::optional(fillings) : std::nullopt;
    pattern.remove_prefix(gap + 1);
  }
}

// NOLINTNEXTLINE(misc-no-recursion): `depth` bounds it.
std::string translated(const Locale& locale, std::string_view reason, int depth) {
  for (const auto& [english, portuguese] : kReasons) {
    const auto fillings = depth > 0 ? match(english, reason) : std::nullopt;
    if (!fillings) continue;
    std::string text;
    std::size_t next = 0;
    for (const char letter : portuguese) {
      if (kGaps.find(letter) == std::string_view::npos) {
        text += letter;
        continue;
      }
      const std::string_view filling = fillings->at(next++);
      if (letter == '~') {
        text += translated(locale, filling, depth - 1);
      } else if (letter == '@' && filling.size() == 10) {
        text +=
            fmt::format("{}/{}/{}", filling.substr(8), filling.substr(5, 2), filling.substr(0, 4));
      } else {
        text += letter == '#' ? locale.decimal(filling) : std::string(filling);
      }
    }
    return text;
  }
  return std::string(reason);
}

}  // namespace

std::string reason_in(const Locale& locale, std::string_view reason) {
  return translated(locale, reason, locale.is_english() ? 0 : 3);
}

std::string argument_in(const Locale& locale, Argument argument) {
  constexpr std::array<std::string_view, kArgumentNames.size()> kPortuguese{
      "volume",
      "peso",
      "tipos de caminhão",
      "datas",
      "grupos",
      "tamanho das caixas",
      "caixas que não cabem juntas"};
  return std::string(locale.is_english() ? name_of(argument)
                                         : kPortuguese.at(static_cast<std::size_t>(argument)));
}

}  // namespace estiva::report
