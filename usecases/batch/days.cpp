#include "usecases/batch/days.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "core/admission.hpp"
#include "usecases/time_limit.hpp"

namespace estiva::batch {
namespace {

using heuristics::after_share;
using heuristics::Clock;

/// The trucks that have not been shared out yet, by the name of their type.
using SharedStock = std::map<std::string, std::int64_t, std::less<>>;

bool shares_type(const Job& job, std::string_view name) {
  return std::ranges::count(job.order.shared_trucks, name) > 0;
}

SharedStock shared_stock_of(std::span<Job* const> jobs) {
  SharedStock stock;
  for (const Job* job : jobs) {
    for (const TruckType& truck : job->shipment().trucks) {
      if (jobs.size() > 1 && truck.available && shares_type(*job, truck.name))
        stock.emplace(truck.name, *truck.available);
    }
  }
  return stock;
}

/// A lane's wish for one truck of a shared type.
struct Claim {
  /// In cubic metres.
  double due = 0;
  double cargo = 0;
  Job* job = nullptr;
};

std::map<std::string_view, std::vector<Claim>> claims_of(std::span<Job* const> jobs) {
  std::map<std::string_view, std::vector<Claim>> claims;
  for (Job* job : jobs) {
    const Shipment& shipment = job->shipment();
    const Plan plan = job->plan ? job->plan->unpacked() : Plan{};
    for (const TruckLoad& load : plan.trucks) {
      const std::string& type = shipment.trucks[load.type].name;
      if (!shares_type(*job, type)) continue;
      Claim& claim = claims[type].emplace_back(Claim{.job = job});
      for_each_box(plan, load, [&](const Placement& placed) {
        const Box& box = shipment.boxes[placed.box];
        const double volume = cubic_metres(volume_of(box.sides), shipment.unit);
        claim.cargo += volume;
        claim.due += box.window.due <= job->date && !box.is_optional ? volume : 0;
      });
    }
  }
  return claims;
}

void set_available(Job& job, std::string_view type, std::int64_t count) {
  if (!job.order.shipment || !shares_type(job, type)) return;
  for (TruckType& truck : job.order.shipment->trucks) {
    if (truck.name == type) leave_for_today(truck, count);
  }
}

/// Shares out each type of which the plans want too many. Returns the jobs that must plan again.
std::vector<Job*> share_out(std::span<Job* const> jobs, SharedStock& stock) {
  std::vector<Job*> refused;
  for (auto& [type, claims] : claims_of(jobs)) {
    const auto available = stock.find(type);
    if (available == stock.end() || std::ssize(claims) <= available->second) continue;
    std::ranges::stable_sort(claims, std::greater{},
                             [](const Claim& it) { return std::pair(it.due, it.cargo); });
    const auto end = claims.begin() + available->second;
    for (Job* job : jobs) {
      set_available(*job, type, std::ranges::count(claims.begin(), end, job, &Claim::job));
      if (std::ranges::count(end, claims.end(), job, &Claim::job) > 0 &&
          std::ranges::count(refused, job) == 0)
        refused.push_back(job);
    }
    stock.erase(available);
  }
  return refused;
}

/// A lane as it is lived through.
class Lane {
 public:
  explicit Lane(Job& job) : job_(&job) {
    const Admission admission(job.shipment());
    for (const Box& box : job.shipment().boxes) {
      // A group is known once all of it is ready.
      ready_.push_back(admission.conditions_of(box).window.ready);
      rest_.push_back(admission.can_travel(box) ? box.quantity : 0);
    }
  }

  void add_days_to(std::set<Day>& days) const {
    for (const Box& box : job_->shipment().boxes) days.insert({box.window.ready, box.window.due});
  }

  /// What is known on that day and has not left. On the last day, all of it is due.
  Job job_on(Day day, bool is_last) {
    const Shipment& whole = job_->shipment();
    Shipment known{
        .unit = whole.unit, .rules = whole.rules, .trucks = whole.trucks, .pallets = whole.pallets};
    rows_.clear();
    for (std::size_t row = 0; row < rest_.size(); ++row) {
      if (rest_[row] == 0 || ready_[row] > day) continue;
      // An optional box is not worth sending late.
      if (whole.boxes[row].is_optional && whole.boxes[row].window.due < day) continue;
      rows_.push_back(row);
      Box& box = known.boxes.emplace_back(whole.boxes[row]);
      box.quantity = rest_[row];
      if (is_last) box.window.due = std::min(box.window.due, day);
    }
    Job job{.order = {.shared_trucks = job_->order.shared_trucks}, .date = day};
    // Optional boxes alone call no truck.
    if (!std::ranges::all_of(known.boxes, &Box::is_optional)) job.order.shipment = std::move(known);
    return job;
  }

  /// For the job that job_on() gave last. Returns whether a truck left.
  bool take(const Job& planned, Day day) {
    if (!planned.failure.empty()) job_->failure = planned.failure;
    if (!planned.plan || planned.plan->outline().trucks.empty()) return false;
    const Plan plan = planned.plan->unpacked();
    ReplayedDay& it = job_->days.emplace_back(ReplayedDay{day, usage_of(planned.shipment(), plan)});
    for_each_box(plan, [&](const Placement& box) {
      const std::size_t row = rows_[box.box];
      --rest_[row];
      ++it.boxes;
      it.late += job_->shipment().boxes[row].window.due < day ? 1 : 0;
    });
    return true;
  }

