// The search's parameters. Each is declared once, in the list below, and from that becomes a
// field, a flag, a config key and a line of help.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <variant>

// name, default, least, most, help
#define ESTIVA_PARAMETERS(PARAMETER)                                                               \
  PARAMETER(neighbours, 12, 1, 1000, "moves that the tabu search tries in one iteration")          \
  PARAMETER(tenure, 3, 0, 1000, "mean iterations for which a moved box stays tabu")                \
  PARAMETER(worsening, 0.1, 0.0, 100.0, "share by which one move may add to the value left out")   \
  PARAMETER(trade_rate, 0.3, 0.0, 1.0, "share of moves that trade a left-out box for others")      \
  PARAMETER(turn_rate, 0.12, 0.0, 1.0, "share of the other moves that turn a box")                 \
  PARAMETER(aim_rate, 0.3, 0.0, 1.0, "share of the other moves that steer a box elsewhere")        \
  PARAMETER(inset_rate, 0.5, 0.0, 1.0, "share of steering moves that stand a box off its corner")  \
  PARAMETER(cross_stop_rate, 0.7, 0.0, 1.0, "share of reorderings that may interleave the stops")  \
  PARAMETER(burst, 8, 1, 100000, "iterations spent on a lone truck between updates of the values") \
  PARAMETER(offered_kinds, 4, 1, 10000, "kinds of left-out boxes offered to a truck at a time")    \
  PARAMETER(realign_rate, 0.07, 0.0, 1.0, "share of bursts that start with one aim for all boxes") \
  PARAMETER(keep_rate, 0.5, 0.0, 1.0,                                                              \
            "share of bursts on a large load that leave its start alone")                          \
  PARAMETER(repack_rate, 0.03, 0.0, 1.0, "share of bursts in which the beam reloads three trucks") \
  PARAMETER(repack_slack, 0.04, 0.0, 1.0, "share of their value that such a reload may lose")      \
  PARAMETER(value_gain, 0.16, 0.0, 10.0, "value a left-out box gains in a round, by its volume")   \
  PARAMETER(value_decay, 0.01, 0.0, 1.0, "share of the gained value that fades in a round")        \
  PARAMETER(patience, 500, 1, 1000000, "rounds without progress before a truck is loaded afresh")  \
  PARAMETER(order_noise, 0.5, 0.0, 10.0,                                                           \
            "how far that fresh start strays from the order of value")                             \
  PARAMETER(bundles, 10000, 1, 1000000, "most bundles of boxes that the beam chooses from")        \
  PARAMETER(bundle_fill, 0.98, 0.5, 1.0, "share of a bundle of mixed blocks that its boxes fill")  \
  PARAMETER(contact_power, 4, 0, 10, "weight of contact in the beam's choice of bundle")           \
  PARAMETER(contact_gap, 0.04, 0.0, 0.5, "gap, as a share of the bundle, that counts as contact")  \
  PARAMETER(supported_contact_power, 2, 0, 10, "contact-power where boxes need support")           \
  PARAMETER(supported_contact_gap, 0.08, 0.0, 0.5, "contact-gap where boxes need support")         \
  PARAMETER(many_copies, 6.0, 1.0, 1e6, "copies a kind from which only perfect joins are made")    \
  PARAMETER(depth_weight, 4.0, 0.01, 30.0,                                                         \
            "how much the beam prefers deep spaces, with several stops")                           \
  PARAMETER(height_weight, 0.6, 0.01, 30.0, "the same for low spaces")                             \
  PARAMETER(size_bias, 0.1, 0.0, 2.0,                                                              \
            "how much the beam prefers large boxes, with trucks to follow")                        \
  PARAMETER(value_shift, 0.3, 0.0, 1.0,                                                            \
            "how fast boxes of badly filled trucks gain value in the beam")                        \
  PARAMETER(shape_window, 20.0, 0.0, 100.0,                                                        \
            "truckloads that a truck loaded by shape picks from; 0 for never")                     \
  PARAMETER(beam_share, 0.9, 0.0, 1.0,                                                             \
            "the beam's share of the time on large loads; less on small")                          \
  PARAMETER(revise_share, 0.65, 0.0, 1.0,                                                          \
            "share of a wide beam's work spent on revising its best load")                         \
  PARAMETER(level_bonus, 0.25, 0.0, 5.0, "share added to contact where tops come level")           \
  PARAMETER(count_penalty, 0.2, 0.0, 2.0,                                                          \
            "the beam's liking for bundles of few boxes, with no support")                         \
  PARAMETER(large_share, 0.82, 0.0, 1.0,                                                           \
            "share of the volume, largest boxes first, that is also planned alone")                \
  PARAMETER(refit_blocks, 6, 1, 100, "most blocks taken out of a large load to work a box in")     \
  PARAMETER(refit_patience, 200, 0, 100000000,                                                     \
            "such tries a truck (8 at least) without progress before giving up")                   \
  PARAMETER(refit_share, 0.4, 0.0, 10.0,                                                           \
            "time for them after a round of the beam, as a share of it")                           \
  PARAMETER(mixes, 24, 1, 1000, "most mixes of trucks searched side by side")                      \
  PARAMETER(tidy_iterations, 240, 0, 10000000, "iterations for each tie-break, after the search")

namespace estiva::heuristics {

/// `automatic` shares the time between the two by the shape of the shipment.
enum class Algorithm : std::uint8_t { automatic, tabu, beam };

constexpr std::string_view name_of(Algorithm algorithm) {
  if (algorithm == Algorithm::automatic) return "auto";
  return algorithm == Algorithm::tabu ? "tabu" : "beam";
}

struct Parameters {
// NOLINTNEXTLINE(bugprone-macro-parentheses): `name` is being declared.
#define ESTIVA_FIELD(name, initial, least, most, help) decltype(initial) name{initial};
  ESTIVA_PARAMETERS(ESTIVA_FIELD)
#undef ESTIVA_FIELD

  friend bool operator==(const Parameters&, const Parameters&) = default;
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
