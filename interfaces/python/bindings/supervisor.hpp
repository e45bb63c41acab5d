// Python sees Ctrl-C only on its main thread, and only while that has the GIL. So a search runs on
// a thread of its own, and the caller's thread waits for it and looks up now and then.
#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>

#include "interfaces/python/bindings/values.hpp"

namespace estiva::python {

class Supervisor {
 public:
  using News = std::vector<double>;

  [[nodiscard]] const std::atomic<bool>* stop_flag() const { return &work_->must_stop; }

  /// From any thread.
  void post(News news);

  /// Runs `work` without the GIL. `watch` is called on this thread with the news so far, about
  /// twenty times a second, and returns true to stop the search. Whatever that or a signal raises
  /// stops the search too. A KeyboardInterrupt is then returned as true, and anything else is
  /// thrown.
  bool run(const std::function<void()>& work, const nb::callable& watch);

 private:
  /// Returns whether the work is done.
  bool wait_for_news(std::vector<News>& news);

  RunningWork work_;
  std::mutex mutex_;
  std::condition_variable finished_;
  std::vector<News> news_;
};

}  // namespace estiva::python
