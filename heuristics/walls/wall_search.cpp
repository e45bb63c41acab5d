#include "heuristics/walls/wall_search.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace estiva::heuristics {
namespace {

/// The price of a step, in the volume of a wall one box deep: the least, at which the loads are
/// fullest; the usual one, where the room to spare is the usual share of the cargo; and the most.
constexpr double kLeastPrice = 0.06;
constexpr double kUsualPrice = 0.15;
constexpr double kUsualSpare = 0.2;
constexpr double kMostPrice = 1.5;

/// In walls of one box, for each further time that a load leans as far as is safe.
constexpr double kLeanCost = 10;

/// A load that is out of balance is tried with these limits in turn on the weight of a length of
/// it, as multiples of its weight spread evenly over the hold.
constexpr auto kSpreads = std::to_array({1.5, 1.25, 1.1, 1.0, 0.9});

/// The largest part of the room that is clear of the obstacle and still has the floor.
Region clear_of(const Region& room, const Region& obstacle) {
  if (std::ranges::any_of(
          kAxes, [&](std::size_t axis) { return shared_cells(room, obstacle, axis) <= 0; }))
    return room;
  std::array parts{room, room, room, room};
  parts[0].high[kX] = obstacle.low[kX];
  parts[1].high[kY] = obstacle.low[kY];
  parts[2].low[kY] = obstacle.high[kY];
  parts[3].high[kZ] = obstacle.low[kZ];
  return std::ranges::max(parts, {}, [](const Region& it) {
    return static_cast<double>(it.extent(kX)) * it.extent(kY) * it.extent(kZ);
  });
}

Cell end_of(std::span<const Block> blocks) {
  Cell end = 0;
  for (const Block& block : blocks) end = std::max(end, block.region().high[kX]);
  return end;
}

Stretch free_stretch_of(const Problem& problem, const Hold& hold) {
  return {.start = end_of(hold.kept),
          .end = hold.size[kX],
          .behind = hold.kept,
          .most_steps =
              static_cast<int>(problem.rules.max_steps.value_or(INT32_MAX) - hold.kept_steps)};
}

}  // namespace

WallSearch::WallSearch(const Problem& problem, const Scans& scans, Budget& budget, std::size_t type,
                       const std::vector<Lot>& lots)
    : WallSearch(problem, scans, budget, type, lots,
                 free_stretch_of(problem, problem.holds[type])) {}

WallSearch::WallSearch(const Problem& problem, const Scans& scans, Budget& budget, std::size_t type,
                       const std::vector<Lot>& lots, Stretch stretch)
    : budget_(budget),
      cargo_(problem, problem.holds[type], lots),
      stretch_(std::move(stretch)),
      builder_(cargo_, stretch_),
      state_(problem, scans),
      section_(static_cast<double>(cargo_.hold.size[kY]) * cargo_.hold.size[kZ]),
      length_(stretch_.end),
      best_{.type = type} {
  const Hold& hold = cargo_.hold;
  constexpr double kSafeShare = 0.7;
  if (problem.avoids(HazardKind::lean) && hold.rated_payload)
    most_lean_ = kSafeShare * HazardLimits::kOffCentre[kY] * hold.size[kY] *
                 hold.rated_payload->approximate();
}

std::vector<Block> WallSearch::Node::blocks() const {
  std::vector<Block> all;
  for (const Node* node = this; node->before != nullptr; node = node->before)
    all.insert(all.begin(), node->wall.blocks.begin(), node->wall.blocks.end());
  return all;
}

double WallSearch::cost_of(const Node& node) const {
  const double lean = std::max(0.0, std::abs(node.lean) / most_lean_ - 1);
  return section_ * (node.end + kLeanCost * lean * cargo_.side) + prices_.step * node.step_cost -
         prices_.cargo * node.value;
}

