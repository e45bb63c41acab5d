"""PyVRP chooses the routes, and Estiva says whether each can be loaded and unloaded in turn.

A router sees only volume. So its vans are made smaller until every route really fits.
"""

import math
import random
from dataclasses import replace

from pyvrp import Model
from pyvrp.stop import MaxIterations

import estiva

VAN = estiva.TruckType("van", 330, 170, 185, available=1)
draw = random.Random(1).randint
places = [(draw(-50, 50), draw(-50, 50)) for _ in range(12)]
orders = [
    estiva.Box(f"client {i}", draw(70, 120), draw(50, 90), draw(50, 90), quantity=draw(3, 6))
    for i in range(len(places))
]


def fits(route: list[int]) -> bool:
    """True comes with a plan. False may only mean that none was found in so many iterations."""
    boxes = [replace(orders[client], stop=stop) for stop, client in enumerate(route, 1)]
    plan = estiva.plan(estiva.Shipment(unit="cm", trucks=[VAN], boxes=boxes), iterations=2000)
    return not plan.left


def litres(it: estiva.Box | estiva.TruckType) -> int:
    return math.ceil(it.length * it.width * it.height / 1000)


def routes_at(percent_full: int) -> list[list[int]]:
    model = Model()
    model.add_vehicle_type(len(orders), capacity=litres(VAN) * percent_full // 100)
    model.add_depot(model.add_location(0, 0))
    for place, order in zip(places, orders, strict=True):
        model.add_client(model.add_location(*place), delivery=litres(order) * order.quantity)
    for a in model.locations:
        for b in model.locations:
            model.add_edge(a, b, distance=round(math.dist((a.x, a.y), (b.x, b.y))))
    best = model.solve(MaxIterations(200), display=False).best
    return [[it.idx for it in route.schedule() if it.is_client()] for route in best.routes()]


for percent_full in range(100, 0, -10):
    routes = routes_at(percent_full)
    fitting = sum(map(fits, routes))
    print(f"Up to {percent_full}% full: {fitting} of {len(routes)} routes fit.")
    if fitting == len(routes):
        print("Drive these:", routes)
        break
