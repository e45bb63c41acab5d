#include "heuristics/search/scheduler.hpp"

#include <algorithm>

#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

Scheduler::Scheduler(std::function<Tally()> tally, Methods methods) : tally_(std::move(tally)) {
  for (std::unique_ptr<Method>& method : methods) entries_.push_back({std::move(method)});
}

Scheduler::Scheduler(const Budget& budget, const Incumbent& incumbent, Methods methods)
    : Scheduler([&] { return Tally{budget.work(), incumbent.gains(), incumbent.is_settled()}; },
                std::move(methods)) {}

// This is stride scheduling (Waldspurger and Weihl 1995).
bool Scheduler::step() {
  const Tally before = tally_();
  if (before.is_settled) return false;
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

  due->method->step();
  const Tally after = tally_();
  const auto work = static_cast<double>(1 + after.work - before.work);
  due->work += work;
  if (after.gains > before.gains) due->work_at_last_gain = due->work;
  // The bonus halves each time that the method doubles its work without a gain.
  share *= 1 + thresholds::kGainBonus * due->work_at_last_gain / due->work;
  now_ = due->pass;
  due->pass += work / share;
  return true;
}

}  // namespace estiva::heuristics
