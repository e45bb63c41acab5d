"""Sets Estiva beside PackingSolver on folders of shipments, each with all cores and the same time.

python3.12 -m venv peer && peer/bin/pip install packingsolver
peer/bin/python -m bench.packing_solver FOLDER... [--seconds 5] [--every N]

Only shipments that both can state are taken: one type of truck, one stop, whole sizes, no weights
and a support of 0. PackingSolver's figures are its own, and do not pass through Estiva's checker.
"""

import argparse
import importlib
from pathlib import Path

from bench.program import Json, print_table, run
from bench.quality import Cases, volume_of

SIDES = ("length", "width", "height")
# By the side that points up: PackingSolver's name for the box unturned, and turned.
ROTATIONS = {"height": ("XYZ", "YXZ"), "width": ("XZY", "ZXY"), "length": ("YZX", "ZYX")}


def is_plain(shipment: Json) -> bool:
    box_fields = {"id", "quantity", "vertical", "turn", *SIDES}
    truck_fields = {"name", "available", "cost", *SIDES}
    trucks, boxes = shipment["trucks"], shipment["boxes"]
    return (
        shipment.get("rules", {}).get("support") == 0
        and len(trucks) == 1
        and set(trucks[0]) <= truck_fields
        and all(set(box) <= box_fields for box in boxes)
        and all(isinstance(it[side], int) for it in trucks + boxes for side in SIDES)
    )


def peer_figure(cases: Cases, shipment: Json, seconds: float) -> float:
    peer = importlib.import_module("packingsolver.box")
    builder = peer.InstanceBuilder()
    builder.set_objective(
        peer.Objective.Knapsack if cases.is_by_fill else peer.Objective.BinPacking
    )
    boxes = sum(box.get("quantity", 1) for box in shipment["boxes"])
    (truck,) = shipment["trucks"]
    builder.add_bin_type(*(truck[side] for side in SIDES), copies=truck.get("available", boxes))
    for box in shipment["boxes"]:
        ways = 2 if box.get("turn", True) else 1
        names = [name for up in box.get("vertical", ["height"]) for name in ROTATIONS[up][:ways]]
        builder.add_item_type(
            *(box[side] for side in SIDES),
            rotations=[getattr(peer.Rotation, name) for name in names],
            copies=box.get("quantity", 1),
        )
    parameters = peer.OptimizeParameters()
    parameters.time_limit = seconds
    parameters.verbosity_level = 0
    solution = peer.optimize(builder.build(), parameters).solution
    if cases.is_by_fill:
        return float(100 * solution.item_volume() / volume_of(truck))
    if not solution.full():
        raise SystemExit(f"PackingSolver left boxes of a case in {cases.name}. Give it more time.")
    return float(solution.number_of_bins())


def row_for(cases: Cases, seconds: float) -> list[str]:
    if not all(map(is_plain, cases.shipments)):
        raise SystemExit(f"{cases.name} has rules that PackingSolver's box solver does not have.")
    ours, theirs = [], []
    for shipment in cases.shipments:
        plan = run("plan", shipment, "--time-limit", f"{seconds:g}").plan
        ours.append(cases.figure_of(shipment, plan))
        theirs.append(peer_figure(cases, shipment, seconds))
    return [cases.name, str(len(ours)), cases.text_of(ours), cases.text_of(theirs)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--seconds", type=float, default=5)
    parser.add_argument("--every", type=int, default=1, help="take every Nth case only")
    options = parser.parse_args()
    rows = [row_for(Cases.read(it, options.every), options.seconds) for it in options.folders]
    print_table(["Set", "Cases", "Estiva", "PackingSolver"], rows)


if __name__ == "__main__":
    main()
