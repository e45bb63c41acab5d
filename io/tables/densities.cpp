// A column headed just "weight" is that of one box in some files, and that of the whole line in
// others. The sizes mostly tell which.
#include <algorithm>
#include <cmath>
#include <map>

#include "core/words/errors/tables.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/line_parts.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {
namespace {

// All in kg a m³.
constexpr double kAir = 1.2;
constexpr double kLightestGoods = 10;
constexpr double kWater = 1000;
constexpr double kHeaviestPacked = 1600;
constexpr double kStone = 2800;
constexpr double kSteel = 7850;
constexpr double kCopper = 9000;
constexpr double kDensestMetal = 22'600;
/// In kg and m³: more than is packed in a carton that is handled by hand.
constexpr double kHeaviestCarton = 50;
constexpr double kLargestCarton = 0.15;

struct Range {
  double least = INFINITY;
  double most = 0;

  void add(double value) {
    least = std::min(least, value);
    most = std::max(most, value);
  }
  [[nodiscard]] double spread() const { return most / least; }
  [[nodiscard]] bool suits_goods(double scale = 1) const {
    return least * scale >= kLightestGoods && most * scale <= kHeaviestPacked;
  }
};

/// The densities of the lines, if the column weighs one box and if it weighs them all.
struct Survey {
  Range as_one;
  Range as_all;
  /// Of the lines of several boxes that do not name a metal.
  const BoxLine* densest = nullptr;
  double unexplained = 0;
  bool has_heavy_cartons = false;
  /// The first line is of a metal or the like, and no denser than one.
  bool names_dense_goods = false;
  /// A product's weight goes with its quantity from line to line, or stays the same.
  bool grows_with_quantity = false;
  bool stays_the_same = false;
  int lines = 0;
  double sum = 0;
  double sum_of_boxes = 0;
};

void compare_lines(const Box& first, const Box& other, Survey& survey) {
  if (first.quantity == other.quantity) return;
  const auto per_box = [](const Box& box) {
    return box.weight.approximate() / static_cast<double>(box.quantity);
  };
  survey.stays_the_same |= first.weight == other.weight;
  survey.grows_with_quantity |=
      first.weight != other.weight && std::abs(per_box(first) / per_box(other) - 1) < 0.01;
}

Survey survey_of(const std::vector<BoxLine*>& lines) {
  constexpr std::size_t kMostProducts = 10'000;
  Survey survey;
  std::map<std::pair<std::string_view, std::array<ExactLength, 3>>, const Box*> products;
  for (const BoxLine* line : lines) {
    const Box& box = line->box;
    const double volume = Bulk(line->size).cubic_metres;
    const double weight = box.weight.approximate();
    if (volume == 0 || weight == 0) continue;
    const auto quantity = static_cast<double>(box.quantity);
    const double density = weight / volume;
    if (++survey.lines == 1)
      survey.names_dense_goods =
          density <= kDensestMetal && names_dense_goods(box.id + ' ' + box.description);
    survey.as_one.add(density);
    survey.as_all.add(density / quantity);
    survey.sum += weight;
    survey.sum_of_boxes += weight * quantity;
    if (products.size() < kMostProducts)
      compare_lines(*products.try_emplace({box.id, line->size.sides}, &box).first->second, box,
                    survey);
    if (box.quantity == 1 || (density <= survey.unexplained && survey.has_heavy_cartons)) continue;
    if (density > kWater && density <= kDensestMetal &&
        names_dense_goods(box.id + ' ' + box.description))
      continue;
    survey.has_heavy_cartons |=
        weight > kHeaviestCarton && volume < kLargestCarton && density > kWater;
    if (density <= survey.unexplained) continue;
    survey.unexplained = density;
    survey.densest = line;
  }
  return survey;
}

enum class Finding : std::uint8_t { one_box, heavy, in_doubt, whole_line };

/// What the row of totals, if there is one, has summed.
Finding by_totals(const Table& table, const Column& column, const Survey& survey) {
  double total = 0;
  for (const Row* row : table.totals())
    total = std::max(total, table.number_at(*row, column).value_or(0));
  if (std::abs(total - survey.sum_of_boxes) <= 0.01 * total) return Finding::one_box;
  return std::abs(total - survey.sum) <= 0.01 * total ? Finding::whole_line : Finding::in_doubt;
}

/// Boxes of like goods are about as dense as each other, whatever their number.
bool is_evener_as_all(const Survey& survey) {
  return survey.lines >= 3 && survey.as_one.spread() > 3 * survey.as_all.spread() &&
         survey.as_all.suits_goods();
}

Finding finding_of(const Table& table, const Column& column, const Survey& survey) {
  const double density = survey.unexplained;
  const Finding totals = by_totals(table, column, survey);
  if (totals == Finding::one_box) return totals;
  if (survey.grows_with_quantity && !survey.stays_the_same) return Finding::whole_line;
  if (survey.stays_the_same || survey.as_all.most > kCopper ||
      survey.as_all.least < kLightestGoods / 2)
    return density > kCopper ? Finding::heavy : Finding::one_box;
  const bool counts_cartons = table.has(Field::cartons);
  if (density > kDensestMetal || (density > kCopper && counts_cartons))
    return survey.as_all.suits_goods() ? Finding::whole_line : Finding::in_doubt;
  // A packing list sums its gross weights because they are the rows'.
  const double least =
      has_any(header_words(column.header), "gross|gw|bruto|brut") ? 0 : kHeaviestPacked;
  if (totals == Finding::whole_line && density > least && survey.as_all.suits_goods())
    return Finding::whole_line;
  // A list of bundles or crates often gives the weight of each line.
  const bool is_solid_steel = std::abs(density / kSteel - 1) < 0.02;
  if (counts_cartons && table.column(Field::cartons)->is_guess && density > kStone &&
      !is_solid_steel)
    return Finding::in_doubt;
  const bool is_suspect = is_evener_as_all(survey) || totals == Finding::whole_line;
  if (density > kCopper || (counts_cartons && survey.has_heavy_cartons) ||
      (density > kWater && is_suspect))
    return Finding::in_doubt;
  return density > kHeaviestPacked || survey.has_heavy_cartons || totals == Finding::whole_line ||
                 (is_suspect && density > kWater * 0.6)
             ? Finding::heavy
             : Finding::one_box;
}

/// Doubts kilograms that make the boxes far too heavy or too light. True if it asks.
bool doubt_the_unit(const Table& table, Field field, const Survey& survey, Doubts& doubts,
                    Remarks& remarks) {
  const Column& column = *table.column(field);
  const std::string name(spec_of(field).name);
  const std::string kg = name + " (kg)";
  const auto [least, most] = survey.as_one;
  if (!column.unit.empty() || table.has(Field::weight_unit)) return false;
  // The plain header is in kg by the format's own rule.
  const bool is_plain = column.header == name;
  // Its brackets may hold a unit that is not known.
  if (!is_plain && most < (before_brackets(column.header) == column.header ? kAir : kLightestGoods))
    remarks.warnings.push_back(
        table.guess_on(column, RemarkCode::light_for_size, kg, name + " (t)"));
  if (least < kHeaviestPacked || most < kStone || most > kStone * 1000 || survey.names_dense_goods)
    return false;
  if (is_plain || most <= kDensestMetal || least < kLightestGoods * 500) {
    remarks.warnings.push_back(table.guess_on(column, RemarkCode::may_be_grams, kg, name + " (g)",
                                              {{"density", std::round(most)}}));
    return false;
  }
  const auto flag = [&](const std::string& meaning) { return table.flag_for(column, meaning); };
  InputProblem question = errors::grams_or_kilograms(flag(name + " (g)"), flag(kg));
  if (field == Field::weight && table.columns().has_counts())
    question = errors::denser_than_metal(flag("weight (g)"), flag("total_weight"), flag("weight"));
  RowReader(table, *table.rows().front(), doubts).doubt(field, "grams", std::move(question));
  return true;
}

}  // namespace

