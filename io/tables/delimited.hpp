// CSV and its kin.
#pragma once

#include <functional>
#include <string_view>

#include "io/tables/sheet.hpp"

namespace estiva::io {

/// `text` is UTF-8. Unless a first line such as `sep=;` names the separator, it is the one of
/// comma, semicolon, tab and bar under which `header_score` is highest for some early row. Throws
/// InputError.
Sheet parse_delimited(std::string_view text, const std::string& source,
                      const std::function<int(const Row&)>& header_score);

}  // namespace estiva::io
