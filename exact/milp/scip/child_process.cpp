#include "exact/milp/scip/child_process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <thread>

#include "exact/milp/scip/library.hpp"

namespace estiva::exact {
namespace {

using namespace std::chrono_literals;

[[noreturn]] void be_the_child(const std::function<void()>& work) noexcept {
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  // Standard output may be carrying the plan, and SCIP prints there on Ctrl-C whatever it is told.
  const int nowhere = ::open("/dev/null", O_WRONLY);
  if (nowhere >= 0) ::dup2(nowhere, STDOUT_FILENO);
  try {
    work();
  } catch (const std::exception& error) {
    for (const char* part : {error.what(), "\n"}) static_cast<void>(std::fputs(part, stderr));
    ::_exit(1);
  }
  ::_exit(0);
}

}  // namespace

void run_in_child(const std::function<void()>& work, const Limits& limits) {
  const pid_t child = ::fork();
  if (child < 0) throw ScipError("no process could be started for SCIP.");
  if (child == 0) be_the_child(work);

  Clock::time_point end = limits.deadline;
  bool interrupted = false;
  int status = 0;
  while (::waitpid(child, &status, WNOHANG) == 0) {
    if (limits.is_cancelled() && !interrupted) {
      interrupted = true;
      ::kill(child, SIGINT);
      end = std::min(end, Clock::now() + 900ms);
    }
    if (Clock::now() >= end) {
      ::kill(child, SIGKILL);
      ::waitpid(child, &status, 0);
      return;
    }
    std::this_thread::sleep_for(1ms);
  }
  if (limits.is_cancelled() || (WIFEXITED(status) && WEXITSTATUS(status) == 0)) return;
  throw ScipError(WIFSIGNALED(status)
                      ? fmt::format("SCIP was ended by signal {}.", WTERMSIG(status))
                      : "SCIP stopped with an error.");
}

}  // namespace estiva::exact
