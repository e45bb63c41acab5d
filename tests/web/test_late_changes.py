"""An order that changes after it was planned, printed or partly loaded."""

import json
import re

import pytest
from playwright.sync_api import expect

HEADERS = "Product,Client,Stop,Quantity,Length (cm),Width (cm),Height (cm)\n"
# Each four make a wall of the van. Bia's are loaded first.
TEA = "tea,Bia,2,8,40,75,70\n"
JAM = "jam,Bia,2,4,45,75,70\n"
RICE = "rice,Ana,1,4,30,75,70\n"
LATE = "oil,Ana,1,2,25,75,70\n"
VAN = {"name": "van", "length": 300, "width": 160, "height": 160, "cost": 310}
WALL = {"length": 50, "width": 80, "height": 80, "turn": False}


@pytest.fixture
def dock(app):
    app.drop("Monday.csv", HEADERS + TEA + JAM + RICE)
    app.page.get_by_label("A typical truck").select_option("van")
    app.page.get_by_label("Price of a trip").fill("310")
    app.click("Add to the fleet")
    app.plan()
    return app


def planned(app, *boxes):
    app.drop("order.json", {"unit": "cm", "trucks": [VAN], "boxes": boxes})
    app.page.get_by_label("Practical loading").uncheck()
    app.page.get_by_label("Safe loading").uncheck()
    app.plan()


def trucks_of(app):
    app.is_valid()
    return app.downloaded_plan()["trucks"]


def places(boxes):
    return [[box[it] for it in ("x", "y", "z", "dx", "dy", "dz")] for box in boxes]


def update(app, *lines):
    app.drop("Monday (2).csv", HEADERS + "".join(lines))
    app.plan("Update this load")


def mark_loaded(app, step):
    app.page.get_by_label("Loading, up to step").fill(str(step))
    app.page.locator("#loaded").get_by_text("Loaded up to here").click()
    app.sees(".holds", f"Loaded up to step {step}")
    app.is_valid()


def printed(app, button):
    """The papers that the button sends to the printer."""
    app.page.evaluate("document.getElementById('sheets')?.remove()")
    app.click(button)
    papers = app.page.frame_locator("#sheets").locator(".chosen")
    expect(papers).not_to_have_count(0)
    return papers


def test_a_late_line_leaves_an_edit_that_was_not_pinned(dock):
    dock.press("p")
    dock.click("Set aside")
    dock.menu("Put it in", "A new truck: van")
    dock.sees("#tile-freight", "620")
    before = trucks_of(dock)
    dock.click("1. Order")
    dock.paste("#cell-A5", LATE.replace(",", "\t"))
    dock.sees("#totals", "18 boxes")
    dock.plan(re.compile("^(Repair the plan|Plan the load)$"))
    after = trucks_of(dock)
    assert len(after) == 2
    for old, new in zip(before, after, strict=True):
        assert all(box in new["boxes"] for box in old["boxes"])
    dock.sees("#repair", "Fetch 2 boxes.")

    dock.click("Undo")
    dock.page.locator("#outdated summary").click()
    dock.sees("#outdated", "oilAnaNew: 2 boxes")
    dock.plan("Plan afresh")
    dock.sees("#tile-freight", "310")


def test_pins_on_a_line_that_is_cut_or_cancelled_are_freed(dock):
    dock.click("Pin this truck", "1. Order")
    dock.type_cell("D4", "3")
    dock.sees("#totals", "15 boxes")
    dock.plan(re.compile("^(Repair the plan|Plan around)"))
    dock.sees("#tile-trucks", "15 boxes")
    dock.sees("#repair", "Bring back 1 box.")
    expect(dock.button("Unpin all 15")).to_be_visible()
    update(dock, TEA, JAM)
    dock.sees("#repair", "Unpinned, since the order no longer allows it: 3 boxes.")
    expect(dock.button("Unpin all 12")).to_be_visible()


