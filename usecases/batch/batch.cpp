#include "usecases/batch/batch.hpp"

#include <array>
#include <atomic>
#include <future>

#include "core/words/errors/days.hpp"
#include "core/words/errors/options.hpp"
#include "io/digest.hpp"
#include "io/files.hpp"
#include "io/values.hpp"
#include "usecases/batch/days.hpp"
#include "usecases/batch/pages.hpp"
#include "usecases/batch/scheduler.hpp"
#include "usecases/batch/sheets.hpp"
#include "usecases/batch/summary.hpp"
#include "usecases/earlier_plans.hpp"
#include "usecases/read.hpp"
#include "usecases/time_limit.hpp"

namespace estiva::usecases {
namespace {

using batch::Job;
using batch::Store;

constexpr const char* kSummaryCsv = "summary.csv";
constexpr const char* kSummaryWorkbook = "summary.xlsx";

std::vector<Job> jobs_of_shard(std::vector<Job> jobs, const Shard& shard) {
  std::vector<Job> kept;
  for (auto i = static_cast<std::size_t>(shard.number - 1); i < jobs.size();
       i += static_cast<std::size_t>(shard.of))
    kept.push_back(std::move(jobs[i]));
  return kept;
}

void require_inputs_spared(const std::vector<Job>& jobs, const BatchRequest& request,
                           const InputFiles& inputs) {
  const std::filesystem::path& folder = request.folder;
  for (const auto& path : {folder / kSummaryCsv, folder / kSummaryWorkbook, request.index_path()})
    inputs.require_not_among(path, "--output-dir");
  if (const std::string name = batch::waiting_name(jobs); !name.empty())
    inputs.require_not_among(folder / name, "--output-dir");
  for (const Job& job : jobs) {
    for (const std::string& name : {Store::plan_name(job.file), Store::list_name(job.file, ".csv"),
                                    Store::list_name(job.file, ".xlsx")})
      inputs.require_not_among(folder / name, "--output-dir");
  }
}

bool is_the_output(const std::filesystem::path& folder, const BatchRequest& request) {
  std::error_code missing;
  return std::filesystem::equivalent(folder, request.folder, missing) ||
         std::filesystem::equivalent(folder, request.folder / "plans", missing);
}

/// The folder may be a batch's, or hold the plans themselves.
std::optional<io::SourceFile> plan_in(const std::optional<std::filesystem::path>& folder,
                                      const Job& job) {
  if (!folder) return std::nullopt;
  for (const std::filesystem::path& path :
       {*folder / Store::plan_name(job.file), *folder / (job.file + ".json")}) {
    if (std::error_code missing; std::filesystem::is_regular_file(path, missing))
      return load_file(path.string());
  }
  return std::nullopt;
}

/// A plan that cannot be used is a fault of its shipment alone.
void read_earlier_plans(Job& job, const BatchRequest& request, const heuristics::Settings& search) {
  if (!job.order.shipment) return;
  try {
    const EarlierPlans plans{plan_in(request.keep, job), plan_in(request.start, job)};
    heuristics::Settings settings{.date = search.date};
    use_earlier_plans(job.shipment(), plans, settings);
    job.kept = std::move(settings.kept);
    job.kept_pallets = std::move(settings.kept_pallets);
    job.last_pallet_number = settings.last_pallet_number;
    job.start = settings.start;
    job.date = settings.date;
    if (plans.keep)
      job.earlier_digest = (search.are_kept_aboard ? "keep " : "keep, not aboard ") +
                           io::digest_of(plans.keep->bytes);
    // The folder's own plans are about to be replaced, and are kept where nothing has changed.
    if (plans.start && !is_the_output(request.start.value_or(""), request))
      job.earlier_digest += "start " + io::digest_of(plans.start->bytes);
    if (job.date) job.earlier_digest += "on " + iso_text(*job.date);
  } catch (const InputError& error) {
    job.order.shipment.reset();
    job.order.faults.add(error.problems());
  }
}

void require_a_plan_in(const std::optional<std::filesystem::path>& folder, std::string_view flag,
                       const std::vector<Job>& jobs) {
  if (!folder ||
      std::ranges::any_of(jobs, [&](const Job& job) { return plan_in(folder, job).has_value(); }))
    return;
  throw InputError(errors::no_earlier_plan(folder->string()).at(at_field(flag)));
}

void require_usable_days(const std::vector<Job>& jobs, const SearchRequest& search,
                         const BatchRequest& request) {
  const Place place = at_flag(request.replays ? "replay" : "date");
  if ((request.replays || search.settings.date) && (request.shard || request.merges))
    throw InputError(errors::days_in_shards().at(place));
  if (!request.replays) return;
  if (search.settings.date || request.keep || request.start)
    throw InputError(errors::replay_with_date().at(place));
  const auto has_ready_dates = [](const Job& job) {
    return !job.order.shipment || std::ranges::any_of(job.shipment().boxes, [](const Box& it) {
      return it.window.ready != Window::kAlways;
    });
  };
  if (std::ranges::none_of(jobs, has_ready_dates))
    throw InputError(errors::replay_without_dates().at(place));
}

Store store_in(const std::filesystem::path& folder, const SearchRequest& search) {
  return {folder, search.settings, recorded_batch_seconds(search), search.seconds.has_value()};
}

void copy_plans(const std::vector<Job*>& jobs, const Store& from, const Store& to) {
  for (Job* job : jobs) {
    if (job->is_proven()) continue;
    from.restore(*job);
    to.save(*job);
  }
}

void search_jobs(const std::vector<Job*>& jobs, const SearchRequest& search,
                 const BatchRequest& request, const Store& store) {
  std::vector<const Shipment*> shipments;
  shipments.reserve(jobs.size());
  for (const Job* job : jobs) shipments.push_back(&job->shipment());
  heuristics::Settings settings = search.settings;
  std::vector formats{Format::csv};
  if (request.has_pages) formats.push_back(Format::page);
  // A workbook in Portuguese has its list twice.
  if (request.rendering.language != Language::english)
    formats.insert(formats.end(), 2, Format::xlsx);
  if (request.shard) formats.clear();
  settings.deadline = batch_deadline(search, shipments, formats);
  settings.stall_patience = stall_patience(search, jobs.size());
  settings.on_progress = nullptr;  // It could not tell one shipment's progress from another's.
  settings.on_plan = nullptr;
  const batch::OnProgress on_progress = [&](std::size_t planned, std::size_t finished) {
    if (request.on_progress) request.on_progress(planned, finished, jobs.size());
  };
  if (std::ranges::any_of(jobs, [](const Job* it) { return it->date.has_value(); })) {
    batch::plan_one_day(jobs, settings, on_progress);
    for (const Job* job : jobs) store.save(*job);
    return;
  }
  const Clock::time_point deadline = settings.deadline;
  // A replay loads each truck several times over.
  constexpr double kShareWithHindsight = 0.35;
  if (request.replays && search.seconds)
    settings.deadline = heuristics::after_share(kShareWithHindsight, deadline);
  batch::plan_jobs(jobs, settings, &store, on_progress);
  if (request.replays) batch::replay(jobs, search, deadline, on_progress);
}

/// Unpacks each plan once, for its outcome and its paperwork.
void conclude(std::vector<Job>& jobs, const BatchRequest& request, int threads) {
  const bool has_paperwork = !request.shard;
  if (has_paperwork) io::make_folder(request.folder / "lists");
  if (has_paperwork && request.has_pages) io::make_folder(request.folder / "pages");
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t i = next++; i < jobs.size(); i = next++) {
      Job& job = jobs[i];
      if (!job.plan) continue;
      const Plan plan = job.plan->unpacked();
      job.outcome = batch::outcome_of(job, plan);
      if (has_paperwork)
        batch::write_paperwork(job, plan, request.folder, request.has_pages, request.rendering);
    }
  };
  std::vector<std::future<void>> others;
  for (int i = 1; i < threads && i < std::ssize(jobs); ++i)
    others.push_back(std::async(std::launch::async, work));
  work();
  for (std::future<void>& other : others) other.get();
}

