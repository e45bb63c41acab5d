// A reader's message, taken apart for those who have no command line. Every message starts with its
// place, and names the flags that would settle it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace estiva::usecases {

/// A flag that a message names, without its dashes.
struct Choice {
  std::string option;
  /// Empty where the message leaves the value to the user.
  std::string value;

  friend bool operator==(const Choice&, const Choice&) = default;
};

struct Problem {
  /// The message's own words up to its cause. Empty if it names no place.
  std::string place;
  std::string cause;
  /// The cause, less the sentences on what to type in a terminal.
  std::string plain;
  /// These four are parts of the place. A row counts from 1, and is 0 where none is named.
  std::string file;
  std::string sheet;
  std::size_t row = 0;
  std::string column;
  std::vector<Choice> choices;
};

/// `files` are the names that the message may start with.
Problem problem_in(std::string_view line, const std::vector<std::string>& files);

/// One for each fault that an InputError's message lists.
std::vector<Problem> problems_in(std::string_view message, const std::vector<std::string>& files);

/// The sentences, less those on what to type in a terminal.
std::string without_flags(std::string_view text);

}  // namespace estiva::usecases
