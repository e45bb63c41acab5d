#include "usecases/lab/results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/text.hpp"
#include "io/json_document.hpp"

namespace estiva::lab {
namespace {

using Figure = std::optional<double>;

template <class Value>
double mean_over(const std::vector<Trial>& trials, Value value) {
  std::vector<double> values;
  values.reserve(trials.size());
  for (const Trial& trial : trials)
    values.push_back(static_cast<double>(std::invoke(value, trial)));
  return mean_of(values);
}

double quality_of(const std::vector<Trial>& trials, Measure measure) {
  if (measure == Measure::trucks) return mean_over(trials, &Trial::trucks);
  return mean_over(trials, measure == Measure::fill ? &Trial::fill : &Trial::price);
}

/// The share of the runs that are as good as the reference. A price is no match for it while boxes
/// are left that might be loaded.
Figure share_met(const CaseResult& result) {
  if (!result.reference) return std::nullopt;
  return mean_over(result.trials, [&](const Trial& trial) {
    constexpr double kRounding = 0.005;  // References are mostly given to two decimals.
    const double excess = quality_of({trial}, result.measure) - *result.reference;
    if (result.measure == Measure::fill) return excess >= -kRounding;
    return excess <= kRounding && (trial.boxes_left == 0 || trial.is_optimal);
  });
}

struct Column {
  std::string_view title;
  int places;
  Figure (*figure)(const CaseResult&);
};

template <auto Field>
Figure mean_figure(const CaseResult& it) {
  return mean_over(it.trials, Field);
}

constexpr auto kColumns = std::to_array<Column>({
    {"quality", 2,
     [](const CaseResult& it) -> Figure { return quality_of(it.trials, it.measure); }},
    {"reference", 2, [](const CaseResult& it) { return it.reference; }},
    {"met", 3, share_met},
    {"trucks", 2, mean_figure<&Trial::trucks>},
    {"left", 2, mean_figure<&Trial::boxes_left>},
    {"bound", 2, [](const CaseResult& it) { return it.trials.front().bound; }},
    {"gap_percent", 2, mean_figure<&Trial::gap>},
    {"optimal", 2, mean_figure<&Trial::is_optimal>},
    {"seconds_to_best", 3, mean_figure<&Trial::seconds_to_best>},
    {"seconds", 3, mean_figure<&Trial::seconds>},
    {"versus_quality", 2,
     [](const CaseResult& it) {
       return it.rivals.empty() ? Figure() : quality_of(it.rivals, it.measure);
     }},
    {"scip_price", 2, [](const CaseResult& it) { return it.exact ? it.exact->price : Figure(); }},
    {"scip_bound", 2, [](const CaseResult& it) { return it.exact ? it.exact->bound : Figure(); }},
    {"scip_seconds", 3,
     [](const CaseResult& it) { return it.exact ? it.exact->seconds : Figure(); }},
});

std::string name_of(Measure measure) {
  constexpr auto kNames = std::to_array<const char*>({"price", "trucks", "fill"});
  return kNames.at(static_cast<std::size_t>(measure));
}

std::string figure_json(Figure figure) {
  return figure && std::isfinite(*figure) ? rounded_text(*figure, 6) : "null";
}

std::string trials_json(const std::vector<Trial>& trials) {
  std::vector<std::string> runs;
  runs.reserve(trials.size());
  for (const Trial& it : trials) {
    runs.push_back(fmt::format(
        R"({{"seed": {}, "status": "{}", "trucks": {}, "left": {}, "price": {}, "fill": {}, "gap_percent": {}, "loss": {}, "seconds_to_best": {}, "seconds": {}}})",
        it.seed, it.is_optimal ? "optimal" : "feasible", it.trucks, it.boxes_left,
        figure_json(it.price), figure_json(it.fill), figure_json(it.gap), figure_json(it.loss),
        figure_json(it.seconds_to_best), figure_json(it.seconds)));
  }
  return fmt::format("[\n      {}]", fmt::join(runs, ",\n      "));
}

std::string row_json(const io::OutSheet& sheet, const std::vector<io::OutCell>& row) {
  std::vector<std::string> fields;
  for (std::size_t i = 0; i < row.size(); ++i) {
    const std::string value = row[i].is_number ? row[i].text : io::json_string(row[i].text);
    fields.push_back(
        fmt::format("\"{}\": {}", sheet.headers[i], row[i].text.empty() ? "null" : value));
  }
  return list_text(fields);
}

void add_column(const Column& column, const std::vector<CaseResult>& results, io::OutSheet& sheet) {
  std::vector<double> figures;
  for (const CaseResult& result : results) {
    if (const Figure figure = column.figure(result)) figures.push_back(*figure);
  }
  if (figures.empty() && column.title != "bound") return;
  sheet.headers.emplace_back(column.title);
  const auto cell = [&](Figure figure) {
    return figure ? io::number_cell(rounded_text(*figure, column.places)) : io::OutCell{};
  };
  for (std::size_t i = 0; i < results.size(); ++i)
    sheet.rows[i].push_back(cell(column.figure(results[i])));
  // A sum over some of the cases, or of fills and prices, could not be set beside the others.
  const bool is_quality = column.title.ends_with("quality") || column.title == "reference";
  const bool is_mixed =
      is_quality && std::ranges::adjacent_find(results, std::not_equal_to{},
                                               &CaseResult::measure) != results.end();
  const bool has_mean = figures.size() == results.size() && !is_mixed;
  const bool is_percent =
      column.title == "gap_percent" || (is_quality && results.front().measure == Measure::fill);
  sheet.rows[results.size()].push_back(cell(has_mean ? mean_of(figures) : Figure()));
  sheet.rows[results.size() + 1].push_back(
      cell(has_mean && !is_percent ? std::reduce(figures.begin(), figures.end()) : Figure()));
}

}  // namespace

Measure usual_measure(const Shipment& shipment) {
  std::int64_t stock = 0;
  for (const TruckType& truck : shipment.trucks) stock += stock_of(truck);
  return stock == 1 ? Measure::fill : Measure::price;
}

io::OutSheet results_sheet(const std::vector<CaseResult>& results, bool with_sums) {
  io::OutSheet sheet{"Results", {"case", "measure"}};
  for (const CaseResult& result : results)
    sheet.rows.push_back({{result.name}, {name_of(result.measure)}});
  sheet.rows.insert(sheet.rows.end(), {{{"mean"}, {}}, {{"total"}, {}}});
  for (const Column& column : kColumns) add_column(column, results, sheet);
  for (std::size_t i = 0; i < results.size(); ++i) {
    const std::optional<ExactRun>& exact = results[i].exact;
    if (!exact) continue;
    if (i == 0) sheet.headers.emplace_back("scip_status");
    sheet.rows[i].push_back({exact->status});
  }
  if (!with_sums) sheet.rows.resize(results.size());
  return sheet;
}

Interval rival_gain(const std::vector<CaseResult>& results) {
  std::vector<double> own;
  std::vector<double> rivals;
  for (const CaseResult& result : results) {
    own.push_back(mean_over(result.trials, &Trial::loss));
    rivals.push_back(mean_over(result.rivals, &Trial::loss));
  }
  return gain_of(own, rivals);
}

std::string results_json(const std::vector<CaseResult>& results) {
  const io::OutSheet sheet = results_sheet(results, true);
  const bool has_rivals = !results.front().rivals.empty();
  std::vector<std::string> cases;
  cases.reserve(results.size());
  for (std::size_t i = 0; i < results.size(); ++i) {
    cases.push_back(fmt::format(
        R"({{{}, "runs": {}{}}})", row_json(sheet, sheet.rows[i]), trials_json(results[i].trials),
        has_rivals ? R"(, "versus_runs": )" + trials_json(results[i].rivals) : ""));
  }
  std::string gain;
  if (has_rivals) {
    const Interval it = rival_gain(results);
    gain = fmt::format(
        ",\n  \"versus_gain\": {{\"mean\": {}, \"low\": {}, \"high\": {}, \"cases\": {}}}",
        figure_json(it.mean), figure_json(it.low), figure_json(it.high), it.pairs);
  }
  return fmt::format(
      "{{\n  \"cases\": [\n    {}],\n  \"mean\": {{{}}},\n  \"total\": {{{}}}{}\n}}\n",
      fmt::join(cases, ",\n    "), row_json(sheet, sheet.rows[results.size()]),
      row_json(sheet, sheet.rows.back()), gain);
}

}  // namespace estiva::lab
