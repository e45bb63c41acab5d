#include "exact/search/fit/support_rule.hpp"

#include <algorithm>
#include <numeric>

namespace estiva::proof {
namespace {

/// More than any base, and twice this is no overflow.
constexpr Area kAmple = INT64_MAX / 4;
/// An overlap that is required is rounded down to about this many steps, so that few literals are
/// made and each is met again.
constexpr Length kSteps = 8;

Area base_of(const Size& size) {
  return size[kX] * size[kY];
}

}  // namespace

SupportRule::SupportRule(Solver& solver, PlacementModel& model, Share share)
    : solver_(&solver), model_(&model), share_(share), uppers_(model.box_count()) {
  grid_ = std::gcd(model.hold()[kX], model.hold()[kY]);
  for (std::size_t upper = 0; upper < uppers_.size(); ++upper) {
    const PlacementModel::Body& body = model.bodies()[upper];
    for (const auto& way : body.ways) grid_ = std::gcd(grid_, std::gcd(way.size[kX], way.size[kY]));
    Upper& it = uppers_[upper];
    it.on_floor = model.at_most(kZ, body.low[kZ], {});
    Literals somewhere{it.on_floor};
    for (std::size_t lower = 0; lower < model.bodies().size(); ++lower) {
      const Literal rests = lower == upper ? kFalse : model.rests_on(upper, lower);
      if (rests == kFalse) continue;
      somewhere.push_back(rests);
      it.bearers.push_back(
          {lower,
           rests,
           {tightest_span(kX, upper, lower).most, tightest_span(kY, upper, lower).most}});
    }
    solver.add_clause(somewhere);
  }
}

SupportRule::Span SupportRule::tightest_span(std::size_t axis, std::size_t a, std::size_t b) const {
  const DifferenceGraph& graph = model_->graph(axis);
  const PlacementModel::Body& one = model_->bodies()[a];
  const PlacementModel::Body& other = model_->bodies()[b];
  Span tightest{{}, {}, INT64_MAX};
  for (const auto& [high, low] :
       {std::pair(&one, &one), {&other, &other}, {&one, &other}, {&other, &one}}) {
    const Length most = std::max<Length>(0, graph.most_between(high->high[axis], low->low[axis]));
    if (most < tightest.most) tightest = {high->high[axis], low->low[axis], most};
  }
  return tightest;
}

SupportRule::Offer SupportRule::offer_of(std::size_t upper, const Bearer& bearer) const {
  const std::array spans{tightest_span(kX, upper, bearer.body),
                         tightest_span(kY, upper, bearer.body)};
  return {&bearer, spans, spans[kX].most * spans[kY].most};
}

Area SupportRule::least_base(std::size_t upper) const {
  Area least = kAmple;
  for (const auto& [size, literal] : model_->bodies()[upper].ways) {
    if (!solver_->is_false(literal)) least = std::min(least, base_of(size));
  }
  return least;
}

/// Rounded down, since positions between ticks could give just that much.
Area SupportRule::needed(Area base) const {
  return (base / Share::kOne * share_.ticks) + (base % Share::kOne * share_.ticks / Share::kOne);
}

bool SupportRule::propagate() {
  for (std::size_t upper = 0; upper < uppers_.size(); ++upper) {
    if (!solver_->is_true(uppers_[upper].on_floor) && !propagate(upper)) return false;
  }
  return true;
}

bool SupportRule::propagate(std::size_t upper) {
  const Upper& it = uppers_[upper];
  const Area need = needed(least_base(upper));
  const bool is_off_floor = solver_->is_false(it.on_floor);
  offers_.clear();
  Area spare = -need;
  Area largest = 0;
  for (const Bearer& bearer : it.bearers) {
    if (solver_->is_false(bearer.rests)) continue;
    const Area area = offers_.emplace_back(offer_of(upper, bearer)).area;
    spare += area;
    largest = std::max(largest, area);
    if (spare >= (is_off_floor ? largest : 0)) return true;
  }
  if (spare < 0) {
    explain_shortfall(upper, nullptr, -spare - 1);
    if (!is_off_floor) {
      solver_->imply(it.on_floor, causes_);
      return true;
    }
    causes_.push_back(~it.on_floor);
    return solver_->refute(causes_);
  }
  return std::ranges::all_of(offers_, [&](const Offer& offer) {
    if (offer.area <= spare) return true;
    if (!solver_->is_open(offer.bearer->rests)) return require_overlaps(upper, offer, spare);
    explain_shortfall(upper, offer.bearer, offer.area - spare - 1);
    causes_.push_back(~it.on_floor);
    solver_->imply(offer.bearer->rests, causes_);
    return true;
  });
}

/// The other bearers cannot give all, so this one must overlap by so much along each axis.
bool SupportRule::require_overlaps(std::size_t upper, const Offer& offer, Area spare) {
  const PlacementModel::Body& one = model_->bodies()[upper];
  const PlacementModel::Body& other = model_->bodies()[offer.bearer->body];
  const Area rest = offer.area - spare;
  for (const std::size_t axis : {kX, kY}) {
    const std::size_t across = 1 - axis;
    const Length most = offer.bearer->most[axis];
    const Length step =
        most < kSteps * grid_ ? std::max<Length>(1, grid_ / 4) : most / kSteps / grid_ * grid_;
    const Length least = rest / offer.spans[across].most / step * step;
    if (least == 0) continue;
    for (const auto& [high, low] : {std::pair(&one, &other), {&other, &one}}) {
      const Literal reaches = model_->at_most(axis, low->low[axis] + least, high->high[axis]);
      if (solver_->is_true(reaches)) continue;
      Length side = 0;
      causes_.clear();
      const Area unused = rest - (least * offer.spans[across].most);
      const Area left = explain_span(across, offer, least, unused, side);
      const Literals of_span = causes_;
      explain_shortfall(upper, offer.bearer, left);
      causes_.insert(causes_.end(), of_span.begin(), of_span.end());
      causes_.push_back(~uppers_[upper].on_floor);
      if (solver_->is_false(reaches)) {
        causes_.push_back(~reaches);
        if (reaches == kFalse)
          model_->graph(axis).explain_excluded(
              DifferenceGraph::at_most(low->low[axis] + least, high->high[axis]), causes_);
        return solver_->refute(causes_);
      }
      solver_->imply(reaches, causes_);
    }
  }
  return true;
}

/// Sets the causes for which the bearers but one give no more than they offer, plus `spare`.
void SupportRule::explain_shortfall(std::size_t upper, const Bearer* skipped, Area spare) {
  causes_.clear();
  const Area base = least_base(upper);
  for (const auto& [size, literal] : model_->bodies()[upper].ways) {
    if (base_of(size) < base) causes_.push_back(~literal);
  }
  auto offer = offers_.begin();
  for (const Bearer& bearer : uppers_[upper].bearers) {
    if (offer == offers_.end() || offer->bearer != &bearer) {
      causes_.push_back(~bearer.rests);
      continue;
    }
    if (&bearer != skipped) {
      Length along = 0;
      Length across = 0;
      spare = explain_span(kX, *offer, offer->spans[kY].most, spare, along);
      spare = explain_span(kY, *offer, along, spare, across);
    }
    ++offer;
  }
}

/// Adds the causes of as weak a bound on one side of the overlap as `spare` allows. Sets `side` to
/// it, and returns what is still spare.
Area SupportRule::explain_span(std::size_t axis, const Offer& offer, Length other_side, Area spare,
                               Length& side) {
  const Span& span = offer.spans[axis];
  side = offer.bearer->most[axis];
  if (other_side > 0) side = std::min(side, span.most + (spare / other_side));
  if (side < offer.bearer->most[axis])
    model_->graph(axis).explain_entailed(DifferenceGraph::at_most(span.high, span.low + side),
                                         causes_);
  return spare - ((side - span.most) * other_side);
}

Theory::Check SupportRule::check() {
  std::optional<std::size_t> doubted;
  for (std::size_t upper = 0; upper < uppers_.size(); ++upper) {
    if (solver_->is_true(uppers_[upper].on_floor)) continue;
    const Cuboid place = model_->place_of(upper);
    Int128 area = 0;
    for (const Bearer& bearer : uppers_[upper].bearers) {
      if (solver_->is_false(bearer.rests)) continue;
      const Cuboid lower = model_->place_of(bearer.body);
      area += Int128{shared_length(place, lower, kX)} * shared_length(place, lower, kY);
    }
    if (area * Share::kOne >= Int128{base_of(place.size())} * share_.ticks) continue;
    if (halve_an_overlap(upper)) return Theory::Check::refined;
    doubted = upper;
  }
  if (!doubted) return Theory::Check::accepted;
  give_up_on(*doubted);
  return Theory::Check::refuted;
}

/// Only positions between two ticks could support the box as it lies, and no plan can state those.
void SupportRule::give_up_on(std::size_t upper) {
  offers_.clear();
  for (const Bearer& bearer : uppers_[upper].bearers) {
    if (!solver_->is_false(bearer.rests)) offers_.push_back(offer_of(upper, bearer));
  }
  explain_shortfall(upper, nullptr, 0);
  causes_.push_back(~uppers_[upper].on_floor);
  solver_->refute(causes_);
  has_given_up_ = true;
}

/// Adds a literal for the overlap that falls furthest short of what it could be.
bool SupportRule::halve_an_overlap(std::size_t upper) {
  const PlacementModel::Body& one = model_->bodies()[upper];
  Area most_gain = 0;
  std::size_t chosen_axis = 0;
  Span chosen{};
  for (const Bearer& bearer : uppers_[upper].bearers) {
    if (solver_->is_false(bearer.rests)) continue;
    const PlacementModel::Body& other = model_->bodies()[bearer.body];
    for (const std::size_t axis : {kX, kY}) {
      const DifferenceGraph& graph = model_->graph(axis);
      const Length most = tightest_span(axis, upper, bearer.body).most;
      for (const auto& [high, low] : {std::pair(&one, &other), {&other, &one}}) {
        const Length now = graph.lowest(high->high[axis]) - graph.lowest(low->low[axis]);
        const Area gain = (most - now) * tightest_span(1 - axis, upper, bearer.body).most;
        if (gain <= most_gain) continue;
        const std::optional<Length> middle =
            split(graph, high->high[axis], low->low[axis], now, most);
        if (!middle) continue;
        most_gain = gain;
        chosen_axis = axis;
        chosen = {high->high[axis], low->low[axis], *middle};
      }
    }
  }
  if (most_gain > 0) model_->at_most(chosen_axis, chosen.low + chosen.most, chosen.high);
  return most_gain > 0;
}

/// An overlap above `now` and up to `most` that is still possible, on as coarse a grid as may be.
std::optional<Length> SupportRule::split(const DifferenceGraph& graph, Term high, Term low,
                                         Length now, Length most) const {
  for (Length step = grid_; step > 0; step /= 2) {
    const Length middle = divide_up(now + ((most - now + 1) / 2), step) * step;
    for (const Length overlap : {middle, middle - step}) {
      if (overlap > now && overlap <= most &&
          graph.admits(DifferenceGraph::at_most(low + overlap, high)))
        return overlap;
    }
  }
  return std::nullopt;
}

}  // namespace estiva::proof
