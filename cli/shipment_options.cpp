#include "cli/shipment_options.hpp"

#include <fmt/format.h>

#include "core/input_error.hpp"
#include "core/text.hpp"
#include "core/words/locale.hpp"
#include "core/words/words.hpp"
#include "io/files.hpp"
#include "io/tables/truck_flag.hpp"

namespace estiva::cli {
namespace {

using Text = const std::string&;

void tell(const Remarks& remarks, bool quiet, Language language) {
  constexpr std::size_t kMostWarnings = 50;
  const Locale locale(language, Unit{});
  const auto print = [](const std::string& line) { fmt::print(stderr, "{}\n", line); };
  for (std::size_t i = 0; i < remarks.notes.size() && !quiet; ++i)
    print(words_for(remarks.notes[i], language));
  for (std::size_t i = 0; i < std::min(remarks.warnings.size(), kMostWarnings); ++i)
    print(locale.say("Note: {}", "Aviso: {}", words_for(remarks.warnings[i], language)));
  if (remarks.warnings.size() > kMostWarnings)
    print(locale.say("... and {} more notes.", "... e mais {} avisos.",
                     remarks.warnings.size() - kMostWarnings));
  if (!quiet && !remarks.notes.empty()) print("");
}

}  // namespace

OptionGroup ShipmentOptions::group(bool picks_a_case) {
  OptionGroup group{
      "Shipment",
      {{"fleet", "TABLE", "the truck types, as CSV or xlsx, in place of any that the shipment has",
        [this](Text value) { fleet_path_ = value; }},
       {"truck", "TYPE",
        "a truck type, in place of a fleet file: sizes such as 1360x245x270cm, or typical figures "
        "for a " +
            io::preset_names() + "; then any of :cost=9800 :payload=24000 :available=2 :name=TEXT",
        [this](Text value) { options_.trucks.push_back(value); }, true},
       {"support", "SHARE",
        "the share of its base, from 0 to 1, that a box off the floor must have supported "
        "(default: the shipment's, or 0.75)",
        [this](Text value) { options_.support = io::parse_share(value); }},
       {"no-lifo", "", "let a box of a later stop be in the way of an earlier one",
        [this](Text value) { options_.no_lifo = is_on(value); }},
       {"unit", "UNIT", "mm, cm, m, in or ft, for sizes that name none",
        [this](Text value) { options_.table.unit = io::parse_unit(value); }}}};
  if (picks_a_case) {
    group.options.push_back(
        {"case", "NAME",
         "which case of an OR-Library or Martello-Pisinger-Vigo file, or which shipment of a table",
         [this](Text value) { case_ = value; }});
  }
  return group;
}

OptionGroup ShipmentOptions::table_group() {
  io::TableOptions& table = options_.table;
  return {
      "Tables",
      {{"column", "HEADER=FIELD",
        "read a column, named by header or letter, as a field, such as \"Alt=height (cm)\"; or "
        "HEADER=ignore",
        [&table](Text value) { table.columns.push_back(io::parse_column_choice(value)); }, true},
       {"route", "STOPS", "the stops' names in delivery order, such as \"Recife|Natal\"",
        [&table](Text value) { table.route = io::parse_route(value); }},
       {"decimal", "MARK",
        "point or comma, where a table does not show which 1.200 has; comma also writes CSV that "
        "way",
        [&table](Text value) { table.decimal = io::parse_decimal_mark(value); }},
       {"dates", "ORDER", "dmy or mdy, where a table does not show which 03/04/2026 is",
        [&table](Text value) { table.dates = io::parse_date_order(value); }},
       {"sheet", "NAME", "the workbook's sheet of boxes",
        [&table](Text value) { table.sheet = value; }},
       {"fleet-sheet", "NAME", "the workbook's sheet of trucks",
        [&table](Text value) { table.fleet_sheet = value; }},
       {"encoding", "NAME", "of a table that is not Unicode (default: windows-1252)",
        [&table](Text value) { table.encoding = value; }}}};
}

template <class Read>
auto ShipmentOptions::read_telling(const std::string& path, bool quiet, Language language,
                                   Read read) {
  io::SourceFile file{path, io::read_bytes(path)};
  if (fleet_path_ && !options_.fleet) {
    options_.fleet = {*fleet_path_, io::read_bytes(*fleet_path_)};
    note_input(*fleet_path_, "fleet");
  }
  Remarks remarks;
  try {
    auto result = read(std::move(file), remarks);
    note_input(path, "shipment");
    tell(remarks, quiet, language);
    return result;
  } catch (const InputError&) {
    // How the columns were read often explains the faults.
    tell(remarks, quiet, language);
    throw;
  }
}

Shipment ShipmentOptions::read(const std::string& path, bool quiet, Language language) {
  return read_telling(path, quiet, language, [&](io::SourceFile file, Remarks& remarks) {
    return io::read_shipment(std::move(file), options_, case_, remarks);
  });
}

std::vector<io::Order> ShipmentOptions::read_all(const std::string& path, bool quiet,
                                                 Language language) {
  return read_telling(path, quiet, language, [&](io::SourceFile file, Remarks& remarks) {
    if (!case_) return io::read_orders(std::move(file), options_, remarks);
    return std::vector<io::Order>{
        {*case_, io::read_shipment(std::move(file), options_, case_, remarks)}};
  });
}

bool ShipmentOptions::is_fleet(const std::filesystem::path& path) const {
  std::error_code missing;
  return fleet_path_ && std::filesystem::equivalent(path, *fleet_path_, missing);
}

void ShipmentOptions::require_no_input(const std::filesystem::path& output,
                                       std::string_view flag) const {
  for (const auto& [input, role] : inputs_) {
    std::error_code missing;
    if (!std::filesystem::equivalent(output, input, missing)) continue;
    throw InputError(
        fmt::format("{}: {} is the {} itself. Give another name.", flag, output.string(), role));
  }
}

}  // namespace estiva::cli
