// Each operation of the API reads its call, runs a use case of usecases/, and words the answer.
#pragma once

#include <atomic>

#include "interfaces/server/http/message.hpp"
#include "interfaces/server/operations/asked.hpp"

namespace estiva::server {

/// All that an operation needs, so that another process can do it.
struct Work {
  Operation operation{};
  /// Of the request.
  std::string content_type;
  std::string query;
  std::string body;
  /// The office's tables as they are stored. Empty for none.
  std::string kept_fleet;
  std::string kept_products;
  std::string kept_rates;
  /// Where a batch is written.
  std::string folder;
  /// Whether to stop once the input has been read, and answer 204 if it will do.
  bool only_reads = false;
  /// Whether anyone will look at the plans on the way.
  bool is_watched = false;
  /// For what the queue says of it. A worker reads it from the request.
  Language language = Language::english;
};

/// How a search is followed and stopped. Each function is given JSON, by one thread at a time.
struct Watcher {
  std::function<void(const std::string&)> on_progress;
  std::function<void(const std::string&)> on_plan;
  const std::atomic<bool>* stop = nullptr;
};

struct Call;
/// What the call asks, with its own tables and the office's to read it by. Throws InputError.
Asked asked_with_tables(const Work& work, const Call& call);

/// Any failure is answered, and not thrown.
Response perform(const Work& work, const Watcher& watcher);

/// For a file's ending, such as ".csv".
std::string content_type_of(const std::string& path);

}  // namespace estiva::server
