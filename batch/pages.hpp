#pragma once

#include <chrono>
#include <filesystem>
#include <span>

#include "batch/job.hpp"
#include "core/language.hpp"

namespace estiva::batch {

/// Writes pages/NAME.html for each job that has a plan. One that would not change is left alone.
void write_pages(std::span<const Job> jobs, const std::filesystem::path& folder, Language language);

/// About how long that takes for the job.
std::chrono::microseconds time_for_page(const Job& job);

/// index.html. With `has_pages` it links to them.
std::string index_of(std::span<const Job> jobs, const std::string& title, bool has_pages,
                     Language language);

}  // namespace estiva::batch
