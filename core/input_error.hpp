// What is wrong with a user's input, as data. core/words/errors/ declares each message.
#pragma once

#include <memory>
#include <optional>
#include <stdexcept>

#include "core/details.hpp"
#include "core/language.hpp"

namespace estiva {

struct Phrase;

/// Each part is empty, or 0, where it does not apply. Rows, lines and characters count from 1.
struct Place {
  std::string file;
  std::string sheet;
  std::string shipment;
  std::size_t row = 0;
  /// Its letters.
  std::string column;
  std::optional<std::string> header;
  std::size_t line = 0;
  std::size_t character = 0;
  std::optional<std::int64_t> case_number;
  /// Without its dashes.
  std::string flag;
  /// A flag's value, a JSON path, or the name of an option or of a part of a request.
  std::string field;
  /// In the place of all those, something with a name in each language, such as the queue.
  const Phrase* subject = nullptr;

  [[nodiscard]] Place at_row(std::size_t number) const;
};

Place in_file(std::string_view name, std::size_t line = 0);
Place at_flag(std::string_view flag, std::string_view value = "");
Place at_field(std::string_view name);

struct Sentence {
  /// Its name is the code that programs see.
  const Phrase* phrase = nullptr;
  Details details;
};

struct InputProblem : Sentence {
  Place place;
  /// What it lists under itself, such as each code that a catalogue lacks.
  std::vector<Sentence> items;

  [[nodiscard]] InputProblem at(Place where) && {
    place = std::move(where);
    return std::move(*this);
  }
};

/// All that is wrong with a file is told together. A file may have millions of bad cells, so only
/// the first thousand problems are kept, and the rest are counted.
class InputProblems {
 public:
  InputProblems() = default;
  InputProblems(InputProblem problem) { add(std::move(problem)); }

  void add(InputProblem problem);
  void add(const InputProblems& others);
  /// Throws them as an InputError, if there are any.
  void require_none() const;

  [[nodiscard]] const std::vector<InputProblem>& first() const { return first_; }
  [[nodiscard]] std::size_t size() const { return count_; }
  [[nodiscard]] bool empty() const { return count_ == 0; }

 private:
  std::vector<InputProblem> first_;
  std::size_t count_ = 0;
};

/// An error that can be told in each language. what() is in English, unless it is translated.
class WordedError : public std::runtime_error {
 public:
  explicit WordedError(InputProblems problems);

  [[nodiscard]] const InputProblems& problems() const { return *problems_; }
  void translate(Language language);

 private:
  /// Shared, since copying an exception must not throw.
  std::shared_ptr<const InputProblems> problems_;
};

/// Input that the user must mend.
class InputError : public WordedError {
 public:
  using WordedError::WordedError;
};

/// A value that is wrong wherever it stands. Whoever knows its place catches it and adds that.
class ValueError : public InputError {
 public:
  using InputError::InputError;

  [[nodiscard]] InputProblem at(Place place) const {
    return InputProblem(problems().first().front()).at(std::move(place));
  }
};

/// Runs `work`, and gives any ValueError that place.
template <class Work>
auto with_place(const Place& place, Work work) {
  try {
    return work();
  } catch (const ValueError& error) {
    throw InputError(error.at(place));
  }
}

/// Runs `work` for a caller who sees only an error's what().
template <class Work>
auto with_errors_in(Language language, Work work) {
  try {
    return work();
  } catch (WordedError& error) {
    error.translate(language);
    throw;
  }
}

}  // namespace estiva