void WallSearch::keep_best(std::vector<Node>& nodes, std::size_t count) const {
  std::vector<std::pair<double, std::size_t>> order;
  order.reserve(nodes.size());
  for (const Node& node : nodes) order.emplace_back(cost_of(node), order.size());
  std::ranges::sort(order);
  std::vector<Node> kept;
  std::set<std::uint64_t> seen;
  for (const auto& [cost, index] : order) {
    if (kept.size() < count && seen.insert(nodes[index].wall.waiting.hash()).second)
      kept.push_back(std::move(nodes[index]));
  }
  nodes = std::move(kept);
}

/// A deep wall of little cargo would be too low or too narrow to hold the one after it.
Cell WallSearch::deepest_after(const Node& node) const {
  if (stretch_.last_fill == 0) return cargo_.deepest;
  return static_cast<Cell>(std::min<double>(
      cargo_.deepest, (cargo_.volume - node.volume) / (stretch_.last_fill * section_)));
}

Cell WallSearch::ceiling_for(const Waiting& waiting) const {
  const Cells& hold = cargo_.hold.size;
  double volume = 0;
  double weight = 0;
  Cell tallest = 0;
  for (const auto& [index, count] : waiting.rests()) {
    const WallCargo::Row& row = cargo_.row(index);
    volume += row.volume * count;
    weight += row.weight * count;
    for (const WallCargo::Way& way : row.ways) tallest = std::max(tallest, way.size[kZ]);
  }
  if (spreading_ == 0 || weight == 0) return hold[kZ];
  constexpr double kUsualFill = 0.85;
  const double height = kSpreads.at(spreading_ - 1) * cargo_.weight / weight * volume /
                        (kUsualFill * hold[kX] * hold[kY]);
  return static_cast<Cell>(std::clamp<double>(height, tallest, hold[kZ]));
}

void WallSearch::set_prices(const Node& leader) {
  const double thin_wall = section_ * cargo_.side;
  constexpr double kReserve = 0.6;
  // What may be wasted up to there, as a share of the waiting volume that must go before it.
  const auto spare_before = [&](Cell end, double volume) {
    const double room = section_ * (end - leader.end) - kReserve * thin_wall;
    return std::max(0.0, room / std::max(thin_wall, volume - leader.volume) - 1);
  };
  double spare = spare_before(length_, cargo_.volume);
  for (const EarlierStep& step : stretch_.earlier) {
    if (!step.is_fixed) continue;
    double volume = 0;
    for (const WallCargo::Row& row : cargo_.rows)
      volume += row.rank > cargo_.problem.kind(step.bounds.kind).rank ? row.volume * row.count : 0;
    if (volume > leader.volume) spare = std::min(spare, spare_before(step.bounds.low[kX], volume));
  }
  double price = spreading_ > 0 ? kUsualPrice : kUsualPrice * std::pow(spare / kUsualSpare, 3);
  if (is_simple_) price = std::max(price, kUsualPrice);
  // Steps that run out faster than the length does are dearer.
  if (cargo_.problem.rules.max_steps) {
    const double share = (leader.end - stretch_.start + cargo_.deepest) /
                         static_cast<double>(stretch_.end - stretch_.start + cargo_.deepest);
    price =
        std::max(price, kUsualPrice *
                            std::pow(leader.steps / (share * std::max(1, stretch_.most_steps)), 4));
  }
  price = thrift_ * std::clamp(price, kLeastPrice, kMostPrice);
  prices_ = {price * thin_wall, 1 + kUsualSpare + price / 2};
}

