// XML read piece by piece, so that memory does not follow the size of a workbook's parts.
#pragma once

#include <exception>
#include <functional>
#include <memory>
#include <string_view>

#include "core/input_error.hpp"

struct XML_ParserStruct;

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

class XmlStream {
 public:
  explicit XmlStream(XmlHandlers handlers);
  XmlStream(const XmlStream&) = delete;
  XmlStream& operator=(const XmlStream&) = delete;
  ~XmlStream() = default;

  /// Throws XmlError, or whatever a handler throws.
  void feed(std::string_view piece, bool is_last = false);

 private:
  /// No exception may pass through the parser, which is written in C.
  template <class Work>
  static void guarded(void* stream, Work work) noexcept;

  XmlHandlers handlers_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
  std::exception_ptr failure_;
  int depth_ = 0;
  bool has_begun_ = false;
};

}  // namespace estiva::io
