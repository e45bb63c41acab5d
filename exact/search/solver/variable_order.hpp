#pragma once

#include <cstddef>
#include <vector>

#include "exact/search/solver/literal.hpp"

namespace estiva::proof {

/// A heap of variables, with those of the latest conflicts on top (VSIDS).
class VariableOrder {
 public:
  void add_variable(double activity) {
    activity_.push_back(activity * increment_);
    position_.push_back(kAbsent);
    insert(static_cast<Variable>(activity_.size() - 1));
  }

  [[nodiscard]] bool is_empty() const { return heap_.empty(); }

  void insert(Variable variable) {
    if (position_[variable] != kAbsent) return;
    heap_.push_back(variable);
    rise(variable, heap_.size() - 1);
  }

  Variable pop() {
    const Variable top = heap_.front();
    const Variable last = heap_.back();
    heap_.pop_back();
    if (!heap_.empty()) sink(last);
    position_[top] = kAbsent;
    return top;
  }

  void bump(Variable variable) {
    activity_[variable] += increment_;
    if (position_[variable] != kAbsent) rise(variable, position_[variable]);
  }

  /// Makes all earlier bumps count for less.
  void decay() {
    constexpr double kDecay = 0.95;
    constexpr double kNearOverflow = 1e100;
    increment_ /= kDecay;
    if (increment_ < kNearOverflow) return;
    for (double& activity : activity_) activity /= kNearOverflow;
    increment_ /= kNearOverflow;
  }

 private:
  static constexpr std::size_t kAbsent = SIZE_MAX;

  void put(Variable variable, std::size_t at) {
    heap_[at] = variable;
    position_[variable] = at;
  }

  void rise(Variable variable, std::size_t at) {
    for (; at > 0 && activity_[heap_[(at - 1) / 2]] < activity_[variable]; at = (at - 1) / 2)
      put(heap_[(at - 1) / 2], at);
    put(variable, at);
  }

  void sink(Variable variable) {
    std::size_t at = 0;
    for (std::size_t child = 1; child < heap_.size(); child = (2 * at) + 1) {
      if (child + 1 < heap_.size() && activity_[heap_[child + 1]] > activity_[heap_[child]])
        ++child;
      if (activity_[heap_[child]] <= activity_[variable]) break;
      put(heap_[child], at);
      at = child;
    }
    put(variable, at);
  }

  std::vector<double> activity_;
  std::vector<Variable> heap_;
  std::vector<std::size_t> position_;
  double increment_ = 1;
};

}  // namespace estiva::proof
