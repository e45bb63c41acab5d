// Who may ask: only under one of the server's own names, only from its own pages, and with its
// token.
#pragma once

#include <set>

#include "interfaces/server/http/message.hpp"

namespace estiva::server {

/// It takes as long wherever the two differ, so that its time gives nothing away.
bool is_same_secret(std::string_view given, std::string_view secret);
/// 128 random bits, in hexadecimal.
std::string new_secret();

class Guard {
 public:
  /// An empty token lets everyone in. The loopback names and the machine's addresses are always
  /// known.
  Guard(std::string token, const std::vector<std::string>& host_names);

  /// These two throw HttpError.
  void require_own_site(const Request& request) const;
  void require_token(const Request& request) const;

  /// The Set-Cookie header that lets a browser in from now on.
  [[nodiscard]] std::string cookie_for(const Request& request) const;

 private:
  std::string token_;
  std::set<std::string, std::less<>> host_names_{"localhost", "127.0.0.1", "[::1]"};
};

}  // namespace estiva::server
