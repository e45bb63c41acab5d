#include "usecases/lab/verdict.hpp"

#include <fmt/format.h>

#include "io/tables/words.hpp"

namespace estiva::lab {

Verdict judge(const Tuner& tuner, const Parameters& tuned, const Parameters& start,
              std::span<const Case* const> aside, heuristics::Clock::time_point deadline) {
  std::vector<Parameters> configs{tuned, {}};
  if (start != Parameters{}) configs.push_back(start);
  const std::vector<std::vector<double>> losses = tuner.losses(configs, aside, deadline);
  if (losses.front().size() < 2)
    return {"No time was left to judge the result, so the config keeps the starting values.\n",
            start};
  std::string words =
      fmt::format("Mean loss on the cases kept aside: {:.2f} tuned, {:.2f} with the defaults.\n",
                  mean_of(losses[0]), mean_of(losses[1]));
  if (configs.size() > 2)
    words += fmt::format("Gain on the starting config: {}.\n",
                         interval_text(gain_of(losses[2], losses[0])));
  const Interval gain = gain_of(losses[1], losses[0]);
  words += fmt::format("Gain on the defaults: {}.\n", interval_text(gain));
  if (gain.low > 0) return {words + "The tuned values are better.\n", tuned};
  return {words +
              (gain.high < 0 ? "The defaults are better"
                             : "The defaults are as good, as far as these cases show") +
              ", so the config keeps them.\n",
          {}};
}

std::string config_text(const Verdict& verdict, const Parameters& tuned,
                        const heuristics::Settings& settings) {
  std::string text;
  for (const std::string_view line : io::split(verdict.words, "\n"))
    text += fmt::format("# {}\n", line);
  if (settings.objective != Objective::freight)
    text += fmt::format("objective = {}\n", name_of(settings.objective));
  if (settings.algorithm != heuristics::Algorithm::automatic)
    text += fmt::format("algorithm = {}\n", name_of(settings.algorithm));
  text += config_lines(verdict.chosen);
  if (tuned == verdict.chosen) return text;
  return text + "\n# The tuned values, which are not in use:\n" + config_lines(tuned, "# ");
}

}  // namespace estiva::lab
