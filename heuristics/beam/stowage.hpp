#pragma once

#include <optional>
#include <vector>

#include "heuristics/beam/catalogue.hpp"
#include "heuristics/beam/dealer.hpp"
#include "heuristics/kernel/balance.hpp"
#include "heuristics/kernel/free_spaces.hpp"
#include "heuristics/kernel/site.hpp"
#include "heuristics/tabu/load.hpp"

namespace estiva::heuristics {

/// One truck being loaded bundle by bundle and stop by stop, on the kernel's free spaces and rules.
/// It picks the next space, and ranks the bundles for it by value, contact and predicted waste
/// (after Araya, Guerrero and Núñez 2017).
class Stowage {
 public:
  struct Put {
    /// For a bundle: leave the rest of this stop behind.
    static constexpr std::uint32_t kNextStop = UINT32_MAX;

    std::uint32_t bundle = 0;
    Cells low{};
    float score = 0;
    /// As in Pressure, for its top once it is there.
    double strength = 0;
  };

  /// All that changes as the load grows, but for the free spaces.
  struct Cargo {
    /// Tagged by bundle, in the order placed.
    Columns placed;
    /// How many of them have had the places that they shut in taken out of the free spaces.
    std::size_t shadowed = 0;
    std::vector<int> left;
    std::vector<Catalogue::Word> in_stock;
    std::size_t stage = 0;
    double value = 0;
    Weight weight;
    /// Equal for equal sets of boxes.
    std::uint64_t hash = 0;
    /// Beside `placed`, if any box has a `max_load`.
    std::vector<double> strengths;
    Balance balance;
    /// Only with a dealer.
    Dealer::Hand hand;
  };

  struct State {
    Columns spaces;
    Cargo cargo;
  };

  Stowage(const Problem& problem, const Scans& scans)
      : problem_(&problem), scans_(&scans), spaces_(scans) {}

  /// For a problem of shapes, whose bundles are single blocks. It holds from the next reset on, and
  /// must outlive the loading.
  void deal_with(const Dealer& dealer) { dealer_ = &dealer; }

  /// The catalogue must outlive the loading.
  void reset(std::size_t type, const Catalogue& catalogue, const Taste& taste);

  /// Up to `count` bundles for the next space that takes any, best first. Empty once the load is
  /// finished. Valid until the next call.
  const std::vector<Put>& options(std::size_t count);
  void apply(const Put& put);
  /// From an empty truck, puts the first so many bundles of a load of the same catalogue.
  void follow(const Cargo& other, std::size_t count);

  [[nodiscard]] const Cargo& cargo() const { return cargo_; }
  [[nodiscard]] bool has_stops_to_come() const {
    return cargo_.stage + 1 < catalogue_->stages().size();
  }
  /// Whether, since the reset, the payload or an axle has turned a bundle down.
  [[nodiscard]] bool was_held_back() const { return was_held_back_; }
  void save(State& state) const;
  void restore(const State& state);
  [[nodiscard]] Load load_of(const Columns& placed) const;

 private:
  using Scores = std::array<float, Columns::kLanes>;

  /// A free space, and how it is to be filled.
  struct Berth {
    Region space;
    /// The part of it that stands on something.
    Region footed;
    /// By axis: work from the far end.
    std::array<bool, 3> from_end{};
  };

  [[nodiscard]] std::optional<std::size_t> next_space();
  [[nodiscard]] Berth berth_of(std::size_t space);
  [[nodiscard]] Cell distance_of(const Berth& berth) const;
  [[nodiscard]] Block block_of(const Put& put) const;
  [[nodiscard]] Region roof_of(std::size_t placed) const;
  void next_stop();

  void look_around(const Berth& berth);
  void rank_bundles(const Berth& berth, std::size_t count);
  [[nodiscard]] float usable_share(const Cells& size, const Cells& room) const;
  [[nodiscard]] bool is_in_stock(std::uint32_t bundle);
  [[nodiscard]] std::optional<Cells> place_for(const Berth& berth, std::uint32_t bundle,
                                               const Cells& low);
  [[nodiscard]] const Site& site_for(const Berth& berth, const Kind& kind);
  /// Lowers the score for what the bundle's weight costs there. False if a limit forbids it.
  [[nodiscard]] bool weigh(Put& put);
  [[nodiscard]] double strength_of(const Put& put) const;
  void add_to(Balance& balance, const Put& put) const;
  void move_batch_to_corner(const Berth& berth);
  void score_batch(const Berth& berth, std::size_t waiting, std::size_t count);
  [[nodiscard]] Scores with_contact(const Columns::Chunk& regions, Scores scores) const;

  const Problem* problem_;
  const Scans* scans_;
  const Catalogue* catalogue_ = nullptr;
  const Dealer* dealer_ = nullptr;
  std::size_t type_ = 0;
  Hold hold_;
  Taste taste_;
  /// What a score is multiplied by when half of the surface is in contact.
  float half_contact_ = 0;
  FreeSpaces spaces_;
  Cargo cargo_;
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
  std::array<Site, 2> sites_;
  std::array<bool, 2> is_surveyed_{};
  /// Bundles waiting to be scored together, tagged with their numbers.
  Columns::Chunk batch_{};
  Scores scores_{};
  std::vector<Put> best_;
  float threshold_ = 0;
};

}  // namespace estiva::heuristics
