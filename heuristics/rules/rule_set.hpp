#pragma once

#include <algorithm>
#include <tuple>
#include <utility>

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// Puts each question of rule.hpp to those of the listed rules that the shipment uses. The calls
/// are resolved when compiling, so a rule costs nothing for the questions that it does not answer.
template <class... Listed>
class RuleSet {
 public:
  explicit RuleSet(const Problem& problem) : used_(problem.used_rules) {}

  /// A bit for each listed rule, for Problem::used_rules.
  static std::uint32_t used_by(const Problem& problem) {
    std::uint32_t used = 0;
    std::uint32_t bit = 1;
    ((used |= Listed::is_used(problem) ? bit : 0, bit <<= 1U), ...);
    return used;
  }

  /// Whether any rule in use says which boxes may rest on which.
  [[nodiscard]] bool limits_stacking() const {
    return !all(*this, []<class It>(const It& /*rule*/) {
      return std::is_same_v<decltype(&It::may_rest_on), decltype(&Rule::may_rest_on)>;
    });
  }
  /// Whether any rule in use keeps boxes out of trucks that are large and strong enough.
  [[nodiscard]] bool limits_trucks() const {
    return !all(*this, []<class It>(const It& /*rule*/) {
      return std::is_same_v<decltype(&It::takes), decltype(&Rule::takes)>;
    });
  }

  /// Whether the truck is large and strong enough for one such box, and may carry it.
  [[nodiscard]] bool can_take(const Hold& hold, const Kind& kind) const {
    return hold.has_room_for(kind) && takes(hold, kind);
  }
  [[nodiscard]] bool takes(const Hold& hold, const Kind& kind) const {
    return all(*this, [&](const auto& rule) -> bool { return rule.takes(hold, kind); });
  }
  [[nodiscard]] bool may_rest_on(const Kind& upper, const Kind& lower) const {
    return all(*this, [&](const auto& rule) -> bool { return rule.may_rest_on(upper, lower); });
  }
  [[nodiscard]] bool may_rest_on_obstacle(const Kind& kind) const {
    return all(*this, [&](const auto& rule) -> bool { return rule.may_rest_on_obstacle(kind); });
  }
  /// Whether either may take the other's place in a pile of the two.
  [[nodiscard]] bool stack_alike(const Kind& a, const Kind& b) const {
    const bool on_itself = may_rest_on(a, a);
    return may_rest_on(b, b) == on_itself && may_rest_on(a, b) == on_itself &&
           may_rest_on(b, a) == on_itself;
  }
  [[nodiscard]] bool may_block(const Kind& outer, const Kind& inner) const {
    return all(*this, [&](const auto& rule) -> bool { return rule.may_block(outer, inner); });
  }
  [[nodiscard]] Area support_needed(const Problem& problem, const Kind& kind, Area base) const {
    Area needed = 0;
    each(*this, [&](const auto& rule) {
      needed = std::max(needed, rule.support_needed(problem, kind, base));
    });
    return needed;
  }
  [[nodiscard]] int tallest_pile(const Kind& kind, int wanted) const {
    if (!may_rest_on(kind, kind)) return std::min(wanted, 1);
    each(*this, [&](const auto& rule) { wanted = rule.tallest_pile(kind, wanted); });
    return wanted;
  }

  [[nodiscard]] int allowance(const PlacedBlocks& placed, const Kind& kind, int wanted) const {
    each(*this, [&](const auto& rule) { wanted = rule.allowance(placed, kind, wanted); });
    return wanted;
  }
  [[nodiscard]] std::optional<Refusal> check(PlacedBlocks& placed, const Block& block,
                                             Leniency leniency) {
    std::optional<Refusal> refusal;
    all(*this, [&](auto& rule) {
      const std::optional<Refusal> its = rule.check(placed, block);
      if (its && !leniency.overlooks(*its)) refusal = its;
      return !refusal;
    });
    return refusal;
  }
  [[nodiscard]] bool is_complete(PlacedBlocks& placed) {
    return all(*this, [&](auto& rule) { return rule.is_complete(placed); });
  }

  [[nodiscard]] double shortfall(PlacedBlocks& placed) {
    double sum = 0;
    each(*this, [&](auto& rule) { sum += rule.shortfall(placed); });
    return sum;
  }

  void add(PlacedBlocks& placed, const Block& block) {
    each(*this, [&](auto& rule) { rule.add(placed, block); });
  }
  void truncate(std::size_t blocks) {
    each(*this, [&](auto& rule) { rule.truncate(blocks); });
  }

 private:
  static_assert(sizeof...(Listed) <= 32, "Problem::used_rules has a bit for each rule.");

  /// Whether every rule in use passes the test. It stops at the first that does not.
  template <class Self, class Test>
  static bool all(Self& self, Test passes) {
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      return (((self.used_ & (1U << I)) == 0 || passes(std::get<I>(self.rules_))) && ...);
    }(std::index_sequence_for<Listed...>{});
  }

  template <class Self, class Visit>
  static void each(Self& self, Visit visit) {
    all(self, [&](auto& rule) {
      visit(rule);
      return true;
    });
  }

  std::uint32_t used_;
  std::tuple<Listed...> rules_;
};

}  // namespace estiva::heuristics
