#include "interfaces/cli/data_option.hpp"

#include <cstdlib>

#include "core/words/errors/options.hpp"

namespace estiva::cli {

std::string from_environment(const char* name) {
  const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): no thread has started.
  return value != nullptr ? value : "";
}

Option data_option(std::filesystem::path& folder) {
  return {"data", "DIR", "where loads and settings are kept (default: ~/.local/share/estiva)",
          [&folder](Text value) { folder = value; }};
}

std::filesystem::path usual_data_folder() {
  if (const std::string data = from_environment("XDG_DATA_HOME"); !data.empty())
    return data + "/estiva";
  if (const std::string home = from_environment("HOME"); !home.empty())
    return home + "/.local/share/estiva";
  throw InputError(errors::data_missing());
}

}  // namespace estiva::cli
