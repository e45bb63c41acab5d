#include "report/handling.hpp"

namespace estiva::report {

std::vector<std::string> handling_words(const Box& box, const Locale& locale) {
  std::vector<std::string> words;
  if (box.is_cylinder && box.vertical == Box{}.vertical)
    words.push_back(locale.say("upright drum", "tambor em pé"));
  if (box.fragile) words.push_back(locale.say("fragile", "frágil"));
  if (!box.stackable || box.max_load == Weight{} || box.max_layers == 1) {
    words.push_back(locale.say("nothing on top", "nada em cima"));
  } else if (box.max_layers) {
    words.push_back(locale.say("at most {} high", "empilhamento máximo {}", *box.max_layers));
  }
  if (box.floor_only) words.push_back(locale.say("floor only", "somente no piso"));
  return words;
}

}  // namespace estiva::report