void check_densities(const Table& table, const std::vector<BoxLine*>& lines, Doubts& doubts,
                     Remarks& remarks) {
  const Field field = table.has(Field::weight) ? Field::weight : Field::line_weight;
  const Column* column = table.column(field);
  if (column == nullptr || column->is_chosen) return;
  const Survey survey = survey_of(lines);
  if (survey.lines == 0 || doubt_the_unit(table, field, survey, doubts, remarks) ||
      table.has(Field::line_weight) || !table.columns().has_counts())
    return;
  const auto flag = [&](const std::string& meaning) { return table.flag_for(*column, meaning); };
  Finding finding =
      survey.densest == nullptr ? Finding::one_box : finding_of(table, *column, survey);
  if (column->package != Package::unstated)
    finding = survey.unexplained > kCopper ? Finding::heavy : Finding::one_box;
  const double density = std::round(survey.unexplained);
  if (finding == Finding::heavy) {
    remarks.warnings.push_back(table.guess_on(*column, RemarkCode::heavy_for_size, "weight",
                                              "total_weight", {{"density", density}}));
  } else if (finding == Finding::in_doubt) {
    RowReader(table, *survey.densest->row, doubts)
        .doubt(Field::weight, "line weight",
               errors::row_or_box_weight(density, flag("total_weight"), flag("weight")));
  } else if (finding == Finding::whole_line) {
    for (BoxLine* line : lines) line->box.weight.ticks /= line->box.quantity;
    remarks.warnings.push_back(
        table.guess_on(*column, RemarkCode::line_weights, "total_weight", "weight"));
  }
}

}  // namespace estiva::io
