#include <fmt/format.h>

#include <algorithm>

#include "cli/bench_table.hpp"
#include "cli/case_options.hpp"
#include "cli/commands.hpp"
#include "cli/commentary.hpp"
#include "cli/interrupt.hpp"
#include "cli/search_options.hpp"
#include "core/input_error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/tables/words.hpp"
#include "lab/irace.hpp"
#include "lab/tuning_state.hpp"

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
              "for each run, best as long as you will plan for (default: what allows 600 runs, up "
              "to 5)",
              [this](Text value) { run_seconds = io::parse_real(value, 0.001, 1e6); }},
             {"irace", "DIR", "write the files that irace needs; without --output, do no more",
              [this](Text value) { irace = value; }},
             {"quiet", "", "print nothing", [this](Text value) { quiet = is_on(value); }},
             {"verbose", "", "log each race to standard error",
              [this](Text value) { verbose = is_on(value); }}}};
  }
};

struct Verdict {
  /// A sentence a line.
  std::string words;
  bool keeps_defaults = false;
};

Verdict judge(const lab::Tuner& tuner, const lab::Parameters& best, const lab::Parameters& start,
              const lab::Split& split, Clock::time_point deadline) {
  std::vector<lab::Parameters> configs{best, {}};
  if (!lab::config_lines(start).empty()) configs.push_back(start);
  const std::vector<std::vector<double>> losses = tuner.losses(configs, split.aside, deadline);
  if (losses.front().empty()) return {"No time was left to judge it on the cases kept aside.\n"};
  Verdict verdict{
      fmt::format("Mean loss on the cases kept aside: {:.2f} tuned, {:.2f} with the defaults.\n",
                  lab::mean_of(losses[0]), lab::mean_of(losses[1]))};
  if (configs.size() > 2)
    verdict.words += fmt::format("Gain on the starting config: {}.\n",
                                 interval_text(lab::gain_of(losses[2], losses[0])));
  const lab::Interval gain = lab::gain_of(losses[1], losses[0]);
  verdict.keeps_defaults = gain.low <= 0;
  verdict.words += fmt::format(
      "Gain on the defaults: {}.\n{}\n", interval_text(gain),
      verdict.keeps_defaults
          ? "The defaults are as good, as far as these cases show, so the config keeps them."
          : "The tuned values are better.");
  return verdict;
}

std::string config_of(const lab::Parameters& best, const heuristics::Settings& settings,
                      const Verdict& verdict) {
  std::string text;
  for (const std::string_view line : io::split(verdict.words, "\n"))
    text += fmt::format("# {}\n", line);
  if (settings.objective != Objective::freight)
    text += fmt::format("objective = {}\n", name_of(settings.objective));
  if (settings.algorithm != heuristics::Algorithm::automatic)
    text += fmt::format("algorithm = {}\n", name_of(settings.algorithm));
  return text + lab::config_lines(best, verdict.keeps_defaults ? "# " : "");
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
                        search.search_group(), search.parameter_group()}},
                      words);
  if (!paths) return ExitStatus::done;
  if (options.output.empty() && !options.irace)
    throw InputError("--output is missing. Name the config to write, such as tuned.ini.");
  const std::vector<lab::Case> cases = case_options.read(*paths).sound;
  if (cases.size() < 2)
    throw InputError(
        "one case is too few, as some must be kept aside. Give two at least, and better thirty.");

  const double seconds = search.seconds().value_or(kDefaults.seconds);
  lab::Setup setup{search.settings(), options.run_seconds};
  const int threads = setup.settings.threads;
  if (!setup.seconds && !setup.settings.iterations)
    setup.seconds = std::clamp(seconds * threads / 600, 0.02, 5.0);
  const std::atomic<bool>& interrupted = catch_interrupts();
  setup.settings.cancelled = &interrupted;
  const lab::Split split = lab::split_cases(cases, setup.settings.seed);
  const auto tell = [&](const std::string& text) {
    io::write_standard_output(options.quiet ? "" : text);
  };
  if (options.irace) {
    lab::write_irace_files(*options.irace, std::filesystem::read_symlink("/proc/self/exe"), split,
                           setup);
    tell(fmt::format("Run irace in {}.\n", *options.irace));
    if (options.output.empty()) return ExitStatus::done;
  }
  case_options.shipments().require_no_input(options.output, "--output");
  io::require_writable(options.output);

  const std::string state_path = options.output + ".state";
  lab::TuningState state{.subject = lab::subject_of(cases, setup.settings),
                         .best = setup.settings.parameters};
  if (state.restore(state_path))
    tell(fmt::format("Going on after {}, from {}.\n", counted(state.races, "race", "races"),
                     state_path));
  const Clock::time_point origin =
      heuristics::after(search.start(), -std::min(state.seconds, kRacingShare * seconds));
  const lab::Tuner tuner(setup, threads);
  Verdict verdict;
  {
    Commentary commentary(options.quiet, options.verbose, search.start());
    while (const std::optional<lab::Parameters> winner =
               tuner.race(state.best, state.races, split.training,
                          heuristics::after(origin, kRacingShare * seconds))) {
      state = {state.subject, state.races + 1,
               std::chrono::duration<double>(Clock::now() - origin).count(), *winner};
      state.save(state_path);
      commentary.show(fmt::format("{}, {:.0f}% of the time", counted(state.races, "race", "races"),
                                  100 * state.seconds / seconds));
    }
    commentary.show("judging on the cases kept aside");
    verdict = judge(tuner, state.best, setup.settings.parameters, split,
                    heuristics::after(origin, 0.98 * seconds));
  }
  if (interrupted)
    verdict = {
        "Interrupted: this is the best so far, and has not been judged. Run the same command to go "
        "on.\n"};
  verdict.words.insert(
      0, fmt::format("{} on {}, with {} kept aside.\n", counted(state.races, "race", "races"),
                     counted(std::ssize(split.training), "case", "cases"), split.aside.size()));
  io::replace_file(options.output, config_of(state.best, setup.settings, verdict));
  tell(fmt::format("{}The config is in {}.\n", verdict.words, options.output));
  return ExitStatus::done;
}

}  // namespace estiva::cli
