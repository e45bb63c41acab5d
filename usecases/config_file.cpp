#include "usecases/config_file.hpp"

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <boost/program_options.hpp>
#include <sstream>

#include "core/text.hpp"
#include "core/words/errors/options.hpp"

namespace estiva::usecases {

namespace po = boost::program_options;

void parse_config(std::string text, const std::string& source,
                  const std::function<void(const ConfigEntry&)>& take) {
  boost::replace_all(text, "\r\n", "\n");
  boost::replace_all(text, "\xC2\xA0", " ");  // The no-break space of pasted text.
  std::ranges::replace(text, '\r', '\n');
  std::istringstream lines(text);
  const po::options_description any;
  std::size_t number = 0;
  // Boost is given a line at a time, since it does not say where an error is.
  for (std::string line; std::getline(lines, line);) {
    const Place place = in_file(source, ++number);
    std::istringstream one(line.substr(0, line.find(';')));
    try {
      for (const po::option& entry : po::parse_config_file(one, any, true).options) {
        std::string name = boost::to_lower_copy(entry.string_key);
        std::ranges::replace(name, '_', '-');
        take({{.file = source, .line = number, .field = printable(entry.string_key)},
              name,
              boost::trim_copy_if(entry.value.front(),
                                  [](char it) { return it == '"' || it == '\''; })});
      }
    } catch (const po::error&) {
      throw InputError(errors::not_a_setting(line).at(place));
    }
  }
}

}  // namespace estiva::usecases
