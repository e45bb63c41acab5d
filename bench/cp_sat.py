"""A plain CP-SAT model of "do these boxes fit this mix of trucks?", as a newcomer would write it.

It has turning on the floor and LIFO, and no support. It can therefore rule a mix out, but a load
that it finds may not be valid. It needs the package ortools.
"""

import importlib
import itertools
import math
import time
from typing import Any

from bench.program import Json

SIDES = ("length", "width", "height")


def volume_of(it: Json) -> int:
    return math.prod(int(it[side]) for side in SIDES)


def rules_out(boxes: list[Json], trucks: list[Json], seconds: float) -> bool:
    sat = importlib.import_module("ortools.sat.python.cp_model")
    model = sat.CpModel()
    longest = max(truck[side] for truck in trucks for side in SIDES)
    low: list[list[Any]] = []
    high: list[list[Any]] = []
    aboard: list[list[Any]] = []
    for box in boxes:
        turned = model.new_bool_var("")
        swap = (box["width"] - box["length"]) * turned
        size = (box["length"] + swap, box["width"] - swap, box["height"])
        low.append([model.new_int_var(0, longest, "") for _ in SIDES])
        high.append([start + side for start, side in zip(low[-1], size, strict=True)])
        aboard.append([model.new_bool_var("") for _ in trucks])
        model.add_exactly_one(aboard[-1])
        for is_in, truck in zip(aboard[-1], trucks, strict=True):
            for end, side in zip(high[-1], SIDES, strict=True):
                model.add(end <= truck[side]).only_enforce_if(is_in)
    for t, truck in enumerate(trucks):
        cargo = sum(volume_of(box) * aboard[i][t] for i, box in enumerate(boxes))
        model.add(cargo <= volume_of(truck))

    def before(axis: int, a: int, b: int) -> Any:
        literal = model.new_bool_var("")
        model.add(high[a][axis] <= low[b][axis]).only_enforce_if(literal)
        return literal

    by_stop = sorted(range(len(boxes)), key=lambda i: boxes[i].get("stop", 1))
    for early, late in itertools.combinations(by_stop, 2):
        apart = [before(axis, late, early) for axis in range(3)] + [before(1, early, late)]
        x, z = before(0, early, late), before(2, early, late)
        if boxes[early].get("stop", 1) != boxes[late].get("stop", 1):
            # The later stop may be nearer the door only if it is also wholly higher.
            model.add(x == z)
        for t in range(len(trucks)):
            model.add_bool_or([*apart, x, z, ~aboard[early][t], ~aboard[late][t]])
    solver = sat.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = seconds
    return bool(solver.solve(model) == sat.INFEASIBLE)


def proves(shipment: Json, bound: float, freight: float, seconds: float) -> bool:
    """Whether it rules out every mix that costs from `bound` to under `freight`, in that time."""
    deadline = time.perf_counter() + seconds
    boxes = [box for box in shipment["boxes"] for _ in range(box.get("quantity", 1))]
    types = shipment["trucks"]
    counts = (range(int(freight // it.get("cost", 1)) + 1) for it in types)
    for mix in itertools.product(*counts):
        trucks = [it for it, count in zip(types, mix, strict=True) for _ in range(count)]
        if not bound <= sum(it.get("cost", 1) for it in trucks) < freight:
            continue
        if sum(map(volume_of, trucks)) < sum(map(volume_of, boxes)):
            continue
        left = deadline - time.perf_counter()
        if left <= 0 or not rules_out(boxes, trucks, left):
            return False
    return True
