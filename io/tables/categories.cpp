// A table's categories, and what its lines say that they must not travel with.
#include <fmt/format.h>

#include <algorithm>

#include "core/limits.hpp"
#include "core/words/errors/values.hpp"
#include "io/contradictions.hpp"
#include "io/tables/line_parts.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

/// What tells goods apart under these rules. All is folded.
struct Company {
  std::string category;
  /// Its code and its description, where another line shuns it by those.
  std::set<std::string> products;
  std::set<std::string> shunned;

  [[nodiscard]] bool is_plain() const { return products.empty() && shunned.empty(); }
  auto operator<=>(const Company&) const = default;
};

/// By folded name. The least spelling is kept, so that the order of the rows does not matter.
using Spellings = std::map<std::string, std::string>;

std::string add_spelling(Spellings& spellings, const std::string& name) {
  auto& [key, kept] = *spellings.try_emplace(folded(name), name).first;
  kept = std::min(kept, name);
  return key;
}

using Companies = std::map<Company, std::vector<Box*>>;

Companies companies_of(std::span<BoxLine> lines, const Spellings& targets, Spellings& categories) {
  Companies companies;
  for (BoxLine& line : lines) {
    Company company{add_spelling(categories, line.box.category)};
    for (const std::string* name : {&line.box.id, &line.box.description}) {
      if (targets.contains(folded(*name))) company.products.insert(folded(*name));
    }
    for (const std::string& name : line.shuns) company.shunned.insert(folded(name));
    companies[company].push_back(&line.box);
  }
  return companies;
}

/// Sets the boxes' categories. Returns, by a folded category or product, those that its boxes have.
std::map<std::string, std::vector<std::string>> name_companies(const Companies& companies,
                                                               const Spellings& categories) {
  std::map<std::string, int> splits;
  for (const auto& [company, boxes] : companies) ++splits[company.category];
  std::map<std::string, std::vector<std::string>> meanings;
  std::set<std::string> taken;
  for (const auto& [key, name] : categories) taken.insert(name);
  for (const auto& [company, boxes] : companies) {
    std::string name = company.category.empty() ? "" : categories.at(company.category);
    if (!company.is_plain() && (name.empty() || splits[company.category] > 1)) {
      const Box& first = *std::ranges::min(boxes, {}, &Box::id);
      name = name.empty() ? first.id : fmt::format("{}: {}", name, first.id);
      while (!taken.insert(name).second) name += '+';
    }
    for (Box* box : boxes) box->category = name;
    if (!company.category.empty()) meanings[company.category].push_back(name);
    for (const std::string& product : company.products) meanings[product].push_back(name);
  }
  return meanings;
}

}  // namespace

void settle_categories(std::span<BoxLine> lines, Rules& rules) {
  const auto is_plain = [](auto& it) { return it.box.category.empty() && it.shuns.empty(); };
  if (std::ranges::all_of(lines, is_plain)) return;
  Spellings categories;
  Spellings targets;
  for (const BoxLine& line : lines) {
    for (const std::string& name : line.shuns) add_spelling(targets, name);
  }
  const Companies companies = companies_of(lines, targets, categories);
  const auto meanings = name_companies(companies, categories);
  const auto meaning_of = [&](const std::string& name) {
    const auto found = meanings.find(folded(name));
    return found == meanings.end() ? std::vector{name} : found->second;
  };
  std::set<std::pair<std::string, std::string>> pairs;
  const auto add = [&](const std::string& one, const std::string& others) {
    for (const std::string& other : meaning_of(others)) {
      if (one != other) pairs.emplace(std::minmax(one, other));
      if (std::ssize(pairs) > limits::kCategoriesApart * limits::kCategoriesApart)
        throw ValueError(errors::too_many_categories(limits::kCategoriesApart));
    }
  };
  for (const auto& [ones, others] : std::exchange(rules.apart, {})) {
    for (const std::string& one : meaning_of(ones)) add(one, others);
  }
  for (const auto& [company, boxes] : companies) {
    for (const std::string& key : company.shunned) add(boxes.front()->category, targets.at(key));
  }
  keep_apart(rules.apart, {pairs.begin(), pairs.end()});
}

}  // namespace estiva::io
