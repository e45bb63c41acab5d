#include "io/json_document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/words/errors/files.hpp"
#include "core/words/errors/json.hpp"

namespace estiva::io {
namespace {

using Json = nlohmann::json;
using Type = JsonDocument::Type;

/// Tells how far the parser has read, which its events do not.
struct TrackedByte {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* at;
  std::size_t* read;

  reference operator*() const { return *at; }
  TrackedByte& operator++() {
    ++at;
    ++*read;
    return *this;
  }
  bool operator==(const TrackedByte& other) const { return at == other.at; }
};

/// The parser's complaint, without its own prefix and its echo of the input.
std::string complaint_of(std::string_view message) {
  if (const std::size_t dash = message.find(" - "); dash != std::string_view::npos) {
    message.remove_prefix(dash + 3);
  }
  return printable(message.substr(0, message.find("; last read")));
}

class Builder final : public nlohmann::json_sax<Json> {
 public:
  explicit Builder(JsonDocument& document) : document_(document) {}

  void build() {
    const std::string& text = document_.text;
    // The parser would take a zero byte for the end of the file.
    if (const std::size_t zero = text.find('\0'); zero != std::string::npos) {
      read_ = zero + 1;
      refuse(errors::not_text());
    }
    require_few_enough_values();
    Json::sax_parse(TrackedByte{text.data(), &read_},
                    TrackedByte{text.data() + text.size(), &read_}, this);
  }

  bool null() override { return add(Type::null, "null"); }
  bool boolean(bool value) override { return add(Type::boolean, value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override {
    return add(Type::number, fmt::format_int(value).c_str());
  }
  bool number_unsigned(number_unsigned_t value) override {
    return add(Type::number, fmt::format_int(value).c_str());
  }
  bool number_float(number_float_t /*rounded*/, const string_t& digits) override {
    return add(Type::number, digits);
  }
  bool string(string_t& value) override { return add(Type::text, value); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool key(string_t& value) override {
    key_ = store(value);
    return true;
  }
  bool start_object(std::size_t /*size*/) override { return open(Type::object); }
  bool end_object() override { return close(); }
  bool start_array(std::size_t /*size*/) override { return open(Type::list); }
  bool end_array() override { return close(); }

  bool parse_error(std::size_t /*position*/, const std::string& token,
                   const Json::exception& error) override {
    constexpr int kNumberOverflow = 406;
    const std::string_view message = error.what();
    const std::string_view rest = std::string_view(document_.text).substr(last_byte());
    if (error.id == kNumberOverflow) refuse(errors::not_finite(token));
    if (rest.starts_with("NaN") || rest.starts_with("Infinity")) refuse(errors::nan_or_infinity());
    if (message.find("UTF-8") != std::string_view::npos) refuse(errors::json_not_utf8());
    if (document_.text.find_first_not_of(" \t\r\n") == std::string::npos)
      refuse(errors::json_empty());
    refuse(errors::broken_json(complaint_of(message)));
  }

 private:
  /// Counts the commas between values, so that a file past the limit takes no more memory.
  void require_few_enough_values() {
    const std::string& text = document_.text;
    if (text.size() < 2 * limits::kJsonValues) return;
    std::size_t values = 0;
    bool is_in_text = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (text[i] == '\\') {
        ++i;
      } else if (text[i] == '"') {
        is_in_text = !is_in_text;
      } else if (!is_in_text && (text[i] == ',' || text[i] == '[' || text[i] == '{') &&
                 ++values > limits::kJsonValues) {
        read_ = i + 1;
        refuse_as_too_many();
      }
    }
  }

  [[nodiscard]] std::size_t last_byte() const { return read_ == 0 ? 0 : read_ - 1; }

  [[noreturn]] void refuse(InputProblem why) const {
    throw InputError(std::move(why).at(document_.place_of(last_byte())));
  }

  [[noreturn]] void refuse_as_too_many() const {
    refuse(errors::too_many_values(limits::kJsonValues));
  }

  JsonDocument::Slice store(std::string_view text) {
    if (text.size() > limits::kTextBytes) refuse(errors::value_too_long(limits::kTextBytes));
    const auto start = static_cast<std::uint32_t>(document_.strings.size());
    document_.strings += text;
    return {start, static_cast<std::uint32_t>(text.size())};
  }

  bool add(Type type, std::string_view content) {
    if (document_.nodes.size() >= limits::kJsonValues) refuse_as_too_many();
    const auto end = static_cast<std::uint32_t>(document_.nodes.size() + 1);
    // A number is only known to have ended one byte later.
    const std::size_t offset = last_byte() - (type == Type::number && read_ > 1 ? 1 : 0);
    document_.nodes.push_back(
        {key_, store(content), end, static_cast<std::uint32_t>(offset), type});
    key_ = {};
    return true;
  }

  bool open(Type type) {
    if (open_.size() >= limits::kNesting) refuse(errors::nested_too_deeply(limits::kNesting));
    open_.push_back(document_.nodes.size());
    return add(type, "");
  }

  bool close() {
    document_.nodes[open_.back()].end = static_cast<std::uint32_t>(document_.nodes.size());
    open_.pop_back();
    return true;
  }

  JsonDocument& document_;
  std::size_t read_ = 0;
  JsonDocument::Slice key_;
  std::vector<std::size_t> open_;
};

}  // namespace

Place JsonDocument::place_of(std::size_t offset) const {
  if (is_made_in_code) return in_file(source);
  const std::string_view before = std::string_view(text).substr(0, offset);
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  const auto starts_character = [](char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
  };
  return {.file = source,
          .line = static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1,
          .character = static_cast<std::size_t>(std::ranges::count_if(line, starts_character)) + 1};
}

void JsonDocument::append(Type type, std::string_view key, std::string_view content,
                          std::size_t inside) {
  if (nodes.size() >= limits::kJsonValues || strings.size() + content.size() > limits::kFileBytes)
    throw InputError(errors::document_too_large().at(in_file(source)));
  const auto store = [&](std::string_view part) {
    const auto start = static_cast<std::uint32_t>(strings.size());
    strings += part;
    return Slice{start, static_cast<std::uint32_t>(part.size())};
  };
  nodes.push_back(
      {store(key), store(content), static_cast<std::uint32_t>(nodes.size() + 1 + inside), 0, type});
}

JsonDocument parse_json(std::string text, std::string source) {
  JsonDocument document{std::move(source), std::move(text), {}, {}};
  Builder(document).build();
  return document;
}

std::string json_string(std::string_view text) {
  return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace estiva::io
