#include "io/tables/workbook_xml.hpp"

#include <charconv>
#include <map>

namespace estiva::io {
namespace {

std::string_view local_name(std::string_view name) {
  return name.substr(name.find(':') + 1);
}

/// A day or a year outside quotes, brackets and escapes.
bool shows_a_date(std::string_view code) {
  for (std::size_t i = 0; i < code.size(); ++i) {
    const char letter = code[i];
    if (letter == 'd' || letter == 'D' || letter == 'y' || letter == 'Y') return true;
    if (letter == '\\' || letter == '_' || letter == '*') ++i;
    if (letter == '"' || letter == '[')
      i = std::min(code.find(letter == '"' ? '"' : ']', i + 1), code.size());
  }
  return false;
}

}  // namespace

bool is_named(pugi::xml_node node, std::string_view name) {
  return local_name(node.name()) == name;
}

pugi::xml_node child_of(pugi::xml_node node, std::string_view name) {
  return node.find_child([&](pugi::xml_node child) { return is_named(child, name); });
}

pugi::xml_attribute attribute_of(pugi::xml_node node, std::string_view name) {
  return node.find_attribute([&](pugi::xml_attribute it) { return local_name(it.name()) == name; });
}

std::string rich_text_of(pugi::xml_node node) {
  std::string text;
  for (const pugi::xml_node child : node) {
    if (is_named(child, "t")) text += child.text().get();
    if (is_named(child, "r")) text += child_of(child, "t").text().get();
  }
  return unescaped(text);
}

std::string unescaped(std::string_view text) {
  constexpr std::size_t kLength = 7;
  std::string result;
  while (!text.empty()) {
    unsigned code = 0;
    // Only ASCII ever needs the escape.
    const bool is_escape =
        text.size() >= kLength && text.starts_with("_x") && text[kLength - 1] == '_' &&
        std::from_chars(&text[2], &text[kLength - 1], code, 16).ptr == &text[kLength - 1] &&
        code < 0x80U;
    result += is_escape ? static_cast<char>(code) : text.front();
    text.remove_prefix(is_escape ? kLength : 1);
  }
  return result;
}

std::vector<bool> date_styles_of(pugi::xml_node styles) {
  std::map<int, bool> formats{{14, true}, {15, true}, {16, true}, {17, true}, {22, true}};
  for (const pugi::xml_node format : child_of(styles, "numFmts"))
    formats[format.attribute("numFmtId").as_int()] =
        shows_a_date(format.attribute("formatCode").value());
  std::vector<bool> dates;
  for (const pugi::xml_node style : child_of(styles, "cellXfs")) {
    if (is_named(style, "xf")) dates.push_back(formats[style.attribute("numFmtId").as_int()]);
  }
  return dates;
}

}  // namespace estiva::io
