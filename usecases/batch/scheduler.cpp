#include "usecases/batch/scheduler.hpp"

#include <algorithm>
#include <cmath>
#include <future>
#include <mutex>

#include "io/files.hpp"
#include "usecases/batch/today.hpp"

namespace estiva::batch {
namespace {

using heuristics::Clock;
using Seconds = std::chrono::duration<double>;

/// The length of a job's first search, if time allows.
Seconds need_of(const Job& job) {
  return Seconds(0.2 + 2e-4 * static_cast<double>(count_boxes(job.shipment())));
}

/// With less, a first search may not reach a good plan.
Seconds least_for(const Job& job) {
  return Seconds(0.02 + 1.5e-5 * static_cast<double>(count_boxes(job.shipment())));
}

/// What a better plan could gain, as a share of the freight. Some is left for hazards.
double gap_of(const Job& job) {
  constexpr double kLeast = 0.01;
  const Summary summary = job.summary();
  return summary.price_bound
             ? std::max(kLeast, gap_percent(summary.price, *summary.price_bound) / 100)
             : 1;
}

class Scheduler {
 public:
  Scheduler(std::span<Job* const> jobs, const heuristics::Settings& settings, const Store* store,
            const OnProgress& on_progress)
      : settings_(settings),
        store_(store),
        on_progress_(on_progress),
        open_(jobs.begin(), jobs.end()) {
    for (const Job* job : jobs) planned_ += job->plan ? 1U : 0U;
    finished_ = std::erase_if(open_, [](const Job* job) { return job->is_finished; });
  }

  void run() {
    const Seconds too_little = std::max(Seconds(0.05), time_left() / 30);
    for (round_ = 0; !open_.empty() && !is_cancelled(); ++round_) {
      if (round_ > 0 && time_left() < too_little) break;
      if (!run_round()) break;
      std::erase_if(open_, [](const Job* job) { return job->is_finished; });
    }
    if (is_cancelled()) return;
    for (Job* job : open_) {
      job->is_finished = true;
      if (store_ != nullptr) store_->note_finished(*job);
    }
  }

 private:
  [[nodiscard]] bool has_deadline() const { return settings_.deadline != Clock::time_point::max(); }
  [[nodiscard]] Seconds time_left() const {
    return std::max(Seconds::zero(), Seconds(settings_.deadline - Clock::now()));
  }
  [[nodiscard]] bool is_cancelled() const {
    return has_failed_ || (settings_.cancelled != nullptr && *settings_.cancelled);
  }

  /// The jobs share a round's time in proportion to this.
  [[nodiscard]] Seconds claim_of(const Job& job) const {
    return need_of(job) * (round_ == 0 ? 1 : gap_of(job));
  }

  /// False if there was time for no job.
  bool run_round() {
    // The largest claim first, so that no thread is left to finish it alone.
    std::vector<std::pair<Seconds, Job*>> claims;
    claims.reserve(open_.size());
    for (Job* job : open_) claims.emplace_back(claim_of(*job), job);
    std::ranges::stable_sort(claims, std::greater{}, [](const auto& it) { return it.first; });
    std::ranges::transform(claims, open_.begin(), [](const auto& it) { return it.second; });
    next_ = searched_ = 0;
    need_left_ = Seconds::zero();
    for (const auto& [claim, job] : claims) need_left_ += claim;
    busy_until_.assign(std::min(open_.size(), static_cast<std::size_t>(settings_.threads)),
                       Clock::now());
    std::vector<std::future<void>> workers;
    workers.reserve(busy_until_.size());
    for (std::size_t worker = 0; worker < busy_until_.size(); ++worker)
      workers.push_back(std::async(std::launch::async, [this, worker] { work(worker); }));
    for (std::future<void>& worker : workers) worker.get();
    return searched_ > 0;
  }

  void work(std::size_t worker) {
    std::unique_lock lock(mutex_);
    while (next_ < open_.size() && !is_cancelled()) {
      Job& job = *open_[next_++];
      const bool had_a_plan = job.plan.has_value();
      const heuristics::Settings settings = settings_for(job, worker);
      // A search starts afresh, so one that is much shorter than the last would seldom gain.
      if (round_ > 0 && has_deadline() &&
          Seconds(settings.deadline - Clock::now()).count() < job.seconds / 2) {
        busy_until_[worker] = Clock::now();
        continue;
      }
      ++searched_;
      lock.unlock();
      try {
        search(job, settings);
      } catch (const io::OutputError&) {
        has_failed_ = true;
        throw;
      } catch (const std::exception& error) {
        job.failure = error.what();
        job.is_finished = true;
      }
      lock.lock();
      planned_ += job.plan && !had_a_plan ? 1U : 0U;
      finished_ += job.is_finished ? 1U : 0U;
      if (on_progress_) on_progress_(planned_, finished_);
    }
    busy_until_[worker] = Clock::now();
  }

