#include "usecases/read.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <utility>

#include "core/words/errors/options.hpp"
#include "io/files.hpp"
#include "io/shipment_fields.hpp"
#include "io/tables/transit.hpp"
#include "io/tables/words.hpp"
#include "usecases/advice.hpp"

namespace estiva::usecases {
namespace {

void drop_default_fleet(ReadRequest& request) {
  if (!std::exchange(request.has_default_fleet, false)) return;
  request.options.trucks.clear();
  request.is_fleet_file_dropped = true;
}

std::string beside(const std::string& config, const std::string& path) {
  return (std::filesystem::path(config).parent_path() / path).string();
}

Options rule_options(io::RuleOverrides& overrides) {
  Options options{{"practical", "",
                   "for a real dock: --safe, --clients-apart, --margin 4mm, clearances, axles",
                   [&overrides](Text value) { overrides.set_practical(is_on(value)); }}};
  for (const io::Declared<Rules>& rule : io::rule_fields().all) {
    if (rule.flag_help.empty()) continue;
    options.push_back({rule.flag_name, std::string(rule.value_name), std::string(rule.flag_help),
                       [&overrides, &rule](Text value) {
                         overrides.set(
                             rule, rule.value_name.empty() ? fmt::to_string(is_on(value)) : value);
                       },
                       rule.is_repeatable});
  }
  return options;
}

}  // namespace

void load_tables(const TableFiles& files, ReadRequest& request, InputFiles& inputs) {
  io::ReadOptions& options = request.options;
  if (files.fleet && !options.fleet && !request.is_fleet_file_dropped) {
    options.fleet = load_file(*files.fleet);
    inputs.add(*files.fleet, "fleet");
  }
  if (files.rates && !options.rates) {
    options.rates = load_file(*files.rates);
    inputs.add(*files.rates, "rate card");
  }
  if (files.products && !options.products) {
    options.products = load_file(*files.products);
    inputs.add(*files.products, "catalogue");
  }
}

io::SourceFile load_file(const std::string& path) {
  return {path, io::read_bytes(path)};
}

Shipment read_shipment(io::SourceFile file, const ReadRequest& request, Remarks& remarks) {
  const Adviser adviser(file, request);
  try {
    return io::read_shipment(std::move(file), request.options, request.case_name, remarks);
  } catch (const InputError& error) {
    if (const auto problems = adviser.advise(error.problems())) throw InputError(*problems);
    throw;
  }
}

std::vector<io::Order> read_all_orders(io::SourceFile file, const ReadRequest& request,
                                       Remarks& remarks) {
  const Adviser adviser(file, request);
  try {
    std::vector<io::Order> orders = io::read_orders(std::move(file), request.options, remarks);
    if (orders.size() == 1)
      orders[0].faults = adviser.advise(orders[0].faults).value_or(orders[0].faults);
    return orders;
  } catch (const InputError& error) {
    if (const auto problems = adviser.advise(error.problems())) throw InputError(*problems);
    throw;
  }
}

std::vector<io::Order> read_orders(io::SourceFile file, const ReadRequest& request,
                                   Remarks& remarks) {
  if (!request.case_name) return read_all_orders(std::move(file), request, remarks);
  return {{*request.case_name, read_shipment(std::move(file), request, remarks)}};
}

Options shipment_options(ReadRequest& request) {
  io::ReadOptions& options = request.options;
  Options all{{"truck", "TYPE", "a preset (van, 40hc) or 1360x245x270cm; add :cost= and more",
               [&request](Text value) {
                 drop_default_fleet(request);
                 request.options.trucks.push_back(value);
               },
               true, "",
               [&request](Text value, Text) {
                 request.options.trucks.push_back(value);
                 request.has_default_fleet = true;
               }},
              {"pallet", "TYPE", "build pallets: euro, industrial, pbr, gma or 120x100x160cm",
               [&request](Text value) {
                 if (std::exchange(request.has_default_pallets, false))
                   request.options.pallets.clear();
                 request.options.pallets.push_back(value);
               },
               true, "",
               [&request](Text value, Text) {
                 request.options.pallets.push_back(value);
                 request.has_default_pallets = true;
               }},
              {"whole-orders", "", "keep each order in one truck",
               [&options](Text value) { options.table.whole_orders = is_on(value); }},
              {"unit", "UNIT", "mm, cm, m, in or ft, for sizes that give no unit",
               [&options](Text value) {
                 options.table.unit = io::parse_unit(value);
                 options.is_unit_for_tables = false;
               },
               false, "",
               [&options](Text value, Text) {
                 options.table.unit = io::parse_unit(value);
                 options.is_unit_for_tables = true;
               }}};
  // Help lists the rules after --truck and --pallet.
  const Options rules = rule_options(options.rules);
  all.insert(all.begin() + 2, rules.begin(), rules.end());
  return all;
}

Options table_options(ReadRequest& request) {
  io::TableOptions& table = request.options.table;
  return {
      {"column", "HEADER=FIELD", "what a column holds, such as \"Alt=height (cm)\" or F=ignore",
       [&table](Text value) { table.columns.push_back(io::parse_column_choice(value)); }, true, "",
       [&table](Text value, Text) {
         table.columns.emplace_back(io::parse_column_choice(value)).is_optional = true;
       }},
      {"blanks", "MEANING", "above or default: what an empty stop or client means",
       [&table](Text value) { table.blanks = io::parse_blanks(value); }},
      {"route", "STOPS", "the stops' names in delivery order, such as \"Recife|Natal\"",
       [&table](Text value) { table.route = io::parse_route(value); }},
      {"destination", "PLACE", "price a city as another, such as \"Olinda=Recife\"",
       [&table](Text value) { io::add_destination(value, table); }, true},
      {"transit", "DAYS", "days from leaving to delivery: 2, or \"Recife=3|Natal=4\"",
       [&table](Text value) { io::add_transit(value, table); }, true},
      {"weekends", "ANSWER", "yes or no (default): whether weekends count as days in transit",
       [&table](Text value) { table.weekends = is_on(value); }},
      {"decimal", "MARK", "point or comma: the decimal mark, for reading 1.200 and for writing CSV",
       [&table](Text value) { table.decimal = io::parse_decimal_mark(value); }},
      {"dates", "ORDER", "dmy or mdy: how to read a date such as 03/04/2026",
       [&table](Text value) { table.dates = io::parse_date_order(value); }},
      {"sheet", "NAME", "the workbook's sheet of boxes",
       [&table](Text value) { table.sheet = value; }},
      {"fleet-sheet", "NAME", "the workbook's sheet of trucks",
       [&table](Text value) { table.fleet_sheet = value; }},
      {"products-sheet", "NAME", "the workbook's sheet of products",
       [&table](Text value) { table.products_sheet = value; }},
      {"encoding", "NAME", "the encoding of a table that is not Unicode (default: windows-1252)",
       [&table](Text value) { table.encoding = value; }}};
}

Option case_option(ReadRequest& request) {
  return {"case", "NAME", "which shipment to take from a file that has several",
          [&request](const std::string& value) { request.case_name = value; }};
}

Options file_options(ReadRequest& request, TableFiles& files) {
  return {
      {"fleet", "TABLE", "the truck types, as CSV or xlsx, in place of any that the shipment has",
       [&](Text value) {
         drop_default_fleet(request);
         files.fleet = value;
         request.is_fleet_file_dropped = false;
       },
       false, "",
       [&](Text value, Text config) {
         files.fleet = beside(config, value);
         request.has_default_fleet = true;
       }},
      {"rates", "TABLE", "a rate card: the trucks' prices by destination",
       [&](Text value) {
         files.rates = value;
         request.options.are_rates_optional = false;
       },
       false, "",
       [&](Text value, Text config) {
         files.rates = beside(config, value);
         request.options.are_rates_optional = true;
       }},
      {"products", "TABLE", "sizes, weights and handling for order lines with only a code",
       [&](Text value) {
         files.products = value;
         request.options.is_catalogue_optional = false;
       },
       false, "",
       [&](Text value, Text config) {
         files.products = beside(config, value);
         request.options.is_catalogue_optional = true;
       }}};
}

Options all_reading_options(ReadRequest& request, TableFiles& files) {
  Options options = file_options(request, files);
  for (const Options& more :
       {shipment_options(request), table_options(request), Options{case_option(request)}})
    options.insert(options.end(), more.begin(), more.end());
  return options;
}

Language parse_language(const std::string& value) {
  const std::string code = io::folded(value);
  if (!io::is_one_of(code, "en|en us|en gb|pt|pt br"))
    throw ValueError(errors::not_a_language(value));
  return code.starts_with("pt") ? Language::portuguese : Language::english;
}

}  // namespace estiva::usecases
