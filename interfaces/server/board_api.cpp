#include "interfaces/server/board_api.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/predicate.hpp>
#include <charconv>
#include <ctime>

#include "core/words/errors/board.hpp"
#include "core/words/errors/server.hpp"
#include "interfaces/server/board/records.hpp"
#include "interfaces/server/board/views.hpp"
#include "interfaces/server/documents.hpp"
#include "interfaces/server/errors.hpp"
#include "interfaces/server/http/guard.hpp"
#include "interfaces/server/operations/call.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"
#include "usecases/board/accounts.hpp"
#include "usecases/board/dock.hpp"

namespace estiva::server {
namespace {

using board::Board;
using board::Key;
using usecases::Option;
using usecases::Text;

template <class Names>
std::size_t index_among(const Names& names, Text value) {
  const auto found = std::ranges::find(names, value);
  if (found == names.end())
    throw ValueError(errors::not_among(fmt::format("{}", fmt::join(names, " | ")), value));
  return static_cast<std::size_t>(found - names.begin());
}

/// True for the first of the two words.
Option either_option(const char* name, std::array<std::string_view, 2> words,
                     std::optional<bool>& field) {
  return {name, "WORD", "",
          [words, &field](Text value) { field = index_among(words, value) == 0; }};
}

Option day_option(const char* name, Day& day) {
  return {name, "DAY", "", [&day](Text value) { day = io::parse_date(value); }};
}

/// The day is the server's own, unless the query gives one.
struct Query {
  Day day = usecases::local_today();
  Language language = Language::english;

