#include "io/tables/handling_words.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <charconv>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/tables/listed_headers.hpp"

namespace estiva::io {
namespace {

constexpr std::string_view kCold =
    "keep refrigerated|keep chilled|keep frozen|keep cold|cold "
    "chain|refrigerated|chilled|frozen|reefer|manter "
    "refrigerado|refrigerado|refrigerada|resfriado|resfriada|congelado|congelada|climatizado|"
    "mantener refrigerado|cadena de frio|cadeia de frio|frigorifico|frigorificado";

/// Takes the phrases out of the text, which has a space at each end. True if any was there.
bool take_phrases(std::string& text, std::string_view phrases) {
  const std::size_t before = text.size();
  for (const std::string_view phrase : split(phrases, "|")) {
    if (const std::size_t at = text.find(' ' + std::string(phrase) + ' '); at != std::string::npos)
      text.erase(at, phrase.size() + 1);
  }
  return text.size() < before;
}

/// The 3 of "Apilar máx. 3" or "do not stack over 3 high". Zero if the text is of no such kind.
int most_layers_in(std::string_view text) {
  if (!(speaks_of_stacking(text) ||
        has_stem(text, "high|layers|camadas|niveles|de altura|de alto|alturas")) ||
      !has_stem(text, "max|over|above|more|mais|acima|mas de|ate|hasta|up to"))
    return 0;
  const std::string plain = folded(text);
  int layers = 0;
  for (const std::string_view word : split(plain, " ")) {
    if (names_a_unit(word)) return 0;
    if (word[0] > '9') continue;
    if (layers > 0 || word.size() > 2 ||
        std::from_chars(word.begin(), word.end(), layers).ptr != word.end())
      return 0;
  }
  return layers;
}

/// Takes a word on stacking, and the one that denies it, out of "cannot be stacked" or "stacking:
/// no".
bool take_denied_stacking(std::string& text) {
  constexpr std::string_view kDenials =
      "no|not|non|nao|never|nunca|cannot|cant|dont|none|nothing|nada|nenhum|nenhuma|ningun|ninguna|"
      "aucun|aucune|nessun|nessuna|forbidden|prohibited|proibido|prohibido|interdit|vietato|"
      "verboten";
  if (!speaks_of_stacking(text)) return false;
  const std::vector<std::string_view> words = split(text, " ");
  const auto stacks = std::ranges::find_if(words, speaks_of_stacking);
  if (stacks == words.end() || has_a_digit(text) ||
      std::ranges::count_if(words, speaks_of_handling) > 1 ||
      has_stem(text, "limit|restri|problem|exce|unless|salvo|sauf"))
    return false;
  // After the verb, "no" is Portuguese for "on the".
  const auto denies = std::ranges::find_if(words, [&](const std::string_view& it) {
    return is_one_of(it, kDenials) && (it != "no" || &it < &*stacks || &it == &words.back());
  });
  return denies != words.end() &&
         take_phrases(text, std::string(*stacks) + '|' + std::string(*denies));
}

/// One part of a note, between commas or the like.
void add_clause(std::string_view clause, HandlingNote& note) {
  if (const int layers = most_layers_in(clause)) {
    note.most_layers = layers;
    note.is_understood = true;
    return;
  }
  std::string rest = ' ' + in_english(folded(clause)) + ' ';
  const std::size_t before = rest.size();
  const bool forbids_stacking =
      take_phrases(
          rest,
          "do not top load|no top load|no weight on top|nada em cima|nada por cima|nao colocar "
          "peso em "
          "cima|nao colocar nada em cima|sem peso em cima|nada encima|no poner peso encima|do not "
          "double stack|no double stack|do not stack|don t stack|not stack|no stacking|no stack|no "
          "stackable|not stackable|non stackable|unstackable|nothing on top|top "
          "load only|nao empilhar|nao pode empilhar|no apilar|sem remonte") ||
      take_denied_stacking(rest);
  const bool is_fragile = take_phrases(rest, "fragile|fragil");
  const bool keeps_upright = take_phrases(
      rest,
      "this side up|this way up|keep upright|upright|do not tilt|not tilt|non tilt|do not tip|eye "
      "to sky|este lado para cima|manter em pe|manter na vertical|nao tombar|este lado arriba|este "
      "lado hacia arriba|mantener vertical|no volcar|no tumbar");
  const bool needs_the_floor =
      take_phrases(rest,
                   "floor only|floor load only|bottom only|somente no piso|so no piso|somente no "
                   "chao|solo en piso|solo en suelo");
  const bool needs_cold = take_phrases(rest, kCold);
  take_phrases(rest,
               "stackable|empilhavel|apilable|remontavel|remontable|ambient|ambiente|dry|seco|any");
  const bool is_whole = rest.size() <= 2;
  note.is_all_understood &= is_whole;
  // "No es frágil" and "Fragile: no" ask for nothing, and "over 2 m" sets a limit that is not
  // known.
  const bool is_denied = std::ranges::any_of(split(rest, " "), [](std::string_view word) {
    return is_one_of(word, "no|not|non|nao|sem|sin|n|false");
  });
  const bool is_limited =
      forbids_stacking &&
      has_stem(rest, "max|over|above|more|mais|acima|mas|ate|hasta|with|com|con|limit|restri");
  note.says_more |=
      is_limited || speaks_of_handling(rest) || (is_denied && speaks_of_stacking(clause));
  if (is_denied || is_limited || rest.size() == before) return;
  note.is_understood = true;
  note.forbids_stacking |= forbids_stacking;
  note.is_fragile |= is_fragile;
  note.keeps_upright |= keeps_upright;
  // "Deliver to the top floor only" is about a building.
  note.needs_the_floor |= needs_the_floor && is_whole;
  note.needs_cold |= needs_cold;
  if (needs_cold) note.cold_words = clause;
}

}  // namespace

bool says_nothing(std::string_view text) {
  return text.empty() || (text.size() <= 4 && is_one_of(text, "-|–|—|n/a|N/A|null|NULL"));
}

bool says_no_price(std::string_view text) {
  const std::string words = folded(text);
  return words.empty() ||
         is_one_of(words,
                   "r|x|n a|na|n d|nd|null|no|nao|none|nao atende|no service|not served|no "
                   "aplica|sin servicio|sob consulta|consultar|a consultar|on request|poa");
}

std::optional<bool> answer_in(std::string_view text) {
  const std::string word = in_english(folded(text));
  if (is_one_of(word, "yes|y|true|t|1|1 0|x|sim|s|si|verdadeiro|verdadero|v|✓|✔|√")) return true;
  if (is_one_of(word, "no|n|false|f|0|0 0|nao|falso|non")) return false;
  return std::nullopt;
}

HandlingNote handling_in(std::string_view text) {
  HandlingNote note{.is_all_understood = true};
  std::string clauses = boost::replace_all_copy(narrowed(text), " - ", ",");
  boost::replace_all(clauses, " p/", " para ");
  for (const std::string_view clause : split(clauses, ",;/|!\n")) add_clause(clause, note);
  note.is_all_understood &= note.is_understood;
  return note;
}

bool speaks_of_stacking(std::string_view text) {
  return has_stem(text,
                  "stack|unstack|overstow|empil|remont|apila|estib|sobrepo|arrume|gerba|gerbe|"
                  "superpos|sovrapp|impil|stapel|gestapel");
}

bool speaks_of_handling(std::string_view text) {
  return speaks_of_stacking(text) ||
         has_stem(
             text,
             "fragil|tilt|tomba|upright|side "
             "up|orientat|orientac|rotat|crush|refrig|chill|frozen|congel|temperat|hazard|hazmat|"
             "dangerous|perigos|peligros|inflam|flammab|adr|imdg|segregat|incompat|handling|"
             "manuseio|manejo|on top|top load|em cima|por "
             "cima|encima|upside|deitar|deitad|amass|esmag|aplast|travel with|ship with|load "
             "with|not mix|away from|apart from|nao mistur|transportar com|transportar "
             "junto|carregar com|viajar com|longe de|no mezcl|transportar con|viajar con|lejos de");
}

std::optional<bool> needs_cold(std::string_view text) {
  if (const std::optional<bool> answer = answer_in(text); answer && folded(text) != "0")
    return answer;
  if (const HandlingNote note = handling_in(text); note.needs_cold || note.is_all_understood)
    return note.needs_cold;
  if (is_one_of(folded(text), "frio|cold|cool|fresh")) return true;
  if (text == "0" || is_one_of(folded(text), "normal|none|seca|amb")) return false;
  // Any temperature that must be kept, such as "-18" or "2 a 8 °C", needs a cooling unit.
  if (has_a_digit(text)) return true;
  return std::nullopt;
}

std::optional<std::int64_t> priority_in(std::string_view text) {
  constexpr auto kWords = std::to_array<std::string_view>(
      {"urgent|urgente|critical|critica|critico|rush|asap|highest|very high|muito alta|muy "
       "alta|altissima|maxima|a",
       "high|alta|alto|b", "normal|medium|standard|regular|media|medio|padrao|c",
       "low|baixa|baixo|baja|bajo|d"});
  const std::string words = folded(text);
  // "P1", "2.0" and "1 - Alta" go by their numbers.
  const std::string_view digits = std::string_view(words).substr(words.starts_with('p') ? 1 : 0);
  std::int64_t number = 0;
  const char* end = std::from_chars(digits.begin(), digits.end(), number).ptr;
  const std::string_view rest(end, digits.end());
  if (number > 0 && number <= limits::kStop && !text.starts_with('-') &&
      rest.find_first_of("123456789") == std::string_view::npos)
    return number;
  const auto* found =
      std::ranges::find_if(kWords, [&](std::string_view list) { return is_one_of(words, list); });
  if (found != kWords.end()) return found - kWords.begin() + 1;
  const std::optional<bool> answer = words == "0" ? std::nullopt : answer_in(text);
  return answer ? std::optional<std::int64_t>(*answer ? 1 : 0) : std::nullopt;
}

std::array<bool, 3> sides_up_in(std::string_view text) {
  constexpr std::array kSides{"length|comprimento|largo|longitud", "width|largura|ancho|w",
                              "height|altura|alto|h"};
  if (is_one_of(folded(text), "any|all|qualquer|todos|todas|cualquiera")) return {true, true, true};
  const Words named = header_words(text);
  if (!without(named, list_text(kSides, "|")).empty()) return {};
  return {has_any(named, kSides[0]), has_any(named, kSides[1]), has_any(named, kSides[2])};
}

bool names_a_refrigerated_truck(std::string_view name) {
  return has_stem(
      name, "reefer|refrig|frigo|frio|chill|frozen|congel|climatiz|thermo|termo|20rf|40rf|40rh");
}

std::optional<bool> names_a_cylinder(std::string_view text) {
  if (has_stem(text,
               "cylind|cilind|drum|tambor|barrel|barril|bidon|bombona|keg|round|redond|tonel"))
    return true;
  if (has_stem(text,
               "box|cub|rect|retang|caixa|caja|carton|crate|pal|square|quadr|cuadr|block|bloco"))
    return false;
  return std::nullopt;
}

std::optional<SaleUnit> sale_unit_named(std::string_view text) {
  constexpr auto kWords = std::to_array<std::string_view>(
      {"un|und|unid|ud|uds|u|unit|units|unidade|unidades|unidad|ea|each|pc|pcs|pce|piece|pieces|"
       "peca|pecas|pz|pza|pieza|piezas|st|stk|pr|par|pair|pairs",
       "cx|cxs|cxa|caixa|caixas|cj|cja|caja|cajas|cs|ca|car|case|cases|ct|ctn|ctns|carton|cartons|"
       "bx|box|boxes|fd|fardo|fardos|sc|saco|sacos|bag|bags|bulto|bultos|crate|drum|tambor|kar|krt|"
       "colis|colli|package|packages",
       "pal|pals|pl|plt|plts|pll|pallet|pallets|palete|paletes|palet|palets|skid|skids|tarima|"
       "tarimas",
       "dz|doz|dozen|dozens|duzia|duzias|doc|docena|docenas",
       "l|lt|lts|litro|litros|litre|litres|liter|liters|m2|m3"});
  const std::string plain = in_english(folded(text));
  // "CX12" and "Caixa c/ 12" are boxes still.
  std::string_view word = std::string_view(plain).substr(0, plain.find(' '));
  if (word.size() > 2) word = word.substr(0, word.find_first_of("0123456789"));
  if (weight_unit_named(word) && !length_unit_named(word)) return SaleUnit::measure;
  const auto* found =
      std::ranges::find_if(kWords, [&](std::string_view list) { return is_one_of(word, list); });
  return found == kWords.end() ? std::nullopt
                               : std::optional(static_cast<SaleUnit>(found - kWords.begin()));
}

bool names_dense_goods(std::string_view text) {
  return has_stem(text,
                  "steel|iron|metal|copper|brass|bronze|lead|zinc|alumin|tungst|ingot|billet|coil|"
                  "slab|forging|casting|anvil|granit|marble|ballast|counterweight|aco|ferro|cobre|"
                  "latao|chumbo|lingote|tarugo|bobina|chapa|marmo|acero|hierro|plomo|laton|inox");
}

}  // namespace estiva::io
