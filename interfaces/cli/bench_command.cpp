#include <fmt/format.h>

#include <boost/algorithm/string/predicate.hpp>

#include "core/text.hpp"
#include "core/words/errors/options.hpp"
#include "interfaces/cli/bench_table.hpp"
#include "interfaces/cli/case_options.hpp"
#include "interfaces/cli/commands.hpp"
#include "interfaces/cli/interrupt.hpp"
#include "interfaces/cli/progress_display.hpp"
#include "interfaces/cli/search_options.hpp"
#include "io/files.hpp"
#include "io/tables/words.hpp"
#include "usecases/lab/benchmark.hpp"

namespace estiva::cli {
namespace {

constexpr const char* kBenchPurpose =
    "Runs the planner on files or folders of shipments, with several seeds, and checks every\n"
    "plan. It gives the quality, bound, gap and times of each case, and their means.";

constexpr const char* kBenchExamples = R"(  estiva bench instances/paper --exact
  estiva bench thpack7.txt --every 10 --time-limit 5 --reference best.csv --output results.csv
  estiva bench orders --versus tuned.ini --plot convergence.svg
)";

std::string one_of(Text value, std::string_view list) {
  if (io::is_one_of(value, list)) return value;
  throw ValueError(errors::none_of(value, list_text(io::split(list, "|"))));
}

struct BenchOptions {
  lab::Benchmark benchmark;
  std::optional<std::string> reference;
  std::optional<std::string> versus;
  std::string format;
  std::string output = "-";
  std::optional<std::string> plot;
  bool quiet = false;

