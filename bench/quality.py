"""How a folder of cases is judged: by the mean fill of one truck, or by all its trucks."""

import json
from dataclasses import dataclass
from pathlib import Path

from bench.program import Json


def volume_of(thing: Json, sides: tuple[str, ...] = ("length", "width", "height")) -> float:
    return float(thing[sides[0]] * thing[sides[1]] * thing[sides[2]])


@dataclass(frozen=True)
class Cases:
    name: str
    shipments: list[Json]

    @staticmethod
    def read(folder: Path, every: int) -> "Cases":
        paths = sorted(folder.glob("*.json"))[::every]
        if not paths:
            raise SystemExit(f"{folder} has no .json shipments.")
        return Cases(folder.name, [json.loads(path.read_text()) for path in paths])

    @property
    def is_by_fill(self) -> bool:
        return all(
            [truck.get("available") for truck in it["trucks"]] == [1] for it in self.shipments
        )

    def figure_of(self, shipment: Json, plan: Json) -> float:
        if not self.is_by_fill:
            return len(plan["trucks"])
        boxes = [box for truck in plan["trucks"] for box in truck["boxes"]]
        loaded = sum(volume_of(box, ("dx", "dy", "dz")) for box in boxes)
        return 100 * loaded / volume_of(shipment["trucks"][0])

    def text_of(self, figures: list[float]) -> str:
        total = sum(figures)
        return f"{total / len(figures):.2f}%" if self.is_by_fill else f"{total:,.0f} trucks"
