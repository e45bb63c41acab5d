// HTTP/1.1, by Boost.Beast. No other file includes that library.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "interfaces/server/http/message.hpp"

namespace estiva::server {

/// What answers the requests. It is called from several threads at once, and must not throw.
class Service {
 public:
  virtual ~Service() = default;
  /// A refusal of the request by its headers, before its body is read.
  [[nodiscard]] virtual std::optional<Response> screen(const Request& request) const = 0;
  /// It may return a function to be called if the client hangs up.
  virtual std::function<void()> handle(Request request, const Reply& reply) = 0;
};

/// Throws InputError unless the host is an IP address or "localhost".
bool is_loopback(const std::string& host);

class Listener {
 public:
  /// Throws std::runtime_error if it cannot listen there.
  Listener(const std::string& host, std::uint16_t port, std::size_t most_body_bytes);
  ~Listener();

  [[nodiscard]] std::uint16_t port() const;
  /// Returns on SIGINT or SIGTERM. A Reply may be called later, until this object is gone.
  void run(Service& service);

 private:
  class Acceptor;
  std::unique_ptr<Acceptor> acceptor_;
};

}  // namespace estiva::server
