#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "heuristics/geometry/grid.hpp"

namespace estiva::heuristics {

/// Regions, each with one tag, stored a coordinate at a time so that vector code can test many at
/// once. They are kept in chunks, so that a copy of the lot is a single run of memory.
class Columns {
 public:
  static constexpr std::size_t kLanes = 16;
  using Column = std::array<Cell, kLanes>;

  struct alignas(64) Chunk {
    std::array<Column, 3> low;
    std::array<Column, 3> high;
    Column tag;
    /// Free for the owner's use. Zero whenever the region is set.
    Column note;
  };

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const Chunk& chunk_of(std::size_t i) const { return chunks_[i / kLanes]; }

  [[nodiscard]] Cell low(std::size_t i, std::size_t axis) const {
    return chunk_of(i).low[axis][i % kLanes];
  }
  [[nodiscard]] Cell high(std::size_t i, std::size_t axis) const {
    return chunk_of(i).high[axis][i % kLanes];
  }
  [[nodiscard]] Cell tag(std::size_t i) const { return chunk_of(i).tag[i % kLanes]; }
  [[nodiscard]] Region region(std::size_t i) const {
    return {{low(i, kX), low(i, kY), low(i, kZ)}, {high(i, kX), high(i, kY), high(i, kZ)}};
  }

  [[nodiscard]] Cell note(std::size_t i) const { return chunk_of(i).note[i % kLanes]; }
  void set_note(std::size_t i, Cell note) { chunks_[i / kLanes].note[i % kLanes] = note; }
  void set_tag(std::size_t i, Cell tag) { chunks_[i / kLanes].tag[i % kLanes] = tag; }

  void set(std::size_t i, const Region& region, Cell tag) {
    Chunk& chunk = chunks_[i / kLanes];
    for (const std::size_t axis : kAxes) {
      chunk.low[axis][i % kLanes] = region.low[axis];
      chunk.high[axis][i % kLanes] = region.high[axis];
    }
    chunk.tag[i % kLanes] = tag;
    chunk.note[i % kLanes] = 0;
  }

  void push_back(const Region& region, Cell tag) {
    reserve(size_ + 1);
    set(size_++, region, tag);
  }

  /// The last region takes its place.
  void remove(std::size_t i) {
    --size_;
    const Cell remaining = note(size_);
    set(i, region(size_), tag(size_));
    set_note(i, remaining);
  }

  /// Makes room for set() to write up to `size` regions, which set_size() then takes in.
  void reserve(std::size_t size) {
    if (size > capacity_) {
      chunks_.resize(divide_up(size, kLanes));
      capacity_ = chunks_.size() * kLanes;
    }
  }
  void set_size(std::size_t size) { size_ = size; }

  /// Unlike assignment, copies only what is in use and never gives memory back.
  void copy_from(const Columns& other) {
    reserve(other.size_);
    std::copy_n(other.chunks_.begin(), divide_up(other.size_, kLanes), chunks_.begin());
    size_ = other.size_;
  }

 private:
  std::vector<Chunk> chunks_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace estiva::heuristics
