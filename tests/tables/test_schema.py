"""The schema and the reader accept the same shipments, but for what a schema cannot say."""

import copy
import json

import jsonschema
import pytest

from bench.program import ROOT

SCHEMA = json.loads((ROOT / "packaging" / "schemas" / "shipment.schema.json").read_text())
SIDES = {"length": 1, "width": 1, "height": 1}
AXLES = {"front": {"x": -2e5, "max": 9}, "rear": {"x": 1e6, "max": 9}}
SHIPMENT = {
    "unit": "m",
    "rules": {},
    "trucks": [{"name": "t", **SIDES, "door": {"width": 1, "height": 1}, "axles": AXLES}],
    "boxes": [{"id": "a", **SIDES}],
}
WITH_PALLETS = {**SHIPMENT, "pallets": [{"name": "p", **SIDES, "height": 100_000}]}
VALUES = [None, True, -1, 0, 0.5, 1, 2.0, 100_001, 1_000_001, 1e13, "", "t", "box", [], ["t"], {}]


def places(schema, value, path=()):
    """The path of every field that the schema knows, within the objects that the shipment has."""
    if isinstance(value, list):
        yield from places(schema["items"], value[0], (*path, 0))
    elif isinstance(value, dict):
        for name, inner in schema["properties"].items():
            yield (*path, name)
            yield from places(inner, value.get(name), (*path, name))


# Whether a name is a pallet type's is what a schema cannot say.
PATHS = [it for it in places(SCHEMA, WITH_PALLETS) if it[-1] != "pallet"]


@pytest.mark.parametrize("path", PATHS, ids=lambda it: ".".join(map(str, it)))
def test_a_field_takes_the_same_values(run_for_status, tmp_path, path):
    validator = jsonschema.Draft202012Validator(SCHEMA)
    (tmp_path / "plan.json").write_text('{"trucks": []}')
    for value in VALUES:
        shipment = parent = copy.deepcopy(WITH_PALLETS if path[0] == "pallets" else SHIPMENT)
        for step in path[:-1]:
            parent = parent[step]
        parent[path[-1]] = value
        (tmp_path / "a.json").write_text(json.dumps(shipment))
        # The schema allows these two to be missing, since a flag may give them.
        flags = {("unit",): ["--unit", "m"], ("trucks",): ["--truck", "van"]}.get(path, [])
        status = run_for_status("check", "a.json", "plan.json", *(flags if value is None else []))
        assert (status != 2) == validator.is_valid(shipment), value
