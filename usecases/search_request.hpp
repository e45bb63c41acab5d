// How to search and for how long, and the options that set each part of that.
#pragma once

#include <optional>
#include <string>

#include "heuristics/planner.hpp"
#include "usecases/options.hpp"

namespace estiva::usecases {

using heuristics::Clock;

struct SearchRequest {
  /// Its deadline is ignored, since each use case works that out from the two fields below.
  heuristics::Settings settings;
  /// Without this, the use case's default applies, unless `settings` limits the iterations.
  std::optional<double> seconds;
  /// The time limit counts from here, so make the request before reading the shipment.
  Clock::time_point start = Clock::now();

  [[nodiscard]] bool is_cancelled() const {
    return settings.cancelled != nullptr && *settings.cancelled;
  }
};

int one_thread_a_core();

/// The options of these functions write to the request, which must outlive them.
Option time_limit_option(SearchRequest& request, std::string help = "");
Option threads_option(SearchRequest& request, std::string help = "");
/// The iterations, seed, objective, algorithm and instruction set.
Options experiment_options(SearchRequest& request);
Options parameter_options(SearchRequest& request);
/// All of the above, which are the keys of a config.
Options search_options(SearchRequest& request);

/// A parameter's name as flags and config keys spell it, with hyphens.
std::string key_for(std::string_view parameter);

}  // namespace estiva::usecases
