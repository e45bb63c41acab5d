// The use case of planning every shipment of a table into a folder.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

#include "usecases/batch/job.hpp"
#include "usecases/input_files.hpp"
#include "usecases/render.hpp"
#include "usecases/search_request.hpp"

namespace estiva::usecases {

/// Every `of`th shipment in the order of their names, from the `number`th. They count from 1.
struct Shard {
  std::int64_t number = 1;
  std::int64_t of = 1;
};

/// From "1/4". Throws ValueError.
Shard parse_shard(std::string_view text);

struct BatchRequest {
  std::filesystem::path folder;
  /// It heads the index, and names the one shipment of a table that has no `shipment` column.
  std::string title;
  /// With this, only those shipments are planned, and no summary is written.
  std::optional<Shard> shard;
  /// With this, nothing is planned. The summary is of the plans in `folder` and `other_folders`.
  bool merges = false;
  std::vector<std::filesystem::path> other_folders;
  /// Folders of earlier batches. A shipment with a plan there keeps that, or starts from it.
  std::optional<std::filesystem::path> keep;
  std::optional<std::filesystem::path> start;
  /// With this, the table is also lived through day by day, and the summary has both.
  bool replays = false;
  bool has_pages = true;
  RenderOptions rendering;
  /// Of the errors of input, if it is not that of the paperwork.
  std::optional<Language> fault_language;
  /// Called after each search, from any thread but one at a time.
  std::function<void(std::size_t planned, std::size_t finished, std::size_t all)> on_progress;

  /// Throws InputError if the fields contradict each other or there is no folder.
  void validate() const;
  [[nodiscard]] std::filesystem::path index_path() const { return folder / "index.html"; }
};

Option replay_option(bool& replays);

/// Returns a job for each order of the shard, with its plan or its faults. It keeps the finished
/// plans of an earlier run. Throws InputError rather than replace one of `inputs`.
std::vector<batch::Job> run_batch(std::vector<io::Order> orders, const SearchRequest& search,
                                  const BatchRequest& request, const InputFiles& inputs = {});

}  // namespace estiva::usecases
