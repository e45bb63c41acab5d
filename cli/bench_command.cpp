#include <fmt/format.h>

#include <boost/algorithm/string/predicate.hpp>

#include "cli/bench_table.hpp"
#include "cli/case_options.hpp"
#include "cli/commands.hpp"
#include "cli/commentary.hpp"
#include "cli/interrupt.hpp"
#include "cli/search_options.hpp"
#include "core/input_error.hpp"
#include "core/text.hpp"
#include "exact/certifier.hpp"
#include "io/files.hpp"
#include "io/tables/words.hpp"

namespace estiva::cli {
namespace {

using heuristics::Clock;
using Text = const std::string&;

constexpr const char* kPurpose =
    "Runs the planner on files or folders of shipments, over several seeds, and checks every "
    "plan.\n"
    "It gives quality, bound, gap and times, by case and in sum.";

constexpr const char* kExamples = R"(  estiva bench instances/paper --exact
  estiva bench thpack7.txt --every 10 --time-limit 5 --reference best.csv --output results.csv
  estiva bench orders --versus tuned.ini --plot convergence.svg
)";

constexpr SearchOptions::Defaults kDefaults{1, "for each run", 1};

std::string one_of(Text value, std::string_view list) {
  if (io::is_one_of(value, list)) return value;
  throw io::ValueError(
      fmt::format("{} is none of {}.", in_quotes(value), fmt::join(io::split(list, "|"), ", ")));
}

struct BenchOptions {
  std::size_t seeds = 3;
  int jobs = 1;
  std::optional<std::string> reference;
  std::optional<lab::Measure> measure;
  std::optional<std::string> versus;
  bool exact = false;
  std::string format;
  std::string output = "-";
  std::optional<std::string> plot;
  bool quiet = false;

