#include "exact/milp/program/model.hpp"

#include <algorithm>
#include <cmath>

namespace estiva::exact {
namespace {

std::vector<Term> collected(std::vector<Term> terms) {
  std::ranges::stable_sort(terms, {}, &Term::variable);
  std::vector<Term> sums;
  for (const Term& term : terms) {
    if (sums.empty() || sums.back().variable != term.variable) sums.push_back({term.variable, 0});
    sums.back().factor += term.factor;
  }
  // What is left when equal factors cancel in floating point.
  std::erase_if(sums, [](const Term& term) { return std::abs(term.factor) < 1e-12; });
  return sums;
}

double sum_at(std::span<const Term> terms, std::span<const double> values) {
  double sum = 0;
  for (const Term& term : terms) sum += term.factor * values[term.variable];
  return sum;
}

bool holds(double value, Sense sense, double bound) {
  const double tolerance = 1e-6 * std::max(1.0, std::abs(bound));
  return (sense == Sense::at_least || value <= bound + tolerance) &&
         (sense == Sense::at_most || value >= bound - tolerance);
}

}  // namespace

Linear& Linear::operator+=(const Linear& other) {
  terms.insert(terms.end(), other.terms.begin(), other.terms.end());
  constant += other.constant;
  return *this;
}

double Linear::value_at(std::span<const double> values) const {
  return constant + sum_at(terms, values);
}

Linear operator+(Linear a, const Linear& b) {
  a += b;
  return a;
}

Linear operator-(Linear a, const Linear& b) {
  return std::move(a) + -1 * b;
}

Linear operator*(double factor, Linear a) {
  for (Term& term : a.terms) term.factor *= factor;
  a.constant *= factor;
  return a;
}

Relation operator<=(Linear a, const Linear& b) {
  return {std::move(a) - b, Sense::at_most};
}

Relation operator>=(Linear a, const Linear& b) {
  return {std::move(a) - b, Sense::at_least};
}

Relation equals(Linear a, const Linear& b) {
  return {std::move(a) - b, Sense::equal};
}

Linear Model::add(Variable variable, double start) {
  Linear linear;
  linear.terms.push_back({variables_.size(), 1});
  variables_.push_back(std::move(variable));
  start_.push_back(start);
  return linear;
}

Linear Model::add_binary(std::string name, bool start) {
  return add({std::move(name), 1, true}, start ? 1 : 0);
}

Linear Model::add_real(std::string name, double most, double start) {
  return add({std::move(name), most, false}, start);
}

Linear Model::add_integer(std::string name, double most, double start) {
  return add({std::move(name), most, true}, start);
}

void Model::require(std::string name, Relation relation) {
  Row row{std::move(name), collected(std::move(relation.difference.terms)), relation.sense,
          0 - relation.difference.constant};
  if (row.terms.empty() && holds(0, row.sense, row.bound)) return;
  rows_.push_back(std::move(row));
}

void Model::minimise(Linear objective) {
  // Readers of LP and MPS files disagree about a constant, so a variable carries it.
  if (objective.constant != 0) {
    const Linear one = add_real("one", 1, 1);
    require("one_is_one", equals(one, 1));
    objective += objective.constant * one;
  }
  objective_.terms = collected(std::move(objective.terms));
}

std::size_t Model::nonzeros() const {
  std::size_t count = 0;
  for (const Row& row : rows_) count += row.terms.size();
  return count;
}

std::vector<std::string> Model::broken_by(std::span<const double> values) const {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < variables_.size(); ++i) {
    if (!holds(values[i], Sense::at_least, 0) ||
        !holds(values[i], Sense::at_most, variables_[i].most)) {
      names.push_back(variables_[i].name);
    }
  }
  for (const Row& row : rows_) {
    if (!holds(sum_at(row.terms, values), row.sense, row.bound)) names.push_back(row.name);
  }
  return names;
}

}  // namespace estiva::exact
