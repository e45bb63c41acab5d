// From a file's bytes to its sheets.
#pragma once

#include "io/source_file.hpp"
#include "io/tables/sheet.hpp"
#include "io/tables/table_options.hpp"

namespace estiva::io {

/// A zip file, an old .xls or the like: anything that is not to be read as text.
bool is_binary_file(std::string_view bytes);

/// Of a workbook, or the one of a delimited file, with the file's edits. Throws InputError.
std::vector<Sheet> sheets_in(SourceFile file, Role role, const TableOptions& options,
                             Remarks& remarks);

}  // namespace estiva::io
