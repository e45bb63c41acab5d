"""--loaded, a plan's `lines` and its `changes`, through the commands."""

import csv
import json

import pytest
from jsonschema import validate

from bench.program import ROOT

QUICK = ("--iterations", "200", "--threads", "1")
VAN = ("--truck", "600x100x100cm:cost=100:name=van")
HEADER = "id,stop,client,quantity,length (cm),width (cm),height (cm)"
ROWS = ["tea,3,Ana,2", "rice,2,Bia,1", "oil,1,Caio,2"]
SCHEMA = json.loads((ROOT / "packaging/schemas/plan.schema.json").read_text())


@pytest.fixture
def plan(estiva, tmp_path):
    """Plans those rows of metre cubes."""

    def plan_into(name, rows, *flags, command="plan", status=0):
        lines = [HEADER, *(f"{row},100,100,100" for row in rows)]
        (tmp_path / "order.csv").write_text("\n".join(lines) + "\n")
        done = estiva(command, "order.csv", *VAN, *QUICK, "--output", name, *flags, status=status)
        if status:
            return done.stderr
        written = json.loads((tmp_path / name).read_text())
        validate(written, SCHEMA)
        return written, done.stdout

    return plan_into


def ids(plan):
    return [box["id"] for truck in plan["trucks"] for box in truck["boxes"]]


@pytest.mark.parametrize("command", ["plan", "certify"])
def test_a_change_beyond_what_is_aboard_takes_nothing_out(plan, tmp_path, command):
    first, _ = plan("first.json", ROWS)
    flags = ("--start", "first.json", "--loaded", "1:2", "--output", "list.csv")
    second, table = plan("second.json", [*ROWS, "salt,1,Caio,1"], *flags, command=command)
    (truck,), (change,) = second["trucks"], second["changes"]
    assert (truck["loaded"], truck["aboard"], change["loaded"]) == (2, [0, 1, 2], 2)
    assert change["take_out"] == []
    assert change["earlier_revision"] == first["trucks"][0]["revision"] != truck["revision"]
    assert change["fetch"] == [{"id": "salt", "stop": 1, "client": "Caio", "quantity": 1}]
    assert 'Fetch: 1 x "salt".\nTruck 1 stays loaded up to step 2.' in table
    with (tmp_path / "list.csv").open(encoding="utf-8-sig") as file:
        assert [row["aboard"] for row in csv.DictReader(file)] == 3 * ["yes"] + 3 * [""]


def test_steps_count_a_cancelled_line_that_is_aboard(plan):
    plan("first.json", ROWS)
    flags = ("--start", "first.json", "--loaded", "1:2")
    second, table = plan("second.json", [ROWS[0], ROWS[2]], *flags)
    rice = {"id": "rice", "stop": 2, "client": "Bia", "quantity": 1}
    out = {"earlier_step": 2, "earlier_quantity": 1, "back": 0}
    out |= {"from": [200, 0, 0], "to": [300, 100, 100]}
    assert second["changes"][0]["take_out"] == [rice | out]
    assert second["changes"][0]["bring_back"] == [rice]
    assert second["trucks"][0]["loaded"] == 1
    assert 'Take out first: 1 x "rice" of earlier step 2.' in table


def test_the_sheet_says_which_boxes_of_a_step_come_out(plan, tmp_path):
    plan("first.json", ["tea,1,Ana,3"])
    flags = ("--start", "first.json", "--loaded", "1:1", "--report", "page.html")
    plan("second.json", ["tea,1,Ana,2"], *flags)
    page = (tmp_path / "page.html").read_text().replace("\u00a0", " ")
    assert "of its 3<br>" in page
    assert "2 to 3 m from the front" in page


def test_a_truck_that_does_not_change_says_how_far_it_is_loaded(plan):
    plan("first.json", ROWS)
    for steps in (0, 3):
        second, _ = plan("second.json", ROWS, "--start", "first.json", "--loaded", f"1:{steps}")
        assert (second["changes"], second["trucks"][0]["loaded"]) == ([], steps)


def test_certify_does_not_empty_a_loaded_truck_for_a_cheaper_one(plan):
    plan("first.json", ROWS)
    flags = ("--truck", "300x100x100cm:cost=99", "--start", "first.json", "--loaded", "1:2")
    second, _ = plan("second.json", ROWS[:2], *flags, command="certify")
    assert (second["trucks"][0]["type"], second["trucks"][0]["loaded"]) == ("van", 2)
    assert second["summary"]["status"] == "feasible"


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--loaded 1:1", "Give that plan with --start"),
        ("--start first.json --loaded 2:1", "first.json: has no truck 2"),
        ("--start first.json --loaded 0:1", "count from 1"),
        ("--start first.json --loaded 1:4", "its last step is 3"),
        ("--start first.json --loaded 1:4 --lang pt", "o último passo dele é o 3"),
        ("--start first.json --loaded 1:1 --loaded 1:2", "truck 1 is named twice"),
        ("--start first.json --loaded 40", "is not a truck and a step"),
        ("--start first.json --loaded 1:-1", "is not a truck and a step"),
        ("--start first.json --loaded 1:2:3", "is not a truck and a step"),
    ],
)
def test_a_wrong_loaded_is_refused(plan, flags, words):
    plan("first.json", ROWS)
    assert words in plan("second.json", ROWS, *flags.split(), status=2)


