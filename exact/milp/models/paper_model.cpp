#include "exact/milp/models/paper_model.hpp"

#include <algorithm>
#include <limits>

namespace estiva::exact {
namespace {

/// The paper's weight on the sum of coordinates, and its "small number", for which it gives no
/// value.
constexpr double kOmega = 0.001;
constexpr double kSmallM = 0.001;

/// The paper's names are kept, so that each row can be read beside it.
class PaperModel {
 public:
  PaperModel(const Instance& instance, const Layout& start)
      : instance_(instance),
        start_(start),
        boxes_(instance.pieces.size()),
        trucks_(instance.trucks.size()),
        support_(instance.shipment->rules.support.approximate()) {
    f_.unit = 1 / metres(1, instance.shipment->unit);
    // The paper gives M no value either. This one is just large enough for every row.
    Length longest = 0;
    for (const Piece& piece : instance.pieces)
      longest =
          std::max(longest, std::ranges::max(piece.box->sides) + instance.shipment->rules.margin);
    big_m_ = std::max(
        {f_.scaled(std::ranges::max(instance.reach) + longest), static_cast<double>(boxes_), 2.0});
  }

  Formulation build() && {
    for (std::size_t j = 0; j < trucks_; ++j)
      f_.used.push_back(model().add_binary(indexed("n", j), is_used(start_, j)));
    for (std::size_t i = 0; i < boxes_; ++i) add_box(i);
    add_relative_positions();
    for (std::size_t j = 0; j < trucks_; ++j) add_truck(j);
    for (std::size_t i = 0; i < boxes_; ++i) {
      for (std::size_t k = 0; k < boxes_; ++k) {
        for (std::size_t j = 0; j < trucks_; ++j) add_pair_in_truck(i, k, j);
        if (i != k) add_pair(i, k);
      }
    }
    add_objective();
    return std::move(f_);
  }

 private:
  struct Turn {
    Linear lx, ly;
  };

  Model& model() { return f_.model; }
  [[nodiscard]] const Box& box(std::size_t i) const { return *instance_.pieces[i].box; }
  [[nodiscard]] double side(std::size_t i, std::size_t which) const {
    return f_.scaled(box(i).sides[which] + (which == kZ ? 0 : instance_.shipment->rules.margin));
  }
  [[nodiscard]] bool is_earlier(std::size_t i, std::size_t k) const {
    return instance_.shipment->rules.lifo && box(i).stop < box(k).stop;
  }
  /// a, b, c, d, e and f are 0 to 5.
  [[nodiscard]] const Linear& position(std::size_t letter, std::size_t i, std::size_t k) const {
    return positions_[(i * boxes_ + k) * 6 + letter];
  }
  /// The box's extent along x or y as (33) to (39) write it.
  [[nodiscard]] Linear flat_size(std::size_t i, std::size_t axis) const {
    const Linear& along = axis == kX ? turns_[i].lx : turns_[i].ly;
    return side(i, 0) * along + side(i, 1) * (1 - along);
  }

  void add_box(std::size_t i) {
    const Cuboid place = place_in(start_, i);
    const bool turned = place.size()[kX] != box(i).sides[0] + instance_.shipment->rules.margin;
    const auto binary = [&](const char* name, bool start) {
      return model().add_binary(indexed(name, i), start);
    };
    const std::array<Linear, 3> l{binary("lx", !turned), binary("ly", turned), binary("lz", false)};
    const std::array<Linear, 3> w{binary("wx", turned), binary("wy", !turned), binary("wz", false)};
    const std::array<Linear, 3> h{binary("hx", false), binary("hy", false), binary("hz", true)};
    const double p = side(i, 0);
    const double q = side(i, 1);
    const double r = side(i, 2);
    turns_.push_back({l[kX], l[kY]});
    f_.size.push_back(
        {p * l[kX] + q * (l[kZ] - w[kY] + h[kZ]) + r * (1 - l[kX] - l[kZ] + w[kY] - h[kZ]),
         q * w[kY] + p * (1 - l[kX] - l[kZ]) + r * (l[kX] + l[kZ] - w[kY]),
         r * h[kZ] + q * (1 - l[kZ] - h[kZ]) + p * l[kZ]});
    std::array<Linear, 3>& low = f_.low.emplace_back();
    for (const std::size_t axis : kAxes) {
      low[axis] =
          model().add_real(indexed(axis_name(axis), i), std::numeric_limits<double>::infinity(),
                           f_.scaled(place.low[axis]));
    }
    Linear somewhere;
    std::vector<Linear>& s = f_.aboard.emplace_back();
    for (std::size_t j = 0; j < trucks_; ++j) {
      somewhere += s.emplace_back(model().add_binary(indexed("s", i, j), is_in(start_, i, j)));
    }
    model().require(indexed("c9", i), equals(somewhere, 1));
    const auto sum = [](const std::array<Linear, 3>& three) {
      return three[0] + three[1] + three[2];
    };
    model().require(indexed("c14", i), equals(sum(l), 1));
    model().require(indexed("c15", i), equals(sum(w), 1));
    model().require(indexed("c16", i), equals(sum(h), 1));
    for (const std::size_t axis : kAxes) {
      model().require(row(17 + axis, i), equals(l[axis] + w[axis] + h[axis], 1));
    }
    model().require(indexed("c27", i), equals(sum(l) + sum(w) + sum(h), 3));
    model().require(indexed("c31", i), equals(h[kZ], 1));
  }

