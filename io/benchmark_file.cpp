#include "io/benchmark_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <span>

#include "core/limits.hpp"
#include "core/words/errors/files.hpp"
#include "io/values.hpp"

namespace estiva::io {
namespace {

constexpr std::string_view kBlanks = " \t\r\n\x1a";

struct Line {
  std::size_t number;
  std::vector<std::string_view> words;
};

std::vector<Line> lines_of(std::string_view text, const std::string& source) {
  std::vector<Line> lines;
  std::size_t number = 1;
  std::size_t words = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find_first_of(kBlanks, at), text.size());
    if (end == at) {
      if (text[at] == '\n' || (text[at] == '\r' && !text.substr(at).starts_with("\r\n"))) ++number;
      ++at;
      continue;
    }
    if (++words > limits::kJsonValues)
      throw InputError(errors::too_many_values(limits::kJsonValues).at(in_file(source, number)));
    if (lines.empty() || lines.back().number != number) lines.push_back({number, {}});
    lines.back().words.push_back(text.substr(at, end - at));
    at = end;
  }
  return lines;
}

/// The lines of one case, read in turn. Throws ValueError, and line() then says where.
class CaseReader {
 public:
  explicit CaseReader(std::span<const Line> lines) : lines_(lines) {}

  [[nodiscard]] std::size_t line() const { return lines_[at_].number; }

  /// The case's number, its container, how many kinds of box, and a line for each.
  Shipment read_or_library() {
    const bool has_seed = lines_.front().words.size() == 2;
    Shipment shipment = with_hold("container", next(3, errors::container_line()));
    const std::int64_t kinds = parse_whole(next(1, errors::kinds_line())[0], 1, limits::kBoxes);
    Volume cargo = 0;
    std::int64_t boxes = 0;
    for (std::int64_t i = 1; i <= kinds; ++i) {
      const auto words = next(8, errors::kind_line());
      Box& box = shipment.boxes.emplace_back(Box{.id = fmt::format("b{}", i)});
      for (const std::size_t side : kAxes) {
        box.sides[side] = parse_side(words[1 + 2 * side]);
        box.vertical[side] = parse_whole(words[2 + 2 * side], 0, 1) == 1;
      }
      if (std::ranges::count(box.vertical, true) == 0) throw ValueError(errors::no_side_up());
      box.quantity = parse_whole(words[7], 1, limits::kBoxes - boxes);
      boxes += box.quantity;
      cargo += volume_of(box.sides) * box.quantity;
    }
    // The format does not say which problem is meant. The sets that fill one container have a seed
    // or about a containerful; the one that counts containers has neither.
    if (has_seed || 4 * cargo <= 5 * volume_of(shipment.trucks[0].hold))
      shipment.trucks[0].available = 1;
    return finished(std::move(shipment));
  }

  /// The case's number and two bounds, how many boxes and the bin, and a line for each box.
  Shipment read_mpv() {
    const auto header = next(4, errors::bin_line());
    const std::int64_t boxes = parse_whole(header[0], 1, limits::kBoxes);
    Shipment shipment = with_hold("bin", header.subspan(1));
    for (std::int64_t i = 1; i <= boxes; ++i) {
      shipment.boxes.push_back({.id = fmt::format("b{}", i),
                                .sides = sides_of(next(3, errors::box_line())),
                                .turn = false});
    }
    return finished(std::move(shipment));
  }

 private:
  using Words = std::span<const std::string_view>;

  static Size sides_of(Words words) {
    return {parse_side(words[0]), parse_side(words[1]), parse_side(words[2])};
  }

  static Shipment with_hold(const char* name, Words sides) {
    return {.rules = {.support = {}}, .trucks = {{.name = name, .hold = sides_of(sides)}}};
  }

  Words next(std::size_t count, const Sentence& what) {
    if (at_ + 1 == lines_.size()) throw ValueError(errors::case_cut_short(what));
    const std::vector<std::string_view>& words = lines_[++at_].words;
    if (words.size() != count)
      throw ValueError(errors::wrong_line_length(
          words.size() == 1 ? errors::one_number() : errors::numbers(words.size()), count, what));
    return words;
  }

  Shipment finished(Shipment shipment) {
    if (at_ + 1 == lines_.size()) return shipment;
    ++at_;
    throw ValueError(errors::case_too_long());
  }

  std::span<const Line> lines_;
  std::size_t at_ = 0;
};

}  // namespace

bool is_benchmark_file(std::string_view text) {
  const std::size_t first = text.find_first_not_of(kBlanks);
  return first != std::string_view::npos && text[first] >= '0' && text[first] <= '9';
}

std::vector<Order> parse_benchmark_file(std::string_view text, const std::string& source) {
  const std::vector<Line> lines = lines_of(text, source);
  const auto width = [&](std::size_t i) { return i < lines.size() ? lines[i].words.size() : 0; };
  // Cases are told apart by the shape of their lines and not by their counts, so that one bad case
  // does not take the next with it.
  const bool is_mpv = width(0) == 3;
  std::vector<std::size_t> starts;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const bool is_start = is_mpv ? width(i) == 3 && width(i + 1) == 4
                                 : width(i) <= 2 && width(i + 1) == 3 && width(i + 2) == 1;
    if (is_start) starts.push_back(i);
  }
  if (starts.empty()) throw InputError(errors::not_a_benchmark_file().at(in_file(source, 1)));
  starts.push_back(lines.size());

  std::vector<Order> cases;
  for (std::size_t i = 0; i + 1 < starts.size(); ++i) {
    CaseReader reader{std::span(lines).subspan(starts[i], starts[i + 1] - starts[i])};
    Order& it = cases.emplace_back();
    std::int64_t number = std::ssize(cases);
    try {
      number = parse_whole(lines[starts[i]].words[0], 0, INT64_MAX);
      Shipment shipment = is_mpv ? reader.read_mpv() : reader.read_or_library();
      shipment.name =
          fmt::format("{}, case {}", std::filesystem::path(source).filename().string(), number);
      it.shipment = std::move(shipment);
    } catch (const ValueError& error) {
      it.faults = error.at({.file = source, .line = reader.line(), .case_number = number});
    }
    it.name = std::to_string(number);
  }
  return cases;
}

}  // namespace estiva::io
