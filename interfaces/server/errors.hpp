// Every refusal has one shape: a message, and each problem's place and cause.
#pragma once

#include "interfaces/server/http/message.hpp"

namespace estiva::server {

/// `files` are the names that the message may start with.
Response error_response(int status, std::string_view message,
                        const std::vector<std::string>& files = {});

/// For the exception that is being handled.
Response response_to_exception(const std::vector<std::string>& files = {});

/// For whoever runs the server, on standard error.
void log_failure(std::string_view message);

}  // namespace estiva::server
