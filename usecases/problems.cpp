#include "usecases/problems.hpp"

#include <algorithm>
#include <charconv>

#include "io/tables/words.hpp"

namespace estiva::usecases {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;
/// Stands for a flag while a text is cut into sentences. Messages spell out control characters.
constexpr char kFlagMark = '\x01';

bool is_lower_case(char letter) {
  return letter >= 'a' && letter <= 'z';
}

/// Takes the start of the text if it is one of the two, which are English and Portuguese.
bool take_words(std::string_view& text, std::string_view english, std::string_view portuguese) {
  for (const std::string_view words : {english, portuguese}) {
    if (!text.starts_with(words)) continue;
    text.remove_prefix(words.size());
    return true;
  }
  return false;
}

std::string_view take_until(std::string_view& text, std::size_t end) {
  const std::string_view taken = text.substr(0, end);
  text.remove_prefix(taken.size());
  return taken;
}

/// The text starts just after the flag's name. Other words may follow a flag that has no value.
std::string take_flag_value(std::string_view option, std::string_view& text) {
  if (text.starts_with(" \"")) {
    text.remove_prefix(2);
    const std::string_view value = take_until(text, text.find('"'));
    take_until(text, 1);
    // A route, and any header in capitals before these fields, is only an example.
    const bool is_an_example = option == "route" || value.find("HEADER=") != kNowhere ||
                               value.find("CABEÇALHO=") != kNowhere;
    return is_an_example ? "" : std::string(value);
  }
  if (!text.starts_with(' ')) return "";
  const std::string_view word = text.substr(1, text.find_first_of(" ,.", 1) - 1);
  const bool is_a_value = option == "column"
                              ? word.find('=') != kNowhere
                              : io::is_one_of(word, "point|comma|dmy|mdy|above|default");
  if (!is_a_value) return "";
  text.remove_prefix(word.size() + 1);
  return std::string(word);
}

/// Puts a mark and the flag's name in the place of each flag. Quoted text is the user's own.
std::string mark_flags(std::string_view text, std::vector<Choice>& choices) {
  std::string marked;
  for (bool is_quoted = false; !text.empty();) {
    if (is_quoted || !text.starts_with("--") || text.size() < 3 || !is_lower_case(text[2])) {
      is_quoted = is_quoted != (text.front() == '"');
      marked += take_until(text, 1);
      continue;
    }
    text.remove_prefix(2);
    Choice choice{
        std::string(take_until(text, text.find_first_not_of("abcdefghijklmnopqrstuvwxyz-")))};
    choice.value = take_flag_value(choice.option, text);
    marked += kFlagMark + choice.option;
    if (std::ranges::count(choices, choice) == 0) choices.push_back(std::move(choice));
  }
  return marked;
}

std::size_t sentence_length(std::string_view text) {
  bool is_quoted = false;
  for (std::size_t i = 0; i + 1 < text.size(); ++i) {
    is_quoted = is_quoted != (text[i] == '"');
    if (!is_quoted && text[i] == '.' && text[i + 1] == ' ') return i + 2;
  }
  return text.size();
}

/// The first sentence says what is wrong, so it stays whatever it names.
std::string plain_sentences(std::string_view marked) {
  std::string plain(take_until(marked, sentence_length(marked)));
  std::erase(plain, kFlagMark);
  while (!marked.empty()) {
    const std::string_view sentence = take_until(marked, sentence_length(marked));
    if (sentence.find(kFlagMark) == kNowhere && sentence.find("`estiva") == kNowhere)
      plain += sentence;
  }
  return std::string(io::trimmed(plain));
}

/// A place may end in a header or an id, in quotation marks and brackets, which may hold anything.
std::size_t place_length(std::string_view line, std::size_t file_length) {
  const std::size_t colon = line.find(": ", file_length);
  const bool has_label = line.find('(', file_length) < colon && line.find('"', file_length) < colon;
  const std::size_t label_end = has_label ? line.find("\"): ", file_length) : kNowhere;
  return label_end == kNowhere ? colon : label_end + 2;
}

void read_cell(std::string_view place, Problem& problem) {
  if (take_words(place, ", sheet \"", ", planilha \"")) {
    problem.sheet = take_until(place, std::min(place.find("\", "), place.size() - 1));
    take_until(place, 1);
  }
  if (!take_words(place, ", row ", ", linha ")) return;
  const std::string_view digits = take_until(place, place.find(','));
  std::from_chars(digits.data(), digits.data() + digits.size(), problem.row);
  if (take_words(place, ", column ", ", coluna "))
    problem.column = place.substr(0, place.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
}

}  // namespace

Problem problem_in(std::string_view line, const std::vector<std::string>& files) {
  Problem problem;
  for (const std::string& file : files) {
    const bool is_its = line.starts_with(file + ", ") || line.starts_with(file + ": ");
    if (is_its && file.size() > problem.file.size()) problem.file = file;
  }
  const std::size_t length = place_length(line, problem.file.size());
  // With no file, a place starts with a flag, or with one word such as an option's name.
  const bool has_place = length != kNowhere && (!problem.file.empty() || line.starts_with("--") ||
                                                line.find_first_of(",:") < line.find(' '));
  if (has_place) {
    problem.place = take_until(line, length);
    line.remove_prefix(2);
    read_cell(std::string_view(problem.place).substr(problem.file.size()), problem);
  }
  problem.cause = line;
  problem.plain = plain_sentences(mark_flags(line, problem.choices));
  return problem;
}

std::vector<Problem> problems_in(std::string_view message, const std::vector<std::string>& files) {
  std::vector<Problem> problems;
  for (const std::string_view line : io::split(message, "\n"))
    problems.push_back(problem_in(line, files));
  // A list of faults has their count on its first line.
  if (problems.size() > 1 && problems.front().place.empty()) problems.erase(problems.begin());
  return problems;
}

std::string without_flags(std::string_view text) {
  std::vector<Choice> unused;
  return plain_sentences(mark_flags(text, unused));
}

}  // namespace estiva::usecases
