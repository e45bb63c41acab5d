#include "usecases/preview.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "core/words/errors/options.hpp"
#include "io/digest.hpp"
#include "io/tables/sheet_choice.hpp"
#include "io/tables/sheets.hpp"
#include "io/tables/table.hpp"
#include "io/tables/words.hpp"

namespace estiva::usecases {
namespace {

void take_reading(const Remark& note, SheetPreview& preview) {
  preview.role = detail_or(note.details, "table");
  preview.header_row = std::stoul(detail_or(note.details, "header_row"));
  for (const Remark::Line& line : note.lines) {
    preview.columns.push_back({detail_or(line.details, "column"), detail_or(line.details, "header"),
                               detail_or(line.details, "field", "ignore"),
                               detail_or(line.details, "unit")});
  }
}

/// For a sheet whose reading failed before its columns were settled.
void read_headers_alone(io::Role role, const io::TableOptions& options, SheetPreview& preview) {
  io::Sheet sheet = preview.sheet;
  if (role == io::Role::boxes) io::take_other_tables(sheet);
  const io::HeaderMatch match = io::find_headers(sheet, role, options);
  preview.role = name_of(role);
  preview.header_row = match.headers.number;
  for (const auto& [field, column] : match.columns.read) {
    preview.columns.push_back({io::column_letters(column.index), column.header,
                               std::string(io::spec_of(field).name), column.unit});
  }
  for (const io::Column& column : match.columns.ignored)
    preview.columns.push_back({io::column_letters(column.index), column.header, "ignore"});
}

/// It goes by the headers alone, so that no answer changes it.
std::string layout_of(const std::vector<SheetPreview>& sheets, io::Role role) {
  std::string headers;
  for (const SheetPreview& it : sheets) {
    if (it.sheet.rows.empty()) continue;
    const io::HeaderMatch match = io::find_headers(it.sheet, role, {});
    for (const io::Cell& cell :
         (match.has_units_apart ? it.sheet.rows[match.row - 1] : match.headers).cells)
      headers += fmt::format("{}:{}|", cell.column, io::folded(cell.text));
    headers += '\n';
  }
  return io::digest_of(headers);
}

class Previewer {
 public:
  Previewer(const io::SourceFile& file, MeantTable meant, const ReadRequest& request,
            Language language)
      : file_(file),
        role_(meant.role),
        is_rate_card_(meant.is_rate_card),
        request_(request),
        language_(language) {}

  Preview run() && {
    try {
      read_sheets();
      read_content();
    } catch (const InputError& error) {
      add_problems(error.problems());
    }
    for (const Remark& warning : remarks_.warnings)
      preview_.warnings.push_back(explain(warning, language_));
    for (const Remark& note : remarks_.notes) take_note(note);
    for (SheetPreview& sheet : preview_.sheets) {
      if (sheet.role.empty() && !sheet.sheet.rows.empty() && has_a_problem(sheet.sheet))
        read_headers_alone(likely_role(), request_.options.table, sheet);
    }
    for (const Remark& warning : remarks_.warnings) take_correction(warning);
    for (const SheetPreview& sheet : preview_.sheets) doubt_headers_of(sheet);
    for (Explanation& problem : preview_.problems) offer_values(problem);
    for (Explanation& warning : preview_.warnings) offer_values(warning);
    return std::move(preview_);
  }

 private:
  void read_sheets() {
    if (role_ == io::Role::boxes && !io::is_table(file_)) return;
    Remarks repeated;
    for (io::Sheet& sheet : io::sheets_in(file_, role_, request_.options.table, repeated))
      preview_.sheets.push_back({std::move(sheet)});
    preview_.layout = layout_of(preview_.sheets, role_);
  }

  void read_content() {
    const io::ReadOptions& given = request_.options;
    if (role_ == io::Role::products) {
      io::check_catalogue(file_, given.table, remarks_);
      return;
    }
    if (role_ == io::Role::fleet) {
      io::ReadOptions both{.default_fleet = given.default_fleet,
                           .default_rates = given.default_rates};
      (is_rate_card_ ? both.default_rates : both.default_fleet) = {file_, given.table};
      io::check_default_fleet(both, remarks_);
      return;
    }
    std::vector<io::Order> orders = read_all_orders(file_, request_, remarks_);
    const bool is_one = orders.size() == 1;
    if (const std::optional<std::string>& name = request_.case_name;
        name && std::ranges::count(orders, *name, &io::Order::name) == 0)
      add_problems(errors::unknown_shipment(*name).at(in_file(file_.name)));
    for (io::Order& order : orders) {
      if (!is_one) preview_.shipments.push_back(order.name);
      if (!is_one && request_.case_name && order.name != request_.case_name) continue;
      add_problems(order.faults);
      if (is_one || request_.case_name) preview_.shipment = std::move(order.shipment);
    }
  }

