// A pallet is a small hold, for the same load state, rules and methods as a truck.
#pragma once

#include "core/pallets.hpp"
#include "heuristics/model/load.hpp"

namespace estiva::heuristics {

/// What a pallet may take: no more than its type allows, and less where the trucks ask for that.
struct PalletLimits {
  std::size_t type = 0;
  /// Above the deck.
  Length height = 0;
  Weight payload{INT64_MAX};
  bool allows_crush = false;

  friend auto operator<=>(const PalletLimits&, const PalletLimits&) = default;
};

/// Whether the pallet has a whole layer that the catalogue lays down. Such a one is never rebuilt.
bool has_catalogued_layers(const Shipment& shipment, const TruckLoad& pallet);

/// The lines as a problem whose one hold is the pallet. Each line is a kind.
class PalletProblem {
 public:
  /// Multiples of `grid` can be places, as can those of a layer that is centred.
  PalletProblem(const Shipment& shipment, const PalletLimits& limits, std::vector<PickLine> lines,
                Length grid = 0);
  PalletProblem(const PalletProblem&) = delete;
  PalletProblem& operator=(const PalletProblem&) = delete;
  ~PalletProblem() = default;

  /// There are no more pallets than this.
  void limit_stock(std::int64_t pallets) {
    packing_.trucks.front().available = problem_.trucks.front().available = pallets;
  }

  [[nodiscard]] const Shipment& shipment() const { return packing_; }
  [[nodiscard]] const Problem& problem() const { return problem_; }
  /// The same with HeavyBelowRule.
  [[nodiscard]] Problem with_heavy_below() const;
  /// How far such a box may hang over each edge, wherever it lies.
  [[nodiscard]] Cell easy_overhang(const Kind& kind) const;
  /// One of those two without the overhang that some box could not use, since the search starts
  /// each load in a corner.
  [[nodiscard]] Problem for_search(Problem problem) const;

  /// In the real shipment's rows, and in an order for building that keeps each product together.
  [[nodiscard]] TruckLoad pallet_of(std::vector<Block> blocks) const;
  /// For a pallet of these lines' boxes, on the problem's grid.
  [[nodiscard]] std::vector<Block> blocks_of(const TruckLoad& pallet) const;

 private:
  [[nodiscard]] std::size_t row_of(int kind) const {
    return lines_[problem_.rows_of(kind).front().index].row;
  }

  std::size_t type_;
  std::vector<PickLine> lines_;
  Shipment packing_;
  Problem problem_;
};

}  // namespace estiva::heuristics
