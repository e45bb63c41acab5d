#include "heuristics/settling/relocation.hpp"

#include <algorithm>
#include <bit>

namespace estiva::heuristics {
namespace {

/// Any lack of support counts as this share of the need more, so that the least still costs.
constexpr float kLackPadding = 0.3F;

template <class Vector>
Vector least_of(Vector a, Vector b) {
  return a < b ? a : b;
}

template <class Vector>
Vector most_of(Vector a, Vector b) {
  return a > b ? a : b;
}

/// How far a box of this size may hang over along the axis.
Cell overhang_of(const Cells& size, Area support, std::size_t axis) {
  return size[axis] - static_cast<Cell>(divide_up<Area>(support, size[1 - axis]));
}

}  // namespace

void Relocation::start(std::size_t piece) {
  piece_ = piece;
  best_ = {};
  salt_ = random_->below(UINT32_MAX) | 1U;
}

void Relocation::try_truck(std::size_t truck) {
  const std::vector<LooseLayout::Piece>& pieces = layout_->pieces();
  const LooseLayout::Piece& own = pieces[piece_];
  truck_ = truck;
  others_.clear();
  tops_.assign(1, 0);
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (i == piece_ || pieces[i].truck != truck) continue;
    others_.push_back({i, static_cast<float>(layout_->lack_of(i, piece_))});
    const Cell top = pieces[i].region.high[kZ];
    if (layout_->may_rest_on(piece_, i) && std::ranges::count(tops_, top) == 0)
      tops_.push_back(top);
  }
  const bool is_aboard = own.truck == truck;
  if (is_aboard) try_level({own.region.size(), own.support}, own.region.low[kZ], true);
  for (const Orientation& orientation : layout_->problem().kind(own.kind).orientations) {
    const Cells& size = orientation.size;
    for (const Cell z : tops_) {
      const bool was_tried = is_aboard && z == own.region.low[kZ] && size == own.region.size();
      if (!was_tried && holds(layout_->hold(truck).size, {size[kX], size[kY], z + size[kZ]}))
        try_level(orientation, z, false);
    }
  }
}

void Relocation::try_level(const Orientation& orientation, Cell z, bool is_own) {
  if (list_neighbours(orientation, z) >= best_.cost) return;
  ++levels_;
  for (const std::size_t axis : {kX, kY}) list_spots(orientation, z, is_own, axis);
  vectors_ = divide_up(counts_[kX], kLanes);
  // The spare lanes repeat a spot.
  std::fill(spots_[kX].data() + counts_[kX], spots_[kX].data() + vectors_ * kLanes, spots_[kX][0]);
  xs_ = std::bit_cast<decltype(xs_)>(spots_[kX]);
  const Floats needed = Floats{} + (z > 0 ? static_cast<float>(orientation.support) : 0);
  for (std::size_t x = 0; x < vectors_; ++x) {
    for (std::size_t y = 0; y < counts_[kY]; ++y) {
      costs_[y][x] = Floats{};
      lacks_[y][x] = needed;
    }
  }
  for (const Neighbour& neighbour : neighbours_) {
    if (neighbour.heights.clear > 0) add_depths(neighbour, orientation.size);
    if (neighbour.is_under || neighbour.is_over) add_support(neighbour, orientation.size);
  }
  note_best(orientation, z);
}

float Relocation::list_neighbours(const Orientation& orientation, Cell z) {
  const Cells& size = orientation.size;
  neighbours_.clear();
  Area lack = z > 0 ? orientation.support : 0;
  float least = 0;
  for (Neighbour other : others_) {
    const Region& region = layout_->pieces()[other.piece].region;
    other.heights = layout_->heights_of(piece_, z, size[kZ], other.piece);
    other.is_under = z == region.high[kZ];
    other.is_over = z + size[kZ] == region.low[kZ] && other.lack > 0;
    if (other.is_over) least -= layout_->lack_cost(other.piece) * other.lack;
    if (other.is_under)
      lack -= Area{std::min(size[kX], region.extent(kX))} * std::min(size[kY], region.extent(kY));
    if (other.heights.clear > 0 || other.is_under || other.is_over) neighbours_.push_back(other);
  }
  if (lack <= 0) return least;
  return least +
         layout_->lack_cost(piece_) *
             (static_cast<float>(lack) + kLackPadding * static_cast<float>(orientation.support));
}

