// Ablation: without room kept on top for weak products, 120 small made-up pallet orders take 296
// trucks for 282.
#include "heuristics/pallets/picking.hpp"

#include <algorithm>
#include <list>
#include <set>

#include "core/limits.hpp"
#include "heuristics/geometry/merging.hpp"
#include "heuristics/kernel/kernel.hpp"

namespace estiva::heuristics {
namespace {

/// A pallet is closed once so many products in a row have found no place on it.
constexpr int kMostRefusals = 40;
constexpr int kMostRefusalsInAHurry = 2;
/// In a list of more lines, other orders of picking gain too little for their time.
constexpr std::size_t kMostLinesReordered = 400;

struct Product {
  int kind = 0;
  /// Still to be placed.
  int count = 0;
  /// Null if there are too few boxes for a layer.
  const LayerSet* pattern = nullptr;
  /// How far the pattern's floor is from the edges of the hold.
  Cell inset = 0;
  /// How many layers a pallet of it alone has.
  int full_layers = 0;
  /// Its own rules end its pile far below the pallet's height, so it is best on top of others.
  bool is_weak = false;

  [[nodiscard]] int a_layer() const { return pattern->count(); }
  [[nodiscard]] Cell height() const { return pattern->height(); }
  [[nodiscard]] int layers() const { return pattern == nullptr ? 0 : count / a_layer(); }
};

struct Pallet {
  std::vector<Block> blocks;
  /// Of its whole layers.
  std::size_t layered = 0;
  Cell top = 0;
};

/// `neatest` splits no remainder that could stay whole, and puts nothing on much lighter goods.
/// `capped` keeps room on top for weak products.
enum class Style : std::uint8_t { neatest, plain, capped };

class Picker {
 public:
  Picker(const PalletProblem& pallets, const Problem& problem, Style style, bool is_hurried)
      : pallets_(pallets),
        problem_(problem),
        hold_(problem.holds.front()),
        state_(problem, *available_scans().front()),
        kernel_(problem, *available_scans().front()),
        style_(style),
        most_refusals_(is_hurried ? kMostRefusalsInAHurry : kMostRefusals) {}

  /// It lies so that most fit on a pallet, and upright if that is as good or the catalogue says so.
  Product product_of(int index, LayerPatterns& patterns) {
    const Kind& kind = problem_.kind(index);
    const Box& box = *kind.box;
    Product best{index, kind.count};
    const auto rating = [&](const Product& it) {
      const bool is_upright = it.pattern->height() * problem_.cell == box.sides[kZ];
      return std::tuple(is_upright && (box.boxes_per_layer || box.layers_per_pallet),
                        it.a_layer() * it.full_layers, is_upright, it.inset);
    };
    for (const Cell inset :
         std::set{0, hold_.overhang - pallets_.easy_overhang(kind), hold_.overhang}) {
      const Cells room{hold_.size[kX] - 2 * inset, hold_.size[kY] - 2 * inset, hold_.size[kZ]};
      for (const auto& [size, support] : kind.orientations) {
        const std::int64_t in_grid = std::int64_t{room[kX] / size[kX]} * (room[kY] / size[kY]);
        if (!holds(room, size) ||
            kind.count < std::min(in_grid, box.boxes_per_layer.value_or(in_grid)))
          continue;
        const LayerSet& layers =
            patterns.of(room, size, box.turn, box.boxes_per_layer.value_or(limits::kBoxes),
                        problem_.support.approximate());
        Product product{index, kind.count, &layers, inset};
        start({});
        product.full_layers = most_layers(product, hold_.size[kZ]);
        if (hold_.overhang > 0 && !add_layer(product, 0, 0)) continue;
        if (best.pattern == nullptr || rating(product) > rating(best)) best = product;
      }
    }
    best.is_weak =
        best.pattern != nullptr &&
        2 * std::int64_t{state_.rules().tallest_pile(kind, hold_.size[kZ])} * best.height() <=
            hold_.size[kZ];
    return best;
  }

