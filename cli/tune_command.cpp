#include <fmt/format.h>

#include <algorithm>

#include "cli/case_options.hpp"
#include "cli/commands.hpp"
#include "cli/commentary.hpp"
#include "cli/interrupt.hpp"
#include "cli/search_options.hpp"
#include "core/input_error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "lab/irace.hpp"
#include "lab/tuning_state.hpp"
#include "lab/verdict.hpp"

namespace estiva::cli {
namespace {

using heuristics::Clock;

constexpr const char* kPurpose =
    "Seeks the search parameters that do best on these shipments, starting from --config or the\n"
    "defaults. A third of the cases are kept aside, to judge the result. Stopped and run again, "
    "it\n"
    "goes on. --threads is how many runs go side by side.";

constexpr const char* kExamples = R"(  estiva tune orders --output tuned.ini
  estiva tune thpack7.txt --output tuned.ini --time-limit 3600 --run-time 2
  estiva tune orders --irace irace-folder
)";

constexpr SearchOptions::Defaults kDefaults{600, "for the whole tuning, earlier parts of it too"};
/// Of the time, for the races. The rest is for the cases kept aside.
constexpr double kRacingShare = 0.75;
constexpr double kUsualRuns = 3000;

struct TuneOptions {
  std::string output;
  std::optional<double> run_seconds;
  std::optional<std::string> irace;
  bool quiet = false;
  bool verbose = false;

  OptionGroup group() {
    using Text = const std::string&;
    return {"Tuning",
            {{"output", "CONFIG", "the config to write; its progress is kept in CONFIG.state",
              [this](Text value) { output = value; }},
             {"run-time", "SECONDS",
              "for each run, best as long as you will plan for (default: what allows 3000 runs, up "
              "to 5)",
              [this](Text value) { run_seconds = io::parse_real(value, 0.001, 1e6); }},
             {"irace", "DIR", "do not tune, but write what irace needs to a new folder",
              [this](Text value) { irace = value; }},
             {"quiet", "", "print nothing", [this](Text value) { quiet = is_on(value); }},
             {"verbose", "", "log each race to standard error",
              [this](Text value) { verbose = is_on(value); }}}};
  }
};

/// Races until the racing share of the time is spent, earlier runs' time included, and then judges.
std::string tune(const std::vector<lab::Case>& cases, const lab::Setup& setup,
                 const SearchOptions& search, const TuneOptions& options) {
  const heuristics::Settings& settings = setup.settings;
  const std::string state_path = options.output + ".state";
  lab::TuningState state{.subject = lab::subject_of(cases, {settings, options.run_seconds}),
                         .estimate = lab::Estimate(settings.parameters)};
  if (state.restore(state_path) && !options.quiet)
    io::write_standard_output(fmt::format("Going on after {}, from {}.\n",
                                          counted(state.estimate.races, "race", "races"),
                                          state_path));
  const double seconds = search.seconds().value_or(kDefaults.seconds);
  const Clock::time_point origin =
      heuristics::after(search.start(), -std::min(state.seconds, kRacingShare * seconds));
  const lab::Split split = lab::split_cases(cases, settings.seed);
  const lab::Tuner tuner(setup, settings.threads);

  Commentary commentary(options.quiet, options.verbose, search.start());
  commentary.show("racing");
  while (tuner.race(state.estimate, split.training,
                    heuristics::after(origin, kRacingShare * seconds))) {
    state.seconds = std::chrono::duration<double>(Clock::now() - origin).count();
    state.save(state_path);
    commentary.show(fmt::format("{}, {:.0f}% of the time",
                                counted(state.estimate.races, "race", "races"),
                                100 * state.seconds / seconds));
  }
  if (state.estimate.races == 0 && !*settings.cancelled)
    throw InputError("--time-limit is too short for one race. Raise it, or lower --run-time.");
  const lab::Parameters tuned = lab::parameters_at(state.estimate.best, settings.parameters);
  commentary.show("judging on the cases kept aside");
  lab::Verdict verdict = lab::judge(tuner, tuned, settings.parameters, split.aside,
                                    heuristics::after(origin, 0.98 * seconds));

  if (*settings.cancelled)
    verdict = {
        "Interrupted, so the config keeps the starting values. Run the same command to go on.\n",
        settings.parameters};
  verdict.words.insert(
      0,
      fmt::format("{} on {}, with {} kept aside.\n", counted(state.estimate.races, "race", "races"),
                  counted(std::ssize(split.training), "case", "cases"), split.aside.size()));
  io::replace_file(options.output, lab::config_text(verdict, tuned, settings));
  return fmt::format("{}The config is in {}.\n", verdict.words, options.output);
}

}  // namespace

ExitStatus run_tune(const std::vector<std::string>& words) {
  SearchOptions search(kDefaults);
  CaseOptions case_options;
  TuneOptions options;
  const auto paths =
      parse_arguments({"tune",
                       {"PATH..."},
                       kPurpose,
                       kExamples,
                       {options.group(), case_options.group(), case_options.table_group(),
                        search.search_group(), search.parameter_group()},
                       case_options.shipments().on_config()},
                      words);
  if (!paths) return ExitStatus::done;
  if (options.output.empty() && !options.irace)
    throw InputError("--output is missing. Name the config to write, such as tuned.ini.");
  if (!options.output.empty() && options.irace)
    throw InputError("--irace and --output do not go together. irace prints its own result.");
  const lab::Cases cases = case_options.read(*paths);
  if (cases.sound.size() < lab::kFewestCases) {
    throw InputError(fmt::format(
        "too few cases: {}. A third are kept aside, so give {} at least, and better thirty.",
        cases.sound.size(), lab::kFewestCases));
  }

  lab::Setup setup{search.settings(), options.run_seconds};
  if (!setup.seconds && !setup.settings.iterations)
    setup.seconds = std::clamp(
        search.seconds().value_or(kDefaults.seconds) * setup.settings.threads / kUsualRuns, 0.02,
        5.0);
  setup.settings.cancelled = &catch_interrupts();
  std::string report;
  if (options.irace) {
    lab::write_irace_files(*options.irace, std::filesystem::read_symlink("/proc/self/exe"),
                           lab::split_cases(cases.sound, setup.settings.seed), setup);
    report = fmt::format("Run irace in {}.\n", *options.irace);
  } else {
    case_options.shipments().require_no_input(options.output, "--output");
    io::require_writable(options.output);
    report = tune(cases.sound, setup, search, options);
  }
  if (!options.quiet) io::write_standard_output(report);
  return cases.faults.empty() ? ExitStatus::done : ExitStatus::bad_input;
}

}  // namespace estiva::cli
