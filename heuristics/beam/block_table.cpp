#include "heuristics/beam/block_table.hpp"

#include <algorithm>
#include <bit>
#include <bitset>
#include <cmath>
#include <numeric>

namespace estiva::heuristics {
namespace {

constexpr int kSizeLevelBits = 7;
constexpr int kFillLevelBits = 12;
constexpr int kMostStockLevels = 32;
constexpr std::size_t kMostStockWords = 2'000'000;

/// By how many bits to shift `most` so that it takes no more than `bits`.
int shift_for(Cell most, int bits) {
  return std::max(0, static_cast<int>(std::bit_width(static_cast<unsigned>(most))) - bits);
}

BlockTable::Word bit_of(std::size_t index) {
  return BlockTable::Word{1} << (index % 64);
}

}  // namespace

BlockTable::BlockTable(const Problem& problem, const Hold& hold, std::span<const Lot> offer,
                       std::span<const double> values, const GreedySettings& greedy,
                       const Budget& budget)
    : offer_(offer.begin(), offer.end()), least_(hold.size), stock_(offer.size()) {
  double boxes = 0;
  for (const Lot& lot : offer) boxes += lot.count;
  for (std::size_t first = 0, last = 0; first < offer.size(); first = last) {
    double its_boxes = 0;
    double volume = 0;
    for (; last < offer.size() &&
           problem.kind(offer[last].kind).rank == problem.kind(offer[first].kind).rank;
         ++last) {
      its_boxes += offer[last].count;
      volume += problem.kind(offer[last].kind).volume * offer[last].count;
      stock_[last].stage = stages_.size();
    }
    BlockGeneration share = greedy.generation;
    share.most = static_cast<std::size_t>(static_cast<double>(share.most) * its_boxes / boxes);
    std::vector<Details> general_blocks;
    for (GeneralBlock& general :
         make_general_blocks(problem, hold, offer.subspan(first, last - first), share, budget)) {
      Details& details = general_blocks.emplace_back();
      for (const Lot& lot : general.lots) {
        details.value += values[static_cast<std::size_t>(lot.kind)] * lot.count;
        details.weight += problem.kind(lot.kind).weight * lot.count;
        const auto offered = std::ranges::lower_bound(offer, lot.kind, {}, &Lot::kind);
        details.needs.push_back({static_cast<int>(offered - offer.begin()), lot.count});
      }
      details.general = std::move(general);
    }
    add_stage(std::move(general_blocks), greedy);
    volumes_.push_back(volume);
  }
  index_sizes(hold);
  index_stock();
  tabulate_rows(problem, hold);
}

void BlockTable::add_stage(std::vector<Details> general_blocks, const GreedySettings& greedy) {
  // Few large boxes are preferred to many small ones, which are more use later.
  std::vector<std::pair<float, std::size_t>> order;
  order.reserve(general_blocks.size());
  for (const Details& details : general_blocks) {
    int boxes = 0;
    for (const Lot& lot : details.needs) boxes += lot.count;
    double score = details.value / std::pow(boxes, greedy.count_penalty);
    if (greedy.flatness != 0) score /= std::pow(details.general.size[kZ], greedy.flatness);
    order.emplace_back(-static_cast<float>(score), order.size());
  }
  std::ranges::sort(order);
  const std::size_t first_word = everything_.size();
  everything_.resize(first_word + divide_up<std::size_t>(general_blocks.size(), 64));
  stages_.push_back({first_word, everything_.size()});
  entries_.resize(64 * first_word);
  details_.resize(64 * first_word);
  for (const auto& [minus_score, i] : order) {
    everything_[entries_.size() / 64] |= bit_of(entries_.size());
    const GeneralBlock& general = general_blocks[i].general;
    entries_.push_back({general.size, -minus_score, static_cast<float>(general.support)});
    for (const std::size_t axis : kAxes)
      least_[axis] = std::min(least_[axis], entries_.back().size[axis]);
    longest_ = std::max(longest_, general.blocks.front().size[kX]);
    details_.push_back(std::move(general_blocks[i]));
  }
}

void BlockTable::index_sizes(const Hold& hold) {
  const std::size_t words = everything_.size();
  for (const std::size_t axis : kAxes) {
    shift_[axis] = shift_for(hold.size[axis], kSizeLevelBits);
    std::vector<Word>& within = within_[axis];
    within.resize(static_cast<std::size_t>((hold.size[axis] >> shift_[axis]) + 1) * words);
    for (std::size_t i = 0; i < entries_.size(); ++i) {
      within[static_cast<std::size_t>(entries_[i].size[axis] >> shift_[axis]) * words + i / 64] |=
          bit_of(i);
    }
    for (std::size_t i = words; i < within.size(); ++i) within[i] |= within[i - words];
  }
}

void BlockTable::index_stock() {
  for (std::size_t lot = 0; lot < stock_.size(); ++lot) {
    Stock& stock = stock_[lot];
    const Stage& stage = stages_[stock.stage];
    const auto affordable = static_cast<int>(
        kMostStockWords / (stock_.size() * (stage.last_word - stage.first_word) + 1));
    stock.levels = std::min({offer_[lot].count, kMostStockLevels, affordable + 1});
    stock.allowed.assign(
        static_cast<std::size_t>(stock.levels) * (stage.last_word - stage.first_word), ~Word{0});
  }
  for (std::size_t i = 0; i < details_.size(); ++i) {
    for (const Lot& need : details_[i].needs) {
      Stock& stock = stock_[static_cast<std::size_t>(need.kind)];
      const Stage& stage = stages_[stock.stage];
      for (int left = 0; left < std::min(need.count, stock.levels); ++left) {
        stock.allowed[static_cast<std::size_t>(left) * (stage.last_word - stage.first_word) +
                      i / 64 - stage.first_word] &= ~bit_of(i);
      }
    }
  }
}

void BlockTable::remove_out_of_stock(std::size_t lot, int left, std::vector<Word>& in_stock) const {
  const Stock& stock = stock_[lot];
  if (left >= stock.levels) return;
  const auto [first, last] = stages_[stock.stage];
  const Word* allowed = &stock.allowed[static_cast<std::size_t>(left) * (last - first)];
  for (std::size_t word = first; word < last; ++word) in_stock[word] &= allowed[word - first];
}

/// An unbounded knapsack along each axis.
void BlockTable::tabulate_rows(const Problem& problem, const Hold& hold) {
  for (const std::size_t axis : kAxes) {
    const int shift = fill_shift_[axis] = shift_for(hold.size[axis], kFillLevelBits);
    std::vector<Cell>& lengths = fillable_[axis];
    lengths.assign(static_cast<std::size_t>(hold.size[axis] >> shift) + 1, 0);
    std::bitset<(std::size_t{1} << kFillLevelBits) + 1> reached(1);
    for (const Lot& lot : offer_) {
      for (const Orientation& orientation : problem.kind(lot.kind).orientations) {
        const auto side = static_cast<std::size_t>(std::max(1, orientation.size[axis] >> shift));
        if (side >= lengths.size() || reached[side]) continue;
        for (std::size_t row = side; row < lengths.size(); row *= 2) reached |= reached << row;
      }
    }
    for (std::size_t length = 1; length < lengths.size(); ++length)
      lengths[length] = reached[length] ? static_cast<Cell>(length) << shift : lengths[length - 1];
  }
}

}  // namespace estiva::heuristics
