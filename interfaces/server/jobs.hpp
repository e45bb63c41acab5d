// Searches that go on after their request has been answered, and what they have found.
#pragma once

#include <filesystem>
#include <map>

#include "interfaces/server/workers/queue.hpp"

namespace estiva::server {

/// Each function that takes an id throws HttpError if there is no such job. One that has ended
/// expires once no one has asked about it for `Limits::kJobMinutes`.
class Jobs {
 public:
  /// Batches are written under the folder. What an earlier run left there is removed.
  Jobs(std::filesystem::path folder, std::size_t most_jobs);

  /// These three answer with the job's state. The queue must outlive the job's search.
  Response start(Work work, WorkQueue& queue);
  Response state(const std::string& id);
  /// The search ends with its best plan so far. A job that has not begun is cancelled.
  Response stop(const std::string& id, WorkQueue& queue);

  /// The answer, or while it runs the best plan so far.
  Response result(const std::string& id);
  /// A file of a batch. The name is only looked up among those that the batch wrote.
  Response file(const std::string& id, const std::string& name);
  /// All of them, by their names.
  std::map<std::string, std::string> files(const std::string& id);
  void remove(const std::string& id, WorkQueue& queue);

 private:
  struct Job;
  std::shared_ptr<Job> find(const std::string& id);
  void make_room();

  std::filesystem::path folder_;
  std::size_t most_jobs_;
  std::mutex mutex_;
  std::map<std::string, std::shared_ptr<Job>> jobs_;
};

}  // namespace estiva::server
