#include "io/row_ids.hpp"

#include <algorithm>
#include <set>
#include <span>
#include <utility>

#include "core/labels.hpp"

namespace estiva::io {
namespace {

/// Cuts the rows where the key changes.
template <class Key>
std::vector<std::span<Box>> runs_of_rows(std::span<Box> rows, Key key) {
  std::vector<std::span<Box>> runs;
  for (auto first = rows.begin(); first != rows.end();) {
    const auto last =
        std::find_if(first, rows.end(), [&](const Box& box) { return key(box) != key(*first); });
    runs.emplace_back(first, last);
    first = last;
  }
  return runs;
}

/// A bare number would pass for a part of the product's code, so it goes with the order too.
void name_picking(std::span<Box> rows, RowId id, std::set<std::string>& taken) {
  for (Box& box : rows) {
    const bool names_order = rows.size() > 1 || (id.number > 0 && !box.order.empty());
    if (names_order) id.order = box.order;
    box.id = id.text();
    for (RowId other{id.code, 0, id.number, id.order};
         names_order && !taken.insert(box.id).second;) {
      ++other.number;
      box.id = other.text();
    }
  }
}

}  // namespace

std::string make_ids_unique(std::vector<Box>& boxes) {
  std::set<std::string> taken;
  for (const Box& box : boxes) taken.insert(box.id);
  std::string example;
  for (const std::span<Box> product :
       runs_of_rows(boxes, [](const Box& box) { return std::string_view(box.id); })) {
    if (product.size() == 1) continue;
    const std::string code = product.front().id;
    const std::vector<std::span<Box>> pickings = runs_of_rows(product, picking_of);
    const auto stop_of = [](std::span<Box> rows) { return rows.front().stop; };
    const bool stops_differ = std::ranges::adjacent_find(pickings, {}, stop_of) == pickings.end();
    std::int64_t number = 0;
    for (const std::span<Box> rows : pickings) {
      RowId id{code};
      if (pickings.size() > 1) {
        if (stops_differ) id.stop = stop_of(rows);
        while (!taken.insert(id.text()).second) id = {code, 0, ++number};
      }
      name_picking(rows, id, taken);
    }
    if (example.empty()) example = product.front().id;
  }
  return example;
}

std::string former_truck_name(const std::string& name) {
  const std::size_t mark = name.find(" #");
  const bool is_by_sizes = mark != std::string::npos &&
                           std::ranges::count(name.substr(0, mark), 'x') == 2 &&
                           name.find_first_not_of("0123456789.xcminft") == mark;
  return is_by_sizes ? "truck of row " + name.substr(mark + 2) : name;
}

std::string picking_id(const Box& box) {
  RowId id = RowId::in(box.id);
  if (id.order != box.order) return box.id;
  id.order.reset();
  return id.text();
}

std::vector<std::size_t> add_up_orders(std::vector<Box>& boxes) {
  std::vector<std::size_t> places;
  places.reserve(boxes.size());
  for (Box& box : std::exchange(boxes, {})) {
    box.id = picking_id(box);
    if (!boxes.empty() && picking_of(boxes.back()) == picking_of(box)) {
      boxes.back().quantity += box.quantity;
    } else {
      boxes.push_back(std::move(box));
    }
    places.push_back(boxes.size() - 1);
  }
  return places;
}

}  // namespace estiva::io
