// Which truck or pallet of an earlier plan each one of a new plan comes from.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <vector>

namespace estiva::comparison {

/// How many boxes or pallets there are of each name.
using Contents = std::map<std::size_t, std::int64_t>;

class Pairing {
 public:
  Pairing(std::size_t earlier, std::size_t later) : later_of_(earlier), earlier_of_(later) {}

  [[nodiscard]] std::optional<std::size_t> earlier_of(std::size_t later) const {
    return earlier_of_[later];
  }
  [[nodiscard]] std::optional<std::size_t> later_of(std::size_t earlier) const {
    return later_of_[earlier];
  }

  /// It does nothing if either has been paired.
  void pair(std::size_t earlier, std::size_t later);

  /// Pairs those that share cargo: first those that `goes_first`, then those that share the most,
  /// and on a tie those of the same number.
  void pair_by_cargo(const std::vector<Contents>& earlier, const std::vector<Contents>& later,
                     const std::function<bool(std::size_t, std::size_t)>& goes_first);

  /// Pairs those of the same number, and then any, until one plan has none left.
  void pair_the_rest();

 private:
  std::vector<std::optional<std::size_t>> later_of_;
  std::vector<std::optional<std::size_t>> earlier_of_;
};

}  // namespace estiva::comparison
