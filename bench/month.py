"""Plans a made-up month of 700 trips of pickings like the paper's, and then ten such months.

python3 -m bench.month [--keep FOLDER] [FLAGS FOR estiva batch]
"""

import argparse
import csv
import random
import subprocess
import tempfile
import time
from pathlib import Path

from bench.paper.reconstruct import between, draw_wall
from bench.program import ESTIVA, print_table

HOLD = (100, 30, 30)
"""In decimetres."""
BOX_TITLES = ["shipment", "trip", "id", "stop", "length (m)", "width (m)", "height (m)"]
FLEET_TITLES = ["shipment", "name", "length (m)", "width (m)", "height (m)", "cost"]

Rows = list[list[object]]


def made_up_trip(dice: random.Random, stops: int) -> Rows:
    """Four to eight pickings in walls from the front, later stops first, so that they load."""
    pickings = between(dice, 4, 8)
    walls: list[int] = []
    while sum(walls) < pickings:
        walls.append(min(between(dice, 1, 2), pickings - sum(walls)))
    length = between(dice, 0.6 * HOLD[0], HOLD[0])
    shares = [0.5 + dice.random() for _ in walls]
    sizes = [
        size
        for share, count in zip(shares, walls, strict=True)
        for size in draw_wall(dice, (int(length * share / sum(shares)), *HOLD[1:]), count, 0.3)
    ]
    order = sorted((between(dice, 1, stops) for _ in sizes), reverse=True)
    return [[stop, *(side / 10 for side in size)] for stop, size in zip(order, sizes, strict=True)]


def write_month(trips: int, folder: Path) -> None:
    """As in the paper, a shipment is the two to four trips that share a lane and its stops."""
    dice = random.Random(1)
    boxes: Rows = [[*BOX_TITLES]]
    fleet: Rows = [[*FLEET_TITLES]]
    while trips > 0:
        name = f"lane {len(fleet):04}"
        fleet.append([name, "trailer", *(side / 10 for side in HOLD), between(dice, 1500, 11500)])
        stops = between(dice, 2, 4)
        for trip in range(1, min(trips, between(dice, 2, 4)) + 1):
            trips -= 1
            for number, row in enumerate(made_up_trip(dice, stops), 1):
                boxes.append([name, trip, f"picking {trip}-{number}", *row])
    for file_name, rows in (("month.csv", boxes), ("fleet.csv", fleet)):
        with (folder / file_name).open("w", newline="") as file:
            csv.writer(file).writerows(rows)


def row_for(trips: int, folder: Path, flags: list[str]) -> list[str]:
    folder.mkdir(parents=True)
    write_month(trips, folder)
    files = [folder / "month.csv", "--fleet", folder / "fleet.csv", "--output-dir", folder]
    start = time.perf_counter()
    subprocess.run([ESTIVA, "batch", *map(str, files), "--quiet", *flags], check=True)
    seconds = time.perf_counter() - start
    with (folder / "summary.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))

    def total(column: str) -> float:
        return sum(float(row[column]) for row in rows)

    return [
        f"{trips:,}",
        f"{total('boxes'):,.0f}",
        f"{len(rows):,}",
        f"{sum(row['status'] == 'optimal' for row in rows):,}",
        f"{total('trucks'):,.0f}",
        f"{total('savings') / total('today_freight'):.1%}",
        f"{seconds:.1f}",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--keep", type=Path, help="a new folder for the tables and their plans")
    options, flags = parser.parse_known_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        rows = [row_for(trips, folder / str(trips), flags) for trips in (700, 7000)]
    titles = ["Trips today", "Pickings", "Shipments", "Proven optimal", "Trucks planned"]
    print_table([*titles, "Freight saved", "Seconds"], rows)


if __name__ == "__main__":
    main()
