// The texts of a workbook: those that its cells share, and those that stand in a cell.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "io/tables/sheet.hpp"
#include "io/tables/xml_stream.hpp"

namespace estiva::io {

/// Gathers the text of `t` and `v` elements, without any phonetic guide.
class TextCollector {
 public:
  void open(std::string_view name);
  void close(std::string_view name);
  void add(std::string_view piece);
  /// Trimmed, and with escapes such as _x00E7_ undone. The next text starts empty.
  std::string take();

 private:
  std::string text_;
  bool is_in_text_ = false;
  bool is_in_guide_ = false;
};

/// With escapes such as _x00E7_ undone, which stand for units of UTF-16.
std::string unescaped(std::string_view text);

class SharedTexts {
 public:
  explicit SharedTexts(const std::string& source) : budget_(source) {}

  /// They write to this object, which must outlive them.
  XmlHandlers handlers();

  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  [[nodiscard]] std::string_view at(std::size_t index) const;

 private:
  CellBudget budget_;
  TextCollector collector_;
  std::string all_;
  std::vector<std::uint32_t> ends_;
};

}  // namespace estiva::io