  heuristics::Settings settings_for(const Job& job, std::size_t worker) {
    heuristics::Settings settings = settings_;
    settings.kept = job.kept;
    settings.kept_pallets = job.kept_pallets;
    settings.last_pallet_number = job.last_pallet_number;
    settings.start = job.start;
    settings.date = job.date;
    // With iterations, a plan must not depend on how many jobs or shards there are.
    settings.threads =
        settings.iterations ? 1 : settings.threads / static_cast<int>(busy_until_.size());
    settings.seed += static_cast<std::uint64_t>(round_) << 32U;
    if (!has_deadline()) return settings;

    const Clock::time_point now = busy_until_[worker] = Clock::now();
    Seconds unclaimed = Seconds::zero();
    for (const Clock::time_point until : busy_until_)
      unclaimed += std::max(Seconds::zero(), Seconds(settings_.deadline - std::max(now, until)));
    const Seconds claim = claim_of(job);
    const Seconds share = unclaimed * (claim / std::max(claim, need_left_));
    need_left_ -= claim;
    // A search is cut short only where the time saved is of use to another.
    constexpr double kGrowth = 6;
    Seconds brief = need_of(job) * std::pow(kGrowth, round_);
    // A search that ends when it stalls needs no second turn.
    if (round_ == 0 && std::isinf(settings.stall_patience))
      brief = std::min(brief, std::max(least_for(job), share / 4));
    const bool can_wait =
        open_.size() > 1 && !settings.iterations && !job.date && brief < share / 3;
    // Later, the widest gaps get a real search, even if that leaves nothing for the narrowest.
    const Seconds time =
        std::max(can_wait ? brief : share, Seconds(round_ > 0 ? 2 * job.seconds : 0));
    settings.deadline = busy_until_[worker] =
        now + std::chrono::duration_cast<Clock::duration>(std::min(time_left(), time));
    return settings;
  }

  void search(Job& job, heuristics::Settings settings) {
    const Clock::time_point start = Clock::now();
    const Clock::time_point end = settings.deadline;
    // Today's trips would move what is to be kept, or disturb a plan that was to be mended.
    const bool may_go_as_today = knows_todays_trucks(job) && job.kept.empty() &&
                                 job.kept_pallets.empty() && !job.start && !job.date;
    const auto is_dearer = [&] {
      return may_go_as_today && job.plan && is_dearer_than_today(job, job.plan->unpacked());
    };
    // Time is kept back for today's trips, in case they are still the better.
    if (has_deadline() && may_go_as_today && (!job.plan || is_dearer()))
      settings.deadline = start + (end - start) * 7 / 8;
    heuristics::Result result = heuristics::plan_shipment(job.shipment(), settings);
    Plan& plan = result.plan;
    const bool is_proven = plan.summary && plan.summary->optimal;
    const bool has_stalled = plan.summary && plan.summary->stalled;
    offer(job, std::move(plan));
    if (is_dearer()) {
      settings.deadline = end;
      if (std::optional<Plan> today = load_as_today(job, settings, settings_.deadline))
        offer(job, std::move(*today));
    }
    if (job.plan) {
      std::optional<Summary>& summary = job.plan->summary();
      if (summary) summary->stalled = has_stalled && !summary->optimal;
    }
    job.thoroughness =
        job.is_proven() ? 1 : std::max(result.thoroughness, job.seconds > 0 ? job.thoroughness : 0);
    job.seconds = std::max(job.seconds, Seconds(Clock::now() - start).count());
    job.is_finished =
        ((is_proven || has_stalled || job.is_proven()) && !result.has_hazards_to_try) ||
        ((settings.iterations || result.is_repair || job.date) && !is_cancelled());
    if (store_ != nullptr) store_->save(job);
  }

  const heuristics::Settings& settings_;
  const Store* store_;
  const OnProgress& on_progress_;
  std::vector<Job*> open_;
  int round_ = 0;
  std::atomic<bool> has_failed_ = false;

  /// Guards the rest.
  std::mutex mutex_;
  std::size_t next_ = 0;
  std::size_t searched_ = 0;
  std::size_t planned_ = 0;
  std::size_t finished_ = 0;
  /// The claims of the round's jobs that have not yet started.
  Seconds need_left_{};
  /// By worker.
  std::vector<Clock::time_point> busy_until_;
};

}  // namespace

void plan_jobs(std::span<Job* const> jobs, const heuristics::Settings& settings, const Store* store,
               const OnProgress& on_progress) {
  Scheduler(jobs, settings, store, on_progress).run();
}

}  // namespace estiva::batch
