// A batch's summary as tables. Programs read the English headers, so a sheet in Portuguese is only
// ever added to those.
#pragma once

#include <span>

#include "core/language.hpp"
#include "io/tables/out_sheet.hpp"
#include "usecases/batch/job.hpp"

namespace estiva::batch {

/// A row a job.
io::OutSheet summary_sheet(std::span<const Job> jobs);

/// The same with a total; and where there are trips, which each truck replaces and what the savings
/// rest on. Then all that again in another language.
std::vector<io::OutSheet> summary_workbook(std::span<const Job> jobs, Language language);

}  // namespace estiva::batch
