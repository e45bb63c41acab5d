#include "core/bounds/pallet.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <optional>
#include <set>

namespace estiva::bounds {
namespace {

/// With more boxes along a side, the equivalent problems take long and gain little.
constexpr std::int64_t kMostInARow = 60;
constexpr std::size_t kMostFaces = 3;

Int128 waste_of_bars(const Rectangle& floor, std::int64_t bar) {
  const Int128 x = floor[0] % bar;
  const Int128 y = floor[1] % bar;
  return std::min(x * y, (bar - x) * (bar - y));
}

/// For each number of the box's first side in a row, the most of its second that fit with them.
std::vector<Rectangle> fullest_rows(std::int64_t length, const Rectangle& box) {
  std::vector<Rectangle> rows;
  for (std::int64_t count = 0; count * box[0] <= length; ++count)
    rows.push_back({count, (length - count * box[0]) / box[1]});
  return rows;
}

std::int64_t longest_of(const std::vector<Rectangle>& rows, const Rectangle& box) {
  std::int64_t longest = 0;
  for (const Rectangle& row : rows) longest = std::max(longest, row[0] * box[0] + row[1] * box[1]);
  return longest;
}

/// The proportions of a box at which two of these rows are equally long.
void add_ties(const std::vector<Rectangle>& rows, std::set<Rectangle>& boxes) {
  constexpr std::size_t kFurthest = 12;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t k = i + 1; k < std::min(rows.size(), i + kFurthest); ++k) {
      const Rectangle box{rows[i][1] - rows[k][1], rows[k][0] - rows[i][0]};
      if (const std::int64_t divisor = std::gcd(box[0], box[1]); box[0] > 0)
        boxes.insert({box[0] / divisor, box[1] / divisor});
    }
  }
}

/// The face that the box shows along the axis, longer side first. None if it can show several.
std::optional<Rectangle> only_face(const Orientations& sizes, std::size_t axis) {
  std::optional<Rectangle> face;
  for (const Size& size : sizes) {
    const auto [shorter, longer] = std::minmax(size[(axis + 1) % 3], size[(axis + 2) % 3]);
    if (face && *face != Rectangle{longer, shorter}) return std::nullopt;
    face = {longer, shorter};
  }
  return face;
}

struct Family {
  std::vector<std::size_t> items;
  Volume volume = 0;
  std::int64_t count = 0;
};

/// One scale counts the boxes against places times layers, and one their depth against places.
void add_scales(const Room& room, std::size_t axis, const Rectangle& face, const Family& family,
                std::vector<Scale>& scales) {
  const Int128 places =
      most_in_layer({room.usable[(axis + 1) % 3], room.usable[(axis + 2) % 3]}, face);
  const auto depth_of = [&](std::size_t item) { return room.sizes[item].front()[axis]; };
  const auto [thinnest, thickest] = std::ranges::minmax(family.items, {}, depth_of);
  const Int128 layers = room.usable[axis] / depth_of(thinnest);
  if (places == 0 || layers == 0) return;
  Scale& by_count = scales.emplace_back(room.sizes.size());
  for (const std::size_t item : family.items)
    by_count[item] = static_cast<std::int64_t>(kWholeTruck / (places * layers));
  if (depth_of(thinnest) == depth_of(thickest)) return;
  Scale& by_depth = scales.emplace_back(room.sizes.size());
  for (const std::size_t item : family.items) {
    // A box beside which not even the thinnest fits takes its place for the whole depth.
    const bool is_alone = depth_of(item) + depth_of(thinnest) > room.usable[axis];
    by_depth[item] = static_cast<std::int64_t>(Int128{kWholeTruck} *
                                               (is_alone ? room.usable[axis] : depth_of(item)) /
                                               (places * room.usable[axis]));
  }
}

}  // namespace

std::int64_t most_by_bars(const Rectangle& floor, const Rectangle& box) {
  const Int128 waste = std::max(waste_of_bars(floor, box[0]), waste_of_bars(floor, box[1]));
  const Int128 most = (Int128{floor[0]} * floor[1] - waste) / (Int128{box[0]} * box[1]);
  return static_cast<std::int64_t>(std::min<Int128>(most, INT32_MAX));
}

std::int64_t most_in_layer(const Rectangle& floor, const Rectangle& box) {
  const auto [shorter, longer] = std::minmax(box[0], box[1]);
  const auto [width, length] = std::minmax(floor[0], floor[1]);
  if (width < shorter || length < longer) return 0;
  if (width < longer) return (length / longer) * (width / shorter);
  if (length / longer > kMostInARow) return most_by_bars(floor, box);
  const std::vector<Rectangle> along = fullest_rows(length, {longer, shorter});
  const std::vector<Rectangle> across = fullest_rows(width, {longer, shorter});
  std::set<Rectangle> boxes{{longer, shorter}};
  add_ties(along, boxes);
  add_ties(across, boxes);
  // Any layer can be laid again with another box, on a floor that is as long as its longest row.
  std::int64_t most = INT32_MAX;
  for (const Rectangle& other : boxes)
    most =
        std::min(most, most_by_bars({longest_of(along, other), longest_of(across, other)}, other));
  return most;
}

std::vector<Scale> layer_scales(const Room& room, std::span<const Item> items) {
  std::map<std::pair<std::size_t, Rectangle>, Family> families;
  for (std::size_t i = 0; i < items.size(); ++i) {
    for (const std::size_t axis : kAxes) {
      // Boxes that lie one way only are left to the dual feasible functions.
      const std::optional<Rectangle> face =
          room.sizes[i].size() > 1 ? only_face(room.sizes[i], axis) : std::nullopt;
      if (!face) continue;
      Family& family = families[{axis, *face}];
      family.items.push_back(i);
      family.volume += items[i].volume * items[i].count;
      family.count += items[i].count;
    }
  }
  std::erase_if(families, [](const auto& it) { return it.second.count < 3; });
  std::vector<Scale> scales;
  for (std::size_t taken = 0; taken < kMostFaces && !families.empty(); ++taken) {
    const auto largest =
        std::ranges::max_element(families, {}, [](const auto& it) { return it.second.volume; });
    add_scales(room, largest->first.first, largest->first.second, largest->second, scales);
    families.erase(largest);
  }
  return scales;
}

}  // namespace estiva::bounds
