#include "cli/language_option.hpp"

#include "core/text.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"

namespace estiva::cli {

Option language_option(Language& language) {
  return {"lang", "CODE", "en (default), or pt for Brazilian Portuguese",
          [&language](const std::string& value) {
            const std::string code = io::folded(value);
            if (!io::is_one_of(code, "en|en us|en gb|pt|pt br"))
              throw io::ValueError(in_quotes(value) + " is not a language. Use en or pt.");
            language = code.starts_with("pt") ? Language::portuguese : Language::english;
          }};
}

}  // namespace estiva::cli
