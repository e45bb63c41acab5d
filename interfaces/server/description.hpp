// What the server says of itself.
#pragma once

#include <string>

#include "interfaces/server/limits.hpp"

namespace estiva::server {

/// openapi.json, with each operation's options and the formats' schemas filled in.
std::string openapi_json();

/// Its version and limits, and the lists that a client needs to offer choices.
std::string info_json(const Limits& limits, bool needs_token);

}  // namespace estiva::server
