#include "io/tables/headers.hpp"

#include <ranges>

#include "core/text.hpp"
#include "core/words/errors/tables.hpp"
#include "core/words/errors/values.hpp"
#include "io/suggestion.hpp"
#include "io/tables/listed_headers.hpp"

namespace estiva::io {
namespace {

/// "Box length" and "Altura interna" are still a length and a height.
constexpr std::string_view kQualifiers =
    "box|boxes|carton|cartons|case|pallet|pallets|item|product|package|caixa|caixas|palete|paletes|"
    "produto|embalagem|caja|cajas|palet|palets|producto|bulto|inner|inside|internal|interior|"
    "interno|interna|util|hold|bau|truck|caminhao|veiculo|camion|order|ordered|pedido|pedida";
/// "Capacity (m³)" is no payload, and a size in one of these must not be taken for one in --unit.
constexpr std::string_view kOtherUnits = "m3|m2|cbm|ft3|litros|litres|liters|dm|km|yd|dias|days";

/// "Order Lines/Product/Weight" starts with where the export found it, which says nothing of it.
std::string_view without_path(std::string_view header) {
  const std::size_t end = header.find_first_of("/.:");
  if (end == std::string_view::npos || header.size() - end < 5) return header;
  const Words first = header_words(header.substr(0, end));
  const bool is_a_path = first.size() > 1 && has_any(first, "line|lines|linhas|lineas") &&
                         !names_a_weight(first) && !names_a_quantity(first);
  return is_a_path ? header.substr(end + 1) : header;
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
      (field == fields.end() ? columns_.ignored.emplace_back() : columns_.read[*field]) = column;
    }
    if (role_ != Role::fleet) add_qualified_sides();
    // One way of giving the sizes is enough, and three columns are the surer.
    const bool has_three =
        columns_.has(Field::length) && columns_.has(Field::width) && columns_.has(Field::height);
    if (has_three) columns_.ignore(Field::sizes);
    add_guesses();
    for (const Field side : {Field::length, Field::width, Field::height}) {
      const bool is_idle = !columns_.has_sizes() && !columns_.is_sure_of(side);
      if (is_idle || columns_.has(Field::sizes)) columns_.ignore(side);
    }
    if (columns_.has(Field::sizes, Field::length, Field::width)) columns_.ignore(Field::base);
    std::ranges::sort(columns_.ignored, {}, &Column::index);
    return std::move(columns_);
  }

 private:
  [[nodiscard]] const ColumnChoice* choice_for(const Column& column) const {
    if (options_.columns.empty()) return nullptr;
    const std::string bare = list_text(header_words(before_brackets(column.header)), " ");
    const std::string header = folded(column.header);
    for (const ColumnChoice& choice : std::views::reverse(options_.columns)) {
      if ((choice.field && !has_field(role_, *choice.field)) ||
          choice.table.value_or(role_) != role_)
        continue;
      const std::string wanted = folded(choice.header);
      if (choice.header == column.header ||
          (!wanted.empty() && (wanted == header || wanted == bare)))
        return &choice;
      const auto is_wanted = [&](const Cell& cell) {
        return folded(before_brackets(cell.text)) == wanted;
      };
      const bool is_its_letter = choice.table.value_or(Role::boxes) == role_ &&
                                 choice.header == column_letters(column.index);
      if (is_its_letter && (choice.table || std::ranges::none_of(row_.cells, is_wanted)))
        return &choice;
    }
    return nullptr;
  }

  /// "Master ctn L" or "Height incl. pallet" gives a side, where no plain header does. None for
  /// other headers. One with unknown words is made a guess.
  [[nodiscard]] std::vector<Field> sides_named_by(Column& column) const {
    Words words = unglued(header_words(column.header));
    if (const std::string unit = take_unit(words); !unit.empty()) column.unit = unit;
    Words rest = without(without(without_package(words), kQualifiers), "1|2|3|4|5|6|7|8|9");
    if (rest.empty() && has_any(words, kSizeWords) && words.back() != "unit") rest = {"dimensions"};
    const bool is_a_guess = rest.size() > 1;
    if (rest.size() > 3 || has_any(rest, kOtherUnits) ||
        (weight_unit_named(column.unit) && !length_unit_named(column.unit)) ||
        has_any(rest, "nesting|nested|nest|max|min|stack|stacking|door|cog|gravity"))
      return {};
    std::vector<Field> sides;
    for (const std::string& word : rest) {
      std::vector<Field> its = sides_open_to(word);
      if (const auto claim = claim_of({word}, role_); claim && claim->field <= Field::sizes)
        its = {claim->field};
      if (its.empty() || (is_a_guess && (word.size() < 3 || its[0] == Field::sizes))) continue;
      if (!sides.empty()) return {};
      sides = its;
    }
    if (sides.empty()) return {};
    column.is_guess = is_a_guess;
    column.package = package_named_in(words);
    if (has_any(words, "product|produto|producto|inner|inside|internal|interior|interno|interna"))
      column.package = Package::piece;
    return sides;
  }

