// What RFC 9112 asks of a request's line and headers, beyond the syntax that the parser checks.
#pragma once

#include "interfaces/server/http/message.hpp"

namespace estiva::server {

/// Sets the path and the query. A target that is a whole URL also takes the place of the Host.
void set_target(std::string_view target, Request& request);

/// Throws HttpError if it is unclear whom the request is for, or where its body ends.
void require_clear_head(const Request& request, bool is_http_1_0);

/// For the Date header.
std::string http_date_now();

}  // namespace estiva::server
