// Messages between the server and a worker process, over a socket.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "interfaces/server/operations/operations.hpp"

namespace estiva::server {

/// A few texts, of which the first says what the message is.
using Message = std::vector<std::string>;

/// To the worker: the work, and perhaps later "stop". From it: these two, and at last the response.
inline constexpr std::string_view kProgressMessage = "progress";
inline constexpr std::string_view kPlanMessage = "plan";
inline constexpr std::string_view kResponseMessage = "response";

/// False if the other end is gone.
bool send_message(int socket, std::initializer_list<std::string_view> texts);
/// None if the other end is gone.
std::optional<Message> receive_message(int socket);

/// With the most memory that the worker may take.
bool send_work(int socket, const Work& work, std::size_t memory_bytes);
std::pair<Work, std::size_t> work_from(Message message);

bool send_response(int socket, const Response& response);
Response response_from(Message message);

}  // namespace estiva::server
