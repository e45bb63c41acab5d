#pragma once

namespace estiva::heuristics {

/// One way of looking for a better solution. It is made with an incumbent, to which it offers what
/// it finds, and is listed in methods/all_methods.cpp.
class Method {
 public:
  Method() = default;
  Method(const Method&) = delete;
  Method& operator=(const Method&) = delete;
  virtual ~Method() = default;

  /// Its share of the work, relative to the other methods', by how well it suits the shipment.
  /// Zero while it has nothing to try.
  [[nodiscard]] virtual double suitability() const = 0;

  /// Searches for a while, and counts the work in the budget.
  virtual void step() = 0;
};

}  // namespace estiva::heuristics
