#include "heuristics/kernel/kernel.hpp"

#include <algorithm>
#include <bit>

namespace estiva::heuristics {
namespace {

/// A whole number that sorts as the non-negative value does.
std::uint32_t sortable(float value) {
  return std::bit_cast<std::uint32_t>(value);
}

Cells corner_of(const Region& space, const Cells& size, const PlacementPolicy& policy) {
  return {policy.from_door ? space.high[kX] - size[kX] : space.low[kX],
          policy.from_right ? space.high[kY] - size[kY] : space.low[kY], space.low[kZ]};
}

/// Low where the box, or a block of up to `count`, leaves a narrow gap along any axis. A product
/// favours one close fit over three middling ones.
float looseness(const Region& space, const Cells& size, int count) {
  constexpr float kNegligibleGap = 0.15F;
  float product = 1;
  for (const std::size_t axis : {kZ, kY, kX}) {
    const Cell row = count > 1 ? std::min(count, space.extent(axis) / size[axis]) : 1;
    count = count > 1 ? count / row : 1;
    const Cell filled = row * size[axis];
    product *= static_cast<float>(space.extent(axis) - filled) / static_cast<float>(filled) +
               kNegligibleGap;
  }
  return product;
}

/// A block grows first along the axis that the criterion cares least about.
std::array<std::size_t, 3> growth_order(Criterion criterion) {
  if (criterion == Criterion::lowest) return {kY, kX, kZ};
  if (criterion == Criterion::nearest_side) return {kZ, kX, kY};
  return {kZ, kY, kX};
}

}  // namespace

void Kernel::reset(const Hold& hold, std::span<const Step> steps) {
  Cells least = hold.size;
  for (const Step& step : steps) {
    for (const Orientation& orientation : problem_->kind(step.kind).orientations) {
      for (const std::size_t axis : kAxes)
        least[axis] = std::min(least[axis], orientation.size[axis]);
    }
  }
  state_.reset(hold);
  spaces_.reset(hold.size, least);
  for (const Block& block : hold.kept) spaces_.occupy(block.region());
  for (const Region& obstacle : hold.obstacles) spaces_.occupy(obstacle);
  from_ = 0;
  to_ = hold.size[kX];
}

void Kernel::confine(Cell from, Cell to) {
  const Cells& hold = state_.hold().size;
  if (from > 0) spaces_.occupy({{}, {from, hold[kY], hold[kZ]}});
  if (to < hold[kX]) spaces_.occupy({{to, 0, 0}, hold});
  from_ = from;
  to_ = to;
}

void Kernel::put_back(const Block& block) {
  const Region region = block.region();
  if (region.high[kX] > from_ && region.low[kX] < to_) spaces_.occupy(region);
  state_.put_back(block);
}

std::optional<Block> Kernel::find(const Step& step, int most) {
  const Kind& kind = problem_->kind(step.kind);
  most = state_.allowance(kind, most);
  if (most == 0) return std::nullopt;

  std::optional<Choice> choice;
  refusals_ = 0;
  options_.clear();
  if (step.orientation != Step::kAnyOrientation) {
    list_options(step, step.orientation);
    choice = best_option(step);
  }
  if (!choice) {
    for (std::uint32_t orientation = 0; orientation < kind.orientations.size(); ++orientation) {
      if (orientation != step.orientation) list_options(step, orientation);
    }
    choice = best_option(step);
  }
  if (!choice) return std::nullopt;
  if (most > 1 && !step.policy.singly) return grow(step, *choice, most);
  return Block{step.kind, choice->low, kind.orientations[choice->option.orientation].size};
}

void Kernel::list_options(const Step& step, std::uint32_t orientation) {
  const Orientation& it = problem_->kind(step.kind).orientations[orientation];
  tried_ += static_cast<std::int64_t>(spaces_.columns().size());
  for (const std::uint32_t index : spaces_.holding(it.size, it.support)) {
    const Region space = spaces_.columns().region(index);
    const std::uint32_t penalty = step.policy.criterion == Criterion::best_fit
                                      ? sortable(looseness(space, it.size, step.count))
                                      : 0;
    options_.push_back(
        {rate(step.policy, corner_of(space, it.size, step.policy), it.size, orientation, penalty),
         index, orientation});
  }
}

/// Looks closely at the most promising options first, until no other can win.
std::optional<Kernel::Choice> Kernel::best_option(const Step& step) {
  std::optional<Choice> best;
  // The first few mostly settle it. After those, order no longer pays for itself.
  constexpr int kTakenInOrder = 4;
  for (int taken = 0; !options_.empty(); ++taken) {
    Option* next = &options_.back();
    if (taken < kTakenInOrder) {
      for (Option& other : options_) next = other.rating < next->rating ? &other : next;
    }
    const Option option = *next;
    *next = options_.back();
    options_.pop_back();
    if (best && best->option.rating <= option.rating) {
      if (taken < kTakenInOrder) break;
      continue;
    }

    const std::optional<Choice> choice = examine(step, option);
    if (choice && (!best || choice->option.rating < best->option.rating)) best = choice;
  }
  return best;
}

std::optional<Kernel::Choice> Kernel::examine(const Step& step, Option option) {
  const Orientation& orientation = problem_->kind(step.kind).orientations[option.orientation];
  Cells low = corner_of(spaces_.columns().region(option.space), orientation.size, step.policy);
  // A large load has hundreds of tops too weak for a heavy box. Past a few, only the floor is
  // tried.
  constexpr int kMostRefusals = 32;
  if (refusals_ > kMostRefusals && low[kZ] > 0) return std::nullopt;
  if (problem_->has_contact_rules) {
    if (!survey(step, option.space, orientation.size)) return std::nullopt;
    if (step.policy.inset[kX] + step.policy.inset[kY] > 0) floor_map_.apply_inset(orientation);
    const std::optional<FloorMap::Spot> spot = floor_map_.best_spot(orientation);
    if (!spot) return std::nullopt;
    low = {(*spot)[kX], (*spot)[kY], low[kZ]};
  }
  if (const std::optional<Refusal> refusal = state_.check({step.kind, low, orientation.size})) {
    const std::optional<Cells> allowed = other_place(step, option, *refusal);
    if (!allowed) return std::nullopt;
    low = *allowed;
  }
  const std::uint32_t penalty = step.policy.criterion == Criterion::most_contact
                                    ? exposure(Block{step.kind, low, orientation.size}.region())
                                    : static_cast<std::uint32_t>(option.rating >> 96U);
  option.rating = rate(step.policy, low, orientation.size, option.orientation, penalty);
  return Choice{option, low};
}

Kernel::Rating Kernel::rate(const PlacementPolicy& policy, const Cells& low, const Cells& size,
                            std::uint32_t orientation, std::uint32_t penalty) const {
  const auto x = static_cast<std::uint32_t>(
      policy.from_door ? state_.hold().size[kX] - low[kX] - size[kX] : low[kX]);
  const auto y = static_cast<std::uint32_t>(
      policy.from_right ? state_.hold().size[kY] - low[kY] - size[kY] : low[kY]);
  const auto z = static_cast<std::uint32_t>(low[kZ]);
  const auto join = [&](std::uint64_t first, std::uint64_t second, std::uint64_t third) {
    return Rating{(std::uint64_t{penalty} << 32U) | first} << 64U | (second << 34U) |
           (third << 3U) | orientation;
  };
  if (policy.criterion == Criterion::lowest) return join(z, x, y);
  if (policy.criterion == Criterion::nearest_side) return join(y, x, z);
  return join(x, z, y);
}

/// The area of the box's faces that touches neither a wall nor another box.
std::uint32_t Kernel::exposure(const Region& box) {
  Area exposed = 0;
  for (const std::size_t axis : kAxes) {
    const std::size_t u = (axis + 1) % 3;
    const std::size_t v = (axis + 2) % 3;
    const int open =
        (box.low[axis] > 0 ? 1 : 0) + (box.high[axis] < state_.hold().size[axis] ? 1 : 0);
    exposed += Area{box.extent(u)} * box.extent(v) * open;
  }
  state_.for_each_touching(box, [&](const Region& other) {
    const Area x = shared_cells(box, other, kX);
    const Area y = shared_cells(box, other, kY);
    const Area z = shared_cells(box, other, kZ);
    exposed -= x * y + y * z + x * z;  // At least one of the three is zero.
  });
  return sortable(static_cast<float>(exposed));
}

bool Kernel::survey(const Step& step, std::uint32_t space, const Cells& size) {
  const Kind& kind = problem_->kind(step.kind);
  Region room = spaces_.columns().region(space);
  room.high[kZ] = room.low[kZ] + size[kZ];
  floor_map_.reset(room, step.policy);
  if (!problem_->has_contact_rules) return true;
  const bool is_open = state_.survey(kind, size, floor_map_);
  if (room.low[kZ] > 0) spaces_.note_support(space, floor_map_.footing());
  return is_open;
}

Block Kernel::grow(const Step& step, const Choice& choice, int most) {
  const Orientation& orientation =
      problem_->kind(step.kind).orientations[choice.option.orientation];
  const Region space = spaces_.columns().region(choice.option.space);
  Block block{step.kind, choice.low, orientation.size};
  survey(step, choice.option.space, orientation.size);
  for (const std::size_t axis : growth_order(step.policy.criterion)) {
    const int wanted = most / block.count();
    if (axis == kZ) {
      raise(step, choice.option.space, std::min(wanted, space.extent(kZ) / orientation.size[kZ]),
            block);
      continue;
    }
    const bool backwards = axis == kX ? step.policy.from_door : step.policy.from_right;
    while (block.copies[axis] < wanted) {
      const Cell at =
          backwards ? block.low[axis] - orientation.size[axis] : block.region().high[axis];
      if (at < space.low[axis] || at + orientation.size[axis] > space.high[axis]) break;
      if (!admits_slice(block, orientation, axis, at)) break;
      block.low[axis] = std::min(block.low[axis], at);
      ++block.copies[axis];
    }
  }
  shrink_until_admitted(step, block);
  return block;
}

/// Makes the block so many layers high, if the rules allow, and leaves the floor map surveyed for
/// it.
void Kernel::raise(const Step& step, std::uint32_t space, int layers, Block& block) {
  const Kind& kind = problem_->kind(step.kind);
  layers = state_.rules().tallest_pile(kind, layers);
  if (layers == 1) return;
  if (survey(step, space, {block.size[kX], block.size[kY], layers * block.size[kZ]}) &&
      floor_map_.is_clear(block.region())) {
    block.copies[kZ] = layers;
  } else {
    survey(step, space, block.size);
  }
}

/// Whether the block may gain a slice at `at` along x or y. Each box needs support of its own.
bool Kernel::admits_slice(const Block& block, const Orientation& orientation, std::size_t axis,
                          Cell at) const {
  const std::size_t across = 1 - axis;
  FloorMap::Spot spot{};
  spot[axis] = at;
  for (int i = 0; i < block.copies[across]; ++i) {
    spot[across] = block.low[across] + i * orientation.size[across];
    if (!floor_map_.admits(orientation, spot)) return false;
  }
  return true;
}

void Kernel::save(Snapshot& snapshot) const {
  snapshot.spaces.copy_from(spaces_.columns());
  snapshot.blocks = blocks().size();
}

void Kernel::restore(const Snapshot& snapshot, std::span<const Block> history, std::size_t intact) {
  spaces_.restore(snapshot.spaces);
  intact = std::min(intact, snapshot.blocks);
  state_.truncate(intact);
  for (std::size_t i = intact; i < snapshot.blocks; ++i) state_.put_back(history[i]);
}

}  // namespace estiva::heuristics
