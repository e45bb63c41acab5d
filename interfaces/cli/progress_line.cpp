#include "interfaces/cli/progress_line.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdio>

namespace estiva::cli {
namespace {

/// A line that wraps cannot be drawn over.
std::size_t terminal_columns() {
  winsize size{};
  return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

void draw(const std::string& line) {
  static_cast<void>(
      std::fputs(("\r\x1b[K" + line.substr(0, terminal_columns() - 1)).c_str(), stderr));
}

}  // namespace

ProgressLine::ProgressLine(bool wanted) {
  if (!wanted || ::isatty(STDERR_FILENO) == 0) return;
  drawer_ = std::jthread([this](const std::stop_token& stop) { draw_until(stop); });
}

void ProgressLine::show(std::string news) {
  const std::scoped_lock lock(mutex_);
  news_ = std::move(news);
}

void ProgressLine::draw_until(const std::stop_token& stop) {
  using namespace std::chrono_literals;
  const auto start = std::chrono::steady_clock::now();
  std::unique_lock lock(mutex_);
  bool drawn = false;
  while (!timer_.wait_for(lock, stop, 100ms, [&] { return stop.stop_requested(); })) {
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    draw(fmt::format("{:5.1f} s  {}  (Ctrl-C keeps the best so far)", elapsed.count(), news_));
    drawn = true;
  }
  if (drawn) draw("");
}

}  // namespace estiva::cli
