"""Plans a day of many small stops with and without a stop cost, and adds a late pallet to a day.

python3 -m bench.replanning [--seconds 10] [SHIPMENT.json ...]

Given shipments take the place of the made-up days of small stops.
"""

import argparse
import json
import random
import tempfile
from pathlib import Path

from bench.program import Json, print_table, run

TRIP = 1000
STOP_COSTS = (0, 20, 100)
TRAILER = {"name": "trailer", "length": 1360, "width": 245, "height": 270, "payload": 24000}


def day_of_small_stops(seed: int) -> Json:
    """Sixty clients each order a few of thirty bulky products."""
    dice = random.Random(seed)
    products = [
        {
            "length": dice.randint(60, 180),
            "width": dice.randint(40, 90),
            "height": dice.randint(30, 110),
        }
        for _ in range(30)
    ]
    boxes = [
        {"id": f"{stop}-{number}", "stop": stop, "quantity": dice.randint(1, 8), **products[number]}
        for stop in range(1, 61)
        for number in dice.sample(range(len(products)), dice.randint(1, 6))
    ]
    rigid = {"name": "rigid", "length": 750, "width": 245, "height": 260}
    return {"name": f"made-up {seed}", "unit": "cm", "trucks": [rigid], "boxes": boxes}


def stop_cost_row(name: str, shipment: Json, seconds: str) -> list[str]:
    row = [name, f"{len({box.get('stop', 1) for box in shipment['boxes']})}"]
    unpriced: list[int] = []
    for stop_cost in STOP_COSTS:
        trucks = [truck | {"cost": TRIP, "stop_cost": stop_cost} for truck in shipment["trucks"]]
        plan = run("plan", shipment | {"trucks": trucks}, "--time-limit", seconds).plan
        calls = [len(truck["stops"]) for truck in plan["trucks"]]
        unpriced = unpriced or calls
        cell = f"{len(calls)} / {sum(calls)} / {plan['summary']['cost']:,}"
        otherwise = sum(TRIP + stop_cost * (count - 1) for count in unpriced)
        row.append(f"{cell} ({otherwise:,})" if stop_cost else cell)
    return row


def day_of_pallets(seed: int) -> Json:
    """About twenty trailers."""
    dice = random.Random(seed)
    boxes = [
        {
            "id": f"order-{stop}",
            "stop": stop,
            "quantity": dice.randint(5, 16),
            "length": 120,
            "width": dice.choice([80, 100]),
            "height": dice.randint(140, 220),
            "weight": dice.randint(250, 750),
        }
        for stop in range(1, 55)
    ]
    return {"unit": "cm", "trucks": [TRAILER], "boxes": boxes}


def late_pallet_row(seed: int, seconds: str) -> list[str]:
    shipment = day_of_pallets(seed)
    before = run("plan", shipment, "--time-limit", seconds).plan
    late = random.Random(seed).choice(shipment["boxes"]) | {"id": "late", "quantity": 1}
    with tempfile.TemporaryDirectory() as folder:
        start = Path(folder) / "start.json"
        start.write_text(json.dumps(before))
        after = run("plan", shipment | {"boxes": [*shipment["boxes"], late]}, "--start", str(start))
    summary = after.plan["summary"]
    figures = (before["summary"]["trucks"], summary["trucks"], len(summary["changed_trucks"]))
    return [str(seed), *map(str, figures), f"{after.seconds:.2f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", default="10")
    parser.add_argument("shipments", nargs="*", type=Path)
    options = parser.parse_args()
    days = {path.stem: json.loads(path.read_text()) for path in options.shipments}
    days = days or {f"made-up {seed}": day_of_small_stops(seed) for seed in (1, 2)}
    print("Trucks / stops called at / freight, and in brackets that of the plan for no stop cost.")
    print_table(
        ["Day", "Stops", *(f"Stop cost {cost}" for cost in STOP_COSTS)],
        [stop_cost_row(name, day, options.seconds) for name, day in days.items()],
    )
    print_table(
        ["Seed", "Trucks before", "Trucks after", "Changed", "Seconds"],
        [late_pallet_row(seed, options.seconds) for seed in range(1, 6)],
    )


if __name__ == "__main__":
    main()
