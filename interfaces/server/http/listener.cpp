#include "interfaces/server/http/listener.hpp"

#include <fmt/format.h>

#include <atomic>
#include <thread>
// Boost 1.74's Asio uses std::exchange without including this.
#include <utility>

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/strand.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/core/tcp_stream.hpp>
#include <boost/beast/http.hpp>

#include "core/words/errors/http.hpp"
#include "core/words/errors/server.hpp"
#include "interfaces/server/errors.hpp"
#include "interfaces/server/http/head.hpp"
#include "interfaces/server/limits.hpp"

namespace estiva::server {
namespace {

namespace asio = boost::asio;
namespace http = boost::beast::http;
using boost::system::error_code;
using Parser = http::request_parser<http::string_body>;
using Tcp = asio::ip::tcp;

constexpr std::uint32_t kMostHeaderBytes = 32 * 1024;
/// The parser sets no limit of its own on a chunk's extensions, or on trailers.
constexpr std::size_t kMostUnparsedBytes = std::size_t{128} * 1024;
constexpr std::chrono::seconds kHeaderTime{30};
constexpr std::chrono::seconds kBodyTime{120};
constexpr std::chrono::seconds kClosingTime{5};

/// A response may replace any of these.
constexpr std::array<std::pair<const char*, const char*>, 5> kSafetyHeaders{{
    {"Cache-Control", "no-store"},
    {"Content-Security-Policy", "frame-ancestors 'self'"},
    {"Cross-Origin-Resource-Policy", "same-origin"},
    {"Referrer-Policy", "same-origin"},
    {"X-Content-Type-Options", "nosniff"},
}};

asio::ip::address address_of(const std::string& host) {
  error_code error;
  asio::ip::address address =
      asio::ip::make_address(host == "localhost" ? "127.0.0.1" : host, error);
  if (error) throw InputError(errors::not_an_address(host).at(at_flag("host")));
  return address;
}

/// What all connections share.
struct Shared {
  Service* service = nullptr;
  std::size_t most_body_bytes = 0;
  std::atomic<std::size_t> connections = 0;
};

/// One client's requests, in turn. Each step starts the next when its reading or writing is done.
class Connection : public std::enable_shared_from_this<Connection> {
 public:
  Connection(Tcp::socket socket, Shared& shared) : stream_(std::move(socket)), shared_(shared) {
    ++shared_.connections;
  }
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;
  ~Connection() { --shared_.connections; }

  void await_request() {
    stream_.expires_after(kHeaderTime);
    read_headers();
  }

 private:
  /// One type for every step, so that the library's templates are compiled once.
  using Step = std::function<void(error_code, std::size_t)>;

  Step then(void (Connection::*next)()) {
    return [self = shared_from_this(), next](error_code error, std::size_t /*bytes*/) {
      error ? self->fail(error) : (*self.*next)();
    };
  }

  void read_headers() {
    parser_ = std::make_unique<Parser>();
    parser_->header_limit(kMostHeaderBytes);
    parser_->body_limit(shared_.most_body_bytes);
    http::async_read_header(stream_, buffer_, *parser_, then(&Connection::screen));
  }

  void fail(error_code error) {
    if (is_closing_ || error == http::error::end_of_stream ||
        error.category() != make_error_code(http::error::bad_method).category())
      return;
    const std::string_view unparsed(static_cast<const char*>(buffer_.data().data()),
                                    buffer_.size());
    if (error == http::error::bad_method && unparsed.find_first_of("\r\n") == 0) {
      // Some clients send an empty line after a body.
      buffer_.consume(std::min(unparsed.find_first_not_of("\r\n"), unparsed.size()));
      read_headers();
      return;
    }
    note_request();
    if (error == http::error::body_limit) {
      refuse_large_body();
    } else if (error != http::error::header_limit) {
      refuse(400, errors::not_http(error.message()).at(at_field("request")));
    } else if (request_.method.empty() && unparsed.find('\n') >= kMostHeaderBytes) {
      refuse(414, errors::url_too_long().at(at_field("URL")));
    } else {
      refuse(431, errors::headers_too_long().at(at_field("headers")));
    }
  }

