// The way in to the server: the app at /, and the API under /api/v1.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "interfaces/server/limits.hpp"

namespace estiva::server {

struct ServeRequest {
  /// An IP address, or "localhost".
  std::string host = "127.0.0.1";
  /// 0 for any that is free.
  std::uint16_t port = 8080;
  std::filesystem::path data;
  /// Empty for none, which only a server for its own machine may have.
  std::string token;
  /// The names that it is reached by, beside its machine's own.
  std::vector<std::string> host_names;
  Limits limits;
};

/// Makes the data folder, and takes it until the process ends. False if another process has it. Two
/// servers would remove each other's batches, and one would go on saving to a replaced store.
bool lock_folder(const std::filesystem::path& folder);

/// Runs until SIGINT or SIGTERM. `on_ready` is told the app's URL once it listens. Throws
/// InputError for a request that is unsafe or unclear.
void serve(const ServeRequest& request, const std::function<void(const std::string&)>& on_ready);

/// The server does each piece of work in a process of its own. It starts this same program with
/// that one argument, and the program must then call run_worker().
inline constexpr const char* kWorkerCommand = "serve-worker";
[[noreturn]] void run_worker();

}  // namespace estiva::server
