#include "cli/search_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <thread>

#include "core/text.hpp"
#include "heuristics/geometry/scans.hpp"
#include "io/values.hpp"
#include "lab/parameter_space.hpp"

namespace estiva::cli {
namespace {

using heuristics::kMostSeconds;
using heuristics::kMostThreads;
using heuristics::ParameterSpec;

Objective parse_objective(const std::string& name) {
  if (const std::optional<Objective> objective = objective_named(name)) return *objective;
  throw io::ValueError(
      fmt::format("{} is not an objective. Use freight or unused-space.", in_quotes(name)));
}

heuristics::Algorithm parse_algorithm(const std::string& name) {
  using enum heuristics::Algorithm;
  for (const heuristics::Algorithm algorithm : {automatic, tabu, beam}) {
    if (name == name_of(algorithm)) return algorithm;
  }
  throw io::ValueError(
      fmt::format("{} is not an algorithm. Use auto, tabu or beam.", in_quotes(name)));
}

const heuristics::Scans* parse_instructions(const std::string& name) {
  std::vector<std::string_view> names{"auto"};
  for (const heuristics::Scans* scans : heuristics::available_scans()) {
    if (scans->name == name) return scans;
    names.push_back(scans->name);
  }
  if (name == "auto") return nullptr;
  throw io::ValueError(fmt::format("{} is not one that this processor runs. Use one of {}.",
                                   in_quotes(name), fmt::join(names, ", ")));
}

template <class Value>
Option option_for(const ParameterSpec& spec, Value& field) {
  return {lab::key_of(spec),
          std::is_integral_v<Value> ? "N" : "X",
          fmt::format("{} ({} to {}; default {})", spec.help, spec.least, spec.most, field),
          [&spec, &field](const std::string& value) {
            if constexpr (std::is_integral_v<Value>) {
              field =
                  static_cast<Value>(io::parse_whole(value, static_cast<std::int64_t>(spec.least),
                                                     static_cast<std::int64_t>(spec.most)));
            } else {
              field = io::parse_real(value, spec.least, spec.most);
            }
          },
          false,
          spec.released_name == spec.name ? "" : lab::key_of(spec, &ParameterSpec::released_name)};
}

}  // namespace

SearchOptions::SearchOptions(const Defaults& defaults) : defaults_(defaults) {
  settings_.threads =
      defaults.threads > 0
          ? defaults.threads
          : std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, kMostThreads);
}

OptionGroup SearchOptions::search_group() {
  using Text = const std::string&;
  return {
      "Search",
      {{"time-limit", "SECONDS",
        fmt::format("{} (default: {})", defaults_.scope, defaults_.seconds),
        [this](Text value) { seconds_ = io::parse_real(value, 0.001, kMostSeconds); }},
       {"iterations", "N",
        "stop after N iterations on each thread; the same seed, threads and N give the same plan",
        [this](Text value) { settings_.iterations = io::parse_whole(value, 0, INT64_MAX / 2); }},
       {"threads", "N",
        defaults_.threads > 0 ? fmt::format("(default: {})", defaults_.threads)
                              : "(default: one for each core)",
        [this](Text value) {
          settings_.threads = static_cast<int>(io::parse_whole(value, 1, kMostThreads));
        }},
       {"seed", "N", "for the search's random choices (default: 1)",
        [this](Text value) {
          settings_.seed = static_cast<std::uint64_t>(io::parse_whole(value, 0, INT64_MAX));
        }},
       {"objective", "NAME",
        "freight (default), or unused-space: each truck's cost times its empty share",
        [this](Text value) { settings_.objective = parse_objective(value); }},
       {"algorithm", "NAME", "auto (default), or for experiments one method alone: tabu or beam",
        [this](Text value) { settings_.algorithm = parse_algorithm(value); }},
       {"instructions", "SET",
        "the kernel's instruction set: auto (default), avx512, avx2, sse4, neon or scalar",
        [this](Text value) { settings_.scans = parse_instructions(value); }}},
      true};
}

OptionGroup SearchOptions::parameter_group() {
  OptionGroup group{"Search parameters", {}, true};
  for (const ParameterSpec& spec : heuristics::kParameterSpecs) {
    group.options.push_back(std::visit(
        [&](auto field) { return option_for(spec, settings_.parameters.*field); }, spec.field));
  }
  return group;
}

heuristics::Settings SearchOptions::settings_for(const Shipment& shipment) const {
  return settings_for(
      std::max(defaults_.seconds, kSecondsABox * static_cast<double>(count_boxes(shipment))));
}

heuristics::Settings SearchOptions::settings_for(double usual_seconds) const {
  heuristics::Settings settings = settings_;
  if (seconds_ || !settings.iterations) {
    settings.deadline = heuristics::after(start_, seconds_.value_or(usual_seconds));
  }
  return settings;
}

}  // namespace estiva::cli
