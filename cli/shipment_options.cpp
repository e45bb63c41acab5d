#include "cli/shipment_options.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/input_error.hpp"
#include "io/benchmark_file.hpp"
#include "io/files.hpp"
#include "io/shipment_json.hpp"
#include "io/values.hpp"

namespace estiva::cli {
namespace {

Shipment chosen_case(std::vector<io::BenchmarkCase> cases, std::optional<std::int64_t> number,
                     const std::string& path) {
  if (!number && cases.size() == 1) number = cases.front().number;
  const auto chosen = std::ranges::find(cases, number, &io::BenchmarkCase::number);
  if (chosen == cases.end()) {
    throw InputError(fmt::format("{}: holds cases {} to {}. Pick one of them with --case.", path,
                                 cases.front().number, cases.back().number));
  }
  std::optional<Shipment>& shipment = chosen->shipment;
  if (!shipment) throw InputError(chosen->error);
  return std::move(*shipment);
}

}  // namespace

OptionGroup ShipmentOptions::group() {
  return {"Shipment",
          {{"support", "SHARE",
            "the share of its base, from 0 to 1, that a box off the floor must have supported "
            "(default: the shipment's, or 0.75)",
            [this](const std::string& value) { support_ = io::parse_share(value); }},
           {"no-lifo", "", "let a box of a later stop be in the way of an earlier one",
            [this](const std::string& value) { no_lifo_ = is_on(value); }},
           {"unit", "UNIT", "mm, cm, m, in or ft, for a shipment that names none",
            [this](const std::string& value) { unit_ = io::parse_unit(value); }},
           {"case", "N", "which case of an OR-Library or Martello-Pisinger-Vigo file",
            [this](const std::string& value) { case_ = io::parse_whole(value, 0, INT64_MAX); }}}};
}

Shipment ShipmentOptions::read(const std::string& path) const {
  std::string text = io::read_text(path);
  const bool is_benchmark = io::is_benchmark_file(text);
  if (case_ && !is_benchmark)
    throw InputError(fmt::format("--case: {} is not a benchmark file. Drop the flag.", path));
  Shipment shipment = is_benchmark ? chosen_case(io::parse_benchmark_file(text, path), case_, path)
                                   : io::parse_shipment(std::move(text), path, unit_);
  if (is_benchmark && unit_) shipment.unit = *unit_;
  if (support_) shipment.rules.support = *support_;
  if (no_lifo_) shipment.rules.lifo = false;
  return shipment;
}

}  // namespace estiva::cli