  /// A pallet of this product alone, if there is enough of it.
  std::optional<Pallet> full_pallet_of(Product product) {
    if (product.layers() == 0 || product.layers() < product.full_layers) return std::nullopt;
    Pallet pallet;
    start(pallet);
    return stack(product, pallet, 0) ? std::optional(pallet) : std::nullopt;
  }

  std::vector<Pallet> mixed_pallets(std::vector<Product> products, std::int64_t level_tiers) {
    sort_for_stacking(products, true);
    std::vector<Pallet> pallets = layered_pallets(products);
    sort_for_stacking(products, false);
    std::list<Product> waiting;
    std::ranges::copy_if(products, std::back_inserter(waiting), &Product::count);
    const std::int64_t level = std::ssize(pallets) - std::ssize(pallets) / level_tiers;
    for (Pallet& pallet : std::span(pallets).subspan(static_cast<std::size_t>(level)))
      add_remainders(waiting, pallet);
    while (!waiting.empty()) {
      add_remainders(waiting, pallets.emplace_back());
      if (!pallets.back().blocks.empty()) continue;
      pallets.pop_back();
      waiting.pop_front();
    }
    return pallets;
  }

 private:
  void start(const Pallet& pallet) {
    state_.reset(hold_);
    for (const Block& block : pallet.blocks) state_.put_back(block);
  }

  /// As its own rules, the catalogue and the payload allow in that height.
  [[nodiscard]] int most_layers(const Product& product, Cell height) const {
    const Kind& kind = problem_.kind(product.kind);
    return static_cast<int>(std::min<std::int64_t>(
        {state_.rules().tallest_pile(kind, std::max(0, height) / product.height()),
         state_.allowance(kind, limits::kBoxes) / product.a_layer(),
         kind.box->layers_per_pallet.value_or(limits::kBoxes)}));
  }

  /// Adds the first `count` boxes of one of the product's layers, or else none.
  bool add_layer(const Product& product, std::size_t layer, Cell z, int count = INT32_MAX) {
    Layer boxes = product.pattern->layers[layer];
    boxes.resize(static_cast<std::size_t>(std::min(count, product.a_layer())));
    for (Block& box : boxes)
      box = {product.kind, {box.low[kX] + product.inset, box.low[kY] + product.inset, z}, box.size};
    const std::size_t before = state_.blocks().size();
    if (std::ranges::all_of(merged(boxes), [&](const Block& it) { return state_.try_place(it); }))
      return true;
    state_.truncate(before);
    return false;
  }

  /// Stacks as many of its whole layers as the pallet takes, interlocked unless that costs one.
  bool stack(Product& product, Pallet& pallet, Cell reserved) {
    using Pair = std::array<std::size_t, 2>;
    const int wanted =
        std::min(product.layers(), most_layers(product, hold_.size[kZ] - reserved - pallet.top));
    const auto alternate = [&](const Pair& pair) {
      state_.truncate(pallet.blocks.size());
      int count = 0;
      while (count < wanted && add_layer(product, pair.at(static_cast<std::size_t>(count % 2)),
                                         pallet.top + count * product.height()))
        ++count;
      return count;
    };
    std::vector<Pair> pairs;
    if (const auto& pair = product.pattern->interlocked; pair && wanted > 1)
      pairs = {*pair, {pair->back(), pair->front()}};
    for (std::size_t i = 0; i < product.pattern->layers.size(); ++i) pairs.push_back({i, i});
    std::pair<int, Pair> best{};
    for (const Pair& pair : pairs) {
      const int count = alternate(pair);
      if (count > best.first) best = {count, pair};
      if (count == wanted || (count > 0 && pair.front() == pair.back())) break;
    }
    if (best.first == 0) return false;
    if (best.first < wanted) alternate(best.second);
    pallet.blocks.assign(state_.blocks().begin(), state_.blocks().end());
    pallet.layered += static_cast<std::size_t>(best.first * product.a_layer());
    pallet.top += best.first * product.height();
    product.count -= best.first * product.a_layer();
    return true;
  }

