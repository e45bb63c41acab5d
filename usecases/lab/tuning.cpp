#include "usecases/lab/tuning.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "core/words/errors/options.hpp"
#include "io/files.hpp"
#include "usecases/lab/tuning_state.hpp"
#include "usecases/lab/verdict.hpp"

namespace estiva::lab {
namespace {

/// The share of the time that the races get. The rest is for the cases kept aside.
constexpr double kRacingShare = 0.75;

void tell_stage(const std::function<void(const std::string&)>& listener, const std::string& news) {
  if (listener) listener(news);
}

std::string races_in(const TuningState& state) {
  return counted(state.estimate.races, "race", "races");
}

/// Races, and then judges the best parameters. Earlier parts of the tuning count against its time.
Verdict race_and_judge(const Split& split, const Tuning& tuning, const std::string& state_path,
                       TuningState& state) {
  const heuristics::Settings& settings = tuning.search.settings;
  const double seconds = tuning.search.seconds.value_or(kTuningSeconds);
  const usecases::Clock::time_point origin =
      heuristics::after(tuning.search.start, -std::min(state.seconds, kRacingShare * seconds));
  const Tuner tuner(tuning.setup_of_runs(), settings.threads);
  tell_stage(tuning.on_stage, "racing");
  while (tuner.race(state.estimate, split.training,
                    heuristics::after(origin, kRacingShare * seconds))) {
    state.seconds = std::chrono::duration<double>(usecases::Clock::now() - origin).count();
    state.save(state_path);
    tell_stage(tuning.on_stage, fmt::format("{}, {:.0f}% of the time", races_in(state),
                                            100 * state.seconds / seconds));
  }
  if (state.estimate.races == 0 && !tuning.search.is_cancelled())
    throw InputError(errors::no_time_for_a_race());
  tell_stage(tuning.on_stage, "judging on the cases kept aside");
  return judge(tuner, parameters_at(state.estimate.best, settings.parameters), settings.parameters,
               split.aside, heuristics::after(origin, 0.98 * seconds));
}

}  // namespace

Setup Tuning::setup_of_runs() const {
  constexpr double kUsualRuns = 3000;
  Setup setup{search.settings, run_seconds};
  if (setup.seconds || setup.settings.iterations) return setup;
  const double all = search.seconds.value_or(kTuningSeconds) * setup.settings.threads;
  setup.seconds = std::clamp(all / kUsualRuns, 0.02, 5.0);
  return setup;
}

std::string tune(const std::vector<Case>& cases, const Tuning& tuning) {
  const heuristics::Settings& settings = tuning.search.settings;
  const std::string state_path = tuning.config_path + ".state";
  TuningState state{.subject = subject_of(cases, {settings, tuning.run_seconds}),
                    .estimate = Estimate(settings.parameters)};
  if (state.restore(state_path))
    tell_stage(tuning.on_resumed,
               fmt::format("Going on after {}, from {}.", races_in(state), state_path));
  const Split split = split_cases(cases, settings.seed);
  Verdict verdict = race_and_judge(split, tuning, state_path, state);
  if (tuning.search.is_cancelled()) {
    verdict = {
        "Interrupted, so the config keeps the starting values. Run the same command to go on.\n",
        settings.parameters};
  }
  verdict.words.insert(
      0, fmt::format("{} on {}, with {} kept aside.\n", races_in(state),
                     counted(std::ssize(split.training), "case", "cases"), split.aside.size()));
  const Parameters tuned = parameters_at(state.estimate.best, settings.parameters);
  io::replace_file(tuning.config_path, config_text(verdict, tuned, settings));
  return verdict.words;
}

}  // namespace estiva::lab
