#include "core/labels.hpp"

namespace estiva {

std::string_view code_of(const Box& box) {
  const std::string suffix = " (stop " + std::to_string(box.stop) + ')';
  const std::string_view id = box.id;
  return id.ends_with(suffix) ? id.substr(0, id.size() - suffix.size()) : id;
}

std::string label_of(const Box& box) {
  const std::string code(code_of(box));
  return box.description.empty() ? code : code + " · " + box.description;
}

}  // namespace estiva
