#include "cli/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <boost/program_options.hpp>
#include <set>
#include <sstream>

#include "cli/config_file.hpp"
#include "core/input_error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/suggestion.hpp"
#include "io/values.hpp"

namespace estiva::cli {
namespace {

namespace po = boost::program_options;

constexpr unsigned kHelpWidth = 100;

std::vector<const Option*> options_of(const Usage& usage, bool configurable_only) {
  std::vector<const Option*> options;
  for (const OptionGroup& group : usage.groups) {
    if (configurable_only && !group.configurable) continue;
    for (const Option& option : group.options) options.push_back(&option);
  }
  return options;
}

po::options_description describe(const Usage& usage) {
  po::options_description all(kHelpWidth);
  for (const OptionGroup& group : usage.groups) {
    po::options_description described(group.title, kHelpWidth);
    for (const Option& option : group.options) {
      if (option.value_name.empty()) {
        described.add_options()(option.name.c_str(), option.help.c_str());
      } else {
        described.add_options()(
            option.name.c_str(), po::value<std::string>()->value_name(option.value_name),
            (option.help + (option.is_repeatable ? "; may be repeated" : "")).c_str());
      }
    }
    all.add(described);
  }
  po::options_description general("General", kHelpWidth);
  if (!options_of(usage, true).empty()) {
    general.add_options()("config", po::value<std::string>()->value_name("FILE"),
                          "read search options and parameters from lines of `name = value`; a flag "
                          "wins over the file");
  }
  general.add_options()("help,h", "show this help");
  return all.add(general);
}

std::string synopsis(const Usage& usage) {
  return fmt::format("estiva {} {} [OPTIONS]", usage.command, fmt::join(usage.operands, " "));
}

void print_help(const Usage& usage, const po::options_description& described) {
  std::ostringstream options;
  options << described;
  io::write_standard_output(fmt::format("Usage: {}\n\n{}\n\nExamples:\n{}{}", synopsis(usage),
                                        usage.purpose, usage.examples, options.str()));
}

/// Gives options their values from one source, once each.
class Source {
 public:
  explicit Source(std::vector<const Option*> options) : options_(std::move(options)) {}

  void take(const std::string& place, const std::string& name, const std::string& value) {
    const auto option = std::ranges::find_if(options_, [&](const Option* it) {
      return it->name == name || (!it->alias.empty() && it->alias == name);
    });
    if (option == options_.end()) refuse_unknown(place, name);
    if (!seen_.insert((*option)->name).second && !(*option)->is_repeatable)
      throw InputError(place + ": is given twice. Keep one.");
    try {
      (*option)->take(value);
    } catch (const io::ValueError& error) {
      throw InputError(fmt::format("{}: {}", place, error.what()));
    }
  }

  [[noreturn]] void refuse_unknown(const std::string& place, const std::string& name) const {
    std::vector<std::string_view> names;
    names.reserve(options_.size());
    for (const Option* option : options_) names.push_back(option->name);
    throw InputError(fmt::format("{}: unknown option. {}", place, io::suggestion_for(name, names)));
  }

 private:
  std::vector<const Option*> options_;
  std::set<std::string> seen_;
};

void read_config(const Usage& usage, const std::string& path) {
  Source source(options_of(usage, true));
  std::string text = io::read_text(path);
  if (usage.on_config) usage.on_config(path);
  parse_config(std::move(text), path, [&](const ConfigEntry& entry) {
    source.take(entry.place, entry.name, entry.value);
  });
}

std::vector<po::option> parse_words(const Usage& usage, const po::options_description& described,
                                    const std::vector<std::string>& words) {
  // An abbreviation that works today would break when a flag is added.
  constexpr int kStyle =
      po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
  po::options_description accepted = described;
  for (const Option* option : options_of(usage, false)) {
    if (!option->alias.empty())
      accepted.add_options()(option->alias.c_str(), po::value<std::string>());
  }
  try {
    return po::command_line_parser(words).options(accepted).style(kStyle).run().options;
  } catch (const po::unknown_option& error) {
    std::string name = error.get_option_name();
    name.erase(std::min(name.find('='), name.size()));
    std::vector<const Option*> options = options_of(usage, false);
    const Option config{"config", "", "", nullptr};
    if (!options_of(usage, true).empty()) options.push_back(&config);
    Source(options).refuse_unknown(printable(name),
                                   boost::trim_left_copy_if(name, boost::is_any_of("-")));
  } catch (const po::error& error) {
    throw InputError(fmt::format("{}. See `estiva {} --help`.", error.what(), usage.command));
  }
}

}  // namespace

std::optional<std::vector<std::string>> parse_arguments(
    const Usage& usage, const std::vector<std::string>& words,
    const std::optional<std::string>& other_config) {
  const po::options_description described = describe(usage);
  const std::vector<po::option> parsed = parse_words(usage, described, words);
  if (std::ranges::count(parsed, "help", &po::option::string_key) > 0) {
    print_help(usage, described);
    return std::nullopt;
  }
  for (const po::option& entry : parsed) {
    if (entry.string_key == "config" && !other_config) read_config(usage, entry.value.front());
  }
  if (other_config) read_config(usage, *other_config);
  Source flags(options_of(usage, false));
  std::vector<std::string> operands;
  for (const po::option& entry : parsed) {
    const std::string value = entry.value.empty() ? "true" : entry.value.front();
    if (entry.position_key >= 0) {
      operands.push_back(value);
    } else if (entry.string_key != "config") {
      flags.take("--" + entry.string_key, entry.string_key, value);
    }
  }
  if (operands.size() < usage.operands.size() &&
      !usage.operands[operands.size()].starts_with('[')) {
    throw InputError(
        fmt::format("{} is missing. Usage: {}", usage.operands[operands.size()], synopsis(usage)));
  }
  if (operands.size() > usage.operands.size() && !usage.operands.back().ends_with("...")) {
    throw InputError(fmt::format("{} is one file too many. Usage: {}",
                                 in_quotes(operands[usage.operands.size()]), synopsis(usage)));
  }
  return operands;
}

bool is_on(const std::string& value) {
  const std::string word = boost::to_lower_copy(value);
  if (word == "true" || word == "yes" || word == "on" || word == "1") return true;
  if (word == "false" || word == "no" || word == "off" || word == "0") return false;
  throw io::ValueError(
      fmt::format("{} is neither true nor false. Write one of those.", in_quotes(value)));
}

}  // namespace estiva::cli
