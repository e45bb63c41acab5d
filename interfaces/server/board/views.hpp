// The board, as the API gives it. openapi.json describes each field.
#pragma once

#include <array>

#include "interfaces/server/board/board_store.hpp"
#include "usecases/board/merge.hpp"

namespace estiva::server {

/// By board::State and board::Wish.
inline constexpr auto kStateNames =
    std::to_array<std::string_view>({"planned", "released", "loading", "gone"});
inline constexpr auto kWishNames = std::to_array<std::string_view>({"none", "hold", "force"});

/// What a loader sends in the place of the office's token.
std::string loader_token(board::Key key, const board::Trip& trip);

Json board_json(const board::Board& board, std::span<const LoggedChange> changes,
                Language language);
Json order_json(const board::Board& board, const std::string& order);
/// The board is the one after the merge.
Json merged_json(const board::Merged& merged, const board::Board& board);
Json history_json(std::span<const board::LaneDay> days);
/// All that a loader may know of the board's one trip.
Json dock_json(const board::Board& board);

}  // namespace estiva::server
