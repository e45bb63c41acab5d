#pragma once

#include <map>
#include <memory>
#include <tuple>
#include <vector>

#include "exact/search/cargo.hpp"
#include "exact/search/fit/fit_search.hpp"

namespace estiva::proof {

/// Asks whether sets of the cargo fit a type of truck, and never works out an answer twice. A
/// question stays `open` once `patience` has been spent on it, or while the effort is spent.
class FitMemory {
 public:
  explicit FitMemory(const Cargo& cargo);

  [[nodiscard]] const Cargo& cargo() const { return *cargo_; }

  /// A few of the boxes that no load of the type has together, or 0 if none are found.
  BoxSet find_clash(std::size_t type, BoxSet boxes, std::int64_t patience, Effort& effort);
  /// All that were found for the type, or for a larger one.
  [[nodiscard]] const std::vector<BoxSet>& clashes(std::size_t type) const {
    return types_[type].clashes;
  }
  /// Whether boxes that fit the first type are sure to fit the second, by their geometry.
  [[nodiscard]] bool is_no_larger(std::size_t first, std::size_t second) const;

  /// Whether just these boxes make a valid load.
  Verdict can_load(std::size_t type, BoxSet boxes, std::int64_t patience, Effort& effort);
  /// After a `yes` from that.
  [[nodiscard]] TruckLoad load_of(std::size_t type, BoxSet boxes) const;

  /// Whether it should be asked no more, to keep its memory within bounds.
  [[nodiscard]] bool is_full() const;

 private:
  /// Every set here has the first boxes of each kind.
  struct Known {
    std::vector<BoxSet> fitting;
    std::vector<BoxSet> clashes;
  };
  using Question = std::tuple<std::size_t, BoxSet, Rigor>;
  struct Attempt {
    Verdict verdict = Verdict::open;
    std::int64_t work = 0;
    /// Kept while it is open, if not too many others are.
    std::unique_ptr<FitSearch> search;
    TruckLoad load;
  };

  Verdict fits(std::size_t type, BoxSet boxes, std::int64_t patience, Effort& effort);
  Verdict pursue(const Question& question, std::int64_t patience, Effort& effort);
  [[nodiscard]] BoxSet known_clash(std::size_t type, BoxSet boxes, Effort& effort) const;

  const Cargo* cargo_;
  std::vector<Known> types_;
  std::map<Question, Attempt> attempts_;
  int searches_kept_ = 0;
};

}  // namespace estiva::proof
