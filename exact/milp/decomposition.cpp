#include "exact/milp/decomposition.hpp"

#include "core/words/words.hpp"
#include "exact/search/exact_search.hpp"

namespace estiva::exact {

void run_decomposition(const Shipment& shipment, const Request& request, Standing& standing) {
  if (standing.is_proven() || !proof::ExactSearch::suits(shipment)) return;
  if (request.on_stage) request.on_stage("the exact search tries each cheaper mix of trucks");
  proof::ExactSearch search(shipment, request.objective);
  if (const std::optional<Plan>& start = standing.plan())
    search.note_plan(required_volume(shipment, *start),
                     price_of(request.objective, shipment, *start));
  proof::Effort effort{.deadline = request.limits.deadline, .cancelled = request.limits.cancelled};
  // It knows nothing of kept boxes, so its plans may be refused. Its bounds hold all the same.
  while (std::optional<Plan> plan = search.run(effort))
    standing.offer(std::move(*plan), Clock::now());
  const Proven proven = search.proven();
  standing.limit_volume(proven.most_volume,
                        "the exact search: no more can be loaded within the rules");
  if (proven.most_volume == standing.most_volume())
    standing.raise_price_by_search(proven.least_price,
                                   std::string(proof_by(Argument::exact_search)));
}

}  // namespace estiva::exact
