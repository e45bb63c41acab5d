// The XML of a workbook's parts (ECMA-376), whatever prefixes its writer gave the names.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace estiva::io {

bool is_named(pugi::xml_node node, std::string_view name);
pugi::xml_node child_of(pugi::xml_node node, std::string_view name);
pugi::xml_attribute attribute_of(pugi::xml_node node, std::string_view name);

/// Of a shared or inline string: its runs joined, without any phonetic guide.
std::string rich_text_of(pugi::xml_node node);

/// With escapes such as _x000D_ undone.
std::string unescaped(std::string_view text);

/// By style, whether it shows a number as a date.
std::vector<bool> date_styles_of(pugi::xml_node styles);

}  // namespace estiva::io
