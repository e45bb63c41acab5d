#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/json_document.hpp"
#include "io/values.hpp"

namespace estiva::io {

/// One value of a document. Whatever is not as asked throws an InputError that names its place.
class JsonValue {
 public:
  explicit JsonValue(const JsonDocument& document, std::size_t index = 0)
      : document_(&document), index_(index) {}

  [[nodiscard]] JsonDocument::Type type() const { return node().type; }
  [[nodiscard]] std::string_view text() const;
  [[nodiscard]] bool boolean() const;
  [[nodiscard]] std::int64_t whole(std::int64_t least, std::int64_t most) const;
  [[nodiscard]] std::vector<JsonValue> items() const;
  /// An object's names and values, for one whose names are not known beforehand.
  [[nodiscard]] std::vector<std::pair<std::string_view, JsonValue>> fields() const;

  /// Runs `work`, and refuses this value for any ValueError.
  template <class Work>
  auto attempt(Work work) const {  // NOLINT(modernize-use-nodiscard): it may give nothing.
    try {
      return work();
    } catch (const ValueError& error) {
      refuse(error.at({}));
    }
  }
  /// Reads a number with one of the functions in values.hpp.
  template <class Parse>
  [[nodiscard]] auto number(Parse parse) const {
    return attempt([&] { return parse(content(JsonDocument::Type::number)); });
  }
  /// The same for a word, such as a unit.
  template <class Parse>
  [[nodiscard]] auto word(Parse parse) const {
    return attempt([&] { return parse(text()); });
  }

  /// Requires an object with no field but these, and none twice.
  void allow_fields(std::span<const std::string_view> known) const;
  /// None for a field that is missing or null.
  [[nodiscard]] std::optional<JsonValue> optional(std::string_view field) const;
  [[nodiscard]] JsonValue required(std::string_view field) const;

  /// Refuses a file from a later format. Ask this first, as that may have new fields.
  void require_known_version() const;

  /// Such as `boxes[2].length`.
  [[nodiscard]] std::string path() const;
  [[noreturn]] void refuse(InputProblem why) const;

 private:
  [[nodiscard]] const JsonDocument::Node& node() const { return document_->nodes[index_]; }
  [[nodiscard]] std::string_view content(JsonDocument::Type type) const;
  [[nodiscard]] std::optional<JsonValue> find(std::string_view field) const;
  void require(JsonDocument::Type type) const;

  const JsonDocument* document_;
  std::size_t index_;
};

/// The version of the shipment and plan formats.
inline constexpr std::int64_t kFormatVersion = 1;

}  // namespace estiva::io
