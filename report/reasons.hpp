#pragma once

#include <string>
#include <string_view>

#include "core/argument.hpp"
#include "report/locale.hpp"

namespace estiva::report {

/// A plan gives its reasons for leaving a box in English. One that another program wrote stays so.
std::string reason_in(const Locale& locale, std::string_view reason);

std::string argument_in(const Locale& locale, Argument argument);

}  // namespace estiva::report
