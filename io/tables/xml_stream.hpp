// XML read piece by piece, so that memory does not follow the size of a workbook's parts.
#pragma once

#include "io/tables/archive.hpp"

namespace estiva::io {

/// Names here are without their prefixes, since each writer of workbooks chooses its own.
class XmlAttributes {
 public:
  explicit XmlAttributes(const char** pairs) : pairs_(pairs) {}

  [[nodiscard]] bool is_empty() const { return *pairs_ == nullptr; }
  /// Empty if there is none of that name.
  [[nodiscard]] std::string_view text(std::string_view name) const;
  [[nodiscard]] std::size_t whole(std::string_view name) const;
  [[nodiscard]] bool is_true(std::string_view name) const;

 private:
  const char** pairs_;
};

struct XmlHandlers {
  std::function<void(std::string_view name, const XmlAttributes&)> open;
  /// These two may be empty. A text may come in several pieces.
  std::function<void(std::string_view name)> close;
  std::function<void(std::string_view piece)> text;
};

class XmlError : public WordedError {
 public:
  using WordedError::WordedError;
};

/// False if there is no such part. Throws XmlError, or whatever a handler throws.
bool parse_xml(const PartSource& parts, const std::string& name, const XmlHandlers& handlers);

}  // namespace estiva::io