def test_pins_that_the_changed_order_forbids_can_be_given_up(dock):
    dock.click("Pin this truck", "1. Order")
    dock.page.get_by_label("Practical loading").uncheck()
    dock.click("Repair the plan")
    dock.sees("dialog", "No plan was made around the pins.")
    dock.plan("Unpin all, and go on")
    expect(dock.page.locator("#outdated")).to_have_count(0)
    expect(dock.button("Pin this truck")).to_be_visible()


def test_what_is_aboard_stays_through_edits_saving_and_a_repair(dock):
    (before,) = trucks_of(dock)
    dock.press("n")
    dock.page.locator("#selection").get_by_text("Loaded up to here").click()
    dock.sees(".holds", "Loaded up to step 1")
    dock.sees(".legend", "Paler: aboard")
    dock.press("Delete")
    dock.sees(".notice", "A box that is aboard stays where it is.")
    dock.click("Close")
    dock.menu("Send to", "A new truck: van")
    dock.sees(".notice", "A box that is aboard stays where it is.")
    dock.click("Undo")
    expect(dock.page.locator(".holds")).not_to_contain_text("Loaded")
    dock.click("Redo", "Save")
    expect(dock.button("Saved")).to_be_visible()
    dock.page.reload()
    dock.sees(".holds", "Loaded up to step 1")

    update(dock, TEA, JAM, RICE, LATE.replace("Ana,1", "Bia,2"))
    (after,) = trucks_of(dock)
    aboard = before["step_starts"][1]
    assert after["boxes"][:aboard] == before["boxes"][:aboard]
    dock.sees(".holds", "Loaded up to step 1")
    expect(printed(dock, "Print the sheets").first).to_contain_text("Go on with step 2")
    dock.click("Clear the mark")
    dock.press("n", "Delete")
    dock.sees("#waiting", "In no truck")


def test_a_line_that_is_cancelled_aboard_must_come_out_and_the_mark_moves(dock):
    steps = trucks_of(dock)[0]["steps"]
    mark_loaded(dock, steps)
    printed(dock, "Print the sheets")
    update(dock, TEA, JAM)
    dock.sees("#repair", "4 boxes must come out: 4 × rice")
    dock.sees(".holds", f"Loaded up to step {trucks_of(dock)[0]['steps']}")
    expect(printed(dock, "Print the change sheet").locator(".take-out")).to_contain_text("rice")


def test_a_newer_export_gives_a_pinned_product_a_line_for_another_client(dock):
    dock.page.get_by_label("Name of the load").fill("Route 7")
    dock.click("Pin this truck")
    (before,) = trucks_of(dock)
    # The same stop as Ana's, so that the table numbers the two rows.
    newer = HEADERS + "rice,Abel,1,4,30,75,70\n" + TEA + JAM + RICE
    dock.drop("newer.csv", newer)
    dock.sees("dialog", "1 line differs.")
    dock.sees("dialog table", "riceAbelNew: 4 boxes")
    dock.click("Cancel")
    assert trucks_of(dock) == [before]

    dock.page.get_by_label("Update from a file").set_input_files(
        {"name": "newer.csv", "mimeType": "text/csv", "buffer": newer.encode()}
    )
    dock.plan("Update this load")
    (after,) = trucks_of(dock)
    pinned = [after["boxes"][i] for i in after["kept"]]
    assert sorted(places(pinned)) == sorted(places(before["boxes"]))
    shipment = json.loads(dock.download("Shipment, as JSON").path().read_text())
    clients = {it["id"]: it["client"] for it in shipment["boxes"]}
    assert {clients[it["id"]] for it in pinned} == {"Ana", "Bia"}
    assert len(after["boxes"]) == 20
    expect(dock.page.get_by_label("Name of the load")).to_have_value("Route 7")


