#include "heuristics/pallets/picking.hpp"

#include <algorithm>
#include <list>
#include <map>

#include "core/limits.hpp"
#include "heuristics/pallets/mixed_top.hpp"

namespace estiva::heuristics {
namespace {

/// A pallet is closed once so many products in a row have found no place on it.
constexpr int kMostRefusals = 40;
constexpr int kMostRefusalsInAHurry = 2;
/// In a list of more lines, other orders of picking gain too little for their time.
constexpr std::size_t kMostLinesReordered = 400;

struct Product {
  std::size_t row = 0;
  const Box* box = nullptr;
  /// Still to be placed.
  std::int64_t count = 0;
  /// Null if there are too few boxes for a layer.
  const LayerSet* pattern = nullptr;
  /// Its own rules end its pile far below the pallet's height, so it is best on top of others.
  bool is_weak = false;

  [[nodiscard]] std::int64_t layers() const {
    return pattern == nullptr ? 0 : count / pattern->count();
  }
};

/// What goes lowest. Two are `heaviest` with a difference: `neatest` splits no remainder that could
/// stay whole and puts none on much lighter goods, and `capped` keeps room on top for weak
/// products.
enum class Precedence : std::uint8_t { neatest, heaviest, capped, densest, widest };

double density_of(const Box& box) {
  return box.weight.approximate() / static_cast<double>(volume_of(box.sides));
}

class Picker {
 public:
  Picker(const Shipment& shipment, const PickList& list, Care care, LayerPatterns& patterns)
      : shipment_(shipment),
        list_(list),
        empty_(shipment, list.limits),
        patterns_(patterns),
        is_thorough_(care >= Care::thorough),
        most_refusals_(care == Care::hurried ? kMostRefusalsInAHurry : kMostRefusals) {}

  std::vector<PickedPallet> run() && {
    std::vector<PickedPallet> pallets;
    std::vector<Product> products;
    PickList rest{list_.limits};
    for (const PickLine& line : list_.lines) {
      Product product = product_of(line);
      if ((!list_.tops_up && !product.is_weak) || product.box->layers_per_pallet)
        add_full_pallets(product, pallets);
      if (product.count == 0) continue;
      products.push_back(product);
      rest.lines.push_back({product.row, product.count});
    }
    const std::int64_t fewest = fewest_pallets_for(shipment_, rest);
    const bool has_one_pass = !is_thorough_ || products.size() > kMostLinesReordered;
    std::vector<MixedTop> best =
        mixed_pallets(products, has_one_pass ? Precedence::heaviest : Precedence::neatest, fewest);
    for (const Precedence precedence :
         {Precedence::heaviest, Precedence::capped, Precedence::densest, Precedence::widest}) {
      if (std::ssize(best) <= fewest || has_one_pass) break;
      if (precedence == Precedence::capped && std::ranges::none_of(products, &Product::is_weak))
        continue;
      std::vector<MixedTop> other = mixed_pallets(products, precedence, fewest);
      if (other.size() < best.size()) best = std::move(other);
    }
    for (const MixedTop& it : best) pallets.push_back(picked(it.load(), it.layered()));
    return pallets;
  }

 private:
  [[nodiscard]] PickedPallet picked(const PalletLoad& load, std::size_t layered) const {
    PickedPallet pallet{{list_.limits.type, load.boxes()}, layered};
    std::ranges::stable_sort(pallet.load.boxes, {},
                             [](const Placement& box) { return box.place.low[kZ]; });
    return pallet;
  }

  /// By the box's own rules.
  static std::int64_t most_in_pile(const Box& box) {
    const std::int64_t most = box.stackable ? box.max_layers.value_or(limits::kBoxes) : 1;
    if (!box.max_load || box.weight.ticks == 0) return most;
    return std::min(most, box.max_load->ticks / box.weight.ticks + 1);
  }

  /// As those, the catalogue and the pallet allow, with `reserved` of its height left free.
  static std::int64_t most_layers(const Box& box, const LayerSet& pattern, const PalletLoad& load,
                                  Length reserved = 0) {
    return std::min(
        {std::max<Length>(0, load.room()[kZ] - reserved - load.top()) / pattern.height(),
         load.allowance(box, limits::kBoxes) / pattern.count(), most_in_pile(box),
         box.layers_per_pallet.value_or(limits::kBoxes)});
  }

  /// It lies so that most fit on a pallet, and upright if that is as good or the catalogue says so.
  Product product_of(const PickLine& line) {
    const Box& box = shipment_.boxes[line.row];
    const Size& room = empty_.room();
    Product product{line.row, &box, line.count};
    const auto rating = [&](const LayerSet& it) {
      const bool is_upright = it.height() == box.sides[kZ];
      return std::tuple(is_upright && (box.boxes_per_layer || box.layers_per_pallet),
                        it.count() * most_layers(box, it, empty_), is_upright);
    };
    for (const Size& size : orientations_of(box)) {
      if (!fits_within(size, room)) continue;
      const std::int64_t in_grid = (room[kX] / size[kX]) * (room[kY] / size[kY]);
      if (line.count < std::min(in_grid, box.boxes_per_layer.value_or(in_grid))) continue;
      const LayerSet& set = patterns_.of(shipment_.pallets[list_.limits.type], box, size);
      if (product.pattern == nullptr || rating(set) > rating(*product.pattern))
        product.pattern = &set;
    }
    product.is_weak =
        product.pattern != nullptr && 2 * most_in_pile(box) * product.pattern->height() <= room[kZ];
    return product;
  }