  void refuse_large_body() {
    refuse(413, errors::body_too_large(shared_.most_body_bytes / kMegabyte).at(at_field("body")));
  }

  void refuse(int status, const InputProblems& problems) {
    refuse(error_response(status, problems, language_of(request_)));
  }

  /// The body has not been read, so nothing more on this connection can be taken for a request.
  void refuse(Response response) { send(std::move(response), false); }

  /// As much of it as has been read.
  void note_request() {
    const http::request<http::string_body>& message = parser_->get();
    request_ = {std::string(message.method_string())};
    for (const auto& field : message) {
      const auto [header, is_first] =
          request_.headers.try_emplace(boost::to_lower_copy(std::string(field.name_string())));
      header->second += (is_first ? "" : ", ") + std::string(field.value());
    }
    set_target(std::string(message.target()), request_);
    error_code ignored;
    request_.local_address = stream_.socket().local_endpoint(ignored).address().to_string();
  }

  [[nodiscard]] bool is_http_1_0() const { return parser_->get().version() == 10; }

  void screen() {
    const http::request<http::string_body>& message = parser_->get();
    note_request();
    try {
      require_clear_head(request_, is_http_1_0());
    } catch (const HttpError& error) {
      refuse(error.status(), error.problems());
      return;
    }
    if (shared_.connections > Limits::kConnections) {
      refuse(429, errors::too_many_connections().at(at_field("server")));
    } else if (message.method() == http::verb::unknown) {
      refuse(501, errors::unknown_method(request_.method).at(at_field("method")));
    } else if (std::optional<Response> refusal = shared_.service->screen(request_)) {
      refuse(std::move(*refusal));
    } else if (parser_->content_length().value_or(0) > shared_.most_body_bytes) {
      refuse_large_body();
    } else if (!is_http_1_0() &&
               boost::beast::iequals(message[http::field::expect], "100-continue")) {
      response_ = {http::status::continue_, message.version()};
      http::async_write(stream_, response_, then(&Connection::read_body));
    } else {
      read_body();
    }
  }

  void read_body() {
    stream_.expires_after(kBodyTime);
    http::async_read(stream_, buffer_, *parser_, then(&Connection::handle));
  }

  void handle() {
    request_.body = std::move(parser_->get().body());
    std::function<void()> on_hang_up = shared_.service->handle(
        std::move(request_), [self = shared_from_this()](Response response) {
          asio::post(self->stream_.get_executor(),
                     [self, response = std::move(response)]() mutable {
                       self->send(std::move(response), self->parser_->get().keep_alive());
                     });
        });
    if (on_hang_up) watch_for_hang_up(std::move(on_hang_up));
  }

  /// It only peeks, since what comes may be the client's next request.
  void watch_for_hang_up(std::function<void()> on_hang_up) {
    const Step look = [self = shared_from_this(), on_hang_up = std::move(on_hang_up)](
                          error_code error, std::size_t /*bytes*/) {
      if (!error || error == asio::error::operation_aborted) return;
      self->has_hung_up_ = true;
      on_hang_up();
    };
    stream_.socket().async_receive(asio::buffer(peeked_), Tcp::socket::message_peek, look);
  }

  void send(Response response, bool keeps_alive) {
    // The end of the input is told only once, so the peek must not take it from the next read.
    if (error_code error; stream_.socket().cancel(error)) return;
    response_ = {};
    response_.result(static_cast<unsigned>(response.status));
    response_.set(http::field::date, http_date_now());
    for (const auto& [name, value] : kSafetyHeaders) response_.set(name, value);
    for (const auto& [name, value] : response.headers) response_.set(name, value);
    if (!response.body.empty()) response_.set(http::field::content_type, response.type);
    response_.body() = std::move(response.body);
    response_.keep_alive(keeps_alive);
    // Unless it is told so, such a client waits for the connection to close.
    if (keeps_alive && is_http_1_0()) response_.set(http::field::connection, "keep-alive");
    if (response_.result() != http::status::no_content) response_.prepare_payload();
    if (parser_->get().method() == http::verb::head) response_.body().clear();
    is_closing_ = !keeps_alive;
    stream_.expires_after(kBodyTime);
    http::async_write(stream_, response_, then(&Connection::go_on));
  }

