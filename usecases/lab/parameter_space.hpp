// The declared parameters, as a tuner sees them.
#pragma once

#include <string>
#include <vector>

#include "heuristics/parameters.hpp"

namespace estiva::lab {

using heuristics::Parameters;
using heuristics::ParameterSpec;

/// All but those that only bear on tie-breaks, which a loss does not see.
const std::vector<const ParameterSpec*>& tunable_parameters();

bool is_whole(const ParameterSpec& spec);
double value_of(const Parameters& parameters, const ParameterSpec& spec);

/// One of a parameter's two names: today's, or the released one.
using Naming = std::string_view ParameterSpec::*;

/// The name as flags and config keys spell it.
std::string key_of(const ParameterSpec& spec, Naming naming = &ParameterSpec::name);

/// For each tunable parameter, the logarithm of its ratio to the default. For a share it is the
/// ratio of the odds, so that 0.98 is as far from 0.96 as 0.02 is from 0.04.
using Offsets = std::vector<double>;

/// A declared range only keeps out nonsense, and is far too wide to search. So an offset is at most
/// this, which is a factor of four.
inline constexpr double kMostOffset = 1.3863;

/// Rounded, and within both that factor and the declared range.
double value_at(const ParameterSpec& spec, double offset);
/// The nearest offset that is within both.
double within_range(const ParameterSpec& spec, double offset);

Offsets offsets_of(const Parameters& parameters);
/// `others` has those that are not tunable.
Parameters parameters_at(const Offsets& offsets, Parameters others);

/// A line `key = value` for each that differs from the default, with `prefix` before it.
std::string config_lines(const Parameters& parameters, std::string_view prefix = "",
                         Naming naming = &ParameterSpec::name);

}  // namespace estiva::lab
