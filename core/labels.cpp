#include "core/labels.hpp"

#include <fmt/format.h>

#include <charconv>

namespace estiva {
namespace {

bool skip_words(std::string_view& text, std::string_view words) {
  if (!text.starts_with(words)) return false;
  text.remove_prefix(words.size());
  return true;
}

/// Skips the words and the number after them. Gives 0, and skips nothing, if they are not there.
std::int64_t skip_numbered(std::string_view& text, std::string_view words) {
  std::string_view rest = text;
  std::int64_t number = 0;
  if (!skip_words(rest, words)) return 0;
  const char* end = std::from_chars(rest.data(), rest.data() + rest.size(), number).ptr;
  if (number <= 0) return 0;
  text = rest.substr(static_cast<std::size_t>(end - rest.data()));
  return number;
}

std::optional<RowId> bracketed_id(std::string_view code, std::string_view inside) {
  RowId parts{code, skip_numbered(inside, "stop ")};
  if (parts.stop > 0 && inside.empty()) return parts;
  if (parts.stop == 0) parts.number = skip_numbered(inside, "#");
  if ((parts.stop > 0 || parts.number > 0) && !skip_words(inside, ", ")) return std::nullopt;
  if (inside == "no order") parts.order = "";
  if (skip_words(inside, "order ")) parts.order = inside;
  return parts.order ? std::optional(parts) : std::nullopt;
}

template <class Row>
std::string_view code_in(const Row& row) {
  const RowId parts = RowId::in(row.id);
  // A code may look so by itself, and then it does not agree with the row.
  const bool is_told_apart =
      parts.order ? *parts.order == row.order : parts.stop > 0 && parts.stop == row.stop;
  return is_told_apart ? parts.code : std::string_view(row.id);
}

template <class Row>
std::string label_in(const Row& row) {
  const std::string code(code_in(row));
  return row.description.empty() ? code : code + " · " + row.description;
}

}  // namespace

RowId RowId::in(std::string_view id) {
  constexpr std::size_t kNone = std::string_view::npos;
  // An order's own name may have brackets, so the first that fits counts.
  for (std::size_t at = id.find(" ("); at != kNone && id.ends_with(')');
       at = id.find(" (", at + 1)) {
    if (const auto parts = bracketed_id(id.substr(0, at), id.substr(at + 2, id.size() - at - 3)))
      return *parts;
  }
  const std::size_t at = id.rfind(" #");
  std::string_view rest = at == kNone ? "" : id.substr(at);
  const std::int64_t count = skip_numbered(rest, " #");
  return count > 0 && rest.empty() ? RowId{id.substr(0, at), 0, count} : RowId{id};
}

std::string RowId::text() const {
  std::string tag;
  if (stop > 0) tag = fmt::format("stop {}", stop);
  if (number > 0) tag = fmt::format("#{}", number);
  if (order) {
    return fmt::format("{} ({}{}{}{})", code, tag, tag.empty() ? "" : ", ",
                       order->empty() ? "no order" : "order ", *order);
  }
  if (stop > 0) return fmt::format("{} ({})", code, tag);
  return tag.empty() ? std::string(code) : fmt::format("{} {}", code, tag);
}

std::string_view code_of(const Box& box) {
  return code_in(box);
}

std::string_view code_of(const CargoLine& line) {
  return code_in(line);
}

std::string label_of(const Box& box) {
  return label_in(box);
}

std::string label_of(const CargoLine& line) {
  return label_in(line);
}

}  // namespace estiva