  void add_qualified_sides() {
    std::vector<std::pair<Column, std::vector<Field>>> sides;
    for (Column column : columns_.ignored) {
      if (column.is_chosen || column.header.size() > kLongestHeader) continue;
      if (auto fields = sides_named_by(column); !fields.empty()) sides.emplace_back(column, fields);
    }
    // What is loaded is the package, whose columns may come after those of the goods in it.
    std::ranges::stable_sort(sides, {}, [](const auto& it) {
      const Package package = it.first.package;
      return std::tuple(it.first.is_guess, package < Package::carton, package == Package::piece,
                        it.second.size());
    });
    for (auto& [column, fields] : sides) {
      const auto free = std::ranges::find_if(fields, [&](Field it) { return !columns_.has(it); });
      const auto first = columns_.read.find(fields[0]);
      // A plain "Size" beside a carton's sides is that of a shirt.
      const bool is_surer = columns_.has(Field::sizes) && column.package >= Package::carton &&
                            columns_.read.at(Field::sizes).package < Package::carton;
      if (free != fields.end() && (!columns_.has_sizes() || is_surer)) {
        columns_.take(std::move(column), *free);
      } else if (free == fields.end() && !column.is_guess && !first->second.is_chosen &&
                 std::min(column.package, first->second.package) == Package::carton &&
                 column.package != first->second.package) {
        columns_.rivals.emplace_back(fields[0], std::move(column));
      }
    }
  }

  /// Gives the fields that are still free to ignored columns with less sure headers.
  void add_guesses() {
    std::vector<std::pair<Claim, Column>> guesses;
    for (const Column& column : columns_.ignored) {
      if (const auto claim = column.is_chosen ? std::nullopt : guess_for(column.header, role_))
        guesses.emplace_back(*claim, column);
    }
    std::ranges::stable_sort(guesses, {}, [](const auto& it) { return it.first.rank; });
    for (auto& [claim, column] : guesses) {
      column.is_guess = true;
      if (!columns_.has(claim.field)) columns_.take(std::move(column), claim.field);
    }
  }

  /// The listed headers decide, but for counts and weights, whose words say more.
  [[nodiscard]] std::optional<Claim> claim_for(const Words& words, const Words& outside,
                                               Column& column) const {
    std::optional<Claim> listed = best_claim(without(words, kFillers), without(outside, kFillers));
    if (role_ == Role::fleet) return listed;
    // "Carton (kg)" is no name, and "ID (mm)" is an inner diameter. Nor does "ItemCode" become one,
    // since saved plans go by the ids.
    const bool is_no_name =
        !column.unit.empty() || spaced(without_path(column.header)) != column.header;
    if (listed && listed->field == Field::id && is_no_name) listed.reset();
    const bool is_a_count = listed && listed->field == Field::quantity;
    if (listed && !is_a_count && listed->field != Field::weight &&
        listed->field != Field::line_weight) {
      column.package = package_named_in(words);
      return listed;
    }
    column.is_guess = !listed;
    const Words pieces = listed ? words : unglued(words);
    if (const std::optional<Claim> weight = weight_claim(pieces, column)) return weight;
    std::optional<Claim> count = count_claim(pieces, column);
    if (!count) return listed;
    constexpr int kUnlisted = 200;
    count->rank = is_a_count ? listed->rank : kUnlisted + count->rank;
    return count;
  }

