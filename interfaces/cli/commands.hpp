// Each command takes the words after its name. Bad input or usage throws InputError.
#pragma once

#include <string>
#include <vector>

#include "interfaces/cli/exit_status.hpp"

namespace estiva::cli {

ExitStatus run_plan(const std::vector<std::string>& words);
ExitStatus run_compare(const std::vector<std::string>& words);
ExitStatus run_pallet(const std::vector<std::string>& words);
ExitStatus run_check(const std::vector<std::string>& words);
ExitStatus run_certify(const std::vector<std::string>& words);
ExitStatus run_report(const std::vector<std::string>& words);
ExitStatus run_bench(const std::vector<std::string>& words);
ExitStatus run_tune(const std::vector<std::string>& words);
ExitStatus run_batch(const std::vector<std::string>& words);
ExitStatus run_serve(const std::vector<std::string>& words);
ExitStatus run_backup(const std::vector<std::string>& words);
ExitStatus run_restore(const std::vector<std::string>& words);
ExitStatus run_template(const std::vector<std::string>& words);

}  // namespace estiva::cli
