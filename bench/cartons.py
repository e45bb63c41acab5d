"""How simple and how full the loads of one truck of cartons are, for shipments in JSON."""

import argparse
import json
import math
import statistics
from itertools import pairwise
from pathlib import Path

from bench.program import Json, print_table, run

SIDES = {"length": "rear", "width": "side", "height": "top"}
MOST_STEPS_A_ROW = 2.5


def usable_volume(truck: Json) -> float:
    clearance = truck.get("clearance", {})
    return float(math.prod(truck[side] - clearance.get(key, 0) for side, key in SIDES.items()))


def fill_of(shipment: Json) -> float:
    """Stated volume, as a share of the first truck's usable hold."""
    volume = sum(
        math.prod(box[side] for side in SIDES) * box["quantity"] for box in shipment["boxes"]
    )
    return float(volume / usable_volume(shipment["trucks"][0]))


def step_sizes(plan: Json) -> list[int]:
    return [
        end - start
        for truck in plan["trucks"]
        for start, end in pairwise([*truck["step_starts"], len(truck["boxes"])])
    ]


def scaled_to(fill: float, shipment: Json) -> Json:
    factor = fill / fill_of(shipment)
    boxes = [
        {**box, "quantity": max(1, round(box["quantity"] * factor))} for box in shipment["boxes"]
    ]
    return {**shipment, "boxes": boxes}


def fullest(shipment: Json, flags: list[str]) -> tuple[float, float]:
    """Raises the fill a point at a time until one truck fails. Gives the last fill and steps."""
    rows = len(shipment["boxes"])
    limit = ["--max-steps", str(int(MOST_STEPS_A_ROW * rows))]
    best = (0.0, 0.0)
    for percent in range(math.floor(100 * fill_of(shipment)), 100):
        larger = scaled_to(percent / 100, shipment)
        plan = run("plan", larger, *limit, *flags).plan
        if len(plan["trucks"]) > 1 or plan["left"]:
            break
        best = (fill_of(larger), len(step_sizes(plan)) / rows)
    return best


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shipments", nargs="+", type=Path)
    parser.add_argument("--seconds", default="5")
    parser.add_argument("--fullest", action="store_true", help="scale the quantities up")
    options = parser.parse_args()
    flags = ["--time-limit", options.seconds]
    figures: list[tuple[float, ...]] = []
    for path in options.shipments:
        shipment = json.loads(path.read_text())
        if options.fullest:
            fill, steps = fullest(shipment, flags)
            figures.append((100 * fill, steps))
            continue
        done = run("plan", path, *flags)
        sizes = step_sizes(done.plan)
        steps = len(sizes) / len(shipment["boxes"])
        singles = 100 * sizes.count(1) / len(sizes)
        trucks = len(done.plan["trucks"])
        figures.append((100 * fill_of(shipment), steps, singles, trucks, done.seconds))
    figures.append(tuple(map(statistics.mean, zip(*figures, strict=True))))
    names = [*(path.stem for path in options.shipments), "Mean"]
    titles = ["% of the usable hold", "Steps a row", "% single cartons", "Trucks", "Seconds"]
    print_table(
        ["Shipment", *titles[: len(figures[0])]],
        [[name, *(f"{it:.2f}" for it in row)] for name, row in zip(names, figures, strict=True)],
    )


if __name__ == "__main__":
    main()
