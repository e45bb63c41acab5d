#include "core/details.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace estiva {

Detail Detail::flag(std::string_view key, bool is_set) {
  return {key, Type::flag, is_set ? "true" : "false"};
}

Detail Detail::length(std::string_view key, Length length) {
  return {key, Type::number, length_text(length)};
}

Detail Detail::lengths(std::string_view key, std::span<const Length> lengths) {
  std::vector<std::string> decimals(lengths.size());
  std::ranges::transform(lengths, decimals.begin(), length_text);
  return {key, Type::numbers, fmt::to_string(fmt::join(decimals, ", "))};
}

Detail Detail::wholes(std::string_view key, std::span<const std::size_t> numbers) {
  return {key, Type::numbers, fmt::to_string(fmt::join(numbers, ", "))};
}

Detail::Detail(std::string_view key, double number)
    : Detail(key, Type::number, fmt::to_string(number)) {}

std::vector<std::string_view> Detail::numbers() const {
  std::vector<std::string_view> decimals;
  for (std::size_t start = 0; start < value.size();) {
    const std::size_t end = std::min(value.find(", ", start), value.size());
    decimals.push_back(std::string_view(value).substr(start, end - start));
    start = end + 2;
  }
  return decimals;
}

const Detail* find_detail(const Details& details, std::string_view name) {
  const auto found = std::ranges::find(details, name, &Detail::name);
  return found == details.end() ? nullptr : &*found;
}

std::string detail_or(const Details& details, std::string_view name, std::string_view fallback) {
  const Detail* detail = find_detail(details, name);
  return detail != nullptr ? detail->value : std::string(fallback);
}

bool has_flag(const Details& details, std::string_view name) {
  return detail_or(details, name) == "true";
}

bool is_one(const Details& details, std::string_view name) {
  return detail_or(details, name) == "1";
}

}  // namespace estiva
