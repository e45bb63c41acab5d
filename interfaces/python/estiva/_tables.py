"""DataFrames and types in code, as the tables and flags that the engine's readers take."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, fields
from typing import TYPE_CHECKING

from ._fields import PalletType, Temperature, TruckType
from ._text import narrow_format, plain, scalar_text, unwidened

if TYPE_CHECKING:
    import pandas


def _unambiguous(value: object) -> str:
    """A table's 1.234 could be over a thousand, but its 1.2340 could not."""
    text = scalar_text(value)
    return (
        text + "0" if not isinstance(value, str) and re.fullmatch(r"-?\d+\.\d{3}", text) else text
    )


def _cell_text(value: object) -> str:
    value = plain(value)
    if isinstance(value, Temperature):
        value = asdict(value)
    if isinstance(value, Mapping):
        if value.keys() == {"min", "max"}:
            return f"{scalar_text(value['min'])} to {scalar_text(value['max'])}"
        value = [f"{scalar_text(key)}={scalar_text(it)}" for key, it in value.items()]
    if isinstance(value, list | tuple):
        return "|".join(map(scalar_text, value))
    return "" if value is None else _unambiguous(value)


def _csv_of(rows: Iterable[Iterable[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(map(_cell_text, row) for row in rows)
    return text.getvalue().encode()


def _values_of(cells: "pandas.Series") -> list[object]:
    # Categories and Arrow's columns hand out their narrow floats widened.
    narrow = narrow_format(cells.dtype)
    pairs = zip(cells.array, cells.isna(), strict=True)
    return [None if is_missing else unwidened(it, narrow) for it, is_missing in pairs]


def frame_table(frame: "pandas.DataFrame") -> bytes:
    """An index with a name, such as the products' codes, is a column like the others."""
    levels = [name for name in frame.index.names if name is not None and name not in frame.columns]
    if levels:
        frame = frame.reset_index(level=levels)
    columns = [_values_of(cells) for _, cells in frame.items()]
    return _csv_of([frame.columns, *zip(*columns, strict=True)])


def fleet_table(trucks: Sequence[TruckType], unit: str, has_rates: bool) -> bytes:
    """Beside a rate card, the default cost would pass for a price to any place that it lacks."""

    def sides(*lengths: object) -> str:
        return "x".join(map(_unambiguous, lengths))

    def row_for(it: TruckType) -> dict[str, object]:
        obstacles = [f"{sides(o.dx, o.dy, o.dz)} @ {sides(o.x, o.y, o.z)}" for o in it.obstacles]
        lengths = {
            "length": it.length,
            "width": it.width,
            "height": it.height,
            "front_x": it.axles and it.axles.front.x,
            "rear_x": it.axles and it.axles.rear.x,
            "door_width": it.door and it.door.width,
            "door_height": it.door and it.door.height,
            "obstacles": obstacles,
            "clearance_side": it.clearance and it.clearance.side,
            "clearance_top": it.clearance and it.clearance.top,
            "clearance_rear": it.clearance and it.clearance.rear,
            "load_line": it.load_line,
        }
        others: dict[str, object] = {
            "cost": it.cost,
            "available": it.available,
            "payload": it.payload,
        }
        others |= {
            f"{end}_{weight}": it.axles and getattr(getattr(it.axles, end), weight)
            for end in ("front", "rear")
            for weight in ("max", "limit", "empty")
        }
        told = {"name", "axles", "door", "clearance", *lengths}
        others |= {f.name: getattr(it, f.name) for f in fields(TruckType) if f.name not in told}
        if all_unpriced:
            del others["cost"]
        elif has_rates and it.cost == 1:
            others["cost"] = None
        sized = {f"{key} ({unit})": value for key, value in lengths.items()}
        return {"name": it.name, **sized, **others}

    all_unpriced = all(it.cost == 1 for it in trucks)
    rows = [row_for(it) for it in trucks]
    return _csv_of([rows[0], *(row.values() for row in rows)] if rows else [])


def pallet_flag(pallet: PalletType, unit: str) -> str:
    sizes = "x".join(map(_unambiguous, (pallet.length, pallet.width, pallet.height)))
    figures = {
        "deck": pallet.deck,
        "weight": pallet.weight,
        "payload": pallet.payload,
        "stackable": pallet.stackable,
        "overhang": pallet.overhang,
        "name": pallet.name,
    }
    given = (f"{key}={_unambiguous(it)}" for key, it in figures.items() if it is not None)
    return ":".join([sizes + unit, *given])
