"""Writes sets of made-up shipments that no parameter was tuned on, a folder for each.

python3 -m bench.unseen FOLDER [--seed 1]
"""

import argparse
import json
import random
from collections.abc import Callable
from pathlib import Path

from bench.month import made_up_trip
from bench.program import Json

CONTAINERS = [(589, 235, 239), (1203, 235, 269), (1360, 245, 270)]


def sized(*sides: object) -> Json:
    return dict(zip(("length", "width", "height"), sides, strict=True))


def one_size(dice: random.Random) -> Json:
    """More like cartons than one container takes. One in three may lie on any side."""
    hold = dice.choice(CONTAINERS)
    sides = dice.randint(45, 120), dice.randint(25, 70), dice.randint(25, 80)
    count = hold[0] * hold[1] * hold[2] // (sides[0] * sides[1] * sides[2])
    vertical = ["length", "width", "height"] if dice.random() < 1 / 3 else ["height"]
    return {
        "trucks": [{"name": "container", "available": 1, **sized(*hold)}],
        "boxes": [{"id": "carton", "quantity": count, "vertical": vertical, **sized(*sides)}],
    }


def assorted_cartons(dice: random.Random) -> Json:
    """Hundreds of products, a few cartons of each, for roll cages or for vans."""
    hold = dice.choice([(120, 100, 180), (300, 170, 180)])
    boxes = [
        {
            "id": f"product {number}",
            "quantity": dice.randint(1, 4),
            **sized(dice.randint(25, 70), dice.randint(20, 50), dice.randint(12, 45)),
        }
        for number in range(dice.randint(250, 600))
    ]
    return {"trucks": [{"name": "hold", **sized(*hold)}], "boxes": boxes}


def many_trucks(dice: random.Random) -> Json:
    """Crates that go about five to a van, on one stop."""
    boxes = [
        {
            "id": f"crate {number}",
            **sized(dice.randint(60, 220), dice.randint(50, 150), dice.randint(50, 160)),
        }
        for number in range(dice.randint(60, 120))
    ]
    return {"trucks": [{"name": "van", **sized(300, 170, 180)}], "boxes": boxes}


def tight_route(dice: random.Random) -> Json:
    """Eleven to fourteen boxes at 68% of one truck, some fragile. Not all such loads fit."""
    while True:
        sizes = [
            (dice.randint(12, 36), dice.randint(5, 15), dice.randint(6, 18))
            for _ in range(dice.randint(11, 14))
        ]
        if abs(sum(x * y * z for x, y, z in sizes) / (60 * 25 * 30) - 0.68) < 0.02:
            break
    boxes = [
        {"id": f"box {i}", "stop": 1 + i // 2, "fragile": dice.random() < 0.25, **sized(*size)}
        for i, size in enumerate(sizes)
    ]
    return {"trucks": [{"name": "truck", **sized(60, 25, 30)}], "boxes": boxes}


def pickings(dice: random.Random) -> Json:
    """Three of the month's trips, to be planned together."""
    rows = [row for _ in range(3) for row in made_up_trip(dice, 3)]
    boxes = [
        {"id": f"picking {i}", "stop": row[0], **sized(*row[1:])} for i, row in enumerate(rows)
    ]
    return {"unit": "m", "trucks": [{"name": "trailer", **sized(10, 3, 3)}], "boxes": boxes}


SETS: dict[str, tuple[Callable[[random.Random], Json], int]] = {
    "one-size": (one_size, 20),
    "assorted-cartons": (assorted_cartons, 20),
    "many-trucks": (many_trucks, 20),
    "tight-routes": (tight_route, 40),
    "pickings": (pickings, 40),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    for name, (draw, count) in SETS.items():
        dice = random.Random(f"{name} {options.seed}")
        (options.folder / name).mkdir(parents=True, exist_ok=True)
        for number in range(1, count + 1):
            path = options.folder / name / f"{number:02}.json"
            path.write_text(json.dumps({"unit": "cm"} | draw(dice)))


if __name__ == "__main__":
    main()
