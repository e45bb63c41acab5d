#include "core/load_index.hpp"

#include <algorithm>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <utility>

namespace estiva {
namespace {

namespace geometry = boost::geometry;
// Doubles hold every coordinate exactly, and the tree's own sums cannot overflow in them.
using TreePoint = geometry::model::point<double, 3, geometry::cs::cartesian>;
using TreeBox = geometry::model::box<TreePoint>;
using Entry = std::pair<TreeBox, std::size_t>;

/// Below this, building a tree costs more than looking at every box.
constexpr std::size_t kFewBoxes = 64;

/// The tree counts touching as meeting, so the cuboid is shrunk a little first.
TreeBox inside_of(const Cuboid& cuboid) {
  const auto moved = [](const Point& point, double by) {
    return TreePoint{static_cast<double>(point[kX]) + by, static_cast<double>(point[kY]) + by,
                     static_cast<double>(point[kZ]) + by};
  };
  return {moved(cuboid.low, 0.25), moved(cuboid.high, -0.25)};
}

bool share_volume(const Cuboid& a, const Cuboid& b) {
  return shared_length(a, b, kX) > 0 && shared_length(a, b, kY) > 0 && shared_length(a, b, kZ) > 0;
}

}  // namespace

struct LoadIndex::Tree : geometry::index::rtree<Entry, geometry::index::linear<12>> {
  using rtree::rtree;
};

LoadIndex::LoadIndex(std::span<const Placement> boxes) : boxes_(boxes) {
  if (boxes.size() < kFewBoxes) return;
  std::vector<Entry> entries;
  entries.reserve(boxes.size());
  for (std::size_t i = 0; i < boxes.size(); ++i) entries.emplace_back(inside_of(boxes[i].place), i);
  tree_ = std::make_unique<Tree>(entries.begin(), entries.end());
}

LoadIndex::~LoadIndex() = default;

std::span<const std::size_t> LoadIndex::within(const Cuboid& region) {
  found_.clear();
  if (!share_volume(region, region)) return found_;
  if (tree_) {
    const auto keep = [this](const Entry& entry) { found_.push_back(entry.second); };
    tree_->query(geometry::index::intersects(inside_of(region)),
                 boost::make_function_output_iterator(keep));
    std::ranges::sort(found_);
  } else {
    for (std::size_t i = 0; i < boxes_.size(); ++i) {
      if (share_volume(boxes_[i].place, region)) found_.push_back(i);
    }
  }
  return found_;
}

}  // namespace estiva
