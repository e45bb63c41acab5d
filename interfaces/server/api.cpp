#include "interfaces/server/api.hpp"

#include <fmt/format.h>

#include <ranges>

#include "core/text.hpp"
#include "core/words/errors/server.hpp"
#include "interfaces/server/assets.hpp"
#include "interfaces/server/description.hpp"
#include "interfaces/server/documents.hpp"
#include "interfaces/server/errors.hpp"
#include "interfaces/server/operations/call.hpp"
#include "io/tables/words.hpp"

namespace estiva::server {
namespace {

constexpr std::size_t kQuickAtOnce = 4;
constexpr std::size_t kQuickWaiting = 128;
constexpr double kQuickSeconds = 60;

/// The printed sheets are shown in a frame of the app, and bring their own styles.
constexpr const char* kAppPolicy =
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; "
    "connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors "
    "'none'";

constexpr const char* kNoAppPage =
    "<!DOCTYPE html><title>Estiva</title><p>This Estiva was built without npm, so it has the "
    "<a href=\"api/v1/openapi.json\">API</a> but not the app. Run scripts/setup to build both.</p>";

/// Over plain HTTP, Chrome blocks most downloads that a page starts, even of a file that the page
/// holds already. A sandboxed frame may save one, so the app hands its files to this page.
constexpr const char* kDownloadPage = R"(<!DOCTYPE html><title>Estiva</title><script>
onmessage = ({ source, data: { name, content } }) => {
  if (source !== parent) return;
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
};
</script>)";
constexpr const char* kDownloadPolicy =
    "default-src 'none'; script-src 'unsafe-inline'; frame-ancestors 'self'";

/// The same cookie, with no value and no time left.
std::string ended_cookie(const std::string& cookie) {
  std::string ended = cookie.substr(0, cookie.find('=')) + "=; Max-Age=0";
  for (const std::string_view attribute : io::split(cookie, ";") | std::views::drop(1)) {
    if (!attribute.starts_with("Max-Age")) (ended += "; ") += attribute;
  }
  return ended;
}

std::string api_path(std::string_view path) {
  return fmt::format("/api/v1/{}", path);
}

/// The parts of the path that the pattern leaves open. None if it does not match.
std::optional<std::vector<std::string>> match(std::string_view pattern, std::string_view path) {
  std::vector<std::string> parts;
  for (std::size_t star = pattern.find('*'); star != std::string_view::npos;
       star = pattern.find('*')) {
    if (!path.starts_with(pattern.substr(0, star))) return std::nullopt;
    const bool takes_the_rest = pattern.substr(star) == "**";
    const std::string_view part =
        path.substr(star, takes_the_rest ? path.size() : path.find('/', star) - star);
    if (part.empty()) return std::nullopt;
    parts.push_back(percent_decoded(part));
    path.remove_prefix(star + part.size());
    pattern.remove_prefix(takes_the_rest ? pattern.size() : star + 1);
  }
  return pattern == path ? std::optional(parts) : std::nullopt;
}

/// Returns the function that cancels it.
std::function<void()> submit(Work work, Reply on_done, WorkQueue& queue) {
  const auto task = std::make_shared<Task>();
  task->work = std::move(work);
  task->on_done = std::move(on_done);
  queue.submit(task);
  return [&queue, wanted = std::weak_ptr(task)] { queue.cancel(wanted.lock()); };
}

}  // namespace

Api::Api(const ServeRequest& request)
    : limits_(request.limits),
      guard_(request.token, request.host_names),
      store_(request.data),
      jobs_(request.data / "estiva-jobs.tmp", limits_.jobs),
      board_(store_, limits_, searches_, quick_work_),
      searches_({limits_.searches, limits_.queue, limits_.seconds, limits_.memory_bytes}),
      quick_work_({kQuickAtOnce, kQuickWaiting, kQuickSeconds, limits_.memory_bytes}) {
  add_page_routes(!request.token.empty());
  add_work_routes();
  add_job_routes();
  add_store_routes();
  add_board_routes();
}

