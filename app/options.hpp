// Settings that are given by name and as text. A flag, a line of a config and a library call all
// go through these, so that they take the same values and give the same errors.
#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

namespace estiva::app {

/// A value as it was typed.
using Text = const std::string&;

struct Option {
  std::string name;
  /// What help calls its value. Empty for a switch.
  std::string value_name;
  std::string help;
  /// Stores the value, or throws io::ValueError. A switch is given "true", or "false" by a config.
  std::function<void(const std::string&)> take;
  bool is_repeatable = false;
  /// An earlier name, which still works but which help does not list. Empty for none.
  std::string alias;
};

using Options = std::vector<Option>;

/// Gives options their values from one source, in which each may appear once.
class OptionSetter {
 public:
  explicit OptionSetter(Options options) : options_(std::move(options)) {}

  /// Throws InputError, with a message that starts with `place`.
  void set(const std::string& place, const std::string& name, const std::string& value);
  [[noreturn]] void refuse_unknown(const std::string& place, const std::string& name) const;

 private:
  Options options_;
  std::set<std::string> seen_;
};

/// Sets the options that a config's text names. `source` names the text in messages.
void apply_config(Options options, std::string text, const std::string& source);

/// Reads the value of a switch. Throws io::ValueError.
bool is_on(const std::string& value);

}  // namespace estiva::app
