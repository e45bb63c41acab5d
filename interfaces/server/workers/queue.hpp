// Work waits here for its turn, and is then done by a worker process.
#pragma once

#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <thread>

#include "interfaces/server/workers/channel.hpp"

namespace estiva::server {

/// The functions are called from a thread of the queue, and only `on_done` must be set.
struct Task {
  Work work;
  /// It is called once, unless the task is withdrawn.
  Reply on_done;
  std::function<void()> on_start;
  std::function<void(Message)> on_news;

  /// Set the first for the best plan so far, and the second to end the worker with no answer.
  std::atomic<bool> must_stop = false;
  std::atomic<bool> is_cancelled = false;
};

class WorkQueue {
 public:
  struct Capacity {
    std::size_t at_once = 1;
    std::size_t waiting = 0;
    /// After this a worker is told to stop, and a little later it is killed.
    double seconds = 0;
    std::size_t memory_bytes = 0;
  };

  explicit WorkQueue(const Capacity& capacity);

  /// Throws HttpError if the queue is full.
  void submit(std::shared_ptr<Task> task);
  /// False if the task is not waiting.
  bool withdraw(const std::shared_ptr<Task>& task);
  /// Whether it is waiting or running. It may be null.
  void cancel(const std::shared_ptr<Task>& task);

 private:
  void take_tasks(const std::stop_token& shutdown);
  [[nodiscard]] Response run(Task& task, const std::stop_token& shutdown) const;

  Capacity capacity_;
  std::mutex mutex_;
  std::condition_variable_any has_task_;
  std::deque<std::shared_ptr<Task>> waiting_;
  std::size_t running_ = 0;
  std::vector<std::jthread> threads_;
};

}  // namespace estiva::server
