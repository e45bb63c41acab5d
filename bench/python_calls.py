"""Measures what a call from Python adds to the search, and two searches on two threads.

Usage, after scripts/test: PYTHONPATH=build/python build/venv/bin/python -m bench.python_calls
"""

import statistics
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import estiva
from bench.program import ROOT, print_table


def median_milliseconds(work: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


def overhead_milliseconds(shipment: estiva.Shipment) -> float:
    start = time.perf_counter()
    searched = estiva.plan(shipment).search_seconds or 0
    return 1000 * (time.perf_counter() - start - searched)


def twelve_boxes() -> estiva.Shipment:
    boxes = [
        estiva.Box(f"box {i}", 0.8, 0.6 + i / 20, 0.7, quantity=3, stop=i + 1) for i in range(4)
    ]
    return estiva.Shipment(unit="m", trucks=[estiva.TruckType("van", 3.3, 1.7, 1.85)], boxes=boxes)


def main() -> None:
    small = twelve_boxes()
    large = estiva.read(ROOT / "instances" / "chocolate-week.json")

    def search(_: int) -> None:
        estiva.plan(large, iterations=20_000, algorithm="tabu")

    with ThreadPoolExecutor(2) as pool:
        works: dict[str, tuple[Callable[[], object], int]] = {
            "Planning 12 boxes, with the search": (lambda: estiva.plan(small), 1000),
            "Building that shipment": (twelve_boxes, 1000),
            "Two longer searches, in turn": (lambda: list(map(search, range(2))), 5),
            "The same two, on two threads": (lambda: list(pool.map(search, range(2))), 5),
        }
        rows = [[title, f"{median_milliseconds(*it):.2f}"] for title, it in works.items()]
    overhead = statistics.median(overhead_milliseconds(small) for _ in range(1000))
    rows.insert(1, ["Of that, outside the search", f"{overhead:.2f}"])
    print_table(["Call", "Median (ms)"], rows)


if __name__ == "__main__":
    main()
