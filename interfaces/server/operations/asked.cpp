#include "interfaces/server/operations/asked.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "core/words/errors/server.hpp"
#include "io/encoding.hpp"
#include "io/values.hpp"
#include "usecases/batch/batch.hpp"

namespace estiva::server {
namespace {

using usecases::Text;

usecases::Format parse_format(Text value) {
  const usecases::Format format = usecases::format_of('.' + value);
  if (format != usecases::Format::json || value == "json") return format;
  throw ValueError(errors::not_a_format(value));
}

usecases::MeantTable parse_role(Text value) {
  if (value == "rates") return {io::Role::fleet, true};
  for (const io::Role role : {io::Role::boxes, io::Role::fleet, io::Role::products}) {
    if (value == name_of(role)) return {role};
  }
  throw ValueError(errors::not_a_table(value));
}

void append(usecases::Options more, usecases::Options& options) {
  std::ranges::move(more, std::back_inserter(options));
}

}  // namespace

usecases::Options reading_options(usecases::ReadRequest& request) {
  usecases::Options options = usecases::shipment_options(request);
  append(usecases::table_options(request), options);
  return options;
}

usecases::Options options_for(Operation operation, Asked& asked) {
  usecases::Options options{
      {"lang", "LANGUAGE", "en (default) or pt, for errors, sentences and pages",
       [&asked](Text value) { asked.language = usecases::parse_language(value); }},
      {"name", "TEXT", "a title, in the place of the shipment's own name",
       [&asked](Text value) { asked.name = value; }}};
  if (operation == Operation::read) {
    options.push_back({"table", "ROLE",
                       "boxes (default), or fleet, rates or products for such a table alone",
                       [&asked](Text value) { asked.table = parse_role(value); }});
    options.push_back(
        {"rows", "N", "how many rows of each sheet to show (default: 5000)", [&asked](Text value) {
           asked.most_rows = static_cast<std::size_t>(io::parse_whole(value, 0, INT32_MAX));
         }});
  }
  if (operation == Operation::plan || operation == Operation::report)
    options.push_back({"format", "FORMAT",
                       "json, html for the page, or csv or xlsx for the loading list",
                       [&asked](Text value) { asked.format = parse_format(value); }});
  if (is_a_search(operation)) {
    options.push_back(usecases::time_limit_option(
        asked.search, "seconds to search for; without it, the search ends once it stops gaining"));
    options.push_back(usecases::threads_option(asked.search, "threads to search on (default: 1)"));
    append(usecases::experiment_options(asked.search), options);
  }
  if (operation == Operation::plan)
    options.push_back(usecases::not_aboard_option(asked.search.settings));
  if (operation == Operation::plan || operation == Operation::report)
    options.push_back(usecases::loaded_option(asked.loaded));
  if (operation == Operation::plan || operation == Operation::batch)
    options.push_back(usecases::date_option(asked.search.settings));
  if (operation == Operation::batch) options.push_back(usecases::replay_option(asked.replays));
  if (operation != Operation::batch && operation != Operation::board_export)
    options.push_back(usecases::case_option(asked.reading));
  append(reading_options(asked.reading), options);
  return options;
}

usecases::Option text_option(const char* name, std::string& field) {
  return {name, "TEXT", "", [&field](usecases::Text value) { field = value; }};
}

void set_options(usecases::Options options, const NamedValues& values) {
  for (usecases::Option& option : options) {
    option.name = api_name(option.name);
    // A switch that is named with no value is on.
    if (option.value_name.empty())
      option.take = [take = option.take](Text value) { take(value.empty() ? "true" : value); };
  }
  usecases::OptionSetter setter(std::move(options));
  for (const auto& [name, value] : values) {
    if (!io::is_utf8(value))
      throw InputError(errors::option_not_utf8().at(at_field(printable(name))));
    setter.set(at_field(printable(name)), api_name(name), value);
  }
}

Asked asked_by(Operation operation, const NamedValues& values) {
  Asked asked;
  if (operation == Operation::report) asked.format = usecases::Format::page;
  set_options(options_for(operation, asked), values);
  asked.reading.options.keeps_lines = operation == Operation::batch && asked.search.settings.date;
  return asked;
}

void require_within(const Limits& limits, const Asked& asked) {
  if (asked.search.seconds.value_or(0) > limits.seconds)
    throw InputError(errors::above_server_time(limits.seconds).at(at_field("time_limit")));
  if (asked.search.settings.threads > limits.threads)
    throw InputError(errors::above_server_threads(limits.threads).at(at_field("threads")));
}

Language language_in(const NamedValues& values) {
  const bool is_portuguese = std::ranges::any_of(
      values, [](const auto& it) { return it.first == "lang" && it.second.starts_with("pt"); });
  return is_portuguese ? Language::portuguese : Language::english;
}

std::string api_name(std::string option) {
  std::ranges::replace(option, '-', '_');
  return option;
}

}  // namespace estiva::server
