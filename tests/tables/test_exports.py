"""The exports in exports/, which are model-written, each with its right reading."""

import json
import zipfile
from pathlib import Path

import pytest
from reading import read, write_book

EXPORTS = Path(__file__).parent / "exports"
EXPECTED = json.loads((EXPORTS / "expected.json").read_text())
CARRETA = ("--truck", "carreta")
METRES = {"mm": 0.001, "cm": 0.01, "m": 1, "in": 0.0254}
SIZES = ["Length (cm)", "Width (cm)", "Height (cm)"]


@pytest.mark.parametrize("name", EXPECTED)
def test_boxes_weight_volume_and_height(estiva, name):
    flags = ("--iterations", "1", "--threads", "1", "--hazard-patience", "0", "--output", "-")
    plan = json.loads(estiva("plan", EXPORTS / name, *CARRETA, *flags).stdout)
    boxes = [box for truck in plan["trucks"] for box in truck["boxes"]]
    metre, right = METRES[plan["unit"]], EXPECTED[name]
    assert len(boxes) == right["boxes"]
    assert sum(it["weight"] for it in plan["trucks"]) == pytest.approx(right["kg"], abs=0.1)
    volume = sum(it["dx"] * it["dy"] * it["dz"] for it in boxes) * metre**3
    assert volume == pytest.approx(right["m3"], abs=0.01)
    assert max(it["z"] + it["dz"] for it in boxes) * metre <= right.get("top", 2.75) + 0.001


def test_a_catalogue_is_not_planned_for_an_empty_order(estiva, tmp_path):
    path = EXPORTS / "no-order-lines.xlsx"
    assert '"Pedidos": has no order lines' in estiva("plan", path, *CARRETA, status=2).stderr
    assert read(estiva, tmp_path, path, *CARRETA, "--sheet", "Cadastro").figures[0] == 3


def test_cargo_with_a_column_of_rates_is_not_a_fleet(estiva, tmp_path):
    cargo = [["Item", "Qty", *SIZES, "Rate"], ["a", 4, 60, 40, 40, 12]]
    write_book(tmp_path / "a.xlsx", Cover=[["Quote 17"]], Details=cargo)
    assert read(estiva, tmp_path, "a.xlsx", *CARRETA).figures[0] == 4


def test_a_zero_from_apache_poi_is_believed_only_beside_other_results(estiva, tmp_path):
    path = EXPORTS / "uncalculated.xlsx"
    assert "a formula with no saved value" in estiva("plan", path, *CARRETA, status=2).stderr
    typed, formula = b'<c r="H3" t="n"><v>10</v>', b'<c r="H3"><f>F3+G3</f><v>10.0</v>'
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(tmp_path / "a.xlsx", "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(typed, formula))
    assert read(estiva, tmp_path, "a.xlsx", *CARRETA).figures[:2] == (20, 100)