  void go_on() {
    response_ = {};
    if (has_hung_up_) return;
    if (!is_closing_) {
      await_request();
      return;
    }
    error_code error;
    if (stream_.socket().shutdown(Tcp::socket::shutdown_send, error)) return;
    stream_.expires_after(kClosingTime);
    discard_input();
  }

  /// To close with input unread would reset the connection, and the client might miss the refusal.
  void discard_input() {
    constexpr std::size_t kBytesAtOnce = 65'536;
    buffer_.clear();
    stream_.async_read_some(buffer_.prepare(kBytesAtOnce), then(&Connection::discard_input));
  }

  boost::beast::tcp_stream stream_;
  Shared& shared_;
  boost::beast::flat_buffer buffer_{kMostUnparsedBytes};
  std::unique_ptr<Parser> parser_;
  Request request_;
  http::response<http::string_body> response_;
  std::array<char, 1> peeked_{};
  bool has_hung_up_ = false;
  bool is_closing_ = false;
};

}  // namespace

class Listener::Acceptor {
 public:
  Acceptor(const Tcp::endpoint& endpoint, std::size_t most_body_bytes)
      : shared_{.most_body_bytes = most_body_bytes}, socket_(context_, endpoint) {}

  [[nodiscard]] std::uint16_t port() const { return socket_.local_endpoint().port(); }

  void run(Service& service) {
    // A few, so that a slow disk or a large body holds up no other request.
    constexpr int kThreads = 4;
    shared_.service = &service;
    signals_.async_wait([this](error_code /*error*/, int /*signal*/) { context_.stop(); });
    accept();
    std::vector<std::jthread> others;
    for (int i = 1; i < kThreads; ++i) others.emplace_back([this] { work(); });
    work();
  }

 private:
  void work() {
    while (!context_.stopped()) {
      try {
        context_.run();
      } catch (const std::exception& error) {
        log_failure(error.what());  // That connection is dropped, and the others go on.
      }
    }
  }

  void accept() {
    const std::function<void(error_code, Tcp::socket)> start = [this](error_code error,
                                                                      Tcp::socket socket) {
      if (error) {
        // Most likely there are no file descriptors left, which a moment may mend.
        pause_.expires_after(std::chrono::milliseconds(100));
        pause_.async_wait(
            std::function<void(error_code)>([this](error_code /*error*/) { accept(); }));
        return;
      }
      accept();
      if (socket.set_option(Tcp::no_delay(true), error)) return;
      std::make_shared<Connection>(std::move(socket), shared_)->await_request();
    };
    socket_.async_accept(Tcp::socket::executor_type(asio::make_strand(context_)), start);
  }

  /// The context's pending work holds connections, so this must outlive it.
  Shared shared_;
  asio::io_context context_;
  Tcp::acceptor socket_;
  asio::signal_set signals_{context_, SIGINT, SIGTERM};
  asio::steady_timer pause_{context_};
};

bool is_loopback(const std::string& host) {
  return address_of(host).is_loopback();
}

Listener::Listener(const std::string& host, std::uint16_t port, std::size_t most_body_bytes) {
  try {
    acceptor_ = std::make_unique<Acceptor>(Tcp::endpoint(address_of(host), port), most_body_bytes);
  } catch (const boost::system::system_error& error) {
    throw std::runtime_error(fmt::format("cannot listen on {}, port {}: {}. Try another --port.",
                                         host, port, error.code().message()));
  }
}

Listener::~Listener() = default;

std::uint16_t Listener::port() const {
  return acceptor_->port();
}

void Listener::run(Service& service) {
  acceptor_->run(service);
}

}  // namespace estiva::server
