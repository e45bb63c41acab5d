#include "io/tables/workbook_reader.hpp"

#include <algorithm>
#include <filesystem>
#include <map>

#include "core/words/errors/files.hpp"
#include "io/tables/workbook_parts.hpp"

namespace estiva::io {
namespace {

/// Far more sheets, links or styles than a spreadsheet allows. Any more are passed over.
constexpr std::size_t kMostEntries = 200'000;

/// How many elements named `v` or `is` end in the piece. Each is the value of a cell.
std::size_t values_ending_in(std::string_view piece) {
  std::size_t values = 0;
  for (std::size_t i = 2; i < piece.size(); ++i) {
    const bool is_v = piece[i - 1] == 'v' && piece[i] == '>';
    const bool is_is = piece[i - 2] == 'i' && piece[i - 1] == 's' && piece[i] == '>';
    values += is_v || is_is ? 1U : 0U;
  }
  // Each has an opening tag and a closing one.
  return values / 2;
}

class WorkbookReader {
 public:
  WorkbookReader(const PartSource& parts, const std::string& source)
      : parts_(parts), source_(source), workbook_{SharedTexts(source), CellBudget(source)} {}

  std::vector<Sheet> read() && {
    std::string main = "xl/workbook.xml";
    for (const auto& [id, link] : links_of("")) {
      if (link.type.ends_with("/officeDocument")) main = link.part;
      if (!link.type.ends_with("/extended-properties")) continue;
      parts_(link.part, [&](std::string_view piece) {
        workbook_.is_from_poi |= piece.find(">Apache POI<") != std::string_view::npos;
      });
    }
    const std::map<std::string, Link> links = links_of(main);
    read_main(main, links);
    require_within_limits(links);
    for (const auto& [id, link] : links) {
      if (link.type.ends_with("/styles")) read_styles(link.part);
      if (link.type.ends_with("/sharedStrings")) parse(link.part, workbook_.texts.handlers());
    }
    for (std::size_t i = 0; i < sheets_.size(); ++i) {
      sheets_[i].counts_from_1904 = counts_from_1904_;
      const auto parse_it = [&](const XmlHandlers& it) { return parse(sheet_parts_[i], it); };
      if (!read_worksheet(workbook_, sheets_[i], parse_it))
        refuse_damaged_workbook(source_, errors::sheet_missing());
    }
    for (Sheet& sheet : sheets_) copy_shared_texts(workbook_.texts, sheet);
    return std::move(sheets_);
  }

 private:
  struct Link {
    std::string type;
    std::string part;
  };

  /// False if there is no such part.
  bool parse(const std::string& name, const XmlHandlers& handlers) {
    try {
      return parse_xml(parts_, name, handlers);
    } catch (const XmlError& error) {
      refuse_damaged_workbook(source_, errors::in_part(name, error.problems().first().front()));
    }
  }

  /// By id, the parts that this one refers to.
  std::map<std::string, Link> links_of(const std::filesystem::path& name) {
    const std::filesystem::path folder = name.parent_path();
    std::map<std::string, Link> links;
    const auto add = [&](std::string_view element, const XmlAttributes& link) {
      if (element != "Relationship" || links.size() >= kMostEntries) return;
      std::string target(link.text("Target"));
      std::ranges::replace(target, '\\', '/');
      links[std::string(link.text("Id"))] = {
          std::string(link.text("Type")),
          (folder / target).lexically_normal().relative_path().string()};
    };
    parse((folder / "_rels" / (name.filename().string() + ".rels")).string(), {add});
    return links;
  }

  void read_main(const std::string& main, const std::map<std::string, Link>& links) {
    bool is_workbook = false;
    const auto note = [&](std::string_view element, const XmlAttributes& it) {
      is_workbook |= element == "workbook";
      counts_from_1904_ |= element == "workbookPr" && it.is_true("date1904");
      workbook_.awaits_calculation |= element == "calcPr" && it.is_true("fullCalcOnLoad");
      if (element != "sheet" || sheets_.size() >= kMostEntries) return;
      const auto link = links.find(std::string(it.text("id")));
      if (link != links.end() && link->second.type.ends_with("/worksheet"))
        add_sheet(it, link->second.part);
    };
    if (!main.ends_with(".bin") && parse(main, {note}) && is_workbook) return;
    throw InputError(errors::not_a_workbook().at(in_file(source_)));
  }

  void add_sheet(const XmlAttributes& entry, const std::string& part) {
    Sheet& sheet = sheets_.emplace_back();
    sheet.name = unescaped(entry.text("name"));
    sheet.file = source_;
    sheet.is_hidden = !entry.text("state").empty() && entry.text("state") != "visible";
    sheet_parts_.push_back(part);
  }

  /// A first pass that keeps nothing, so that a file past a limit is refused in little time and
  /// memory.
  void require_within_limits(const std::map<std::string, Link>& links) {
    std::vector<std::string> names = sheet_parts_;
    for (const auto& [id, link] : links) {
      if (link.type.ends_with("/styles") || link.type.ends_with("/sharedStrings"))
        names.push_back(link.part);
    }
    CellBudget budget(source_);
    std::uint64_t bytes = 0;
    for (const std::string& name : names) {
      parts_(name, [&](std::string_view piece) {
        require_unpacked_within_limit(source_, bytes += piece.size());
        budget.spend(values_ending_in(piece), 0);
      });
    }
  }

  void read_styles(const std::string& part) {
    std::map<std::size_t, NumberFormat> own;
    bool is_in_cell_styles = false;
    const auto open = [&](std::string_view element, const XmlAttributes& it) {
      is_in_cell_styles |= element == "cellXfs";
      if (element == "numFmt" && own.size() < kMostEntries)
        own.try_emplace(it.whole("numFmtId"), parse_number_format(it.text("formatCode")));
      if (element != "xf" || !is_in_cell_styles || workbook_.formats.size() >= kMostEntries) return;
      const std::size_t id = it.whole("numFmtId");
      workbook_.formats.push_back(own.contains(id) ? own[id] : built_in_format(id));
    };
    parse(part,
          {open, [&](std::string_view element) { is_in_cell_styles &= element != "cellXfs"; }});
  }

  const PartSource& parts_;
  const std::string& source_;
  WorkbookParts workbook_;
  std::vector<Sheet> sheets_;
  /// One for each sheet.
  std::vector<std::string> sheet_parts_;
  bool counts_from_1904_ = false;
};

}  // namespace

std::vector<Sheet> parse_workbook_parts(const PartSource& parts, const std::string& source) {
  return WorkbookReader(parts, source).read();
}

}  // namespace estiva::io
