#include "interfaces/server/documents.hpp"

#include <fmt/format.h>

#include "core/words/errors/server.hpp"
#include "interfaces/server/json.hpp"
#include "interfaces/server/operations/asked.hpp"
#include "interfaces/server/operations/call.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"
#include "report/assets.hpp"

namespace estiva::server {
namespace {

std::string document_json(const Document& document, std::string_view content_name) {
  return text_with(
      {{"name", document.name}, {"revision", document.revision}, {"saved", document.saved}},
      content_name, document.content);
}

/// `more` are the options that it may have beside those of every change.
std::int64_t revision_in(const Request& request, usecases::Options more = {}) {
  std::int64_t revision = 0;
  more.push_back({"revision", "N", "",
                  [&](usecases::Text value) { revision = io::parse_whole(value, 0, INT64_MAX); }});
  more.push_back({"exact_name", "TEXT", "", [](usecases::Text) {}});
  more.push_back({"lang", "LANGUAGE", "", usecases::parse_language});
  set_options(std::move(more), parse_query(request.query));
  return revision;
}

/// The 3D viewer is most of each page, so a folder has it once. A byte that no text has marks its
/// place in the pages.
constexpr const char* kViewerPath = "viewer.js";
constexpr char kViewerMark = '\xFF';

Files with_one_viewer(Files files) {
  const std::string_view viewer = report::viewer_script();
  if (viewer.empty()) return files;
  for (auto& [path, bytes] : files) {
    const std::size_t at = path.ends_with(".html") ? bytes.find(viewer) : std::string::npos;
    if (at != std::string::npos) bytes.replace(at, viewer.size(), 1, kViewerMark);
  }
  files[kViewerPath] = viewer;
  return files;
}

void require_fit_name(const std::string& name) {
  const bool has_controls =
      std::ranges::any_of(name, [](unsigned char byte) { return byte < ' '; });
  if (io::trimmed(name).empty() || name.size() > Limits::kNameBytes || has_controls)
    throw InputError(errors::bad_document_name(Limits::kNameBytes).at(at_field("name")));
}

/// Every plan may be read with the office's tables, so those must at least be files.
void require_fit_setting(const std::string& name, const std::string& content) {
  if (!io::is_one_of(name, "fleet|rates|products|pallets|rules"))
    throw HttpError(404, errors::unknown_setting(name).at(at_field("settings")));
  if (io::is_one_of(name, "fleet|rates|products")) parse_kept_table(content, name);
}

}  // namespace

void add_kept_tables(Store& store, bool with_catalogue, Work& work) {
  const auto kept = [&](const char* name) {
    return store.find("settings", name).value_or(Document{}).content;
  };
  work.kept_fleet = kept("fleet");
  work.kept_rates = kept("rates");
  if (with_catalogue) work.kept_products = kept("products");
}

std::string document_name(const Request& request, const std::string& in_path) {
  const NamedValues values = parse_query(request.query);
  const auto exact = std::ranges::find(values, "exact_name", &NamedValues::value_type::first);
  return exact == values.end() ? in_path : exact->second;
}

Response list_documents(Store& store, const std::string& kind, const Request& request) {
  std::vector<std::string> entries;
  for (const Document& document : store.list(kind, document_name(request)))
    entries.push_back(document_json(document, "summary"));
  return {200, fmt::format("[{}]", fmt::join(entries, ",\n"))};
}

Response get_document(Store& store, const std::string& kind, const std::string& name) {
  if (const std::optional<Document> document = store.find(kind, name))
    return {200, document_json(*document, "content")};
  throw HttpError(404, errors::unknown_document(name).at(at_field(kind)));
}

Response put_document(Store& store, Jobs& jobs, const std::string& kind, const std::string& name,
                      const Request& request) {
  require_fit_name(name);
  if (kind == "settings") require_fit_setting(name, request.body);
  std::string job;
  const std::int64_t seen = revision_in(request, {text_option("job", job)});
  const Folder folder{job, [&] { return with_one_viewer(jobs.files(job)); }};
  return {seen == 0 ? 201 : 200,
          document_json(store.save(kind, name, request.body, seen, folder), "summary")};
}

Response rename_document(Store& store, const std::string& kind, const std::string& name,
                         const Request& request) {
  std::string new_name;
  const std::int64_t seen = revision_in(request, {text_option("new_name", new_name)});
  require_fit_name(new_name);
  return {200, document_json(store.rename(kind, name, new_name, seen), "summary")};
}

Response delete_document(Store& store, const std::string& kind, const std::string& name,
                         const Request& request) {
  get_document(store, kind, name);
  store.remove(kind, name, revision_in(request));
  return {204};
}

std::optional<Response> kept_file(Store& store, const std::string& job, const std::string& path) {
  std::optional<std::string> bytes = store.file(job, path);
  if (!bytes) return std::nullopt;
  const std::size_t at = path.ends_with(".html") ? bytes->find(kViewerMark) : std::string::npos;
  if (at != std::string::npos) bytes->replace(at, 1, store.file(job, kViewerPath).value_or(""));
  return Response{200, std::move(*bytes), content_type_of(path)};
}

}  // namespace estiva::server
