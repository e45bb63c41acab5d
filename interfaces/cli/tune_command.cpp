#include <fmt/format.h>

#include <algorithm>

#include "core/words/errors/options.hpp"
#include "interfaces/cli/case_options.hpp"
#include "interfaces/cli/commands.hpp"
#include "interfaces/cli/interrupt.hpp"
#include "interfaces/cli/progress_display.hpp"
#include "interfaces/cli/search_options.hpp"
#include "io/files.hpp"
#include "usecases/lab/irace.hpp"
#include "usecases/lab/tuning.hpp"

namespace estiva::cli {
namespace {

constexpr const char* kTunePurpose =
    "Looks for the search parameters that do best on these shipments, starting from --config or\n"
    "the defaults. A third of the cases are kept aside to judge the result. If it is stopped, the\n"
    "same command goes on from where it was.";

constexpr const char* kTuneExamples = R"(  estiva tune orders --output tuned.ini
  estiva tune thpack7.txt --output tuned.ini --time-limit 3600 --run-time 2
  estiva tune orders --irace irace-folder
)";

struct TuneOptions {
  lab::Tuning tuning{request_on_all_cores()};
  std::optional<std::string> irace;
  bool quiet = false;
  bool verbose = false;

  OptionGroup group() {
    return {"Tuning",
            {{"output", "CONFIG", "the config to write; its progress is kept in CONFIG.state",
              [this](Text value) { tuning.config_path = value; }},
             {"run-time", "SECONDS",
              "the time limit of each run; use the one that you will plan with (default: enough "
              "for 3000 runs, and 5 at most)",
              [this](Text value) { tuning.run_seconds = io::parse_real(value, 0.001, 1e6); }},
             {"irace", "DIR", "do not tune, but write what irace needs to a new folder",
              [this](Text value) { irace = value; }},
             {"quiet", "", "print nothing", [this](Text value) { quiet = is_on(value); }},
             {"verbose", "", "log each race to standard error",
              [this](Text value) { verbose = is_on(value); }}}};
  }
};

std::string tune(const std::vector<lab::Case>& cases, const TuneOptions& options) {
  lab::Tuning tuning = options.tuning;
  ProgressDisplay display(options.quiet, options.verbose, tuning.search.start);
  tuning.on_stage = [&](const std::string& stage) { display.show(stage); };
  if (!options.quiet)
    tuning.on_resumed = [](const std::string& news) { io::write_standard_output(news + '\n'); };
  return fmt::format("{}The config is in {}.\n", lab::tune(cases, tuning), tuning.config_path);
}

}  // namespace

ExitStatus run_tune(const std::vector<std::string>& words) {
  CaseOptions case_options;
  TuneOptions options;
  lab::Tuning& tuning = options.tuning;
  const SearchHelp help{lab::kTuningSeconds,
                        "the time limit of the whole tuning, with any earlier parts of it",
                        "how many runs go side by side (default: one for each core)"};
  const auto paths = parse_arguments(
      {"tune",
       {"PATH..."},
       kTunePurpose,
       kTuneExamples,
       with_search_groups({options.group(), case_options.group(), case_options.table_group()},
                          tuning.search, help),
       case_options.shipments().on_config()},
      words);
  if (!paths) return ExitStatus::done;
  if (tuning.config_path.empty() && !options.irace) throw InputError(errors::config_missing());
  if (!tuning.config_path.empty() && options.irace) throw InputError(errors::irace_with_output());
  const lab::Cases cases = case_options.read(*paths);
  if (cases.readable.size() < lab::kFewestCases)
    throw InputError(errors::too_few_cases(cases.readable.size(), lab::kFewestCases));

  tuning.search.settings.cancelled = &catch_interrupts();
  std::string report;
  if (options.irace) {
    lab::write_irace_files(*options.irace, std::filesystem::read_symlink("/proc/self/exe"),
                           lab::split_cases(cases.readable, tuning.search.settings.seed),
                           tuning.setup_of_runs());
    report = fmt::format("Run irace in {}.\n", *options.irace);
  } else {
    case_options.shipments().inputs().require_safe_to_write(tuning.config_path, "--output");
    report = tune(cases.readable, options);
  }
  if (!options.quiet) io::write_standard_output(report);
  return cases.faults.empty() ? ExitStatus::done : ExitStatus::bad_input;
}

}  // namespace estiva::cli