void Api::add_page_routes(bool has_token) {
  const auto add = [&](std::string path, Response response, bool needs_token) {
    routes_.push_back({"GET", std::move(path),
                       [response = std::move(response)](Exchange& it) { it.reply(response); },
                       needs_token});
  };
  const std::string page(assets::app_script().empty() ? kNoAppPage : assets::app_page());
  add("/", {200, page, kPageType, {{"Content-Security-Policy", kAppPolicy}}}, false);
  add("/app.js", {200, std::string(assets::app_script()), "text/javascript; charset=utf-8"}, false);
  add("/app.css", {200, std::string(assets::app_style()), "text/css; charset=utf-8"}, false);
  add("/loader",
      {200,
       std::string(assets::loader_page()),
       kPageType,
       {{"Content-Security-Policy", kAppPolicy}}},
      false);
  add("/loader.js", {200, std::string(assets::loader_script()), "text/javascript; charset=utf-8"},
      false);
  add("/loader.css", {200, std::string(assets::loader_style()), "text/css; charset=utf-8"}, false);
  add("/download.html",
      {200, kDownloadPage, kPageType, {{"Content-Security-Policy", kDownloadPolicy}}}, false);
  add(api_path("openapi.json"), {200, openapi_json()}, false);
  add(api_path("info"), {200, info_json(limits_, has_token)}, true);
  routes_.push_back(
      {"POST", api_path("session"), [this](Exchange& it) {
         it.reply({.status = 204, .headers = {{"Set-Cookie", guard_.cookie_for(it.request)}}});
       }});
  routes_.push_back(
      {"DELETE", api_path("session"), [this](Exchange& it) {
         it.reply({.status = 204,
                   .headers = {{"Set-Cookie", ended_cookie(guard_.cookie_for(it.request))}}});
       }});
}

void Api::add_work_routes() {
  const auto add = [&](std::string_view path, Operation operation, WorkQueue& queue) {
    routes_.push_back({"POST", api_path(path), [this, operation, &queue](Exchange& it) {
                         auto cancel = submit(work_for(operation, it), it.reply, queue);
                         if (operation == Operation::plan) it.on_hang_up = std::move(cancel);
                       }});
  };
  add("plan", Operation::plan, searches_);
  add("read", Operation::read, quick_work_);
  add("check", Operation::check, quick_work_);
  add("edit", Operation::edit, quick_work_);
  add("report", Operation::report, quick_work_);
}

void Api::add_job_routes() {
  const auto add = [&](const char* method, std::string_view path,
                       std::function<void(Exchange&)> answer) {
    const bool takes_options = !path.starts_with("jobs/");
    routes_.push_back(
        {method, api_path(path), [takes_options, answer = std::move(answer)](Exchange& it) {
           if (!takes_options)
             set_options({{"lang", "LANGUAGE", "", usecases::parse_language}},
                         parse_query(it.request.query));
           answer(it);
         }});
  };
  add("POST", "jobs", [this](Exchange& it) { start_job(Operation::plan, it); });
  add("POST", "batches", [this](Exchange& it) { start_job(Operation::batch, it); });
  add("POST", "comparisons", [this](Exchange& it) { start_job(Operation::compare, it); });
  add("GET", "jobs/*", [this](Exchange& it) { it.reply(jobs_.state(it.parts[0])); });
  add("GET", "jobs/*/result", [this](Exchange& it) { it.reply(jobs_.result(it.parts[0])); });
  add("GET", "jobs/*/files/**", [this](Exchange& it) {
    std::optional<Response> kept = kept_file(store_, it.parts[0], it.parts[1]);
    it.reply(kept ? std::move(*kept) : jobs_.file(it.parts[0], it.parts[1]));
  });
  add("POST", "jobs/*/stop",
      [this](Exchange& it) { it.reply(jobs_.stop(it.parts[0], searches_)); });
  add("DELETE", "jobs/*", [this](Exchange& it) {
    jobs_.remove(it.parts[0], searches_);
    it.reply({204});
  });
}

void Api::add_store_routes() {
  using Name = const std::string&;
  const auto add = [&](const char* method, const char* kind,
                       std::function<Response(Name, const Request&)> answer) {
    // A proxy may have decoded the slashes of a name.
    routes_.push_back({method, api_path(kind) + "/**", [answer = std::move(answer)](Exchange& it) {
                         it.reply(answer(document_name(it.request, it.parts[0]), it.request));
                       }});
  };
  for (const char* kind : {"loads", "settings", "answers"}) {
    routes_.push_back({"GET", api_path(kind), [this, kind](Exchange& it) {
                         it.reply(list_documents(store_, kind, it.request));
                       }});
    add("GET", kind,
        [this, kind](Name name, const Request&) { return get_document(store_, kind, name); });
    add("PUT", kind, [this, kind](Name name, const Request& request) {
      return put_document(store_, jobs_, kind, name, request);
    });
    add("DELETE", kind, [this, kind](Name name, const Request& request) {
      return delete_document(store_, kind, name, request);
    });
  }
  add("PATCH", "loads", [this](Name name, const Request& request) {
    return rename_document(store_, "loads", name, request);
  });
}

