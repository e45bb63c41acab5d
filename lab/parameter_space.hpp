// The declared parameters, as a tuner sees them.
#pragma once

#include <string>
#include <vector>

#include "heuristics/parameters.hpp"
#include "heuristics/random.hpp"

namespace estiva::lab {

using heuristics::Parameters;
using heuristics::ParameterSpec;

/// All but those that only bear on tie-breaks, which a loss does not see.
std::vector<const ParameterSpec*> tunable_parameters();

bool is_whole(const ParameterSpec& spec);
double value_of(const Parameters& parameters, const ParameterSpec& spec);
/// Rounds it, and keeps it within the declared range.
void set_value(Parameters& parameters, const ParameterSpec& spec, double value);

/// As flags and config keys have it.
std::string key_of(const ParameterSpec& spec);

/// Where a value is worth seeking. A declared range only keeps out nonsense, and is far too wide to
/// sample, so this is from a quarter of the default to four times it.
std::pair<double, double> likely_range(const ParameterSpec& spec);

/// Changes about `share` of the parameters, and one at least: some by a step, and some to anywhere
/// in their likely range. One that lies outside that range is the more likely to change.
Parameters mutated(const Parameters& parameters, double share, heuristics::Random& random);

/// A line `key = value` for each that differs from the default, with `prefix` before it.
std::string config_lines(const Parameters& parameters, std::string_view prefix = "");

}  // namespace estiva::lab
