#include "io/tables/headers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "core/text.hpp"
#include "core/words/input_language.hpp"
#include "io/suggestion.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"

namespace estiva::io {
namespace {

using Words = std::vector<std::string>;

constexpr std::string_view kFillers =
    "de|do|da|dos|das|del|of|the|per|por|em|en|in|r|us|brl|usd|eur";
/// "Box length" and "Altura interna" are still a length and a height.
constexpr std::string_view kQualifiers =
    "box|boxes|carton|cartons|case|pallet|pallets|item|product|package|caixa|caixas|palete|paletes|"
    "produto|embalagem|"
    "caja|cajas|palet|palets|producto|bulto|inner|inside|internal|interior|interno|interna|util|"
    "hold|bau|"
    "truck|caminhao|veiculo|camion|order|ordered|pedido|pedida";
/// "Capacity (m³)" is no payload, and a size in one of these must not be taken for one in --unit.
constexpr std::string_view kOtherUnits = "m3|m2|cbm|ft3|litros|litres|liters|dm|km|yd|oz|dias|days";
constexpr std::size_t kLongestHeader = 200;

struct Claim {
  Field field;
  /// A lower rank is a more certain match.
  int rank = 0;
};

Words words_of(std::string_view text) {
  const std::string plain = folded(text);
  const std::vector<std::string_view> words = split(plain, " ");
  return {words.begin(), words.end()};
}

bool is_unit(std::string_view word) {
  return length_unit_named(word) || weight_unit_named(word);
}

/// Takes the last unit out of the words. "in" is one only at the end: "length in cm".
std::string take_unit(Words& words) {
  for (std::size_t i = words.size(); i-- > 1;) {
    if (!is_unit(words[i]) || (words[i] == "in" && i + 1 < words.size())) continue;
    std::string unit = words[i];
    words.erase(words.begin() + static_cast<std::ptrdiff_t>(i));
    return unit;
  }
  return "";
}

Words without(Words words, std::string_view list) {
  std::erase_if(words, [&](const std::string& word) { return is_one_of(word, list); });
  return words;
}

std::optional<Claim> claim_of(const Words& words, Role role) {
  static const auto known = [] {
    std::unordered_multimap<std::string_view, Claim> claims;
    for (const FieldSpec& spec : field_specs()) {
      int rank = 0;
      for (const std::string_view header : split(spec.headers, "|"))
        claims.emplace(header, Claim{spec.field, rank++});
    }
    return claims;
  }();
  const auto [first, last] = known.equal_range(fmt::format("{}", fmt::join(words, " ")));
  const auto found =
      std::find_if(first, last, [&](const auto& it) { return has_field(role, it.second.field); });
  return found == last ? std::nullopt : std::optional(found->second);
}

/// The sides that a word may mean once the sure ones are placed: L is length beside W, and largura
/// beside C.
std::vector<Field> sides_open_to(std::string_view word) {
  if (is_one_of(word, "l|d|p|depth|profundidade|profundidad|prof|fondo"))
    return {Field::length, Field::width};
  if (word == "a") return {Field::height, Field::width};
  return {};
}

using SideOrder = std::array<std::size_t, 3>;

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

/// Takes "l x w x h", "h/w/d", "cxlxa" or "lwh" out of the words.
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
    const bool is_a_run = letters.size() == 3 && (first->size() == 5 || letters == "lwh" ||
                                                  (lead && lead->field == Field::sizes));
    std::optional<SideOrder> order;
    if (is_a_run)
      order = order_of({letters.substr(0, 1), letters.substr(1, 1), letters.substr(2, 1)});
    const std::ptrdiff_t taken = order ? 1 : 3;
    if (!order && plain.end() - first >= 3) order = order_of({first, first + 3});
    if (!order) continue;
    words.assign(plain.begin(), first);
    words.insert(words.end(), first + taken, plain.end());
    return order;
  }
  return std::nullopt;
}

