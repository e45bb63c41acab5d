#include <fmt/format.h>

#include "interfaces/cli/commands.hpp"
#include "interfaces/cli/data_option.hpp"
#include "interfaces/cli/language_option.hpp"
#include "interfaces/server/backup.hpp"
#include "io/files.hpp"

namespace estiva::cli {
namespace {

constexpr const char* kBackupPurpose =
    "Copies the app's loads, lists and answers to one file, and checks the copy. The server may\n"
    "be running. An earlier backup of that name is replaced whole or not at all.";

constexpr const char* kBackupExamples = R"(  estiva backup monday.db
  estiva backup /backups/estiva.db --data /var/lib/estiva
)";

constexpr const char* kRestorePurpose =
    "Checks a backup, and makes it the app's store. Stop the server first. The store that it\n"
    "replaces is kept in the same folder.";

constexpr const char* kRestoreExamples = R"(  estiva restore monday.db
  estiva restore /backups/estiva.db --data /var/lib/estiva
)";

struct BackupPaths {
  std::string file;
  std::filesystem::path data;
};

/// None if the help was asked for.
std::optional<BackupPaths> backup_paths_in(const std::vector<std::string>& words,
                                           const char* command, const char* purpose,
                                           const char* examples) {
  std::filesystem::path data;
  Language language = Language::english;
  Option lang = language_option(language);
  lang.help = "the language of errors: en or pt (default: en)";
  const auto files = parse_arguments(
      {command, {"FILE"}, purpose, examples, {{"Store", {data_option(data), lang}}}}, words);
  if (!files) return std::nullopt;
  return BackupPaths{files->front(), data.empty() ? usual_data_folder() : data};
}

}  // namespace

ExitStatus run_backup(const std::vector<std::string>& words) {
  const auto paths = backup_paths_in(words, "backup", kBackupPurpose, kBackupExamples);
  if (!paths) return ExitStatus::done;
  server::back_up(paths->data, paths->file);
  io::write_standard_output(
      fmt::format("Backed up {} to {}.\n", paths->data.string(), paths->file));
  return ExitStatus::done;
}

ExitStatus run_restore(const std::vector<std::string>& words) {
  const auto paths = backup_paths_in(words, "restore", kRestorePurpose, kRestoreExamples);
  if (!paths) return ExitStatus::done;
  const std::optional<std::filesystem::path> kept = server::restore(paths->file, paths->data);
  io::write_standard_output(fmt::format("Restored {} to {}.\n", paths->file, paths->data.string()));
  if (kept)
    io::write_standard_output(fmt::format("The store that it replaces is {}.\n", kept->string()));
  return ExitStatus::done;
}

}  // namespace estiva::cli
