#pragma once

#include <optional>

#include "heuristics/fleet/context.hpp"
#include "heuristics/settling/relocation.hpp"

namespace estiva::heuristics {

/// Forces a solution's left boxes into its trucks, and then settles the positions of all until none
/// overlaps, blocks another or lacks support. It is a guided local search (after Faroe, Pisinger
/// and Zachariasen 2003), and so finds loads in which several boxes must stand off their corners at
/// once. Of many trucks it opens only a few.
class Settling {
 public:
  /// Whether the trucks have few enough boxes, and no rule that depends on the order of placing.
  static bool suits(const SearchContext& context, const Solution& solution);

  /// The solution may have empty loads.
  Settling(SearchContext& context, Solution solution);
  Settling(const Settling&) = delete;
  Settling& operator=(const Settling&) = delete;
  ~Settling() = default;

  /// Goes on for about so much work. Returns a solution with no box left, once it has one.
  std::optional<Solution> advance(std::int64_t work);
  /// By then a new start is likelier to succeed.
  [[nodiscard]] bool is_over() const { return sweeps_left_ <= 0; }
  /// Whether it ended with a layout that some other rule refused.
  [[nodiscard]] bool was_refused() const { return was_refused_; }

 private:
  [[nodiscard]] bool may_join(std::size_t piece, std::size_t truck) const;
  bool relocate(std::size_t piece);
  std::optional<Solution> settled();

  SearchContext* context_;
  /// It keeps the loads that are not opened.
  Solution closed_;
  LooseLayout layout_;
  Relocation relocation_;
  static constexpr int kMostSweeps = 600;
  int sweeps_left_ = kMostSweeps;
  bool was_refused_ = false;
};

}  // namespace estiva::heuristics
