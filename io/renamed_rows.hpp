// A table's ids gain or lose a suffix such as " (stop 2)" when rows of the same product come or go.
#pragma once

#include "io/plan_reader.hpp"

namespace estiva::io {

struct Guessing {
  /// Whether to take the first where several rows could be meant.
  bool is_allowed = false;
  /// Whether the plan has `lines`, so that an id which is not among them had no client or order.
  bool has_lines = false;
};

/// Gives each box with an unknown id the row that it must be, by its product, order and size and
/// its truck's stops, and drops its fault. Where that takes a guess which is not allowed, it throws
/// InputError, naming `source`.
void match_renamed_rows(const Shipment& shipment, Guessing guessing, const std::string& source,
                        ParsedPlan& parsed);

}  // namespace estiva::io
