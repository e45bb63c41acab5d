#include "interfaces/server/operations/call.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>

#include "core/text.hpp"
#include "core/words/errors/server.hpp"
#include "core/words/errors/values.hpp"
#include "interfaces/server/http/multipart.hpp"
#include "interfaces/server/json.hpp"
#include "interfaces/server/operations/json_members.hpp"
#include "io/encoding.hpp"
#include "io/json_document.hpp"
#include "io/suggestion.hpp"
#include "io/tables/words.hpp"
#include "usecases/read.hpp"

namespace estiva::server {
namespace {

constexpr std::size_t kFileParts = 7;
constexpr auto kParts =
    std::to_array<std::string_view>({"shipment", "fleet", "products", "plan", "keep", "start",
                                     "rates", "options", "warnings", "changed", "add"});

bool is_a_file_part(std::string_view name) {
  return std::ranges::count(std::span(kParts).first(kFileParts), name) > 0;
}

/// A file's name is only a label for messages, and is never opened.
std::string label_from(std::string_view name, std::string_view part) {
  name.remove_prefix(name.find_last_of("/\\") + 1);
  return name.empty() || !io::is_utf8(name) ? std::string(part) : printable(name);
}

/// Runs `read` on the parsed value, and names the part in any error of its shape.
template <class Read>
void read_json(std::string_view part, std::string_view text, Read read) {
  try {
    read(Json::parse(text));
  } catch (const Json::exception& error) {
    const std::string_view why = error.what();
    throw InputError(errors::bad_part(why.substr(why.find("] ") + 2)).at(at_field(part)));
  }
}

void require_known_fields(const Json& object, std::string_view part,
                          std::initializer_list<std::string_view> known) {
  for (const auto& [name, value] : object.get_ref<const Json::object_t&>()) {
    if (std::ranges::count(known, name) == 0)
      throw InputError(
          errors::not_a_field(name, io::suggestion_for(name, known)).at(at_field(part)));
  }
}

io::CellEdit cell_edit_from(const Json& edit, std::string_view part) {
  // Those of a spreadsheet.
  constexpr std::size_t kMostRows = 1'048'576;
  constexpr std::size_t kMostColumns = 16'384;
  require_known_fields(edit, part, {"sheet", "row", "column", "text"});
  io::CellEdit cell{edit.value("sheet", ""), edit.at("row"), edit.at("column"), edit.at("text")};
  if (!edit.at("row").is_number_unsigned() || !edit.at("column").is_number_unsigned() ||
      cell.row == 0 || cell.row > kMostRows || cell.column >= kMostColumns)
    throw InputError(errors::edit_outside_sheet().at(at_field(std::string(part) + ".edits")));
  return cell;
}

io::SourceFile file_from(const Json& object, std::string_view part) {
  if (object.contains("text") && object.contains("base64"))
    throw InputError(errors::text_and_base64().at(at_field(part)));
  io::SourceFile file{label_from(object.value("name", ""), part),
                      object.contains("text")
                          ? object.at("text").get<std::string>()
                          : base64_decoded(object.at("base64").get_ref<const std::string&>(),
                                           fmt::format("{}.base64", part))};
  for (const Json& edit : object.value("edits", Json::array()))
    file.edits.push_back(cell_edit_from(edit, part));
  if (part == "shipment" && !file.edits.empty() && !io::is_table(file))
    throw InputError(errors::edits_of_no_table().at(at_field("shipment.edits")));
  return file;
}

void add_options(const Json& object, NamedValues& options) {
  for (const auto& [name, given] : object.get_ref<const Json::object_t&>()) {
    for (const Json& value : given.is_array() ? given : Json::array({given})) {
      if (!value.is_null())
        options.emplace_back(name, value.is_string() ? value.get<std::string>() : value.dump());
    }
  }
}

Remark warning_from(const Json& warning) {
  const auto english = warning.at("en").get<std::string>();
  const std::string portuguese = warning.value("pt", english);
  if (english.empty() || portuguese.empty())
    throw InputError(errors::empty_warning().at(at_field("warnings")));
  return passed_on(english, portuguese, warning.value("of_groups", false));
}

void add_file(const std::string& part, io::SourceFile file, Call& call) {
  if (call.files.contains(part)) throw InputError(errors::given_twice().at(at_field(part)));
  call.files[part] = std::move(file);
}

/// All before it becomes spaces, so that its reader's lines and columns are those of the body.
std::string in_place(std::string_view body, std::string_view value) {
  std::string text(body.begin(), value.begin());
  std::ranges::replace_if(text, [](char it) { return it != '\n'; }, ' ');
  return text += value;
}

void read_file_member(std::string_view body, const JsonMembers::Member& member, Call& call) {
  const std::string part(member.name);
  if (!member.value.starts_with('{'))
    throw InputError(errors::part_not_an_object().at(at_field(part)));
  if (const JsonMembers fields = members_of(member.value);
      !fields.has("text") && !fields.has("base64")) {
    add_file(part, {part, in_place(body, member.value)}, call);
    return;
  }
  read_json(part, member.value, [&](const Json& object) {
    require_known_fields(object, part, {"name", "text", "base64", "edits"});
    add_file(part, file_from(object, part), call);
  });
}

void read_other_member(std::string_view part, const Json& value, Call& call) {
  if (part == "options") add_options(value, call.options);
  if (part == "changed") value.get_to(call.edit.changed);
  if (part == "warnings") {
    for (const Json& warning : value) call.warnings.push_back(warning_from(warning));
  }
  if (part == "add") {
    require_known_fields(value, part, {"truck", "boxes", "pallets", "from"});
    const std::vector<std::string> none;
    call.edit.addition = {value.at("truck"), value.value("boxes", none),
                          value.value("pallets", none)};
    if (const Json from = value.value("from", Json()); !from.is_null())
      call.edit.addition->from = from.get<std::size_t>();
  }
}

void require_whole(std::string_view body, const JsonMembers& members) {
  if (!members.fault) return;
  const io::JsonDocument document{"body", std::string(body.substr(0, *members.fault + 1))};
  throw InputError(errors::body_not_whole().at(document.place_of(*members.fault)));
}

void read_members(std::string_view body, const JsonMembers& members, Call& call) {
  require_whole(body, members);
  for (const JsonMembers::Member& member : members.list) {
    if (std::ranges::count(kParts, member.name) == 0)
      throw InputError(errors::not_a_field(member.name, io::suggestion_for(member.name, kParts))
                           .at(at_field("body")));
    if (io::trimmed(member.value) == "null") continue;
    call.parts.emplace_back(member.name);
    if (is_a_file_part(member.name)) {
      read_file_member(body, member, call);
    } else {
      read_json(member.name, member.value,
                [&](const Json& value) { read_other_member(member.name, value, call); });
    }
  }
}

bool has_encoding(const Call& call) {
  return std::ranges::count(call.options, "encoding", &NamedValues::value_type::first) > 0;
}

/// The option `encoding` wins over a file's declared charset.
void read_form(const std::vector<FormPart>& parts, Call& call) {
  for (const FormPart& part : parts) {
    if (!is_a_file_part(part.name)) call.options.emplace_back(part.name, part.in_utf8());
  }
  for (const FormPart& part : parts) {
    if (!is_a_file_part(part.name)) continue;
    call.parts.push_back(part.name);
    add_file(
        part.name,
        {label_from(part.file_name, part.name), has_encoding(call) ? part.content : part.in_utf8()},
        call);
  }
}

}  // namespace

std::optional<io::SourceFile> Call::file(const std::string& part) const {
  const auto found = files.find(part);
  return found == files.end() ? std::nullopt : std::optional(found->second);
}

const io::SourceFile& Call::required_file(const std::string& part) const {
  if (const auto found = files.find(part); found != files.end()) return found->second;
  throw InputError(errors::part_missing().at(at_field(part)));
}

Call parse_call(std::string_view content_type, std::string_view query, std::string_view body) {
  Call call{.options = parse_query(query)};
  if (body.empty()) throw InputError(errors::body_empty().at(at_field("body")));
  if (boost::istarts_with(content_type, "multipart/form-data")) {
    read_form(parse_multipart(content_type, body), call);
  } else if (const JsonMembers members = members_of(body); members.has("shipment")) {
    read_members(body, members, call);
  } else {
    add_file("shipment", {"shipment", std::string(body)}, call);
    // It is used only for a body that is not UTF-8, whatever the header says.
    const std::string charset = parameter_of(content_type, "charset");
    if (!charset.empty() && !has_encoding(call)) call.options.emplace_back("encoding", charset);
  }
  static_cast<void>(call.required_file("shipment"));
  return call;
}

void require_parts_used(Operation operation, const Call& call) {
  // By Operation. All take a shipment, its tables and options.
  constexpr auto kFurtherParts = std::to_array<std::string_view>(
      {"", "keep|start|warnings", "", "plan|keep|warnings", "plan|warnings|changed|add",
       "plan|start|warnings", "warnings", ""});
  for (const std::string& part : call.parts) {
    if (!io::is_one_of(part, "shipment|fleet|rates|products|options") &&
        !io::is_one_of(part, kFurtherParts.at(static_cast<std::size_t>(operation))))
      throw InputError(errors::part_unused().at(at_field(part)));
  }
}

io::DefaultTable parse_kept_table(std::string_view json, const std::string& name) {
  require_whole(json, members_of(json));
  io::DefaultTable table;
  read_json("body", json, [&](const Json& object) {
    require_known_fields(object, "body", {"name", "text", "base64", "edits", "options"});
    table.file = file_from(object, "body");
    NamedValues values;
    add_options(object.value("options", Json::object()), values);
    usecases::ReadRequest request;
    set_options(reading_options(request), values);
    table.options = std::move(request.options.table);
  });
  table.file.name = name;
  return table;
}

}  // namespace estiva::server
