"""Adds to each one-truck load a box from another, and asks `certify` whether they all still fit.

python3 -m bench.one_more_box FOLDER [--seconds 8] [--seed 1]

The box goes to one of the load's stops, drawn at random. A truck must cost 1. Each case runs on one
thread, two at a time.
"""

import argparse
import json
import random
import statistics
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from bench.program import Json, print_table, run


def with_one_more(load: Json, others: list[Json], draw: random.Random) -> Json:
    box = draw.choice(draw.choice([it for it in others if it is not load])["boxes"])
    stop = draw.choice(load["boxes"]).get("stop", 1)
    # With trucks to spare, a proof for two of them says that one will not do.
    truck = {key: value for key, value in load["trucks"][0].items() if key != "available"}
    extra = {**box, "id": "one more", "quantity": 1, "stop": stop}
    return {**load, "trucks": [truck], "boxes": [*load["boxes"], extra]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seconds", type=float, default=8)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    loads = [json.loads(path.read_text()) for path in sorted(options.folder.glob("*.json"))]
    draw = random.Random(options.seed)
    cases = [with_one_more(load, loads, draw) for load in loads]
    flags = ("--threads", "1", "--time-limit", f"{options.seconds:g}")
    with ThreadPoolExecutor(2) as pool:
        runs = list(pool.map(lambda case: run("certify", case, *flags), cases))
    summaries = [it.plan["summary"] for it in runs]
    fit = sum(it["trucks"] == 1 for it in summaries)
    do_not = sum(it["lower_bound"] is not None and it["lower_bound"] > 1 for it in summaries)
    seconds = [it.seconds for it in runs]
    counts = (len(runs), fit, do_not, len(runs) - fit - do_not)
    print_table(
        ["Cases", "Fit", "Proven not to", "Undecided", "Median (s)", "Longest (s)"],
        [[*map(str, counts), f"{statistics.median(seconds):.3f}", f"{max(seconds):.2f}"]],
    )


if __name__ == "__main__":
    main()
