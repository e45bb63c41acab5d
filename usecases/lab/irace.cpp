#include "usecases/lab/irace.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>

#include "core/words/errors/options.hpp"
#include "io/files.hpp"
#include "io/shipment_writer.hpp"

namespace estiva::lab {
namespace {

namespace fs = std::filesystem;

/// As JSON, so that a case of a benchmark file or a table needs no flags. Returns the list of them.
std::string write_cases(const fs::path& folder, const std::string& stem,
                        const std::vector<const Case*>& cases) {
  std::string list;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const std::string name = fmt::format("{}-{}.json", stem, i + 1);
    io::replace_file(folder / "cases" / name, io::shipment_json(cases[i]->shipment));
    list += name + '\n';
  }
  return list;
}

std::string runner_for(const fs::path& program, const Setup& setup) {
  std::string flags =
      fmt::format("--objective {} --algorithm {}", name_of(setup.settings.objective),
                  name_of(setup.settings.algorithm));
  if (setup.seconds) flags += fmt::format(" --time-limit {}", *setup.seconds);
  if (setup.settings.iterations)
    flags += fmt::format(" --iterations {}", *setup.settings.iterations);
  return fmt::format(R"(#!/bin/sh
# irace gives a config's number, a case's number, a seed, the case, and then the parameters.
seed=$3
case=$4
shift 4
exec '{}' bench "$case" --seed "$seed" --seeds 1 --format loss --quiet {} "$@"
)",
                     boost::replace_all_copy(program.string(), "'", R"('\'')"), flags);
}

}  // namespace

void write_irace_files(const fs::path& folder, const fs::path& program, const Split& cases,
                       const Setup& setup) {
  if (std::error_code missing; !fs::is_empty(folder, missing) && !missing)
    throw InputError(errors::folder_not_empty(folder.string()).at(at_flag("irace")));
  io::make_folder(folder / "cases");
  io::replace_file(folder / "training.txt", write_cases(folder, "training", cases.training));
  io::replace_file(folder / "aside.txt", write_cases(folder, "aside", cases.aside));

  std::string parameters = "# name, switch, type and range\n";
  std::string names;
  std::string start;
  for (const ParameterSpec* spec : tunable_parameters()) {
    const double least = value_at(*spec, -kMostOffset);
    const double most = value_at(*spec, kMostOffset);
    parameters += fmt::format("{} \"--{} \" {},log ({}, {})\n", spec->name, key_of(*spec),
                              is_whole(*spec) ? 'i' : 'r', least, most);
    names += fmt::format("{} ", spec->name);
    start +=
        fmt::format("{} ", std::clamp(value_of(setup.settings.parameters, *spec), least, most));
  }
  io::replace_file(folder / "parameters.txt", parameters);
  io::replace_file(folder / "start.txt", names + '\n' + start + '\n');
  io::replace_file(folder / "target-runner", runner_for(program, setup));
  fs::permissions(folder / "target-runner", fs::perms::owner_exec, fs::perm_options::add);
  io::replace_file(folder / "scenario.txt", R"(parameterFile = "parameters.txt"
configurationsFile = "start.txt"
targetRunner = "./target-runner"
trainInstancesDir = "./cases"
trainInstancesFile = "training.txt"
testInstancesDir = "./cases"
testInstancesFile = "aside.txt"
maxExperiments = 3000
)");
}

}  // namespace estiva::lab
