#include "exact/search/sections/rectangles.hpp"

#include <algorithm>
#include <boost/container/static_vector.hpp>

#include "exact/search/box_set.hpp"

namespace estiva::proof {
namespace {

constexpr std::size_t kMostRectangles = 10;
constexpr int kMostPlacings = 2000;

/// The outer corners of the staircase over all that is placed, from the highest to the rightmost.
using Stairs = boost::container::static_vector<Rectangle, kMostRectangles + 1>;

/// Any packing can be built by putting each rectangle in an inner corner of the staircase over
/// those before it (Martello, Pisinger and Vigo 2000).
class CornerSearch {
 public:
  CornerSearch(Rectangle frame, std::span<const Rectangle> rectangles)
      : frame_(frame), rectangles_(rectangles) {}

  // NOLINTNEXTLINE(misc-no-recursion): one level a rectangle.
  bool place(const Stairs& stairs, BoxSet rest) {
    if (rest == 0 || ++placings_ > kMostPlacings) return true;
    const Stairs corners = inner_corners(stairs);
    if (!has_room(stairs, corners, rest)) return false;
    for (const std::size_t i : boxes_in(rest)) {
      if (i > 0 && has(rest, i - 1) && rectangles_[i - 1] == rectangles_[i]) continue;
      for (const Rectangle& corner : corners) {
        if (fits_at(corner, i) && place(with_step(stairs, end_at(corner, i)), rest & ~only(i)))
          return true;
      }
    }
    return false;
  }

  [[nodiscard]] int placings() const { return placings_; }

 private:
  [[nodiscard]] Rectangle end_at(Rectangle corner, std::size_t i) const {
    return {corner.width + rectangles_[i].width, corner.height + rectangles_[i].height};
  }
  [[nodiscard]] bool fits_at(Rectangle corner, std::size_t i) const {
    const Rectangle end = end_at(corner, i);
    return end.width <= frame_.width && end.height <= frame_.height;
  }

  [[nodiscard]] bool has_room(const Stairs& stairs, const Stairs& corners, BoxSet rest) const {
    Area free = frame_.area();
    for (std::size_t i = 0; i < stairs.size(); ++i)
      free -= (stairs[i].width - corners[i].width) * stairs[i].height;
    for (const std::size_t i : boxes_in(rest)) {
      free -= rectangles_[i].area();
      if (free < 0 ||
          std::ranges::none_of(corners, [&](Rectangle corner) { return fits_at(corner, i); }))
        return false;
    }
    return true;
  }

  static Stairs inner_corners(const Stairs& stairs) {
    Stairs corners;
    Length left = 0;
    for (const Rectangle& step : stairs)
      corners.push_back({std::exchange(left, step.width), step.height});
    corners.push_back({left, 0});
    return corners;
  }

  static Stairs with_step(const Stairs& stairs, Rectangle added) {
    Stairs next;
    for (const Rectangle& step : stairs) {
      if (step.height > added.height) next.push_back(step);
    }
    next.push_back(added);
    for (const Rectangle& step : stairs) {
      if (step.width > added.width) next.push_back(step);
    }
    return next;
  }

  Rectangle frame_;
  std::span<const Rectangle> rectangles_;
  int placings_ = 0;
};

}  // namespace

bool may_share(Rectangle frame, std::span<const Rectangle> rectangles, Effort& effort) {
  const std::size_t count = std::min(rectangles.size(), kMostRectangles);
  CornerSearch search(frame, rectangles.first(count));
  const bool may = search.place({}, first_boxes(count));
  effort.work += search.placings() / 3;
  return may;
}

}  // namespace estiva::proof
