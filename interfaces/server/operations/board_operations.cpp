#include "interfaces/server/operations/board_operations.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include "interfaces/server/board/records.hpp"
#include "interfaces/server/json.hpp"
#include "interfaces/server/operations/call.hpp"
#include "interfaces/server/operations/kept_catalogue.hpp"
#include "io/digest.hpp"
#include "usecases/board/merge.hpp"

namespace estiva::server {
namespace {

/// A truck's plan shrinks to a tenth, and a year has thousands.
std::string compressed(const Record& record) {
  const std::string bytes = packed(record);
  uLongf size = compressBound(bytes.size());
  std::string smaller(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(smaller.data()), &size,
               reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()) != Z_OK)
    throw std::bad_alloc();
  smaller.resize(size);
  return packed({bytes.size(), smaller});
}

Record expanded(const std::string& file) {
  auto [size, smaller] = Record::from_msgpack(file).get<std::pair<uLongf, std::string>>();
  std::string bytes(size, '\0');
  if (uncompress(reinterpret_cast<Bytef*>(bytes.data()), &size,
                 reinterpret_cast<const Bytef*>(smaller.data()), smaller.size()) != Z_OK)
    throw std::runtime_error("a file of the board is damaged.");
  return Record::from_msgpack(bytes);
}

/// An export is kept as the request that brought it.
Call call_in(const Record& request) {
  return parse_call(request.at("content_type").get<std::string>(),
                    request.at("query").get<std::string>(), request.at("body").get<std::string>());
}

/// The same for two requests that differ only in their language or their files' names.
std::string source_name(const Call& call) {
  Record content = Record::array();
  for (const auto& [part, file] : call.files) {
    content.push_back({part, file.bytes});
    for (const io::CellEdit& it : file.edits)
      content.push_back({it.sheet, it.row, it.column, it.text});
  }
  for (const auto& [name, value] : call.options) {
    if (name != "lang") content.push_back({name, value});
  }
  return "export " + io::digest_of(packed(content));
}

std::vector<io::Order> lanes_in(const Call& call, usecases::ReadRequest reading) {
  const io::SourceFile& file = call.required_file("shipment");
  if (reading.options.default_products)
    use_catalogue_for_empty_sizes(usecases::preview(file, {}, reading, Language::english),
                                  reading.options);
  Remarks remarks;
  return usecases::read_all_orders(file, reading, remarks);
}

Response read_export(const Work& work) {
  const Record request{
      {"content_type", work.content_type}, {"query", work.query}, {"body", work.body}};
  const Call call = call_in(request);
  const std::string source = source_name(call);
  return {200, packed(BoardWork{
                   .files = {{source, compressed(request)}},
                   .lines = board::lines_in(lanes_in(call, asked_with_tables(work, call).reading),
                                            source, call.required_file("shipment").name)})};
}

board::Exports exports_in(Work work, const BoardWork& given) {
  work.operation = Operation::board_export;
  work.body.clear();
  std::map<std::string, std::vector<std::string>> routes;
  for (const auto& [name, file] : given.files) {
    if (name.starts_with("export "))
      routes[name] =
          asked_by(work.operation, call_in(expanded(file)).options).reading.options.table.route;
  }
  const auto read = [work, &given](const std::string& source, std::optional<Unit> unit) {
    if (!given.files.contains(source)) return std::vector<io::Order>{};
    const Call call = call_in(expanded(given.files.at(source)));
    usecases::ReadRequest reading = asked_with_tables(work, call).reading;
    reading.options.table.shipment_unit = unit;
    return lanes_in(call, reading);
  };
  return {read, std::move(routes)};
}

board::SavedLoads loads_in(const Files& files) {
  board::SavedLoads loads;
  for (const auto& [name, bytes] : files) {
    if (name.starts_with("load ")) expanded(bytes).get_to(loads[name]);
  }
  return loads;
}

Response plan_on_board(const Work& work, BoardWork given, const Watcher& watcher) {
  usecases::SearchRequest search{{.threads = given.threads, .cancelled = watcher.stop}};
  if (given.seconds > 0) search.seconds = given.seconds;
  board::Exports exports = exports_in(work, given);
  board::SavedLoads loads = loads_in(given.files);
  board::plan_board(given.request, search, exports, loads, given.board);
  BoardWork answer{std::move(given.board)};
  for (const auto& [name, load] : loads) {
    if (!given.files.contains(name)) answer.files[name] = compressed(load);
  }
  return {200, packed(answer)};
}

Response make_papers(const BoardWork& given, Language language) {
  const auto& [key, trip] = *given.board.trips.begin();
  const board::SavedLoads loads = loads_in(given.files);
  if (!given.format.empty()) {
    const usecases::RenderOptions options{.language = language,
                                          .decimal_mark = language == Language::english
                                                              ? io::DecimalMark::point
                                                              : io::DecimalMark::comma,
                                          .loader_link = given.loader_link};
    return {200, board::papers_of(key, trip, loads, usecases::format_of(given.format), options),
            content_type_of(given.format)};
  }
  const board::LoaderSheet sheet = board::loader_sheet_of(key, trip, loads, language);
  Json steps = Json::array();
  for (const auto& step : sheet.steps) {
    Json& goods = steps.emplace_back(Json::array());
    for (const auto& [line, name, count] : step)
      goods.push_back({{"line", line}, {"name", name}, {"count", count}});
  }
  return {200, text_of({{"code", trip.load.code}, {"page", sheet.page}, {"steps", steps}})};
}

}  // namespace

Response perform_on_board(const Work& work, Language language, const Watcher& watcher) {
  if (work.operation == Operation::board_export) return read_export(work);
  BoardWork given = board_work_in(work.body);
  return work.operation == Operation::board_plan ? plan_on_board(work, std::move(given), watcher)
                                                 : make_papers(given, language);
}

}  // namespace estiva::server
