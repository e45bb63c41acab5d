"""--date for one shipment. A van takes ten cubes, and 4 January 2027 is a Monday."""

import json

import pytest

QUICK = ("--iterations", "100", "--threads", "1")
VAN = {"name": "van", "length": 10, "width": 1, "height": 1, "cost": 100}
LORRY = {"name": "lorry", "length": 20, "width": 1, "height": 1, "cost": 130}


def day(number):
    return f"2027-01-{number:02}"


def order(name, cubes, due=None, ready=None, **fields):
    dates = {key: day(it) for key, it in (("due", due), ("ready", ready)) if it}
    sizes = {"length": 1, "width": 1, "height": 1}
    return {"id": name, "order": name, "group": name, "quantity": cubes} | sizes | dates | fields


@pytest.fixture
def plan_on(estiva, tmp_path):
    def plan(number, boxes, *flags, trucks=(VAN,), status=0, **fields):
        shipment = {"unit": "m", "trucks": list(trucks), "boxes": boxes, **fields}
        (tmp_path / "order.json").write_text(json.dumps(shipment))
        date = ("--date", day(number)) if number else ()
        done = estiva(
            "plan", "order.json", *date, *QUICK, "--output", "plan.json", *flags, status=status
        )
        estiva("check", "order.json", "plan.json")
        return json.loads((tmp_path / "plan.json").read_text()) | {"said": done.stdout}

    return plan


def sent(plan):
    loads = plan["trucks"] + plan.get("pallets", [])
    return {box["id"] for load in loads for box in load["boxes"] if "id" in box}


def waiting(plan):
    return {it["id"]: it["data"] for it in plan["left"] if it["code"] == "waits"}


def test_what_is_due_goes_and_is_topped_up_with_what_costs_most_later(plan_on):
    plan = plan_on(4, [order("due", 5, 4), order("large", 5, 7), order("small", 2, 7)])
    assert sent(plan) == {"due", "large"}
    assert waiting(plan) == {"small": {"due": day(7), "until": day(7)}}
    assert (plan["summary"]["status"], plan["summary"]["lower_bound"]) == ("feasible", None)
    assert plan["trucks"][0]["departure"] == {"earliest": day(4), "latest": day(4)}
    (likely,) = plan["likely_trucks"]
    assert (likely["date"], likely["type"], likely["ids"]) == (day(7), "van", ["small"])
    assert '"small", 2 boxes: it costs less on a later truck' in plan["said"]


def test_of_two_like_orders_the_one_due_sooner_is_taken_along(plan_on):
    plan = plan_on(4, [order("due", 4, 4), order("a", 5, 12), order("b", 5, 5)])
    assert sent(plan) == {"due", "b"}


def test_a_larger_truck_is_called_if_it_saves_a_later_one(plan_on):
    plan = plan_on(4, [order("due", 8, 4), order("next", 8, 5)], trucks=(VAN, LORRY))
    assert [it["type"] for it in plan["trucks"]] == ["lorry"]
    assert plan["summary"]["status"] == "optimal"


def test_a_full_truck_leaves_early_and_a_half_empty_one_waits(plan_on):
    assert sent(plan_on(4, [order("full", 10, 8), order("half", 5, 8)])) == {"full"}
    heavy = order("heavy", 4, 8, weight=250)
    assert sent(plan_on(4, [heavy], trucks=[VAN | {"payload": 1000}])) == {"heavy"}
    plan = plan_on(4, [order("half", 5, 8)])
    assert (plan["trucks"], plan["summary"]["waiting"]) == ([], 5)
    assert "No truck need leave" in plan["said"]


def test_what_is_not_ready_waits_though_there_is_room(plan_on, estiva, tmp_path):
    boxes = [order("due", 2, 4), order("soon", 2, 6, 5), order("extra", 1, 9, 5, optional=True)]
    plan = plan_on(4, boxes, "--report", "plan.html", "--lang", "pt")
    assert {name: it["ready"] for name, it in waiting(plan).items()} == {
        "soon": day(5),
        "extra": day(5),
    }
    assert "só fica pronta em 05/01/2027" in (tmp_path / "plan.html").read_text()
    plan_on(5, boxes)
    text = (
        (tmp_path / "plan.json").read_text().replace(f'"date": "{day(5)}"', '"date": "2027-01-04"')
    )
    (tmp_path / "plan.json").write_text(text)
    assert "is not ready until" in estiva("check", "order.json", "plan.json", status=1).stdout


