"""Margins, clearances, steps and --practical, in each way in."""

import csv
import json

import jsonschema
import openpyxl
import pytest

import estiva as package
from bench.program import ROOT
from tests.server.api_client import Api

pytestmark = pytest.mark.filterwarnings("ignore::estiva.AssumptionWarning")

VAN = {"name": "van", "length": 300, "width": 170, "height": 180}
TEA = {"id": "tea", "length": 40, "width": 30, "height": 30, "quantity": 60, "client": "Ana"}
CARTONS = {"unit": "cm", "trucks": [VAN], "boxes": [TEA]}
TABLE = "id,length (cm),width,height,quantity\ntea,40,30,30,60\n"
USUAL = package.Clearance(side=2, top=15, rear=5)
BRIEFLY = ("--iterations", 20, "--threads", 1)
TOO_EXACT = "exact to the millimetre"


def read(source, **options):
    text = json.dumps(source) if isinstance(source, dict) else source
    return package.read(text.encode(), **options)


def refusal(source, **options):
    with pytest.raises(package.InputError) as raised:
        read(source, **options)
    return str(raised.value)


def fleet(headers, *rows):
    return "\n".join([f"name,length (cm),width,height,{headers}", *rows]).encode()


@pytest.fixture
def planned(estiva, tmp_path):
    """Leaves order.json and plan.json in the test's folder."""

    def plan(shipment, *flags):
        (tmp_path / "order.json").write_text(json.dumps(shipment))
        said = estiva("plan", "order.json", *BRIEFLY, *flags, "--output", "plan.json").stdout
        return json.loads((tmp_path / "plan.json").read_text()), said

    return plan


def test_a_clearance_is_written_beside_the_whole_hold():
    cooler = {"x": 0, "y": 0, "z": 170, "dx": 30, "dy": 170, "dz": 10}
    truck = VAN | {"cost": 1, "obstacles": [cooler], "clearance": {"side": 2, "top": 15}}
    assert json.loads(read(CARTONS | {"trucks": [truck]}).to_json())["trucks"] == [truck]


@pytest.mark.parametrize(
    "headers",
    [
        "clearance_side,clearance_top (mm),clearance_rear",
        "Side clearance,Roof clearance [mm],Rear clearance",
        "Folga lateral,Folga no teto (mm),Folga traseira",
        "Holgura lateral,Holgura de techo (mm),Holgura trasera",
    ],
)
def test_a_fleet_table_gives_clearances(headers):
    trucks = fleet(headers, "a,300,170,180,2,150,5", "b,300,170,180,,90,", "c,300,170,180,,,")
    found = [(it.height, it.clearance) for it in read(TABLE, fleet=trucks).trucks]
    assert found == [(180, USUAL), (180, package.Clearance(top=9)), (180, None)]


def test_a_truck_flag_gives_clearances_and_a_lane_inherits_them():
    flag = "van:clearance_side=2:clearance-top=0.15m:clearance_rear=50mm"
    assert read(TABLE, truck=flag).trucks[0].clearance == USUAL
    trucks = fleet("clearance_top,shipment,cost", "a,300,170,180,9,,5", "a,,,,,north,7")
    table = "shipment,id,length (cm),width,height\nnorth,tea,40,30,30\n"
    (truck,) = read(table, fleet=trucks).trucks
    assert (truck.cost, truck.clearance) == (7, package.Clearance(top=9))


def test_a_clearance_that_cannot_be_is_refused_at_its_place():
    flat = CARTONS | {"trucks": [VAN | {"clearance": {"top": 180}}]}
    assert "trucks[0].clearance" in refusal(flat)
    assert "180 under the roof leaves nothing of the 180" in refusal(flat)
    assert "180 sob o teto" in refusal(flat, lang="pt")
    for cell, cause in (("170", "leaves nothing"), ("-1", "below zero")):
        said = refusal(TABLE, fleet=fleet("clearance_side", f"a,300,170,180,{cell}"))
        assert "row 2, column E" in said
        assert cause in said
    assert "--truck" in refusal(TABLE, truck="van:clearance_rear=4m")
    low = CARTONS | {"trucks": [VAN | {"height": 15}]}
    assert refusal(low, practical=True).startswith("--practical: a clearance of 15 under the roof")
    assert "--practical" in refusal(TABLE, truck="300x170x15cm", practical=True)


def test_a_column_that_may_be_a_clearance_is_not_passed_over_in_silence():
    with pytest.warns(package.AssumptionWarning, match="clearance_top"):
        read(TABLE, fleet=fleet("Clearance", "a,300,170,180,9"))