WallBuilder::Site WallSearch::site_after(const Node& node) const {
  const Hold& hold = cargo_.hold;
  WallBuilder::Site site{
      {{node.end, 0, 0}, {stretch_.end, hold.size[kY], ceiling_for(node.wall.waiting)}},
      node.wall.blocks,
      std::max(0, stretch_.most_steps - node.steps),
      deepest_after(node)};
  if (stretch_.spread_fill > 0) {
    const double floor = static_cast<double>(hold.size[kY]) * std::max(1, stretch_.end - node.end);
    site.ceiling = static_cast<Cell>(std::min<double>(
        hold.size[kZ],
        (cargo_.volume - node.volume) / (stretch_.spread_fill * floor) + cargo_.side / 2));
  }
  // A wall with a fixed step starts where it did, and the one before it must end there.
  for (const EarlierStep& step : stretch_.earlier) {
    const Cell x = step.bounds.low[kX];
    if (!step.is_fixed || x <= site.room.low[kX]) continue;
    const bool is_near = site.room.low[kX] == node.end && x - node.end < cargo_.least[kX];
    (is_near ? site.room.low[kX] : site.room.high[kX]) = std::min(x, site.room.high[kX]);
  }
  if (!hold.obstacles.empty()) {
    site.room.high[kX] = std::min(site.room.high[kX], node.end + cargo_.deepest);
    for (const Region& obstacle : hold.obstacles) site.room = clear_of(site.room, obstacle);
  }
  return site;
}

void WallSearch::add(const Node& before, const Wall& wall) {
  Node node{wall,
            &before,
            wall.blocks.empty() ? before.end + wall.depth : end_of(wall.blocks),
            before.volume + wall.volume,
            before.value + wall.value,
            before.steps + wall.steps,
            before.step_cost + wall.step_cost,
            before.lean};
  for (const Block& block : wall.blocks) {
    node.lean += cargo_.problem.kind(block.kind).weight.approximate() * block.count() *
                 (block.low[kY] + (block.region().extent(kY) - cargo_.hold.size[kY]) / 2.0);
  }
  if (node.is_whole()) {
    whole_.push_back(std::move(node));
    return;
  }
  constexpr double kMostStages = 100;
  const double stage_volume =
      std::max(section_ * cargo_.side / 2, cargo_.hold.volume / kMostStages);
  std::vector<Node>& stage =
      stages_[std::max(stage_ + 1, static_cast<int>(node.volume / stage_volume))];
  stage.push_back(std::move(node));
  if (stage.size() > 6 * nodes_a_stage_ + 32) keep_best(stage, 2 * nodes_a_stage_);
}

void WallSearch::extend(const Node& node, std::size_t width) {
  constexpr std::int64_t kBlocksAUnitOfWork = 25;
  const auto found = [&](const Wall& wall) { add(node, wall); };
  WallBuilder::Site site = site_after(node);
  const std::int64_t weighed = builder_.build(site, node.wall.waiting, prices_, width, found);
  budget_.count_work(1 + weighed / kBlocksAUnitOfWork);
  const auto is_stuck = [&] { return stages_.empty() && whole_.empty(); };
  if (!is_stuck()) return;
  constexpr std::size_t kWider = 8;
  builder_.build(site, node.wall.waiting, prices_, kWider * width, found);
  if (!is_stuck()) return;
  // No box falls from a low wall.
  site.room.high[kZ] = std::min(site.room.high[kZ], cargo_.problem.drop + cargo_.least[kZ]);
  builder_.build(site, node.wall.waiting, prices_, width, found);
  Cell past = INT32_MAX;
  for (const Region& obstacle : cargo_.hold.obstacles)
    past = obstacle.high[kX] > node.end ? std::min(past, obstacle.high[kX]) : past;
  if (is_stuck() && past < stretch_.end) found({node.wall.waiting, {}, past - node.end});
}

/// A row that ended in walls with much room unused is worth more in the next pass.
void WallSearch::correct_values(const Node& last) {
  // The last wall is empty for want of cargo.
  const Node* end = last.before;
  if (end == nullptr || end->volume == 0) return;
  constexpr double kMostRoominess = 1.6;
  constexpr double kRate = 0.4;
  const double usual = end->end / end->volume;
  for (const Node* node = end; node->before != nullptr; node = node->before) {
    for (const Block& block : node->wall.blocks) {
      WallCargo::Row& row =
          *std::ranges::lower_bound(cargo_.rows, block.kind, {}, &WallCargo::Row::kind);
      const double roominess =
          std::min(kMostRoominess, node->wall.depth / node->wall.volume / usual);
      row.value += kRate * block.count() / row.count * (row.volume * roominess - row.value);
    }
  }
}

