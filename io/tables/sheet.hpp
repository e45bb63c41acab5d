// A grid of cells as a file has it, before anything is known of its columns.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/input_error.hpp"
#include "core/remark.hpp"

namespace estiva::io {

struct Cell {
  /// Only a workbook has any but `text`.
  enum class Type : std::uint8_t {
    text,
    /// With a point for decimals, and no thousands marks.
    number,
    /// As 2026-09-14.
    date,
    /// The text is the spreadsheet's own, such as #REF!, or else kNotCalculated.
    error,
    /// Only while its sheet is being read: the text is the number of a shared string.
    shared,
  };

  static constexpr std::string_view kNotCalculated = "#UNCALCULATED";

  /// Trimmed, and valid UTF-8.
  std::string text;
  Type type = Type::text;
  /// It is the same cell as the one above, merged.
  bool is_merged = false;
  std::uint32_t column = 0;
};

struct Row {
  /// As a spreadsheet shows it.
  std::size_t number = 0;
  /// Those that hold anything, from left to right.
  std::vector<Cell> cells;
  bool is_hidden = false;
  /// Its columns, with any empty ones that a delimited file ends it in.
  std::uint32_t width = 0;

  /// An empty one if the row has none there.
  [[nodiscard]] const Cell& at(std::size_t column) const;
  /// Replaces any cell that is there. An empty one is not kept.
  void put(std::size_t column, Cell cell);
};

struct Sheet {
  std::string name;
  /// Those that hold anything, in order.
  std::vector<Row> rows;
  bool is_hidden = false;
  /// In a delimited file, a cell past the last header means that its row was split wrongly.
  bool is_delimited = false;
  std::string file;
  /// A workbook may count its days from 1904, not 1900.
  bool counts_from_1904 = false;
  /// Zero for a workbook.
  char separator = 0;

  [[nodiscard]] Place place() const { return {file, is_delimited ? "" : name}; }
  /// A remark whose place is this sheet.
  [[nodiscard]] Remark remark(RemarkCode code, Details details = {}) const;
};

/// "A" for 0, "AA" for 26.
std::string column_letters(std::size_t column);

/// Counts what a file's sheets take in memory, and throws InputError past the limits.
class CellBudget {
 public:
  explicit CellBudget(std::string source) : source_(std::move(source)) {}

  void spend(std::size_t cells, std::size_t bytes);

 private:
  std::string source_;
  std::size_t cells_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace estiva::io
