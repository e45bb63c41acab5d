#include "core/input_error.hpp"

#include "core/text.hpp"

namespace estiva {

Place Place::at_row(std::size_t number) const {
  Place place = *this;
  place.row = number;
  return place;
}

Place in_file(std::string_view name, std::size_t line) {
  return {.file = std::string(name), .line = line};
}

Place at_flag(std::string_view flag, std::string_view value) {
  return {.flag = std::string(flag), .field = printable(value)};
}

Place at_field(std::string_view name) {
  return {.field = std::string(name)};
}

void InputProblems::add(InputProblem problem) {
  constexpr std::size_t kMostKept = 1000;
  if (count_++ < kMostKept) first_.push_back(std::move(problem));
}

void InputProblems::add(const InputProblems& others) {
  for (const InputProblem& problem : others.first_) add(problem);
  count_ += others.count_ - others.first_.size();
}

void InputProblems::require_none() const {
  if (!empty()) throw InputError(*this);
}

}  // namespace estiva
