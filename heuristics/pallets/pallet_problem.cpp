#include "heuristics/pallets/pallet_problem.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "core/limits.hpp"
#include "heuristics/convert/problem_of.hpp"
#include "heuristics/convert/to_plan.hpp"
#include "heuristics/geometry/merging.hpp"

namespace estiva::heuristics {
namespace {

/// Each block after those under it. One of the same product as the last comes next, if it can.
std::vector<Block> in_building_order(std::vector<Block> blocks) {
  constexpr std::size_t kMostReordered = 400;
  std::ranges::stable_sort(blocks, {}, [](const Block& it) { return it.low[kZ]; });
  if (blocks.empty() || blocks.size() > kMostReordered) return blocks;
  for (auto next = std::next(blocks.begin()); next != blocks.end(); ++next) {
    const Block& last = *std::prev(next);
    const auto is_ready = [&](const Block& block) {
      return std::none_of(&std::as_const(*next), &block, [&](const Block& lower) {
        return shared_floor(lower.region(), block.region()) > 0;
      });
    };
    auto chosen = std::find_if(next, blocks.end(),
                               [&](const Block& it) { return it.continues(last) && is_ready(it); });
    // Whole layers go on one at a time, so a block waits for the others of its own level.
    if (chosen == blocks.end() || next->kind == last.kind)
      chosen = std::find_if(next, blocks.end(),
                            [&](const Block& it) { return it.kind == last.kind && is_ready(it); });
    if (chosen != blocks.end()) std::rotate(next, chosen, std::next(chosen));
  }
  return blocks;
}

}  // namespace

bool has_catalogued_layers(const Shipment& shipment, const TruckLoad& pallet) {
  return std::ranges::any_of(contents_of(pallet), [&](const PickLine& it) {
    const Box& box = shipment.boxes[it.row];
    return it.count >= box.boxes_per_layer.value_or(box.layers_per_pallet ? 1 : INT64_MAX);
  });
}

PalletProblem::PalletProblem(const Shipment& shipment, const PalletLimits& limits,
                             std::vector<PickLine> lines, Length grid)
    : type_(limits.type),
      lines_(std::move(lines)),
      packing_{.unit = shipment.unit,
               .rules = {.lifo = false, .strength = shipment.rules.strength}} {
  // A box on a pallet needs support, even if the trucks' rule is off.
  if (shipment.rules.support.ticks > 0) packing_.rules.support = shipment.rules.support;
  const PalletType& type = shipment.pallets[limits.type];
  TruckType& room = packing_.trucks.emplace_back();
  room.hold = {type.sides[kX], type.sides[kY], limits.height};
  if (limits.payload < Weight::whole(limits::kPayload)) room.payload = limits.payload;
  Length common = std::gcd(type.overhang, std::gcd(type.sides[kX], type.sides[kY]));
  for (const auto& [row, count] : lines_) {
    const Box& box = shipment.boxes[row];
    for (const Length side : box.sides) common = std::gcd(common, side);
    packing_.boxes.push_back({.id = box.id,
                              .sides = box.sides,
                              .quantity = count,
                              .weight = box.weight,
                              .vertical = box.vertical,
                              .turn = box.turn,
                              .fragile = box.fragile,
                              .stackable = box.stackable,
                              .max_load = box.max_load,
                              .max_layers = box.max_layers,
                              .boxes_per_layer = box.boxes_per_layer,
                              .layers_per_pallet = box.layers_per_pallet,
                              // It keeps products of one size apart, as kinds.
                              .category = std::to_string(row)});
  }
  problem_ = problem_of(packing_, {}, std::gcd(grid, common % 2 == 0 ? common / 2 : 1));
  Hold& hold = problem_.holds.front();
  hold.overhang = static_cast<Cell>(type.overhang / problem_.cell);
  hold.roof = type.sides[kZ] - type.deck;
  // A picker walks round a pallet, and it is wrapped, so it has no other hazard.
  const bool spares_boxes = problem_.has_weight && !limits.allows_crush;
  problem_ =
      avoiding(std::move(problem_), spares_boxes ? HazardSet{HazardKind::crush} : HazardSet{});
}

Problem PalletProblem::with_heavy_below() const {
  Problem problem = problem_;
  problem.keeps_heavy_below = problem.has_weight;
  return avoiding(std::move(problem), problem_.avoided);
}

Cell PalletProblem::easy_overhang(const Kind& kind) const {
  Cell side = INT32_MAX;
  for (const Orientation& it : kind.orientations) side = std::min({side, it.size[kX], it.size[kY]});
  return std::min(problem_.holds.front().overhang,
                  static_cast<Cell>(side * (1 - std::sqrt(problem_.support.approximate()))));
}

Problem PalletProblem::for_search(Problem problem) const {
  Hold& hold = problem.holds.front();
  Cell unused = 0;
  for (const Kind& kind : problem.kinds)
    unused = std::max(unused, hold.overhang - easy_overhang(kind));
  if (unused == 0) return problem;
  for (const std::size_t axis : {kX, kY}) {
    hold.obstacles.emplace_back(Region{{}, hold.size}).high[axis] = unused;
    hold.obstacles.emplace_back(Region{{}, hold.size}).low[axis] = hold.size[axis] - unused;
  }
  return avoiding(std::move(problem), problem_.avoided);
}

TruckLoad PalletProblem::pallet_of(std::vector<Block> blocks) const {
  TruckLoad pallet{type_};
  for (const Block& block : in_building_order(std::move(blocks))) {
    const std::ptrdiff_t first = std::ssize(pallet.boxes);
    add_boxes(problem_, block, {}, pallet);
    const auto added = std::ranges::subrange(pallet.boxes.begin() + first, pallet.boxes.end());
    for (Placement& box : added) box.box = row_of(block.kind);
    std::ranges::stable_sort(added, {}, [](const Placement& it) { return it.place.low[kZ]; });
  }
  return pallet;
}

std::vector<Block> PalletProblem::blocks_of(const TruckLoad& pallet) const {
  std::map<std::size_t, int> kinds;
  for (int kind = 0; kind < std::ssize(problem_.kinds); ++kind) kinds[row_of(kind)] = kind;
  std::vector<Block> blocks;
  blocks.reserve(pallet.boxes.size());
  for (const auto& [row, place] : pallet.boxes) {
    blocks.push_back(
        {kinds.at(row), in_cells(place.low, problem_.cell), in_cells(place.size(), problem_.cell)});
  }
  return merged(std::move(blocks));
}

}  // namespace estiva::heuristics