  /// What bears nothing goes last.
  void sort_for_stacking(std::vector<Product>& products, bool by_layer) const {
    std::ranges::stable_sort(products, {}, [&](const Product& it) {
      const Kind& kind = problem_.kind(it.kind);
      const double copies = by_layer && it.pattern != nullptr ? it.a_layer() : 1;
      const double base = copies * static_cast<double>(kind.box->sides[kX] * kind.box->sides[kY]);
      const double weight = copies * kind.weight.approximate();
      return std::tuple(!kind.box->stackable, it.is_weak, kind.box->fragile, -weight, -base);
    });
  }

  /// What the first weak product needs on top of a pallet, if room is kept for that.
  [[nodiscard]] Cell height_of_cap(const std::list<Product*>& waiting) const {
    if (style_ != Style::capped) return 0;
    const auto weak = std::ranges::find_if(waiting, &Product::is_weak);
    if (weak == waiting.end()) return 0;
    return (*weak)->height() * std::min((*weak)->layers(), (*weak)->full_layers);
  }

  /// Takes the whole layers out of the products.
  std::vector<Pallet> layered_pallets(std::vector<Product>& products) {
    std::list<Product*> waiting;
    for (Product& product : products) {
      if (product.layers() > 0 && product.full_layers > 0) waiting.push_back(&product);
    }
    std::vector<Pallet> pallets;
    while (!waiting.empty()) {
      Pallet& pallet = pallets.emplace_back();
      start(pallet);
      const Cell cap = height_of_cap(waiting);
      int refusals = 0;
      for (auto it = waiting.begin(); it != waiting.end() && refusals < most_refusals_;) {
        const bool has_gone = stack(**it, pallet, (*it)->is_weak ? 0 : cap);
        // A product that is too tall to go under the cap has a pallet to itself.
        refusals = has_gone || (pallet.top == 0 && stack(**it, pallet, 0)) ? 0 : refusals + 1;
        it = (*it)->layers() == 0 || pallet.top == 0 ? waiting.erase(it) : std::next(it);
      }
      if (pallet.top == 0) pallets.pop_back();
    }
    return pallets;
  }

  /// The first remainder on a level top lies as a part of its own layer. Returns how many do.
  int add_part_of_a_layer(const Product& product, const Pallet& pallet) {
    if (product.pattern == nullptr || kernel_.blocks().size() > pallet.blocks.size()) return 0;
    start(pallet);
    const int count =
        state_.allowance(problem_.kind(product.kind), std::min(product.count, product.a_layer()));
    for (std::size_t layer = 0; count > 0 && layer < product.pattern->layers.size(); ++layer) {
      if (!add_layer(product, layer, pallet.top, count)) continue;
      for (const Block& block : state_.blocks().subspan(pallet.blocks.size()))
        kernel_.put_back(block);
      return count;
    }
    return 0;
  }

  /// Each box goes as low as it can, and upright if it can. Returns how many did.
  int add_remainder(const Product& product, const Pallet& pallet) {
    const Kind& kind = problem_.kind(product.kind);
    Step step{product.kind, product.count};
    step.policy = {.criterion = Criterion::lowest, .flush = true};
    if (kind.orientations.size() > 2) {
      const auto upright =
          std::ranges::min_element(kind.orientations, {}, [&](const Orientation& it) {
            return std::pair(it.size[kZ] * problem_.cell != kind.box->sides[kZ], it.size[kZ]);
          });
      step.orientation = static_cast<std::uint8_t>(upright - kind.orientations.begin());
    }
    int placed = add_part_of_a_layer(product, pallet);
    while (placed < product.count) {
      std::optional<Block> block = kernel_.find(step, product.count - placed);
      if (!block) break;
      // The next box may have a lower place than on this one.
      block->copies[kZ] = 1;
      kernel_.place(*block);
      placed += block->count();
    }
    return placed;
  }

