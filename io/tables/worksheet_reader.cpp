#include <algorithm>
#include <charconv>
#include <optional>
#include <set>

#include "core/words/errors/files.hpp"
#include "io/tables/workbook_parts.hpp"

namespace estiva::io {
namespace {

constexpr std::size_t kMostColumns = 16'384;

struct Address {
  std::size_t column = 0;
  std::size_t row = 0;
};

/// Such as "AB12".
std::optional<Address> address_of(std::string_view text) {
  Address address;
  for (; !text.empty() && text[0] >= 'A' && text[0] <= 'Z' && address.column <= kMostColumns;
       text.remove_prefix(1))
    address.column = address.column * 26 + static_cast<std::size_t>(text[0] - 'A' + 1);
  if (address.column == 0 || address.column > kMostColumns) return std::nullopt;
  --address.column;
  std::from_chars(text.data(), text.data() + text.size(), address.row);
  return address;
}

/// It is asked of every element, so it avoids a call to compare them.
bool is_a_cell(std::string_view name) {
  return name.size() == 1 && name[0] == 'c';
}

std::size_t index_in(const std::string& digits) {
  std::size_t index = SIZE_MAX;
  std::from_chars(digits.data(), digits.data() + digits.size(), index);
  return index;
}

class WorksheetReader {
 public:
  WorksheetReader(WorkbookParts& workbook, Sheet& sheet) : workbook_(workbook), sheet_(sheet) {}

  XmlHandlers handlers() {
    return {[this](std::string_view name, const XmlAttributes& it) { open(name, it); },
            [this](std::string_view name) { close(name); },
            [this](std::string_view piece) { collector_.add(piece); }};
  }

 private:
  void open(std::string_view name, const XmlAttributes& attributes) {
    if (!is_in_data_) {
      is_in_data_ = name == "sheetData";
      if (name == "mergeCell") fill_down(attributes.text("ref"));
    } else if (is_a_cell(name)) {
      has_formula_ = has_value_ = false;
      type_.clear();
      style_ = 0;
      if (attributes.is_empty()) return;
      if (const auto address = address_of(attributes.text("r"))) column_ = address->column;
      type_ = attributes.text("t");
      style_ = attributes.whole("s");
    } else if (name == "row") {
      row_.number = std::max(row_.number + 1, attributes.whole("r"));
      row_.is_hidden = attributes.is_true("hidden");
      column_ = 0;
    } else {
      has_formula_ |= name == "f";
      has_value_ |= name == "v" || name == "is";
      collector_.open(name);
    }
  }

  void close(std::string_view name) {
    if (!is_in_data_) return;
    if (is_a_cell(name)) {
      if (has_value_ || has_formula_) {
        Cell cell = finished_cell();
        if (!cell.text.empty()) workbook_.budget.spend(1, bytes_of(cell));
        row_.put(column_, std::move(cell));
      }
      ++column_;
    } else if (name == "row" && !row_.cells.empty()) {
      // A copy takes only the memory that its cells need.
      sheet_.rows.push_back(row_);
      row_.cells.clear();
      row_.width = 0;
    } else {
      is_in_data_ = name != "sheetData";
      if (!is_in_data_) settle_zeros();
      collector_.close(name);
    }
  }

  Cell finished_cell() {
    std::string value = collector_.take();
    const bool is_a_zero_formula = has_formula_ && (value == "0" || value == "0.0");
    if (is_a_zero_formula && workbook_.awaits_calculation)
      return Cell{std::string(Cell::kNotCalculated), Cell::Type::error};
    // Apache POI writes 0.0, which also shows it at work in a workbook that another program began.
    if (is_a_zero_formula && (workbook_.is_from_poi || value == "0.0"))
      return Cell{"0", Cell::Type::error};
    if (has_formula_ && !value.empty()) calculated_.insert(column_);
    if (type_ == "inlineStr" || (type_ == "str" && has_value_)) return {std::move(value)};
    if (value.empty())
      return has_formula_ ? Cell{std::string(Cell::kNotCalculated), Cell::Type::error} : Cell{};
    if (type_ == "s") return shared_cell(std::move(value));
    if (type_ == "b") return {value.find_first_of("1tT") == 0 ? "TRUE" : "FALSE"};
    if (type_ == "e") return {std::move(value), Cell::Type::error};
    if (type_ == "d") return {value.substr(0, value.find('T')), Cell::Type::date};
    static const NumberFormat general;
    const std::vector<NumberFormat>& formats = workbook_.formats;
    return number_as_shown(value, style_ < formats.size() ? formats[style_] : general,
                           sheet_.counts_from_1904);
  }

  /// A doubtful zero is believed only beside other results in its column.
  void settle_zeros() {
    for (Row& row : sheet_.rows) {
      for (Cell& cell : row.cells) {
        if (cell.type != Cell::Type::error || cell.text != "0") continue;
        if (calculated_.contains(cell.column)) {
          cell.type = Cell::Type::number;
        } else {
          cell.text = Cell::kNotCalculated;
        }
      }
    }
  }

  [[nodiscard]] Cell shared_cell(std::string number) const {
    const std::size_t index = index_in(number);
    if (index >= workbook_.texts.size()) throw XmlError(errors::shared_text_missing());
    return workbook_.texts.at(index).empty() ? Cell{} : Cell{std::move(number), Cell::Type::shared};
  }

  [[nodiscard]] std::size_t bytes_of(const Cell& cell) const {
    return cell.type == Cell::Type::shared ? workbook_.texts.at(index_in(cell.text)).size()
                                           : cell.text.size();
  }

  /// A cell merged over several rows, such as a client beside its products, counts for each.
  void fill_down(std::string_view range) {
    const std::optional<Address> first = address_of(range);
    const std::optional<Address> last = address_of(range.substr(range.find(':') + 1));
    if (!first || !last || last->row <= first->row) return;
    const auto top = std::ranges::lower_bound(sheet_.rows, first->row, {}, &Row::number);
    if (top == sheet_.rows.end() || top->number != first->row) return;
    Cell cell = top->at(first->column);
    if (cell.text.empty()) return;
    cell.is_merged = true;
    const auto end = std::ranges::upper_bound(sheet_.rows, last->row, {}, &Row::number);
    const auto copies = static_cast<std::size_t>(end - top - 1);
    workbook_.budget.spend(copies, copies * bytes_of(cell));
    for (auto row = top + 1; row != end; ++row) row->put(first->column, cell);
  }

  WorkbookParts& workbook_;
  Sheet& sheet_;
  Row row_;
  /// These five are of the cell that is being read.
  std::size_t column_ = 0;
  std::string type_;
  std::size_t style_ = 0;
  bool has_formula_ = false;
  bool has_value_ = false;
  TextCollector collector_;
  /// The columns in which some formula has a result other than zero.
  std::set<std::size_t> calculated_;
  bool is_in_data_ = false;
};

}  // namespace

bool read_worksheet(WorkbookParts& workbook, Sheet& sheet,
                    const std::function<bool(const XmlHandlers&)>& parse) {
  return parse(WorksheetReader(workbook, sheet).handlers());
}

void copy_shared_texts(const SharedTexts& texts, Sheet& sheet) {
  for (Row& row : sheet.rows) {
    for (Cell& cell : row.cells) {
      if (cell.type != Cell::Type::shared) continue;
      cell.text = texts.at(index_in(cell.text));
      cell.type = Cell::Type::text;
    }
  }
}

}  // namespace estiva::io
