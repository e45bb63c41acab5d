// The search's parameters. Each is declared once, in the list below, and from that becomes a
// field, a flag, a config key and a line of help.
#pragma once

#include <array>
#include <string_view>
#include <variant>

// name, default, least, most, help
#define ESTIVA_PARAMETERS(PARAMETER)                                                              \
  PARAMETER(neighbours, 8, 1, 1000, "moves that the tabu search tries in one iteration")          \
  PARAMETER(tenure, 3, 0, 1000, "iterations for which a moved box stays tabu")                    \
  PARAMETER(burst, 12, 1, 100000, "iterations spent on one truck before the values are updated")  \
  PARAMETER(patience, 60, 1, 1000000, "bursts a truck without progress before a restart")         \
  PARAMETER(value_gain, 0.1, 0.0, 10.0, "share by which a box's value grows while it is left out") \
  PARAMETER(value_decay, 0.01, 0.0, 1.0, "share of that gain which fades in each round")          \
  PARAMETER(offered_kinds, 6, 1, 10000, "kinds of left-out boxes offered to a truck at a time")   \
  PARAMETER(order_noise, 0.5, 0.0, 10.0, "how far a restart strays from largest-first order")     \
  PARAMETER(cross_stop_rate, 0.1, 0.0, 1.0, "share of moves that may mix the order of the stops") \
  PARAMETER(aim_rate, 0.25, 0.0, 1.0, "share of moves that change where a box is steered")        \
  PARAMETER(turn_rate, 0.2, 0.0, 1.0, "share of moves that turn a box")                           \
  PARAMETER(mixes, 24, 1, 1000, "cheapest mixes of trucks considered at a time")                  \
  PARAMETER(tidy_iterations, 400, 0, 10000000, "iterations for each tie-break once the search ends") \
  PARAMETER(xa, 0.0, -1000.0, 1000.0, "x") \
  PARAMETER(xb, 0.0, -1000.0, 1000.0, "x") \
  PARAMETER(xc, 0.0, -1000.0, 1000.0, "x") \
  PARAMETER(xd, 0.0, -1000.0, 1000.0, "x")

namespace estiva::heuristics {

struct Parameters {
#define ESTIVA_FIELD(name, initial, least, most, help) decltype(initial) name = initial;
  ESTIVA_PARAMETERS(ESTIVA_FIELD)
#undef ESTIVA_FIELD
};

struct ParameterSpec {
  /// As in the code. Flags and config keys have hyphens for its underscores.
  std::string_view name;
  std::variant<int Parameters::*, double Parameters::*> field;
  double least;
  double most;
  std::string_view help;
};

#define ESTIVA_SPEC(name, initial, least, most, help) \
  ParameterSpec{#name, &Parameters::name, least, most, help},
inline constexpr std::array kParameterSpecs{ESTIVA_PARAMETERS(ESTIVA_SPEC)};
#undef ESTIVA_SPEC

}  // namespace estiva::heuristics
