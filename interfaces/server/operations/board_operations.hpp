// A worker's part in the board: reading an export, planning, and making a trip's papers.
#pragma once

#include "interfaces/server/operations/operations.hpp"

namespace estiva::server {

/// Except for an export, the work's body is a BoardWork. So is the answer, except for papers.
Response perform_on_board(const Work& work, Language language, const Watcher& watcher);

}  // namespace estiva::server
