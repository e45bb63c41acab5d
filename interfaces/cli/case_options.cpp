#include "interfaces/cli/case_options.hpp"

#include <fmt/format.h>

#include "core/words/errors/options.hpp"

namespace estiva::cli {

OptionGroup CaseOptions::group() {
  OptionGroup group = shipments_.group();
  group.title = "Cases";
  group.options.push_back(
      {"every", "N", "take only every Nth case", [this](const std::string& value) {
         every_ = static_cast<std::size_t>(io::parse_whole(value, 1, INT32_MAX));
       }});
  return group;
}

lab::Cases CaseOptions::read(const std::vector<std::string>& paths) {
  const auto read_file = [&](const std::string& path) {
    return shipments_.is_fleet_or_catalogue(path)
               ? std::vector<io::Order>{}
               : shipments_.read_all(path, true, Language::english);
  };
  lab::Cases cases = lab::find_cases(paths, read_file, shipments_.request().case_name.has_value());
  for (const InputProblems& why : cases.skipped) {
    const std::string words = words_for(why, Language::english);
    fmt::print(stderr, "Skipped {}\n", words.substr(0, words.find(". ")));
  }
  for (const InputProblems& faults : cases.faults)
    fmt::print(stderr, "estiva: {}\n", words_for(faults, Language::english));
  if (cases.readable.empty()) throw InputError(errors::no_cases());
  std::vector<lab::Case> taken;
  for (std::size_t i = 0; i < cases.readable.size(); i += every_)
    taken.push_back(std::move(cases.readable[i]));
  cases.readable = std::move(taken);
  return cases;
}

}  // namespace estiva::cli
