// What a reader tells the user about a file, as a code with data. core/words/remarks.cpp has each
// code's words.
#pragma once

#include <cstdint>
#include <vector>

#include "core/details.hpp"

namespace estiva {

/// A table's warnings about skipped rows and empty cells come out in this order.
enum class RemarkCode : std::uint8_t {
  // Notes.
  table_read,
  column_read,
  column_ignored,
  sheet_not_read,
  rows_added_up,
  ids_made_unique,
  codes_joined,
  // Warnings.
  skipped_comment,
  skipped_above_headers,
  skipped_empty,
  skipped_repeated_headers,
  skipped_totals,
  skipped_unlabelled_totals,
  hidden_rows_read,
  assumed_id,
  assumed_quantity,
  assumed_stop,
  assumed_weight,
  skipped_zero_quantity,
  assumed_cost,
  assumed_encoding,
  column_not_read,
  sizes_rounded,
  similar_shipment_names,
  unused_fleet_rows,
  trip_missing,
  trip_truck_missing,
  trip_truck_column_missing,
  trip_without_price,
  trip_costs_differ,
  truck_without_cost,
  truck_preset,
  preset_without_axles,
  length_unit_assumed,
  safe_without_support,
  truck_unit_assumed,
  count_chosen,
  units_converted,
  pallets_converted,
  quantity_as_boxes,
  count_from_weight,
  no_quantities,
  volume_differs,
  totals_differ,
  line_weights,
  heavy_for_size,
  light_for_size,
  weight_scaled,
  net_weight,
  no_weights,
  line_weight_differs,
  filled_down,
  not_a_route,
  line_numbers,
  one_stop,
  no_refrigerated_truck,
  handling_not_read,
  figures_not_read,
  sheet_with_quantities,
  group_column,
  orders_by_client,
  order_too_large,
  preset_in_fleet,
  skipped_no_quantity,
  pallet_figures,
  pallet_on_pallet,
  boxes_fit_no_pallet,
  typical_axles,
  planned_without_axles,
  axles_not_read,
  types_not_in_fleet,
  type_without_rates,
  usual_price,
  priced_as,
  stop_has_places,
  trip_truck_not_priced,
  temperature_assumed,
  truck_temperature_assumed,
  no_temperature,
  priority_not_read,
  category_unused,
  transit_allowed,
  transit_not_allowed,
  transit_unknown,
  arrives_late,
  /// A finished sentence in each language, from an earlier reading of the shipment's table.
  passed_on,
  skipped_unsized,
  skipped_contents,
  other_table,
  further_table,
  units_from_note,
  columns_not_used,
  column_guessed,
  several_packages,
  many_orders,
  weights_in_kg,
  may_be_grams,
  note_forbids_stacking,
  metric_tons,
  empty_pallet_weight,
  may_be_on_pallets,
};

struct Remark {
  /// A line under the remark, such as how one column of a table was read.
  struct Line {
    RemarkCode code{};
    Details details;
  };

  RemarkCode code{};
  /// Those named `file`, `sheet`, `shipment`, `cell_row` and `cell_column` give its place.
  Details details;
  std::vector<Line> lines;
};

struct Remarks {
  /// How the file was read.
  std::vector<Remark> notes;
  /// What was skipped, rounded or assumed. These are shown even to a user who asked for quiet.
  std::vector<Remark> warnings;
};

/// Adds the warning, unless it is there already.
inline void warn_once(Remark remark, Remarks& remarks) {
  for (const Remark& it : remarks.warnings) {
    if (it.code == remark.code && it.details == remark.details) return;
  }
  remarks.warnings.push_back(std::move(remark));
}

}  // namespace estiva
