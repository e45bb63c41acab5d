"""A plan that has passed the checker, and the ways to check or load any other."""

import json
import os
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, cast

from . import _core
from ._fields import Language
from ._loads import Fault, Left, Pallet, Truck, faults_from
from ._report import Report
from ._shipment import Shipment
from ._text import File, PathName, file_at, json_text, keywords_of

if TYPE_CHECKING:
    import pandas

_COLUMNS = [
    "truck",
    "truck_type",
    "step",
    "pallet",
    "id",
    "x",
    "y",
    "z",
    "dx",
    "dy",
    "dz",
    "stop",
    "client",
    "weight",
    "order",
    "description",
]


class Plan:
    """Trucks, and a place for every box. It is always valid, and never changes."""

    __module__ = "estiva"

    def __init__(self, held: _core.Plan, shipment: Shipment, seconds: float | None = None) -> None:
        """Plans come from plan(), certify(), batch() and read_plan()."""
        self._held = held
        self._shipment = shipment
        self._seconds = seconds

    @property
    def shipment(self) -> Shipment:
        return self._shipment

    @property
    def search_seconds(self) -> float | None:
        """None for a plan that does not come from plan()."""
        return self._seconds

    @cached_property
    def _fields(self) -> dict[str, Any]:
        return cast("dict[str, Any]", json.loads(self.to_json()))

    @property
    def summary(self) -> Mapping[str, Any]:
        """As in the plan's JSON, such as `safe_alternative` and `simpler_alternative`."""
        return dict(self._fields["summary"])

    @property
    def is_optimal(self) -> bool:
        """Proven: no plan loads more, and none loads as much for less."""
        return bool(self.summary["status"] == "optimal")

    @property
    def cost(self) -> float:
        return cast("float", self.summary["cost"])

    @property
    def lower_bound(self) -> float | None:
        """No plan carries everything for less. None when boxes are left."""
        return cast("float | None", self.summary["lower_bound"])

    @cached_property
    def trucks(self) -> tuple[Truck, ...]:
        return tuple(map(Truck._from, self._fields["trucks"]))

    @cached_property
    def pallets(self) -> tuple[Pallet, ...]:
        return tuple(map(Pallet._from, self._fields.get("pallets", ())))

    @cached_property
    def _all_left(self) -> list[tuple[bool, Left]]:
        optional = {it["id"] for it in self.summary.get("optional", ())}
        return [
            (it["id"] in optional, Left(it["id"], it["quantity"], it["reason"], it.get("code")))
            for it in self._fields["left"]
        ]

    @property
    def left(self) -> tuple[Left, ...]:
        """The boxes that should have gone. It is empty if the plan carries the whole shipment."""
        return tuple(
            it for is_optional, it in self._all_left if not is_optional and it.code != "waits"
        )

    @property
    def optional_left(self) -> tuple[Left, ...]:
        return tuple(it for is_optional, it in self._all_left if is_optional and it.code != "waits")

    @property
    def waiting(self) -> tuple[Left, ...]:
        """In a plan for one `date`, the boxes that leave later."""
        return tuple(it for _, it in self._all_left if it.code == "waits")

    @property
    def likely_trucks(self) -> tuple[Mapping[str, Any], ...]:
        """As in the plan's JSON: the trucks that those boxes are likely to take."""
        return tuple(self._fields.get("likely_trucks", ()))

    @property
    def hazards(self) -> tuple[Fault, ...]:
        """What a dock would object to, though the plan is valid."""
        return faults_from(self._held.hazards())

    @property
    def warnings(self) -> tuple[str, ...]:
        """What was assumed in reading the shipment."""
        return tuple(self._fields["warnings"])

    @property
    def changes(self) -> tuple[Mapping[str, Any], ...]:
        """As in the plan's JSON: an entry for each truck that differs from `start`."""
        return tuple(self._fields.get("changes", ()))

    def change_notes(self, lang: Language = "en") -> tuple[str, ...]:
        """What was kept and changed, and the gist of the change sheets, a line each."""
        return tuple(self._held.change_notes(lang))

    def compared_with(self, start: "PlanSource", loaded: "Loaded | None" = None) -> "Plan":
        """The same plan, with its changes from that one. Its report has the change sheets."""
        keywords = keywords_of({"loaded": loaded_words(loaded)})
        held = self._held.compared_with(plan_file(start, "start"), keywords)
        return Plan(held, self.shipment, self._seconds)

    def to_json(self) -> str:
        """With exact decimals, as the program writes it."""
        return self._held.render(".json", "en", "point").decode()

    def _rows(self) -> Iterator[tuple[object, ...]]:
        boxes = {it.id: it for it in self.shipment.boxes}
        pallets = {it.id: it for it in self.pallets}
        entries: list[tuple[int | None, str | None, int | None, Pallet | None, Any]] = [
            (number, truck.type, it.step, pallets[it.id] if it.is_pallet else None, it)
            for number, truck in enumerate(self.trucks, 1)
            for it in truck.boxes
        ] or [(None, None, None, it, None) for it in self.pallets]
        for number, kind, step, pallet, entry in entries:
            for it in pallet.boxes if pallet else [entry]:
                box = boxes[it.id]
                place = (it.x, it.y, it.z, it.dx, it.dy, it.dz)
                yield (
                    number,
                    kind,
                    step,
                    pallet and pallet.id,
                    it.id,
                    *place,
                    box.stop,
                    box.client,
                    box.weight,
                    box.order,
                    box.description,
                )

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each loaded box, in loading order. Trucks and steps count from 1.

        A box on a pallet has the pallet's step, and its place on that pallet's deck.
        """
        import pandas

        return pandas.DataFrame(list(self._rows()), columns=_COLUMNS)

    def report(self, lang: Language = "en", height: int = 900) -> Report:
        return Report(self._held.render(".html", lang, "point").decode(), height)

    def write(
        self, path: PathName, *, lang: Language = "en", decimal: Literal["point", "comma"] = "point"
    ) -> None:
        """By the name's ending: .html is the report, .xlsx or .csv the loading list, else JSON."""
        self._held.write(os.fspath(path), lang, decimal)

    def __repr__(self) -> str:
        summary = self.summary
        left = sum(it.quantity for it in self.left)
        return (
            f"<Plan, {summary['status']}: trucks {summary['trucks']}, cost {self.cost}, "
            f"boxes left {left}, hazards {summary['hazards']}>"
        )

    def __getstate__(self) -> tuple[Shipment, str, bool, float | None]:
        return self.shipment, self.to_json(), self._held.has_unconfirmed_proof, self._seconds

    def __setstate__(self, state: tuple[Shipment, str, bool, float | None]) -> None:
        self._shipment, text, has_unconfirmed_proof, self._seconds = state
        self._held = _core.Plan.restore(self.shipment._held, text, has_unconfirmed_proof)