  OptionGroup group() {
    return {
        "Benchmark",
        {{"seeds", "N", "runs of each case, from --seed on (default: 3)",
          [this](Text value) {
            seeds = static_cast<std::size_t>(io::parse_whole(value, 1, 10'000));
          }},
         {"jobs", "N", "runs side by side (default: 1)",
          [this](Text value) { jobs = static_cast<int>(io::parse_whole(value, 1, 1024)); }},
         {"reference", "TABLE",
          "known values to set beside the quality: a row a case, with its name first",
          [this](Text value) { reference = value; }},
         {"measure", "NAME",
          "what quality is: price, trucks or fill (default: fill for a fleet of one truck, else "
          "price)",
          [this](Text value) {
            measure = one_of(value, "price|trucks|fill") == "price" ? lab::Measure::price
                                                                    : lab::Measure::trucks;
            if (value == "fill") measure = lab::Measure::fill;
          }},
         {"versus", "FILE", "run this config too, in the place of --config, and compare the two",
          [this](Text value) { versus = value; }},
         {"exact", "", "run SCIP by itself too, with the same time limit",
          [this](Text value) { exact = is_on(value); }},
         {"format", "NAME",
          "table, csv, json, or loss for that one figure (default: by the output's ending)",
          [this](Text value) { format = one_of(value, "table|csv|json|loss"); }},
         {"output", "FILE", "where the results go (default: standard output)",
          [this](Text value) { output = value; }},
         {"plot", "FILE.svg", "draw the mean gap against time",
          [this](Text value) {
            if (!boost::iends_with(value, ".svg"))
              throw io::ValueError("the plot is SVG. End its name in .svg.");
            plot = value;
          }},
         {"quiet", "", "show no progress", [this](Text value) { quiet = is_on(value); }}}};
  }
};

struct Request {
  SearchOptions search{kDefaults};
  CaseOptions cases;
  BenchOptions options;

  std::optional<std::vector<std::string>> parse(
      const std::vector<std::string>& words,
      const std::optional<std::string>& config = std::nullopt) {
    return parse_arguments({"bench",
                            {"PATH..."},
                            kPurpose,
                            kExamples,
                            {options.group(), cases.group(), cases.table_group(),
                             search.search_group(), search.parameter_group()},
                            cases.shipments().on_config()},
                           words, config);
  }

  [[nodiscard]] lab::Setup setup(const std::atomic<bool>& interrupted) const {
    lab::Setup it{search.settings(), search.seconds()};
    if (!it.seconds && !it.settings.iterations) it.seconds = kDefaults.seconds;
    it.settings.cancelled = &interrupted;
    return it;
  }
};

lab::ExactRun run_scip(const exact::ScipLibrary& scip, const Shipment& shipment,
                       const lab::Setup& setup) {
  const Clock::time_point start = Clock::now();
  const exact::Certificate certificate = exact::certify(
      scip, shipment,
      {.objective = setup.settings.objective,
       .cheap_proofs = false,
       .limits = {heuristics::after(start, setup.seconds.value_or(kDefaults.seconds)),
                  setup.settings.cancelled}});
  const bool is_whole =
      certificate.plan && (certificate.plan->left.empty() || certificate.figures.is_closed);
  std::string status = is_whole ? "feasible" : "no plan";
  if (!certificate.failure.empty()) return {"not run: " + certificate.failure};
  if (certificate.figures.is_closed) status = "optimal";
  return {status, is_whole ? certificate.figures.upper_bound : std::nullopt,
          certificate.figures.lower_bound,
          std::chrono::duration<double>(Clock::now() - start).count()};
}

/// If it is interrupted, the cases that were not finished are dropped.
std::vector<lab::CaseResult> run_cases(const std::vector<lab::Case>& cases,
                                       const std::vector<lab::Setup>& setups,
                                       const BenchOptions& options) {
  const std::atomic<bool>& interrupted = *setups.front().settings.cancelled;
  std::vector<lab::CaseResult> results;
  results.reserve(cases.size());
  for (const lab::Case& it : cases) {
    results.push_back({it.name,
                       options.measure.value_or(lab::usual_measure(it.shipment)),
                       {},
                       std::vector<lab::Trial>(options.seeds),
                       std::vector<lab::Trial>(setups.size() > 1 ? options.seeds : 0)});
  }
  const std::size_t each = options.seeds * setups.size();
  std::vector<std::atomic<std::size_t>> finished(cases.size());
  std::optional<exact::ScipLibrary> scip;
  if (options.exact) scip = exact::ScipLibrary::find();
  Commentary commentary(options.quiet, false, Clock::now());
  // The two configs take turns, so that a change in the machine's speed falls on both.
  lab::in_parallel(cases.size() * each, options.jobs, [&](std::size_t run) {
    if (interrupted) return;
    const std::size_t index = run / each;
    const std::size_t seed = run % each / setups.size();
    const std::size_t setup = run % setups.size();
    commentary.show(fmt::format("case {} of {}", index + 1, cases.size()));
    (setup == 0 ? results[index].trials : results[index].rivals)[seed] =
        lab::run_trial(cases[index].shipment, setups[setup], setups.front().settings.seed + seed);
    finished[index] += interrupted ? 0 : 1;
  });
  results.resize(static_cast<std::size_t>(
      std::ranges::find_if(finished, [&](const auto& runs) { return runs < each; }) -
      finished.begin()));
  for (std::size_t i = 0; i < results.size() && scip && !interrupted; ++i) {
    commentary.show(fmt::format("SCIP on case {} of {}", i + 1, cases.size()));
    results[i].exact = run_scip(*scip, cases[i].shipment, setups.front());
  }
  return results;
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
                        request.cases.shipments().decimal_mark());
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
  const std::atomic<bool>& interrupted = catch_interrupts();
  std::vector<lab::Setup> setups{request.setup(interrupted)};
  if (options.versus) {
    Request rival;
    rival.parse(words, options.versus);
    setups.push_back(rival.setup(interrupted));
    request.cases.shipments().note_input(*options.versus, "config");
  }
  std::map<std::string, double> references;
  if (options.reference) {
    references = lab::read_references(io::read_bytes(*options.reference), *options.reference,
                                      request.cases.shipments().table().decimal);
    request.cases.shipments().note_input(*options.reference, "reference");
  }
  const lab::Cases cases = request.cases.read(*paths);
  if (options.plot == options.output)
    throw InputError("--plot: " + options.output + " is the --output too. Give another name.");
  for (const auto& [flag, path] :
       {std::pair("--output", options.output), std::pair("--plot", options.plot.value_or("-"))}) {
    if (path == "-") continue;
    request.cases.shipments().require_no_input(path, flag);
    io::require_writable(path);
  }

  std::vector<lab::CaseResult> results = run_cases(cases.sound, setups, options);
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
        fmt::format("interrupted after {} of {} cases.", results.size(), cases.sound.size()));
  return cases.faults.empty() ? ExitStatus::done : ExitStatus::bad_input;
}

}  // namespace estiva::cli
