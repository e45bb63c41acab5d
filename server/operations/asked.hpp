// A call's options. They have the names and the values of the program's flags, but none names a
// file.
#pragma once

#include "app/read.hpp"
#include "app/render.hpp"
#include "app/search_request.hpp"
#include "server/http/forms.hpp"
#include "server/limits.hpp"

namespace estiva::server {

enum class Operation : std::uint8_t { read, plan, batch, check, edit, report };

struct Asked {
  app::ReadRequest reading;
  app::SearchRequest search;
  Language language = Language::english;
  app::Format format = app::Format::json;
  /// Which table a file to read is.
  io::Role table = io::Role::boxes;
  /// In the place of the shipment's own.
  std::optional<std::string> name;
};

/// The options of these two write to the argument, which must outlive them.
app::Options reading_options(app::ReadRequest& request);
app::Options options_for(Operation operation, Asked& asked);

/// These three throw InputError.
void set_options(app::Options options, const NamedValues& values);
Asked asked_by(Operation operation, const NamedValues& values);
void require_within(const Limits& limits, const Asked& asked);

/// English unless they name another that is known. It is needed first, for any errors.
Language language_in(const NamedValues& values);

/// As the API spells it, with underscores.
std::string api_name(std::string option);

}  // namespace estiva::server
