#include "interfaces/cli/interrupt.hpp"

#include <csignal>
#include <cstdint>
#include <ctime>

namespace estiva::cli {
namespace {

// NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables): a handler can reach no others.
std::atomic<bool> interrupted{false};
std::atomic<std::int64_t> first_millisecond{0};
// NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables)

extern "C" void on_interrupt(int signal) {
  timespec now{};
  static_cast<void>(clock_gettime(CLOCK_MONOTONIC, &now));
  const std::int64_t millisecond = now.tv_sec * 1000 + now.tv_nsec / 1'000'000;
  // Wrappers such as `timeout` deliver one interrupt twice, so a quick repeat is not a second one.
  if (!interrupted) {
    first_millisecond = millisecond;
    interrupted = true;
  } else if (millisecond - first_millisecond >= 1000) {
    static_cast<void>(std::signal(signal, SIG_DFL));
    static_cast<void>(std::raise(signal));
  }
}

}  // namespace

const std::atomic<bool>& catch_interrupts() {
  for (const int signal : {SIGINT, SIGTERM}) static_cast<void>(std::signal(signal, on_interrupt));
  return interrupted;
}

}  // namespace estiva::cli