class HeaderRow {
 public:
  HeaderRow(const Row& row, Role role, const TableOptions& options)
      : row_(row), role_(role), options_(options) {}

  Columns read() && {
    // A column with no header is named by its letter, unless it lies far out.
    constexpr std::size_t kMostColumns = 1000;
    for (std::size_t i = 0; i < std::min<std::size_t>(row_.width, kMostColumns); ++i)
      add(Column{i, row_.at(i).text});
    for (const Cell& cell :
         std::span(row_.cells).first(std::min(row_.cells.size(), kMostColumns))) {
      if (cell.column >= kMostColumns) add(Column{cell.column, cell.text});
    }
    // Of two columns named A, the first is ancho and the second alto.
    const auto is_a = [](const auto& it) { return it.second.front() == Field::height; };
    if (std::ranges::count_if(unsure_, is_a) == 2)
      std::ranges::reverse(std::ranges::find_if(unsure_, is_a)->second);
    for (auto& [column, fields] : unsure_) {
      const auto field = std::ranges::find_if(fields, [&](Field it) { return !columns_.has(it); });
      if (field == fields.end()) {
        columns_.ignored.push_back(std::move(column));
      } else {
        columns_.read[*field] = std::move(column);
      }
    }
    // One way of giving the sizes is enough, and three columns are the surer.
    const bool has_three =
        columns_.has(Field::length) && columns_.has(Field::width) && columns_.has(Field::height);
    if (has_three) ignore(Field::sizes);
    for (const Field side : {Field::length, Field::width, Field::height}) {
      if (columns_.has(Field::sizes)) ignore(side);
    }
    std::ranges::sort(columns_.ignored, {}, &Column::index);
    return std::move(columns_);
  }

 private:
  void ignore(Field field) {
    if (auto entry = columns_.read.extract(field))
      columns_.ignored.push_back(std::move(entry.mapped()));
  }

  [[nodiscard]] const ColumnChoice* choice_for(const Column& column,
                                               const std::string& bare) const {
    const std::string header = folded(column.header);
    for (const ColumnChoice& choice : options_.columns) {
      if (choice.field && !has_field(role_, *choice.field)) continue;
      const std::string wanted = folded(choice.header);
      if (choice.header == column.header ||
          (!wanted.empty() && (wanted == header || wanted == bare)))
        return &choice;
      const auto is_wanted = [&](const Cell& cell) {
        return folded(cell.text.substr(0, cell.text.find_first_of("(["))) == wanted;
      };
      if (role_ == Role::boxes && choice.header == column_letters(column.index) &&
          std::ranges::none_of(row_.cells, is_wanted))
        return &choice;
    }
    return nullptr;
  }

  void add(Column column) {
    const std::string_view header = std::string_view(column.header).substr(0, kLongestHeader);
    Words words = words_of(header);
    const auto order = take_side_order(words);
    if (order) {
      column.sides = *order;
      words.insert(words.begin(), "dimensions");
    }
    column.unit = take_unit(words);
    for (const auto& [sign, unit] :
         {std::pair{"(\")", "in"}, std::pair{"(')", "ft"}, std::pair{"(#)", "lb"}}) {
      if (header.ends_with(sign)) column.unit = unit;
    }
    const Words outside = words_of(header.substr(0, header.find_first_of("([")));
    if (const ColumnChoice* choice =
            choice_for(column, fmt::format("{}", fmt::join(outside, " ")))) {
      if (!choice->unit.empty()) column.unit = choice->unit;
      settle(choice->field ? std::optional(Claim{*choice->field, -1}) : std::nullopt,
             std::move(column));
      return;
    }
    const bool counts_pallets =
        role_ == Role::fleet && without(words, "pallets|paletes|palets") != words;
    if ((without(words, kOtherUnits) != words || counts_pallets) && words.size() > 1) {
      settle(std::nullopt, std::move(column));
      return;
    }
    words = without(words, kFillers);
    if (std::vector<Field> fields = sides_open_to(words.size() == 1 ? words[0] : "");
        !fields.empty()) {
      unsure_.emplace_back(std::move(column), std::move(fields));
      return;
    }
    settle(order ? Claim{Field::sizes} : best_claim(words, without(outside, kFillers)),
           std::move(column));
  }

