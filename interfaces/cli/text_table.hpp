#pragma once

#include <string>
#include <vector>

#include "core/quantities.hpp"
#include "core/text.hpp"

namespace estiva::cli {

struct Column {
  std::string title;
  bool is_number = false;
};

/// Aligned columns under their titles, with numbers to the right.
std::string text_table(const std::vector<Column>& columns,
                       std::vector<std::vector<std::string>> rows);

/// For people: thousands apart, and cents in two digits where there are any.
std::string money_text(Money money);

}  // namespace estiva::cli
