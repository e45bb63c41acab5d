#include <algorithm>
#include <bit>
#include <cmath>

#include "exact/milp/models/parts.hpp"

namespace estiva::exact {
namespace {

double largest_base(const Draft& draft, std::size_t piece) {
  double largest = 0;
  for (const Size& size : draft.instance.pieces[piece].sizes) {
    largest = std::max(largest, draft.scaled(size[kX]) * draft.scaled(size[kY]));
  }
  return largest;
}

/// The area by which one piece rests on another.
class Contact {
 public:
  Contact(Draft& draft, std::size_t lower, std::size_t upper)
      : draft_(draft),
        model_(draft.model),
        lower_(lower),
        upper_(upper),
        under_(place_in(draft.start, lower)),
        over_(place_in(draft.start, upper)),
        starts_(are_together(draft.start, lower, upper) && under_.high[kZ] == over_.low[kZ] &&
                shared_length(under_, over_, kX) > 0 && shared_length(under_, over_, kY) > 0),
        rests_(model_.add_binary(name("rests"), starts_)) {
    model_.require(name("rests_above"), rests_ <= draft.below[lower][upper]);
    const double height = draft.scaled(draft.instance.reach[kZ]);
    model_.require(name("rests_level"),
                   draft.low[upper][kZ] <= draft.high(lower, kZ) + height * (1 - rests_));
    for (std::size_t j = 0; j < draft.used.size(); ++j) {
      model_.require(indexed("rests_with", lower, upper, j),
                     rests_ + draft.aboard[upper][j] <= 1 + draft.aboard[lower][j]);
    }
  }

  [[nodiscard]] const Linear& rests() const { return rests_; }

  /// Writes the width of the overlap in binary digits, which multiply its length exactly. What the
  /// digits leave over is multiplied by McCormick's bounds, which can only overestimate.
  Linear area(int bits) {
    const Linear length = overlap(kX);
    const Linear width = overlap(kY);
    const double start_length = model_.at_start(length);
    const double cell = draft_.on_grid ? 1 : draft_.scaled(draft_.instance.grid);
    const auto cells = static_cast<std::uint64_t>(std::llround(most(kY) / cell));
    if (draft_.on_grid) bits = static_cast<int>(std::bit_width(cells));
    double place = cell * static_cast<double>(draft_.on_grid ? std::uint64_t{1} << bits
                                                             : std::bit_ceil(cells));

    Linear area;
    Linear rest = width;
    for (int bit = 0; bit < bits; ++bit) {
      place /= 2;
      const bool starts = model_.at_start(rest) >= place;
      const Linear digit = model_.add_binary(indexed("digit", lower_, upper_, bit), starts);
      const Linear strip = model_.add_real(indexed("strip", lower_, upper_, bit), most(kX),
                                           starts ? start_length : 0);
      model_.require(indexed("strip_length", lower_, upper_, bit), strip <= length);
      model_.require(indexed("strip_digit", lower_, upper_, bit), strip <= most(kX) * digit);
      area += place * strip;
      rest += -place * digit;
    }
    const double widest = std::min(place, most(kY));
    const Linear sliver = model_.add_real(name("sliver"), draft_.on_grid ? 0 : widest * most(kX),
                                          model_.at_start(rest) * start_length);
    model_.require(name("sliver_width"), sliver <= most(kX) * rest);
    model_.require(name("sliver_length"), sliver <= widest * length);
    area += sliver;
    // No base or top gives more than its own area, however the boxes are turned.
    model_.require(
        name("area_most"),
        area <= std::min(largest_base(draft_, lower_), largest_base(draft_, upper_)) * rests_);
    return area;
  }

 private:
  [[nodiscard]] std::string name(const std::string& stem) const {
    return indexed(stem, lower_, upper_);
  }

  [[nodiscard]] double most(std::size_t axis) const {
    const std::vector<Piece>& pieces = draft_.instance.pieces;
    return draft_.scaled(std::min(pieces[lower_].most[axis], pieces[upper_].most[axis]));
  }

  Linear overlap(std::size_t axis) {
    const std::string stem = "shared_" + axis_name(axis);
    Linear shared = model_.add_real(
        name(stem), most(axis), starts_ ? draft_.scaled(shared_length(under_, over_, axis)) : 0);
    model_.require(name(stem + "_rests"), shared <= most(axis) * rests_);
    const std::vector<Piece>& pieces = draft_.instance.pieces;
    const double farthest = draft_.scaled(std::max<Length>(
        0, draft_.instance.reach[axis] - pieces[lower_].least[axis] - pieces[upper_].least[axis]));
    for (const auto& [one, other] : {std::pair(lower_, upper_), std::pair(upper_, lower_)}) {
      const std::string end = one == lower_ ? "_lower" : "_upper";
      model_.require(name(stem + end), shared <= draft_.size[one][axis]);
      model_.require(
          name(stem + end + "_end"),
          shared <= draft_.high(one, axis) - draft_.low[other][axis] + farthest * (1 - rests_));
    }
    return shared;
  }

  Draft& draft_;
  Model& model_;
  std::size_t lower_;
  std::size_t upper_;
  Cuboid under_;
  Cuboid over_;
  bool starts_;
  Linear rests_;
};

}  // namespace

void add_support(Draft& draft, int bits) {
  for (std::size_t i = 0; i < draft.piece_count(); ++i) {
    if (draft.instance.pieces[i].box->floor_only)
      draft.model.require(indexed("floor_only", i), draft.low[i][kZ] <= 0);
  }
  const double share = draft.instance.shipment->rules.support.approximate();
  if (share == 0) return;
  Model& model = draft.model;
  for (std::size_t upper = 0; upper < draft.piece_count(); ++upper) {
    // A piece that is left counts as on the floor.
    const Linear on_floor =
        model.add_binary(indexed("on_floor", upper), place_in(draft.start, upper).low[kZ] == 0);
    const Piece& piece = draft.instance.pieces[upper];
    const double highest = draft.scaled(draft.instance.reach[kZ] - piece.least[kZ]);
    model.require(indexed("floor", upper), draft.low[upper][kZ] <= highest * (1 - on_floor));
    Linear bearers;
    Linear area;
    for (std::size_t lower = 0; lower < draft.piece_count(); ++lower) {
      if (draft.below[lower][upper].terms.empty()) continue;
      Contact contact(draft, lower, upper);
      bearers += contact.rests();
      area += contact.area(bits);
    }
    const double largest = largest_base(draft, upper);
    model.require(indexed("borne", upper), bearers + on_floor >= 1);
    model.require(indexed("support", upper),
                  area + share * largest * on_floor >= share * draft.base[upper]);
  }
}

}  // namespace estiva::exact
