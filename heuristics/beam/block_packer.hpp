#pragma once

#include <optional>
#include <vector>

#include "heuristics/beam/block_table.hpp"
#include "heuristics/beam/stop_assigner.hpp"
#include "heuristics/geometry/free_spaces.hpp"
#include "heuristics/model/load.hpp"
#include "heuristics/state/load_state.hpp"

namespace estiva::heuristics {

/// Loads one truck with general blocks, stop by stop. At each step it picks a free space, and ranks
/// the general blocks for it by value, contact and predicted waste (after Araya, Guerrero and Núñez
/// 2017). It weeds out places by quick tests of its own, and the load state judges the winners.
class BlockPacker {
 public:
  /// A general block at a place.
  struct Candidate {
    /// In the place of a block's number, this means: leave the rest of this stop behind.
    static constexpr std::uint32_t kNextStop = UINT32_MAX;

    /// Its number in the block table.
    std::uint32_t general = 0;
    Cells low{};
    float score = 0;
    /// The pressure that its top could take there: see pressure.hpp.
    double strength = 0;
  };

  /// All that changes as the load grows, but for the free spaces and the load state.
  struct PartialLoad {
    /// In the order of placing, each tagged with its number in the block table.
    Columns placed;
    /// For this many of them, the room that they shut in has been taken out of the free spaces.
    std::size_t shadowed = 0;
    /// How many boxes remain of each lot on offer.
    std::vector<int> left;
    /// A bit for each general block for which enough boxes may remain.
    std::vector<BlockTable::Word> in_stock;
    /// Which of the table's stops is being loaded.
    std::size_t stage = 0;
    double value = 0;
    Weight weight;
    /// The cargo's kg times cells to the right of the centre line.
    double lean = 0;
    /// The volume of the present stop's boxes that remain.
    double stop_volume = 0;
    /// Equal for equal sets of boxes.
    std::uint64_t hash = 0;
    /// The strength of each placed top. Empty unless a box has a `max_load`.
    std::vector<double> strengths;
    /// Used only when loading by shape.
    StopAssigner::Assignment assignment;
  };

  struct State {
    Columns spaces;
    PartialLoad load;
  };

  BlockPacker(const Problem& problem, const Scans& scans)
      : problem_(&problem), scans_(&scans), state_(problem, scans), spaces_(scans) {}

  /// For loading by shape, in which each general block is one simple block. It takes effect at the
  /// next reset, and must outlive the loading.
  void use_assigner(const StopAssigner& assigner) { assigner_ = &assigner; }

  /// Starts on a truck. The table must outlive the loading.
  void reset(std::size_t type, const BlockTable& table, const GreedySettings& greedy);

  /// Loads no stop after this one of the table's, until it is told another.
  void end_after(std::size_t stage) { last_stage_ = stage; }
  /// Whether none is left of the boxes that it is to load.
  [[nodiscard]] bool has_loaded_all() const;

  /// Up to `count` candidates for the next space that takes any, best first. Empty once the load
  /// is finished. Valid until the next call.
  const std::vector<Candidate>& options(std::size_t count);
  void apply(const Candidate& candidate);
  /// After a reset, repeats the first `count` steps of another load from the same table.
  void follow(const PartialLoad& other, std::size_t count);

  /// Whether the truck may leave as it is.
  [[nodiscard]] bool is_complete() { return state_.is_complete(); }
  [[nodiscard]] double shortfall() { return state_.shortfall(); }
  [[nodiscard]] std::span<const Block> blocks() const { return state_.blocks(); }
  [[nodiscard]] const PartialLoad& load() const { return load_; }
  [[nodiscard]] bool has_stops_to_come() const { return load_.stage + 1 < table_->stages().size(); }
  /// Whether, since the reset, the payload or the balance has turned a general block down.
  [[nodiscard]] bool was_held_back() const { return was_held_back_; }
  void save(State& state) const;
  void restore(const State& state);
  [[nodiscard]] Load load_of(const Columns& placed) const;

 private:
  using Scores = std::array<float, Columns::kLanes>;

  /// A free space, and the corner of it from which it is filled.
  struct AnchoredSpace {
    Region space;
    /// The part of it that stands on something.
    Region supported;
    /// For each axis, whether that corner is at the far end.
    std::array<bool, 3> from_end{};
  };

