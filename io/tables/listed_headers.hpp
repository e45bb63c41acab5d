// Looking a header up in the lists of fields.cpp, and finding its unit and its order of sides.
#pragma once

#include "io/tables/trade_headers.hpp"

namespace estiva::io {

inline constexpr std::string_view kFillers =
    "de|do|da|dos|das|del|of|the|per|por|em|en|in|r|us|brl|usd|eur";
inline constexpr std::size_t kLongestHeader = 200;

/// Takes the last unit out of the words. "in" is one only at the end: "length in cm".
std::string take_unit(Words& words);
Words without(Words words, std::string_view list);

/// By the sure headers. The words must be without fillers.
std::optional<Claim> claim_of(const Words& words, Role role);
/// By the less sure ones.
std::optional<Claim> guess_for(const std::string& header, Role role);

/// The sides that a word may mean once the sure ones are placed: L is length beside W, and largura
/// beside C.
std::vector<Field> sides_open_to(std::string_view word);

using SideOrder = std::array<std::size_t, 3>;
/// Takes "l x w x h", "h/w/d", "cxlxa" or "lwh" out of the words.
std::optional<SideOrder> take_side_order(Words& words);

}  // namespace estiva::io