@pytest.mark.parametrize(
    ("unit", "margin", "side", "top", "rear"),
    [
        ("mm", 4, 20, 150, 50),
        ("m", 0.004, 0.02, 0.15, 0.05),
        ("in", 0.1575, 0.7875, 5.9056, 1.9686),
        ("ft", 0.0132, 0.0657, 0.4922, 0.1641),
    ],
)
def test_practical_sets_its_figures_and_never_rounds_one_down(unit, margin, side, top, rear):
    shipment = read(CARTONS | {"unit": unit}, practical=True)
    assert shipment.rules == package.Rules(safe=True, clients_apart=True, margin=margin)
    assert shipment.trucks[0].clearance == package.Clearance(side=side, top=top, rear=rear)
    assert read(CARTONS | {"unit": unit}, margin="4mm").rules.margin == margin
    assert read(CARTONS | {"unit": unit}).practical() == shipment


def test_what_a_shipment_a_flag_or_a_config_states_wins_over_practical(tmp_path):
    rules = {"safe": False, "clients_apart": False, "margin": 0}
    stated = CARTONS | {"rules": rules, "trucks": [VAN | {"clearance": {}}]}
    assert read(stated, practical=True) == read(stated)
    (tmp_path / "dock.ini").write_text("safe = no\npractical = yes\n")
    shipment = read(TABLE, truck="van", config=tmp_path / "dock.ini", margin="1cm", max_steps=9)
    assert shipment.rules == package.Rules(clients_apart=True, margin=1, max_steps=9)
    assert shipment.trucks[0].clearance == USUAL


def test_an_order_that_only_the_exact_hold_would_take_whole_may_be_split():
    table = "id,order,length (cm),width,height,quantity\ncube,7,50,50,50,8\n"
    options = {"truck": "100x100x100cm", "whole_orders": True}
    assert read(table, **options).boxes[0].group == "order 7"
    assert read(table, margin="4mm", **options).boxes[0].group is None
    assert read(table, practical=True, margin=0, **options).boxes[0].group is None


def test_a_practical_plan_is_checked_with_the_flag_and_told_when_that_is_forgotten(estiva, planned):
    plan, said = planned(CARTONS, "--practical")
    (truck,) = plan["trucks"]
    assert {(*sorted([it["dx"], it["dy"]]), it["dz"]) for it in truck["boxes"]} == {
        (30.4, 40.4, 30)
    }
    assert max(it["z"] + it["dz"] for it in truck["boxes"]) <= 165
    assert f"{100 * 60 * 40 * 30 * 30 / (300 * 170 * 180):.1f}%" in said
    files = ("order.json", "plan.json")
    estiva("check", *files, "--practical")
    estiva("report", *files, "--practical", "--output", "page.html")
    hint = "lie with a margin of 0.4 cm, but the rules have 0 cm. Give --practical"
    for words in (("check", *files), ("report", *files, "--output", "page.html")):
        said = estiva(*words, status=1).stdout
        assert hint in said
        assert said.endswith("Not valid: 1 fault.\n")
    assert hint in estiva("plan", "order.json", "--keep", "plan.json", status=2).stderr


def test_certify_keeps_to_practical(estiva, tmp_path):
    cubes = {"id": "cube", "length": 85, "width": 85, "height": 85, "quantity": 4}
    (tmp_path / "order.json").write_text(json.dumps(CARTONS | {"boxes": [cubes]}))
    for flags, trucks in (((), 1), (("--practical",), 2)):
        plan = json.loads(estiva("certify", "order.json", *flags, "--output", "-").stdout)
        assert plan["summary"]["trucks"] == trucks


@pytest.mark.parametrize(
    ("change", "flags", "times"),
    [
        ({}, (), 1),
        ({}, ("--margin", "2mm"), 0),
        ({}, ("--support", 0), 0),
        ({}, ("--pallet", "euro"), 0),
        ({"trucks": [VAN | {"clearance": {"top": 5}}]}, (), 0),
        ({"boxes": [TEA | {"quantity": 10}]}, (), 0),
        ({"unit": "in"}, (), 0),
    ],
)
def test_only_loose_cartons_with_no_room_to_spare_are_warned_of(planned, change, flags, times):
    plan, said = planned(CARTONS | change, *flags)
    assert sum(TOO_EXACT in it and "--practical" in it for it in plan["warnings"]) == times
    assert said.count(TOO_EXACT) == times


