#include "interfaces/server/http/head.hpp"

#include <fmt/chrono.h>

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>
#include <ctime>

#include "core/words/errors/http.hpp"
#include "io/tables/words.hpp"

namespace estiva::server {
namespace {

bool is_host_and_port(std::string_view host) {
  const bool is_bracketed = host.starts_with('[');
  const std::size_t end = std::min(host.find(is_bracketed ? ']' : ':'), host.size());
  if (is_bracketed && end == host.size()) return false;
  const std::string_view port = host.substr(end + (is_bracketed ? 1 : 0));
  const bool is_plain = std::ranges::all_of(host.substr(0, end), [](char sign) {
    return sign > ' ' && std::string_view("\"#/<>?@\\^`{|}").find(sign) == std::string_view::npos;
  });
  return is_plain && (port.empty() || (port[0] == ':' && port.find_first_not_of("0123456789", 1) ==
                                                             std::string_view::npos));
}

}  // namespace

void set_target(std::string_view target, Request& request) {
  if (boost::istarts_with(target, "http://") || boost::istarts_with(target, "https://")) {
    target.remove_prefix(target.find("//") + 2);
    const std::string_view host = target.substr(0, target.find_first_of("/?"));
    // A Host that is missing or malformed stays so, and is refused.
    if (request.headers.contains("host") && is_host_and_port(request.header("host")))
      request.headers["host"] = host;
    target.remove_prefix(host.size());
  }
  const std::size_t mark = std::min(target.find('?'), target.size());
  request.path = mark == 0 ? "/" : target.substr(0, mark);
  request.query = target.substr(std::min(mark + 1, target.size()));
}

void require_clear_head(const Request& request, bool is_http_1_0) {
  // Two such headers have been joined by a comma and a space, which no name has.
  if (request.headers.contains("host") ? !is_host_and_port(request.header("host")) : !is_http_1_0)
    throw HttpError(400, errors::bad_host().at(at_field("Host")));
  if (!request.headers.contains("transfer-encoding")) return;
  // The parser passes over any other coding, and would take the body for the next request.
  const std::vector<std::string_view> codings = io::split(request.header("transfer-encoding"), ",");
  const bool has_an_end =
      !is_http_1_0 && !codings.empty() && boost::iequals(codings.back(), "chunked");
  if (!has_an_end || codings.size() > 1)
    throw HttpError(has_an_end ? 501 : 400,
                    errors::bad_transfer_coding().at(at_field("Transfer-Encoding")));
}

std::string http_date_now() {
  return fmt::format("{:%a, %d %b %Y %H:%M:%S} GMT", fmt::gmtime(std::time(nullptr)));
}

}  // namespace estiva::server
