#include "interfaces/cli/plan_output.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>

#include "core/words/errors/options.hpp"
#include "interfaces/cli/language_option.hpp"
#include "io/files.hpp"
#include "io/values.hpp"

namespace estiva::cli {
namespace {

std::string checked_path(const std::string& path) {
  if (path.empty()) throw ValueError(errors::output_empty());
  for (const char* ending : {".tsv", ".xls", ".ods", ".html", ".lp", ".mps"}) {
    if (boost::iends_with(path, ending)) throw ValueError(errors::plan_ending(ending));
  }
  return path;
}

}  // namespace

std::string checked_page_path(const std::string& path) {
  const auto ends_in = [&](const char* ending) { return boost::iends_with(path, ending); };
  if (path.empty() || path == "-" ||
      std::ranges::any_of(std::array{".json", ".csv", ".xlsx", ".pdf"}, ends_in))
    throw ValueError(errors::page_not_html());
  return path;
}

OptionGroup PlanOutput::group() {
  return {"Output",
          {{"output", "FILE", "the plan (.json; - prints it) or loading list (.csv, .xlsx)",
            [this](Text value) { paths_.push_back(checked_path(value)); }, true},
           {"report", "PAGE.html", "a page with a 3D view, and loading sheets to print",
            [this](Text value) { page_path_ = checked_page_path(value); }},
           language_option(rendering_.language),
           {"quiet", "", "print no table and no progress",
            [this](Text value) { quiet_ = is_on(value); }},
           {"verbose", "", "log each better plan to standard error",
            [this](Text value) { verbose_ = is_on(value); }}}};
}

void PlanOutput::prepare(ShipmentOptions& input) {
  rendering_.decimal_mark = input.request().decimal_mark();
  for (const std::string& path : paths_) {
    if (path != "-") input.inputs().require_safe_to_write(path, "--output");
  }
  if (!page_path_) return;
  if (std::ranges::count(paths_, *page_path_) > 0)
    throw InputError(errors::output_twice(*page_path_).at(at_flag("report")));
  input.inputs().require_safe_to_write(*page_path_, "--report");
}

std::vector<usecases::Format> PlanOutput::formats() const {
  std::vector<usecases::Format> formats(paths_.size());
  std::ranges::transform(paths_, formats.begin(), usecases::format_of);
  // A workbook in Portuguese has its list twice.
  if (language() != Language::english && std::ranges::count(formats, usecases::Format::xlsx) > 0)
    formats.push_back(usecases::Format::xlsx);
  if (page_path_) formats.push_back(usecases::Format::page);
  return formats;
}

void PlanOutput::deliver(const Shipment& shipment, const Plan& plan, std::string words) const {
  for (const std::string& path : paths_) {
    if (path == "-") {
      io::write_standard_output(usecases::render(shipment, plan, usecases::Format::json));
      continue;
    }
    usecases::write(path, shipment, plan, usecases::format_of(path), rendering_);
    words += fmt::format("The plan is in {}.\n", path);
  }
  if (page_path_) {
    usecases::write(*page_path_, shipment, plan, usecases::Format::page, rendering_);
    words += fmt::format("The page is in {}.\n", *page_path_);
  }
  if (paths_.empty() && !page_path_)
    words += "Add --output plan.json or --report plan.html to keep the place of every box.\n";
  // The other warnings were told as the file was read, but this one depends on the plan.
  for (const Remark& warning : shipment.warnings) {
    if (quiet_ && warning.code == RemarkCode::group_column && leaves_a_group(plan))
      fmt::print(stderr, "{}: {}\n", language() == Language::english ? "Note" : "Aviso",
                 words_for(warning, rendering_.language));
  }
  tell(words);
}

void PlanOutput::tell(const std::string& report) const {
  if (quiet_) return;
  if (std::ranges::count(paths_, "-") > 0) {
    fmt::print(stderr, "{}", report);
  } else {
    io::write_standard_output(report);
  }
}

}  // namespace estiva::cli
