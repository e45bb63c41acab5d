#include "io/assumptions.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <unordered_map>

namespace estiva::io {
namespace {

/// The others only concern whoever keeps the file, or are with their shipments already.
bool is_given_out(RemarkCode code) {
  using enum RemarkCode;
  constexpr std::array kOthers{skipped_comment,
                               skipped_above_headers,
                               skipped_empty,
                               skipped_repeated_headers,
                               skipped_totals,
                               skipped_unlabelled_totals,
                               skipped_zero_quantity,
                               assumed_id,
                               assumed_encoding,
                               similar_shipment_names,
                               unused_fleet_rows,
                               trip_missing,
                               trip_truck_missing,
                               trip_truck_column_missing,
                               trip_without_price,
                               trip_costs_differ,
                               one_stop,
                               no_weights,
                               orders_by_client,
                               order_too_large,
                               trip_truck_not_priced,
                               usual_price,
                               priced_as,
                               stop_has_places,
                               truck_temperature_assumed,
                               no_temperature,
                               transit_allowed,
                               transit_not_allowed,
                               transit_unknown,
                               arrives_late};
  return std::ranges::count(kOthers, code) == 0;
}

class WarningSharer {
 public:
  explicit WarningSharer(std::vector<Order>& orders) : orders_(orders) {}

  void give_out(const Remark& warning) {
    const Detail* rows = find_detail(warning.details, "rows");
    const Detail* name = find_detail(warning.details, "shipment");
    // Rows that were skipped are in no shipment, and hidden ones may be of any table.
    const bool is_of_lines = rows != nullptr && warning.code != RemarkCode::skipped_no_quantity &&
                             warning.code != RemarkCode::skipped_unsized &&
                             warning.code != RemarkCode::skipped_contents &&
                             warning.code != RemarkCode::hidden_rows_read;
    if (is_of_lines) {
      give_out_by_rows(warning, *rows);
      return;
    }
    for (Order& order : orders_) {
      if (order.shipment && (name == nullptr || name->value == order.name))
        order.shipment->warnings.push_back(warning);
    }
  }

 private:
  void give_out_by_rows(const Remark& warning, const Detail& rows) {
    for (std::size_t i = 0; i < orders_.size() && !is_indexed_; ++i) {
      for (const auto& line : orders_[i].lines) places_[line.number] = {i, line.row};
    }
    is_indexed_ = true;
    std::map<std::size_t, std::vector<std::size_t>> by_order;
    for (const std::string_view digits : rows.numbers()) {
      std::size_t line = 0;
      std::from_chars(digits.data(), digits.data() + digits.size(), line);
      if (const auto place = places_.find(line); place != places_.end())
        by_order[place->second.first].push_back(line);
    }
    for (auto& [index, lines] : by_order) {
      std::optional<Shipment>& shipment = orders_[index].shipment;
      if (!shipment) continue;
      std::ranges::sort(lines);
      Details& details = shipment->warnings.emplace_back(warning).details;
      *std::ranges::find(details, "rows", &Detail::name) = Detail::wholes("rows", lines);
      const bool names_its_boxes = warning.code == RemarkCode::assumed_weight ||
                                   warning.code == RemarkCode::assumed_quantity ||
                                   warning.code == RemarkCode::assumed_stop ||
                                   warning.code == RemarkCode::handling_not_read;
      if (names_its_boxes)
        details.emplace_back("first_box", shipment->boxes[places_[lines.front()].second].id);
    }
  }

  std::vector<Order>& orders_;
  /// By a line's number: its order, and its row of that shipment.
  std::unordered_map<std::size_t, std::pair<std::size_t, std::size_t>> places_;
  bool is_indexed_ = false;
};

}  // namespace

void give_out_warnings(std::span<const Remark> warnings, std::vector<Order>& orders) {
  WarningSharer sharer(orders);
  // A rule's flag may have been warned of once for each shipment.
  std::vector<const Remark*> given;
  for (const Remark& warning : warnings) {
    const auto is_same = [&](const Remark* it) {
      return it->code == warning.code && it->details == warning.details;
    };
    if (!is_given_out(warning.code) || std::ranges::any_of(given, is_same)) continue;
    if (find_detail(warning.details, "shipment") == nullptr) given.push_back(&warning);
    sharer.give_out(warning);
  }
  for (Order& order : orders) {
    if (!order.shipment) continue;
    for (Remark& warning : order.shipment->warnings) {
      std::erase_if(warning.details, [](const Detail& it) {
        return it.name == "file" || it.name == "sheet" || it.name == "shipment" ||
               it.name.starts_with("cell_");
      });
    }
  }
}

}  // namespace estiva::io
