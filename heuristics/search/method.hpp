#pragma once

#include <functional>
#include <memory>
#include <vector>

namespace estiva::heuristics {

/// One way of looking for a better solution. Those that offer what they find to an incumbent are
/// listed in methods/all_methods.cpp.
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

/// For a method whose state is kept elsewhere.
class PlainMethod : public Method {
 public:
  PlainMethod(std::function<double()> suitability, std::function<void()> step)
      : suitability_(std::move(suitability)), step_(std::move(step)) {}

  [[nodiscard]] double suitability() const override { return suitability_(); }
  void step() override { step_(); }

 private:
  std::function<double()> suitability_;
  std::function<void()> step_;
};

using Methods = std::vector<std::unique_ptr<Method>>;

}  // namespace estiva::heuristics
