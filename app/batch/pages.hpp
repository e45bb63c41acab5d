#pragma once

#include <filesystem>
#include <span>

#include "app/batch/job.hpp"
#include "core/language.hpp"

namespace estiva::batch {

/// Writes pages/NAME.html for each job that has a plan. One that would not change is left alone.
void write_pages(std::span<const Job> jobs, const std::filesystem::path& folder, Language language);

/// index.html. With `has_pages` it links to them.
std::string index_of(std::span<const Job> jobs, const std::string& title, bool has_pages,
                     Language language);

}  // namespace estiva::batch