  /// So many layers, which alternate between two of the product's.
  static bool add_layers(const Product& product, std::array<std::size_t, 2> pair,
                         std::int64_t count, PalletLoad& load) {
    std::vector<Placement> boxes;
    for (std::int64_t i = 0; i < count; ++i) {
      const Length z = load.top() + i * product.pattern->height();
      for (const Cuboid& box : product.pattern->layers[pair.at(static_cast<std::size_t>(i % 2))])
        boxes.push_back({product.row, Cuboid::at({box.low[kX], box.low[kY], z}, box.size())});
    }
    return load.add(boxes);
  }

  static bool add_layers(const Product& product, std::int64_t count, PalletLoad& load) {
    if (const auto& pair = product.pattern->interlocked;
        pair && count > 1 &&
        (add_layers(product, *pair, count, load) ||
         add_layers(product, {pair->back(), pair->front()}, count, load)))
      return true;
    for (std::size_t i = 0; i < product.pattern->layers.size(); ++i) {
      if (add_layers(product, {i, i}, count, load)) return true;
    }
    return false;
  }

  /// Stacks as many of its whole layers as the pallet takes, and returns how many.
  static std::int64_t stack(const Product& product, PalletLoad& load, Length reserved = 0) {
    std::int64_t count =
        std::min(product.layers(), most_layers(*product.box, *product.pattern, load, reserved));
    if (count == 0 || add_layers(product, count, load)) return count;
    // Either the first layer finds no support, or what is below cannot bear them all.
    const std::int64_t refused = count;
    count = 0;
    while (count + 1 < refused && add_layers(product, 1, load)) ++count;
    return count;
  }

  void add_full_pallets(Product& product, std::vector<PickedPallet>& pallets) const {
    if (product.layers() == 0 ||
        product.layers() < most_layers(*product.box, *product.pattern, empty_))
      return;
    PalletLoad load = empty_;
    if (stack(product, load) == 0) return;
    const std::int64_t each = std::ssize(load.boxes());
    pallets.insert(pallets.end(), static_cast<std::size_t>(product.count / each),
                   picked(load, load.boxes().size()));
    product.count %= each;
  }

  /// What bears nothing goes last.
  static void sort_for_stacking(std::vector<Product>& products, Precedence precedence,
                                bool by_layer) {
    std::ranges::stable_sort(products, {}, [&](const Product& it) {
      const Box& box = *it.box;
      const double copies =
          by_layer && it.pattern != nullptr ? static_cast<double>(it.pattern->count()) : 1;
      const double weight = box.weight.approximate();
      const double base = copies * static_cast<double>(box.sides[kX] * box.sides[kY]);
      double key = copies * weight;
      if (precedence == Precedence::densest) key = density_of(box);
      if (precedence == Precedence::widest) key = base;
      return std::tuple(!box.stackable, it.is_weak, box.fragile, -key, -base);
    });
  }

  /// What the first weak product needs on top of a pallet. Zero if there is none.
  [[nodiscard]] Length height_of_cap(const std::list<Product*>& waiting) const {
    const auto weak = std::ranges::find_if(waiting, &Product::is_weak);
    if (weak == waiting.end()) return 0;
    const Product& it = **weak;
    return it.pattern->height() * std::min(it.layers(), most_layers(*it.box, *it.pattern, empty_));
  }

  /// Takes the whole layers out of the products.
  [[nodiscard]] std::vector<MixedTop> layered_pallets(std::vector<Product>& products,
                                                      bool keeps_room) const {
    std::list<Product*> waiting;
    for (Product& product : products) {
      if (product.layers() > 0 && most_layers(*product.box, *product.pattern, empty_) > 0)
        waiting.push_back(&product);
    }
    std::vector<MixedTop> pallets;
    while (!waiting.empty()) {
      PalletLoad load = empty_;
      const Length reserved = keeps_room ? height_of_cap(waiting) : 0;
      int refusals = 0;
      for (auto it = waiting.begin(); it != waiting.end() && refusals < most_refusals_;) {
        Product& product = **it;
        const std::int64_t layers = stack(product, load, product.is_weak ? 0 : reserved);
        product.count -= layers * product.pattern->count();
        refusals = layers > 0 ? 0 : refusals + 1;
        it = product.layers() == 0 ? waiting.erase(it) : std::next(it);
      }
      pallets.emplace_back(std::move(load));
    }
    return pallets;
  }