def test_pasted_lines_are_compared_in_portuguese_and_can_open_a_new_load(dock):
    dock.click("Português")
    dock.paste("main", (HEADERS + TEA.replace("8", "6") + RICE).replace(",", "\t"))
    dock.sees("dialog", "2 linhas diferem.")
    expect(dock.page.locator("dialog b")).to_have_text(
        ["Saiu: 4 caixas", "Número de caixas: 8 → 6"]
    )
    dock.click("Abrir como nova carga", "Descartar")
    dock.sees("#totals", "10 caixas")
    expect(dock.button("2. Plano")).to_be_disabled()


def test_printed_sheets_go_out_of_date_and_the_change_sheet_starts_from_them(dock):
    dock.click("Save")
    expect(dock.button("Saved")).to_be_visible()
    with dock.page.expect_response(lambda it: it.request.method == "PUT"):
        revision = printed(dock, "Print the sheets").locator(".revision").first.text_content()
    expect(dock.button("Saved")).to_be_visible()
    dock.page.reload()
    dock.is_valid()
    stale = dock.page.locator("#stale")
    expect(stale).to_have_count(0)
    dock.press("p", "Delete")
    dock.sees("#stale", f"out of date. Truck 1 was printed as revision {revision}")
    dock.click("Undo")
    expect(stale).to_have_count(0)

    update(dock, TEA, JAM, RICE, LATE)
    update(dock, TEA, RICE, LATE)
    sheet = printed(dock, "Print the change sheet")
    expect(sheet).to_have_class(re.compile("change"))
    for text in (revision, "oil", "jam"):
        expect(sheet).to_contain_text(text)
    dock.sees("#stale", "Its change sheet is printed.")
    expect(printed(dock, "Print new sheets")).to_have_count(3)
    expect(stale).to_have_count(0)
    dock.click("Undo")
    dock.sees("#stale", "out of date")


def test_with_nothing_printed_the_change_sheet_is_of_the_repair(dock):
    update(dock, TEA, JAM, RICE, LATE)
    expect(dock.page.locator("#stale")).to_have_count(0)
    expect(printed(dock, "Print the change sheet")).to_contain_text("oil")


def test_trucks_that_were_printed_at_different_times_each_get_their_own_change_sheet(app):
    tea, jam = WALL | {"id": "tea", "length": 300}, WALL | {"id": "jam", "length": 300}

    def order(teas, jams):
        boxes = [tea | {"quantity": teas, "group": "A"}, jam | {"quantity": jams, "group": "B"}]
        app.drop("order.json", {"unit": "cm", "trucks": [VAN], "boxes": boxes})
        app.plan("Update this load")
        return [it["revision"] for it in trucks_of(app)]

    planned(app, tea | {"quantity": 4, "group": "A"}, jam | {"quantity": 4, "group": "B"})
    first = [it["revision"] for it in trucks_of(app)]
    printed(app, "Print the sheets")
    second = order(3, 3)
    app.page.locator("summary", has_text="Choose papers").click()
    printed(app, "All three, for Truck 1")
    order(4, 2)
    sheets = printed(app, "Print the change sheet").locator(".replaces")
    expect(sheets).to_contain_text([second[0], first[1]])


def test_a_pallet_that_is_aboard_stays_and_a_cancelled_ones_number_is_not_used_again(app):
    euro = {"name": "euro", "length": 120, "width": 80, "height": 120}
    tea = {"id": "tea", "length": 60, "width": 40, "height": 30, "quantity": 8, "pallet": "euro"}

    def order(*boxes):
        app.drop("order.json", {"unit": "cm", "trucks": [VAN], "pallets": [euro], "boxes": boxes})

    order(tea | {"stop": 2}, tea | {"id": "jam"})
    app.plan()
    first, _ = trucks_of(app)[0]["boxes"]
    app.click("Pin this truck")
    app.is_valid()
    mark_loaded(app, 1)
    for boxes in ([], [tea | {"id": "oil"}]):
        order(tea | {"stop": 2}, *boxes)
        app.plan("Update this load")
    aboard, late = trucks_of(app)[0]["boxes"]
    assert (aboard, late["pallet"]) == (first, "P3")
    app.sees("#repair", "Fetch")
    app.sees(".holds", "Loaded up to step 1")


