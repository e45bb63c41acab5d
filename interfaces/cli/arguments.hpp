#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "usecases/options.hpp"

namespace estiva::cli {

using usecases::is_on;
using usecases::Option;
using usecases::Text;

struct OptionGroup {
  std::string title;
  std::vector<Option> options;
  /// Whether these may also be keys of a --config file.
  bool configurable = false;
  /// Whether --help-search lists these, and --help does not.
  bool is_for_experts = false;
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

}  // namespace estiva::cli
