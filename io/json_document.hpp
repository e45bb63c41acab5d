// Parsed JSON that keeps what a library's tree would lose: each number's own digits, each value's
// place in the file, and repeated keys.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/input_error.hpp"

namespace estiva::io {

struct JsonDocument {
  enum class Type : std::uint8_t { null, boolean, number, text, list, object };

  /// A stretch of `strings`.
  struct Slice {
    std::uint32_t start = 0;
    std::uint32_t size = 0;
  };

  /// Nodes stand in the order of the file, so a node's children follow it.
  struct Node {
    Slice key;
    Slice content;
    /// The index after the last node inside this one.
    std::uint32_t end = 0;
    /// A byte of `text` at or just after the value.
    std::uint32_t offset = 0;
    Type type = Type::null;
  };

  std::string source;
  std::string text;
  std::string strings;
  std::vector<Node> nodes;
  /// A document that was made in code has no text, so its places have no line or column.
  bool is_made_in_code = false;

  [[nodiscard]] std::string_view view(Slice slice) const {
    return std::string_view(strings).substr(slice.start, slice.size);
  }
  [[nodiscard]] Place place_of(std::size_t offset) const;

  /// Adds a node to a document that is made in code. The next `inside` nodes belong to it.
  void append(Type type, std::string_view key, std::string_view content, std::size_t inside);
};

/// `source` names the text in messages. Throws InputError.
JsonDocument parse_json(std::string text, std::string source);

/// The text as a JSON string, in its quotation marks.
std::string json_string(std::string_view text);

}  // namespace estiva::io
