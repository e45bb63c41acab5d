#include "usecases/search_request.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <thread>

#include "core/text.hpp"
#include "core/words/errors/options.hpp"
#include "heuristics/geometry/scans.hpp"
#include "io/values.hpp"

namespace estiva::usecases {
namespace {

using heuristics::kMostSeconds;
using heuristics::kMostThreads;
using heuristics::ParameterSpec;

Objective parse_objective(const std::string& name) {
  if (const std::optional<Objective> objective = objective_named(name)) return *objective;
  throw ValueError(errors::not_an_objective(name));
}

heuristics::Algorithm parse_algorithm(const std::string& name) {
  using enum heuristics::Algorithm;
  for (const heuristics::Algorithm algorithm : {automatic, tabu, beam}) {
    if (name == name_of(algorithm)) return algorithm;
  }
  throw ValueError(errors::not_an_algorithm(name));
}

const heuristics::Scans* parse_instructions(const std::string& name) {
  std::vector<std::string_view> names{"auto"};
  for (const heuristics::Scans* scans : heuristics::available_scans()) {
    if (scans->name == name) return scans;
    names.push_back(scans->name);
  }
  if (name == "auto") return nullptr;
  throw ValueError(errors::scans_not_run(name, list_text(names)));
}

template <class Value>
Option option_for(const ParameterSpec& spec, Value& field) {
  return {key_for(spec.name),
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
          spec.released_name == spec.name ? "" : key_for(spec.released_name)};
}

}  // namespace

int one_thread_a_core() {
  return std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, kMostThreads);
}

Option time_limit_option(SearchRequest& request, std::string help) {
  return {"time-limit", "SECONDS", std::move(help), [&request](const std::string& value) {
            request.seconds = io::parse_real(value, 0.001, kMostSeconds);
          }};
}

Option threads_option(SearchRequest& request, std::string help) {
  return {"threads", "N", std::move(help), [&request](const std::string& value) {
            request.settings.threads = static_cast<int>(io::parse_whole(value, 1, kMostThreads));
          }};
}

Options experiment_options(SearchRequest& request) {
  heuristics::Settings& settings = request.settings;
  return {
      {"iterations", "N",
       "stop after N iterations on each thread, and lift the default time limit; the same seed, "
       "threads and N give the same plan",
       [&settings](Text value) { settings.iterations = io::parse_whole(value, 0, INT64_MAX / 2); }},
      {"seed", "N", "the seed of the search's random choices (default: 1)",
       [&settings](Text value) {
         settings.seed = static_cast<std::uint64_t>(io::parse_whole(value, 0, INT64_MAX));
       }},
      {"objective", "NAME",
       "what to minimise: freight (default), or unused-space, which is each truck's cost times the "
       "share of it that is empty",
       [&settings](Text value) { settings.objective = parse_objective(value); }},
      {"algorithm", "NAME", "auto (default), or tabu or beam to run that method alone",
       [&settings](Text value) { settings.algorithm = parse_algorithm(value); }},
      {"instructions", "SET",
       "the processor's vector instructions to use: auto (default), avx512, avx2, sse4, neon or "
       "scalar",
       [&settings](Text value) { settings.scans = parse_instructions(value); }}};
}

Options parameter_options(SearchRequest& request) {
  Options options;
  for (const ParameterSpec& spec : heuristics::kParameterSpecs) {
    options.push_back(
        std::visit([&](auto field) { return option_for(spec, request.settings.parameters.*field); },
                   spec.field));
  }
  return options;
}

Options search_options(SearchRequest& request) {
  Options options{time_limit_option(request), threads_option(request)};
  for (const Options& more : {experiment_options(request), parameter_options(request)})
    options.insert(options.end(), more.begin(), more.end());
  return options;
}

std::string key_for(std::string_view parameter) {
  std::string key(parameter);
  std::ranges::replace(key, '_', '-');
  return key;
}

}  // namespace estiva::usecases
