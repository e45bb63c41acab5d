#include "interfaces/python/bindings/supervisor.hpp"

#include <future>
#include <thread>

namespace estiva::python {

void Supervisor::post(News news) {
  const std::scoped_lock lock(mutex_);
  news_.push_back(std::move(news));
}

bool Supervisor::wait_for_news(std::vector<News>& news) {
  constexpr std::chrono::milliseconds kPause{50};
  const WithoutGil unlocked;
  std::unique_lock lock(mutex_);
  finished_.wait_for(lock, kPause, [&] { return work_->is_done.load(); });
  news = std::exchange(news_, {});
  return work_->is_done;
}

bool Supervisor::run(const std::function<void()>& work, const nb::callable& watch) {
  std::packaged_task<void()> task(work);
  std::future<void> outcome = task.get_future();
  const std::jthread searching([&] {
    task();
    const std::scoped_lock lock(mutex_);
    work_->is_done = true;
    finished_.notify_one();
  });
  bool is_interrupted = false;
  for (bool is_done = false; !is_done;) {
    std::vector<News> news;
    is_done = wait_for_news(news);
    try {
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
      if (!is_interrupted && nb::cast<bool>(call_python(watch, nb::cast(news))))
        work_->must_stop = true;
    } catch (const nb::python_error& error) {
      work_->must_stop = true;
      if (!error.matches(PyExc_KeyboardInterrupt)) throw;
      is_interrupted = true;
    }
  }
  outcome.get();
  return is_interrupted;
}

}  // namespace estiva::python
