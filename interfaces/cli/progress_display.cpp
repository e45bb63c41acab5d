#include "interfaces/cli/progress_display.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>

namespace estiva::cli {

ProgressDisplay::ProgressDisplay(bool quiet, bool verbose,
                                 std::chrono::steady_clock::time_point start)
    : start_(start),
      log_(std::make_shared<spdlog::logger>("estiva",
                                            std::make_shared<spdlog::sinks::stderr_sink_mt>())),
      line_(!quiet && !verbose) {
  log_->set_pattern("%v");
  log_->set_level(verbose ? spdlog::level::info : spdlog::level::off);
}

void ProgressDisplay::show(const std::string& news) {
  log(news);
  line_.show(news);
}

void ProgressDisplay::log(const std::string& detail) {
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
  log_->info("{:8.3f} s  {}", elapsed.count(), detail);
}

}  // namespace estiva::cli
