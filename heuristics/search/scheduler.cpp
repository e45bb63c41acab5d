#include "heuristics/search/scheduler.hpp"

#include <algorithm>

#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

Scheduler::Scheduler(const Budget& budget, const Incumbent& incumbent,
                     std::vector<std::unique_ptr<Method>> methods)
    : budget_(&budget), incumbent_(&incumbent) {
  for (std::unique_ptr<Method>& method : methods) entries_.push_back({std::move(method)});
}

// This is stride scheduling (Waldspurger and Weihl 1995).
bool Scheduler::step() {
  if (incumbent_->is_settled()) return false;
  Entry* due = nullptr;
  double share = 0;
  for (Entry& entry : entries_) {
    const double suitability = entry.method->suitability();
    if (suitability <= 0) continue;
    // A method is owed nothing for the time in which it had nothing to try.
    entry.pass = std::max(entry.pass, now_);
    if (due != nullptr && entry.pass >= due->pass) continue;
    due = &entry;
    share = suitability;
  }
  if (due == nullptr) return false;

  const std::int64_t work_before = budget_->work();
  const std::int64_t gains_before = incumbent_->gains();
  due->method->step();
  const auto work = static_cast<double>(1 + budget_->work() - work_before);
  due->work += work;
  if (incumbent_->gains() > gains_before) due->work_at_last_gain = due->work;
  // The bonus halves each time that the method doubles its work without a gain.
  share *= 1 + thresholds::kGainBonus * due->work_at_last_gain / due->work;
  now_ = due->pass;
  due->pass += work / share;
  return true;
}

}  // namespace estiva::heuristics
