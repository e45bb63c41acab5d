#include "io/tables/listed_headers.hpp"

#include <algorithm>
#include <unordered_map>

#include "core/text.hpp"
#include "io/tables/typed_axles.hpp"
#include "io/tables/typed_numbers.hpp"

namespace estiva::io {
namespace {

/// Which side each of three words is. In "L A A" they are largo, ancho and alto.
std::optional<SideOrder> order_of(Words sides) {
  if (std::ranges::count(sides, "a") == 2) *std::ranges::find(sides, "a") = "ancho";
  SideOrder order{3, 3, 3};
  for (const bool sure : {true, false}) {
    for (std::size_t i = 0; i < order.size(); ++i) {
      std::vector<Field> fields = sure ? std::vector<Field>{} : sides_open_to(sides[i]);
      if (const auto claim = claim_of({sides[i]}, Role::boxes); sure && claim)
        fields = {claim->field};
      for (const Field field : fields) {
        const auto side = static_cast<std::size_t>(field);
        if (order.at(i) == 3 && side < 3 && std::ranges::count(order, side) == 0)
          order.at(i) = side;
      }
    }
  }
  return std::ranges::count(order, 3) == 0 ? std::optional(order) : std::nullopt;
}

using Claims = std::unordered_multimap<std::string_view, Claim>;

Claims claims_in(std::string_view FieldSpec::* list) {
  Claims claims;
  for (const FieldSpec& spec : field_specs()) {
    int rank = 0;
    for (const std::string_view header : split(spec.*list, "|"))
      claims.emplace(header, Claim{spec.field, rank++});
  }
  return claims;
}

std::optional<Claim> claim_among(const Claims& claims, std::string_view header, Role role) {
  const auto [first, last] = claims.equal_range(header);
  const auto found =
      std::find_if(first, last, [&](const auto& it) { return has_field(role, it.second.field); });
  return found == last ? std::nullopt : std::optional(found->second);
}

}  // namespace

std::string take_unit(Words& words) {
  for (std::size_t i = words.size(); i-- > 1;) {
    if (!names_a_unit(words[i]) || (words[i] == "in" && i + 1 < words.size())) continue;
    const std::string unit = words[i];
    const std::string with_kind = words[i - 1] + ' ' + unit;
    if (names_a_unit(with_kind)) words.erase(words.begin() + static_cast<std::ptrdiff_t>(i) - 1);
    // A header in two languages has it twice.
    words.erase(std::remove(words.begin() + 1, words.end(), unit), words.end());
    return names_a_unit(with_kind) ? with_kind : unit;
  }
  return "";
}

Words without(Words words, std::string_view list) {
  std::erase_if(words, [&](const std::string& word) { return is_one_of(word, list); });
  return words;
}

std::optional<Claim> claim_of(const Words& words, Role role) {
  static const Claims known = claims_in(&FieldSpec::headers);
  return claim_among(known, list_text(words, " "), role);
}

std::optional<Claim> guess_for(const std::string& header, Role role) {
  static const Claims likely = claims_in(&FieldSpec::likely);
  if (header.empty() || header.size() > kLongestHeader) return std::nullopt;
  const Words all = unglued(header_words(header));
  Words words = without(header_words(before_brackets(header)), kFillers);
  take_unit(words);
  std::string text = list_text(words, " ");
  for (const std::string_view answers : {" y n", " s n", " yes no", " sim nao", " si no"}) {
    if (text.ends_with(answers)) text.resize(text.size() - answers.size());
  }
  if (!likely.contains(text)) text = list_text(unglued(header_words(text)), " ");
  if (const std::optional<Claim> claim = claim_among(likely, text, role)) return claim;
  constexpr int kUnlisted = 100;
  if (const std::optional<Field> field = field_of_any_table(header_words(header), role))
    return Claim{*field, kUnlisted};
  if (role == Role::fleet) return axle_claim(header_words(header));
  // A listed header, once it is taken apart or has lost its "(Y/N)". An id stays as it was, since
  // saved plans use it.
  if (const auto listed = claim_of({text}, role);
      listed &&
      (spec_of(listed->field).type == ValueType::yes_no || listed->field == Field::client))
    return listed;
  const std::optional<Field> field = other_trade_field(all);
  // Of two columns of volume, that of the whole row says more.
  return field ? std::optional(Claim{*field, has_any(all, "total|ttl") ? 0 : 1}) : std::nullopt;
}

std::vector<Field> sides_open_to(std::string_view word) {
  if (is_one_of(word, "l|d|p|depth|profundidade|profundidad|prof|fondo"))
    return {Field::length, Field::width};
  if (is_one_of(word, "espessura|espesor|thickness"))
    return {Field::length, Field::width, Field::height};
  if (is_one_of(word, "b|t")) return {Field::width, Field::length};
  if (is_one_of(word, "x|y|z")) return {static_cast<Field>(word[0] - 'x')};
  if (word == "high") return {Field::height};
  if (word == "a") return {Field::height, Field::width};
  return {};
}

std::optional<SideOrder> take_side_order(Words& words) {
  const Words plain = without(words, "x");
  // More would be a sentence that speaks of the sides.
  constexpr std::size_t kMostWords = 7;
  if (plain.size() > kMostWords) return std::nullopt;
  for (auto first = plain.begin(); first != plain.end(); ++first) {
    std::string letters = *first;
    std::erase(letters, 'x');
    // "cal" and "pal" are words, so three bare letters need a header of sizes around them.
    const std::optional<Claim> lead = claim_of({plain.front()}, Role::boxes);
    const bool is_a_run = letters.size() == 3 &&
                          (is_one_of(letters, "lwh|lbh") || (lead && lead->field == Field::sizes));
    std::optional<SideOrder> order;
    if (is_a_run)
      order = order_of({letters.substr(0, 1), letters.substr(1, 1), letters.substr(2, 1)});
    if (const std::vector<std::string_view> parts = split(*first, "x"); !order && parts.size() == 3)
      order = order_of({parts.begin(), parts.end()});
    const std::ptrdiff_t taken = order ? 1 : 3;
    if (!order && plain.end() - first >= 3) order = order_of({first, first + 3});
    if (!order) continue;
    words.assign(plain.begin(), first);
    words.insert(words.end(), first + taken, plain.end());
    return order;
  }
  return std::nullopt;
}

}  // namespace estiva::io