/// Keeps the load that ends at this node if it is the best so far. False if it is not valid.
bool WallSearch::offer(const Node& last) {
  const std::vector<Block> blocks = last.blocks();
  budget_.count_work(4 * std::ssize(blocks));
  if (!state_.accepts(cargo_.hold, blocks)) return false;
  const auto standing = [](bool is_whole, const Load& it) {
    return std::tuple(!is_whole, is_whole ? 0 : -it.volume, count_steps(it.blocks),
                      length_of(it.blocks));
  };
  Load load = load_of(cargo_.problem, best_.type, blocks);
  load.is_in_walls = true;
  if (standing(last.is_whole(), load) < standing(has_everything_, best_)) {
    best_ = std::move(load);
    has_everything_ = last.is_whole();
  }
  return true;
}

/// False if the best of this pass's loads are all out of balance.
bool WallSearch::choose_best() {
  std::vector<const Node*> nodes;
  nodes.reserve(std::max(whole_.size(), nodes_.size()));
  for (const Node& node : whole_) nodes.push_back(&node);
  if (nodes.empty()) {
    for (const Node& node : nodes_) nodes.push_back(&node);
  }
  std::ranges::stable_sort(nodes, {}, [](const Node* it) {
    return std::tuple(it->is_whole() ? 0 : -it->volume, it->steps, it->end);
  });
  most_volume_ = std::max(most_volume_, nodes.front()->volume);
  correct_values(*nodes.front());
  constexpr std::size_t kTries = 12;
  nodes.resize(std::min(kTries, nodes.size()));
  return std::ranges::any_of(nodes, [&](const Node* it) { return offer(*it); }) ||
         !cargo_.problem.needs_balance || state_.shortfall() == 0;
}

void WallSearch::search(double effort) {
  nodes_.clear();
  whole_.clear();
  stages_ = {{0,
              {Node{.wall = {Waiting(cargo_), stretch_.behind},
                    .end = stretch_.start,
                    .lean = stretch_.lean}}}};
  const double seconds = budget_.seconds_left();
  while (!stages_.empty() && (nodes_.empty() || !budget_.is_interrupted())) {
    // A pass that is cut short is lost, so it hurries when its time is nearly up.
    constexpr double kHurry = 0.05;
    const double own =
        std::max(1.0, budget_.seconds_left() < kHurry * seconds ? kHurry * effort : effort);
    const auto width = static_cast<std::size_t>(2 * std::sqrt(own));
    nodes_a_stage_ = std::max<std::size_t>(1, static_cast<std::size_t>(own) / width);
    stage_ = stages_.begin()->first;
    std::vector<Node> stage = std::move(stages_.extract(stages_.begin()).mapped());
    keep_best(stage, 2 * nodes_a_stage_);
    set_prices(stage.front());
    keep_best(stage, nodes_a_stage_);
    for (Node& node : stage) extend(nodes_.emplace_back(std::move(node)), width);
  }
}

std::vector<std::vector<Block>> WallSearch::reload(double effort, double thrift) {
  constexpr std::size_t kMostLoads = 4;
  thrift_ = thrift;
  search(effort);
  std::ranges::stable_sort(whole_, {}, [&](const Node& it) {
    return std::tuple(std::abs(it.lean) > most_lean_, it.step_cost, it.end);
  });
  std::vector<std::vector<Block>> loads;
  for (const Node& node : std::span(whole_).first(std::min(kMostLoads, whole_.size())))
    loads.push_back(node.blocks());
  return loads;
}

void WallSearch::run(double effort, double thrift) {
  thrift_ = thrift;
  search(effort);
  while (!choose_best() && !has_everything_ && spreading_ < kSpreads.size() &&
         !budget_.is_interrupted()) {
    ++spreading_;
    search(effort);
  }
  // With no step left to save, the next pass seeks a shorter load.
  constexpr double kShorter = 0.99;
  if (has_fewest_steps()) length_ = static_cast<Cell>(kShorter * end_of(best_.blocks));
}

}  // namespace estiva::heuristics