  void add(Column column) {
    const std::string_view header =
        without_path(std::string_view(column.header).substr(0, kLongestHeader));
    Words words = header_words(header);
    const auto order = take_side_order(words);
    if (order) {
      column.sides = *order;
      words.insert(words.begin(), "dimensions");
    }
    // "Pounds" or "g/ctn" has only its unit to say that it is a weight.
    if (role_ != Role::fleet && !words.empty() && weight_unit_named(words[0]) &&
        !names_a_weight(words) && (words[0].size() > 3 || header.starts_with("g/")))
      words.insert(words.begin(), "weight");
    column.unit = take_unit(words);
    for (const auto& [sign, unit] :
         {std::pair{"(\")", "in"}, {"(in)", "in"}, {"(')", "ft"}, {"(#)", "lb"}}) {
      if (header.find(sign) != std::string_view::npos) column.unit = unit;
    }
    const Words outside = header_words(before_brackets(header));
    if (const ColumnChoice* choice = choice_for(column)) {
      if (!choice->unit.empty()) column.unit = choice->unit;
      column.is_chosen = true;
      settle(choice->field ? std::optional(Claim{*choice->field, -1}) : std::nullopt,
             std::move(column));
      return;
    }
    const bool counts_pallets = role_ == Role::fleet && has_any(words, "pallets|paletes|palets");
    if ((has_any(words, kOtherUnits) || counts_pallets) && words.size() > 1) {
      columns_.ignored.push_back(std::move(column));
      return;
    }
    const Words plain = without(words, kFillers);
    if (std::vector<Field> fields = sides_open_to(plain.size() == 1 ? plain[0] : "");
        !fields.empty()) {
      unsure_.emplace_back(std::move(column), std::move(fields));
      return;
    }
    if (order) column.package = package_named_in(words);
    const std::optional<Claim> claim =
        order ? Claim{Field::sizes, column.package < Package::carton ? 1 : 0}
              : claim_for(words, outside, column);
    settle(claim, std::move(column));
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
        role_ != Role::fleet &&
        !has_any(words, "order|ordered|pedido|pedida|truck|caminhao|veiculo|camion");
    if (claim && ((type == ValueType::length && role_ == Role::fleet) || type == ValueType::count ||
                  type == ValueType::money || (type == ValueType::weight && is_of_a_box)))
      return Claim{claim->field, claim->rank + kLessSure};
    // "Comprimento / Length" says one thing twice.
    const auto half = [&](std::size_t i) {
      return claim_of({words[i]}, role_).value_or(Claim{Field::id});
    };
    if (words.size() == 2 && half(0).field == half(1).field && half(0).field != Field::id)
      return half(0);
    if (const Words rest = without(words, "number|no|n|numero|num");
        role_ != Role::fleet && rest != words) {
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
    if (is_first) {
      columns_.read[claim->field] = std::move(column);
      return;
    }
    const Column& first = columns_.read.at(claim->field);
    const bool is_best = claim->rank < rank->second;
    const ValueType type = spec_of(claim->field).type;
    if (role_ != Role::fleet && (type == ValueType::count || type == ValueType::weight))
      columns_.runners_up.emplace_back(claim->field, is_best ? first : column);
    // Counts and weights that are spelt differently are told apart later, by their cells.
    const bool is_a_twin = folded(column.header) == folded(first.header);
    // A side may be given in two units, and either of "Item #" and "Item" does for a name.
    const bool either_does =
        claim->field == Field::id
            ? column.header != first.header
            : !column.unit.empty() && !first.unit.empty() && column.unit != first.unit;
    const bool must_be_asked =
        role_ == Role::fleet || column.is_chosen ||
        (!column.is_guess && !either_does && (is_a_twin || type != ValueType::weight));
    if (is_best) {
      std::erase_if(columns_.rivals, [&](const auto& it) { return it.first == claim->field; });
      rank->second = claim->rank;
      columns_.take(std::move(column), claim->field);
    } else if (claim->rank == rank->second && must_be_asked) {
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

void Columns::ignore(Field field) {
  if (auto entry = read.extract(field)) ignored.push_back(std::move(entry.mapped()));
}

void Columns::read_as(Field from, Field to) {
  if (has(to)) ignore(from);
  if (auto entry = read.extract(from)) read[to] = std::move(entry.mapped());
}

void Columns::take(Column column, Field field) {
  std::erase_if(ignored, [&](const Column& it) { return it.index == column.index; });
  ignore(field);
  read[field] = std::move(column);
}

void Columns::take_sizes_of(const std::map<Field, Column>& package) {
  if (package.empty()) return;
  for (const Field it : {Field::length, Field::width, Field::height, Field::sizes}) ignore(it);
  for (const auto& [field, column] : package) {
    if (field != Field::quantity) take(column, field);
  }
}

Columns unnumbered_columns_of(const Row& row, Role role, const TableOptions& options) {
  return HeaderRow(row, role, options).read();
}

Columns columns_of(const Row& row, Role role, const TableOptions& options) {
  std::optional<Columns> columns =
      role == Role::fleet ? std::nullopt : columns_with_packages(row, role, options);
  return columns ? std::move(*columns) : unnumbered_columns_of(row, role, options);
}

std::optional<Field> field_named(const std::string& header, Role role) {
  Row row;
  row.put(0, {header});
  const Columns columns = unnumbered_columns_of(row, role, {});
  return columns.read.empty() ? std::nullopt : std::optional(columns.read.begin()->first);
}

ColumnChoice parse_column_choice(std::string_view text) {
  const std::size_t sign = text.rfind('=');
  if (sign == std::string_view::npos || trimmed(text.substr(0, sign)).empty())
    throw ValueError(errors::not_a_column_choice(text));
  ColumnChoice choice{std::string(trimmed(text.substr(0, sign)))};
  for (const auto& [prefix, role] :
       {std::pair{"fleet:", Role::fleet}, {"products:", Role::products}}) {
    if (!choice.header.starts_with(prefix)) continue;
    choice.header = trimmed(text.substr(0, sign).substr(text.find(':') + 1));
    choice.table = role;
  }
  Words words = header_words(text.substr(sign + 1));
  choice.unit = take_unit(words);
  const std::string name = list_text(words, "_");
  std::vector<std::string_view> names{"ignore"};
  for (const FieldSpec& spec : field_specs()) {
    if (spec.name == name) choice.field = spec.field;
    names.push_back(spec.name);
  }
  if (choice.field || name == "ignore") return choice;
  throw ValueError(errors::not_a_field(name, suggestion_for(name, names)));
}

}  // namespace estiva::io
