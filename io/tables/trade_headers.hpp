// Headers of counts, weights and sequences. Firms combine the same few words in too many ways to
// list, so these are read word by word.
#pragma once

#include "io/tables/headers.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {

/// Of a folded header.
using Words = std::vector<std::string>;

struct Claim {
  Field field;
  /// A lower rank is a more certain match.
  int rank = 0;
};

/// A count may be of one stage of an order, such as what was shipped.
inline constexpr std::string_view kStages =
    "ship|dlv|shipped|shipping|load|loaded|picked|packed|confirmed|delivered|delivery|deliver|"
    "allocated|open|pending|outstanding|invoiced|faturada|faturado|faturar|separada|expedida|"
    "embarcada|embarcar|carregar|carregada|entregar|entregue|atendida|confirmada|liberada|pendente|"
    "saldo|enviada|enviar|servida|servir|despachada|despachar|facturada|pendiente|cargar";
inline constexpr std::string_view kSizeWords =
    "dimensions|dimension|dims|dim|size|sizes|medidas|dimensoes|dimensiones|meas|measurement|"
    "measurements|tamanho|tamano";

/// "GrossWeight" as "Gross Weight".
std::string spaced(std::string_view header);
/// In English, with abbreviations such as "G.W." made one word, so that no letter passes for a
/// unit.
Words header_words(std::string_view header);

/// With words such as PESOBRUTO or GrossWeight taken apart.
Words unglued(const Words& words);

bool has_any(const Words& words, const auto&... lists) {
  return std::ranges::any_of(words, [&](auto& word) { return (is_one_of(word, lists) || ...); });
}

/// These two take the words without their unit. `column` must have its header and unit, and is
/// told what a weight is of.
std::optional<Claim> count_claim(const Words& words, const Column& column);
std::optional<Claim> weight_claim(const Words& words, Column& column);

Package package_named_in(const Words& words);
/// Without the words that only say what a size is of.
Words without_package(const Words& words);
/// A stop, a place in the loading order, a volume or a rule of handling.
std::optional<Field> other_trade_field(const Words& words);

/// A temperature or a transit time.
std::optional<Field> field_of_any_table(const Words& words, Role role);

/// "Ctn no. from", which has the last number in the next column.
bool starts_a_range(const Words& words);
/// Such as a tare or a chargeable weight.
bool names_another_weight(const Words& words);
/// A quantity and one package, as in "Case qty".
bool names_a_packs_quantity(const Words& words);
bool names_a_quantity(const Words& words);
bool names_a_weight(const Words& words);

}  // namespace estiva::io
