#include "interfaces/python/bindings/exiting.hpp"

#include <unistd.h>

#include <map>
#include <thread>

namespace estiva::python {
namespace {

/// With the process that runs each, since a fork copies the list but not the threads. The GIL
/// guards it.
std::map<std::shared_ptr<RunningWork::Flags>, pid_t>& running_work() {
  static std::map<std::shared_ptr<RunningWork::Flags>, pid_t> all;
  return all;
}

/// By now no other thread can take the GIL, so no further work begins.
void stop_running_work() {
  for (const auto& [flags, process] : running_work()) flags->must_stop = true;
  for (const auto& [flags, process] : running_work()) {
    while (process == getpid() && !flags->is_done)
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
}

/// Python's C functions throw nothing, so what is caught is the end of this thread. It sleeps until
/// the process ends, as it would in Python 3.14.
template <class Call>
auto sleep_if_ended(Call call) {
  try {
    return call();
  } catch (...) {
    while (true) pause();
  }
}

}  // namespace

RunningWork::RunningWork() {
  running_work().emplace(flags_, getpid());
}

RunningWork::~RunningWork() {
  running_work().erase(flags_);
}

WithoutGil::~WithoutGil() {
  work_->is_done = true;
  sleep_if_ended([&] { PyEval_RestoreThread(thread_); });
}

nanobind::object call_python(nanobind::handle function, nanobind::handle argument) {
  // NOLINTNEXTLINE(misc-const-correctness): the caller owns it, and may change it.
  PyObject* result = sleep_if_ended(
      [&] { return PyObject_CallFunctionObjArgs(function.ptr(), argument.ptr(), nullptr); });
  if (result == nullptr) throw nanobind::python_error();
  return nanobind::steal(result);
}

void prepare_for_exit() {
  Py_AtExit(stop_running_work);
}

}  // namespace estiva::python
