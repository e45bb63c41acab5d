"""All that the second release offered by name is still there: flags, routes, fields and symbols."""

import json
import subprocess
from pathlib import Path

from bench.program import ESTIVA
from tests.compatibility.api_calls import answers_from
from tests.compatibility.surface import fields_in, flags_of, python_names_of, routes_of
from tests.server.api_client import Api

HERE = Path(__file__).parent / "second"
RELEASED = json.loads((HERE / "surface.json").read_text())


def lost_from(part, today):
    today = dict(today)
    assert RELEASED[part].keys() <= today.keys()
    return [(key, it) for key, all in RELEASED[part].items() for it in all if it not in today[key]]


def test_every_command_has_its_flags():
    assert lost_from("flags", flags_of(ESTIVA)) == []


def test_the_api_has_its_routes_and_answers_with_its_fields(serve):
    api = Api(serve())
    assert lost_from("routes", routes_of(api.document)) == []
    assert lost_from("answers", ((name, fields_in(it)) for name, it in answers_from(api))) == []


def test_the_library_exports_its_functions():
    (library,) = ESTIVA.parent.glob("interfaces/library/libestiva.so")
    exported = subprocess.check_output(["nm", "-D", "--defined-only", library], text=True).split()
    assert set((HERE / "symbols.txt").read_text().split()) - set(exported) == set()


def test_python_has_its_names_and_arguments():
    import estiva

    assert lost_from("python", python_names_of(estiva)) == []


def test_a_python_program_runs(tmp_path):
    import estiva

    shipment = estiva.read(HERE / "shipment.json")
    saved = estiva.read_plan(shipment, HERE / "plan.json")
    assert [it.id for it in saved.left] == ["mast"]
    assert estiva.check(shipment, saved) == ()
    assert estiva.plan(shipment, start=saved, iterations=50).cost <= saved.cost

    van = estiva.TruckType("van", 2.4, 1.6, 1.6, cost=310, payload=1200)
    cubes = estiva.Box("cube", 0.8, 0.8, 0.8, quantity=12, stop=2, weight=40, max_layers=1)
    built = estiva.Shipment(unit="m", trucks=[van], boxes=[cubes], rules=estiva.Rules(safe=True))
    plan = estiva.plan(built, iterations=50, parameters={"refit_share": 0.3})
    assert (plan.cost, plan.is_optimal, len(plan.to_frame())) == (620, True, 12)
    plan.write(tmp_path / "list.csv")
    assert "cube" in (tmp_path / "list.csv").read_text()
