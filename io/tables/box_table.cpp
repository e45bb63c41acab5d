#include "io/tables/box_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/words/input_language.hpp"
#include "io/contradictions.hpp"
#include "io/suggestion.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

std::array<bool, 3> parse_vertical(std::string_view text) {
  constexpr auto kSides = std::to_array<std::string_view>(
      {"length|comprimento|largo|longitud", "width|largura|ancho|w", "height|altura|alto|h"});
  std::array<bool, 3> vertical{};
  const std::string words = folded(text);
  if (is_one_of(words, "any|all|qualquer|todos|todas|cualquiera")) return {true, true, true};
  for (const std::string_view word : split(words, " ")) {
    const auto* side = std::ranges::find_if(
        kSides, [&](std::string_view names) { return is_one_of(word, names); });
    if (side == kSides.end()) {
      vertical = {};
      break;
    }
    vertical.at(static_cast<std::size_t>(side - kSides.begin())) = true;
  }
  if (vertical != std::array<bool, 3>{}) return vertical;
  throw ValueError(
      worded("{} is not a list of sides. Write those that may point up, as length|width|height.",
             "{} não é uma lista de lados. Escreva os que podem ficar na vertical, como "
             "comprimento|largura|altura.",
             in_quotes(text)));
}

class BoxReader {
 public:
  BoxReader(const Table& table, Doubts& doubts) : table_(table), doubts_(doubts) {
    for (const std::string& stop : table.options().route)
      route_.try_emplace(folded(stop), std::ssize(route_) + 1);
  }

  void read(const Row& row, std::map<std::string, BoxLines>& shipments) {
    RowReader cells(table_, row, doubts_);
    BoxLines& shipment = shipments[cells.text(Field::shipment).value_or("")];
    BoxLine line{&row};
    Box& box = line.box;
    box.quantity = cells.whole(Field::quantity, 0, limits::kBoxes).value_or(1);
    if (box.quantity == 0 && cells.faults().empty()) {
      assumed_[RemarkCode::skipped_zero_quantity].push_back(row.number);
      return;
    }
    if (lacks(cells, Field::shipment))
      cells.refuse(Field::shipment, "is empty. Name the shipment that the row is part of.");
    box.id = cells.text(Field::id).value_or(fmt::format("row {}", row.number));
    line.size = cells.size().value_or(ExactSize{});
    box.client = cells.text(Field::client).value_or("");
    read_stop(cells, box);
    read_weight(cells, box);
    read_handling(cells, box);
    read_restrictions(cells, box);
    line.trip = cells.text(Field::trip).value_or("");
    line.trip_truck = cells.text(Field::trip_truck).value_or("");
    note_defaults(cells, row);
    shipment.faults.insert(shipment.faults.end(), cells.faults().begin(), cells.faults().end());
    shipment.lines.push_back(std::move(line));
  }

  void tell(Remarks& remarks) const {
    for (const auto& [code, rows] : assumed_)
      remarks.warnings.push_back(table_.sheet().remark(code, {Detail::wholes("rows", rows)}));
  }

 private:
  [[nodiscard]] bool lacks(const RowReader& cells, Field field) const {
    return table_.column(field) != nullptr && cells.is_empty(field);
  }

  void note_defaults(const RowReader& cells, const Row& row) {
    if (lacks(cells, Field::id)) assumed_[RemarkCode::assumed_id].push_back(row.number);
    if (lacks(cells, Field::quantity)) assumed_[RemarkCode::assumed_quantity].push_back(row.number);
    if (lacks(cells, Field::stop)) assumed_[RemarkCode::assumed_stop].push_back(row.number);
    if (cells.is_empty(Field::weight) && cells.is_empty(Field::line_weight) &&
        (lacks(cells, Field::weight) || lacks(cells, Field::line_weight))) {
      assumed_[RemarkCode::assumed_weight].push_back(row.number);
    }
  }

