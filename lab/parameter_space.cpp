#include "lab/parameter_space.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace estiva::lab {

std::vector<const ParameterSpec*> tunable_parameters() {
  std::vector<const ParameterSpec*> specs;
  for (const ParameterSpec& spec : heuristics::kParameterSpecs) {
    if (spec.name != "tidy_iterations") specs.push_back(&spec);
  }
  return specs;
}

bool is_whole(const ParameterSpec& spec) {
  return std::holds_alternative<int Parameters::*>(spec.field);
}

double value_of(const Parameters& parameters, const ParameterSpec& spec) {
  return std::visit([&](auto field) { return static_cast<double>(parameters.*field); }, spec.field);
}

void set_value(Parameters& parameters, const ParameterSpec& spec, double value) {
  value = std::clamp(value, spec.least, spec.most);
  if (is_whole(spec)) {
    parameters.*std::get<int Parameters::*>(spec.field) = static_cast<int>(std::lround(value));
  } else {
    parameters.*std::get<double Parameters::*>(spec.field) = std::round(value * 1e4) / 1e4;
  }
}

std::string key_of(const ParameterSpec& spec) {
  std::string key(spec.name);
  std::ranges::replace(key, '_', '-');
  return key;
}

std::pair<double, double> likely_range(const ParameterSpec& spec) {
  const double usual = value_of({}, spec);
  return {std::max(spec.least, usual / 4), std::min(spec.most, 4 * usual)};
}

Parameters mutated(const Parameters& parameters, double share, heuristics::Random& random) {
  static const std::vector<const ParameterSpec*> specs = tunable_parameters();
  Parameters changed = parameters;
  while (changed == parameters) {
    for (const ParameterSpec* spec : specs) {
      const auto [least, most] = likely_range(*spec);
      const double now = value_of(parameters, *spec);
      const bool is_outside = now < least || now > most;
      if (!random.chance(is_outside ? 0.5 : share)) continue;
      const double factor = std::exp(1.4 * random.fraction() - 0.7);
      const bool leaps = is_outside || random.chance(0.3);
      set_value(changed, *spec,
                leaps ? least * std::pow(most / least, random.fraction())
                      : std::clamp(now * factor, least, most));
    }
  }
  return changed;
}

std::string config_lines(const Parameters& parameters, std::string_view prefix) {
  std::string lines;
  for (const ParameterSpec& spec : heuristics::kParameterSpecs) {
    const double value = value_of(parameters, spec);
    if (value == value_of({}, spec)) continue;
    lines +=
        fmt::format("{}{} = {}\n", prefix, key_of(spec),
                    is_whole(spec) ? std::to_string(std::lround(value)) : fmt::format("{}", value));
  }
  return lines;
}

}  // namespace estiva::lab
