"""Watching a search, and changing its plan by keyboard, by touch and by the buttons."""

import random
import re

import pytest
from playwright.sync_api import expect

VAN = {"name": "van", "length": 3, "width": 1.6, "height": 1.6, "cost": 310}
# Sizes that floating point cannot add up exactly.
CRATES = {"id": "crate", "length": 0.7, "width": 0.3, "height": 0.1, "quantity": 1}


def shipment(*boxes, truck=VAN):
    return {"unit": "m", "trucks": [truck], "boxes": list(boxes)}


@pytest.fixture
def planned(app):
    def plan(order):
        app.drop("order.json", order)
        # These loads fill their holds exactly.
        app.page.get_by_label("Practical loading").uncheck()
        app.plan()
        return app

    return plan


def boxes_of(app):
    app.is_valid()
    return [truck["boxes"] for truck in app.downloaded_plan()["trucks"]]


def test_keys_move_turn_and_tip_a_box_and_each_step_can_be_undone(planned):
    app = planned(shipment(CRATES | {"vertical": ["width", "height"]}))
    ((first,),) = boxes_of(app)
    app.press("n", "ArrowRight", "ArrowRight", "ArrowRight", "Shift+ArrowRight", "ArrowUp")
    ((moved,),) = boxes_of(app)
    assert moved == first | {"x": round(3 * first["dx"] + 0.01, 4), "y": first["dy"]}
    app.press("r")
    assert boxes_of(app) == [[moved | {"dx": moved["dy"], "dy": moved["dx"]}]]
    app.press("t")
    assert {boxes_of(app)[0][0]["dz"], first["dz"]} == {0.1, 0.3}
    app.press(*["Control+z"] * 7)
    assert boxes_of(app) == [[first]]
    expect(app.button("Undo")).to_be_disabled()
    app.press(*["Control+y"] * 5)
    assert boxes_of(app) == [[moved]]


def test_a_block_moves_as_one_and_a_pinned_one_stays(planned):
    app = planned(shipment(CRATES | {"width": 0.8, "height": 0.8, "turn": False, "quantity": 4}))
    (before,) = boxes_of(app)
    app.press("n", "b")
    app.sees("#selection h3", "4 × crate")
    app.click("To the door")
    (after,) = boxes_of(app)
    assert after == [box | {"x": box["x"] + 0.7} for box in before]
    app.click("Pin this truck", "To the door")
    app.sees(".notice", "Unpin it first")
    assert boxes_of(app) == [after]

    app.click("Unpin this truck")
    app.press("Escape", "n", "Delete")
    app.sees("#faults", "supported")
    app.menu("Put it in", "Truck 1: van")
    app.sees("#verdict", "every rule is kept")
    app.click("Undo")
    app.page.locator("#faults button").click()
    app.sees("#place", "0.8\u00a0m up")
    app.click("Down")
    app.sees("#verdict", "leaves 1 box behind")
    app.sees("#tile-proof", "No")
    assert app.downloaded_plan()["left"][0]["code"] == "set_aside"


def test_boxes_go_to_another_truck_and_one_with_no_room_stays(planned):
    app = planned(shipment(CRATES | {"length": 1.5, "width": 1.6, "height": 1.6, "quantity": 2}))
    app.press("n")
    app.menu("Send to", "A new truck: van")
    app.sees("#tile-freight", "620")
    app.sees("#tile-proof", "No")
    assert [len(it) for it in boxes_of(app)] == [1, 1]
    assert app.downloaded_plan()["summary"]["status"] == "feasible"
    app.click("Pin this truck")
    app.plan("Replan the rest")
    app.sees("#tile-freight", "310")
    app.click("Undo", "Undo", re.compile("^Truck 2"))
    app.press("n")
    app.menu("Send to", "Truck 1: van")
    app.sees("#tile-proof", "Yes")

    app.drop(
        "full.json", shipment(CRATES | {"length": 3, "width": 1.6, "height": 1, "quantity": 2})
    )
    app.click("Open as a new load", "Discard them")
    app.sees("#trucks", "kept free")
    app.page.get_by_label("Practical loading").uncheck()
    app.plan()
    app.press("n")
    app.menu("Send to", "Truck 2: van")
    app.sees(".notice", "Truck 2 has no room for 1 box")
    assert [len(it) for it in boxes_of(app)] == [1, 1]