  void read_stop(RowReader& cells, Box& box) {
    // With a route and no stops, the clients are the stops.
    const Field field =
        route_.empty() || table_.column(Field::stop) != nullptr ? Field::stop : Field::client;
    const std::optional<std::string> text = cells.text(field);
    if (!text) return;
    const DateReadings date = readings_of_date(*text);
    if (route_.empty() && text->find_first_of("/-") != std::string::npos &&
        (date.day_first || date.month_first)) {
      cells.refuse(field, "holds a date, not a stop. Pass --column HEADER=due, or HEADER=ignore.");
    } else if (route_.empty() && numeral_in(*text)) {
      box.stop = cells.whole(field, 1, limits::kStop).value_or(1);
    } else if (const auto stop = route_.find(folded(*text)); stop != route_.end()) {
      box.stop = stop->second;
      if (box.client.empty())
        box.client = table_.options().route.at(static_cast<std::size_t>(box.stop - 1));
    } else if (route_.empty()) {
      cells.refuse(
          field,
          fmt::format("{} is not a number. Put named stops in order with --route \"First|Second\".",
                      in_quotes(*text)));
    } else {
      const std::vector<std::string>& names = table_.options().route;
      cells.refuse(field, fmt::format("{} is not in --route. {}", in_quotes(*text),
                                      suggestion_for(*text, std::vector<std::string_view>(
                                                                names.begin(), names.end()))));
    }
  }

  static void read_weight(RowReader& cells, Box& box) {
    const std::optional<Weight> each = cells.weight(Field::weight, limits::kBoxWeight);
    const std::optional<Weight> all = cells.weight(Field::line_weight, limits::kPayload);
    box.weight = each.value_or(
        Weight{all.value_or(Weight{}).ticks / std::max<std::int64_t>(1, box.quantity)});
    if (box.weight > Weight::whole(limits::kBoxWeight)) {
      cells.refuse(Field::line_weight,
                   fmt::format("comes to over the limit of {} kg a box. Check its unit.",
                               limits::kBoxWeight));
    }
    if (!each || !all || !cells.faults().empty()) return;
    // Either may have been rounded for show.
    const double difference = std::abs((*each * box.quantity - *all).approximate());
    if (difference <= 0.02 * all->approximate() + 0.5 + 0.005 * static_cast<double>(box.quantity))
      return;
    cells.refuse(
        Field::line_weight,
        fmt::format("is {} kg, but {} boxes of {} kg make {}. Correct one, or drop a column with "
                    "--column HEADER=ignore.",
                    to_text(*all), box.quantity, to_text(*each), to_text(*each * box.quantity)));
  }

  static void read_handling(RowReader& cells, Box& box) {
    if (const auto sides = cells.text(Field::vertical))
      cells.attempt(Field::vertical, [&] { box.vertical = parse_vertical(*sides); });
    box.turn = cells.yes_or_no(Field::turn).value_or(box.turn);
    box.fragile = cells.yes_or_no(Field::fragile).value_or(box.fragile);
    const bool forbidden = cells.yes_or_no(Field::unstackable).value_or(false);
    box.stackable = cells.yes_or_no(Field::stackable).value_or(true) && !forbidden;
    box.max_load = cells.weight(Field::max_load, limits::kPayload);
    box.max_layers = cells.whole(Field::max_layers, 1, limits::kBoxes);
    box.floor_only = cells.yes_or_no(Field::floor_only).value_or(false);
  }

  static void read_restrictions(RowReader& cells, Box& box) {
    box.group = cells.text(Field::group).value_or("");
    const std::string trucks = cells.text(Field::trucks).value_or("");
    for (const std::string_view name : split(trucks, "|")) box.trucks.emplace_back(name);
    box.window = {cells.day(Field::ready).value_or(Window::kAlways),
                  cells.day(Field::due).value_or(Window::kNever)};
    cells.attempt(Field::due, [&] { require_in_order(box.window); });
  }

  const Table& table_;
  Doubts& doubts_;
  /// By folded name.
  std::map<std::string, std::int64_t> route_;
  /// The rows that each warning is about.
  std::map<RemarkCode, std::vector<std::size_t>> assumed_;
};

}  // namespace

std::map<std::string, BoxLines> read_boxes(const Table& table, Doubts& doubts, Remarks& remarks) {
  BoxReader reader(table, doubts);
  std::map<std::string, BoxLines> shipments;
  for (const Row* row : table.rows()) reader.read(*row, shipments);
  reader.tell(remarks);
  if (shipments.empty()) shipments[""];
  return shipments;
}

}  // namespace estiva::io
