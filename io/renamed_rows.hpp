// A table's ids gain or lose a suffix such as " (stop 2)" when rows of the same product come or go.
#pragma once

#include "io/plan_reader.hpp"

namespace estiva::io {

/// Gives each box with an unknown id the row that it must be, by its product, order and size and
/// its truck's stops, and drops its fault. Where several rows could be meant, it takes the first if
/// `may_guess`, and otherwise throws InputError, naming `source`.
void match_renamed_rows(const Shipment& shipment, bool may_guess, const std::string& source,
                        ParsedPlan& parsed);

}  // namespace estiva::io
