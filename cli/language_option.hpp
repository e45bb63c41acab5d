#pragma once

#include "cli/arguments.hpp"
#include "core/language.hpp"

namespace estiva::cli {

/// --lang. It writes to `language`, which must outlive it.
Option language_option(Language& language);

}  // namespace estiva::cli
