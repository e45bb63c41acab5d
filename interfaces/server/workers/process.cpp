#include "interfaces/server/workers/process.hpp"

#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <system_error>
#include <vector>

#include "interfaces/server/serve.hpp"

namespace estiva::server {
namespace {

/// The LP solver links whichever BLAS the system has. As OpenBLAS is loaded, it starts a thread for
/// each core, and each reserves up to 128 MB of the worker's memory. The first of two settings
/// wins.
std::vector<char*> worker_environment() {
  static std::array<std::string, 2> settings{"OPENBLAS_NUM_THREADS=1", "OMP_NUM_THREADS=1"};
  std::vector<char*> all{settings[0].data(), settings[1].data()};
  for (char* const* entry = environ; *entry != nullptr; ++entry) all.push_back(*entry);
  all.push_back(nullptr);
  return all;
}

/// Starts this same program with the socket as its input. Returns an error's number, or 0.
int spawn_worker(int socket, pid_t& id) {
  const std::vector<char*> environment = worker_environment();
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, socket, STDIN_FILENO);
  posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
  // In a group of its own, it does not get the Ctrl-C that is meant for the server.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  std::string program = "estiva";
  std::string command = kWorkerCommand;
  const std::array<char*, 3> words{program.data(), command.data(), nullptr};
  const int error =
      posix_spawn(&id, "/proc/self/exe", &files, &attributes, words.data(), environment.data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return error;
}

}  // namespace

WorkerProcess::WorkerProcess() {
  constexpr const char* kFailure = "cannot start a worker";
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
    throw std::system_error(errno, std::generic_category(), kFailure);
  const int error = spawn_worker(ends[1], id_);
  close(ends[1]);
  if (error != 0) {
    close(ends[0]);
    throw std::system_error(error, std::generic_category(), kFailure);
  }
  socket_ = ends[0];
  // A worker that hangs in the middle of a message must not hold its place for ever.
  const timeval patience{.tv_sec = 30};
  for (const int option : {SO_RCVTIMEO, SO_SNDTIMEO})
    setsockopt(socket_, SOL_SOCKET, option, &patience, sizeof patience);
}

WorkerProcess::~WorkerProcess() {
  kill(id_, SIGKILL);
  close(socket_);
  while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

bool WorkerProcess::has_news(std::chrono::milliseconds wait) const {
  pollfd watched{socket_, POLLIN};
  return poll(&watched, 1, static_cast<int>(wait.count())) > 0;
}

}  // namespace estiva::server
