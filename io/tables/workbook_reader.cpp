#include "io/tables/workbook_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <map>

#include "core/input_error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/tables/archive.hpp"
#include "io/tables/typed_dates.hpp"
#include "io/tables/words.hpp"
#include "io/tables/workbook_xml.hpp"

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

class WorkbookReader {
 public:
  WorkbookReader(const PartSource& parts, const std::string& source)
      : parts_(parts), source_(source), budget_(source) {}

  std::vector<Sheet> read() {
    std::string main = "xl/workbook.xml";
    for (const auto& [id, link] : links_of("")) {
      if (link.type.ends_with("/officeDocument")) main = link.part;
    }
    const std::unique_ptr<Part> workbook = main.ends_with(".bin") ? nullptr : load(main);
    if (!workbook || !is_named(workbook->root(), "workbook")) {
      throw InputError(
          fmt::format("{}: is not an .xlsx workbook. In the spreadsheet, save it as Excel Workbook "
                      "(.xlsx) or CSV.",
                      source_));
    }
    counts_from_1904_ = child_of(workbook->root(), "workbookPr").attribute("date1904").as_bool();
    const std::map<std::string, Link> links = links_of(main);
    for (const auto& [id, link] : links) read_shared(link);

    std::vector<Sheet> sheets;
    for (const pugi::xml_node entry : child_of(workbook->root(), "sheets")) {
      const auto link = links.find(attribute_of(entry, "id").value());
      if (link == links.end() || !link->second.type.ends_with("/worksheet")) continue;
      Sheet& sheet = sheets.emplace_back();
      sheet.name = checked(unescaped(entry.attribute("name").value()));
      sheet.file = source_;
      sheet.source = fmt::format("{}, sheet {}", source_, in_quotes(sheet.name));
      sheet.is_hidden =
          std::string_view(entry.attribute("state").as_string("visible")) != "visible";
      const std::unique_ptr<Part> part = load(link->second.part);
      if (!part) refuse("a sheet is missing");
      read_rows(child_of(part->root(), "sheetData"), sheet);
      for (const pugi::xml_node merged : child_of(part->root(), "mergeCells"))
        fill_down(merged.attribute("ref").value(), sheet);
    }
    return sheets;
  }

 private:
  struct Part {
    std::string text;
    pugi::xml_document document;

    [[nodiscard]] pugi::xml_node root() const { return document.document_element(); }
  };

  struct Link {
    std::string type;
    std::string part;
  };

  [[noreturn]] void refuse(std::string_view cause) const {
    throw InputError(fmt::format(
        "{}: is a damaged workbook ({}). Open it in the spreadsheet and save it again as .xlsx.",
        source_, cause));
  }

  [[nodiscard]] std::string checked(std::string text) const {
    if (!is_utf8(text)) refuse("a text is not Unicode");
    return text;
  }

  /// Null if there is no such part.
  std::unique_ptr<Part> load(const std::string& name) {
    std::optional<std::string> text = parts_(name);
    if (!text) return nullptr;
    // The parsed tree takes far more memory than its text, so its nodes have a limit of their own.
    nodes_ +=
        static_cast<std::size_t>(std::ranges::count(*text, '<') + std::ranges::count(*text, '='));
    if (nodes_ > limits::kWorkbookNodes) budget_.spend(limits::kTableCells + 1, 0);
    auto part = std::make_unique<Part>();
    part->text = std::move(*text);
    const pugi::xml_parse_result result = part->document.load_buffer_inplace(
        part->text.data(), part->text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single);
    if (result.status != pugi::status_ok)
      refuse(fmt::format("{}: {}", printable(name), result.description()));
    return part;
  }

  /// By id, the parts that this one refers to.
  std::map<std::string, Link> links_of(const std::filesystem::path& name) {
    const std::filesystem::path folder = name.parent_path();
    std::map<std::string, Link> links;
    const auto part = load((folder / "_rels" / (name.filename().string() + ".rels")).string());
    if (!part) return links;
    for (const pugi::xml_node link : part->root()) {
      const std::filesystem::path target = folder / link.attribute("Target").value();
      links[link.attribute("Id").value()] = {link.attribute("Type").value(),
                                             target.lexically_normal().relative_path().string()};
    }
    return links;
  }

  void read_shared(const Link& link) {
    const bool is_styles = link.type.ends_with("/styles");
    if (!is_styles && !link.type.ends_with("/sharedStrings")) return;
    const std::unique_ptr<Part> part = load(link.part);
    if (!part) return;
    if (is_styles) {
      date_styles_ = date_styles_of(part->root());
      return;
    }
    for (const pugi::xml_node item : part->root()) {
      if (is_named(item, "si")) strings_.push_back(checked(rich_text_of(item)));
    }
  }

