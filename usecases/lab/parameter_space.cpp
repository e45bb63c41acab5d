#include "usecases/lab/parameter_space.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "usecases/search_request.hpp"

namespace estiva::lab {

namespace {

bool is_a_share(const ParameterSpec& spec) {
  return spec.most == 1;
}

/// Infinite at the ends of some declared ranges.
double offset_of(const ParameterSpec& spec, double value) {
  const auto scaled = [&](double it) { return std::log(is_a_share(spec) ? it / (1 - it) : it); };
  return scaled(value) - scaled(value_of({}, spec));
}

}  // namespace

const std::vector<const ParameterSpec*>& tunable_parameters() {
  static const auto specs = [] {
    std::vector<const ParameterSpec*> all;
    for (const ParameterSpec& spec : heuristics::kParameterSpecs) {
      // These change no plan's volume or price, which is all that the loss counts.
      if (spec.name != "tie_break_iterations" && spec.name != "hazard_patience" &&
          spec.name != "cohesion" && spec.help != heuristics::kRetired)
        all.push_back(&spec);
    }
    return all;
  }();
  return specs;
}

bool is_whole(const ParameterSpec& spec) {
  return std::holds_alternative<int Parameters::*>(spec.field);
}

double value_of(const Parameters& parameters, const ParameterSpec& spec) {
  return std::visit([&](auto field) { return static_cast<double>(parameters.*field); }, spec.field);
}

std::string key_of(const ParameterSpec& spec, Naming naming) {
  return usecases::key_for(spec.*naming);
}

double within_range(const ParameterSpec& spec, double offset) {
  return std::clamp(offset, std::max(-kMostOffset, offset_of(spec, spec.least)),
                    std::min(kMostOffset, offset_of(spec, spec.most)));
}

double value_at(const ParameterSpec& spec, double offset) {
  const double usual = value_of({}, spec);
  double value = usual * std::exp(within_range(spec, offset));
  if (is_a_share(spec)) value /= value + 1 - usual;
  return is_whole(spec) ? std::max(1.0, std::round(value)) : std::round(value * 1e4) / 1e4;
}

Offsets offsets_of(const Parameters& parameters) {
  Offsets offsets;
  for (const ParameterSpec* spec : tunable_parameters())
    offsets.push_back(within_range(*spec, offset_of(*spec, value_of(parameters, *spec))));
  return offsets;
}

Parameters parameters_at(const Offsets& offsets, Parameters others) {
  for (std::size_t i = 0; i < offsets.size(); ++i) {
    const ParameterSpec& spec = *tunable_parameters()[i];
    std::visit(
        [&]<class Value>(Value Parameters::* field) {
          others.*field = static_cast<Value>(value_at(spec, offsets[i]));
        },
        spec.field);
  }
  return others;
}

std::string config_lines(const Parameters& parameters, std::string_view prefix, Naming naming) {
  std::string lines;
  for (const ParameterSpec& spec : heuristics::kParameterSpecs) {
    const double value = value_of(parameters, spec);
    if (value == value_of({}, spec)) continue;
    lines +=
        fmt::format("{}{} = {}\n", prefix, key_of(spec, naming),
                    is_whole(spec) ? std::to_string(std::lround(value)) : fmt::format("{}", value));
  }
  return lines;
}

}  // namespace estiva::lab
