#pragma once

#include <vector>

#include "heuristics/fleet/beam_loader.hpp"
#include "heuristics/patterns/pattern_search.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"

namespace estiva::heuristics {

/// Loads truck after truck by the best known pattern for one size of box, whatever the boxes' stops
/// and weights. Each step seeks a fuller pattern. Other sizes go into the gaps that a pattern
/// leaves, and the beam loads the trucks that no pattern suits.
class PatternLoading : public Method {
 public:
  PatternLoading(SearchContext& context, Incumbent& incumbent);

  [[nodiscard]] double suitability() const override;
  void step() override;

 private:
  /// The sizes of a kind's orientations, in order.
  using Size = std::vector<Cells>;

  struct Entry {
    Size size;
    std::size_t type = 0;
    /// Of that size, in the whole cargo.
    int boxes = 0;
    PatternSearch search;

    [[nodiscard]] bool is_open() const { return !search.is_over() && search.count() < boxes; }
  };

  static Size size_of(const Kind& kind);
  void add_entries(const std::vector<Lot>& lots, const Size& size);
  Load load(std::size_t type, const std::vector<Lot>& offer);

  SearchContext* context_;
  Incumbent* incumbent_;
  BeamLoader beam_;
  std::vector<Entry> entries_;
};

}  // namespace estiva::heuristics