def test_a_finger_selects_a_box_and_then_drags_it(serve, visit):
    app = visit(serve(), has_touch=True, viewport={"width": 820, "height": 1180})
    app.drop("order.json", shipment(CRATES))
    app.plan()
    app.click("Top")
    app.press("n")
    (x, y), place = app.selected_spot(), app.place()
    app.press("Escape")
    app.page.touchscreen.tap(x, y)
    assert app.place() == place
    screen = app.page.context.new_cdp_session(app.page)
    for kind, shift in (
        ("touchStart", 0),
        ("touchMove", 40),
        ("touchMove", 120),
        ("touchEnd", None),
    ):
        points = [] if shift is None else [{"x": x + shift, "y": y}]
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    assert boxes_of(app)[0][0]["x"] > 0.3
    assert app.page.evaluate("document.documentElement.scrollWidth") == 820


def test_the_load_shows_while_the_search_goes_on_and_stop_keeps_it(app):
    draw = random.Random(1).randint
    sides = [
        {side: draw(25, 70) / 100 for side in ("length", "width", "height")} for _ in range(30)
    ]
    boxes = [it | {"id": str(i), "quantity": 5} for i, it in enumerate(sides)]
    app.drop("order.json", shipment(*boxes, truck=VAN | {"available": 1}))
    app.page.get_by_label("Search").select_option("120")
    app.click("Plan the load")
    expect(app.page.locator("canvas")).to_have_attribute("data-drawn", re.compile("^[1-9]"))
    app.sees("#verdict", "Looking for")
    app.click("Stop")
    app.is_valid()
    app.sees("#waiting", "In no truck")


def test_what_safe_loading_costs_is_told_either_way(app):
    # Two fill the van, but then one crushes the other.
    light = {
        "id": "light",
        "length": 3,
        "width": 1.6,
        "height": 0.8,
        "weight": 1,
        "floor_only": True,
    }
    app.drop(
        "order.json", shipment(light, light | {"id": "heavy", "weight": 2000, "floor_only": False})
    )
    app.page.get_by_label("Practical loading").uncheck()
    cost = "310 more in freight: 2 trucks, against 1 truck with 1 hazard"
    app.plan()
    app.sees("#tile-safe", cost)
    app.click("1. Order")
    app.sees(".safety-cost", cost)
    app.page.get_by_label("Safe loading").uncheck()
    app.plan("Repair the plan")
    app.sees("#tile-trucks", "Trucks1")
    app.sees("#hazards", "light")
    app.sees("#tile-safe", cost)


def test_the_slider_the_card_and_the_papers_have_the_same_steps(planned):
    cube = {"length": 1.4, "width": 0.7, "height": 0.7, "quantity": 4}
    app = planned(shipment(cube | {"id": "near"}, cube | {"id": "far", "stop": 2}))
    app.sees(".holds", "2 steps")
    app.press("p")
    app.sees("#selection", "Step 2,")
    app.page.get_by_label("Loading, up to step").fill("1")
    expect(app.page.locator("canvas")).to_have_attribute("data-drawn", "4")

    app.menu("Choose papers", "Pick lists")
    sheets = app.page.frame_locator("#sheets")
    expect(sheets.locator(".step")).to_contain_text(["14 × far", "24 × near"])
    app.page.emulate_media(media="print")
    expect(sheets.locator("h1:visible, h2:visible")).to_have_text([re.compile("^Pick list")])
