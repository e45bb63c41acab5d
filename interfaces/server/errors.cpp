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
#include "report/markup.hpp"
#include "usecases/board/board.hpp"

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
  } catch (const board::Conflict& error) {
    return error_response(409, error.problems(), language);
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

Response fit_for(const Request& request, Response refusal) {
  // Browsers name this type when they go to an address, and the API's clients have no cause to.
  if (request.method != "GET" ||
      request.header("accept").find("application/xhtml+xml") == std::string_view::npos)
    return refusal;
  const bool is_portuguese = request.header("accept-language").starts_with("pt");
  const Locale locale(is_portuguese ? Language::portuguese : language_of(request), Unit{});
  std::string words = Json::parse(refusal.body).at("error").at("message");
  if (refusal.status == 401)
    words = locale.say("Sign in to the app first.", "Entre primeiro no aplicativo.");
  if (refusal.status == 404) {
    words = locale.say(
        "There is nothing at this address. A month's result that is not saved lasts an hour.",
        "Não há nada neste endereço. O resultado de um mês que não é salvo dura uma hora.");
  }
  refusal.body = report::document(locale, "Estiva",
                                  fmt::format("<main><p>{}</p></main>", report::html(words)));
  refusal.type = kPageType;
  return refusal;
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
