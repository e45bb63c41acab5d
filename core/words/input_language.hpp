// The language of errors about input. They are thrown from deep within the readers, so it is set
// once for a thread rather than passed down to every one of them.
#pragma once

#include <fmt/core.h>

#include <string>
#include <utility>

#include "core/language.hpp"

namespace estiva {

/// Of this thread. It starts as English.
Language& input_language();

/// Sets the thread's language for as long as it lives.
class InputLanguage {
 public:
  explicit InputLanguage(Language language) : before_(std::exchange(input_language(), language)) {}
  InputLanguage(const InputLanguage&) = delete;
  InputLanguage& operator=(const InputLanguage&) = delete;
  ~InputLanguage() { input_language() = before_; }

 private:
  Language before_;
};

inline const char* worded(const char* english, const char* portuguese) {
  return input_language() == Language::english ? english : portuguese;
}

/// The same, with blanks to fill.
template <class First, class... Others>
std::string worded(fmt::format_string<const First&, const Others&...> english,
                   fmt::format_string<const First&, const Others&...> portuguese,
                   const First& first, const Others&... others) {
  return fmt::format(input_language() == Language::english ? english : portuguese, first,
                     others...);
}

}  // namespace estiva