  OptionGroup group() {
    return {
        "Benchmark",
        {{"seeds", "N", "runs of each case, from --seed on (default: 3)",
          [this](Text value) {
            benchmark.seeds = static_cast<std::size_t>(io::parse_whole(value, 1, 10'000));
          }},
         {"jobs", "N", "runs side by side (default: 1)",
          [this](Text value) {
            benchmark.jobs = static_cast<int>(io::parse_whole(value, 1, 1024));
          }},
         {"reference", "TABLE",
          "best known values to compare with; each row has a case's name and its value",
          [this](Text value) { reference = value; }},
         {"measure", "NAME",
          "what quality is: price, trucks or fill (default: fill for a fleet of one truck, else "
          "price)",
          [this](Text value) {
            std::optional<lab::Measure>& measure = benchmark.measure;
            measure = one_of(value, "price|trucks|fill") == "price" ? lab::Measure::price
                                                                    : lab::Measure::trucks;
            if (value == "fill") measure = lab::Measure::fill;
          }},
         {"versus", "FILE", "run this config too, in the place of --config, and compare the two",
          [this](Text value) { versus = value; }},
         {"exact", "", "run SCIP by itself too, with the same time limit",
          [this](Text value) { benchmark.exact = is_on(value); }},
         {"format", "NAME",
          "table, csv, json, or loss to print only the mean loss (default: by the output's ending)",
          [this](Text value) { format = one_of(value, "table|csv|json|loss"); }},
         {"output", "FILE", "where the results go (default: standard output)",
          [this](Text value) { output = value; }},
         {"plot", "FILE.svg", "draw the mean gap against time",
          [this](Text value) {
            if (!boost::iends_with(value, ".svg")) throw ValueError(errors::plot_not_svg());
            plot = value;
          }},
         {"quiet", "", "show no progress", [this](Text value) { quiet = is_on(value); }}}};
  }
};

struct Request {
  usecases::SearchRequest search;
  CaseOptions cases;
  BenchOptions options;

  std::optional<std::vector<std::string>> parse(
      const std::vector<std::string>& words,
      const std::optional<std::string>& config = std::nullopt) {
    return parse_arguments(
        {"bench",
         {"PATH..."},
         kBenchPurpose,
         kBenchExamples,
         with_search_groups({options.group(), cases.group(), cases.table_group()}, search,
                            {lab::kRunSeconds, "the time limit of each run",
                             "the threads of each run (default: 1)"}),
         cases.shipments().on_config()},
        words, config);
  }
};

std::vector<lab::CaseResult> run_cases(const std::vector<lab::Case>& cases,
                                       std::vector<lab::Setup> setups, BenchOptions options) {
  ProgressDisplay display(options.quiet, false, usecases::Clock::now());
  options.benchmark.on_stage = [&](Text stage) { display.show(stage); };
  return lab::run_benchmark(cases, std::move(setups), options.benchmark);
}

void add_references(const std::map<std::string, double>& references, Text source,
                    std::vector<lab::CaseResult>& results) {
  std::vector<std::string_view> missing;
  for (lab::CaseResult& result : results) {
    const auto known = references.find(result.name);
    if (known == references.end()) {
      missing.emplace_back(result.name);
    } else {
      result.reference = known->second;
    }
  }
  if (missing.empty()) return;
  fmt::print(stderr, "Note: {} has no value for {}, such as {}, so its columns have no mean.\n",
             source, counted(std::ssize(missing), "case", "cases"), in_quotes(missing.front()));
}

std::string results_text(const std::vector<lab::CaseResult>& results, const Request& request) {
  const BenchOptions& options = request.options;
  const auto is = [&](Text format) {
    return options.format.empty() ? boost::iends_with(options.output, "." + format)
                                  : options.format == format;
  };
  if (is("json")) return lab::results_json(results);
  if (is("xlsx")) return io::workbook_bytes(std::array{lab::results_sheet(results, true)});
  if (is("csv"))
    return io::csv_text(lab::results_sheet(results, false),
                        request.cases.shipments().request().decimal_mark());
  if (!is("loss")) return bench_table(results);
  std::vector<double> losses;
  for (const lab::CaseResult& result : results) {
    for (const lab::Trial& trial : result.trials) losses.push_back(trial.loss);
  }
  return rounded_text(lab::mean_of(losses), 6) + '\n';
}

}  // namespace

ExitStatus run_bench(const std::vector<std::string>& words) {
  Request request;
  const auto paths = request.parse(words);
  if (!paths) return ExitStatus::done;
  const BenchOptions& options = request.options;
  usecases::InputFiles& inputs = request.cases.shipments().inputs();
  const std::atomic<bool>& interrupted = catch_interrupts();
  std::vector<lab::Setup> setups{request.search};
  if (options.versus) {
    Request rival;
    rival.parse(words, options.versus);
    setups.push_back(rival.search);
    inputs.add(*options.versus, "config");
  }
  for (lab::Setup& setup : setups) setup.settings.cancelled = &interrupted;
  std::map<std::string, double> references;
  if (options.reference) {
    references = lab::read_references(io::read_bytes(*options.reference), *options.reference,
                                      request.cases.shipments().request().options.table.decimal);
    inputs.add(*options.reference, "reference");
  }
  const lab::Cases cases = request.cases.read(*paths);
  if (options.plot == options.output)
    throw InputError(errors::output_twice(options.output).at(at_flag("plot")));
  for (const auto& [flag, path] :
       {std::pair("--output", options.output), std::pair("--plot", options.plot.value_or("-"))}) {
    if (path != "-") inputs.require_safe_to_write(path, flag);
  }

  std::vector<lab::CaseResult> results = run_cases(cases.readable, setups, options);
  if (results.empty()) throw std::runtime_error("interrupted before any case was finished.");
  if (options.reference) add_references(references, *options.reference, results);
  if (options.output == "-") {
    io::write_standard_output(results_text(results, request));
  } else {
    io::replace_file(options.output, results_text(results, request));
  }
  if (options.plot) io::replace_file(*options.plot, lab::convergence_plot(results));
  if (interrupted)
    throw std::runtime_error(
        fmt::format("interrupted after {} of {} cases.", results.size(), cases.readable.size()));
  return cases.faults.empty() ? ExitStatus::done : ExitStatus::bad_input;
}

}  // namespace estiva::cli
