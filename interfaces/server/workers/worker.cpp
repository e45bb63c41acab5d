// The worker's side. It does one piece of work and ends, so that neither a crash nor its memory can
// outlast that.
#include <sys/resource.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <thread>

#include "interfaces/server/serve.hpp"
#include "interfaces/server/workers/channel.hpp"

namespace estiva::server {
namespace {

/// What the libraries have mapped as they were loaded. RLIMIT_DATA counts it, used or not.
std::size_t reserved_bytes() {
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != "VmData:") {
  }
  std::size_t kilobytes = 0;
  status >> kilobytes;
  return kilobytes * 1024;
}

void limit_memory([[maybe_unused]] std::size_t bytes) {
  // The sanitizers map terabytes before the program starts.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
  const rlimit limit{bytes, bytes};
  setrlimit(RLIMIT_DATA, &limit);
#endif
}

}  // namespace

void run_worker() {
  constexpr int kSocket = STDIN_FILENO;
  constexpr int kSearchNiceness = 10;
  const std::size_t reserved = reserved_bytes();
  std::optional<Message> message = receive_message(kSocket);
  if (!message) std::_Exit(EXIT_FAILURE);
  const auto [work, memory_bytes] = work_from(std::move(*message));
  // Someone's edit must be judged at once, however many searches there are.
  if (!work.only_reads && is_a_search(work.operation))
    setpriority(PRIO_PROCESS, 0, kSearchNiceness);
  std::atomic<bool> stop = false;
  const std::jthread listener([&] {
    while (receive_message(kSocket)) stop = true;
    std::_Exit(EXIT_FAILURE);  // The server is gone.
  });
  limit_memory(reserved + memory_bytes);
  const Watcher watcher{
      [](const std::string& json) { send_message(kSocket, {kProgressMessage, json}); },
      [](const std::string& json) { send_message(kSocket, {kPlanMessage, json}); }, &stop};
  std::_Exit(send_response(kSocket, perform(work, watcher)) ? EXIT_SUCCESS : EXIT_FAILURE);
}

}  // namespace estiva::server
