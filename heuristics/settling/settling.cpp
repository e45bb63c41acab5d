// Ablation: without settling, 8 of 496 runs on tight routes are not loaded whole.
#include "heuristics/settling/settling.hpp"

#include <algorithm>

#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

constexpr int kWorkALevel = 2;

void add_pieces(const Problem& problem, const Block& block, std::size_t truck,
                std::vector<LooseLayout::Piece>& pieces) {
  const Area support =
      std::ranges::find(problem.kind(block.kind).orientations, block.size, &Orientation::size)
          ->support;
  for (int i = 0; i < block.count(); ++i) {
    Block box{block.kind, block.low, block.size};
    int rest = i;
    for (const std::size_t axis : kAxes) {
      box.low[axis] += rest % block.copies[axis] * block.size[axis];
      rest /= block.copies[axis];
    }
    pieces.push_back({block.kind, truck, box.region(), support});
  }
}

/// Takes the left boxes and some of the loads out of the solution, the roomiest the likeliest.
LooseLayout opened(SearchContext& context, Solution& solution) {
  const Problem& problem = context.problem;
  std::vector<LooseLayout::Piece> pieces;
  for (const Lot& lot : std::exchange(solution.left, {}))
    pieces.insert(pieces.end(), static_cast<std::size_t>(lot.count), {lot.kind});
  context.random.shuffle(pieces);
  std::vector<std::pair<double, Load>> by_room;
  for (Load& load : solution.loads) {
    const double room = problem.holds[load.type].volume - load.volume;
    by_room.emplace_back(-room * context.random.fraction(), std::move(load));
  }
  std::ranges::stable_sort(by_room, {}, [](const auto& it) { return it.first; });
  solution.loads.clear();
  std::vector<std::size_t> types;
  for (auto& [room, load] : by_room) {
    if (std::ssize(pieces) + count_of(lots_of(load.steps)) > thresholds::kMostBoxesSettled &&
        !types.empty()) {
      solution.loads.push_back(std::move(load));
      continue;
    }
    for (const Block& block : load.blocks) add_pieces(problem, block, types.size(), pieces);
    types.push_back(load.type);
  }
  return {problem, std::move(types), std::move(pieces)};
}

/// With no rule of support a box may have been left in the air.
void let_fall(std::vector<Block>& boxes) {
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    boxes[i].low[kZ] = 0;
    for (const Block& lower : std::span(boxes).first(i)) {
      if (shared_floor(lower.region(), boxes[i].region()) > 0)
        boxes[i].low[kZ] = std::max(boxes[i].low[kZ], lower.region().high[kZ]);
    }
  }
}

}  // namespace

bool Settling::suits(const SearchContext& context, const Solution& solution) {
  const Problem& problem = context.problem;
  if (!problem.avoided.is_empty() || !problem.groups.empty() || solution.loads.empty() ||
      count_of(solution.left) > thresholds::kMostBoxesSettled / 2)
    return false;
  double room = -volume_of(problem, solution.left);
  for (const Load& load : solution.loads) {
    const Hold& hold = problem.holds[load.type];
    if (hold.taken_volume > 0 ||
        count_of(lots_of(load.steps)) > thresholds::kMostBoxesSettled * 3 / 4)
      return false;
    room += hold.volume - load.volume;
  }
  return room >= 0;
}

Settling::Settling(SearchContext& context, Solution solution)
    : context_(&context),
      closed_(std::move(solution)),
      layout_(opened(context, closed_)),
      relocation_(layout_, context.random) {
  for (std::size_t piece = 0; piece < layout_.pieces().size() && !is_over(); ++piece) {
    if (layout_.pieces()[piece].truck == LooseLayout::kNoTruck && !relocate(piece))
      sweeps_left_ = 0;
  }
  context.budget.count_work(10 * std::ssize(layout_.pieces()));
}

/// By all but its place.
bool Settling::may_join(std::size_t piece, std::size_t truck) const {
  const Problem& problem = context_->problem;
  const Hold& hold = layout_.hold(truck);
  const int kind = layout_.pieces()[piece].kind;
  if (!context_->can_take(hold.type, kind)) return false;
  Weight weight = problem.kind(kind).weight;
  Conditions conditions = problem.kind(kind).conditions;
  std::vector<Lot> lots;
  for (const LooseLayout::Piece& other : layout_.pieces()) {
    if (other.truck != truck) continue;
    weight += problem.kind(other.kind).weight;
    conditions &= problem.kind(other.kind).conditions;
    if (hold.max_stops) lots.push_back({other.kind, 1});
  }
  if (hold.max_stops) {
    lots.push_back({kind, 1});
    if (std::ssize(calls_of(problem, hold.type, lots)) > *hold.max_stops) return false;
  }
  return weight <= hold.payload && conditions.can_be_met();
}

/// False if no truck takes it.
bool Settling::relocate(std::size_t piece) {
  const std::size_t own = layout_.pieces()[piece].truck;
  relocation_.start(piece);
  if (own != LooseLayout::kNoTruck) relocation_.try_truck(own);
  for (std::size_t truck = 0; truck < layout_.trucks(); ++truck) {
    if (truck != own && may_join(piece, truck)) relocation_.try_truck(truck);
  }
  context_->budget.count_work(kWorkALevel * (1 + relocation_.take_levels()));
  const Relocation::Place& best = relocation_.best();
  if (best.truck == LooseLayout::kNoTruck) return false;
  layout_.put(piece, best.truck, best.low, best.orientation);
  return true;
}

std::optional<Solution> Settling::advance(std::int64_t work) {
  Budget& budget = context_->budget;
  for (const std::int64_t last_work = budget.work() + work;
       !is_over() && budget.work() < last_work && !budget.is_spent(); --sweeps_left_) {
    budget.count_iteration();
    budget.count_work(std::ssize(layout_.pieces()) / 3);
    std::vector<std::size_t> involved = layout_.reweigh();
    if (involved.empty()) return settled();
    context_->random.shuffle(involved);
    for (const std::size_t piece : involved) {
      if (layout_.has_part_in_a_violation(piece)) relocate(piece);
    }
  }
  return std::nullopt;
}

std::optional<Solution> Settling::settled() {
  sweeps_left_ = 0;
  Solution solution = closed_;
  for (std::size_t truck = 0; truck < layout_.trucks(); ++truck) {
    std::vector<Block> boxes;
    for (const LooseLayout::Piece& piece : layout_.pieces()) {
      if (piece.truck == truck)
        boxes.push_back({piece.kind, piece.region.low, piece.region.size()});
    }
    std::ranges::sort(
        boxes, {}, [](const Block& it) { return std::tuple(it.low[kZ], it.low[kX], it.low[kY]); });
    if (context_->problem.support.ticks == 0) let_fall(boxes);
    solution.loads.push_back(load_of(context_->problem, layout_.hold(truck).type, boxes));
    was_refused_ = !boxes.empty() && !context_->is_valid(solution.loads.back());
    if (was_refused_) return std::nullopt;
  }
  return solution;
}

}  // namespace estiva::heuristics
