#pragma once

#include <optional>
#include <vector>

#include "heuristics/beam/block_table.hpp"
#include "heuristics/beam/stop_assigner.hpp"
#include "heuristics/geometry/free_spaces.hpp"
#include "heuristics/kernel/balance.hpp"
#include "heuristics/model/load.hpp"
#include "heuristics/state/floor_map.hpp"

namespace estiva::heuristics {

/// One truck being loaded general block by general block and stop by stop, on the kernel's free
/// spaces and rules. It picks the next space, and ranks the general blocks for it by value, contact
/// and predicted waste (after Araya, Guerrero and Núñez 2017).
class BlockPacker {
 public:
  struct Candidate {
    /// For a general block: leave the rest of this stop behind.
    static constexpr std::uint32_t kNextStop = UINT32_MAX;

    std::uint32_t general = 0;
    Cells low{};
    float score = 0;
    /// As in Pressure, for its top once it is there.
    double strength = 0;
  };

  /// All that changes as the load grows, but for the free spaces.
  struct PartialLoad {
    /// Tagged by general block, in the order placed.
    Columns placed;
    /// How many of them have had the places that they shut in taken out of the free spaces.
    std::size_t shadowed = 0;
    std::vector<int> left;
    std::vector<BlockTable::Word> in_stock;
    std::size_t stage = 0;
    double value = 0;
    Weight weight;
    /// Equal for equal sets of boxes.
    std::uint64_t hash = 0;
    /// Beside `placed`, if any box has a `max_load`.
    std::vector<double> strengths;
    Balance balance;
    /// Only with a assigner.
    StopAssigner::Assignment assignment;
  };

  struct State {
    Columns spaces;
    PartialLoad load;
  };

  BlockPacker(const Problem& problem, const Scans& scans)
      : problem_(&problem), scans_(&scans), spaces_(scans) {}

  /// For a problem of shapes, whose general blocks are single blocks. It holds from the next reset
  /// on, and must outlive the loading.
  void use_assigner(const StopAssigner& assigner) { assigner_ = &assigner; }

  /// The block table must outlive the loading.
  void reset(std::size_t type, const BlockTable& table, const GreedySettings& greedy);

  /// Up to `count` general blocks for the next space that takes any, best first. Empty once the
  /// load is finished. Valid until the next call.
  const std::vector<Candidate>& options(std::size_t count);
  void apply(const Candidate& candidate);
  /// From an empty truck, puts the first so many general blocks of a load of the same block table.
  void follow(const PartialLoad& other, std::size_t count);

  [[nodiscard]] const PartialLoad& load() const { return load_; }
  [[nodiscard]] bool has_stops_to_come() const { return load_.stage + 1 < table_->stages().size(); }
  /// Whether, since the reset, the payload or an axle has turned a general block down.
  [[nodiscard]] bool was_held_back() const { return was_held_back_; }
  void save(State& state) const;
  void restore(const State& state);
  [[nodiscard]] Load load_of(const Columns& placed) const;

 private:
  using Scores = std::array<float, Columns::kLanes>;

  /// A free space, and how it is to be filled.
  struct AnchoredSpace {
    Region space;
    /// The part of it that stands on something.
    Region supported;
    /// By axis: work from the far end.
    std::array<bool, 3> from_end{};
  };

  [[nodiscard]] std::optional<std::size_t> next_space();
  [[nodiscard]] AnchoredSpace anchor(std::size_t space);
  [[nodiscard]] Cell distance_of(const AnchoredSpace& anchored) const;
  [[nodiscard]] Block block_of(const Candidate& candidate) const;
  [[nodiscard]] Region roof_of(std::size_t placed) const;
  void next_stop();

  void look_around(const AnchoredSpace& anchored);
  void rank_candidates(const AnchoredSpace& anchored, std::size_t count);
  [[nodiscard]] float usable_share(const Cells& size, const Cells& room) const;
  [[nodiscard]] bool is_in_stock(std::uint32_t general);
  [[nodiscard]] std::optional<Cells> place_for(const AnchoredSpace& anchored, std::uint32_t general,
                                               const Cells& low);
  [[nodiscard]] const FloorMap& floor_map_for(const AnchoredSpace& anchored, const Kind& kind);
  /// Lowers the score for what the general block's weight costs there. False if a limit forbids it.
  [[nodiscard]] bool weigh(Candidate& candidate);
  [[nodiscard]] double strength_of(const Candidate& candidate) const;
  void add_to(Balance& balance, const Candidate& candidate) const;
  void move_batch_to_corner(const AnchoredSpace& anchored);
  void score_batch(const AnchoredSpace& anchored, std::size_t waiting, std::size_t count);
  [[nodiscard]] Scores with_contact(const Columns::Chunk& regions, Scores scores) const;

  const Problem* problem_;
  const Scans* scans_;
  const BlockTable* table_ = nullptr;
  const StopAssigner* assigner_ = nullptr;
  std::size_t type_ = 0;
  Hold hold_;
  GreedySettings greedy_;
  /// What a score is multiplied by when half of the surface is in contact.
  float half_contact_ = 0;
  FreeSpaces spaces_;
  PartialLoad load_;
  bool needs_weighing_ = false;
  bool was_held_back_ = false;
  /// The kg in a cell of the boxes on offer.
  double density_ = 0;
  Balance trial_balance_;

  Hits hits_;
  Surroundings surroundings_;
  std::vector<std::uint32_t> footing_;
  float footing_area_ = 0;
  /// For sturdy and for fragile boxes; each is surveyed when first needed.
  std::array<FloorMap, 2> floor_maps_;
  std::array<bool, 2> is_surveyed_{};
  /// General blocks waiting to be scored together, tagged with their numbers.
  Columns::Chunk batch_{};
  Scores scores_{};
  std::vector<Candidate> best_;
  float threshold_ = 0;
};

}  // namespace estiva::heuristics