  [[nodiscard]] bool has_overdue(Day day, bool is_last) const {
    return std::ranges::any_of(rows_, [&](std::size_t row) {
      const Box& box = job_->shipment().boxes[row];
      return rest_[row] > 0 && !box.is_optional && (is_last || box.window.due <= day);
    });
  }

  void finish() {
    std::int64_t unsent = 0;
    for (std::size_t row = 0; row < rest_.size(); ++row)
      unsent += job_->shipment().boxes[row].is_optional ? 0 : rest_[row];
    job_->unsent = unsent;
  }

 private:
  Job* job_;
  /// By row.
  std::vector<Day> ready_;
  std::vector<std::int64_t> rest_;
  /// The rows of the last day's job.
  std::vector<std::size_t> rows_;
};

/// Returns whether the next day has work that this one had no trucks for.
bool live_through(Day day, bool is_last, std::vector<Lane>& lanes,
                  const usecases::SearchRequest& search, Clock::time_point deadline) {
  std::vector<Job> jobs;
  jobs.reserve(lanes.size());
  std::vector<Job*> open;
  std::vector<const Shipment*> shipments;
  for (Lane& lane : lanes) {
    Job& job = jobs.emplace_back(lane.job_on(day, is_last));
    if (!job.order.shipment) continue;
    open.push_back(&job);
    shipments.push_back(&job.shipment());
  }
  heuristics::Settings settings = search.settings;
  settings.deadline =
      search.seconds ? deadline : usecases::batch_deadline({settings}, shipments, {});
  settings.stall_patience = usecases::stall_patience(search, open.size());
  plan_one_day(open, settings, nullptr);
  bool has_sent = false;
  for (std::size_t i = 0; i < lanes.size(); ++i) has_sent |= lanes[i].take(jobs[i], day);
  return has_sent &&
         std::ranges::any_of(lanes, [&](const Lane& it) { return it.has_overdue(day, is_last); });
}

}  // namespace

void plan_one_day(std::span<Job* const> jobs, heuristics::Settings settings,
                  const OnProgress& on_progress) {
  constexpr double kShareOfARound = 0.6;
  const Clock::time_point deadline = settings.deadline;
  settings.on_progress = nullptr;
  settings.on_plan = nullptr;
  SharedStock stock = shared_stock_of(jobs);
  for (std::vector<Job*> open(jobs.begin(), jobs.end()); !open.empty();
       open = share_out(jobs, stock)) {
    for (Job* job : open) {
      job->plan.reset();
      job->is_finished = false;
    }
    settings.deadline = stock.empty() ? deadline : after_share(kShareOfARound, deadline);
    plan_jobs(open, settings, nullptr, open.size() == jobs.size() ? on_progress : nullptr);
  }
}

std::string waiting_name(std::span<const Job> jobs) {
  if (jobs.empty() || !jobs.front().order.typed_lines) return "";
  return "waiting" + std::string(jobs.front().order.typed_lines->ending());
}

std::string waiting_bytes(std::span<const Job> jobs) {
  const io::TypedLines& typed = *jobs.front().order.typed_lines;
  std::map<std::size_t, io::TypedLines::Part> parts;
  for (const Job& job : jobs) {
    if (!job.plan) {
      for (const std::size_t number : typed.numbers_in(job.order.name)) parts[number] = {1, 1};
      continue;
    }
    std::vector<std::int64_t> sent(job.shipment().boxes.size());
    for_each_box(job.plan->unpacked(), [&](const Placement& box) { ++sent[box.box]; });
    for (const auto& [number, row, boxes] : job.order.lines) {
      const std::int64_t gone = std::min(sent[row], boxes);
      sent[row] -= gone;
      if (gone < boxes) parts[number] = {boxes - gone, boxes};
    }
  }
  return typed.bytes_of(parts);
}

void replay(std::span<Job* const> jobs, const usecases::SearchRequest& search,
            Clock::time_point deadline, const OnProgress& on_progress) {
  std::vector<Lane> lanes;
  std::set<Day> days;
  for (Job* job : jobs) lanes.emplace_back(*job).add_days_to(days);
  days.erase(Window::kAlways);
  days.erase(Window::kNever);
  for (std::size_t done = 0; !days.empty(); ++done) {
    if (search.is_cancelled()) return;
    const Day day = days.extract(days.begin()).value();
    const Clock::time_point end = after_share(1 / static_cast<double>(days.size() + 1), deadline);
    if (live_through(day, days.empty(), lanes, search, end)) days.insert(day + 1);
    if (on_progress) on_progress(jobs.size(), jobs.size() * (done + 1) / (done + 1 + days.size()));
  }
  if (search.is_cancelled()) return;
  for (Lane& lane : lanes) lane.finish();
}

}  // namespace estiva::batch
