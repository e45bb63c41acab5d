#include "interfaces/server/workers/queue.hpp"

#include "core/words/errors/server.hpp"
#include "interfaces/server/errors.hpp"
#include "interfaces/server/workers/process.hpp"

namespace estiva::server {

WorkQueue::WorkQueue(const Capacity& capacity) : capacity_(capacity) {
  for (std::size_t i = 0; i < capacity.at_once; ++i)
    threads_.emplace_back([this](const std::stop_token& shutdown) { take_tasks(shutdown); });
}

void WorkQueue::submit(std::shared_ptr<Task> task) {
  const std::scoped_lock lock(mutex_);
  if (running_ + waiting_.size() >= capacity_.at_once + capacity_.waiting)
    throw HttpError(429, errors::queue_full(waiting_.size()).at({.subject = &errors::the_queue}));
  waiting_.push_back(std::move(task));
  has_task_.notify_one();
}

bool WorkQueue::withdraw(const std::shared_ptr<Task>& task) {
  const std::scoped_lock lock(mutex_);
  return std::erase(waiting_, task) > 0;
}

void WorkQueue::cancel(const std::shared_ptr<Task>& task) {
  if (task && !withdraw(task)) task->is_cancelled = true;
}

void WorkQueue::take_tasks(const std::stop_token& shutdown) {
  std::unique_lock lock(mutex_);
  while (has_task_.wait(lock, shutdown, [&] { return !waiting_.empty(); }) &&
         !shutdown.stop_requested()) {
    const std::shared_ptr<Task> task = std::move(waiting_.front());
    waiting_.pop_front();
    ++running_;
    lock.unlock();
    const Language language = task->work.language;
    Response response;
    try {
      response = run(*task, shutdown);
    } catch (const std::exception&) {
      response = response_to_exception(language);
    }
    // The place is free before the answer goes, so that the client's next request finds it so.
    lock.lock();
    --running_;
    lock.unlock();
    task->on_done(std::move(response));
    lock.lock();
  }
}

Response WorkQueue::run(Task& task, const std::stop_token& shutdown) const {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds kPause{20};
  constexpr double kSecondsToFinish = 30;
  if (task.on_start) task.on_start();
  const Clock::time_point start = Clock::now();
  const Language language = task.work.language;
  const WorkerProcess worker;
  bool is_alive = send_work(worker.socket(), std::exchange(task.work, {}), capacity_.memory_bytes);
  for (bool is_told_to_stop = false; is_alive;) {
    if (task.is_cancelled || shutdown.stop_requested())
      return error_response(409, errors::job_cancelled().at(at_field("job")), language);
    const double seconds = std::chrono::duration<double>(Clock::now() - start).count();
    if (seconds > capacity_.seconds + kSecondsToFinish)
      return error_response(
          413, errors::server_out_of_time().at({.subject = &errors::the_shipment}), language);
    if (!is_told_to_stop && (task.must_stop || seconds > capacity_.seconds)) {
      send_message(worker.socket(), {"stop"});
      is_told_to_stop = true;
    }
    if (!worker.has_news(kPause)) continue;
    std::optional<Message> message = receive_message(worker.socket());
    is_alive = message.has_value();
    if (message && message->front() == kResponseMessage) return response_from(std::move(*message));
    if (message && task.on_news) task.on_news(std::move(*message));
  }
  throw std::runtime_error("a worker ended with no answer. Other requests are not affected.");
}

}  // namespace estiva::server
