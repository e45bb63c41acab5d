#include "interfaces/server/errors.hpp"

#include <SQLiteCpp/Exception.h>
#include <fmt/format.h>
#include <sqlite3.h>

#include <cstdio>

#include "core/words/errors/backups.hpp"
#include "core/words/errors/server.hpp"
#include "interfaces/server/operations/answers.hpp"
#include "interfaces/server/operations/asked.hpp"
#include "io/values.hpp"

namespace estiva::server {

Response error_response(int status, const InputProblems& problems, Language language) {
  const Json error{{"status", status},
                   {"message", words_for(problems, language)},
                   {"problems", problems_json(explain(problems, language))}};
  Response response{status, text_of({{"error", error}})};
  if (status == 401) response.headers.emplace_back("WWW-Authenticate", "Bearer");
  if (status == 429) response.headers.emplace_back("Retry-After", "5");
  return response;
}

Response response_to_exception(Language language) {
  try {
    throw;
  } catch (const WrongMethod& error) {
    Response response = error_response(error.status(), error.problems(), language);
    response.headers.emplace_back("Allow", error.allowed());
    return response;
  } catch (const HttpError& error) {
    return error_response(error.status(), error.problems(), language);
  } catch (const InputError& error) {
    return error_response(400, error.problems(), language);

  } catch (const std::bad_alloc&) {
    return error_response(
        413, errors::server_out_of_memory().at({.subject = &errors::the_shipment}), language);
  } catch (const std::exception& error) {
    log_failure(error.what());
    // SQLite calls a disk full only for ENOSPC. A quota or a limit on files is a failed write.
    if (const auto* failure = dynamic_cast<const SQLite::Exception*>(&error);
        failure != nullptr && (failure->getErrorCode() == SQLITE_FULL ||
                               failure->getExtendedErrorCode() == SQLITE_IOERR_WRITE))
      return error_response(500, errors::disk_full().at(at_field("server")), language);
    return error_response(500, errors::server_failure(error.what()).at(at_field("server")),
                          language);
  }
}

Language language_of(const Request& request) {
  try {
    return language_in(parse_query(request.query));
  } catch (const InputError&) {
    return Language::english;
  }
}

void log_failure(std::string_view message) {
  static_cast<void>(std::fputs(fmt::format("estiva serve: {}\n", message).c_str(), stderr));
}

}  // namespace estiva::server
