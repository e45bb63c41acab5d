// The search's parameters. Each is declared once, in the list below, and from that becomes a
// field, a flag, a config key and a line of help. docs/developers.md explains the terms.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <variant>

// clang-format off
// name, default, least, most, help
#define ESTIVA_PARAMETERS(PARAMETER) \
  PARAMETER(neighbours, 12, 1, 1000, \
            "tabu search: how many moves it tries in one iteration") \
  PARAMETER(tenure, 3, 0, 1000, \
            "tabu search: for how many iterations, on average, a moved box may not move again") \
  PARAMETER(worsening, 0.1, 0.0, 100.0, \
            "tabu search: the share by which one move may raise the value left out") \
  PARAMETER(trade_rate, 0.3, 0.0, 1.0, \
            "tabu search: the share of moves that trade a left-out box for loaded ones") \
  PARAMETER(rotate_rate, 0.12, 0.0, 1.0, \
            "tabu search: the share of the other moves that change a box's orientation") \
  PARAMETER(policy_rate, 0.3, 0.0, 1.0, \
            "tabu search: the share of the other moves that change a box's placement policy") \
  PARAMETER(inset_rate, 0.5, 0.0, 1.0, \
            "tabu search: the share of those changes that move a box away from its corner") \
  PARAMETER(cross_stop_rate, 0.7, 0.0, 1.0, \
            "tabu search: the share of reorderings that may interleave two stops") \
  PARAMETER(run_iterations, 8, 1, 100000, \
            "ejection pool: the iterations of one tabu run, divided among up to four trucks") \
  PARAMETER(offered_kinds, 4, 1, 10000, \
            "ejection pool: how many kinds of waiting boxes a truck is offered at a time") \
  PARAMETER(common_policy_rate, 0.07, 0.0, 1.0, kRetired) \
  PARAMETER(keep_rate, 0.5, 0.0, 1.0, kRetired) \
  PARAMETER(repack_rate, 0.03, 0.0, 1.0, \
            "ejection pool: the share of runs in which the beam reloads three trucks instead") \
  PARAMETER(repack_slack, 0.04, 0.0, 1.0, \
            "ejection pool: the share of their value that those three trucks may lose") \
  PARAMETER(value_gain, 0.16, 0.0, 10.0, \
            "ejection pool: the value that a waiting box gains in a round, times its volume") \
  PARAMETER(value_decay, 0.01, 0.0, 1.0, \
            "ejection pool: the share of that gained value which fades in a round") \
  PARAMETER(patience, 500, 1, 1000000, \
            "ejection pool: the rounds without progress before a truck is loaded afresh") \
  PARAMETER(order_noise, 0.5, 0.0, 10.0, \
            "ejection pool: how much chance upsets the order of the boxes in that fresh load") \
  PARAMETER(general_blocks, 10000, 1, 1000000, \
            "beam: the most general blocks that it chooses from") \
  PARAMETER(block_fill, 0.98, 0.5, 1.0, \
            "beam: the share of a general block that its boxes must fill") \
  PARAMETER(contact_power, 4, 0, 10, \
            "beam: the exponent of contact in a block's score") \
  PARAMETER(contact_gap, 0.04, 0.0, 0.5, \
            "beam: the widest gap that counts as contact, as a share of the block's size") \
  PARAMETER(supported_contact_power, 2, 0, 10, \
            "beam: contact-power for shipments with a support rule") \
  PARAMETER(supported_contact_gap, 0.08, 0.0, 0.5, \
            "beam: contact-gap for shipments with a support rule") \
  PARAMETER(many_copies, 6.0, 1.0, 1e6, \
            "beam: with this many boxes of each kind, general blocks may have no gaps") \
  PARAMETER(depth_weight, 4.0, 0.01, 30.0, \
            "beam: how much it prefers spaces near the front wall, with several stops") \
  PARAMETER(height_weight, 0.6, 0.01, 30.0, \
            "beam: how much it prefers spaces near the floor, with several stops") \
  PARAMETER(size_bias, 0.1, 0.0, 2.0, \
            "value correction: how much large boxes are preferred for the first trucks") \
  PARAMETER(correction_rate, 0.3, 0.0, 1.0, \
            "value correction: how fast the boxes of badly filled trucks gain value") \
  PARAMETER(shape_window, 20.0, 0.0, 100.0, \
            "loading by shape: how many truckloads a truck chooses from; 0 turns it off") \
  PARAMETER(beam_share, 0.9, 0.0, 1.0, \
            "scheduler: the beam's starting share of the work on loads of many boxes") \
  PARAMETER(revise_share, 0.65, 0.0, 1.0, kRetired) \
  PARAMETER(level_bonus, 0.25, 0.0, 5.0, kRetired) \
  PARAMETER(count_penalty, 0.2, 0.0, 2.0, \
            "beam: how much it prefers blocks of few boxes, with no support rule") \
  PARAMETER(large_share, 0.82, 0.0, 1.0, \
            "large boxes first: the share of the volume that counts as large; 0 turns it off") \
  PARAMETER(ruin_blocks, 6, 1, 100, \
            "ruin and recreate: the most blocks that one iteration takes out") \
  PARAMETER(ruin_patience, 200, 0, 100000000, \
            "ruin and recreate: the iterations for each truck without progress before it pauses") \
  PARAMETER(ruin_share, 0.4, 0.0, 10.0, \
            "scheduler: the work for ruin and recreate, as a share of value correction's") \
  PARAMETER(mixes, 24, 1, 1000, \
            "ejection pool: the most mixes of trucks that are searched side by side") \
  PARAMETER(hazard_patience, 1.0, 0.0, 1000.0,                                                    \
            "hazard removal: how long it goes on without progress, as a factor; 0 turns it off")  \
  PARAMETER(cohesion, 3.0, 1.0, 100.0,                                                            \
            "beam: how much it prefers to keep a row's boxes together, when it reloads a truck")  \
  PARAMETER(tie_break_iterations, 240, 0, 10000000, \
            "the iterations for each tie-break, after the search")
