#include "exact/search/sections/section_search.hpp"

#include <algorithm>

#include "core/admission.hpp"

namespace estiva::proof {
namespace {

/// After its first find, a search goes on for so many nodes.
constexpr std::int64_t kNodesAfterAFind = 300;
constexpr std::int64_t kNodesALookAtTheClock = 256;
constexpr std::size_t kMostRemembered = 500'000;

}  // namespace

SectionSearch::SectionSearch(const Cargo& cargo, const TruckType& truck)
    : cargo_(&cargo), frame_{truck.hold[kY], truck.hold[kZ]}, length_(truck.hold[kX]) {
  Rectangle least = frame_;
  for (std::size_t box = 0; box < cargo.size(); ++box) {
    if (box != first_of(cargo.twins_of(box)) ||
        !can_carry(truck, cargo.box(box), cargo.shipment().rules))
      continue;
    for (const Size& size : orientations_in_truck(cargo.box(box), cargo.shipment().rules)) {
      if (!fits_within(size, truck.hold)) continue;
      faces_.push_back({box, size[kX], {size[kY], size[kZ]}});
      least = {std::min(least.width, size[kY]), std::min(least.height, size[kZ])};
    }
  }
  // Where nothing fits beside a face, or above or below it, it takes that room too.
  for (Face& face : faces_) {
    if (face.rectangle.width + least.width > frame_.width) face.rectangle.width = frame_.width;
    if (face.rectangle.height + least.height > frame_.height) face.rectangle.height = frame_.height;
  }
  std::ranges::stable_sort(
      faces_, {}, [](const Face& it) { return std::pair(-it.rectangle.area(), it.rectangle); });
}

std::optional<std::vector<SectionSearch::Section>> SectionSearch::find_above(
    const std::vector<std::int64_t>& values, Int128 least, Effort& effort) {
  std::vector<Candidate> candidates;
  for (std::size_t i = 0; i < faces_.size(); ++i) {
    const Face& face = faces_[i];
    if (values[face.box] == 0) continue;
    const Candidate candidate{static_cast<std::uint16_t>(i),
                              divide_up<Int128>(Int128{values[face.box]} * length_, face.length),
                              face.rectangle.area()};
    const std::int64_t copies = std::min<std::int64_t>(
        std::popcount(cargo_->twins_of(face.box)),
        (frame_.width / face.rectangle.width) * (frame_.height / face.rectangle.height));
    candidates.insert(candidates.end(), static_cast<std::size_t>(copies), candidate);
  }
  std::ranges::stable_sort(candidates, [](const Candidate& a, const Candidate& b) {
    return a.value * b.area > b.value * a.area;
  });
  if (fitting_.size() > kMostRemembered) fitting_.clear();
  effort_ = &effort;
  least_ = least;
  found_.clear();
  nodes_ = 0;
  last_node_ = INT64_MAX;
  extend({}, candidates, 0, frame_.area());
  if (found_.empty() && last_node_ != INT64_MAX) return std::nullopt;
  return found_;
}

/// By the fractional knapsack on area.
bool SectionSearch::may_pass(std::span<const Candidate> candidates, Int128 value, Area room) const {
  for (const Candidate& it : candidates) {
    if (it.area > room) return it.value * room > (least_ - value) * it.area;
    room -= it.area;
    value += it.value;
  }
  return value > least_;
}

bool SectionSearch::may_join(std::uint16_t a, std::uint16_t b) const {
  const Face& one = faces_[a];
  const Face& other = faces_[b];
  if (one.box == other.box && cargo_->twins_of(one.box) == only(one.box)) return false;
  return one.rectangle.width + other.rectangle.width <= frame_.width ||
         one.rectangle.height + other.rectangle.height <= frame_.height;
}

bool SectionSearch::may_fit(const Key& key) {
  if (key.size() <= 2) return true;
  const auto [known, is_new] = fitting_.try_emplace(key, true);
  if (!is_new) return known->second;
  boost::container::small_vector<Rectangle, 12> rectangles;
  for (const std::uint16_t face : key) rectangles.push_back(faces_[face].rectangle);
  return known->second = may_share(frame_, {rectangles.data(), rectangles.size()}, *effort_);
}

// NOLINTNEXTLINE(misc-no-recursion): one level a box of the cross-section.
void SectionSearch::extend(const Key& chosen, std::span<const Candidate> candidates, Int128 value,
                           Area room) {
  if (value > least_) {
    Section& section = found_.emplace_back();
    for (const std::uint16_t face : chosen) section.push_back(faces_[face]);
    least_ = value;
    last_node_ = std::min(last_node_, nodes_ + kNodesAfterAFind);
  }
  std::vector<Candidate> rest;
  for (std::size_t i = 0; i < candidates.size() && may_pass(candidates.subspan(i), value, room);
       ++i) {
    const Candidate& next = candidates[i];
    if (i > 0 && candidates[i - 1].face == next.face) continue;
    ++effort_->work;
    if (++nodes_ % kNodesALookAtTheClock == 0 && effort_->is_spent()) last_node_ = 0;
    if (nodes_ > last_node_) return;
    rest.clear();
    for (const Candidate& other : candidates.subspan(i + 1)) {
      if (other.area <= room - next.area && may_join(next.face, other.face)) rest.push_back(other);
    }
    if (!may_pass(rest, value + next.value, room - next.area)) continue;
    Key key = chosen;
    key.insert(std::ranges::upper_bound(key, next.face), next.face);
    if (may_fit(key)) extend(key, rest, value + next.value, room - next.area);
  }
}

}  // namespace estiva::proof
