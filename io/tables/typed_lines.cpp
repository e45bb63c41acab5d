#include "io/tables/typed_lines.hpp"

namespace estiva::io {

TypedLines::TypedLines(const Table& table)
    : empty_sheet_{table.sheet().name.empty() ? "Waiting" : table.sheet().name},
      mark_(
          table.decimal_mark(Field::line_weight)
              .value_or(table.sheet().separator == ';' ? DecimalMark::comma : DecimalMark::point)),
      separator_(table.sheet().separator) {
  std::vector<std::string>& headers = empty_sheet_.headers;
  for (const Cell& cell : table.headers().cells) {
    headers.resize(cell.column);
    headers.push_back(cell.text);
  }
  if (const Column* column = table.column(Field::shipment)) shipment_column_ = column->index;
  if (const Column* column = table.column(Field::volume)) unsure_columns_.push_back(column->index);
  for (const Row* row : table.rows()) {
    Line& line = lines_[row->number];
    if (!row->cells.empty())
      headers.resize(std::max<std::size_t>(headers.size(), row->cells.back().column + 1));
    line.cells.resize(headers.size());
    const auto put = [&](std::size_t column, const Cell& cell) {
      if (column < headers.size())
        line.cells[column] = {cell.text, cell.type == Cell::Type::number};
    };
    for (const Cell& cell : row->cells) put(cell.column, cell);
    // A client or a stop that is written only once must not be lost with the line that has it.
    for (const auto& [field, column] : table.columns().read)
      put(column.index, table.cell_of(*row, field, column));
    note_totals(table, *row, line);
  }
}

void TypedLines::note_totals(const Table& table, const Row& row, Line& line) {
  for (const Field field :
       {Field::quantity, Field::cartons, Field::pallets, Field::units, Field::line_weight}) {
    const Column* column = table.column(field);
    if (column == nullptr) continue;
    std::string unit = numeral_in(row.at(column->index).text).value_or(Numeral{}).unit;
    // A weight comes in kg if its line names a unit. Otherwise it stays in the header's.
    if (field == Field::line_weight && (!unit.empty() || table.has(Field::weight_unit)))
      unit = "kg";
    if (const auto total = table.number_at(row, unit == "kg" ? *column : Column{column->index}))
      line.totals[column->index] = {*total, unit};
  }
}

std::vector<std::size_t> TypedLines::numbers_in(std::string_view shipment) const {
  std::vector<std::size_t> numbers;
  for (const auto& [number, line] : lines_) {
    if (!shipment_column_ || line.cells[*shipment_column_].text == shipment)
      numbers.push_back(number);
  }
  return numbers;
}

std::string TypedLines::bytes_of(const std::map<std::size_t, Part>& parts) const {
  OutSheet sheet = empty_sheet_;
  for (const auto& [number, part] : parts) {
    const Line& line = lines_.at(number);
    std::vector<OutCell>& cells = sheet.rows.emplace_back(line.cells);
    if (part.boxes == part.of) continue;
    const double share = static_cast<double>(part.boxes) / static_cast<double>(part.of);
    for (const auto& [column, total] : line.totals) {
      const auto& [figure, unit] = total;
      std::string text = rounded_text(figure * share, 4);
      if (!unit.empty() && mark_ == DecimalMark::comma) std::ranges::replace(text, '.', ',');
      cells[column] = unit.empty() ? number_cell(text) : OutCell{(text += ' ') += unit};
    }
    for (const std::size_t column : unsure_columns_) cells[column] = {};
  }
  return separator_ == 0 ? workbook_bytes({&sheet, 1}) : csv_text(sheet, mark_, separator_);
}

}  // namespace estiva::io
