#include "tests/fuzz/readers.hpp"

#include <array>
#include <map>
#include <stdexcept>

#include "core/checker.hpp"
#include "core/input_error.hpp"
#include "io/encoding.hpp"
#include "io/orders.hpp"
#include "io/plan_reader.hpp"
#include "io/shipment_json.hpp"
#include "io/shipment_writer.hpp"
#include "io/tables/workbook_reader.hpp"
#include "usecases/config_file.hpp"
#include "usecases/lab/results.hpp"

namespace estiva::fuzz {
namespace {

/// A form feed separates the files of one input.
std::string next_file(std::string_view& bytes) {
  const std::string_view file = bytes.substr(0, bytes.find('\f'));
  bytes.remove_prefix(std::min(bytes.size(), file.size() + 1));
  return std::string(file);
}

void read_as(const std::string& name, std::string bytes, const io::ReadOptions& options) {
  Remarks remarks;
  for (const io::Order& order : io::read_orders({name, std::move(bytes)}, options, remarks)) {
    try {
      if (order.shipment) io::parse_shipment(io::shipment_json(*order.shipment), "again.json");
    } catch (const InputError& error) {
      throw std::logic_error(error.what());
    }
  }
}

void read_shipment(std::string_view bytes) {
  read_as("order.json", std::string(bytes), {});
}

void read_benchmark(std::string_view bytes) {
  read_as("cases.txt", std::string(bytes), {});
}

void read_plan(std::string_view bytes) {
  const Shipment shipment = io::parse_shipment(next_file(bytes), "order.json");
  const io::ParsedPlan parsed = io::parse_plan(std::string(bytes), "plan.json", shipment);
  if (parsed.unknown_ids.empty()) check_plan(shipment, parsed.plan);
}

/// The boxes, a fleet, and a --truck.
void read_tables(std::string_view bytes) {
  std::string boxes = next_file(bytes);
  io::ReadOptions options;
  if (!bytes.empty()) options.fleet = {"fleet.csv", next_file(bytes)};
  if (!bytes.empty() || !options.fleet)
    options.trucks = {bytes.empty() ? "trailer" : std::string(bytes)};
  read_as("order.csv", std::move(boxes), options);
}

/// A zip file; or, since its checksums keep a fuzzer from the XML, the parts unpacked, each after a
/// line with its name.
void read_workbook(std::string_view bytes) {
  if (bytes.starts_with("PK")) {
    read_as("order.xlsx", std::string(bytes), {});
    return;
  }
  std::map<std::string, std::string> parts;
  while (!bytes.empty()) {
    const std::string part = next_file(bytes);
    parts[part.substr(0, part.find('\n'))] = part.substr(part.find('\n') + 1);
  }
  const auto part_named = [&](const std::string& name, const io::TakePiece& take) {
    if (parts.contains(name)) take(parts[name]);
    return parts.contains(name);
  };
  const io::TableOptions options;
  for (const io::Sheet& sheet : io::parse_workbook_parts(part_named, "order.xlsx")) {
    Remarks remarks;
    io::Doubts doubts;
    io::read_boxes(io::Table(sheet, io::Role::boxes, options, remarks), nullptr, doubts, remarks);
  }
}

void read_config(std::string_view bytes) {
  usecases::parse_config(io::to_utf8(std::string(bytes), "tuned.ini"), "tuned.ini",
                         [](const usecases::ConfigEntry&) {});
}

void read_references(std::string_view bytes) {
  lab::read_references(std::string(bytes), "best.csv", std::nullopt);
}

constexpr std::array kReaders{Reader{"shipment", read_shipment},
                              Reader{"benchmark", read_benchmark},
                              Reader{"plan", read_plan},
                              Reader{"tables", read_tables},
                              Reader{"workbook", read_workbook},
                              Reader{"config", read_config},
                              Reader{"references", read_references}};

}  // namespace

std::span<const Reader> readers() {
  return kReaders;
}

void drive(const Reader& reader, std::string_view bytes) {
  try {
    reader.read(bytes);
  } catch (const InputError& error) {
    if (std::string_view(error.what()).empty()) throw std::logic_error("a refusal gives no reason");
  }
}

}  // namespace estiva::fuzz
