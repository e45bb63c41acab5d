"""How much of a plan survives small changes to its order, for shipments of cartons in JSON."""

import argparse
import json
import random
import statistics
import tempfile
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

from bench.program import Json, Run, print_table, run

Change = Callable[[random.Random, list[Json]], list[Json]]
CHANGES_IN_A_ROW = 10


def cancel(dice: random.Random, rows: list[Json]) -> list[Json]:
    gone = dice.choice(rows)
    return [row for row in rows if row is not gone]


def pick_short(dice: random.Random, rows: list[Json]) -> list[Json]:
    short = dice.choice(rows)
    fewer = short["quantity"] - max(1, short["quantity"] // 4)
    return [row for row in rows if row is not short] + [short | {"quantity": fewer}] * (fewer > 0)


def add_line(dice: random.Random, rows: list[Json]) -> list[Json]:
    return [*rows, dice.choice(rows) | {"id": f"late {dice.getrandbits(32)}", "quantity": 80}]


def add_order(dice: random.Random, rows: list[Json]) -> list[Json]:
    """Five lines for a client who has an order already."""
    model = dice.choice(rows)["order"]
    lines = [row for row in rows if row["order"] == model][:5]
    late = {"order": "late", "group": "late"}
    return rows + [row | late | {"id": f"late {row['id']}"} for row in lines]


LINE_CHANGES: dict[str, Change] = {
    "A line is cancelled": cancel,
    "A line is a quarter short": pick_short,
    "80 cartons come late": add_line,
}


def repaired(shipment: Json, rows: list[Json], plan: Json) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        start = Path(folder) / "start.json"
        start.write_text(json.dumps(plan))
        return run("plan", shipment | {"boxes": rows}, "--start", str(start), "--threads", "1")


def steps_of(plan: Json) -> int:
    return sum(truck["steps"] for truck in plan["trucks"])


def figures_of(before: Json, after: Run) -> tuple[float, ...]:
    changed = sum(len(truck["gone"]) + len(truck["altered"]) for truck in after.plan["changes"])
    return (
        100 * (1 - changed / steps_of(before)),
        len(after.plan["summary"]["changed_trucks"]),
        len(after.plan["trucks"]) > len(before["trucks"]),
        after.seconds,
    )


def steps_a_row_after_many(dice: random.Random, shipment: Json, plan: Json) -> float:
    rows = shipment["boxes"]
    for _ in range(CHANGES_IN_A_ROW):
        rows = dice.choice(list(LINE_CHANGES.values()))(dice, rows)
        plan = repaired(shipment, rows, plan).plan
    return steps_of(plan) / len(rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shipments", nargs="+", type=Path)
    parser.add_argument("--seconds", default="3", help="for the first plan")
    parser.add_argument("--orders", action="store_true", help="add whole orders instead")
    options = parser.parse_args()
    changes = {"An order of five lines comes late": add_order} if options.orders else LINE_CHANGES
    figures = defaultdict(list)
    chains = []
    for path in options.shipments:
        shipment = json.loads(path.read_text())
        dice = random.Random(path.stem)
        plan = run("plan", path, "--time-limit", options.seconds, "--threads", "1").plan
        for name, change in [*changes.items()] * 3:
            after = repaired(shipment, change(dice, shipment["boxes"]), plan)
            figures[name].append(figures_of(plan, after))
        if not options.orders:
            chains.append(steps_a_row_after_many(dice, shipment, plan))
    rows = []
    for name, runs in figures.items():
        same, trucks, further, seconds = zip(*runs, strict=True)
        cells = [len(runs), f"{statistics.mean(same):.0f}%", max(trucks), sum(further)]
        rows.append(
            [name, *map(str, cells), f"{statistics.median(seconds):.2f} / {max(seconds):.2f}"]
        )
    titles = ["Runs", "Steps unchanged", "Most trucks changed", "With a further truck"]
    print_table(["Change", *titles, "Seconds: median / most"], rows)
    if chains:
        print(
            f"After {CHANGES_IN_A_ROW} changes: {statistics.mean(chains):.2f} steps a row,", end=" "
        )
        print(f"and {max(chains):.2f} at most.")


if __name__ == "__main__":
    main()
