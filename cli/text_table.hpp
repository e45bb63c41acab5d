#pragma once

#include <string>
#include <vector>

#include "core/quantities.hpp"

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

/// "1234567.5" as "1,234,567.5".
std::string with_thousands(std::string number);

}  // namespace estiva::cli
