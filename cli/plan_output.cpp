#include "cli/plan_output.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>

#include "cli/language_option.hpp"
#include "core/input_error.hpp"
#include "io/files.hpp"
#include "io/loading_list.hpp"
#include "io/plan_writer.hpp"
#include "io/values.hpp"
#include "report/plan_page.hpp"

namespace estiva::cli {
namespace {

std::string checked_path(const std::string& path) {
  if (path.empty()) throw io::ValueError("is empty. Give a file name, or - for standard output.");
  for (const char* ending : {".tsv", ".xls", ".ods", ".html", ".lp", ".mps"}) {
    if (boost::iends_with(path, ending)) {
      throw io::ValueError(fmt::format(
          "a plan is not written as {}. End the name in .json, .csv or .xlsx.", ending));
    }
  }
  return path;
}

}  // namespace

std::string checked_page_path(const std::string& path) {
  const auto ends_in = [&](const char* ending) { return boost::iends_with(path, ending); };
  if (path.empty() || path == "-" ||
      std::ranges::any_of(std::array{".json", ".csv", ".xlsx", ".pdf"}, ends_in))
    throw io::ValueError("the page is HTML. End its name in .html; a browser prints it to PDF.");
  return path;
}

OptionGroup PlanOutput::group() {
  using Text = const std::string&;
  return {"Output",
          {{"output", "FILE",
            "write the plan as FILE.json, or to standard output with -; or the loading list as "
            "FILE.csv or FILE.xlsx",
            [this](Text value) { paths_.push_back(checked_path(value)); }, true},
           {"report", "PAGE.html", "write a page with a 3D view and loading sheets to print",
            [this](Text value) { page_path_ = checked_page_path(value); }},
           language_option(language_),
           {"quiet", "", "print no table and no progress",
            [this](Text value) { quiet_ = is_on(value); }},
           {"verbose", "", "log the search to standard error",
            [this](Text value) { verbose_ = is_on(value); }}}};
}

void PlanOutput::prepare(const ShipmentOptions& input) {
  decimal_mark_ = input.decimal_mark();
  for (const std::string& path : paths_) {
    if (path == "-") continue;
    input.require_no_input(path, "--output");
    io::require_writable(path);
  }
  if (!page_path_) return;
  if (std::ranges::count(paths_, *page_path_) > 0)
    throw InputError("--report: " + *page_path_ + " is the --output too. Give another name.");
  input.require_no_input(*page_path_, "--report");
  io::require_writable(*page_path_);
}

void PlanOutput::keep_time_back(const Shipment& shipment,
                                std::chrono::steady_clock::time_point& deadline) const {
  using namespace std::chrono_literals;
  if (deadline == std::chrono::steady_clock::time_point::max()) return;
  if (page_path_)
    deadline -= 5ms + 10us * count_boxes(shipment) + 30us * std::ssize(shipment.boxes);
  for (const std::string& path : paths_) {
    if (boost::iends_with(path, ".xlsx")) deadline -= 5ms + 30us * count_boxes(shipment);
    if (boost::iends_with(path, ".csv")) deadline -= 3us * count_boxes(shipment);
  }
}

void PlanOutput::deliver(const Shipment& shipment, const Plan& plan, std::string words) const {
  for (const std::string& path : paths_) {
    if (path == "-") {
      io::write_standard_output(io::plan_json(shipment, plan));
      continue;
    }
    io::replace_file(path, io::plan_file(path, shipment, plan, decimal_mark_));
    words += fmt::format("The plan is in {}.\n", path);
  }
  if (page_path_) {
    io::replace_file(*page_path_, report::plan_page(shipment, plan, {language_}));
    words += fmt::format("The page is in {}.\n", *page_path_);
  }
  if (paths_.empty() && !page_path_)
    words += "Add --output plan.json or --report plan.html to keep the place of every box.\n";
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
