#include "exact/milp/scip/library.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <vector>

namespace estiva::exact {
namespace {

namespace fs = std::filesystem;

constexpr const char* kHowToGetIt =
    "The exact model needs the shared library of SCIP 9 or 10. With pip, install Estiva's `exact` "
    "extra. In Estiva's source folder, "
    "scripts/install-scip puts it in build/scip; or install SCIP from scipopt.org. Then, unless "
    "this "
    "is build/estiva, name the library or its folder in ESTIVA_SCIP.";

std::vector<fs::path> libraries_in(const fs::path& folder, std::string_view prefix) {
  std::vector<fs::path> found;
  std::error_code unreadable;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, unreadable)) {
    const std::string name = entry.path().filename();
    if (name.starts_with(prefix) && name.find(".so") != std::string::npos)
      found.push_back(entry.path());
  }
  std::ranges::sort(found);
  return found;
}

/// The library stays loaded until the program ends.
void* open_at(const fs::path& named) {
  fs::path path = fs::absolute(named);
  if (const std::vector<fs::path> inside = libraries_in(path, "libscip"); !inside.empty())
    path = inside.front();
  // The Python wheel's SCIP needs its own renamed copies of these, and does not say where they are.
  for (const char* companion : {"libquadmath-", "libgfortran-"}) {
    for (const fs::path& library : libraries_in(path.parent_path(), companion))
      ::dlopen(library.c_str(), RTLD_NOW);
  }
  void* handle = ::dlopen(path.c_str(), RTLD_NOW);
  if (handle == nullptr) {
    // NOLINTNEXTLINE(concurrency-mt-unsafe): glibc keeps the message for each thread.
    throw ScipError(fmt::format("SCIP cannot be loaded: {}. {}", ::dlerror(), kHowToGetIt));
  }
  return handle;
}

void* open_first(const std::optional<fs::path>& named) {
  if (named) return open_at(*named);
  // NOLINTNEXTLINE(concurrency-mt-unsafe): nothing here changes the environment.
  const char* from_environment = std::getenv("ESTIVA_SCIP");
  if (from_environment != nullptr && *from_environment != '\0') return open_at(from_environment);
  std::error_code unknown;
  const fs::path beside = fs::read_symlink("/proc/self/exe", unknown).parent_path() / "scip";
  if (!unknown && !libraries_in(beside, "libscip").empty()) return open_at(beside);
  for (const char* ending : {"", ".10.1", ".10.0", ".9.2", ".9.1", ".9.0"}) {
    if (void* handle = ::dlopen(fmt::format("libscip.so{}", ending).c_str(), RTLD_NOW))
      return handle;
  }
  throw ScipError(fmt::format("SCIP was not found. {}", kHowToGetIt));
}

template <class Function>
void bind(void* handle, const char* name, Function*& function) {
  function = reinterpret_cast<Function*>(::dlsym(handle, name));
  if (function == nullptr) {
    throw ScipError(fmt::format("the library is not SCIP: it has no {}. {}", name, kHowToGetIt));
  }
}

}  // namespace

ScipLibrary ScipLibrary::find(const std::optional<fs::path>& named) {
  void* handle = open_first(named);
  int (*major)() = nullptr;
  int (*minor)() = nullptr;
  bind(handle, "SCIPmajorVersion", major);
  bind(handle, "SCIPminorVersion", minor);

  ScipLibrary scip;
  scip.version = fmt::format("{}.{}", major(), minor());
  if (major() != 9 && major() != 10) {
    throw ScipError(
        fmt::format("SCIP {} is not a version that Estiva knows. {}", scip.version, kHowToGetIt));
  }
  scip.status_optimal = major() == 9 ? 11 : 1;
  scip.status_infeasible = major() == 9 ? 12 : 2;
  bind(handle, "SCIPcreate", scip.create);
  bind(handle, "SCIPincludeDefaultPlugins", scip.include_default_plugins);
  bind(handle, "SCIPreadProb", scip.read_problem);
  bind(handle, "SCIPreadSol", scip.read_solution);
  bind(handle, "SCIPsetRealParam", scip.set_real);
  bind(handle, "SCIPsetIntParam", scip.set_int);
  bind(handle, "SCIPsetBoolParam", scip.set_bool);
  bind(handle, "SCIPsolve", scip.solve);
  bind(handle, "SCIPgetStatus", scip.status);
  bind(handle, "SCIPgetDualbound", scip.dual_bound);
  bind(handle, "SCIPgetNSols", scip.solution_count);
  bind(handle, "SCIPgetSols", scip.solutions);
  bind(handle, "SCIPgetSolTime", scip.solution_time);
  bind(handle, "SCIPgetSolVal", scip.solution_value);
  bind(handle, "SCIPfindVar", scip.find_variable);
  return scip;
}

}  // namespace estiva::exact
