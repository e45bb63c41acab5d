"""A store of version 1 opens whole. tests/compatibility/README.md says how it was made."""

import contextlib
import json
import sqlite3

import httpx
from playwright.sync_api import expect

from bench.program import ROOT


def test_its_load_fleet_and_answers_are_all_there(serve, visit, tmp_path):
    (tmp_path / "data").mkdir()
    with contextlib.closing(sqlite3.connect(tmp_path / "data" / "estiva.db")) as database:
        database.executescript((ROOT / "tests" / "compatibility" / "store-1.sql").read_text())
    app = visit(serve())
    app.sees(".list", "1 truck, freight 310")
    app.click("Pallet types")
    expect(app.page.get_by_label("pallet 1: Length (cm)")).to_have_value("121.92")
    app.click("Fleet")
    expect(app.page.locator("#cell-A2")).to_have_value("van")
    app.click("Load", "Monday")
    app.sees("#verdict", "Valid, but it leaves 4 boxes behind")
    expect(app.button("Saved")).to_be_visible()
    app.sees("#waiting", "Pallet P1")
    app.click("Unpin all 1", "1. Order")
    app.sees("#totals", "6 boxes")
    app.sees("#trucks", "310")
    expect(app.page.get_by_label("Practical loading")).not_to_be_checked()
    app.drop("next.csv", "id,length,width,height,quantity,pallet\nrice,50,40,30,9,\n")
    app.click("Discard them")
    app.sees("#totals", "9 boxes · 1 stopThe largest box is 50 × 40 × 30 cm")


def test_a_load_that_adds_up_orders_opens_and_is_replanned_around_its_pins(serve, visit):
    folder = ROOT / "tests" / "compatibility" / "second" / "orders"
    shipment = json.loads((folder / "shipment.json").read_text())
    plan = json.loads((folder / "plans" / "orders.json").read_text())
    order = {
        "file": {"name": "orders.csv", "text": (folder / "orders.csv").read_text()},
        "answers": {"truck": "van"},
        "rules": {"safe": False},
        "available": [],
    }
    planned = {"shipment": shipment, "warnings": [], "hadPins": False}
    content = {"version": 1, "order": order, "planned": planned, "plan": plan}
    server = serve()
    httpx.put(f"{server.url}api/v1/loads/Tea", json=content, trust_env=False).raise_for_status()
    app = visit(server)
    app.click("Tea")
    app.sees("#verdict", "leaves 3 boxes behind")
    app.click("Pin this truck")
    app.plan("Repair the plan")
    (truck,) = app.downloaded_plan()["trucks"]
    assert len(truck["kept"]) == len(plan["trucks"][0]["boxes"])
    assert sum(it.get("id") == "tea (stop 1, order 4502)" for it in truck["boxes"]) == 2
