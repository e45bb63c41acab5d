"""A store of version 1 opens whole. tests/compatibility/README.md says how it was made."""

import contextlib
import sqlite3

from playwright.sync_api import expect

from bench.program import ROOT


def test_its_load_fleet_and_answers_are_all_there(serve, visit, tmp_path):
    (tmp_path / "data").mkdir()
    with contextlib.closing(sqlite3.connect(tmp_path / "data" / "estiva.db")) as database:
        database.executescript((ROOT / "tests" / "compatibility" / "store-1.sql").read_text())
    app = visit(serve())
    app.click("Monday")
    app.sees("#verdict", "leaves 4 boxes behind")
    app.sees("#waiting", "Pallet P1")
    app.click("Unpin all 1", "1. Order")
    app.sees("#totals", "6 boxes")
    app.sees("#trucks", "310")
    expect(app.page.get_by_label("Practical loading")).not_to_be_checked()
    app.drop("next.csv", "id,length,width,height,quantity,pallet\nrice,50,40,30,9,\n")
    app.click("Discard them")
    app.sees("#totals", "9 boxes · 1 stopThe largest box is 50 × 40 × 30 cm")
