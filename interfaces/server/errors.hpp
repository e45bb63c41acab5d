// Every refusal has one shape: a message, and each problem's place and cause.
#pragma once

#include "interfaces/server/http/message.hpp"

namespace estiva::server {

Response error_response(int status, const InputProblems& problems, Language language);

/// For the exception that is being handled.
Response response_to_exception(Language language);

/// The refusal as a page, if it is for an address that a browser was sent to.
Response fit_for(const Request& request, Response refusal);

/// As its query asks. English if that cannot be read.
Language language_of(const Request& request);

/// For whoever runs the server, on standard error.
void log_failure(std::string_view message);

}  // namespace estiva::server