void Api::add_board_routes() {
  const auto add = [&](const char* method, std::string_view path,
                       std::function<void(Exchange&)> answer) {
    // screen() asks the loader's routes for the token of a trip's link instead.
    routes_.push_back({method, api_path(path), std::move(answer), !path.starts_with("loader")});
  };
  add("GET", "board", [this](Exchange& it) { it.reply(board_.view(it.request)); });
  add("GET", "board/lines", [this](Exchange& it) { it.reply(board_.order(it.request)); });
  add("GET", "board/history", [this](Exchange& it) { it.reply(board_.history(it.request)); });
  add("POST", "board/exports", [this](Exchange& it) { board_.add_export(it.request, it.reply); });
  add("POST", "board/proposals", [this](Exchange& it) { board_.plan(it.request, "", it.reply); });
  add("POST", "board/trips/*/repair",
      [this](Exchange& it) { board_.plan(it.request, it.parts[0], it.reply); });
  add("PATCH", "board/trips/*",
      [this](Exchange& it) { it.reply(board_.move(it.request, it.parts[0])); });
  add("GET", "board/trips/*/papers",
      [this](Exchange& it) { board_.papers(it.request, it.parts[0], it.reply); });
  add("DELETE", "board/changes/*",
      [this](Exchange& it) { it.reply(board_.undo(it.request, it.parts[0])); });
  add("GET", "loader", [this](Exchange& it) { it.reply(board_.dock(it.request)); });
  add("PUT", "loader", [this](Exchange& it) { it.reply(board_.tick(it.request)); });
  add("GET", "loader/sheet", [this](Exchange& it) { board_.loader_sheet(it.request, it.reply); });
}

std::pair<const Api::Route*, std::vector<std::string>> Api::route_for(
    const Request& request) const {
  const std::string method = request.method == "HEAD" ? "GET" : request.method;
  std::vector<std::string_view> others;
  for (const Route& route : routes_) {
    std::optional<std::vector<std::string>> parts = match(route.pattern, request.path);
    if (parts && route.method == method) return {&route, std::move(*parts)};
    if (parts) others.push_back(route.method);
  }
  if (!others.empty())
    throw WrongMethod(errors::wrong_method(list_text(others)).at(at_field("method")), others);
  throw HttpError(404, errors::unknown_path(request.path).at(at_field("path")));
}

std::optional<Response> Api::screen(const Request& request) const {
  try {
    guard_.require_own_site(request);
    if (route_for(request).first->needs_token) guard_.require_token(request);
    if (request.path.starts_with(api_path("loader"))) static_cast<void>(board_.admitted(request));
    if (const std::string_view coding = request.header("content-encoding");
        !coding.empty() && coding != "identity")
      throw HttpError(415, errors::body_encoded().at(at_field("Content-Encoding")));
    return std::nullopt;
  } catch (const std::exception&) {
    return fit_for(request, response_to_exception(language_of(request)));
  }
}

std::function<void()> Api::handle(Request request, const Reply& reply) {
  Language language = Language::english;
  try {
    language = language_in(parse_query(request.query));
    auto [route, parts] = route_for(request);
    Exchange exchange{request, std::move(parts), reply, language};
    route->answer(exchange);
    return exchange.on_hang_up;
  } catch (const std::exception&) {
    reply(fit_for(request, response_to_exception(language)));
    return nullptr;
  }
}

Work Api::work_for(Operation operation, Exchange& exchange) {
  Request& request = exchange.request;
  const std::string type(request.header("content-type"));
  const Call call = parse_call(type, request.query, request.body);
  exchange.language = language_in(call.options);
  require_parts_used(operation, call);
  require_within(limits_, asked_by(operation, call.options));
  Work work{.operation = operation,
            .content_type = type,
            .query = request.query,
            .body = std::move(request.body),
            .language = exchange.language};
  // A catalogue may be large, and a shipment in JSON has no use for it.
  add_kept_tables(store_, !io::trimmed(call.required_file("shipment").bytes).starts_with('{'),
                  work);
  return work;
}

/// The input is read first, so that bad input is refused here and never becomes a job.
void Api::start_job(Operation operation, Exchange& exchange) {
  const auto work = std::make_shared<Work>(work_for(operation, exchange));
  Work reading = *work;
  reading.only_reads = true;
  submit(
      std::move(reading),
      [this, work, reply = exchange.reply, language = work->language](Response verdict) {
        try {
          if (verdict.status == 204) verdict = jobs_.start(std::move(*work), searches_);
        } catch (const std::exception&) {
          verdict = response_to_exception(language);
        }
        reply(std::move(verdict));
      },
      quick_work_);
}

}  // namespace estiva::server
