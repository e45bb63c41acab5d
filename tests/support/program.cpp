#include "tests/support/program.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <thread>

#include "tests/support/paths.hpp"

namespace estiva::testing {

Program::Program(std::vector<std::string> words) {
  words.insert(words.begin(), program_path());
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, streams_.path("out").c_str(),
                                   O_WRONLY | O_CREAT, 0600);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, streams_.path("err").c_str(),
                                   O_WRONLY | O_CREAT, 0600);
  const int error =
      posix_spawn(&process_, program_path(), &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::runtime_error("cannot start " + words.front());
}

void Program::interrupt_after(const std::string& cue) const {
  using namespace std::chrono_literals;
  for (int tries = 0; tries < 6000 && streams_.read("err").find(cue) == std::string::npos;
       ++tries) {
    std::this_thread::sleep_for(10ms);
  }
  ::kill(process_, SIGINT);
}

Outcome Program::finish() const {
  int status = 0;
  ::waitpid(process_, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, streams_.read("out"), streams_.read("err")};
}

std::string instance(const std::string& name) {
  return source_path("instances/" + name);
}

}  // namespace estiva::testing
