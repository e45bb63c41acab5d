// Python may exit while a daemon thread is in the engine. Before 3.14 it ends such a thread by
// unwinding its stack, which aborts the process. And work that is still running would meet the
// engine's static objects as they are destroyed.
#pragma once

#include <nanobind/nanobind.h>

#include <atomic>
#include <memory>

namespace estiva::python {

/// Work that goes on without the GIL. An exit tells it to stop, and waits until it is done. It is
/// made and destroyed with the GIL.
class RunningWork {
 public:
  struct Flags {
    std::atomic<bool> must_stop = false;
    std::atomic<bool> is_done = false;
  };

  RunningWork();
  RunningWork(const RunningWork&) = delete;
  RunningWork& operator=(const RunningWork&) = delete;
  ~RunningWork();

  Flags* operator->() const { return flags_.get(); }

 private:
  std::shared_ptr<Flags> flags_ = std::make_shared<Flags>();
};

/// Takes the place of nanobind's gil_scoped_release.
class WithoutGil {
 public:
  WithoutGil() : thread_(PyEval_SaveThread()) {}
  WithoutGil(const WithoutGil&) = delete;
  WithoutGil& operator=(const WithoutGil&) = delete;
  ~WithoutGil();

 private:
  RunningWork work_;
  PyThreadState* thread_;
};

/// Throws nanobind::python_error for whatever the function raises.
nanobind::object call_python(nanobind::handle function, nanobind::handle argument);

/// Once, as the module is loaded.
void prepare_for_exit();

}  // namespace estiva::python
