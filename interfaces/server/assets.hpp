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

}  // namespace estiva::server::assets
