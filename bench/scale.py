"""Plans a made-up day of 200 products and 10 stops, from 5,000 to 50,000 cartons, on one thread.

python3 -m bench.scale
"""

import json
import math
import random
import resource
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from bench.program import ESTIVA, Json, Run, print_table, run

HOLD = {"length": 1360, "width": 245, "height": 270}


def made_up_day(cartons: int) -> Json:
    """A few products sell far more than the rest, and each stop orders from all of them."""
    dice = random.Random(1)
    products = [
        {
            "length": dice.randint(30, 60),
            "width": dice.randint(20, 40),
            "height": dice.randint(12, 40),
            "weight": dice.randint(3, 12),
            "fragile": dice.random() < 0.1,
        }
        for _ in range(200)
    ]
    sales = [1 / (10 + rank) for rank in range(len(products))]
    rows: dict[str, Json] = {}
    for product in dice.choices(range(len(products)), sales, k=cartons):
        stop = dice.randint(1, 10)
        name = f"product-{product}-stop-{stop}"
        row = rows.setdefault(name, {"id": name, **products[product], "stop": stop, "quantity": 0})
        row["quantity"] += 1
    trucks = [{"name": "trailer", **HOLD, "payload": 26000}]
    return {"unit": "cm", "trucks": trucks, "boxes": list(rows.values())}


def planned(day: Json, *flags: str) -> Run:
    done = run("plan", day, "--threads", "1", "--verbose", *flags)
    if done.status != 0:
        raise RuntimeError(done.log)
    return done


def seconds_to_first_plan(day: Json) -> float:
    """The whole process, from reading to writing, with no search after the first plan."""
    flags = ("--iterations", "0", "--tie-break-iterations", "0")
    return statistics.median(planned(day, *flags).seconds for _ in range(5))


def seconds_to_check(day: Json, plan: Json) -> float:
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder) / "day.json", Path(folder) / "plan.json"]
        for path, content in zip(paths, (day, plan), strict=True):
            path.write_text(json.dumps(content))
        start = time.perf_counter()
        subprocess.run([ESTIVA, "check", *paths], check=True, capture_output=True)
        return time.perf_counter() - start


def row_for(cartons: int, limit: int) -> list[str]:
    day = made_up_day(cartons)
    done = planned(day, "--time-limit", str(limit))
    fills = sorted(
        sum(box["dx"] * box["dy"] * box["dz"] for box in truck["boxes"]) / math.prod(HOLD.values())
        for truck in done.plan["trucks"]
    )
    return [
        f"{cartons:,}",
        f"{seconds_to_first_plan(day):.3f}",
        f"{limit} / {done.seconds:.2f}",
        str(len(fills)),
        f"{fills[1]:.1%} / {statistics.mean(fills[1:]):.1%}",
        f"{seconds_to_check(day, done.plan):.3f}",
    ]


def seconds_for_a_million_rows() -> float:
    """With a limit that leaves no time to search: what reading and listing them takes."""
    boxes = [
        {"id": f"box-{i}", "length": 20 + i % 41, "width": 20 + i % 23, "height": 12 + i % 29}
        for i in range(1_000_000)
    ]
    day = {"unit": "cm", "trucks": [{"name": "trailer", **HOLD}], "boxes": boxes}
    return run("plan", day, "--threads", "1", "--time-limit", "0.1").seconds


def main() -> None:
    rows = [row_for(5000, 2), row_for(50000, 2), row_for(50000, 20)]
    titles = ["Cartons", "First plan (s)", "Limit / taken (s)", "Trucks"]
    print_table([*titles, "Fill but for the last: least / mean", "`check` (s)"], rows)
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    print(f"The most memory that any of these took: {peak / 1024:.0f} MB.")
    print(f"A million rows take {seconds_for_a_million_rows():.1f} s, whatever the limit.")


if __name__ == "__main__":
    main()
