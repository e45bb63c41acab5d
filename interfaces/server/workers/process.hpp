#pragma once

#include <sys/types.h>

#include <chrono>

namespace estiva::server {

/// A worker, from the server's side. It is killed when this ends.
class WorkerProcess {
 public:
  /// Throws std::system_error.
  WorkerProcess();
  WorkerProcess(const WorkerProcess&) = delete;
  WorkerProcess& operator=(const WorkerProcess&) = delete;
  ~WorkerProcess();

  [[nodiscard]] int socket() const { return socket_; }
  /// Waits that long for it to send something or to end.
  [[nodiscard]] bool has_news(std::chrono::milliseconds wait) const;

 private:
  pid_t id_ = 0;
  int socket_ = -1;
};

}  // namespace estiva::server
