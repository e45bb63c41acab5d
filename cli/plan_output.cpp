#include "cli/plan_output.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/predicate.hpp>
#include <filesystem>

#include "core/input_error.hpp"
#include "io/files.hpp"
#include "io/plan_writer.hpp"
#include "io/values.hpp"

namespace estiva::cli {
namespace {

std::string checked_path(const std::string& path) {
  if (path.empty()) throw io::ValueError("is empty. Give a file name, or - for standard output.");
  for (const char* ending : {".csv", ".tsv", ".xlsx", ".xls", ".html", ".lp", ".mps"}) {
    if (boost::iends_with(path, ending)) {
      throw io::ValueError(
          fmt::format("plans are written as JSON, not {}. End the name in .json.", ending));
    }
  }
  return path;
}

}  // namespace

OptionGroup PlanOutput::group() {
  using Text = const std::string&;
  return {"Output",
          {{"output", "PLAN.json", "write the plan to this file, or to standard output with -",
            [this](Text value) { path_ = checked_path(value); }},
           {"quiet", "", "print no table and no progress",
            [this](Text value) { quiet_ = is_on(value); }},
           {"verbose", "", "log the search to standard error",
            [this](Text value) { verbose_ = is_on(value); }}}};
}

void PlanOutput::prepare(const std::string& shipment_path) const {
  if (!path_ || *path_ == "-") return;
  std::error_code missing;
  if (std::filesystem::equivalent(*path_, shipment_path, missing)) {
    throw InputError(
        fmt::format("--output: {} is the shipment itself. Give the plan another name.", *path_));
  }
  io::require_writable(*path_);
}

void PlanOutput::deliver(const Shipment& shipment, const Plan& plan, std::string report) const {
  if (path_ == "-") {
    io::write_standard_output(io::plan_json(shipment, plan));
  } else if (path_) {
    io::replace_file(*path_, io::plan_json(shipment, plan));
    report += fmt::format("The plan is in {}.\n", *path_);
  } else {
    report += "Add --output plan.json to save the place of every box.\n";
  }
  tell(report);
}

void PlanOutput::tell(const std::string& report) const {
  if (quiet_) return;
  if (path_ == "-") {
    fmt::print(stderr, "{}", report);
  } else {
    io::write_standard_output(report);
  }
}

}  // namespace estiva::cli