def test_room_is_made_for_a_block_of_a_later_stop(app):
    planned(
        app, WALL | {"id": "near", "quantity": 8}, WALL | {"id": "far", "quantity": 8, "stop": 2}
    )
    app.press("p", "b")
    app.menu("Send to", "A new truck: van")
    app.sees("#tile-freight", "620")
    app.click(re.compile("^Truck 1"))
    app.press("n", "b")
    app.menu("Send to", "Truck 2: van")
    app.sees("#tile-freight", "310")
    app.sees("#selection h3", "8 × far")
    (truck,) = trucks_of(app)
    assert [it["id"] for it in truck["boxes"]] == ["far"] * 8 + ["near"] * 8


def test_a_refusal_changes_nothing_and_names_the_truck_that_is_full(app):
    planned(app, WALL | {"id": "tea", "length": 300, "quantity": 8})
    before = trucks_of(app)
    app.press("n", "b")
    app.menu("Send to", "Truck 2: van")
    app.sees(".notice", "Truck 2 has no room for 4 boxes, so nothing was changed.")
    assert trucks_of(app) == before


def test_an_order_that_travels_whole_is_sent_and_put_back_whole(app):
    whole = WALL | {"quantity": 4, "group": "4501"}
    planned(
        app,
        WALL | {"id": "tea", "quantity": 4, "stop": 2},
        whole | {"id": "jam"},
        whole | {"id": "oil"},
    )
    app.press("p")
    app.menu("Send to", "A new truck: van")
    app.sees("dialog", "“4501” must travel whole, in one truck: 8 boxes in all.")
    app.click("Move them all")
    app.sees("#tile-freight", "620")
    assert [len(it["boxes"]) for it in trucks_of(app)] == [4, 8]
    app.click("Set aside")
    app.page.locator("summary", has_text="Put one in").first.click()
    app.click("Truck 1: van", "Move them all")
    app.sees("#verdict", "every rule is kept")
    app.sees("#tile-trucks", "12 boxes")


def stand_in_for_the_search(app, own, ending):
    """The next search finds the plan with its last box in a truck of its own, and then ends so."""
    *boxes, last = own["boxes"]
    alone = [last | {"x": 0, "y": 0, "z": 0}]
    trucks = [{"type": "van", "boxes": it} for it in (boxes, alone)]
    plan = {"unit": "cm", "trucks": trucks, "left": [], "summary": {"trucks": 2, "cost": 620}}
    job = {"id": "j", "state": "running", "plans": 1, "seconds": 1, "progress": None, "error": None}
    failure = {"status": 500, "problems": [{"plain": "the search ran out of memory"}]}
    endings = {"finishes": {"state": "done"}, "fails": {"state": "failed", "error": failure}}

    def answer(route):
        if "/result" in route.request.url:
            return route.fulfill(json=plan)
        route.fulfill(json=job)
        return job.update(
            {"state": "done"} if "/stop" in route.request.url else endings.get(ending, {})
        )

    app.page.route(re.compile("/jobs"), answer)


@pytest.mark.parametrize("ending", ["is stopped", "finishes", "fails"])
def test_planning_again_leaves_the_better_plan_when_a_worse_search(app, ending):
    planned(app, WALL | {"id": "tea", "quantity": 5})
    before = trucks_of(app)
    stand_in_for_the_search(app, before[0], ending)
    with app.page.expect_response(lambda it: it.request.method == "DELETE"):
        app.click("Plan again")
        if ending == "is stopped":
            app.click("Stop")
    if ending == "fails":
        app.sees(".notice", "ran out of memory")
    else:
        app.sees("dialog", "Freight: 620, against your 310.")
        app.click("Keep mine")
    assert trucks_of(app) == before
    expect(app.button("Undo")).to_be_disabled()
