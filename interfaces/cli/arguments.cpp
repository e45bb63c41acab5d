#include "interfaces/cli/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <boost/program_options.hpp>
#include <sstream>

#include "core/text.hpp"
#include "core/words/errors/options.hpp"
#include "io/files.hpp"

namespace estiva::cli {
namespace {

namespace po = boost::program_options;

constexpr unsigned kHelpWidth = 100;

usecases::Options options_of(const Usage& usage, bool configurable_only) {
  usecases::Options options;
  for (const OptionGroup& group : usage.groups) {
    std::ranges::copy_if(group.options, std::back_inserter(options), [&](const Option& option) {
      return !configurable_only || group.configurable || option.name == "lang";
    });
  }
  return options;
}

/// The flags that parse_arguments() handles itself.
OptionGroup general_group(const Usage& usage) {
  OptionGroup group{"General"};
  if (std::ranges::any_of(usage.groups, &OptionGroup::configurable))
    group.options.push_back(
        {"config", "FILE", "read settings from lines of `name = value`; a flag overrides them"});
  group.options.push_back({"help", "", "show this help (also -h)"});
  if (std::ranges::any_of(usage.groups, &OptionGroup::is_for_experts))
    group.options.push_back(
        {"help-search", "", "list --seed, --iterations, --objective and the search's parameters"});
  return group;
}

void describe(const Option& option, const std::string& name, po::options_description& described) {
  if (option.value_name.empty()) {
    described.add_options()(name.c_str(), option.help.c_str());
    return;
  }
  described.add_options()(name.c_str(), po::value<std::string>()->value_name(option.value_name),
                          (option.help + (option.is_repeatable ? " (repeatable)" : "")).c_str());
}

std::string flag_list(const Usage& usage, bool for_experts) {
  std::vector<OptionGroup> groups = usage.groups;
  groups.push_back(general_group(usage));
  po::options_description all(kHelpWidth);
  for (const OptionGroup& group : groups) {
    if (group.is_for_experts != for_experts) continue;
    po::options_description described(group.title, kHelpWidth);
    for (const Option& option : group.options) describe(option, option.name, described);
    all.add(described);
  }
  std::ostringstream text;
  text << all;
  return text.str();
}

std::string synopsis(const Usage& usage) {
  return fmt::format("estiva {} {} [OPTIONS]", usage.command, fmt::join(usage.operands, " "));
}

std::string help_text(const Usage& usage) {
  return fmt::format("Usage: {}\n\n{}\n\nExamples:\n{}{}", synopsis(usage), usage.purpose,
                     usage.examples, flag_list(usage, false));
}

std::string search_help_text(const Usage& usage) {
  return fmt::format(
      "Usage: {}\n\nThese flags are for experiments and tuning; everyday plans need none of them.\n"
      "Each search flag is also a key of a --config file.\n{}",
      synopsis(usage), flag_list(usage, true));
}

void read_config(const Usage& usage, const std::string& path) {
  std::string text = io::read_bytes(path);
  if (usage.on_config) usage.on_config(path);
  usecases::apply_config(options_of(usage, true), std::move(text), path);
}

std::vector<po::option> parse_words(const Usage& usage, const std::vector<std::string>& words) {
  // An abbreviation that works today would break when a flag is added.
  constexpr int kStyle =
      po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
  usecases::Options options = options_of(usage, false);
  std::ranges::copy(general_group(usage).options, std::back_inserter(options));
  po::options_description accepted;
  for (const Option& option : options) {
    describe(option, option.name == "help" ? "help,h" : option.name, accepted);
    if (!option.alias.empty()) describe(option, option.alias, accepted);
  }
  try {
    return po::command_line_parser(words).options(accepted).style(kStyle).run().options;
  } catch (const po::unknown_option& error) {
    std::string name = error.get_option_name();
    name.erase(std::min(name.find('='), name.size()));
    usecases::OptionSetter(options).refuse_unknown(
        at_field(printable(name)), boost::trim_left_copy_if(name, boost::is_any_of("-")));
  } catch (const po::error& error) {
    throw InputError(errors::bad_arguments(error.what(), usage.command));
  }
}

void require_operands(const Usage& usage, const std::vector<std::string>& operands) {
  if (operands.size() < usage.operands.size() &&
      !usage.operands[operands.size()].starts_with('[')) {
    throw InputError(errors::operand_missing(usage.operands[operands.size()], synopsis(usage)));
  }
  if (operands.size() > usage.operands.size() && !usage.operands.back().ends_with("..."))
    throw InputError(errors::operand_too_many(operands[usage.operands.size()], synopsis(usage)));
}

}  // namespace

std::optional<std::vector<std::string>> parse_arguments(
    const Usage& usage, const std::vector<std::string>& words,
    const std::optional<std::string>& other_config) {
  const std::vector<po::option> parsed = parse_words(usage, words);
  const auto has = [&](const char* flag) {
    return std::ranges::count(parsed, flag, &po::option::string_key) > 0;
  };
  if (has("help") || has("help-search")) {
    io::write_standard_output(has("help-search") ? search_help_text(usage) : help_text(usage));
    return std::nullopt;
  }
  for (const po::option& entry : parsed) {
    if (entry.string_key == "config" && !other_config) read_config(usage, entry.value.front());
  }
  if (other_config) read_config(usage, *other_config);
  usecases::OptionSetter flags(options_of(usage, false));
  std::vector<std::string> operands;
  for (const po::option& entry : parsed) {
    const std::string value = entry.value.empty() ? "true" : entry.value.front();
    if (entry.position_key >= 0) {
      operands.push_back(value);
    } else if (entry.string_key != "config") {
      flags.set(at_flag(entry.string_key), entry.string_key, value);
    }
  }
  require_operands(usage, operands);
  return operands;
}

}  // namespace estiva::cli
