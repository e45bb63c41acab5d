"""The reconstructed scenarios match the published totals, and give the published results."""

import json
import math

import pytest

from bench.paper.published import SCENARIOS, VARIANTS
from bench.paper.reconstruct import SEEDS, path_of, shipment_of, text_of
from bench.paper.results import unused_volumes
from bench.program import run

EXPECTED = {
    "1": (2, 37),
    "2": (3, 85),
    "3": (2, 51),
    "4": (2, 94),
    "5": (2, 79),
    "6": (1, 2),
    "7": (2, 73),
    "8": (3, 68),
}
EXPECTED |= dict.fromkeys(VARIANTS, (2, 22))


@pytest.mark.parametrize("name", EXPECTED)
def test_the_file_is_what_the_generator_makes(name):
    assert path_of(name).read_text() == text_of(shipment_of(name, SEEDS[name[0]]))


@pytest.mark.parametrize("name", SCENARIOS)
def test_each_company_trip_has_its_totals_and_loads(name):
    shipment = json.loads(path_of(name).read_text())
    for trip, (pickings, volume) in enumerate(SCENARIOS[name].trips, 1):
        boxes = [box for box in shipment["boxes"] if box["id"].startswith(f"trip{trip}-")]
        assert len(boxes) == pickings
        assert len({box["stop"] for box in boxes}) == SCENARIOS[name].stops
        assert math.fsum(
            it["length"] * it["width"] * it["height"] for it in boxes
        ) == pytest.approx(volume)
        alone = run("plan", shipment | {"boxes": boxes}, "--iterations", "20000")
        assert (alone.status, alone.plan["summary"]["trucks"]) == (0, 1)


@pytest.mark.parametrize("name", EXPECTED)
@pytest.mark.parametrize("command", ["plan", "certify"])
def test_the_published_trucks_and_unused_volume(command, name):
    plan = run(command, path_of(name), "--iterations", "20000").plan
    assert (len(plan["trucks"]), round(sum(unused_volumes(name, plan)), 6)) == EXPECTED[name]
    assert command == "plan" or plan["summary"]["status"] == "optimal"
