#include "exact/milp/scip/solver.hpp"

#include <fmt/format.h>
#include <sys/mman.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <new>

#include "exact/milp/program/writers.hpp"

namespace estiva::exact {
namespace {

namespace fs = std::filesystem;
using Seconds = std::chrono::duration<double>;

/// What the child hands back, beside the values.
struct Report {
  int status = 0;
  double bound = 0;
  bool has_solution = false;
  Clock::time_point found_at;
  Clock::time_point tally_reached_at;
  std::atomic<bool> is_whole = false;
};

/// Memory that both processes see.
template <class Item>
class Shared {
 public:
  explicit Shared(std::size_t count)
      : bytes_(sizeof(Item) * (count + 1)),
        memory_(
            ::mmap(nullptr, bytes_, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0)) {
    if (memory_ == MAP_FAILED) throw std::bad_alloc();
    items_ = {static_cast<Item*>(memory_), count};
    std::uninitialized_value_construct(items_.begin(), items_.end());
  }
  Shared(const Shared&) = delete;
  Shared& operator=(const Shared&) = delete;
  ~Shared() { ::munmap(memory_, bytes_); }

  [[nodiscard]] std::span<Item> items() const { return items_; }

 private:
  std::size_t bytes_;
  void* memory_;
  std::span<Item> items_;
};

class TemporaryFolder {
 public:
  TemporaryFolder() : path_(fs::temp_directory_path() / "estiva-XXXXXX") {
    if (::mkdtemp(path_.data()) == nullptr)
      throw ScipError(path_ + ": cannot be made for SCIP's model.");
  }
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
  }

  [[nodiscard]] std::string with(const char* name, const std::string& content) const {
    const std::string path = path_ + '/' + name;
    if (!(std::ofstream(path) << content).flush()) throw ScipError(path + ": cannot be written.");
    return path;
  }

 private:
  std::string path_;
};

std::string start_text(const Model& model) {
  std::string text;
  for (std::size_t i = 0; i < model.start().size(); ++i) {
    // SCIP refuses an empty file.
    if (i == 0 || model.start()[i] != 0)
      text += fmt::format("{} {}\n", model.variables()[i].name, model.start()[i]);
  }
  return text;
}

void expect_well(int code, const char* step) {
  if (code != 1) throw ScipError(fmt::format("SCIP gave error {} on {}.", code, step));
}

/// Runs in the child, which ends without freeing SCIP: that can take seconds.
class Session {
 public:
  Session(const ScipLibrary& library, const Model& model) : library_(library), model_(model) {
    expect_well(library.create(&scip_), "starting");
    expect_well(library.include_default_plugins(scip_), "starting");
    expect_well(library.set_int(scip_, "display/verblevel", 0), "a setting");
    // All are kept, so that the first to reach the tally is among them.
    expect_well(library.set_int(scip_, "limits/maxsol", 10'000), "a setting");
  }

  void run(const Task& task, const TemporaryFolder& folder, Report& report,
           std::span<double> values) {
    const Clock::time_point begun = Clock::now();
    expect_well(
        library_.read_problem(scip_, folder.with("model.lp", lp_text(model_)).c_str(), "lp"),
        "reading");
    if (task.warm) {
      expect_well(
          library_.read_solution(scip_, folder.with("start.sol", start_text(model_)).c_str()),
          "reading");
    }
    const Clock::time_point solving = Clock::now();
    if (task.limits.deadline != Clock::time_point::max()) {
      // SCIP must stop by itself and report, or all that it found is lost. Its steps are longer
      // in a model that took longer to read.
      const double left = Seconds(task.limits.deadline - solving).count();
      const double margin =
          std::min(left / 2, 0.1 + left / 100 + 2 * Seconds(solving - begun).count());
      expect_well(library_.set_real(scip_, "limits/time", std::max(0.0, left - margin)),
                  "a setting");
    }
    if (task.is_for_proof) {
      // These two together cut off the optimum of some three-box models in SCIP 10.0. Which is at
      // fault is not known, so neither is used.
      expect_well(library_.set_bool(scip_, "constraints/linear/simplifyinequalities", 0),
                  "a setting");
      expect_well(library_.set_bool(scip_, "misc/allowstrongdualreds", 0), "a setting");
    }
    expect_well(library_.solve(scip_), "solving");

    report.status = library_.status(scip_);
    report.bound = library_.dual_bound(scip_);
    const std::span<void*> solutions(library_.solutions(scip_),
                                     static_cast<std::size_t>(library_.solution_count(scip_)));
    const auto time_of = [&](void* solution) {
      return solving + std::chrono::duration_cast<Clock::duration>(
                           Seconds(library_.solution_time(scip_, solution)));
    };
    report.has_solution = !solutions.empty();
    if (report.has_solution) {
      for (std::size_t i = 0; i < values.size(); ++i) values[i] = value_of(solutions.front(), i);
      report.found_at = report.tally_reached_at = time_of(solutions.front());
    }
    for (void* solution : solutions) {
      double difference = 0;
      for (const Term& term : task.tally.terms) {
        difference += term.factor * (value_of(solution, term.variable) - values[term.variable]);
      }
      if (std::abs(difference) < 0.5)
        report.tally_reached_at = std::min(report.tally_reached_at, time_of(solution));
    }
    report.is_whole = true;
  }

 private:
  double value_of(void* solution, std::size_t variable) const {
    void* found = library_.find_variable(scip_, model_.variables()[variable].name.c_str());
    return found == nullptr ? 0 : library_.solution_value(scip_, solution, found);
  }

  const ScipLibrary& library_;
  const Model& model_;
  void* scip_ = nullptr;
};

}  // namespace

Answer solve(const ScipLibrary& scip, const Model& model, const Task& task) {
  if (task.limits.are_reached()) return {};
  const TemporaryFolder folder;
  const Shared<Report> shared_report(1);
  const Shared<double> values(model.variables().size());
  Report& report = shared_report.items().front();
  run_in_child([&] { Session(scip, model).run(task, folder, report, values.items()); },
               task.limits);
  if (!report.is_whole) return {};

  Answer answer{.found_at = report.found_at, .tally_reached_at = report.tally_reached_at};
  if (report.status == scip.status_optimal && report.has_solution)
    answer.status = Answer::Status::optimal;
  if (report.status == scip.status_infeasible) answer.status = Answer::Status::infeasible;
  constexpr double kScipInfinity = 1e20;
  if (std::abs(report.bound) < kScipInfinity) answer.bound = report.bound;
  if (report.has_solution) answer.values.assign(values.items().begin(), values.items().end());
  return answer;
}

}  // namespace estiva::exact
