#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "core/limits.hpp"
#include "io/tables/line_parts.hpp"
#include "io/tables/listed_headers.hpp"

namespace estiva::io {
namespace {

/// By number: the headers that have it, without it.
std::map<int, Row> numbered_headers(const Row& row) {
  std::map<int, Row> numbered;
  for (const Cell& cell : row.cells) {
    std::string text = narrowed(std::string_view(cell.text).substr(0, kLongestHeader));
    const std::size_t start = text.find_first_of("123456789");
    if (start == std::string::npos || is_figure(text)) continue;
    std::size_t size = 0;
    const auto number = std::stoi(text.substr(start, 2), &size);
    if (is_one_of(text.substr(start + size, 2), "st|nd|rd|th")) size += 2;
    numbered[number].put(cell.column, {text.replace(start, size, " ")});
  }
  return numbered;
}

/// Empty unless the headers give sizes.
std::map<Field, Column> package_in(const Row& headers, const Row& whole, Role role) {
  std::map<Field, Column> package;
  const Columns columns = unnumbered_columns_of(headers, role, {});
  for (auto [field, column] : columns.has_sizes() ? columns.read : package) {
    const ValueType type = field == Field::max_load ? ValueType::text : spec_of(field).type;
    column.header = whole.at(column.index).text;
    column.package = Package::each;
    if (type == ValueType::length) package.emplace(field, column);
    if (type == ValueType::weight) package.emplace(Field::weight, column);
    if (type == ValueType::count) package.emplace(Field::quantity, column);
  }
  return package;
}

/// Their cubic metres and their kilograms.
std::pair<double, double> bulk_of(std::span<const BoxLine> packages) {
  std::pair<double, double> sums{1e-12, 0};
  for (const BoxLine& it : packages) {
    sums.first += Bulk(it.size).cubic_metres * static_cast<double>(it.box.quantity);
    sums.second += it.box.weight.approximate() * static_cast<double>(it.box.quantity);
  }
  return sums;
}

}  // namespace

std::optional<Columns> columns_with_packages(const Row& row, Role role,
                                             const TableOptions& options) {
  const std::map<int, Row> numbered = numbered_headers(row);
  if (!numbered.contains(2) || package_in(numbered.at(2), row, role).empty()) return std::nullopt;
  // Whoever names a column of sizes means that one.
  for (const auto& [field, column] : unnumbered_columns_of(row, role, options).read) {
    if (field <= Field::sizes && column.is_chosen) return std::nullopt;
  }
  std::vector<std::map<Field, Column>> packages(1);
  std::set<std::size_t> taken;
  for (const auto& [number, headers] : numbered) {
    std::map<Field, Column> package = package_in(headers, row, role);
    if (package.empty()) continue;
    for (const auto& [field, column] : package) taken.insert(column.index);
    (number == 1 ? packages[0] : packages.emplace_back()) = std::move(package);
  }
  Row rest = row;
  std::erase_if(rest.cells, [&](const Cell& it) { return taken.contains(it.column); });
  Columns columns = unnumbered_columns_of(rest, role, options);
  std::erase_if(columns.ignored, [&](const Column& it) { return taken.contains(it.index); });
  // The other counts, and any sizes and weights without a number, are those of the whole product.
  for (const Field it : {Field::cartons, Field::units_per_box, Field::volume}) columns.ignore(it);
  if (packages.back().contains(Field::weight)) columns.ignore(Field::line_weight);
  columns.take_sizes_of(packages[0]);
  columns.packages = std::move(packages);
  return columns;
}

std::vector<BoxLine> PackageReader::packages_of(const BoxLine& line, const RowReader& sizes,
                                                InputProblems& faults) {
  const Table& whole = sizes.table();
  std::vector<BoxLine> packages;
  for (std::size_t i = 0; i < whole.columns().packages.size(); ++i) {
    const std::map<Field, Column>& columns = whole.columns().packages[i];
    if (!tables_.contains({&whole, i})) tables_.emplace(std::pair(&whole, i), whole.of_package(i));
    RowReader cells(tables_.at({&whole, i}), sizes.row(), doubts_);
    if (i > 0 && (!cells.has_size() || cells.figure(Field::height) == 0)) continue;
    BoxLine& package = packages.emplace_back(line);
    package.box.quantity = 1;
    if (columns.contains(Field::quantity))
      package.box.quantity = cells.whole(Field::quantity, 1, limits::kBoxes).value_or(1);
    if (i > 0) package.size = cells.size().value_or(line.size);
    if (i > 0 && columns.contains(Field::weight)) {
      package.box.weight = cells.weight(Field::weight, limits::kBoxWeight).value_or(Weight{});
      if (cells.is_empty(Field::weight)) assumptions_.note(RemarkCode::assumed_weight, *line.row);
    }
    faults.add(cells.faults());
  }
  if (whole.columns().packages.back().contains(Field::weight)) return packages;
  // One weight for the whole product is shared out by volume.
  const double each = static_cast<double>(line.box.weight.ticks) / bulk_of(packages).first;
  for (BoxLine& it : packages)
    it.box.weight.ticks = std::llround(each * Bulk(it.size).cubic_metres);
  return packages;
}

void PackageReader::add(BoxLine line, const RowReader& sizes, BoxLines& shipment) {
  if (sizes.table().columns().packages.empty()) {
    shipment.lines.push_back(std::move(line));
    return;
  }
  const std::vector<BoxLine> packages = packages_of(line, sizes, shipment.faults);
  const std::int64_t products = line.box.quantity;
  const bool needs_groups = packages.size() > 1 && line.box.group.empty() && !line.box.is_optional;
  // A group goes whole or not at all, so it is kept to what a van takes, in 100 groups at most.
  const auto [volume, weight] = bulk_of(packages);
  const auto fitting = static_cast<std::int64_t>(1 / std::max({volume / 5, weight / 1000, 1e-6}));
  const std::int64_t most = needs_groups ? std::max(fitting, products / 100 + 1) : products;
  if (packages.size() > 1) assumptions_.note(RemarkCode::several_packages, *line.row);
  for (std::int64_t done = 0; done < products; done += most) {
    for (std::size_t i = 0; i < packages.size(); ++i) {
      Box& box = shipment.lines.emplace_back(packages[i]).box;
      box.quantity = std::min(box.quantity * std::min(most, products - done), limits::kBoxes + 1);
      if (packages.size() > 1) box.id += fmt::format(" {}/{}", i + 1, packages.size());
      if (needs_groups)
        box.group = fmt::format("{} ({}.{})", line.box.id, line.row->number, done / most + 1);
    }
  }
}

void PackageReader::note_contents(std::span<const BoxLine> lines) {
  const auto is_a_pallet = [](const BoxLine& it) { return Bulk(it.size).is_pallet; };
  for (auto pallet = std::ranges::find_if(lines, is_a_pallet); pallet != lines.end();) {
    const std::span cartons(pallet + 1, std::find_if(pallet + 1, lines.end(), is_a_pallet));
    const auto [room, gross] = bulk_of({pallet, 1});
    const auto [volume, net] = bulk_of(cartons);
    const double tare = (gross - net) / static_cast<double>(pallet->box.quantity);
    if (volume > 0.4 * room && volume <= room && tare > -1 && tare <= kMostTareKilograms) {
      for (const BoxLine& it : cartons) assumptions_.note(RemarkCode::may_be_on_pallets, *it.row);
    }
    pallet += std::ssize(cartons) + 1;
  }
}

}  // namespace estiva::io
