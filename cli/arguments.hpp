#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace estiva::cli {

struct Option {
  std::string name;
  /// What help calls its value. Empty for a switch.
  std::string value_name;
  std::string help;
  /// Throws io::ValueError. A switch is given "true", or "false" by a config file.
  std::function<void(const std::string&)> take;
  bool is_repeatable = false;
  /// An earlier name, which still works but which help does not list. Empty for none.
  std::string alias;
};

struct OptionGroup {
  std::string title;
  std::vector<Option> options;
  /// Whether these may also be keys of a --config file.
  bool configurable = false;
};

struct Usage {
  std::string command;
  /// The files that it needs, in order. The last may be optional, as [FILE], or many, as PATH...
  std::vector<std::string> operands;
  std::string purpose;
  std::string examples;
  std::vector<OptionGroup> groups;
  /// Told of the config file that is read, if any.
  std::function<void(const std::string&)> on_config;
};

/// Hands each option its value: those in a --config file first, so that flags win.
/// Returns the operands; or prints the help and returns none, if that was asked for.
/// `other_config` is read in the place of any that the words name.
std::optional<std::vector<std::string>> parse_arguments(
    const Usage& usage, const std::vector<std::string>& words,
    const std::optional<std::string>& other_config = std::nullopt);

/// For the `take` of a switch.
bool is_on(const std::string& value);

}  // namespace estiva::cli
