#pragma once

#include "core/language.hpp"
#include "interfaces/cli/arguments.hpp"

namespace estiva::cli {

/// Of the errors that the program prints.
Language& error_language();

/// --lang. It writes to `language`, which must outlive it.
Option language_option(Language& language);

/// Looks ahead for --lang, so that it also covers the errors of the flags before it.
void choose_error_language(const std::vector<std::string>& words);

}  // namespace estiva::cli
