#pragma once

#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>

namespace estiva::exact {

/// SCIP is missing or cannot be used. The message says what to do.
class ScipError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// SCIP's shared library, loaded at run time so that the program builds and plans without it.
struct ScipLibrary {
  /// Takes the first of: `named`, a library or its folder; the one that ESTIVA_SCIP names; the one
  /// in scip/ beside the program; and the system's. Throws ScipError.
  static ScipLibrary find(const std::optional<std::filesystem::path>& named = std::nullopt);

  std::string version;
  /// The values of SCIP_STATUS differ from one major version to the next.
  int status_optimal = 0;
  int status_infeasible = 0;

  // SCIP's C functions, with its own structures as void. Those that return int return 1 when well.
  int (*create)(void** scip) = nullptr;
  int (*include_default_plugins)(void* scip) = nullptr;
  int (*read_problem)(void* scip, const char* file, const char* extension) = nullptr;
  int (*read_solution)(void* scip, const char* file) = nullptr;
  int (*set_real)(void* scip, const char* name, double value) = nullptr;
  int (*set_int)(void* scip, const char* name, int value) = nullptr;
  int (*set_bool)(void* scip, const char* name, unsigned value) = nullptr;
  int (*solve)(void* scip) = nullptr;
  int (*status)(void* scip) = nullptr;
  double (*dual_bound)(void* scip) = nullptr;
  int (*solution_count)(void* scip) = nullptr;
  /// Best first.
  void** (*solutions)(void* scip) = nullptr;
  double (*solution_time)(void* scip, void* solution) = nullptr;
  double (*solution_value)(void* scip, void* solution, void* variable) = nullptr;
  void* (*find_variable)(void* scip, const char* name) = nullptr;
};

}  // namespace estiva::exact
