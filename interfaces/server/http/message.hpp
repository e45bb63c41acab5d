// Requests and responses, apart from the library that carries them.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/input_error.hpp"

namespace estiva::server {

struct Request {
  std::string method;
  /// These two are as they were sent, with their percent signs.
  std::string path;
  std::string query;
  /// By their names in lower case.
  std::map<std::string, std::string, std::less<>> headers;
  std::string body;
  /// The address of this machine that the client reached.
  std::string local_address;

  /// Empty if it has none.
  [[nodiscard]] std::string_view header(std::string_view name) const {
    const auto found = headers.find(name);
    return found == headers.end() ? std::string_view() : found->second;
  }
};

inline constexpr const char* kJsonType = "application/json";
inline constexpr const char* kPageType = "text/html; charset=utf-8";

struct Response {
  int status = 200;
  std::string body;
  std::string type = kJsonType;
  std::vector<std::pair<std::string, std::string>> headers;
};

/// Sends the response. It is called once, from any thread.
using Reply = std::function<void(Response)>;

/// A refusal with a status of its own. An InputError is a 400.
class HttpError : public WordedError {
 public:
  HttpError(int status, InputProblems problems)
      : WordedError(std::move(problems)), status_(status) {}
  [[nodiscard]] int status() const { return status_; }

 private:
  int status_;
};

/// A 405, which must say in a header what the path takes.
class WrongMethod : public HttpError {
 public:
  WrongMethod(InputProblems problems, const std::vector<std::string_view>& methods)
      : HttpError(405, std::move(problems)) {
    std::string list;
    for (const std::string_view method : methods)
      list.append(list.empty() ? "" : ", ").append(method == "GET" ? "GET, HEAD" : method);
    allowed_ = std::make_shared<const std::string>(std::move(list));
  }
  [[nodiscard]] const std::string& allowed() const { return *allowed_; }

 private:
  /// Shared, since copying an exception must not throw.
  std::shared_ptr<const std::string> allowed_;
};

}  // namespace estiva::server
