// What the server takes on. It refuses anything more at once.
#pragma once

#include <algorithm>
#include <cstddef>

#include "usecases/search_request.hpp"

namespace estiva::server {

inline constexpr std::size_t kMegabyte = std::size_t{1} << 20U;

struct Limits {
  std::size_t body_bytes = 32 * kMegabyte;
  /// For one search.
  double seconds = 120;
  int threads = std::max(1, usecases::one_thread_a_core() / 2);
  /// For one worker process.
  std::size_t memory_bytes = 4096 * kMegabyte;
  /// Searches at once. There are more than cores, so that a short one need not wait for a long one.
  std::size_t searches =
      std::max<std::size_t>(4, 2 * static_cast<std::size_t>(usecases::one_thread_a_core()));
  /// Searches that wait for their turn.
  std::size_t queue = 64;
  std::size_t jobs = 200;

  static constexpr int kJobMinutes = 60;
  static constexpr std::size_t kConnections = 256;
  /// Of each kind, such as saved loads.
  static constexpr std::size_t kDocuments = 10'000;
  static constexpr std::size_t kNameBytes = 200;
};

}  // namespace estiva::server