  void add_problems(const InputProblems& problems) {
    constexpr std::size_t kMostProblems = 1000;
    if (preview_.problems.size() < kMostProblems)
      std::ranges::move(explain(problems, language_), std::back_inserter(preview_.problems));
  }

  void take_note(const Remark& note) {
    if (note.code != RemarkCode::table_read) return;
    if (const std::string file = detail_or(note.details, "file"); file != file_.name) {
      preview_.other_files.push_back(file);
      return;
    }
    for (SheetPreview& it : preview_.sheets) {
      if (it.role.empty() && detail_or(note.details, "sheet", it.sheet.name) == it.sheet.name)
        take_reading(note, it);
    }
  }

  /// A column of weights is known to be the rows' only after its table's note has been made.
  void take_correction(const Remark& warning) {
    if (warning.code != RemarkCode::line_weights) return;
    for (SheetPreview& sheet : preview_.sheets) {
      for (ColumnReading& column : sheet.columns) {
        if (column.field == "weight" && column.header == detail_or(warning.details, "header"))
          column.field = spec_of(io::Field::line_weight).name;
      }
    }
  }

  /// Once its columns are named by hand, a table with no headers would lose its first row unseen.
  void doubt_headers_of(const SheetPreview& it) {
    const auto is_a_figure = [](const ColumnReading& column) {
      return !column.header.empty() &&
             column.header.find_first_not_of("0123456789.,") == std::string::npos;
    };
    if (std::ranges::count_if(it.columns, is_a_figure) < 3) return;
    add_problems(errors::figures_for_headers().at(it.sheet.place().at_row(it.header_row)));
    preview_.shipment.reset();
  }

  [[nodiscard]] bool has_a_problem(const io::Sheet& sheet) const {
    return std::ranges::any_of(preview_.problems, [&](const Explanation& it) {
      return it.place.file == file_.name && (sheet.is_delimited || it.place.sheet == sheet.name);
    });
  }

  /// A workbook's sheets are read in the order boxes, products, fleet, and a bad one ends that.
  [[nodiscard]] io::Role likely_role() const {
    const auto is_read = [&](io::Role role) {
      return std::ranges::count(preview_.sheets, name_of(role), &SheetPreview::role) > 0;
    };
    return role_ == io::Role::boxes && is_read(io::Role::boxes) ? io::Role::fleet : role_;
  }

  /// Lists the values of each option that the message leaves open, where they are few.
  void offer_values(Explanation& message) const {
    std::vector<OptionChoice>& choices = message.cause.choices;
    for (OptionChoice& choice : std::exchange(choices, {})) {
      const std::vector<std::string> values =
          choice.value.empty() ? values_of(choice.option, message) : std::vector<std::string>{};
      for (const std::string& value : values) choices.push_back({choice.option, value});
      if (values.empty()) choices.push_back(std::move(choice));
    }
  }

  [[nodiscard]] std::vector<std::string> values_of(const std::string& option,
                                                   const Explanation& message) const {
    if (option == "unit") return {"mm", "cm", "m", "in", "ft"};
    if (option == "encoding") return {"windows-1252", "windows-1250", "windows-1251", "macintosh"};
    std::vector<std::string> names;
    for (const SheetPreview& it : preview_.sheets) {
      // Where the message lists the sheets that could do, no other is offered.
      const std::string name = in_quotes(it.sheet.name);
      if (option.ends_with("sheet") && !it.sheet.rows.empty() &&
          detail_or(message.details, "sheets", name).find(name) != std::string::npos)
        names.push_back(it.sheet.name);
    }
    return names;
  }

  const io::SourceFile& file_;
  io::Role role_;
  bool is_rate_card_;
  const ReadRequest& request_;
  Language language_;
  Remarks remarks_;
  Preview preview_;
};

}  // namespace

Preview preview(const io::SourceFile& file, MeantTable meant, const ReadRequest& request,
                Language language) {
  return Previewer(file, meant, request, language).run();
}

}  // namespace estiva::usecases