def test_what_is_overdue_goes_with_a_warning_beside_what_was_ready_later(plan_on, estiva):
    plan = plan_on(6, [order("late", 3, 4), order("new", 3, 6, 6)])
    assert (len(plan["trucks"]), sent(plan)) == (1, {"late", "new"})
    assert any(it.startswith("Overdue") and '"late"' in it for it in plan["warnings"])
    estiva("report", "order.json", "plan.json", "--output", "plan.html")


def test_an_order_with_no_due_date_waits_with_a_warning(plan_on):
    plan = plan_on(4, [order("open", 3)])
    assert waiting(plan) == {"open": {}}
    assert any("no due date" in it for it in plan["warnings"])


def test_a_small_fleet_takes_what_is_due_first_and_works_ahead(plan_on):
    one_van = [VAN | {"available": 1}]
    plan = plan_on(4, [order("due", 3, 4), order("more", 9, 8)], trucks=one_van)
    assert (sent(plan), set(waiting(plan))) == ({"due"}, {"more"})
    # Tomorrow's one van could not take both.
    assert len(sent(plan_on(4, [order("a", 6, 5), order("b", 6, 5)], trucks=one_van))) == 1
    plan = plan_on(4, [order("a", 6, 4), order("b", 7, 4)], trucks=one_van, status=3)
    assert [(it["id"], it["code"]) for it in plan["left"]] == [("a", "no_room_for_group")]


def test_a_box_that_no_truck_takes_is_told_of_before_it_is_due(plan_on):
    plan = plan_on(4, [order("tall", 1, 9, height=3)], status=3)
    assert plan["left"][0]["code"] == "too_tall"


def test_a_long_row_is_divided_between_the_days(plan_on):
    row = {"id": "tea", "length": 1, "width": 1, "height": 1, "quantity": 24, "due": day(8)}
    plan = plan_on(4, [row])
    assert [len(it["boxes"]) for it in plan["trucks"]] == [10, 10]
    assert [(it["quantity"], it["code"]) for it in plan["left"]] == [(4, "waits")]


def test_pallets_are_built_only_for_what_leaves(plan_on):
    pallet = {"name": "p", "length": 1, "width": 1, "height": 1}
    boxes = [order(name, 24, due, pallet="p", height=0.25) for name, due in (("a", 4), ("b", 8))]
    plan = plan_on(4, boxes, pallets=[pallet])
    assert (sent(plan), len(plan["pallets"]), set(waiting(plan))) == ({"a"}, 6, {"b"})


def test_a_repair_keeps_its_day_and_takes_no_waiting_order_along(plan_on):
    boxes = [order("due", 6, 4), order("later", 6, 8)]
    plan_on(4, boxes)
    boxes[0]["quantity"] = 3
    plan = plan_on(None, [*boxes, order("rush", 1, 4)], "--start", "plan.json")
    assert (plan["date"], sent(plan)) == (day(4), {"due", "rush"})
    boxes[0] |= {"ready": day(6), "due": day(6)}
    plan = plan_on(4, [*boxes, order("rush", 1, 4)], "--start", "plan.json")
    assert sent(plan) == {"rush"}


def test_kept_boxes_leave_on_the_day_if_they_are_ready(plan_on, estiva, tmp_path):
    boxes = [order("kept", 2, 8, 5), order("other", 3, 9)]
    place = {"id": "kept", "x": 0, "y": 0, "z": 0, "dx": 1, "dy": 1, "dz": 1}
    (tmp_path / "pin.json").write_text(json.dumps({"trucks": [{"type": "van", "boxes": [place]}]}))
    assert sent(plan_on(5, boxes, "--keep", "pin.json")) == {"kept", "other"}
    refusal = estiva("plan", "order.json", "--date", day(4), "--keep", "pin.json", status=2)
    assert "not ready until" in refusal.stderr


def test_a_bad_date_is_refused_and_no_day_is_certified(plan_on, estiva):
    plan_on(4, [order("due", 2, 4), order("later", 9, 8)])
    assert "--date" in estiva("plan", "order.json", "--date", "4/1/27", status=2).stderr
    assert "one day" in estiva("certify", "order.json", "--start", "plan.json", status=2).stderr