  [[nodiscard]] std::optional<std::size_t> next_space();
  [[nodiscard]] AnchoredSpace anchor(std::size_t space);
  [[nodiscard]] AnchoredSpace anchor(const Region& space, const Region& supported) const;
  [[nodiscard]] Cell distance_of(const AnchoredSpace& anchored) const;
  /// Calls `visit` with the region of each placed block, kept block and obstacle that meets this
  /// one.
  template <class Visit>
  void for_each_meeting(const Region& region, Visit visit) {
    for (const std::uint32_t i : hits_.of(scans_->meeting, load_.placed, region))
      visit(load_.placed.region(i));
    if (aboard_.size() == 0) return;
    for (const std::uint32_t i : hits_.of(scans_->meeting, aboard_, region))
      visit(aboard_.region(i));
  }
  [[nodiscard]] Block block_of(const Candidate& candidate) const;
  [[nodiscard]] Region roof_of(std::size_t placed) const;
  void next_stop();
  void start_on_what_is_aboard();
  void close_what_kept_blocks_shut_in();
  void close_ahead_and_under(const Region& region);

  void close_what_is_out_of_reach(const Region& placed);
  [[nodiscard]] Cell first_within_reach(const GeneralBlock& general, const Cells& low) const;
  void look_towards_the_door(const AnchoredSpace& anchored);
  [[nodiscard]] float fit_to_wall(const Candidate& candidate, const WallSettings& walls) const;
  [[nodiscard]] Leniency leniency_for(const Candidate& candidate) const;
  void list_nearby_blocks(const Region& space);
  [[nodiscard]] float cohesion_of(const Candidate& candidate) const;

  void look_around(const AnchoredSpace& anchored);
  void list_neighbours(const Columns& blocks, const Region& space, const Region& near,
                       std::vector<std::uint32_t>& footing);
  void rank_candidates(const AnchoredSpace& anchored, std::size_t count);
  [[nodiscard]] float usable_share(const Cells& size, const Cells& room) const;
  [[nodiscard]] bool is_in_stock(std::uint32_t general);
  [[nodiscard]] std::optional<Cells> place_for(const AnchoredSpace& anchored, std::uint32_t general,
                                               Cells low);
  [[nodiscard]] const FloorMap& floor_map_for(const AnchoredSpace& anchored, const Kind& kind);
  /// Lowers the score for the harm that the weight does there. False if that is too much.
  [[nodiscard]] bool weigh(Candidate& candidate);
  [[nodiscard]] double strength_of(const Candidate& candidate) const;
  void move_batch_to_corner(const AnchoredSpace& anchored);
  void score_batch(const AnchoredSpace& anchored, std::size_t waiting, std::size_t count);
  /// Scales the score by all that is not contact. False if the candidate is then out.
  [[nodiscard]] bool adjust(Candidate& candidate);
  void keep(const Candidate& candidate, std::size_t count);
  [[nodiscard]] Scores with_contact(const Columns::Chunk& regions, Scores scores) const;

  [[nodiscard]] bool is_admitted(const Candidate& candidate);
  void record(std::size_t general, const Cells& low);
  /// Changes the load state from the present blocks to these.
  void record_instead(const Columns& placed);

  const Problem* problem_;
  const Scans* scans_;
  const BlockTable* table_ = nullptr;
  const StopAssigner* assigner_ = nullptr;
  const Hold* hold_ = nullptr;
  GreedySettings greedy_;
  std::size_t last_stage_ = SIZE_MAX;
  /// What a score is multiplied by when half of the surface is in contact.
  float half_contact_ = 0;
  /// How many times as long as the tops under it a box can be.
  double most_overhang_ = 1;
  LoadState state_;
  /// How many blocks the load state has with no general block placed, with one, and so on.
  std::vector<std::size_t> block_counts_;
  /// Set once the load state has refused a winner. From then on it is asked during the ranking.
  bool asks_early_ = false;
  /// The hold's kept blocks, tagged with their kinds, and its obstacles, tagged kObstacle.
  Columns aboard_;
  static constexpr Cell kObstacle = -1;
  FreeSpaces spaces_;
  PartialLoad load_;
  bool needs_weighing_ = false;
  bool was_held_back_ = false;
  /// The mean kg in a cubic cell of the boxes on offer.
  double density_ = 0;

  // The rest is for ranking the candidates for one space.
  Hits hits_;
  Surroundings surroundings_;
  /// The placed blocks that the space stands on, and the area of their tops within it.
  std::vector<std::uint32_t> footing_;
  /// The same, of `aboard_`.
  std::vector<std::uint32_t> kept_footing_;
  float footing_area_ = 0;
  /// The placed blocks that run on past the reach from the start of the space.
  std::vector<Region> protruding_;
  /// The placed blocks that touch the space, each with its kind.
  std::vector<std::pair<int, Region>> nearby_;
  /// Where the present stop would end, if its boxes made a level wall.
  double wall_end_ = 0;
  FloorMap floor_map_;
  /// The kind for which the map was made. Null if it is not yet made.
  const Kind* mapped_for_ = nullptr;
  /// General blocks waiting to be scored together, tagged with their numbers.
  Columns::Chunk batch_{};
  Scores scores_{};
  std::vector<Candidate> best_;
  /// The score that a candidate must beat to get into `best_`.
  float threshold_ = 0;
};

}  // namespace estiva::heuristics