def test_a_kept_product_may_gain_a_line_for_another_client(plan):
    plan("first.json", ["tea,1,Bia,2"])
    second, _ = plan("second.json", ["tea,1,Ana,2", "tea,1,Bia,2"], "--keep", "first.json")
    clients = {line["id"]: line["client"] for line in second["lines"]}
    assert [clients[it] for it in ids(second)] == ["Bia", "Bia", "Ana", "Ana"]


def test_an_id_that_has_passed_to_another_client_is_not_followed(plan):
    first, _ = plan("first.json", ["tea,1,Bia,1", "tea,1,Caio,2"])
    rows = ["tea,1,Ana,3", "tea,1,Bia,1", "tea,1,Caio,2"]
    second, _ = plan("second.json", rows, "--start", "first.json")
    (change,) = second["changes"]
    assert [(it["client"], it["quantity"]) for it in change["fetch"]] == [("Ana", 3)]
    assert change["bring_back"] == []
    assert sorted(set(ids(first))) == ["tea #1", "tea #2"]
    error = plan("third.json", [rows[0], rows[1]], "--keep", "first.json", status=2)
    assert '"tea #2" for "Caio" is no longer ordered' in error


def test_a_line_is_followed_to_a_new_stop_or_a_corrected_name(plan):
    first, _ = plan("first.json", ["tea,3,Ana,1", "tea,2,Bia,2", "oil,1,Cao,1"])
    rows = ["tea,4,Ana,1", "tea,3,Bia,2", "oil,1,Caio,1"]
    second, _ = plan("second.json", rows, "--keep", "first.json", "--start", "first.json")
    assert ids(first)[:2] == ["tea (stop 3)", "tea (stop 2)"]
    assert ids(second)[:2] == ["tea (stop 4)", "tea (stop 3)"]
    # Its papers name the stops, so they are out of date.
    assert second["summary"]["changed_trucks"] == [0]
    assert second["changes"][0]["fetch"] == []


def test_a_plan_without_lines_is_still_matched_by_guess(plan, tmp_path):
    first, _ = plan("first.json", ["tea,2,Bia,2"])
    del first["lines"]
    (tmp_path / "first.json").write_text(json.dumps(first))
    second, _ = plan("second.json", ["tea,1,Ana,2", "tea,2,Bia,2"], "--keep", "first.json")
    assert ids(second)[0] == "tea (stop 2)"
    error = plan("x.json", ["tea,2,Ana,2", "tea,2,Bia,2"], "--keep", "first.json", status=2)
    assert "may now be" in error


def test_a_saved_plan_gives_the_same_page_until_it_is_changed_by_hand(estiva, plan, tmp_path):
    def page(*flags):
        return estiva("report", "order.csv", "second.json", *VAN, "--output", "-", *flags).stdout

    plan("first.json", ROWS)
    flags = ("--start", "first.json", "--loaded", "1:2")
    second, _ = plan("second.json", [ROWS[0], ROWS[2]], *flags, "--report", "page.html")
    assert 'class="paper change"' in page()
    assert page() == page(*flags) == (tmp_path / "page.html").read_text()
    second["trucks"][0]["boxes"][-1]["x"] = 500
    (tmp_path / "second.json").write_text(json.dumps(second))
    assert 'class="paper change"' not in page()
    assert 'class="paper change"' in page(*flags)


@pytest.fixture
def plan_pallets(estiva, tmp_path):
    def plan_into(name, quantity, trucks, *flags):
        sizes = {"length": 100, "width": 100}
        shipment = {
            "unit": "cm",
            "trucks": trucks,
            "pallets": [{"name": "p", "height": 100} | sizes],
            "boxes": [{"id": "tea", "height": 50, "quantity": quantity, "pallet": "p"} | sizes],
        }
        (tmp_path / "order.json").write_text(json.dumps(shipment))
        estiva("plan", "order.json", *QUICK, "--output", name, "--report", "page.html", *flags)
        written = json.loads((tmp_path / name).read_text())
        validate(written, SCHEMA)
        return written

    return plan_into


def test_pallets_that_are_aboard_keep_their_boxes_first(plan_pallets):
    vans = [{"name": "van", "length": 200, "width": 100, "height": 100}]
    first = plan_pallets("first.json", 8, vans)
    second = plan_pallets("second.json", 6, vans, "--start", "first.json", "--loaded", "2:2")
    assert second["trucks"][1]["boxes"] == first["trucks"][1]["boxes"]
    assert second["summary"]["changed_trucks"] == [0]
    assert second["last_pallet_number"] >= first["last_pallet_number"] == 4


def test_pallets_that_are_planned_alone_have_a_change_sheet(plan_pallets, tmp_path):
    plan_pallets("first.json", 4, [])
    (change,) = plan_pallets("second.json", 3, [], "--start", "first.json")["changes"]
    assert (change["truck"], change["earlier_truck"]) == (None, None)
    assert change["rebuilt"][0]["take_off"] == [{"id": "tea", "stop": 1, "quantity": 1}]
    assert "Pallets to rebuild" in (tmp_path / "page.html").read_text()
