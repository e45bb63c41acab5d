#include "heuristics/tabu/moves.hpp"

#include <algorithm>

namespace estiva::heuristics {
namespace {

constexpr std::size_t kToTheEnd = SIZE_MAX;
/// How many steps past its own stop a box may move when it crosses into another.
constexpr std::size_t kCrossing = 3;
constexpr int kEjectionDraws = 8;
/// The largest inset, in 256ths of a side. Under the usual support of 75%, a box hangs over by less
/// than this.
constexpr std::uint8_t kMostInset = 100;

Sequence::iterator place(Sequence& sequence, std::size_t at) {
  return sequence.begin() + static_cast<std::ptrdiff_t>(at);
}

}  // namespace

void Moves::prepare(const Decoder& decoder) {
  decoder_ = &decoder;
  short_.clear();
  aboard_.clear();
  for (std::size_t i = 0; i < decoder.sequence().size(); ++i) {
    if (decoder.placed(i) < decoder.sequence()[i].count) short_.push_back(i);
    if (decoder.placed(i) > 0) aboard_.push_back(i);
  }
}

/// Moves a left-out box earlier in the sequence, and moves to its end up to two steps that are
/// worth less.
std::optional<Move> Moves::trade(Sequence& sequence) {
  const std::size_t from = random_->pick(short_);
  const int kind = sequence[from].kind;
  const int missing = sequence[from].count - decoder_->placed(from);
  double worth = decoder_->value_of(kind) * missing;
  Step incoming = sequence[from];
  incoming.count = missing;
  incoming.orientation = Step::kAnyOrientation;
  if (random_->chance(0.5))
    incoming.orientation =
        static_cast<std::uint8_t>(random_->below(problem_->kind(kind).orientations.size()));
  sequence[from].count -= missing;

  std::size_t first = from;
  std::optional<std::size_t> vacancy;
  int ejections = 1 + random_->below(2);
  for (int draw = 0; draw < kEjectionDraws && ejections > 0; ++draw) {
    const std::size_t at = random_->pick(aboard_);
    const double value = decoder_->value_of(sequence[at].kind);
    Step ejected = sequence[at];
    ejected.count = static_cast<int>(std::min<double>(ejected.count, worth / value));
    if (ejected.count == 0 || ejected.kind == kind) continue;
    ejected.count = 1 + random_->below(ejected.count);
    worth -= value * ejected.count;
    sequence[at].count -= ejected.count;
    sequence.push_back(ejected);
    first = std::min(first, at);
    vacancy = at;
    --ejections;
  }
  std::size_t to = 0;
  if (vacancy && random_->chance(0.5)) {
    to = *vacancy;
    incoming.policy = sequence[to].policy;
    sequence.insert(place(sequence, to), incoming);
  } else {
    to = insert(sequence, incoming);
  }
  if (random_->chance(0.5)) sequence[to].policy = {Criterion::best_fit};
  std::erase_if(sequence, [](const Step& step) { return step.count == 0; });
  return Move{{std::min(first, to), kToTheEnd}, kind};
}

std::optional<Move> Moves::apply(Sequence& sequence) {
  if (!short_.empty() && !aboard_.empty() && random_->chance(parameters_->trade_rate))
    return trade(sequence);
  // Steps after the last box left out cannot make room for it.
  const std::size_t at = random_->below(short_.empty() ? sequence.size() : short_.back() + 1);
  const int kind = sequence[at].kind;
  const double draw = random_->fraction();
  std::optional<Change> change;
  if (problem_->kind(kind).count > 1 && random_->chance(0.25)) {
    change = random_->chance(0.5) ? split(sequence, at) : join(sequence, at);
  } else if (draw < parameters_->rotate_rate) {
    change = rotate(sequence, at);
  } else if (draw < parameters_->rotate_rate + parameters_->policy_rate) {
    change = change_policy(sequence, at);
  } else {
    change = random_->chance(0.5) ? swap(sequence, at) : reinsert(sequence, at);
  }
  if (!change) return std::nullopt;
  return Move{*change, kind};
}

std::size_t Moves::insert(Sequence& sequence, const Step& step) {
  std::size_t later = 0;
  std::size_t same = 0;
  for (const Step& other : sequence) {
    if (rank_of(other) > rank_of(step)) ++later;
    if (rank_of(other) == rank_of(step)) ++same;
  }
  const std::size_t at = later + random_->below(same + 1);
  sequence.insert(place(sequence, at), step);
  return at;
}

PlacementPolicy Moves::random_policy() {
  PlacementPolicy policy;
  policy.criterion = static_cast<Criterion>(random_->below(kCriteria));
  policy.from_door = random_->chance(0.15);
  policy.from_right = random_->chance(0.5);
  policy.flush = random_->chance(0.5);
  policy.singly = random_->chance(0.5);
  return policy;
}

/// Picks a step to change places with. It is of the same stop or near it, since LIFO seldom lets
/// stops mix.
std::size_t Moves::partner_of(const Sequence& sequence, std::size_t at) {
  std::size_t first = at;
  std::size_t last = at + 1;
  while (first > 0 && rank_of(sequence[first - 1]) == rank_of(sequence[at])) --first;
  while (last < sequence.size() && rank_of(sequence[last]) == rank_of(sequence[at])) ++last;
  if (last - first == 1 || random_->chance(parameters_->cross_stop_rate)) {
    first -= std::min(first, kCrossing);
    last = std::min(sequence.size(), last + kCrossing);
  }
  if (last - first == 1) return at;
  const std::size_t other = first + random_->below(last - first - 1);
  return other < at ? other : other + 1;
}

std::optional<Change> Moves::swap(Sequence& sequence, std::size_t at) {
  const std::size_t other = partner_of(sequence, at);
  if (sequence[at] == sequence[other]) return std::nullopt;
  std::swap(sequence[at], sequence[other]);
  // Half the time the boxes trade places but each place keeps its policy.
  if (random_->chance(0.5)) std::swap(sequence[at].policy, sequence[other].policy);
  return Change{std::min(at, other), std::max(at, other) + 1};
}

std::optional<Change> Moves::reinsert(Sequence& sequence, std::size_t at) {
  const std::size_t to = partner_of(sequence, at);
  if (to == at) return std::nullopt;
  if (to < at) {
    std::rotate(place(sequence, to), place(sequence, at), place(sequence, at + 1));
  } else {
    std::rotate(place(sequence, at), place(sequence, at + 1), place(sequence, to + 1));
  }
  return Change{std::min(at, to), std::max(at, to) + 1};
}

std::optional<Change> Moves::rotate(Sequence& sequence, std::size_t at) {
  Step& step = sequence[at];
  const std::size_t orientations = problem_->kind(step.kind).orientations.size();
  if (orientations == 1) return change_policy(sequence, at);
  const auto orientation = static_cast<std::uint8_t>(random_->below(orientations));
  step.orientation = orientation == step.orientation ? Step::kAnyOrientation : orientation;
  return Change{at, at + 1};
}

std::optional<Change> Moves::change_policy(Sequence& sequence, std::size_t at) {
  PlacementPolicy policy = random_policy();
  if (problem_->needs_support && random_->chance(parameters_->inset_rate)) {
    policy = sequence[at].policy;
    policy.inset[random_->below(std::size_t{2})] =
        random_->chance(0.2) ? 0 : random_->below(kMostInset);
  }
  if (policy == sequence[at].policy) return std::nullopt;
  sequence[at].policy = policy;
  return Change{at, at + 1};
}

std::optional<Change> Moves::split(Sequence& sequence, std::size_t at) {
  if (sequence[at].count == 1) return std::nullopt;
  Step part = sequence[at];
  part.count = 1 + random_->below(part.count - 1);
  sequence[at].count -= part.count;
  sequence.insert(place(sequence, at + 1), part);
  const std::size_t changed = at + random_->below(std::size_t{2});
  const std::optional<Change> more =
      random_->chance(0.5) ? rotate(sequence, changed) : reinsert(sequence, changed);
  return Change{std::min(at, more ? more->first : at), kToTheEnd};
}

/// Takes over some or all of the boxes of another step of the same kind.
std::optional<Change> Moves::join(Sequence& sequence, std::size_t at) {
  const std::size_t start = random_->below(sequence.size());
  for (std::size_t i = 0; i < sequence.size(); ++i) {
    const std::size_t other = (start + i) % sequence.size();
    if (other == at || sequence[other].kind != sequence[at].kind) continue;
    const int all = sequence[other].count;
    const int moved = random_->chance(0.5) ? all : 1 + random_->below(all);
    sequence[at].count += moved;
    sequence[other].count -= moved;
    if (moved == all) sequence.erase(place(sequence, other));
    return Change{std::min(at, other), kToTheEnd};
  }
  return std::nullopt;
}

}  // namespace estiva::heuristics