void Relocation::list_spots(const Orientation& orientation, Cell z, bool is_own, std::size_t axis) {
  const Cell side = orientation.size[axis];
  const Cell overhang = overhang_of(orientation.size, orientation.support, axis);
  const Cell wall = layout_->hold(truck_).size[axis] - side;
  Cell first = 0;
  Cell last = wall;
  if (z > 0 && !is_own && orientation.support > 0) {
    std::swap(first, last);
    for (const Neighbour& it : neighbours_) {
      const Region& top = layout_->pieces()[it.piece].region;
      if (!it.is_under) continue;
      first = std::min(first, std::max(0, top.low[axis] - overhang));
      last = std::max({last, first, std::min(wall, top.high[axis] - side + overhang)});
    }
  }
  std::array<Cell, kMostSpots>& spots = spots_[axis];
  std::size_t count = 0;
  std::uint64_t seen = 0;
  const std::uint32_t salt = salt_;
  const auto add = [&](Cell spot) {
    // Spots seldom share a bit unless they are the same, and one that is lost so matters little.
    const std::uint64_t bit = std::uint64_t{1}
                              << ((static_cast<std::uint32_t>(spot) * salt) >> 26U);
    const bool is_new = (static_cast<int>(spot >= first) & static_cast<int>(spot <= last) &
                         static_cast<int>((seen & bit) == 0)) != 0;
    spots[count] = spot;
    seen |= is_new ? bit : 0;
    count = std::min(count + (is_new ? 1 : 0), kMostSpots - 1);
  };
  if (is_own) {
    const Cell here = layout_->pieces()[piece_].region.low[axis];
    const Cell nudge = 1 + random_->below(std::max(1, side / 4));
    for (const Cell spot : {here, here - nudge, here + nudge}) add(spot);
  }
  add(first);
  add(last);
  for (const Neighbour& it : neighbours_) {
    const LooseLayout::Piece& other = layout_->pieces()[it.piece];
    const Region& region = other.region;
    if (it.heights.clear > 0) {
      add(region.high[axis]);
      add(region.low[axis] - side);
    }
    if (!it.is_under && !it.is_over) continue;
    const Cell past = it.is_under ? overhang : -overhang_of(region.size(), other.support, axis);
    add(region.low[axis] - past);
    add(region.high[axis] - side + past);
  }
  counts_[axis] = count;
}

void Relocation::add_depths(const Neighbour& neighbour, const Cells& size) {
  const Region& region = layout_->pieces()[neighbour.piece].region;
  const Cells& hold = layout_->hold(truck_).size;
  const float cost = layout_->depth_cost(piece_, neighbour.piece);
  const Cell padding = layout_->padding();
  const float along = LooseLayout::crowding(size[kX], region.extent(kX), hold[kX]);
  const auto padded = [&](Wholes depth) {
    return along * __builtin_convertvector((depth > 0) & (depth + padding), Floats);
  };
  const float across = cost * LooseLayout::crowding(size[kY], region.extent(kY), hold[kY]);
  std::array<float, kMostSpots> asides;
  for (std::size_t y = 0; y < counts_[kY]; ++y) {
    const Cell low = spots_[kY][y];
    const Cell depth = std::min(low + size[kY] - region.low[kY], region.high[kY] - low);
    asides[y] =
        across * static_cast<float>(std::max(depth, 0) + std::min(std::max(depth, 0), 1) * padding);
  }
  const LooseLayout::Heights& heights = neighbour.heights;
  for (std::size_t x = 0; x < vectors_; ++x) {
    const Floats back =
        most_of(padded(xs_[x] + (size[kX] - region.low[kX])), Floats{} + heights.aside[0]);
    const Floats on = most_of(padded(region.high[kX] - xs_[x]), Floats{} + heights.aside[1]);
    const Floats otherwise = cost * least_of(Floats{} + heights.clear, least_of(back, on));
    for (std::size_t y = 0; y < counts_[kY]; ++y)
      costs_[y][x] += least_of(Floats{} + asides[y], otherwise);
  }
}

void Relocation::add_support(const Neighbour& neighbour, const Cells& size) {
  const Region& region = layout_->pieces()[neighbour.piece].region;
  const float cost = layout_->lack_cost(neighbour.piece);
  for (std::size_t x = 0; x < vectors_; ++x) {
    const Wholes shared = least_of(xs_[x] + size[kX], Wholes{} + region.high[kX]) -
                          most_of(xs_[x], Wholes{} + region.low[kX]);
    const Floats length = __builtin_convertvector((shared > 0) & shared, Floats);
    for (std::size_t y = 0; y < counts_[kY]; ++y) {
      const Cell low = spots_[kY][y];
      const Cell width = std::min(low + size[kY], region.high[kY]) - std::max(low, region.low[kY]);
      const Floats area = length * static_cast<float>(std::max(0, width));
      if (neighbour.is_under) {
        lacks_[y][x] -= area;
      } else {
        costs_[y][x] -= cost * least_of(area, Floats{} + neighbour.lack);
      }
    }
  }
}

void Relocation::note_best(const Orientation& orientation, Cell z) {
  const float lack_cost = layout_->lack_cost(piece_);
  const float padding = kLackPadding * static_cast<float>(orientation.support);
  Floats least = Floats{} + std::numeric_limits<float>::infinity();
  for (std::size_t x = 0; x < vectors_; ++x) {
    for (std::size_t y = 0; y < counts_[kY]; ++y) {
      costs_[y][x] += lacks_[y][x] > 0 ? lack_cost * (lacks_[y][x] + padding) : Floats{};
      least = least_of(least, costs_[y][x]);
    }
  }
  const float cost = std::min({least[0], least[1], least[2], least[3]});
  if (cost > best_.cost) return;
  int ties = 0;
  for (std::size_t y = 0; y < counts_[kY]; ++y) {
    for (std::size_t x = 0; x < counts_[kX]; ++x) {
      if (costs_[y][x / kLanes][x % kLanes] != cost) continue;
      ++ties;
      if (ties == 1 || random_->below(ties) == 0)
        best_ = {cost, truck_, {spots_[kX][x], spots_[kY][y], z}, orientation};
    }
  }
}

}  // namespace estiva::heuristics