PlanSource: TypeAlias = Plan | Mapping[str, Any] | bytes | PathName
Loaded: TypeAlias = Mapping[int, int] | str | list[str]


def loaded_words(loaded: Loaded | None) -> str | list[str] | None:
    if isinstance(loaded, Mapping):
        return [f"{truck}:{steps}" for truck, steps in loaded.items()]
    return loaded


def plan_file(source: PlanSource, name: str) -> File:
    if isinstance(source, Plan):
        source = source.to_json()
    if isinstance(source, Mapping):
        source = json_text(source)
    if isinstance(source, str) and source.lstrip().startswith("{"):
        source = source.encode()
    return (name, source) if isinstance(source, bytes) else file_at(source)


def held_by(shipment: Shipment) -> _core.Shipment:
    if not isinstance(shipment, Shipment):
        kind = type(shipment).__name__
        raise TypeError(f"expected a Shipment, and not {kind}. estiva.read() gives one.")
    return shipment._held


def check(
    shipment: Shipment, plan: PlanSource, *, keep: PlanSource | None = None, lang: Language = "en"
) -> tuple[Fault, ...]:
    """The faults of any program's plan, given as its JSON, a dict or a path. Empty if valid."""
    kept = None if keep is None else plan_file(keep, "keep")
    return faults_from(_core.check(held_by(shipment), plan_file(plan, "plan"), kept, lang))


def read_plan(shipment: Shipment, plan: PlanSource) -> Plan:
    """Raises InputError if it has faults. It is optimal only if that can be shown afresh."""
    return Plan(_core.Plan.load(held_by(shipment), plan_file(plan, "plan")), shipment)
