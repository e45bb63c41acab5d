#include "core/words/input_language.hpp"

namespace estiva {

Language& input_language() {
  thread_local Language language = Language::english;
  return language;
}

}  // namespace estiva
