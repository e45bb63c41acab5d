// A benchmark's runs, and what they come to by case and in sum.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/tables/out_sheet.hpp"
#include "usecases/lab/statistics.hpp"
#include "usecases/lab/trial.hpp"

namespace estiva::lab {

/// What a case's quality, and its reference value, is given in.
enum class Measure : std::uint8_t { price, trucks, fill };

/// Fill for a fleet of one truck, which can only be filled, and otherwise price.
Measure usual_measure(const Shipment& shipment);

/// SCIP by itself, with the same time.
struct ExactRun {
  std::string status;
  std::optional<double> price;
  std::optional<double> bound;
  std::optional<double> seconds;
};

struct CaseResult {
  std::string name;
  Measure measure = Measure::price;
  std::optional<double> reference;
  /// A seed each.
  std::vector<Trial> trials;
  /// The same seeds under the other config, if there is one.
  std::vector<Trial> rivals;
  std::optional<ExactRun> exact;
};

/// By case name, from a table with a row a case: its name, and then the column headed `reference`
/// or else the next. Throws InputError.
std::map<std::string, double> read_references(std::string bytes, const std::string& source,
                                              std::optional<io::DecimalMark> mark);

/// A row a case, with the means over its seeds. With `with_sums`, a row of means and one of totals.
io::OutSheet results_sheet(const std::vector<CaseResult>& results, bool with_sums);

/// How much lower the rival's loss is. A case is one pair, since its seeds are not independent
/// cases.
Interval rival_gain(const std::vector<CaseResult>& results);

/// All of it, each run too.
std::string results_json(const std::vector<CaseResult>& results);

/// The mean gap against time, as SVG: a line for the trials, and one for any rivals.
std::string convergence_plot(const std::vector<CaseResult>& results);

}  // namespace estiva::lab
