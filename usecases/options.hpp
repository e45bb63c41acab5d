// Settings that are given by name and as text. A flag, a line of a config and a library call all
// go through these, so that they take the same values and give the same errors.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/input_error.hpp"

namespace estiva::usecases {

/// A value as it was typed.
using Text = const std::string&;

struct Option {
  std::string name;
  /// What help calls its value. Empty for a switch.
  std::string value_name;
  std::string help;
  /// Stores the value, or throws ValueError. A switch is given "true", or "false" by a config.
  std::function<void(const std::string&)> take;
  bool is_repeatable = false;
  /// An earlier name, which still works but which help does not list. Empty for none.
  std::string alias;
  /// In the place of `take`, where a config's value is only a default. It is told the config's
  /// name.
  std::function<void(const std::string& value, const std::string& config)> take_default;
};

using Options = std::vector<Option>;

/// Gives options their values from one source, in which each may appear once.
class OptionSetter {
 public:
  /// `config` is the name of the config that the values come from, if they do.
  explicit OptionSetter(Options options, std::optional<std::string> config = std::nullopt)
      : options_(std::move(options)), config_(std::move(config)) {}

  [[nodiscard]] bool has(const std::string& name) const { return find(name) != nullptr; }

  /// Throws InputError, for that place.
  void set(const Place& place, const std::string& name, const std::string& value);
  [[noreturn]] void refuse_unknown(const Place& place, const std::string& name) const;

 private:
  [[nodiscard]] const Option* find(const std::string& name) const;

  Options options_;
  std::optional<std::string> config_;
  std::set<std::string> seen_;
};

/// Sets the options that a config's text names. `source` names the text in messages. One config
/// serves every command, so the keys of the others are passed over.
void apply_config(Options options, std::string text, const std::string& source);

/// Reads the value of a switch. Throws ValueError.
bool is_on(const std::string& value);

}  // namespace estiva::usecases
