#include "heuristics/tabu/tabu_search.hpp"

#include <algorithm>
#include <limits>

namespace estiva::heuristics {
namespace {

constexpr std::size_t kVisitedSlots = 1024;
constexpr double kInfinity = std::numeric_limits<double>::infinity();

}  // namespace

TabuSearch::TabuSearch(const Problem& problem, const Parameters& parameters, const Scans& scans,
                       Budget& budget, Random& random)
    : parameters_(&parameters),
      budget_(&budget),
      random_(&random),
      problem_(&problem),
      decoder_(problem, scans, budget),
      repair_decoder_(problem, scans, budget),
      moves_(problem, parameters, random),
      kind_tabu_until_(problem.kinds.size()),
      visited_(kVisitedSlots) {}

double TabuSearch::run(const Sequence& start, const Task& task) {
  iteration_ += 2 * parameters_->tenure + 1;
  run_salt_ = scrambled(run_salt_ + 1);
  best_outcome_ = {kInfinity, kInfinity};
  fullest_.volume = -1;
  task_ = task;
  last_work_ = budget_->work() + Budget::kMostWorkAStep;
  decoder_.start(task.type, start, task.values, task.tie_break);
  note_current();
  for (int i = 0; i < task.iterations && !start.empty() && !budget_->is_spent(); ++i) {
    budget_->count_iteration();
    if (best_outcome_.lost == 0 && task.tie_break == TieBreak::depth) break;
    if (budget_->work() > last_work_) break;
    iterate();
  }
  if (fullest_.volume < 0) best_ = fullest_ = {.type = task.type};
  return best_outcome_.lost;
}

/// Takes the first neighbour that improves, or else the best that is not tabu.
void TabuSearch::iterate() {
  ++iteration_;
  moves_.prepare(decoder_);
  std::optional<Move> chosen;
  Outcome cutoff{decoder_.current().outcome.lost * (1 + parameters_->worsening), kInfinity};
  for (int tried = 0; tried < parameters_->neighbours && budget_->work() <= last_work_; ++tried) {
    neighbour_ = decoder_.sequence();
    const std::optional<Move> move = moves_.apply(neighbour_);
    if (!move) continue;
    const std::optional<Decoder::Trial> trial = decoder_.attempt(neighbour_, move->change, cutoff);
    if (!trial || is_tabu(*move, *trial)) continue;
    chosen = move;
    cutoff = trial->outcome;
    std::swap(chosen_, neighbour_);
    if (cutoff <= decoder_.current().outcome) break;
  }
  if (!chosen) return;
  decoder_.accept(chosen_, chosen->change);
  kind_tabu_until_[static_cast<std::size_t>(chosen->kind)] =
      iteration_ + random_->below(2 * parameters_->tenure + 1);
  note_current();
}

bool TabuSearch::is_tabu(const Move& move, const Decoder::Trial& trial) const {
  if (trial.outcome < best_outcome_) return false;  // Aspiration.
  return kind_tabu_until_[static_cast<std::size_t>(move.kind)] >= iteration_ ||
         visited_[trial.layout % kVisitedSlots] == (trial.layout ^ run_salt_);
}

void TabuSearch::note_current() {
  const Decoder::Trial& current = decoder_.current();
  visited_[current.layout % kVisitedSlots] = current.layout ^ run_salt_;
  if (decoder_.is_valid()) {
    note_valid(decoder_, 0);
  } else if (!decoder_.split_groups().empty() && current.outcome < best_outcome_) {
    note_without_split_groups();
  }
}

void TabuSearch::note_valid(const Decoder& decoder, double also_lost) {
  Outcome outcome = decoder.current().outcome;
  outcome.lost += also_lost;
  if (outcome <= best_outcome_) {
    best_outcome_ = outcome;
    decoder.copy_load(best_);
  }
  if (decoder.current().volume > fullest_.volume) decoder.copy_load(fullest_);
}

/// Makes a valid load from one that splits groups. It drops the least complete half of those
/// groups, and repeats that until none is split. The room that they took often lets the others in.
void TabuSearch::note_without_split_groups() {
  Sequence sequence = decoder_.sequence();
  double lost = 0;
  for (auto split = decoder_.split_groups(); !split.empty();
       split = repair_decoder_.split_groups()) {
    std::ranges::stable_sort(split, {}, [&](const GroupTally::Entry& entry) {
      return static_cast<double>(entry.boxes) / problem_->group(entry.group).boxes;
    });
    split.resize((split.size() + 1) / 2);
    const std::size_t dropped = std::erase_if(sequence, [&](const Step& step) {
      if (std::ranges::count(split, problem_->kind(step.kind).group, &GroupTally::Entry::group) ==
          0)
        return false;
      lost += decoder_.value_of(step.kind) * step.count;
      return true;
    });
    if (dropped == 0) return;  // What is aboard of them is among the kept blocks.
    repair_decoder_.start(task_.type, sequence, task_.values, task_.tie_break);
  }
  if (repair_decoder_.is_valid()) note_valid(repair_decoder_, lost);
}

}  // namespace estiva::heuristics
