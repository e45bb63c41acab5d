"""Puts a made-up day of 25,000 cartons on pallets and into trucks, and then ten such days at once.

python3 -m bench.pallets
"""

import re
import resource
import statistics

from bench.program import Json, print_table
from bench.scale import made_up_day, planned

EURO = {"name": "euro", "length": 120, "width": 80, "height": 180, "deck": 15, "weight": 25}
STOPS_A_DAY = 10


def on_pallets(days: int) -> Json:
    """Each further day has stops of its own, so none of the work is shared."""
    day = made_up_day(25_000)
    boxes = [
        {**row, "id": f"{row['id']}-{i}", "stop": row["stop"] + i * STOPS_A_DAY, "pallet": "euro"}
        for i in range(days)
        for row in day["boxes"]
    ]
    return {**day, "pallets": [EURO], "boxes": boxes}


def row_for(days: int) -> list[str]:
    runs = [planned(on_pallets(days), "--time-limit", str(days)) for _ in range(3)]
    firsts = [float(re.findall(r"([\d.]+) s .* trucks", it.log)[0]) for it in runs]
    summary = runs[0].plan["summary"]
    return [
        f"{25_000 * days:,}",
        f"{statistics.median(firsts):.2f}",
        f"{days} / {statistics.median(it.seconds for it in runs):.2f}",
        f"{resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024:.0f}",
        f"{summary['pallets']:,}",
        str(summary["trucks"]),
    ]


def main() -> None:
    titles = ["Cartons", "First plan (s)", "Limit / taken (s)", "Memory (MB)", "Pallets", "Trucks"]
    print_table(titles, [row_for(1), row_for(10)])


if __name__ == "__main__":
    main()
