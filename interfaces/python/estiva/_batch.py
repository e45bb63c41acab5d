import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from . import _core
from ._errors import Interrupted
from ._plan import Plan
from ._reading import Reading, ReadOptions, Source
from ._search import DayOptions, Search
from ._shipment import Shipment
from ._text import PathName, keywords_of

if TYPE_CHECKING:
    import pandas


@dataclass(frozen=True)
class BatchProgress:
    planned: int
    finished: int
    shipments: int


@dataclass(frozen=True)
class BatchShipment:
    name: str
    status: str
    """One of optimal, feasible, error and not planned."""
    note: str
    plan: Plan | None
    savings: float | None
    """On today's trips, where the table gives those."""
    trips_as_paid: int = 0
    """How many of those trips the savings count at their `trip_cost`."""
    trips_at_fleet_prices: int = 0
    replay_cost: float | None = None
    """With `replay`, the freight of planning day by day."""
    replay_savings: float | None = None


@dataclass(frozen=True)
class Batch:
    shipments: tuple[BatchShipment, ...]
    folder: Path
    """It has the plans, the summary and the pages, as `estiva batch` writes them."""
    savings_rest_on: tuple[str, ...] = ()
    """A sentence each on prices, stacking, split orders and waiting."""
    warnings: tuple[str, ...] = ()
    """What to mind in reading the savings."""

    def __fspath__(self) -> str:
        return os.fspath(self.folder)

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each shipment."""
        import pandas

        last = ["trips_as_paid", "trips_at_fleet_prices"]
        if any(it.replay_cost is not None for it in self.shipments):
            last += ["replay_cost", "replay_savings"]

        def row_for(it: BatchShipment) -> dict[str, object]:
            row: dict[str, object] = {"shipment": it.name, "status": it.status}
            if it.plan:
                left = sum(boxes.quantity for boxes in it.plan.left)
                row |= {
                    key: it.plan.summary[key]
                    for key in ("trucks", "cost", "lower_bound", "hazards")
                }
                row["boxes_left"] = left
                row["steps"] = sum(truck.steps for truck in it.plan.trucks)
            return row | {key: getattr(it, key) for key in ("savings", "note", *last)}

        columns = [
            "shipment",
            "status",
            "trucks",
            "cost",
            "lower_bound",
            "boxes_left",
            "hazards",
            "savings",
            "note",
            "steps",
            *last,
        ]
        frame = pandas.DataFrame(map(row_for, self.shipments), columns=columns)
        return frame.astype({"savings": float}).set_index("shipment")


class BatchOptions(ReadOptions, DayOptions, total=False):
    on_progress: Callable[[BatchProgress], object]


def batch(
    source: Source,
    output_dir: PathName,
    *,
    pages: bool = True,
    keep: PathName | None = None,
    start: PathName | None = None,
    replay: bool = False,
    **options: Unpack[BatchOptions],
) -> Batch:
    """Plans every shipment of a table into a folder, and sets each against today's trips.

    A shipment with a bad row has the status "error", and the others are planned. A later call goes
    on from what the folder has. `keep` and `start` are folders of earlier batches. With `replay`,
    the table is also lived through day by day, knowing each order only once it is ready.
    """
    for_reading = ReadOptions.__optional_keys__
    reading = Reading(source, {key: it for key, it in options.items() if key in for_reading})
    search = Search(
        {key: it for key, it in options.items() if key not in for_reading},
        lambda *counts: BatchProgress(*map(int, counts)),
    )
    title = Path(source if isinstance(source, str | os.PathLike) else output_dir).stem
    kept, started = (None if it is None else os.fspath(it) for it in (keep, start))
    fields = (os.fspath(output_dir), title, pages, kept, started, replay)
    rows, basis, warnings, is_interrupted = reading.run(
        lambda: _core.batch(
            reading.reader, reading.config, keywords_of(search.rest), fields, search.watch
        )
    )
    if is_interrupted:
        raise Interrupted
    shipments = (
        BatchShipment(
            name,
            status,
            reading.with_labels(note),
            held and Plan(held, Shipment._holding(held.shipment())),
            savings,
            paid,
            priced,
            *replayed,
        )
        for name, status, note, held, savings, paid, priced, *replayed in rows
    )
    return Batch(tuple(shipments), Path(output_dir), tuple(basis), tuple(warnings))