void write_summary(const std::vector<Job>& jobs, const BatchRequest& request) {
  const RenderOptions& rendering = request.rendering;
  io::replace_file(request.folder / kSummaryCsv,
                   io::csv_text(batch::summary_sheet(jobs), rendering.decimal_mark));
  io::replace_file(request.folder / kSummaryWorkbook,
                   io::workbook_bytes(batch::summary_workbook(jobs, rendering.language)));
  if (const std::string name = batch::waiting_name(jobs); !name.empty())
    io::replace_file(request.folder / name, batch::waiting_bytes(jobs));
  io::replace_file(request.index_path(),
                   batch::index_of(jobs, request.title, request.has_pages, rendering.language));
}

}  // namespace

Shard parse_shard(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) throw ValueError(errors::not_a_shard(text));
  const std::int64_t count = io::parse_whole(text.substr(slash + 1), 1, 1'000'000);
  return {io::parse_whole(text.substr(0, slash), 1, count), count};
}

Option replay_option(bool& replays) {
  return {"replay", "",
          "also live through the table day by day, knowing each order only once it is ready",
          [&replays](Text value) { replays = is_on(value); }};
}

void BatchRequest::validate() const {
  if (folder.empty()) throw InputError(errors::output_dir_missing());
  if (shard && merges) throw InputError(errors::shard_with_merge());
  if (keep && is_the_output(*keep, *this))
    throw InputError(errors::keep_is_output(keep->string()).at(at_flag("keep")));
  for (const std::filesystem::path& other : other_folders) {
    if (std::error_code missing; !std::filesystem::is_directory(other, missing))
      throw InputError(errors::not_a_folder(other.string()).at(at_flag("merge-from")));
  }
}

std::vector<Job> run_batch(std::vector<io::Order> orders, const SearchRequest& search,
                           const BatchRequest& request, const InputFiles& inputs) {
  request.validate();
  std::vector<Job> jobs = batch::jobs_for(std::move(orders), request.title);
  require_usable_days(jobs, search, request);
  require_a_plan_in(request.keep, "--keep", jobs);
  require_a_plan_in(request.start, "--start", jobs);
  jobs = jobs_of_shard(std::move(jobs), request.shard.value_or(Shard{}));
  for (Job& job : jobs) {
    job.fault_language = request.fault_language.value_or(request.rendering.language);
    read_earlier_plans(job, request, search.settings);
  }
  require_inputs_spared(jobs, request, inputs);
  std::vector<Job*> readable;
  for (Job& job : jobs) {
    if (job.order.shipment) readable.push_back(&job);
  }
  const Store store = store_in(request.folder, search);
  store.prepare();
  for (Job* job : readable) {
    // One day's plan depends on the other lanes', so it is always made afresh.
    if (job->date) continue;
    store.restore(*job);
    store.relabel(*job);
  }
  if (request.merges) {
    for (const std::filesystem::path& other : request.other_folders)
      copy_plans(readable, store_in(other, search), store);
  } else {
    search_jobs(readable, search, request, store);
  }
  if (!request.shard && !request.merges) store.prune(jobs);
  conclude(jobs, request, search.settings.threads);
  if (!request.shard) write_summary(jobs, request);
  return jobs;
}

}  // namespace estiva::usecases
