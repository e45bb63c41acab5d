// Where each line's boxes are, and which plans the orders have outdated.
#pragma once

#include <set>

#include "usecases/board/board.hpp"

namespace estiva::board {

/// All of a line that bears on its place in a truck.
std::string form_of(const Line& line);

std::set<std::string> orders_in(const Board& board, const Load& load);

/// Whether any of its lines has since been cut, held or changed. The board needs only those lines.
bool has_lost_cargo(const Board& board, const Load& load);

/// The lanes that have an open line or a planned trip.
std::set<std::string> lanes_with_work(const Board& board);

/// Of the board as it is when this is made. The board must outlive it.
class Accounts {
 public:
  explicit Accounts(const Board& board);

  struct Account {
    /// Not gone, and on no released trip. It is below zero where those have more than is ordered.
    std::int64_t free = 0;
    std::int64_t planned = 0;
    /// The dock did not have these, so they stay until another day.
    std::int64_t short_today = 0;

    [[nodiscard]] std::int64_t waiting() const { return std::max<std::int64_t>(0, free - planned); }
  };
  [[nodiscard]] const Account& of(Key line) const { return accounts_.at(line); }
  /// How many of the free boxes may leave on the board's day.
  [[nodiscard]] std::int64_t ready_to_go(Key line) const;
  /// How many of those that wait a proposal is to place, on that day or a later one.
  [[nodiscard]] std::int64_t to_plan(Key line) const;
  [[nodiscard]] const std::vector<Key>& lines_of(const std::string& lane) const;

  /// The lines of the trip's orders that are new or larger since it was planned, and not yet taken.
  [[nodiscard]] std::vector<Key> grown_lines(const Trip& trip) const;
  /// Its boxes that are no longer ordered, or that other trips have too.
  [[nodiscard]] std::int64_t excess_of(const Trip& trip) const;
  /// A planned trip must then be proposed again, and a released one repaired.
  [[nodiscard]] bool is_outdated(const Trip& trip) const;
  [[nodiscard]] bool is_outdated(const std::string& lane) const;
  /// For Lane::basis.
  [[nodiscard]] std::string basis_of(const std::string& lane) const;

 private:
  void add(const Trip& trip);

  const Board& board_;
  std::map<Key, Account> accounts_;
  std::map<std::string, std::vector<Key>> by_lane_;
};

}  // namespace estiva::board