  /// `outside` is without what the header has in brackets.
  [[nodiscard]] std::optional<Claim> best_claim(const Words& words, const Words& outside) const {
    constexpr int kLessSure = 100;
    if (const std::optional<Claim> claim = claim_of(words, role_)) return claim;
    if (const std::optional<Claim> claim = claim_of(outside, role_))
      return Claim{claim->field, claim->rank + kLessSure};
    const std::optional<Claim> claim = claim_of(without(words, kQualifiers), role_);
    // "Order weight" may be of the whole row, so a weight takes only the names of a package.
    const ValueType type = claim ? spec_of(claim->field).type : ValueType::text;
    const bool is_of_a_box =
        role_ == Role::boxes &&
        without(words, "order|ordered|pedido|pedida|truck|caminhao|veiculo|camion") == words;
    if (claim && (type == ValueType::length || type == ValueType::count ||
                  type == ValueType::money || (type == ValueType::weight && is_of_a_box)))
      return Claim{claim->field, claim->rank + kLessSure};
    if (const Words rest = without(words, "number|no|n|numero|num");
        role_ == Role::boxes && rest != words) {
      const std::optional<Claim> counted = claim_of(rest, role_);
      if (counted && counted->field == Field::quantity) return Claim{Field::quantity, kLessSure};
    }
    const bool names_a_place =
        words.size() == 1 && is_one_of(words[0], "destination|destino|city|cidade|ciudad");
    if (names_a_place && role_ == Role::boxes && !options_.route.empty())
      return Claim{Field::stop, kLessSure};
    return std::nullopt;
  }

  void settle(const std::optional<Claim>& claim, Column column) {
    if (!claim) {
      columns_.ignored.push_back(std::move(column));
      return;
    }
    const auto [rank, is_first] = ranks_.try_emplace(claim->field, claim->rank);
    if (is_first || claim->rank < rank->second) {
      ignore(claim->field);
      std::erase_if(columns_.rivals,
                    [&](const auto& rival) { return rival.first == claim->field; });
      rank->second = claim->rank;
      columns_.read[claim->field] = std::move(column);
    } else if (claim->rank == rank->second) {
      columns_.rivals.emplace_back(claim->field, std::move(column));
    } else {
      columns_.ignored.push_back(std::move(column));
    }
  }

  const Row& row_;
  Role role_;
  const TableOptions& options_;
  Columns columns_;
  std::map<Field, int> ranks_;
  std::vector<std::pair<Column, std::vector<Field>>> unsure_;
};

}  // namespace

Columns columns_of(const Row& row, Role role, const TableOptions& options) {
  return HeaderRow(row, role, options).read();
}

ColumnChoice parse_column_choice(std::string_view text) {
  const std::size_t sign = text.rfind('=');
  if (sign == std::string_view::npos || trimmed(text.substr(0, sign)).empty())
    throw ValueError(worded("{} is not HEADER=FIELD, such as \"Nº caixas=quantity\".",
                            "{} não é CABEÇALHO=CAMPO, como \"Nº caixas=quantity\".",
                            in_quotes(text)));
  ColumnChoice choice{std::string(trimmed(text.substr(0, sign)))};
  Words words = words_of(text.substr(sign + 1));
  choice.unit = take_unit(words);
  const std::string name = fmt::format("{}", fmt::join(words, "_"));
  std::vector<std::string_view> names{"ignore"};
  for (const FieldSpec& spec : field_specs()) {
    if (spec.name == name) choice.field = spec.field;
    names.push_back(spec.name);
  }
  if (choice.field || name == "ignore") return choice;
  throw ValueError(worded("{} is not a field. {}", "{} não é um campo. {}", in_quotes(name),
                          suggestion_for(name, names)));
}

}  // namespace estiva::io
