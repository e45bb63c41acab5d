"""Sets this build beside another on folders of shipments, giving it ever less of the other's time.

python3 -m bench.versus OTHER_ESTIVA FOLDER... [--seconds 5] [--speedups 1 3] [--every N]

Each case runs on one thread, two at a time, and the builds take turns so that both meet the same
noise.
"""

import argparse
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from bench.program import ESTIVA, Json, print_table, run
from bench.quality import Cases


def row_for(cases: Cases, runs: list[tuple[Path, float]]) -> list[str]:
    def figures_of(shipment: Json) -> list[float]:
        plans = (
            run("plan", shipment, "--threads", "1", "--time-limit", f"{limit:.3f}", program=it).plan
            for it, limit in runs
        )
        return [cases.figure_of(shipment, plan) for plan in plans]

    with ThreadPoolExecutor(2) as pool:
        by_run = zip(*pool.map(figures_of, cases.shipments), strict=True)
    return [cases.name, str(len(cases.shipments)), *(cases.text_of(list(it)) for it in by_run)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", type=Path, help="the other build's program")
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--seconds", type=float, default=5, help="the other build's time limit")
    parser.add_argument("--speedups", type=float, nargs="+", default=[1, 3])
    parser.add_argument("--every", type=int, default=1, help="take every Nth case only")
    options = parser.parse_args()
    limits = [options.seconds / speedup for speedup in options.speedups]
    runs = [(options.other, options.seconds), *((ESTIVA, limit) for limit in limits)]
    print_table(
        ["Set", "Cases", f"Other, {options.seconds:g} s", *(f"This, {it:.2g} s" for it in limits)],
        [row_for(Cases.read(folder, options.every), runs) for folder in options.folders],
    )


if __name__ == "__main__":
    main()