  void read_rows(pugi::xml_node data, Sheet& sheet) {
    std::size_t number = 0;
    for (const pugi::xml_node node : data) {
      if (!is_named(node, "row")) continue;
      number = std::max<std::size_t>(number + 1, node.attribute("r").as_uint());
      Row row{.number = number, .is_hidden = node.attribute("hidden").as_bool()};
      std::size_t column = 0;
      for (const pugi::xml_node entry : node) {
        if (!is_named(entry, "c")) continue;
        if (const auto address = address_of(entry.attribute("r").value())) column = address->column;
        put(row, column++, cell_of(entry));
      }
      if (!row.cells.empty()) sheet.rows.push_back(std::move(row));
    }
  }

  void put(Row& row, std::size_t column, Cell cell) {
    if (cell.text.empty()) return;
    budget_.spend(std::max(column, row.cells.size()) + 1 - row.cells.size(), cell.text.size());
    if (column >= row.cells.size()) row.cells.resize(column + 1);
    row.cells[column] = std::move(cell);
  }

  [[nodiscard]] Cell cell_of(pugi::xml_node node) const {
    const std::string_view type = node.attribute("t").value();
    const pugi::xml_node saved = child_of(node, "v");
    const std::string value = checked(saved.text().get());
    const auto text = [](std::string_view it) { return Cell{std::string(trimmed(it))}; };
    if (type == "inlineStr") return text(checked(rich_text_of(child_of(node, "is"))));
    if (type == "str" && !saved.empty()) return text(unescaped(value));
    if (value.empty()) {
      if (child_of(node, "f").empty()) return {};
      return {
          "holds a formula with no saved value. Open the workbook in a spreadsheet and save it.",
          Cell::Type::error};
    }
    if (type == "s") {
      const std::size_t index = saved.text().as_uint(UINT32_MAX);
      if (index >= strings_.size()) refuse("a cell refers to a text that is missing");
      return text(strings_[index]);
    }
    if (type == "b") return {saved.text().as_bool() ? "TRUE" : "FALSE"};
    if (type == "e")
      return {fmt::format("holds the error {}. Mend its formula.", printable(value)),
              Cell::Type::error};
    if (type == "d") return {value.substr(0, value.find('T')), Cell::Type::date};
    return number_cell(value, node.attribute("s").as_uint());
  }

  [[nodiscard]] Cell number_cell(const std::string& value, std::size_t style) const {
    double number = 0;
    const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), number);
    if (error != std::errc{} || end != value.data() + value.size()) return {value};
    if (style < date_styles_.size() && date_styles_[style]) {
      constexpr int kDaysTo1904 = 1462;
      if (const std::optional<Day> day =
              day_of_serial(number + (counts_from_1904_ ? kDaysTo1904 : 0)))
        return {iso_text(*day), Cell::Type::date};
    }
    // Fifteen digits are what a spreadsheet shows: 0.30000000000000004 is 0.3 to its user.
    return {fmt::format("{:.15g}", number), Cell::Type::number};
  }

  /// A cell merged over several rows, such as a client beside its products, counts for each.
  void fill_down(std::string_view range, Sheet& sheet) {
    const std::optional<Address> first = address_of(range);
    const std::optional<Address> last = address_of(range.substr(range.find(':') + 1));
    if (!first || !last) return;
    auto row = std::ranges::lower_bound(sheet.rows, first->row, {}, &Row::number);
    if (row == sheet.rows.end() || row->number != first->row) return;
    Cell cell = row->at(first->column);
    cell.is_merged = true;
    for (++row; !cell.text.empty() && row != sheet.rows.end() && row->number <= last->row; ++row)
      put(*row, first->column, cell);
  }

  const PartSource& parts_;
  const std::string& source_;
  CellBudget budget_;
  std::size_t nodes_ = 0;
  std::vector<std::string> strings_;
  std::vector<bool> date_styles_;
  bool counts_from_1904_ = false;
};

}  // namespace

std::vector<Sheet> parse_workbook_parts(const PartSource& parts, const std::string& source) {
  return WorkbookReader(parts, source).read();
}

std::vector<Sheet> parse_workbook(std::string_view bytes, const std::string& source) {
  Archive archive(bytes, source, limits::kFileBytes);
  return parse_workbook_parts([&](const std::string& name) { return archive.unpack(name); },
                              source);
}

}  // namespace estiva::io
