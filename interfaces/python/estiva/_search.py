"""Planning one shipment, and the options that every search has."""

import datetime
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, Protocol, TypedDict, Unpack

from . import _core
from ._errors import InputError, Interrupted
from ._plan import Loaded, Plan, PlanSource, held_by, loaded_words, plan_file
from ._reading import ReadOptions
from ._shipment import Shipment
from ._text import File, PathName, file_at, keywords_of


class StopEvent(Protocol):
    def is_set(self) -> bool: ...


@dataclass(frozen=True)
class Progress:
    """The best plan so far."""

    trucks: int
    cost: float
    lower_bound: float
    boxes_left: int


class SearchOptions(TypedDict, total=False):
    """But for the last two, each is the program's flag of that name."""

    time_limit: float | None
    """In seconds. Without it, a search ends once it stops gaining."""
    iterations: int | None
    """With this and no time limit, a seed always gives the same plan."""
    threads: int
    """One unless it is given."""
    seed: int
    objective: Literal["freight", "unused-space"]
    algorithm: Literal["auto", "tabu", "beam"]
    not_aboard: bool
    """The kept boxes are not loaded yet, so others may go in before them."""
    parameters: Mapping[str, float]
    """Those that `estiva plan --help-search` lists."""
    stop: StopEvent
    """Such as a threading.Event. Once it is set, the best plan so far is returned."""


class DayOptions(SearchOptions, total=False):
    date: datetime.date | str | None
    """Plan the trucks that leave on that day. The other boxes wait."""


class PlanOptions(DayOptions, total=False):
    config: PathName
    """Its settings for the search, and its loading rules."""
    keep: PlanSource | None
    """Its boxes stay where they are."""
    start: PlanSource | None
    """A plan to improve, or to repair if the shipment has changed."""
    loaded: Loaded | None
    """{1: 40} if truck 1 of `start` has its first 40 steps aboard."""
    on_progress: Callable[[Progress], object]
    """It is called on the caller's own thread. Whatever it raises ends the search."""


class Search:
    """A call's options, in the form that the extension takes."""

    def __init__(self, options: Mapping[str, object], news_from: Callable[..., object]) -> None:
        self.rest: dict[str, Any] = {key: it for key, it in options.items() if it is not None}
        self._stop: StopEvent | None = self.rest.pop("stop", None)
        self._on_progress = self.rest.pop("on_progress", None)
        self._news_from = news_from
        self.rest |= self.rest.pop("parameters", {})
        if self._stop is not None and not hasattr(self._stop, "is_set"):
            raise TypeError("stop: expected an event, such as a threading.Event")
        for name in self.rest.keys() & (ReadOptions.__optional_keys__ - {"config"}):
            raise InputError(
                f"{name}: is not for a search. Give it to read(), or use Shipment.replace()."
            )

    def with_rules_of_config(self, shipment: Shipment) -> Shipment:
        """A config that says `safe` must never give a plan that is not."""
        held = held_by(shipment)
        if "config" not in self.rest:
            return shipment
        return Shipment._holding(held.with_rules_of(file_at(self.rest["config"])), shipment.notes)

    def fields(self) -> tuple[File | None, list[tuple[str, str]], File | None, File | None]:
        rest = dict(self.rest)
        config = file_at(rest.pop("config")) if "config" in rest else None
        keep, start = (
            plan_file(rest.pop(key), key) if key in rest else None for key in ("keep", "start")
        )
        rest["loaded"] = loaded_words(rest.get("loaded"))
        return config, keywords_of(rest), keep, start

    def watch(self, news: list[list[float]]) -> bool:
        for figures in news if self._on_progress else ():
            self._on_progress(self._news_from(*figures))
        return self._stop is not None and bool(self._stop.is_set())


def progress_from(trucks: float, cost: float, lower_bound: float, boxes_left: float) -> Progress:
    return Progress(int(trucks), cost, lower_bound, int(boxes_left))


def plan(shipment: Shipment, **options: Unpack[PlanOptions]) -> Plan:
    """Finds the cheapest trucks that it can, and a place for every box.

    Other threads run meanwhile. Ctrl-C raises Interrupted, which has the best plan so far.
    """
    search = Search(options, progress_from)
    shipment = search.with_rules_of_config(shipment)
    held, seconds, is_interrupted = _core.plan(shipment._held, search.fields(), search.watch)
    if is_interrupted:
        raise Interrupted(Plan(held, shipment, seconds))
    return Plan(held, shipment, seconds)