def test_a_batch_has_steps_and_warns_once(estiva, tmp_path):
    rows = "".join(f"{name},tea,40,30,30,60\n" for name in ("north", "south"))
    (tmp_path / "month.csv").write_text("shipment,id,length (cm),width,height,quantity\n" + rows)
    words = ("batch", "month.csv", "--truck", "van", "--output-dir", ".", "--no-pages", *BRIEFLY)
    for flags, times in (((), 1), (("--practical",), 0)):
        done = estiva(*words, *flags)
        cells = list(openpyxl.load_workbook(tmp_path / "summary.xlsx")["Summary"].values)
        for text in (done.stdout + done.stderr, (tmp_path / "index.html").read_text(), str(cells)):
            assert text.count(TOO_EXACT) == times
        (truck,) = json.loads((tmp_path / "plans" / "north.json").read_text())["trucks"]
        with (tmp_path / "summary.csv").open(encoding="utf-8-sig") as file:
            assert [it["steps"] for it in csv.DictReader(file)] == 2 * [str(truck["steps"])]
        assert cells[-1][cells[0].index("steps")] == 2 * truck["steps"]
        assert done.stdout.split("Total")[1].splitlines()[0].endswith(f" {2 * truck['steps']}")
    assert truck["boxes"][0]["dx"] in (30.4, 40.4)


def saved_plan():
    """Its third box does not touch the first two, and its fourth is turned."""
    places = [(0, 0, 40, 30), (0, 30, 40, 30), (0, 100, 40, 30), (40, 0, 30, 40)]
    boxes = [
        {"id": "tea", "x": x, "y": y, "z": 0, "dx": dx, "dy": dy, "dz": 30}
        for x, y, dx, dy in places
    ]
    simpler = {"trucks": 2, "cost": 2, "boxes_left": 0, "steps": 2, "max_steps": 1}
    summary = {"trucks": 1, "cost": 1, "simpler_alternative": simpler}
    return {"summary": summary, "trucks": [{"type": "van", "boxes": boxes}]}


FOUR = CARTONS | {"boxes": [TEA | {"quantity": 4}]}


def test_a_plan_gives_its_steps_and_keeps_its_simpler_alternative():
    plan = package.read_plan(read(FOUR), saved_plan())
    assert plan.trucks[0].steps == 3
    assert [it.step for it in plan.trucks[0].boxes] == list(plan.to_frame()["step"]) == [1, 1, 2, 3]
    assert plan.summary["simpler_alternative"] == saved_plan()["summary"]["simpler_alternative"]
    written = json.loads(plan.to_json())
    assert written["trucks"][0]["step_starts"] == [0, 2, 3]
    schema = json.loads((ROOT / "packaging" / "schemas" / "plan.schema.json").read_text())
    jsonschema.validate(written, schema)
    assert [it.code for it in package.check(read(FOUR, max_steps=2), plan)] == ["max_steps"]


def test_a_plan_without_the_margin_is_told_once_and_a_lone_misfit_by_itself():
    shipment, plan = read(FOUR, margin="4mm"), saved_plan()
    (fault,) = package.check(shipment, plan)
    assert (fault.data["plan_margin"], fault.data["margin"]) == (0, 0.4)
    plan["trucks"][0]["boxes"][2] |= {"dx": 40.4, "dy": 30.4}
    faults = package.check(shipment, plan)
    assert [it.boxes for it in faults] == [(0,), (1,), (3,)]
    assert "of 40 x 30 x 30 with the margin of 0.4" in faults[0].message


def test_the_api_takes_the_rules_and_an_added_box_keeps_to_them(serve):
    api = Api(serve())
    judged = api.post("edit", {"shipment": FOUR, "plan": saved_plan()})
    assert judged["figures"]["steps"] == judged["figures"]["trucks"][0]["steps"] == 3
    assert "takes 2 trucks for a freight of 2" in judged["notes"][0]
    assert "--max-steps 1" in judged["notes"][0]

    read_back = api.post("read", FOUR, practical=True, max_steps=5)["shipment"]
    assert read_back["rules"].items() >= {"margin": 0.4, "max_steps": 5, "safe": True}.items()
    plan = api.post("plan", FOUR, practical=True, iterations=20)
    assert api.post("check", {"shipment": read_back, "plan": plan})["valid"]
    plan["trucks"][0]["boxes"].pop()
    body = {"shipment": read_back, "plan": plan, "add": {"truck": 0, "boxes": ["tea"]}}
    judged = api.post("edit", body)
    assert (judged["added"], judged["valid"]) == (True, True)
    assert judged["figures"]["fill"] == pytest.approx(4 * 40 * 30 * 30 / (300 * 170 * 180))
