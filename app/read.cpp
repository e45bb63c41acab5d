#include "app/read.hpp"

#include "core/text.hpp"
#include "io/files.hpp"
#include "io/tables/truck_flag.hpp"
#include "io/tables/words.hpp"

namespace estiva::app {

io::SourceFile load_file(const std::string& path) {
  return {path, io::read_bytes(path)};
}

Shipment read_shipment(io::SourceFile file, const ReadRequest& request, Remarks& remarks) {
  return io::read_shipment(std::move(file), request.options, request.case_name, remarks);
}

std::vector<io::Order> read_orders(io::SourceFile file, const ReadRequest& request,
                                   Remarks& remarks) {
  if (!request.case_name) return io::read_orders(std::move(file), request.options, remarks);
  return {{*request.case_name, read_shipment(std::move(file), request, remarks)}};
}

Options shipment_options(ReadRequest& request) {
  io::ReadOptions& options = request.options;
  return {{"truck", "TYPE",
           "a truck's inside sizes, such as 1360x245x270cm, or a typical " + io::preset_names() +
               "; add any of :cost=9800 :payload=24000 :available=2 :name=TEXT",
           [&options](Text value) { options.trucks.push_back(value); }, true},
          {"support", "SHARE", "how much of a stacked box's base must be supported (usually 0.75)",
           [&options](Text value) { options.rules.support = io::parse_share(value); }},
          {"no-lifo", "", "allow boxes for later stops to block those for earlier ones",
           [&options](Text value) { options.rules.no_lifo = is_on(value); }},
          {"safe", "", "allow no hazard but a gap to brace, whatever freight that takes",
           [&options](Text value) { options.rules.safe = is_on(value); }},
          {"reach", "LENGTH", "how far a loader reaches over cargo (usually 1m)",
           [&options](Text value) { options.rules.reach = io::parse_typed_length(value); }},
          {"drop", "LENGTH", "how far a box may fall without it being a hazard (usually 1m)",
           [&options](Text value) { options.rules.drop = io::parse_typed_length(value); }},
          {"strength", "KG", "what a square metre of a box with no max_load bears (usually 300)",
           [&options](Text value) { options.rules.strength = io::parse_payload(value); }},
          {"unit", "UNIT", "mm, cm, m, in or ft, for sizes that give no unit",
           [&options](Text value) { options.table.unit = io::parse_unit(value); }}};
}

Options table_options(ReadRequest& request) {
  io::TableOptions& table = request.options.table;
  return {
      {"column", "HEADER=FIELD", "what a column holds, such as \"Alt=height (cm)\" or F=ignore",
       [&table](Text value) { table.columns.push_back(io::parse_column_choice(value)); }, true},
      {"route", "STOPS", "the stops' names in delivery order, such as \"Recife|Natal\"",
       [&table](Text value) { table.route = io::parse_route(value); }},
      {"decimal", "MARK", "point or comma: the decimal mark, for reading 1.200 and for writing CSV",
       [&table](Text value) { table.decimal = io::parse_decimal_mark(value); }},
      {"dates", "ORDER", "dmy or mdy: how to read a date such as 03/04/2026",
       [&table](Text value) { table.dates = io::parse_date_order(value); }},
      {"sheet", "NAME", "the workbook's sheet of boxes",
       [&table](Text value) { table.sheet = value; }},
      {"fleet-sheet", "NAME", "the workbook's sheet of trucks",
       [&table](Text value) { table.fleet_sheet = value; }},
      {"encoding", "NAME", "the encoding of a table that is not Unicode (default: windows-1252)",
       [&table](Text value) { table.encoding = value; }}};
}

Option case_option(ReadRequest& request) {
  return {"case", "NAME", "which shipment to take from a file that has several",
          [&request](const std::string& value) { request.case_name = value; }};
}

Language parse_language(const std::string& value) {
  const std::string code = io::folded(value);
  if (!io::is_one_of(code, "en|en us|en gb|pt|pt br"))
    throw io::ValueError(in_quotes(value) + " is not a language. Use en or pt.");
  return code.starts_with("pt") ? Language::portuguese : Language::english;
}

}  // namespace estiva::app
