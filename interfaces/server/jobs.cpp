#include "interfaces/server/jobs.hpp"

#include "core/words/errors/server.hpp"
#include "interfaces/server/errors.hpp"
#include "interfaces/server/http/guard.hpp"
#include "interfaces/server/json.hpp"
#include "io/files.hpp"

namespace estiva::server {
namespace {

using Clock = std::chrono::steady_clock;

}  // namespace

/// The list of jobs and the running task share it, so its folder goes only when both are done.
struct Jobs::Job {
  Job(std::string its_id, const std::filesystem::path& parent)
      : id(std::move(its_id)), folder(parent / id) {}
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job() {
    std::error_code ignored;
    std::filesystem::remove_all(folder, ignored);
  }

  void note_start() {
    const std::scoped_lock lock(mutex);
    state = "running";
    started = Clock::now();
  }

  void note(Message news) {
    const std::scoped_lock lock(mutex);
    if (news.front() == kProgressMessage) progress = std::move(news.back());
    if (news.front() != kPlanMessage) return;
    answer = {200, std::move(news.back())};
    ++plans;
  }

  void finish(Response response, std::string_view failed_state = "failed") {
    const std::scoped_lock lock(mutex);
    state = response.status == 200 ? "done" : failed_state;
    plans += response.status == 200 ? 1 : 0;
    answer = std::move(response);
    ended = Clock::now();
  }

  Response describe() {
    const std::scoped_lock lock(mutex);
    const Clock::time_point last = ended.value_or(Clock::now());
    const bool has_error = answer && answer->status != 200;
    is_collected = is_collected || has_error;
    return {
        200,
        text_of({{"id", id},
                 {"state", state},
                 {"seconds", std::chrono::duration<double>(last - started.value_or(last)).count()},
                 {"plans", plans},
                 {"progress", Json::parse(progress)},
                 {"error", has_error ? Json::parse(answer->body).at("error") : Json()}})};
  }

  bool has_expired() {
    const std::scoped_lock lock(mutex);
    return ended &&
           std::max(*ended, last_asked) + std::chrono::minutes(Limits::kJobMinutes) < Clock::now();
  }

  /// By their names.
  std::map<std::string, std::filesystem::path> paths() {
    if (const std::scoped_lock lock(mutex); !ended)
      throw HttpError(409, errors::no_files_yet().at(at_field("job")));
    std::map<std::string, std::filesystem::path> all;
    std::error_code missing;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder, missing)) {
      if (entry.is_regular_file()) all[entry.path().lexically_relative(folder).string()] = entry;
    }
    return all;
  }

  const std::string id;
  const std::filesystem::path folder;
  std::weak_ptr<Task> task;
  /// The mutex of the list guards this one.
  Clock::time_point last_asked = Clock::now();

  std::mutex mutex;
  std::string_view state = "queued";
  std::optional<Clock::time_point> started;
  std::optional<Clock::time_point> ended;
  std::string progress = "null";
  /// How many answers it has had.
  int plans = 0;
  std::optional<Response> answer;
  /// Whether its last answer has been fetched, so that it may give way to a new job.
  bool is_collected = false;
};

Jobs::Jobs(std::filesystem::path folder, std::size_t most_jobs)
    : folder_(std::move(folder)), most_jobs_(most_jobs) {
  std::filesystem::remove_all(folder_);
}

Response Jobs::start(Work work, WorkQueue& queue) {
  const auto job = std::make_shared<Job>(new_secret(), folder_);
  const auto task = std::make_shared<Task>();
  task->work = std::move(work);
  task->work.folder = job->folder.string();
  task->work.is_watched = true;
  task->on_start = [job] { job->note_start(); };
  task->on_news = [job](Message news) { job->note(std::move(news)); };
  task->on_done = [job](Response response) { job->finish(std::move(response)); };
  job->task = task;
  Response response = job->describe();
  response.status = 202;
  response.headers.emplace_back("Location", "/api/v1/jobs/" + job->id);

  const std::scoped_lock lock(mutex_);
  make_room();
  queue.submit(task);
  jobs_[job->id] = job;
  return response;
}

void Jobs::make_room() {
  std::erase_if(jobs_, [](const auto& entry) { return entry.second->has_expired(); });
  std::optional<std::pair<Clock::time_point, std::string>> oldest_collected;
  for (const auto& [id, job] : jobs_) {
    const std::scoped_lock lock(job->mutex);
    const std::optional<Clock::time_point>& ended = job->ended;
    if (!ended || !job->is_collected) continue;
    const std::pair age(*ended, id);
    if (!oldest_collected || age < *oldest_collected) oldest_collected = age;
  }
  if (jobs_.size() < most_jobs_) return;
  if (!oldest_collected)
    throw HttpError(429, errors::too_many_jobs(jobs_.size()).at(at_field("jobs")));
  jobs_.erase(oldest_collected->second);
}

std::shared_ptr<Jobs::Job> Jobs::find(const std::string& id) {
  const std::scoped_lock lock(mutex_);
  if (const auto found = jobs_.find(id); found != jobs_.end()) {
    if (!found->second->has_expired()) {
      found->second->last_asked = Clock::now();
      return found->second;
    }
    jobs_.erase(found);
  }
  throw HttpError(404, errors::unknown_job(id).at(at_field("job")));
}

Response Jobs::state(const std::string& id) {
  return find(id)->describe();
}

Response Jobs::stop(const std::string& id, WorkQueue& queue) {
  const std::shared_ptr<Job> job = find(id);
  if (const std::shared_ptr<Task> task = job->task.lock()) {
    task->must_stop = true;
    if (queue.withdraw(task))
      job->finish(
          error_response(409, errors::job_stopped().at(at_field("job")), task->work.language),
          "cancelled");
  }
  return job->describe();
}

Response Jobs::result(const std::string& id) {
  const std::shared_ptr<Job> job = find(id);
  const std::scoped_lock lock(job->mutex);
  const std::optional<Response>& answer = job->answer;
  if (!answer) throw HttpError(409, errors::no_result_yet().at(at_field("job")));
  // A batch's result only lists its files, which may be wanted yet.
  job->is_collected = job->ended.has_value() && !std::filesystem::exists(job->folder);
  return *answer;
}

Response Jobs::file(const std::string& id, const std::string& name) {
  const std::shared_ptr<Job> job = find(id);
  const std::map<std::string, std::filesystem::path> paths = job->paths();
  if (const auto found = paths.find(name); found != paths.end())
    return {200, io::read_bytes(found->second), content_type_of(name)};
  throw HttpError(404, errors::unknown_job_file(name).at(at_field("job")));
}

std::map<std::string, std::string> Jobs::files(const std::string& id) {
  const std::shared_ptr<Job> job = find(id);
  std::map<std::string, std::string> all;
  for (const auto& [name, path] : job->paths()) all[name] = io::read_bytes(path);
  return all;
}

void Jobs::remove(const std::string& id, WorkQueue& queue) {
  queue.cancel(find(id)->task.lock());
  const std::scoped_lock lock(mutex_);
  jobs_.erase(id);
}

}  // namespace estiva::server
