#include "core/bounds/dual_feasible.hpp"

#include <algorithm>
#include <functional>
#include <set>

namespace estiva::bounds {
namespace {

constexpr int kAxisBits = 20;
constexpr Length kMostParts = 5;
constexpr std::size_t kScalesKept = 4;
/// Cartons of so many heights, each under this part of the room, can be mixed to fill any length.
/// The functions then prove no more than the volume does, and take longer than the plan.
constexpr std::size_t kManyHeights = 12;
constexpr Volume kSmallShare = 400;
/// The first few functions of an axis, in every combination, are where the ascent starts.
constexpr std::size_t kStartsAnAxis = 3;

/// Forgets what is under `least`, and gives the whole room to what leaves less than that.
Fraction with_threshold(Length length, Length room, Length least) {
  if (length > room - least) return {1, 1};
  return {length < least ? 0 : length, room};
}

/// Counts how many pieces of `piece` a length displaces (Carlier, Clautiaux and Moukrim 2007).
Fraction in_pieces(Length length, Length room, Length piece) {
  const Length all = room / piece;
  if (2 * length == room) return {1, 2};
  return {2 * length > room ? all - (room - length) / piece : length / piece, all};
}

/// A function's value for every orientation of every item, in that order.
using Shares = std::vector<std::int64_t>;

std::vector<Shares> functions_along(const Room& room, std::size_t axis, std::size_t most_lengths) {
  const Length usable = room.usable[axis];
  std::vector<Length> lengths;
  for (const Orientations& sizes : room.sizes) {
    for (const Size& size : sizes) lengths.push_back(size[axis]);
  }
  std::vector<Shares> functions;
  const auto add = [&](auto function, Length parameter) {
    Shares& shares = functions.emplace_back();
    shares.reserve(lengths.size());
    for (const Length length : lengths) {
      const Fraction share = function(length, usable, parameter);
      shares.push_back((share.numerator << kAxisBits) / share.denominator);
    }
  };
  add(with_threshold, 0);
  for (Length parts = 1; parts <= kMostParts; ++parts) add(rounded_to_parts, parts);

  std::set<Length, std::greater<>> small;
  for (const Length length : lengths) small.insert(std::min(length, usable / 2));
  small.erase(0);
  const std::size_t stride = divide_up(small.size() + 1, most_lengths);
  std::size_t seen = 0;
  for (const Length length : small) {
    if (seen++ % stride != 0) continue;
    add(with_threshold, length);
    add(in_pieces, length);
  }
  return functions;
}

class Ascent {
 public:
  using Choice = std::array<std::size_t, 3>;

  Ascent(const Room& room, std::span<const Item> items, std::size_t most_lengths)
      : room_(room), items_(items) {
    for (const std::size_t axis : kAxes)
      functions_[axis] = functions_along(room, axis, most_lengths);
  }

  /// Changes one axis's function at a time for as long as the cargo grows.
  std::pair<std::int64_t, Choice> climb(Choice choice) {
    std::int64_t best = total(choice);
    while (visited_.insert(choice).second) {
      for (const std::size_t axis : kAxes) {
        Choice other = choice;
        for (other[axis] = 0; other[axis] < functions_[axis].size(); ++other[axis]) {
          if (const std::int64_t sum = total(other); sum > best) {
            best = sum;
            choice = other;
          }
        }
      }
    }
    return {best, choice};
  }

  [[nodiscard]] Scale scale(const Choice& choice) const {
    Scale scale(items_.size());
    for_each_share(choice, [&](std::size_t item, std::int64_t share) { scale[item] = share; });
    return scale;
  }

 private:
  /// An item takes the least share that any of its orientations would.
  template <class Visit>
  void for_each_share(const Choice& choice, Visit visit) const {
    const Shares& x = functions_[kX][choice[kX]];
    const Shares& y = functions_[kY][choice[kY]];
    const Shares& z = functions_[kZ][choice[kZ]];
    std::size_t at = 0;
    for (std::size_t item = 0; item < items_.size(); ++item) {
      if (room_.sizes[item].empty()) continue;
      std::int64_t least = INT64_MAX;
      for (const std::size_t end = at + room_.sizes[item].size(); at < end; ++at) {
        least = std::min(least, x[at] * y[at] * z[at]);
      }
      visit(item, least >> (3 * kAxisBits - kScaleBits));
    }
  }

  [[nodiscard]] std::int64_t total(const Choice& choice) const {
    std::int64_t sum = 0;
    for_each_share(
        choice, [&](std::size_t item, std::int64_t share) { sum += share * items_[item].count; });
    return sum;
  }

  const Room& room_;
  std::span<const Item> items_;
  std::array<std::vector<Shares>, 3> functions_;
  std::set<Choice> visited_;
};

}  // namespace

Fraction rounded_to_parts(Length length, Length room, Length parts) {
  if (length * (parts + 1) % room == 0) return {length, room};
  return {length * (parts + 1) / room, parts};
}

std::vector<Scale> dual_feasible_scales(const Room& room, std::span<const Item> items,
                                        std::int64_t allowance) {
  std::int64_t orientations = 0;
  std::set<Length> heights;
  bool are_all_small = true;
  for (const Orientations& sizes : room.sizes) {
    orientations += std::ssize(sizes);
    for (const Size& size : sizes) {
      heights.insert(size[kZ]);
      are_all_small &= volume_of(size) < volume_of(room.usable) / kSmallShare;
    }
  }
  if (are_all_small && heights.size() >= kManyHeights) return {};
  constexpr std::size_t kStarts = kStartsAnAxis * kStartsAnAxis * kStartsAnAxis;
  // Each start makes about two sweeps of three axes, with two functions for each length.
  constexpr std::int64_t kTotalsALength = kStarts * 2 * 3 * 2;
  const std::int64_t lengths = allowance / (orientations * kTotalsALength + 1) - kMostParts / 2;
  if (orientations == 0 || lengths <= 0) return {};

  Ascent ascent(room, items, static_cast<std::size_t>(lengths));
  std::set<std::pair<std::int64_t, Ascent::Choice>, std::greater<>> summits;
  for (std::size_t start = 0; start < kStarts; ++start) {
    summits.insert(ascent.climb({start % kStartsAnAxis, start / kStartsAnAxis % kStartsAnAxis,
                                 start / kStartsAnAxis / kStartsAnAxis}));
  }
  std::vector<Scale> scales;
  for (const auto& [total, choice] : summits) {
    Scale scale = ascent.scale(choice);
    if (std::ranges::find(scales, scale) == scales.end()) scales.push_back(std::move(scale));
    if (scales.size() == kScalesKept) break;
  }
  return scales;
}

}  // namespace estiva::bounds
