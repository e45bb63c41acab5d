// Files that the build puts into the program.
#pragma once

#include <string_view>

namespace estiva::server::assets {

std::string_view version();
std::string_view openapi();
std::string_view plan_schema();

std::string_view app_page();
std::string_view app_style();
/// Empty in a build that was made without npm.
std::string_view app_script();

std::string_view loader_page();
std::string_view loader_style();
std::string_view loader_script();

}  // namespace estiva::server::assets
