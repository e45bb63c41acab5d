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

/// Below this, building a tree costs more than looking at every lattice.
constexpr std::size_t kFewLattices = 200;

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

LoadIndex::LoadIndex(std::span<const Placement> boxes) : lattices_(lattices_in(boxes)) {
  hulls_.reserve(lattices_.size());
  for (const Lattice& lattice : lattices_) hulls_.push_back(lattice.hull());
  if (hulls_.size() < kFewLattices) return;
  std::vector<Entry> entries;
  entries.reserve(hulls_.size());
  for (std::size_t i = 0; i < hulls_.size(); ++i) entries.emplace_back(inside_of(hulls_[i]), i);
  tree_ = std::make_unique<Tree>(entries.begin(), entries.end());
}

LoadIndex::~LoadIndex() = default;

void LoadIndex::add_boxes_of(const Lattice& lattice, const Cuboid& region) {
  std::array<std::size_t, 3> first{};
  std::array<std::size_t, 3> end{1, 1, 1};
  for (std::size_t i = 0; i < first.size() && lattice.counts[i] > 1; ++i) {
    const std::size_t axis = lattice.axes[i];
    const Length low = lattice.box.place.low[axis];
    const Length side = lattice.box.place.high[axis] - low;
    first[i] = static_cast<std::size_t>(std::max<Length>(0, region.low[axis] - low) / side);
    end[i] = std::min<std::size_t>(
        lattice.counts[i], static_cast<std::size_t>((region.high[axis] - low - 1) / side) + 1);
  }
  for (std::size_t plane = first[2]; plane < end[2]; ++plane) {
    for (std::size_t line = first[1]; line < end[1]; ++line) {
      const std::size_t start =
          lattice.first + (plane * lattice.counts[1] + line) * lattice.counts[0];
      for (std::size_t box = first[0]; box < end[0]; ++box) found_.push_back(start + box);
    }
  }
}

std::span<const std::size_t> LoadIndex::within(const Cuboid& region) {
  found_.clear();
  if (!share_volume(region, region)) return found_;
  // A much shorter region deserves a shorter list.
  constexpr Length kMostTimesDeeper = 6;
  if (hull_of(near_region_, region) != near_region_ ||
      near_region_.size()[kX] > kMostTimesDeeper * region.size()[kX]) {
    near_.clear();
    near_region_ = region;
    if (tree_) {
      const auto keep = [this](const Entry& entry) { near_.push_back(entry.second); };
      tree_->query(geometry::index::intersects(inside_of(region)),
                   boost::make_function_output_iterator(keep));
      std::ranges::sort(near_);
    } else {
      // The whole section, and as far again along the hold each way.
      const Length depth = region.size()[kX];
      constexpr Length kFar = INT64_MAX / 4;
      near_region_ = {{region.low[kX] - depth, -kFar, -kFar},
                      {region.high[kX] + depth, kFar, kFar}};
      for (std::size_t i = 0; i < hulls_.size(); ++i) {
        if (shared_length(hulls_[i], near_region_, kX) > 0) near_.push_back(i);
      }
    }
  }
  for (const std::size_t lattice : near_) {
    if (share_volume(hulls_[lattice], region)) add_boxes_of(lattices_[lattice], region);
  }
  return found_;
}

}  // namespace estiva
