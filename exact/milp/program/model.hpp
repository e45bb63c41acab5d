// A mixed-integer linear programme that belongs to no solver.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace estiva::exact {

struct Term {
  std::size_t variable;
  double factor;
};

/// A linear expression. A variable is an expression of one term, and a number one of none.
struct Linear {
  Linear() = default;
  Linear(double number) : constant(number) {}  // Implicit, so that rows read as they do on paper.

  Linear& operator+=(const Linear& other);
  [[nodiscard]] double value_at(std::span<const double> values) const;

  std::vector<Term> terms;
  double constant = 0;
};

Linear operator+(Linear a, const Linear& b);
Linear operator-(Linear a, const Linear& b);
Linear operator*(double factor, Linear a);

enum class Sense : std::uint8_t { at_most, at_least, equal };

/// `difference` stands to zero as `sense` says.
struct Relation {
  Linear difference;
  Sense sense;
};

Relation operator<=(Linear a, const Linear& b);
Relation operator>=(Linear a, const Linear& b);
Relation equals(Linear a, const Linear& b);

/// Every variable is zero or more.
struct Variable {
  std::string name;
  double most;
  bool is_integer;
};

struct Row {
  std::string name;
  /// Each variable once, ascending.
  std::vector<Term> terms;
  Sense sense;
  double bound;
};

/// Minimises its objective. Each variable is given its value in the starting plan as it is made,
/// so that the two cannot drift apart.
class Model {
 public:
  Linear add_binary(std::string name, bool start);
  Linear add_real(std::string name, double most, double start);
  Linear add_integer(std::string name, double most, double start);
  void require(std::string name, Relation relation);
  void minimise(Linear objective);

  [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }
  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  [[nodiscard]] const Linear& objective() const { return objective_; }
  [[nodiscard]] const std::vector<double>& start() const { return start_; }
  [[nodiscard]] double at_start(const Linear& linear) const { return linear.value_at(start_); }
  [[nodiscard]] std::size_t nonzeros() const;

  /// The names of the rows and variables whose limits the values break.
  [[nodiscard]] std::vector<std::string> broken_by(std::span<const double> values) const;

 private:
  Linear add(Variable variable, double start);

  std::vector<Variable> variables_;
  std::vector<double> start_;
  std::vector<Row> rows_;
  Linear objective_;
};

/// "stem_1_2", with each index counted from 1.
template <class... Index>
std::string indexed(std::string stem, Index... index) {
  (((stem += '_') += std::to_string(index + 1)), ...);
  return stem;
}

}  // namespace estiva::exact
