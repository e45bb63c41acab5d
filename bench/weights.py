"""Fills one trailer with made-up cartons, with and without `max_load` and axle limits that bind.

python3 -m bench.weights [--seconds 5] [--keep FOLDER]
"""

import argparse
import json
import math
import random
import statistics
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from bench.program import Json, passes_check, print_table, run

HOLD = {"length": 1360, "width": 245, "height": 270}
AXLES = {"front": {"x": 120, "max": 6000}, "rear": {"x": 890, "max": 16000}}
# Stops and seed.
LOADS = [(1, 1), (1, 2), (4, 3), (4, 4)]
RULES = {"neither": (), "`max_load`": ("max_load",), "axles": ("axles",)}
RULES["both"] = ("max_load", "axles")


def made_up_load(stops: int, seed: int, rules: tuple[str, ...]) -> Json:
    """A tenth more than the hold takes. A carton bears 3, 7 or 14 times its own weight."""
    dice = random.Random(seed)
    products = 40
    boxes = []
    for number in range(products):
        sides = [dice.randint(35, 55), dice.randint(25, 38), dice.randint(15, 32)]
        litres = math.prod(sides) / 1000
        weight = round(litres * dice.choice([0.09, 0.15, 0.3, 0.55]), 1)
        box = {
            "id": f"product-{number}",
            **dict(zip(HOLD, sides, strict=True)),
            "quantity": round(1.1 * math.prod(HOLD.values()) / 1000 / products / litres),
            "stop": 1 + number % stops,
            "weight": weight,
        }
        max_load = round(weight * dice.choice([3, 7, 14]))
        boxes.append(box | {"max_load": max_load} if "max_load" in rules else box)
    truck = {"name": "trailer", **HOLD, "available": 1}
    trucks = [truck | {"axles": AXLES} if "axles" in rules else truck]
    return {"unit": "cm", "trucks": trucks, "boxes": boxes}


@dataclass(frozen=True)
class Outcome:
    fill: float
    cartons: int
    # The rules for which `check` would reject the plan, were they switched on.
    broken: list[str]


def measure(stops: int, seed: int, rules: tuple[str, ...], options: argparse.Namespace) -> Outcome:
    shipment = made_up_load(stops, seed, rules)
    plan = run("plan", shipment, "--threads", "1", "--time-limit", options.seconds).plan
    if options.keep:
        stem = "-".join(["load", str(seed), *rules])
        options.keep.mkdir(parents=True, exist_ok=True)
        (options.keep / f"{stem}.json").write_text(json.dumps(shipment))
        (options.keep / f"{stem}.plan.json").write_text(json.dumps(plan))
    boxes = plan["trucks"][0]["boxes"]
    fill = sum(box["dx"] * box["dy"] * box["dz"] for box in boxes) / math.prod(HOLD.values())
    broken = [
        rule for rule in RULES["both"] if not passes_check(made_up_load(stops, seed, (rule,)), plan)
    ]
    return Outcome(fill, len(boxes), broken)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", default="5")
    parser.add_argument("--keep", type=Path, help="a folder for the shipments and their plans")
    options = parser.parse_args()
    rows = []
    for name, rules in RULES.items():
        with ThreadPoolExecutor(2) as pool:
            futures = [pool.submit(measure, *load, rules, options) for load in LOADS]
        outcomes = [future.result() for future in futures]
        rows.append(
            [
                name,
                *(f"{outcome.fill:.1%}" for outcome in outcomes),
                f"{statistics.mean(outcome.fill for outcome in outcomes):.1%}",
                f"{min(outcome.cartons for outcome in outcomes):,}",
                *(str(sum(rule in it.broken for it in outcomes)) for rule in RULES["both"]),
            ]
        )
    loads = [f"{stops} stop{'s' * (stops > 1)}, seed {seed}" for stops, seed in LOADS]
    titles = ["Mean", "Fewest cartons", "Plans over `max_load`", "Plans over an axle"]
    print_table(["Rules", *loads, *titles], rows)


if __name__ == "__main__":
    main()
