// The members of a JSON object, each as the text that it was sent as. A shipment or a plan inside a
// request must reach its own reader untouched, with its exact decimals and its line numbers.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace estiva::server {

struct JsonMembers {
  struct Member {
    std::string_view name;
    /// It has not been validated.
    std::string_view value;
  };
  std::vector<Member> list;
  /// The byte at which the text stops being an object, or nests too deeply. None if it is whole.
  std::optional<std::size_t> fault;

  [[nodiscard]] bool has(std::string_view name) const;
};

JsonMembers members_of(std::string_view text);

}  // namespace estiva::server