  /// The first axis that parts the two in the starting layout: x switches on no further rows.
  [[nodiscard]] bool starts_before(std::size_t i, std::size_t k, std::size_t axis) const {
    const Cuboid a = place_in(start_, i);
    const Cuboid b = place_in(start_, k);
    for (std::size_t earlier = 0; earlier < axis; ++earlier) {
      if (shared_length(a, b, earlier) <= 0) return false;
    }
    return are_together(start_, i, k) && a.high[axis] <= b.low[axis];
  }

  void add_relative_positions() {
    for (std::size_t i = 0; i < boxes_; ++i) {
      for (std::size_t k = 0; k < boxes_; ++k) {
        for (std::size_t letter = 0; letter < 6; ++letter) {
          const bool start =
              letter % 2 == 0 ? starts_before(i, k, letter / 2) : starts_before(k, i, letter / 2);
          // A bare "e" would read as an exponent in an LP file.
          const std::string name = std::string("is_") + static_cast<char>('a' + letter);
          positions_.push_back(i == k ? Linear{} : model().add_binary(indexed(name, i, k), start));
        }
      }
    }
  }

  void add_truck(std::size_t j) {
    Linear count;
    for (std::size_t i = 0; i < boxes_; ++i) {
      count += f_.aboard[i][j];
      for (const std::size_t axis : kAxes) {
        model().require(row(11 + axis, i, j),
                        f_.high(i, axis) <= f_.scaled(instance_.type_of(j).hold[axis]) +
                                                big_m_ * (1 - f_.aboard[i][j]));
      }
    }
    model().require(indexed("c10", j), count <= big_m_ * f_.used[j]);
  }

  /// (2) to (7) use j without ranging over it; here they hold for every truck.
  void add_pair_in_truck(std::size_t i, std::size_t k, std::size_t j) {
    const Linear delta =
        model().add_binary(indexed("delta", i, k, j), !is_in(start_, i, j) || !is_in(start_, k, j));
    const Linear apart = 2 - f_.aboard[i][j] - f_.aboard[k][j];
    model().require(indexed("c20", i, k, j), apart >= kSmallM * delta);
    model().require(indexed("c21", i, k, j), apart <= big_m_ * delta);
    if (i == k) return;
    Linear any;
    for (std::size_t letter = 0; letter < 6; ++letter) {
      const auto [first, second] = letter % 2 == 0 ? std::pair(i, k) : std::pair(k, i);
      model().require(row(2 + letter, i, k, j),
                      f_.high(first, letter / 2) - big_m_ * delta <=
                          f_.low[second][letter / 2] + big_m_ * (1 - position(letter, i, k)));
      any += position(letter, i, k);
    }
    model().require(indexed("c8", i, k, j), any >= 1 - delta);
  }

  void add_pair(std::size_t i, std::size_t k) {
    for (const std::size_t axis : kAxes) {
      model().require(row(28 + axis, i, k),
                      equals(position(2 * axis, i, k), position(2 * axis + 1, k, i)));
    }
    const Linear unless_c = big_m_ * (1 - position(2, i, k));
    const Linear unless_e = big_m_ * (1 - position(4, i, k));
    const std::array<Linear, 3>& at_i = f_.low[i];
    const std::array<Linear, 3>& at_k = f_.low[k];
    if (is_earlier(i, k)) {
      model().require(indexed("c32", i, k), at_i[kX] + unless_c >= at_k[kX]);
      model().require(indexed("c33", i, k),
                      at_i[kX] + flat_size(i, kX) + unless_c >= at_k[kX] + flat_size(k, kX));
      model().require(indexed("c34", i, k), at_i[kZ] + unless_e >= at_k[kZ]);
      model().require(indexed("c35", i, k),
                      at_i[kZ] + side(i, 2) + unless_e >= at_k[kZ] + side(k, 2));
    }
    for (const std::size_t axis : {kX, kY}) {
      const Linear end = at_i[axis] + flat_size(i, axis);
      model().require(row(36 + 2 * axis, i, k), end + unless_e >= at_k[axis]);
      model().require(row(37 + 2 * axis, i, k),
                      end - at_k[axis] + unless_e >= support_ * flat_size(k, axis));
    }
  }

  void add_objective() {
    Linear objective;
    for (std::size_t j = 0; j < trucks_; ++j) {
      const TruckType& truck = instance_.type_of(j);
      const double phi =
          truck.cost.approximate() / static_cast<double>(volume_of(whole_hold(truck)));
      objective += truck.cost.approximate() * f_.used[j];
      for (std::size_t i = 0; i < boxes_; ++i) {
        objective += -phi * static_cast<double>(volume_of(box(i).sides)) * f_.aboard[i][j];
      }
    }
    for (const std::array<Linear, 3>& low : f_.low)
      objective += kOmega * (low[kX] + low[kY] + low[kZ]);
    model().minimise(objective);
  }

  template <class... Index>
  static std::string row(std::size_t number, Index... index) {
    return indexed('c' + std::to_string(number), index...);
  }

  const Instance& instance_;
  const Layout& start_;
  std::size_t boxes_;
  std::size_t trucks_;
  double support_;
  double big_m_ = 0;
  Formulation f_;
  std::vector<Turn> turns_;
  std::vector<Linear> positions_;
};

}  // namespace

Formulation paper_model(const Instance& instance, const Layout& start) {
  return PaperModel(instance, start).build();
}

}  // namespace estiva::exact
