"""Figures read from Estiva's runs on the scenarios."""

import json
import math
import re
from dataclasses import dataclass

from bench.paper.reconstruct import path_of
from bench.program import Json, Run


@dataclass(frozen=True)
class Table2:
    """What `certify` prints. None stands for its dash."""

    seconds: float
    seconds_to_best: float | None
    seconds_to_trips: float | None
    gap: float | None
    objective: float | None
    trips: float | None


def table_2(certified: Run) -> Table2:
    lines = certified.report.splitlines()
    title = next(i for i, line in enumerate(lines) if line.startswith("Total time"))
    total, *cells = lines[title + 1].split()
    to_best, gap, objective, _, _, trips = (None if cell == "-" else float(cell) for cell in cells)
    sooner = re.search(r"first reached after ([\d.]+) s", certified.report)
    return Table2(
        float(total), to_best, float(sooner[1]) if sooner else to_best, gap, objective, trips
    )


def unused_volumes(name: str, plan: Json) -> list[float]:
    """Cubic metres empty in each truck."""
    holds = {
        truck["name"]: truck["length"] * truck["width"] * truck["height"]
        for truck in json.loads(path_of(name).read_text())["trucks"]
    }
    return [
        holds[truck["type"]]
        - math.fsum(box["dx"] * box["dy"] * box["dz"] for box in truck["boxes"])
        for truck in plan["trucks"]
    ]
