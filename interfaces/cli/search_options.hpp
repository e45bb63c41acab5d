#pragma once

#include <string>
#include <vector>

#include "interfaces/cli/arguments.hpp"
#include "usecases/search_request.hpp"

namespace estiva::cli {

/// What a command's help says of --time-limit and --threads.
struct SearchHelp {
  double default_seconds = 0;
  std::string time_limit = "the longest that the whole run may take";
  std::string threads = "how many processor cores to use (default: all)";
};

/// A request whose time limit counts from now, and that uses every core.
usecases::SearchRequest request_on_all_cores();

/// `groups`, followed by the flags and config keys that steer the search. Those write to the
/// request, which must outlive them.
std::vector<OptionGroup> with_search_groups(std::vector<OptionGroup> groups,
                                            usecases::SearchRequest& request,
                                            const SearchHelp& help);

}  // namespace estiva::cli
