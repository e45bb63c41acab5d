#include <algorithm>

#include "exact/milp/models/parts.hpp"

namespace estiva::exact {
namespace {

void add_piece(Draft& draft, std::size_t i) {
  const Instance& instance = draft.instance;
  const Piece& piece = instance.pieces[i];
  const Cuboid place = place_in(draft.start, i);
  const bool has_start = std::ranges::find(piece.sizes, place.size()) != piece.sizes.end();
  std::array<Linear, 3>& size = draft.size.emplace_back();
  Linear& base = draft.base.emplace_back();
  Linear poses;
  for (std::size_t p = 0; p < piece.sizes.size(); ++p) {
    const Size& pose = piece.sizes[p];
    const Linear lies = piece.sizes.size() == 1
                            ? Linear{1}
                            : draft.model.add_binary(indexed("lies", i, p),
                                                     has_start ? pose == place.size() : p == 0);
    poses += lies;
    for (const std::size_t axis : kAxes) size[axis] += draft.scaled(pose[axis]) * lies;
    base += draft.scaled(pose[kX]) * draft.scaled(pose[kY]) * lies;
  }
  draft.model.require(indexed("one_way", i), equals(poses, 1));

  draft.low.emplace_back();
  for (const std::size_t axis : kAxes) {
    const std::string name = indexed(axis_name(axis), i);
    const double most = draft.scaled(instance.reach[axis] - piece.least[axis]);
    draft.low[i][axis] = draft.on_grid
                             ? draft.model.add_integer(name, most, 0)
                             : draft.model.add_real(name, most, draft.scaled(place.low[axis]));
    Linear wall = draft.scaled(instance.reach[axis]);
    for (std::size_t j = 0; j < draft.used.size(); ++j) {
      wall +=
          draft.scaled(instance.type_of(j).hold[axis] - instance.reach[axis]) * draft.aboard[i][j];
    }
    draft.model.require(indexed("inside_" + axis_name(axis), i), draft.high(i, axis) <= wall);
  }
}

/// `first` ends before `second` begins.
struct Order {
  std::size_t first;
  std::size_t second;
  std::size_t axis;
};

/// One way for two pieces to keep apart: an order along one axis, or along both x and z.
using Parting = std::vector<Order>;

class Pairs {
 public:
  explicit Pairs(Draft& draft) : draft_(draft), pieces_(draft.instance.pieces) {
    // A box must clear one that cannot bear it by some height above zero. With support, all levels
    // lie on the grid. Without, a column has a cell or more to spare among all its gaps.
    const bool is_supported = draft.instance.shipment->rules.support.ticks > 0;
    clearance_ = draft.scaled(draft.instance.grid) /
                 (is_supported ? 1 : static_cast<double>(pieces_.size()));
    if (draft.on_grid && !is_supported) clearance_ = 1;
  }

  void add(std::size_t i, std::size_t k) {
    Model& model = draft_.model;
    const std::vector<Parting> partings = partings_of(i, k);
    Linear parted;
    for (const Parting& parting : partings) parted += add_parting(parting);

    for (std::size_t j = 0; j < draft_.used.size(); ++j) {
      const Linear& first = draft_.aboard[i][j];
      const Linear& second = draft_.aboard[k][j];
      if (first.terms.empty() || second.terms.empty()) continue;
      // Only the partings that this truck has room for count; with none, it is a conflict cut.
      Linear possible;
      for (std::size_t p = 0; p < partings.size(); ++p) {
        if (has_room(partings[p], draft_.instance.type_of(j).hold))
          possible.terms.push_back(parted.terms[p]);
      }
      model.require(indexed("apart", i, k, j), first + second <= draft_.used[j] + possible);
    }
  }

 private:
  [[nodiscard]] bool has_room(const Parting& parting, const Size& hold) const {
    return std::ranges::all_of(parting, [&](const Order& it) {
      return pieces_[it.first].least[it.axis] + pieces_[it.second].least[it.axis] <= hold[it.axis];
    });
  }

  [[nodiscard]] bool are_twins(std::size_t i, std::size_t k) const {
    return std::ranges::all_of(std::span(pieces_).subspan(i + 1, k - i), &Piece::is_twin);
  }

  [[nodiscard]] std::vector<Parting> partings_of(std::size_t i, std::size_t k) const {
    std::vector<Parting> partings{{{i, k, kY}}, {{k, i, kY}}};
    for (const auto& [first, second] : {std::pair(i, k), std::pair(k, i)}) {
      if (draft_.instance.shipment->rules.lifo &&
          pieces_[second].box->stop > pieces_[first].box->stop) {
        // A later stop may be nearer the door, or higher, only if it is clear in both ways.
        partings.push_back({{first, second, kX}, {first, second, kZ}});
        // Nearer the door and lower, it needs no gap, since the two cannot touch.
        if (!may_bear(*pieces_[second].box, *pieces_[first].box))
          partings.push_back({{first, second, kX}, {second, first, kZ}});
        continue;
      }
      // Twins in one truck go in order from the front wall.
      if (first == i || !are_twins(i, k)) partings.push_back({{first, second, kX}});
      partings.push_back({{first, second, kZ}});
    }
    std::erase_if(partings,
                  [&](const Parting& it) { return !has_room(it, draft_.instance.reach); });
    return partings;
  }

  Linear add_parting(const Parting& parting) {
    const auto [first, second, first_axis] = parting.front();
    const bool is_stacked = first_axis == kZ;
    const bool needs_gap = is_stacked && !may_bear(*pieces_[first].box, *pieces_[second].box);
    const double gap = needs_gap ? clearance_ : 0;
    std::string name;
    bool starts = are_together(draft_.start, first, second);
    for (const Order& it : parting) {
      name += (it.first == first ? "before_" : "after_") + axis_name(it.axis) + '_';
      starts &= draft_.scaled(place_in(draft_.start, it.second).low[it.axis] -
                              place_in(draft_.start, it.first).high[it.axis]) >= gap;
    }
    Linear chosen = draft_.model.add_binary(indexed(name + "of", first, second), starts);
    for (const Order& it : parting) {
      const double big_m = draft_.scaled(draft_.instance.reach[it.axis]) + gap;
      draft_.model.require(indexed(name + "on_" + axis_name(it.axis), first, second),
                           draft_.high(it.first, it.axis) + gap <=
                               draft_.low[it.second][it.axis] + big_m * (1 - chosen));
    }
    if (is_stacked && !needs_gap) draft_.below[first][second] = chosen;
    return chosen;
  }

  Draft& draft_;
  const std::vector<Piece>& pieces_;
  double clearance_;
};

}  // namespace

void add_geometry(Draft& draft) {
  const std::size_t count = draft.piece_count();
  for (std::size_t i = 0; i < count; ++i) add_piece(draft, i);
  draft.below.assign(count, std::vector<Linear>(count));
  Pairs pairs(draft);
  for (std::size_t k = 0; k < count; ++k) {
    for (std::size_t i = 0; i < k; ++i) pairs.add(i, k);
  }
}

}  // namespace estiva::exact