  /// Remainders start at the corner of the top layer, and go into no gap below it.
  void close_all_but_the_top(const Pallet& pallet) {
    Cells corner{hold_.size[kX], hold_.size[kY], pallet.top};
    for (const Block& block : pallet.blocks) {
      if (block.region().high[kZ] < pallet.top) continue;
      for (const std::size_t axis : {kX, kY})
        corner[axis] = std::min(corner[axis], block.low[axis]);
    }
    for (const std::size_t axis : kAxes) {
      Region outside{{}, hold_.size};
      outside.high[axis] = corner[axis];
      if (corner[axis] > 0) kernel_.close(outside);
    }
  }

  void add_remainders(std::list<Product>& waiting, Pallet& pallet) {
    Sequence steps;
    for (auto it = waiting.begin(); it != waiting.end() && steps.size() < kMostLinesReordered; ++it)
      steps.push_back({it->kind});
    kernel_.reset(hold_, steps);
    if (pallet.top > 0) close_all_but_the_top(pallet);
    for (const Block& block : pallet.blocks) kernel_.put_back(block);
    Kernel::Snapshot before;
    int refusals = 0;
    for (auto it = waiting.begin(); it != waiting.end() && refusals < most_refusals_;) {
      const bool must_stay_whole = style_ == Style::neatest && !kernel_.blocks().empty();
      if (must_stay_whole) kernel_.save(before);
      int placed = add_remainder(*it, pallet);
      if (must_stay_whole && placed > 0 && placed < it->count) {
        kernel_.restore(before, {}, before.blocks);
        placed = 0;
      }
      it->count -= placed;
      refusals = placed > 0 ? 0 : refusals + 1;
      it = it->count == 0 ? waiting.erase(it) : std::next(it);
    }
    pallet.blocks.assign(kernel_.blocks().begin(), kernel_.blocks().end());
  }

  const PalletProblem& pallets_;
  const Problem& problem_;
  const Hold& hold_;
  /// For the layers, whose places are known. The kernel finds the remainders' places.
  LoadState state_;
  Kernel kernel_;
  Style style_;
  int most_refusals_;
};

}  // namespace

std::vector<PickedPallet> pick(const Shipment& shipment, const PickList& list,
                               LayerPatterns& patterns) {
  const PalletProblem pallets(shipment, list.limits, list.lines);
  const Problem& problem = pallets.problem();
  std::vector<PickedPallet> all;
  std::vector<Product> products;
  Picker picker(pallets, problem, Style::plain, list.is_hurried);
  for (int kind = 0; kind < std::ssize(problem.kinds); ++kind) {
    Product product = picker.product_of(kind, patterns);
    const bool goes_alone = (!list.tops_up && list.level_tiers == 1 && !product.is_weak) ||
                            problem.kind(kind).box->layers_per_pallet;
    if (std::optional<Pallet> full = goes_alone ? picker.full_pallet_of(product) : std::nullopt) {
      const auto each = static_cast<int>(full->layered);
      all.insert(all.end(), static_cast<std::size_t>(product.count / each),
                 {pallets.pallet_of(full->blocks), full->layered});
      product.count %= each;
    }
    if (product.count > 0) products.push_back(product);
  }
  const auto in_style = [&](const Problem& rules, Style style) {
    return Picker(pallets, rules, style, false).mixed_pallets(products, list.level_tiers);
  };
  const bool has_one_pass = list.is_hurried || products.size() > kMostLinesReordered;
  std::vector<Pallet> best = has_one_pass ? picker.mixed_pallets(products, list.level_tiers)
                                          : in_style(pallets.with_heavy_below(), Style::neatest);
  for (const Style style : {Style::plain, Style::capped}) {
    if (has_one_pass || best.size() <= 1 ||
        (style == Style::capped && std::ranges::none_of(products, &Product::is_weak)))
      break;
    std::vector<Pallet> other = in_style(problem, style);
    if (other.size() < best.size()) best = std::move(other);
  }
  for (const Pallet& it : best) all.push_back({pallets.pallet_of(it.blocks), it.layered});
  return all;
}

}  // namespace estiva::heuristics
