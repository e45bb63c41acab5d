#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>
#include <new>

#include "core/words/errors/options.hpp"
#include "interfaces/cli/commands.hpp"
#include "interfaces/cli/language_option.hpp"
#include "interfaces/server/serve.hpp"
#include "io/files.hpp"
#include "io/suggestion.hpp"

namespace estiva::cli {
namespace {

struct Command {
  std::string_view name;
  std::string_view purpose;
  ExitStatus (*run)(const std::vector<std::string>&);
};

constexpr std::array kCommands{
    Command{"serve", "start the app for browsers, and the API", run_serve},
    Command{"plan", "find the cheapest trucks and a place for every box", run_plan},
    Command{"compare", "set loose boxes and each type of pallet side by side", run_compare},
    Command{"pallet", "say how many of one carton go on a pallet", run_pallet},
    Command{"check", "check that a plan keeps the shipment's rules", run_check},
    Command{"certify", "prove that a small shipment has no cheaper plan", run_certify},
    Command{"report", "write a plan as a page: a 3D view, and loading sheets", run_report},
    Command{"batch", "plan every shipment of a table, and compare with today's trips", run_batch},
    Command{"template", "write a workbook to fill in", run_template},
    Command{"backup", "copy the app's loads and lists to a file", run_backup},
    Command{"restore", "put such a copy back", run_restore},
    Command{"bench", "measure the planner on many shipments", run_bench},
    Command{"tune", "find the search parameters that suit your shipments", run_tune},
};

std::string overview() {
  std::string text =
      "Estiva plans truck loads.\n\nUsage: estiva COMMAND [ARGUMENTS]\n\nCommands:\n";
  for (const Command& command : kCommands) {
    text += fmt::format("  {:10}{}\n", command.name, command.purpose);
  }
  return text + R"(
Examples:
  estiva serve
  estiva plan order.json --output plan.json --report plan.html
  estiva check order.json plan.json
  estiva plan order.csv --truck trailer --output loading-list.xlsx
  estiva compare order.csv --truck trailer
  estiva pallet 40x30x25cm:weight=8 --pallet euro
  estiva batch month.xlsx --output-dir month
  estiva plan --help
  estiva --version

Exit status: 0 done, 1 check found faults, 2 bad input or usage,
3 a plan was made but boxes are left, 4 anything else.
)";
}

ExitStatus run(std::vector<std::string> words) {
  choose_error_language(words);
  if (words.empty()) throw InputError(errors::no_command(overview()));
  if (words.size() == 2 && words[0] == "help") words = {words[1], "--help"};
  const std::string first = words.front();
  if (first == "--help" || first == "-h" || first == "help") {
    io::write_standard_output(overview());
    return ExitStatus::done;
  }
  if (first == server::kWorkerCommand) server::run_worker();
  if (first == "--version") {
    io::write_standard_output("estiva " ESTIVA_VERSION "\n");
    return ExitStatus::done;
  }
  std::vector<std::string_view> names;
  for (const Command& command : kCommands) {
    if (command.name == first) return command.run({words.begin() + 1, words.end()});
    names.push_back(command.name);
  }
  throw InputError(errors::unknown_command(first, io::suggestion_for(first, names)));
}

ExitStatus fail(ExitStatus status, std::string_view message) noexcept {
  for (const std::string_view part :
       {std::string_view("estiva: "), message, std::string_view("\n")})
    static_cast<void>(std::fwrite(part.data(), 1, part.size(), stderr));
  return status;
}

ExitStatus run_and_report(int count, char** words) noexcept {
  try {
    return run({words + 1, words + count});
  } catch (const WordedError& error) {
    const bool is_input = dynamic_cast<const InputError*>(&error) != nullptr;
    return fail(is_input ? ExitStatus::bad_input : ExitStatus::failure,
                words_for(error.problems(), error_language()));
  } catch (const std::bad_alloc&) {
    return fail(ExitStatus::failure, errors::out_of_memory.in(error_language()));
  } catch (const std::exception& error) {
    return fail(ExitStatus::failure, error.what());
  }
}

}  // namespace
}  // namespace estiva::cli

int main(int count, char** words) {
  // A closed pipe or a file size limit is then an error to report, and no draft is left behind.
  for (const int signal : {SIGPIPE, SIGXFSZ}) static_cast<void>(std::signal(signal, SIG_IGN));
  return static_cast<int>(estiva::cli::run_and_report(count, words));
}
