#pragma once

#include <boost/container/small_vector.hpp>
#include <boost/container_hash/hash.hpp>
#include <optional>
#include <unordered_map>
#include <vector>

#include "exact/search/cargo.hpp"
#include "exact/search/sections/rectangles.hpp"

namespace estiva::proof {

/// Looks for valuable cross-sections of one type of truck: sets of boxes that one plane across the
/// hold could cut. A box counts there for its value times the hold's length over its own. A load's
/// value is then the mean of its cross-sections' values, and no more than the best one's.
class SectionSearch {
 public:
  /// A box in one orientation.
  struct Face {
    std::size_t box;
    Length length;
    Rectangle rectangle;
  };
  using Section = std::vector<Face>;

  SectionSearch(const Cargo& cargo, const TruckType& truck);

  /// A few that are worth more than `least`, the best last. It is empty only if there is none, and
  /// none if the effort is spent first. `values` are by box, and equal for twins.
  std::optional<std::vector<Section>> find_above(const std::vector<std::int64_t>& values,
                                                 Int128 least, Effort& effort);

 private:
  struct Candidate {
    std::uint16_t face;
    Int128 value;
    Area area;
  };
  /// Faces in ascending order.
  using Key = boost::container::small_vector<std::uint16_t, 12>;
  struct Hash {
    std::size_t operator()(const Key& key) const {
      return boost::hash_range(key.begin(), key.end());
    }
  };

  void extend(const Key& chosen, std::span<const Candidate> candidates, Int128 value, Area room);
  [[nodiscard]] bool may_pass(std::span<const Candidate> candidates, Int128 value, Area room) const;
  bool may_fit(const Key& key);
  [[nodiscard]] bool may_join(std::uint16_t a, std::uint16_t b) const;

  const Cargo* cargo_;
  Rectangle frame_;
  Length length_;
  /// The largest first. A twin has none but the first's, and those may be used as often as it has
  /// twins.
  std::vector<Face> faces_;
  std::unordered_map<Key, bool, Hash> fitting_;

  Effort* effort_ = nullptr;
  Int128 least_ = 0;
  std::vector<Section> found_;
  std::int64_t nodes_ = 0;
  std::int64_t last_node_ = 0;
};

}  // namespace estiva::proof
