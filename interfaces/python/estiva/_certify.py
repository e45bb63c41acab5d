import os
from dataclasses import dataclass
from typing import Literal, Unpack

from . import _core
from ._errors import Interrupted
from ._loads import Fault, faults_from
from ._plan import Plan
from ._scip import scip_folder
from ._search import PlanOptions, Search, progress_from
from ._shipment import Shipment
from ._text import PathName


@dataclass(frozen=True)
class Certificate:
    plan: Plan | None
    """The best known. There is none only if SCIP had no start, and found no valid plan."""
    proof: str
    """What proves the plan optimal. Empty if nothing does."""
    lower_bound: float | None
    """These two are of the model's own objective."""
    upper_bound: float | None
    notes: tuple[str, ...]
    broken_rules: tuple[Fault, ...]
    """Those that the layout of the paper's model broke."""
    failure: str
    """Why SCIP was not run or did not finish. Usually empty."""


def certify(
    shipment: Shipment,
    *,
    model: Literal["exact", "one-piece", "paper"] = "exact",
    no_start: bool = False,
    no_cheap_proofs: bool = False,
    scip: PathName | None = None,
    **options: Unpack[PlanOptions],
) -> Certificate:
    """Proves a small shipment's plan optimal, or finds a better one.

    It needs SCIP, which the `exact` extra brings, and raises RuntimeError without it.
    """
    search = Search(options, progress_from)
    shipment = search.with_rules_of_config(shipment)
    folder = scip_folder() if scip is None else os.fspath(scip)
    more = (model, folder, not no_start, not no_cheap_proofs)
    held, proof, lower, upper, notes, broken, failure, is_interrupted = _core.certify(
        shipment._held, search.fields(), more, search.watch
    )
    plan = None if held is None else Plan(held, shipment)
    if is_interrupted:
        raise Interrupted(plan)
    return Certificate(plan, proof, lower, upper, tuple(notes), faults_from(broken), failure)
