#pragma once

#include <optional>
#include <vector>

#include "exact/search/fit/placement_model.hpp"

namespace estiva::proof {

/// A box off the floor needs its share of area on the tops that it rests on. The area that two
/// boxes share is at most the product of their greatest overlaps along x and y. Where that leaves
/// the matter open, the range of an overlap is halved, so no grid of positions is assumed.
class SupportRule {
 public:
  SupportRule(Solver& solver, PlacementModel& model, Share share);

  bool propagate();
  Theory::Check check();

  /// Whether it has refuted a layout without a proof.
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }

 private:
  /// A box or an obstacle that a box may rest on.
  struct Bearer {
    std::size_t body;
    Literal rests;
    /// The most that they can overlap along x and y, whatever is decided.
    std::array<Length, 2> most;
  };
  struct Upper {
    Literal on_floor;
    std::vector<Bearer> bearers;
  };
  /// The overlap of two boxes is at most `high - low`, for either's high end and either's low end.
  struct Span {
    Term high;
    Term low;
    Length most;
  };
  /// What one bearer can give as things stand.
  struct Offer {
    const Bearer* bearer;
    std::array<Span, 2> spans;
    Area area;
  };

  [[nodiscard]] Span tightest_span(std::size_t axis, std::size_t a, std::size_t b) const;
  [[nodiscard]] Offer offer_of(std::size_t upper, const Bearer& bearer) const;
  [[nodiscard]] Area least_base(std::size_t upper) const;
  [[nodiscard]] Area needed(Area base) const;
  bool propagate(std::size_t upper);
  bool require_overlaps(std::size_t upper, const Offer& offer, Area spare);
  void explain_shortfall(std::size_t upper, const Bearer* skipped, Area spare);
  Area explain_span(std::size_t axis, const Offer& offer, Length other_side, Area spare,
                    Length& side);
  void give_up_on(std::size_t upper);
  bool halve_an_overlap(std::size_t upper);
  [[nodiscard]] std::optional<Length> split(const DifferenceGraph& graph, Term high, Term low,
                                            Length now, Length most) const;

  Solver* solver_;
  PlacementModel* model_;
  Share share_;
  /// All sizes along x and y are multiples of this.
  Length grid_ = 0;
  std::vector<Upper> uppers_;
  std::vector<Offer> offers_;
  Literals causes_;
  bool has_given_up_ = false;
};

}  // namespace estiva::proof
