#include "exact/milp/program/writers.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <iterator>

namespace estiva::exact {
namespace {

void append_lp_terms(std::string& text, const Model& model, const std::vector<Term>& terms) {
  // Some readers take no line of over 255 characters, and none takes an empty sum.
  constexpr std::size_t kTermsALine = 4;
  if (terms.empty() && !model.variables().empty()) text += " 0 " + model.variables().front().name;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (i > 0 && i % kTermsALine == 0) text += "\n   ";
    fmt::format_to(std::back_inserter(text), " {} {} {}", terms[i].factor < 0 ? '-' : '+',
                   std::abs(terms[i].factor), model.variables()[terms[i].variable].name);
  }
}

void append_mps_columns(std::string& text, const Model& model) {
  std::vector<std::vector<std::pair<const char*, double>>> columns(model.variables().size());
  for (const Term& term : model.objective().terms)
    columns[term.variable].emplace_back("objective", term.factor);
  for (const Row& row : model.rows()) {
    for (const Term& term : row.terms)
      columns[term.variable].emplace_back(row.name.c_str(), term.factor);
  }
  const auto append_those = [&](bool integers) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const Variable& variable = model.variables()[i];
      if (variable.is_integer != integers) continue;
      if (columns[i].empty()) columns[i].emplace_back("objective", 0);
      for (const auto& [row, factor] : columns[i]) {
        fmt::format_to(std::back_inserter(text), "    {:12}  {:12}  {}\n", variable.name, row,
                       factor);
      }
    }
  };
  text += "COLUMNS\n    MARKER  'MARKER'  'INTORG'\n";
  append_those(true);
  text += "    MARKER  'MARKER'  'INTEND'\n";
  append_those(false);
}

}  // namespace

std::string lp_text(const Model& model) {
  constexpr std::array<const char*, 3> kSenses{"<=", ">=", "="};
  std::string text = "Minimize\n objective:";
  const auto out = std::back_inserter(text);
  append_lp_terms(text, model, model.objective().terms);
  text += "\nSubject To\n";
  for (const Row& row : model.rows()) {
    fmt::format_to(out, " {}:", row.name);
    append_lp_terms(text, model, row.terms);
    fmt::format_to(out, " {} {}\n", kSenses.at(static_cast<std::size_t>(row.sense)), row.bound);
  }
  text += "Bounds\n";
  for (const Variable& variable : model.variables()) {
    if (std::isinf(variable.most)) {
      fmt::format_to(out, " {} >= 0\n", variable.name);
    } else {
      fmt::format_to(out, " 0 <= {} <= {}\n", variable.name, variable.most);
    }
  }
  for (const bool binary : {true, false}) {
    std::string names;
    for (const Variable& variable : model.variables()) {
      if (variable.is_integer && (variable.most == 1) == binary)
        names += fmt::format(" {}\n", variable.name);
    }
    if (!names.empty()) text += (binary ? "Binaries\n" : "Generals\n") + names;
  }
  return text + "End\n";
}

std::string mps_text(const Model& model) {
  constexpr std::array<char, 3> kSenses{'L', 'G', 'E'};
  std::string text = "NAME estiva\nROWS\n N  objective\n";
  const auto out = std::back_inserter(text);
  for (const Row& row : model.rows()) {
    fmt::format_to(out, " {}  {}\n", kSenses.at(static_cast<std::size_t>(row.sense)), row.name);
  }
  append_mps_columns(text, model);
  text += "RHS\n";
  for (const Row& row : model.rows()) {
    if (row.bound != 0) fmt::format_to(out, "    {:12}  {:12}  {}\n", "RHS", row.name, row.bound);
  }
  text += "BOUNDS\n";
  for (const Variable& variable : model.variables()) {
    if (!std::isinf(variable.most))
      fmt::format_to(out, " UP {:12}  {:12}  {}\n", "BOUND", variable.name, variable.most);
  }
  return text + "ENDATA\n";
}

}  // namespace estiva::exact
