#pragma once

#include <atomic>

namespace estiva::cli {

/// From now on Ctrl-C, or a request to terminate, sets the returned flag and leaves the program to
/// finish. Another, a second or more later, ends the program at once.
const std::atomic<bool>& catch_interrupts();

}  // namespace estiva::cli
