#pragma once

#include <filesystem>
#include <span>

#include "usecases/batch/job.hpp"
#include "usecases/render.hpp"

namespace estiva::batch {

/// Writes the loading list and perhaps the page of each job that has a plan. A file that would not
/// change is left alone.
void write_paperwork(std::span<const Job> jobs, const std::filesystem::path& folder, bool has_pages,
                     const usecases::RenderOptions& options, int threads);

/// index.html. With `has_pages` it links to them.
std::string index_of(std::span<const Job> jobs, const std::string& title, bool has_pages,
                     Language language);

}  // namespace estiva::batch
