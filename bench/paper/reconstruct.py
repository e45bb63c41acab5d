"""Writes instances/paper/: made-up pickings that match the totals that the paper gives.

python3 -m bench.paper.reconstruct               writes the files from the seeds below
python3 -m bench.paper.reconstruct --find-seeds  shows how those seeds are chosen
"""

import itertools
import json
import math
import random
import sys
from pathlib import Path

from bench.paper.published import PRICE_A_CUBIC_METRE, SCENARIOS, VARIANTS, Scenario
from bench.program import ROOT, Json, run

FOLDER = ROOT / "instances" / "paper"
# For each scenario, the first seed from 0 that `certify` loads in the paper's number of trucks.
SEEDS = {"1": 26, "2": 0, "3": 0, "4": 0, "5": 0, "6": 7, "7": 0, "8": 0}
# The paper gives this truck's volume alone.
SMALL_TRUCK = (6, 3, 3)

Size = tuple[int, int, int]
"""In decimetres."""


def between(dice: random.Random, least: float, most: float) -> int:
    """Python promises the same numbers from a seed only for `random()`."""
    return math.ceil(least) + int(dice.random() * (math.floor(most) - math.ceil(least) + 1))


def draw_wall(dice: random.Random, slot: Size, count: int, slack: float) -> list[Size]:
    """One picking, or two side by side, or a smaller one on a larger one."""
    depth, width, height = slot

    def within(length: int, across: int, up: int) -> Size:
        return (
            between(dice, (1 - 0.4 * slack) * length, length),
            between(dice, (1 - 0.6 * slack) * across, across),
            between(dice, (1 - 0.8 * slack) * up, up),
        )

    if count == 1:
        return [within(depth, width, height)]
    if dice.random() < 0.5:
        left = between(dice, 0.35 * width, 0.65 * width)
        return [within(depth, left, height), within(depth, width - left, height)]
    lower = within(depth, width, between(dice, 0.45 * height, 0.7 * height))
    return [lower, within(lower[0], lower[1], height - lower[2])]


def draw_trip(dice: random.Random, hold: Size, pickings: int, volume: int) -> list[Size]:
    """Pickings of exactly `volume` m³, in walls from the front, so that they surely load."""
    while True:
        walls: list[int] = []
        while sum(walls) < pickings:
            walls.append(min(between(dice, 1, 2), pickings - sum(walls)))
        # Each wall is a little less full than its slot, so a short load gets short slots.
        length = min(hold[0], round(volume * 1000 / (hold[1] * hold[2]) / 0.62))
        slack = min(0.5, 1.1 - volume * 1000 / (length * hold[1] * hold[2]))
        shares = [0.5 + dice.random() for _ in walls]
        depths = [int(length * share / sum(shares)) for share in shares]
        sizes = [
            size
            for depth, count in zip(depths, walls, strict=True)
            for size in draw_wall(dice, (depth, hold[1], hold[2]), count, slack)
        ]
        # The last picking bears nothing, so it can be trimmed to make the total exact.
        rest = volume * 1000 - sum(math.prod(size) for size in sizes[:-1])
        if 0.6 * math.prod(sizes[-1]) <= rest <= math.prod(sizes[-1]):
            for size in itertools.product(*(range(side, side // 2, -1) for side in sizes[-1])):
                if math.prod(size) == rest:
                    return [*sizes[:-1], (size[0], size[1], size[2])]


def truck(name: str, hold: Size, available: int, percent: int = 100) -> Json:
    cost = math.prod(hold) * PRICE_A_CUBIC_METRE * percent // 100
    sides = dict(zip(("length", "width", "height"), hold, strict=True))
    return {"name": name, **sides, "cost": cost, "available": available}


def boxes_of(name: str, scenario: Scenario, seed: int) -> list[Json]:
    dice = random.Random(1000 * seed + int(name))
    # Each trip of scenario 4 also fits a small truck, as in the paper's Table 4.
    length, width, height = SMALL_TRUCK if name == "4" else scenario.hold
    boxes = []
    for trip, (pickings, volume) in enumerate(scenario.trips, 1):
        sizes = draw_trip(dice, (10 * length, 10 * width, 10 * height), pickings, volume)
        stops = [*range(1, scenario.stops + 1)]
        stops += [between(dice, 1, scenario.stops) for _ in range(pickings - scenario.stops)]
        for number, (size, stop) in enumerate(zip(sizes, sorted(stops)[::-1], strict=True), 1):
            sides = {
                "length": max(size[:2]) / 10,
                "width": min(size[:2]) / 10,
                "height": size[2] / 10,
            }
            boxes.append({"id": f"trip{trip}-{number}", **sides, "stop": stop})
    return boxes


def shipment_of(name: str, seed: int) -> Json:
    scenario = SCENARIOS[name[0]]
    trucks = [truck("truck" if name == "6" else "trailer", scenario.hold, len(scenario.trips))]
    if name in VARIANTS:
        trucks.append(truck("truck", SMALL_TRUCK, 2, VARIANTS[name]))
    return {
        "version": 1,
        "name": f"Scenario {name.upper()} of Pedruzzi et al. (a reconstruction: made-up boxes)",
        "unit": "m",
        "rules": {"support": 0.75, "lifo": True},
        "trucks": trucks,
        "boxes": boxes_of(name[0], scenario, seed),
    }


def text_of(shipment: Json) -> str:
    """A line a truck and a line a box."""

    def field(value: object) -> str:
        if not isinstance(value, list):
            return json.dumps(value)
        return "[\n" + ",\n".join(f"    {json.dumps(entry)}" for entry in value) + "\n  ]"

    return "{\n" + ",\n".join(f'  "{key}": {field(it)}' for key, it in shipment.items()) + "\n}\n"


def path_of(name: str) -> Path:
    return FOLDER / f"scenario-{name}.json"


def tables() -> dict[str, str]:
    """All eight scenarios for `estiva batch`, with the lanes' freight where Table 5 gives it."""
    sides = "length (m),width (m),height (m)"
    boxes = [f"shipment,trip,id,stop,{sides}"]
    lanes = [f"shipment,name,{sides},cost"]
    for name, scenario in SCENARIOS.items():
        shipment = shipment_of(name, SEEDS[name])
        own = shipment["trucks"][0]
        cells = [own["name"], *scenario.hold, scenario.lane_freight or own["cost"]]
        lanes.append(",".join(map(str, [f"scenario {name}", *cells])))
        for box in shipment["boxes"]:
            cells = [box[key] for key in ("id", "stop", "length", "width", "height")]
            boxes.append(",".join(map(str, [f"scenario {name}", box["id"].split("-")[0], *cells])))
    return {"scenarios.csv": "\n".join(boxes) + "\n", "lanes.csv": "\n".join(lanes) + "\n"}


def find_seed(name: str) -> int:
    """Goes by `certify` with ample time, so that no seed is favoured for being quick to plan."""
    for seed in itertools.count():
        summary = run("certify", shipment_of(name, seed), "--time-limit", "60").plan["summary"]
        if summary["trucks"] == len(SCENARIOS[name].unused):
            return seed
    raise AssertionError


def main() -> None:
    if sys.argv[1:] == ["--find-seeds"]:
        print({name: find_seed(name) for name in SCENARIOS})
    elif sys.argv[1:]:
        sys.exit(__doc__)
    else:
        for name in [*SCENARIOS, *VARIANTS]:
            path_of(name).write_text(text_of(shipment_of(name, SEEDS[name[0]])))
        for name, text in tables().items():
            (FOLDER / name).write_text(text)


if __name__ == "__main__":
    main()