  explicit Query(const NamedValues& values, usecases::Options more = {}) {
    more.push_back(day_option("date", day));
    more.push_back({"lang", "LANGUAGE", "",
                    [this](Text value) { language = usecases::parse_language(value); }});
    set_options(std::move(more), values);
  }
  explicit Query(const Request& request, usecases::Options more = {})
      : Query(parse_query(request.query), std::move(more)) {}
};

Key key_in(const std::string& text) {
  return with_place(at_field("path"), [&] { return io::parse_whole(text, 1, INT64_MAX); });
}

/// Takes the values that the options name out of the query, whose other values are a worker's.
NamedValues take_from(std::string& query, std::string_view names) {
  NamedValues taken;
  std::string rest;
  for (const std::string_view pair : io::split(query, "&")) {
    const NamedValues value = parse_query(pair);
    if (!value.empty() && io::is_one_of(value.front().first, names)) {
      taken.push_back(value.front());
    } else {
      (rest += rest.empty() ? "" : "&") += pair;
    }
  }
  query = std::move(rest);
  return taken;
}

/// `finish` is given the worker's answer, unless that is a refusal.
void run_then(Work work, WorkQueue& queue, const Reply& reply,
              std::function<Response(const std::string&)> finish) {
  const auto task = std::make_shared<Task>();
  task->on_done = [reply, finish = std::move(finish), language = work.language](Response response) {
    try {
      if (response.status == 200 && finish) response = finish(response.body);
    } catch (const std::exception&) {
      response = response_to_exception(language);
    }
    reply(std::move(response));
  };
  task->work = std::move(work);
  queue.submit(task);
}

/// It lasts until two days after the trip's day begins, and at least that long from now.
board::Link new_link(Day day) {
  constexpr std::int64_t kSecondsADay = 86'400;
  return {new_secret(),
          std::max<std::int64_t>(std::time(nullptr), day * kSecondsADay) + 2 * kSecondsADay};
}

std::string_view token_in(const Request& request) {
  constexpr std::string_view kBearer = "Bearer ";
  const std::string_view header = request.header("authorization");
  return boost::istarts_with(header, kBearer) ? io::trimmed(header.substr(kBearer.size())) : "";
}

Key trip_of_token(const Request& request) {
  const std::string token(token_in(request));
  Key key = 0;
  std::from_chars(token.data(), token.data() + token.size(), key);
  return key;
}

/// A wrong token is told no more than an old one.
void require_link(const Request& request, const board::Trip& trip) {
  if (!trip.is_at_the_dock() || trip.link.expires <= std::time(nullptr) ||
      !is_same_secret(token_in(request), loader_token(trip_of_token(request), trip)))
    throw HttpError(401, errors::link_ended().at(at_field("Authorization")));
}

board::Report report_in(const std::string& body) {
  constexpr std::size_t kMostBytes = 100'000;
  const Record sent = Record::parse(body.size() > kMostBytes ? "" : body, nullptr, false);
  const auto part = [](const Record& object, const char* name) {
    return object.contains(name) ? object[name] : Record();
  };
  const auto is_whole = [](const Record& it) { return it.is_number_integer(); };
  const auto is_a_short = [&](const Record& it) {
    return is_whole(part(it, "step")) && is_whole(part(it, "line")) && is_whole(part(it, "count"));
  };
  const auto is_a_list = [](const Record& list, const auto& is_an_entry) {
    return list.is_array() && std::all_of(list.begin(), list.end(), is_an_entry);
  };
  const Record touched = part(sent, "touched");
  if (!is_whole(part(sent, "loaded")) || !part(sent, "code").is_string() ||
      !is_a_list(part(sent, "shorts"), is_a_short) ||
      !(touched.is_null() || is_a_list(part(touched, "short_steps"), is_whole)))
    throw InputError(errors::bad_ticks().at(at_field("body")));
  board::Report report{sent["code"].get<std::string>(), sent.get<board::Ticks>()};
  if (!touched.is_null())
    report.touched = {part(touched, "ticked") == true, part(touched, "unticked") == true,
                      touched["short_steps"].get<std::set<std::int64_t>>()};
  return report;
}

Json note_on(const board::PlanRequest& request, const std::set<std::string>& lanes,
             const Board& seen, const Board& planned) {
  Json note{{"kind", "proposal"}};
  if (!request.order.empty())
    note = {{"kind", "wish"},
            {"order", request.order},
            {"wish", kWishNames.at(static_cast<std::size_t>(request.wish))}};
  if (request.trip != 0) note = {{"kind", "repair"}, {"trip", request.trip}};
  const board::Accounts accounts(seen);
  // Against a proposal for other orders, a difference would not be this change's price.
  if (std::ranges::none_of(lanes,
                           [&](const std::string& it) { return accounts.is_outdated(it); })) {
    const board::Price before = board::price_of_lanes(lanes, seen);
    const board::Price after = board::price_of_lanes(lanes, planned);
    note["price"] = {{"today", after.today - before.today}, {"later", after.later - before.later}};
  }
  return note;
}

std::set<std::string> files_to_plan(const board::PlanRequest& request,
                                    const std::set<std::string>& lanes, const Board& board) {
  std::set<std::string> names;
  for (const auto& [key, line] : board.lines) {
    if (line.is_open() && lanes.contains(line.lane)) names.insert(line.source);
  }
  if (request.trip != 0) names.insert(board.trips.at(request.trip).as_loaded().file);
  return names;
}

}  // namespace

Response BoardApi::view_of(Day day, Language language) {
  constexpr int kChangesShown = 20;
  return {200, text_of(board_json(board_.read({day}), board_.changes(kChangesShown), language))};
}

Work BoardApi::work_on(Operation operation, const BoardWork& given, Language language) {
  Work work{.operation = operation,
            .query = language == Language::english ? "" : "lang=pt",
            .body = packed(given),
            .language = language};
  if (operation == Operation::board_plan) add_kept_tables(store_, true, work);
  return work;
}

Response BoardApi::view(const Request& request) {
  const Query query(request);
  return view_of(query.day, query.language);
}

Response BoardApi::order(const Request& request) {
  std::string order;
  const Query query(request, {text_option("order", order)});
  return {200, text_of(order_json(board_.read({query.day, {order}}), order))};
}

Response BoardApi::history(const Request& request) {
  Window days;
  std::optional<bool> is_json;
  const Query query(request, {day_option("from", days.ready), day_option("to", days.due),
                              either_option("format", {"json", "xlsx"}, is_json)});
  const std::vector<board::LaneDay> rows = board_.history(days);
  if (is_json.value_or(true)) return {200, text_of(history_json(rows))};
  return {200, board::history_workbook(rows, query.language), content_type_of(".xlsx")};
}

void BoardApi::add_export(Request& request, const Reply& reply) {
  board::MergeAnswers answers;
  bool is_preview = false;
  const Query query(take_from(request.query, "date|preview|missing|counts"),
                    {{"preview", "", "", [&](Text value) { is_preview = usecases::is_on(value); }},
                     either_option("missing", {"cancel", "keep"}, answers.cancels_missing),
                     either_option("counts", {"ordered", "open"}, answers.counts_gone)});
  Work work{Operation::board_export, std::string(request.header("content-type")), request.query};
  const Call call = parse_call(work.content_type, work.query, request.body);
  require_parts_used(work.operation, call);
  work.language = language_in(call.options);
  work.body = std::move(request.body);
  add_kept_tables(store_, true, work);
  const auto merge = [=, this,
                      name = call.required_file("shipment").name](const std::string& body) {
    const BoardWork read = board_work_in(body);
    Scope scope{query.day};
    for (const board::Line& line : read.lines) scope.orders.insert(line.order);
    Json answer;
    const auto edit = [&](Board& board) {
      const board::Merged merged = board::merge(read.lines, answers, board);
      if (!is_preview) merged.require_answered(answers);
      answer = merged_json(merged, board);
      return Json{{"kind", "export"}, {"file", name}};
    };
    if (is_preview) {
      Board board = board_.read(scope);
      edit(board);
    } else {
      board_.change(scope, edit, read.files);
    }
    return Response{200, text_of(answer)};
  };
  run_then(std::move(work), quick_work_, reply, merge);
}

void BoardApi::plan(const Request& request, const std::string& trip, const Reply& reply) {
  // The lanes are searches of their own, so they have more threads than one search.
  BoardWork given{.threads = std::min(2 * limits_.threads, usecases::one_thread_a_core())};
  board::PlanRequest& wanted = given.request;
  Asked asked;
  std::optional<board::Wish> wish;
  usecases::Options options{usecases::time_limit_option(asked.search)};
  if (trip.empty()) {
    options.push_back(text_option("order", wanted.order));
    options.push_back({"wish", "WORD", "", [&](Text value) {
                         wish = static_cast<board::Wish>(index_among(kWishNames, value));
                       }});
  } else {
    wanted.trip = key_in(trip);
    options.push_back(text_option("type", wanted.type));
    options.push_back(
        {"add", "ORDER", "", [&](Text value) { wanted.added_orders.push_back(value); }, true});
  }
  const Query query(request, std::move(options));
  if (wish.has_value() == wanted.order.empty())
    throw InputError(errors::option_needed().at(at_field(wish ? "order" : "wish")));
  require_within(limits_, asked);
  wanted.wish = wish.value_or(board::Wish::none);
  given.seconds = asked.search.seconds.value_or(0);
  const Scope scope{.day = query.day, .trip = wanted.trip};
  given.board = board_.read(scope);
  const std::set<std::string> lanes = board::lanes_for(wanted, given.board);
  given.files = board_.files(files_to_plan(wanted, lanes, given.board));
  Work work = work_on(Operation::board_plan, given, query.language);
  run_then(std::move(work), searches_, reply,
           [=, this, seen = std::move(given.board)](const std::string& body) {
             const BoardWork planned = board_work_in(body);
             const auto edit = [&](Board& board) {
               board::adopt(lanes, seen, planned.board, board);
               return note_on(wanted, lanes, seen, planned.board);
             };
             board_.change(scope, edit, planned.files);
             return view_of(query.day, query.language);
           });
}

Response BoardApi::move(const Request& request, const std::string& trip) {
  const Key key = key_in(trip);
  std::optional<std::size_t> state;
  std::optional<std::int64_t> seen;
  std::int64_t excess = 0;
  const Query query(
      request,
      {{"state", "WORD", "", [&](Text value) { state = index_among(kStateNames, value); }},
       {"excess", "N", "", [&](Text value) { excess = io::parse_whole(value, 0, INT64_MAX); }},
       {"revision", "N", "", [&](Text value) { seen = io::parse_whole(value, 0, INT64_MAX); }}});
  if (!state || !seen)
    throw InputError(errors::option_needed().at(at_field(state ? "revision" : "state")));
  board_.change({.day = query.day, .trip = key}, [&, to = *state](Board& board) {
    const board::Trip before = board.trip(key);
    if (before.revision != seen) throw board::Conflict(errors::trip_changed(key));
    board::move_trip(key, {static_cast<board::State>(to), new_link(before.day), excess}, board);
    return Json{{"kind", before.state == board.trip(key).state ? "link" : "state"},
                {"trip", key},
                {"state", kStateNames.at(to)}};
  });
  return view_of(query.day, query.language);
}

void BoardApi::make_papers(BoardWork given, Language language, const Reply& reply) {
  const board::Trip& trip = given.board.trips.begin()->second;
  given.files =
      board_.files({trip.load.file, trip.earlier.empty() ? "" : trip.earlier.back().file});
  run_then(work_on(Operation::board_papers, given, language), quick_work_, reply, nullptr);
}

void BoardApi::papers(const Request& request, const std::string& trip, const Reply& reply) {
  constexpr auto kFormats = std::to_array<std::string_view>({"html", "json", "csv", "xlsx"});
  const Key key = key_in(trip);
  std::string_view format = kFormats.front();
  std::string address;
  const Query query(request, {text_option("address", address),
                              {"format", "WORD", "", [&](Text value) {
                                 format = kFormats.at(index_among(kFormats, value));
                               }}});
  if (!address.empty() && !address.starts_with("http://") && !address.starts_with("https://"))
    throw InputError(
        errors::not_among("http://... | https://...", address).at(at_field("address")));
  BoardWork given{.board = board_.trip_alone(key), .format = fmt::format(".{}", format)};
  if (given.board.trips.empty()) throw HttpError(404, errors::unknown_trip(key));
  const board::Trip& found = given.board.trip(key);
  // After the "#", the token reaches no proxy's log.
  if (!address.empty() && found.is_at_the_dock())
    given.loader_link = fmt::format("{}{}loader#{}", address, address.ends_with('/') ? "" : "/",
                                    loader_token(key, found));
  make_papers(std::move(given), query.language, reply);
}

Response BoardApi::undo(const Request& request, const std::string& change) {
  const Query query(request);
  board_.undo(key_in(change));
  return view_of(query.day, query.language);
}

Board BoardApi::admitted(const Request& request) const {
  Board board = board_.trip_alone(trip_of_token(request));
  require_link(request, board.trips[trip_of_token(request)]);
  return board;
}

Response BoardApi::dock(const Request& request) const {
  return {200, text_of(dock_json(admitted(request)))};
}

Response BoardApi::tick(const Request& request) {
  return {200, text_of(dock_json(board_.change_trip(trip_of_token(request), [&](board::Trip& trip) {
            require_link(request, trip);
            board::take_ticks(report_in(request.body), trip);
          })))};
}

void BoardApi::loader_sheet(const Request& request, const Reply& reply) {
  make_papers({admitted(request)}, language_of(request), reply);
}

}  // namespace estiva::server
