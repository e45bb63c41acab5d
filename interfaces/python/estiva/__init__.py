"""Estiva plans truck loads: the cheapest trucks, and a place for every box.

>>> plan = estiva.plan(estiva.read("order.xlsx", practical=True), time_limit=2)
>>> plan.write("plan.html")

docs/api.md is the manual.
"""

from ._batch import Batch, BatchProgress, BatchShipment, batch
from ._certify import Certificate, certify
from ._compare import Comparison, Way, compare
from ._core import version as __version__
from ._errors import AssumptionWarning, InputError, Interrupted
from ._fields import (
    Axle,
    Axles,
    Box,
    Clearance,
    Door,
    Obstacle,
    PalletType,
    Rules,
    Temperature,
    TruckType,
)
from ._loads import Fault, Left, Offer, Pallet, Placement, TemperatureSetting, Truck
from ._plan import Plan, check, read_plan
from ._reading import read, read_all
from ._report import Report
from ._search import Progress, plan
from ._shipment import Shipment

__all__ = [
    "AssumptionWarning",
    "Axle",
    "Axles",
    "Batch",
    "BatchProgress",
    "BatchShipment",
    "Box",
    "Certificate",
    "Clearance",
    "Comparison",
    "Door",
    "Fault",
    "InputError",
    "Interrupted",
    "Left",
    "Obstacle",
    "Offer",
    "Pallet",
    "PalletType",
    "Placement",
    "Plan",
    "Progress",
    "Report",
    "Rules",
    "Shipment",
    "Temperature",
    "TemperatureSetting",
    "Truck",
    "TruckType",
    "Way",
    "__version__",
    "batch",
    "certify",
    "check",
    "compare",
    "plan",
    "read",
    "read_all",
    "read_plan",
]
