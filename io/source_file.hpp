// A file as a user hands it over.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace estiva::io {

/// A cell of a table that was typed over after the file was saved.
struct CellEdit {
  /// Empty for a file of one sheet.
  std::string sheet;
  /// As a spreadsheet shows it.
  std::size_t row = 1;
  /// From 0.
  std::size_t column = 0;
  /// Empty to clear the cell.
  std::string text;
};

struct SourceFile {
  /// For messages.
  std::string name;
  std::string bytes;
  std::vector<CellEdit> edits;
};

}  // namespace estiva::io
