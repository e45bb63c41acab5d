#include "interfaces/server/errors.hpp"

#include <cstdio>

#include "core/input_error.hpp"
#include "core/words/input_language.hpp"
#include "interfaces/server/operations/answers.hpp"
#include "io/values.hpp"

namespace estiva::server {

Response error_response(int status, std::string_view message,
                        const std::vector<std::string>& files) {
  const Json error{{"status", status},
                   {"message", message},
                   {"problems", problems_json(usecases::problems_in(message, files))}};
  Response response{status, text_of({{"error", error}})};
  if (status == 401) response.headers.emplace_back("WWW-Authenticate", "Bearer");
  if (status == 429) response.headers.emplace_back("Retry-After", "5");
  return response;
}

Response response_to_exception(const std::vector<std::string>& files) {
  try {
    throw;
  } catch (const HttpError& error) {
    return error_response(error.status(), error.what(), files);
  } catch (const InputError& error) {
    return error_response(400, error.what(), files);
  } catch (const io::ValueError& error) {
    return error_response(400, error.what(), files);
  } catch (const std::bad_alloc&) {
    return error_response(
        413, worded("shipment: needs more memory than the server allows. Split it.",
                    "remessa: precisa de mais memória do que o servidor permite. Divida-a."));
  } catch (const std::exception& error) {
    log_failure(error.what());
    return error_response(500, std::string("server: ") + error.what());
  }
}

void log_failure(std::string_view message) {
  static_cast<void>(std::fputs(fmt::format("estiva serve: {}\n", message).c_str(), stderr));
}

}  // namespace estiva::server
