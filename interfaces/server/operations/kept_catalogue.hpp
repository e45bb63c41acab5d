// What the office's catalogue needs beyond the reading of any other table.
#pragma once

#include "usecases/preview.hpp"

namespace estiva::server {

/// A product's cells are read only when it is ordered, so this orders one of each, and adds what
/// is then said of the catalogue to the preview of its headers.
void check_every_product(const io::SourceFile& catalogue, const io::TableOptions& options,
                         Language language, usecases::Preview& preview);

/// The default catalogue serves only an order with no columns of sizes. This has it serve one
/// whose columns are empty in some rows, as typed rows are. False if it changes nothing.
bool use_catalogue_for_empty_sizes(const usecases::Preview& preview, io::ReadOptions& options);

}  // namespace estiva::server
