#include "interfaces/cli/language_option.hpp"

#include "usecases/read.hpp"

namespace estiva::cli {

Language& error_language() {
  static Language language = Language::english;
  return language;
}

Option language_option(Language& language) {
  return {"lang", "CODE", "en (default), or pt for Portuguese pages, workbooks and errors",
          [&language](const std::string& value) {
            error_language() = language = usecases::parse_language(value);
          }};
}

void choose_error_language(const std::vector<std::string>& words) {
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i].starts_with("--lang=pt") ||
        (i > 0 && words[i - 1] == "--lang" && words[i].starts_with("pt")))
      error_language() = Language::portuguese;
  }
}

}  // namespace estiva::cli
