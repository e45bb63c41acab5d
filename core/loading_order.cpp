#include "core/loading_order.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/range/iterator_range.hpp>
#include <functional>
#include <queue>
#include <tuple>

#include "core/load_index.hpp"
#include "core/ranks.hpp"

namespace estiva {
namespace {

struct Precedence {
  /// A box must follow what it rests on. It should also precede what walls it off, if it can.
  bool binding = false;
};

/// An edge runs from a box to one that is loaded after it.
using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Precedence>;

Graph precedence_graph(std::span<const Placement> boxes) {
  LoadIndex index(boxes);
  Length door = 0;
  for (const Placement& box : boxes) door = std::max(door, box.place.high[kX]);

  std::vector<std::pair<std::size_t, std::size_t>> edges;
  std::vector<Precedence> kinds;
  const auto add = [&](std::size_t first, std::size_t second, bool binding) {
    edges.emplace_back(first, second);
    kinds.push_back({binding});
  };
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const Cuboid& place = boxes[i].place;
    Cuboid around = with_footing(place);
    ++around.high[kX];
    Area covered = 0;
    for (const std::size_t other : index.within(around)) {
      const Cuboid& near = boxes[other].place;
      if (shared_length(place, near, kX) > 0) {
        if (near.high[kZ] == place.low[kZ]) add(other, i, true);
      } else if (shared_length(place, near, kZ) > 0) {
        add(i, other, false);
        covered += shared_length(place, near, kY) * shared_length(place, near, kZ);
      }
    }
    // Where neighbours cover the whole face, all beyond them follows from their own edges.
    if (covered == place.size()[kY] * place.size()[kZ]) continue;
    for (const std::size_t other : index.within(region_beyond(place, kX, door))) {
      if (boxes[other].place.low[kX] > place.high[kX]) add(i, other, false);
    }
  }
  return {boost::edges_are_unsorted_multi_pass, edges.begin(), edges.end(), kinds.begin(),
          boxes.size()};
}

/// A topological order that prefers low numbers. An optional edge is dropped only to break a cycle.
std::vector<std::size_t> order_of(const Graph& graph) {
  const std::size_t count = num_vertices(graph);
  std::vector<std::size_t> cycle(count);
  boost::strong_components(
      graph, boost::make_iterator_property_map(cycle.begin(), get(boost::vertex_index, graph)));
  const auto is_firm = [&](Graph::edge_descriptor edge) {
    return graph[edge].binding || cycle[source(edge, graph)] != cycle[target(edge, graph)];
  };

  std::vector<int> firm_waits(count);
  std::vector<int> wishes(count);
  for (const auto edge : boost::make_iterator_range(edges(graph))) {
    ++(is_firm(edge) ? firm_waits : wishes)[target(edge, graph)];
  }
  using Candidate = std::pair<int, std::size_t>;  // Wishes that it would break, and the box.
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> ready;
  for (std::size_t box = 0; box < count; ++box) {
    if (firm_waits[box] == 0) ready.emplace(wishes[box], box);
  }

  std::vector<std::size_t> order;
  std::vector<bool> loaded(count);
  while (!ready.empty()) {
    const std::size_t box = ready.top().second;
    ready.pop();
    if (loaded[box]) continue;
    loaded[box] = true;
    order.push_back(box);
    for (const auto edge : boost::make_iterator_range(out_edges(box, graph))) {
      const std::size_t next = target(edge, graph);
      --(is_firm(edge) ? firm_waits : wishes)[next];
      if (firm_waits[next] == 0) ready.emplace(wishes[next], next);
    }
  }
  return order;
}

void order_by_precedence(const Ranks& rank_of, TruckLoad& load) {
  if (!std::ranges::is_sorted(load.boxes, std::greater{}, std::cref(rank_of)))
    std::ranges::stable_sort(load.boxes, std::greater{}, std::cref(rank_of));
  // Under LIFO no box rests on, or is walled off by, one of a rank loaded out of turn, so each
  // rank is ordered by itself.
  std::vector<Placement> sorted;
  sorted.reserve(load.boxes.size());
  for (auto first = load.boxes.begin(); first != load.boxes.end();) {
    const Rank rank = rank_of(*first);
    const auto last = std::find_if(first, load.boxes.end(),
                                   [&](const Placement& box) { return rank_of(box) != rank; });
    const std::span<const Placement> batch(first, last);
    if (batch.size() == 1) {
      sorted.push_back(batch.front());
    } else {
      for (const std::size_t i : order_of(precedence_graph(batch))) sorted.push_back(batch[i]);
    }
    first = last;
  }
  load.boxes = std::move(sorted);
}

}  // namespace

void sort_into_loading_order(const Shipment& shipment, TruckLoad& load) {
  const Ranks ranks(shipment, load);
  // Going by the face to the door keeps what is already loaded from running on past the next box.
  std::ranges::sort(load.boxes, {}, [](const Placement& box) {
    return std::tuple(box.place.high[kX], box.place.low[kZ], box.place.low[kY]);
  });
  order_by_precedence(ranks, load);
}

void mend_loading_order(const Shipment& shipment, TruckLoad& load) {
  order_by_precedence(Ranks(shipment, load), load);
}

}  // namespace estiva