  /// All the boxes or none.
  std::int64_t add_neatly(const Product& product, std::int64_t count, MixedTop& pallet) const {
    constexpr double kMuchLighter = 0.5;
    const Box& box = *product.box;
    const PalletLoad& load = pallet.load();
    if (load.boxes().empty()) return pallet.add(shipment_, product.row, count, product.pattern);
    const Box& under =
        shipment_.boxes[load.boxes()[std::max<std::size_t>(pallet.layered(), 1) - 1].box];
    if (!pallet.has_height_for(box) ||
        (under.weight < box.weight && density_of(under) < kMuchLighter * density_of(box)))
      return 0;
    MixedTop fuller = pallet;
    if (fuller.add(shipment_, product.row, count, product.pattern) < count) return 0;
    pallet = std::move(fuller);
    return count;
  }

  /// Returns false if the pallets have no room for all, and no new one may be started.
  bool add_remainders(const std::vector<Product>& products, Precedence precedence,
                      std::vector<MixedTop>& pallets, bool may_start_more) const {
    // Each open pallet, and how many products in a row it has refused.
    std::list<std::pair<std::size_t, int>> open;
    for (std::size_t i = 0; i < pallets.size(); ++i) open.emplace_back(i, 0);
    for (const Product& product : products) {
      std::int64_t count = product.count;
      for (auto it = open.begin(); count > 0;) {
        if (it == open.end()) {
          if (!may_start_more) return false;
          it = open.emplace(it, pallets.size(), 0);
          pallets.emplace_back(empty_);
        }
        MixedTop& pallet = pallets[it->first];
        const std::int64_t placed =
            precedence == Precedence::neatest
                ? add_neatly(product, count, pallet)
                : pallet.add(shipment_, product.row, count, product.pattern);
        count -= placed;
        it->second = placed > 0 ? 0 : it->second + 1;
        it = it->second == most_refusals_ ? open.erase(it) : std::next(it);
      }
    }
    return true;
  }

  /// Spreads the smallest pallet over the tops of the others. False if they have no room for it.
  bool empty_the_smallest(std::vector<MixedTop>& pallets, Precedence precedence) {
    const auto smallest = std::ranges::min_element(pallets, {}, [&](const MixedTop& it) {
      return cargo_volume(shipment_, TruckLoad{0, it.load().boxes()});
    });
    std::vector<Product> products;
    for (const PickLine& line : lines_of(std::array{TruckLoad{0, smallest->load().boxes()}}))
      products.push_back(product_of(line));
    sort_for_stacking(products, precedence, false);
    std::vector<MixedTop> others(pallets.begin(), smallest);
    others.insert(others.end(), std::next(smallest), pallets.end());
    if (!add_remainders(products, precedence, others, false)) return false;
    pallets = std::move(others);
    return true;
  }

  std::vector<MixedTop> mixed_pallets(std::vector<Product> products, Precedence precedence,
                                      std::int64_t fewest) {
    constexpr int kMostEmptied = 8;
    sort_for_stacking(products, precedence, true);
    std::vector<MixedTop> pallets = layered_pallets(products, precedence == Precedence::capped);
    sort_for_stacking(products, precedence, false);
    add_remainders(products, precedence, pallets, true);
    for (int i = 0; is_thorough_ && i < kMostEmptied && std::ssize(pallets) > fewest; ++i) {
      if (!empty_the_smallest(pallets, precedence)) break;
    }
    return pallets;
  }

  const Shipment& shipment_;
  const PickList& list_;
  PalletLoad empty_;
  LayerPatterns& patterns_;
  bool is_thorough_;
  int most_refusals_;
};

}  // namespace

std::vector<PickedPallet> pick(const Shipment& shipment, const PickList& list, Care care,
                               LayerPatterns& patterns) {
  return Picker(shipment, list, care, patterns).run();
}

std::vector<PickLine> lines_of(std::span<const TruckLoad> loads) {
  std::map<std::size_t, std::int64_t> counts;
  for (const TruckLoad& load : loads) {
    for (const Placement& box : load.boxes) ++counts[box.box];
  }
  std::vector<PickLine> lines;
  lines.reserve(counts.size());
  for (const auto& [row, count] : counts) lines.push_back({row, count});
  return lines;
}

std::int64_t fewest_pallets_for(const Shipment& shipment, const PickList& list) {
  Volume volume = 0;
  Int128 weight = 0;
  for (const auto& [row, count] : list.lines) {
    volume += volume_of(shipment.boxes[row].sides) * count;
    weight += Int128{shipment.boxes[row].weight.ticks} * count;
  }
  const Size& sides = shipment.pallets[list.limits.type].sides;
  return static_cast<std::int64_t>(
      std::max(divide_up(volume, volume_of({sides[kX], sides[kY], list.limits.height})),
               divide_up<Int128>(weight, std::max<std::int64_t>(1, list.limits.payload.ticks))));
}

}  // namespace estiva::heuristics
