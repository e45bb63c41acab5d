// The routes, and what stands behind them.
#pragma once

#include "interfaces/server/board_api.hpp"
#include "interfaces/server/http/guard.hpp"
#include "interfaces/server/http/listener.hpp"
#include "interfaces/server/jobs.hpp"
#include "interfaces/server/serve.hpp"
#include "interfaces/server/store.hpp"

namespace estiva::server {

class Api : public Service {
 public:
  explicit Api(const ServeRequest& request);

  [[nodiscard]] std::optional<Response> screen(const Request& request) const override;
  std::function<void()> handle(Request request, const Reply& reply) override;

 private:
  /// `parts` are the decoded parts of the path that its pattern leaves open.
  struct Exchange {
    Request& request;
    std::vector<std::string> parts;
    const Reply& reply;
    /// A body may name another than the query does.
    Language& language;
    std::function<void()> on_hang_up;
  };
  struct Route {
    std::string method;
    /// A * stands for one part of the path, and ** for the rest.
    std::string pattern;
    std::function<void(Exchange&)> answer;
    bool needs_token = true;
  };

  void add_page_routes(bool has_token);
  void add_work_routes();
  void add_job_routes();
  void add_store_routes();
  void add_board_routes();
  /// Throws HttpError.
  [[nodiscard]] std::pair<const Route*, std::vector<std::string>> route_for(
      const Request& request) const;
  /// Throws InputError for what can be refused without reading the shipment.
  Work work_for(Operation operation, Exchange& exchange);
  void start_job(Operation operation, Exchange& exchange);

  Limits limits_;
  Guard guard_;
  Store store_;
  Jobs jobs_;
  BoardApi board_;
  std::vector<Route> routes_;
  /// These come last, since their threads use the above until they end. All that is not a search
  /// has a queue of its own, so that it never waits for one.
  WorkQueue searches_;
  WorkQueue quick_work_;
};

}  // namespace estiva::server
