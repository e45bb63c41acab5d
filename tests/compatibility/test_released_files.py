"""What earlier releases read and wrote still opens whole."""

import csv
import html
import json
import shutil
from pathlib import Path

import jsonschema
import pytest

from bench.program import ROOT

HERE = Path(__file__).parent
SHIPMENT = HERE / "shipment.json"
PLAN = HERE / "plan.json"
SECOND = HERE / "second"

PORTUGUESE_REASONS = [
    'o grupo "stand" não pode sair sem "mast" (mais alta que qualquer caminhão)',
    "não foi encontrado espaço nos tipos de caminhão permitidos para ela",
    'o grupo "metal" pesa 1.501,5 kg, acima da carga útil',
    "mais pesada que a carga útil de qualquer tipo de caminhão permitido para ela",
    "não resta caminhão para as suas datas: a partir de 01/10/2026",
]


def test_the_files_fit_the_schemas():
    for path in (SHIPMENT, PLAN, SECOND / "shipment.json", SECOND / "plan.json"):
        schema = json.loads(
            (ROOT / "packaging" / "schemas" / f"{path.stem}.schema.json").read_text()
        )
        jsonschema.validate(json.loads(path.read_text()), schema)


def test_the_plan_is_valid_in_both_languages(estiva):
    said = estiva("check", SHIPMENT, PLAN).stdout
    assert said == "Valid: 2 trucks, freight 730.50, 20 boxes loaded, 9 left.\n"
    said = estiva("check", SHIPMENT, PLAN, "--lang", "pt").stdout
    assert said == "Válido: 2 caminhões, frete 730,50, 20 caixas a bordo, 9 sem embarcar.\n"


def test_the_plans_page_gives_its_reasons_in_both_languages(estiva):
    def page(language):
        done = estiva("report", SHIPMENT, PLAN, "--output", "-", "--lang", language)
        return html.unescape(done.stdout)

    english, portuguese = page("en"), page("pt")
    for left in json.loads(PLAN.read_text())["left"]:
        assert left["reason"] in english
        assert left["reason"] not in portuguese
    for reason in PORTUGUESE_REASONS:
        assert reason in portuguese


def test_the_config_works_as_a_file_and_as_flags(estiva):
    config = HERE / "config.ini"
    lines = [line for line in config.read_text().splitlines() if not line.startswith("#")]
    flags = ["--" + line.replace(" = ", "=") for line in lines]
    by_file = estiva("plan", SHIPMENT, "--config", config, "--output", "-", status=3).stdout
    by_flags = estiva("plan", SHIPMENT, *flags, "--output", "-", status=3).stdout
    assert "unused_space" in json.loads(by_file)["summary"]
    assert by_flags == by_file


def test_the_second_releases_plan_is_valid_and_can_be_gone_on_from(estiva):
    shipment, plan = SECOND / "shipment.json", SECOND / "plan.json"
    said = estiva("check", shipment, plan).stdout
    assert said == "Valid: 1 truck, 1 pallet, freight 322.50, 17 boxes loaded, 1 left.\n"
    for flag in ("--keep", "--start"):
        done = estiva("plan", shipment, flag, plan, "--iterations", 50, "--output", "-", status=3)
        assert json.loads(done.stdout)["pallets"] == json.loads(plan.read_text())["pallets"]


@pytest.mark.parametrize(
    ("released", "rules"), [(HERE / "month", []), (SECOND / "month", ["--safe"])]
)
def test_a_rerun_of_the_batch_keeps_every_plan(estiva, tmp_path, released, rules):
    def plans_in(folder):
        return {path.name: path.read_bytes() for path in (folder / "plans").iterdir()}

    def summary_in(folder):
        with (folder / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file))

    rerun = shutil.copytree(released, tmp_path / "month")
    flags = ("--fleet", HERE / "fleet.csv", "--output-dir", rerun, "--iterations", "50")
    said = estiva("batch", HERE / "month.csv", *flags, *rules, "--no-pages", status=3).stdout
    assert "Kept from an earlier run: 3 plans." in said
    assert plans_in(rerun) == plans_in(released)
    assert rules or b'"status": "feasible"' in plans_in(released)["north.json"]
    # New columns may follow those that were released.
    for old, new in zip(summary_in(released), summary_in(rerun), strict=True):
        assert new[: len(old)] == old


def test_a_plan_that_adds_up_orders_is_valid_and_its_batch_is_kept(estiva, tmp_path):
    folder = shutil.copytree(SECOND / "orders", tmp_path / "orders")
    table, plan = (folder / "orders.csv", "--truck", "van"), folder / "plans" / "orders.json"
    released = plan.read_bytes()
    said = estiva("check", *table, plan).stdout
    assert said.startswith("Valid: 1 truck, 1 pallet, freight 1, 16 boxes loaded, 3 left.\n")
    estiva("report", *table, plan, "--output", "page.html")
    for flag in ("--keep", "--start"):
        done = estiva("plan", *table, flag, plan, "--iterations", 50, "--output", "-", status=3)
        left = [(it["id"], it["quantity"]) for it in json.loads(done.stdout)["left"]]
        assert left == [("mast (order 4501)", 1), ("mast (order 4502)", 2)]
    flags = ("--output-dir", folder, "--iterations", 50, "--no-pages")
    assert "Kept from an earlier run: 1 plan." in estiva("batch", *table, *flags, status=3).stdout
    assert plan.read_bytes() == released

    plan.write_bytes(released.replace(b'"quantity": 3', b'"quantity": 4'))
    assert "mast (order 4502)" in estiva("check", *table, plan, status=1).stdout
