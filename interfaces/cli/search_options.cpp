#include "interfaces/cli/search_options.hpp"

#include <fmt/format.h>

namespace estiva::cli {

usecases::SearchRequest request_on_all_cores() {
  usecases::SearchRequest request;
  request.settings.threads = usecases::one_thread_a_core();
  return request;
}

std::vector<OptionGroup> with_search_groups(std::vector<OptionGroup> groups,
                                            usecases::SearchRequest& request,
                                            const SearchHelp& help) {
  const std::string time_limit =
      fmt::format("{} (default: {})", help.time_limit, help.default_seconds);
  groups.push_back({.title = "Search",
                    .options = {usecases::time_limit_option(request, time_limit),
                                usecases::threads_option(request, help.threads)},
                    .configurable = true});
  groups.push_back({.title = "Search experiments",
                    .options = usecases::experiment_options(request),
                    .configurable = true,
                    .is_for_experts = true});
  groups.push_back({.title = "Search parameters",
                    .options = usecases::parameter_options(request),
                    .configurable = true,
                    .is_for_experts = true});
  return groups;
}

}  // namespace estiva::cli