// clang-format on

namespace estiva::heuristics {

/// The help of a parameter that steers nothing. It stays listed, so that flags, configs and saved
/// batches which have it still work.
inline constexpr std::string_view kRetired = "accepted for earlier configs; it has no effect";

/// Which methods may run. `tabu` and `beam` are for experiments: each leaves the other out.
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

/// The name under which a parameter was first released. That name stays a flag and a config key,
/// and saved batches and tunings are recognised by it.
constexpr std::string_view released_name_of(std::string_view name) {
  constexpr auto kRenamed = std::to_array<std::array<std::string_view, 2>>({
      {"rotate_rate", "turn_rate"},
      {"policy_rate", "aim_rate"},
      {"run_iterations", "burst"},
      {"common_policy_rate", "realign_rate"},
      {"general_blocks", "bundles"},
      {"block_fill", "bundle_fill"},
      {"correction_rate", "value_shift"},
      {"ruin_blocks", "refit_blocks"},
      {"ruin_patience", "refit_patience"},
      {"ruin_share", "refit_share"},
      {"tie_break_iterations", "tidy_iterations"},
  });
  for (const auto& [now, released] : kRenamed) {
    if (now == name) return released;
  }
  return name;
}

struct ParameterSpec {
  /// As in the code. Flags and config keys have hyphens for its underscores.
  std::string_view name;
  std::string_view released_name;
  std::variant<int Parameters::*, double Parameters::*> field;
  double least;
  double most;
  std::string_view help;
};

#define ESTIVA_SPEC(name, initial, least, most, help) \
  ParameterSpec{#name, released_name_of(#name), &Parameters::name, least, most, help},
inline constexpr std::array kParameterSpecs{ESTIVA_PARAMETERS(ESTIVA_SPEC)};
#undef ESTIVA_SPEC

}  // namespace estiva::heuristics
