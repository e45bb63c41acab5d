"""The ways in for an order, and the office's own lists."""

import re

import httpx
import pytest
from playwright.sync_api import expect

HEADERS = "Product\tLength (cm)\tWidth (cm)\tHeight (cm)\tQuantity"
HOSTILE = "<img src=x onerror=alert(1)> '../ & %41 #"


@pytest.fixture
def office(serve, visit):
    """Its fleet is one lorry."""
    server = serve()
    fleet = (
        "Name;Length (cm);Width (cm);Height (cm);Payload (kg);Cost;Available;Refrigerated\n"
        "lorry;400;200;200;3000;500;;\n"
    )
    saved = httpx.put(
        f"{server.url}api/v1/settings/fleet",
        json={"name": "fleet.csv", "text": fleet},
        timeout=60,
        trust_env=False,
    )
    assert saved.status_code == 201
    return visit(server)


def test_pasted_cells_are_marked_where_they_are_bad_and_mended_in_place(office):
    office.paste("#paste", f"{HEADERS}\r\ntea\t60\t40\t30\t5\r\njam\t60\tforty\t30\t2\r\n")
    office.click(re.compile("^Row 3, column C"))
    expect(office.page.locator("[aria-invalid=true]")).to_be_focused()
    office.page.keyboard.type("40\n")
    office.sees("#totals", "7 boxes")
    office.page.get_by_label("What column E holds").select_option("stop")
    office.sees("#totals", "2 boxes · 2 stops")


@pytest.mark.parametrize("locale", ["en-GB", "pt-BR"])
def test_each_typed_table_and_example_is_read_whole_in_both_languages(serve, visit, locale):
    app = visit(serve(), locale=locale)
    rows = {
        2: "lorry\t400\t200\t200\t3000\t500\t2\tno\n",
        3: "007\ttea\t60\t40\t30\t9\tno\tyes\n",
        0: "tea\tshop\t1\t5\t60\t40\t30\t9\tno\tyes\n",
    }

    def require_every_column_read():
        expect(app.page.locator(".grid .link")).not_to_have_count(0)
        expect(app.page.locator("select.unused")).to_have_count(1)
        expect(app.page.locator("#problems")).to_have_count(0)

    tabs_before_load = 2
    for tab, row in rows.items():
        app.page.locator("header nav button").nth(tabs_before_load + tab).click()
        if tab == 0:
            app.page.locator(".drop button").click()
        expect(app.page.locator("#cell-A2")).to_have_value("")
        app.paste("#cell-A2", row)
        require_every_column_read()
    app.sees("#totals", "45 kg")
    for example in range(3):
        app.page.go_back()
        app.page.locator(".drop + .row button").nth(example).click()
        if example == 0:
            app.click(re.compile("^(Discard them|Descartar)$"))
        require_every_column_read()
        expect(app.page.locator(".go button.primary")).to_be_enabled()


def test_rows_are_typed_as_in_a_spreadsheet_and_one_click_plans_them(office):
    office.click("Type the rows")
    office.page.locator("#cell-D2").click()
    for key in "2\t1,2\t0,8\t1,5\n3\t0,6\t0,4\t0,3\n":
        office.page.keyboard.press({"\t": "Tab", "\n": "Enter"}.get(key, key))
    office.click("No, they are metres")
    office.sees("#totals", "5 boxes · 1 stopThe largest box is 120 × 80 × 150 cm")
    office.button("Clear row").first.click()
    office.sees("#totals", "3 boxes")
    office.click("Undo")
    office.sees("#totals", "5 boxes")
    office.page.locator("#cell-D2").fill("4")
    office.plan()
    office.sees("#tile-trucks", "7 boxes")


def test_rows_without_headers_lose_none(office):
    rows = "sofa\t200\t90\t80\ntable\t120\t80\t75\n"
    office.drop("bare.tsv", rows)
    office.sees("#problems", "figures where the headers should be")
    office.click("New load")
    office.paste("#paste", rows)
    expect(office.page.locator("#cell-A2")).to_have_value("sofa")
    office.click("New load", "Type the rows")
    office.paste("#cell-A2", f"{HEADERS}\tCost\tWeight\ntea\t60\t40\t30\t5\t9\t1,200\n")
    office.click("It is only 1.2")
    office.sees("#totals", "5 boxes · 6 kg")


def test_an_order_of_codes_asks_for_the_catalogue_once(office, tmp_path):
    (tmp_path / "products.csv").write_text("SKU,Length (cm),Width (cm),Height (cm)\nA1,60,40,30\n")
    office.drop("codes.csv", "SKU,Qty\nA1,4\n")
    office.page.get_by_label("Choose the list of products").set_input_files(
        tmp_path / "products.csv"
    )
    office.sees("#totals", "4 boxes")
    office.drop("more.csv", "SKU,Qty\nA1,9\n")
    office.sees("#totals", "9 boxes")


def test_named_stops_are_put_in_order(office):
    office.drop(
        "route.tsv", f"{HEADERS}\tStop\ntea\t60\t40\t30\t1\tRecife\njam\t60\t40\t30\t1\tNatal\n"
    )
    office.click("Put these stops in order", "Natal earlier")
    office.plan()
    expect(office.page.locator(".legend button")).to_have_text(
        ["Stop 1 · Natal", "Stop 2 · Recife"]
    )


def test_pallets_are_built_on_the_offices_own_type(office):
    office.click("Pallet types")
    height = office.page.get_by_label("euro: Most height when loaded (cm)")
    height.fill("74.4")
    height.press("Tab")
    office.drop("tea.tsv", f"{HEADERS}\ntea\t60\t40\t30\t16\n")
    office.page.get_by_label("Build pallets").select_option("euro")
    office.plan()
    office.sees("#tile-trucks", "2 pallets, 16 boxes")
    office.press("n")
    office.click("See how it is built")
    office.sees(".legend", "8 × tea")
    office.click(re.compile("^Truck 1"), "Set aside")
    office.sees("#verdict", "leaves 8 boxes")
    assert len(office.downloaded_plan()["pallets"]) == 1
    office.menu("Put it in", "Truck 1: lorry")
    office.sees("#verdict", "every rule is kept")


def test_the_offices_pallet_type_may_have_an_overhang(office):
    office.click("Pallet types")
    overhang = office.page.get_by_label("euro: Overhang at each edge (cm)")
    overhang.fill("2")
    overhang.press("Tab")
    office.drop("tea.tsv", f"{HEADERS}\ntea\t62\t42\t80\t8\n")
    office.page.get_by_label("Build pallets").select_option("euro")
    office.plan()
    office.sees("#tile-trucks", "1 pallet, 8 boxes")
    office.menu("Choose papers", "Pallets\u2019 labels")
    expect(office.page.frame_locator("#sheets").locator(".chosen")).to_have_id("labels")


def test_pallets_safe_pins_and_stop_costs_work_together(office):
    office.click("Fleet")
    office.page.get_by_label("Add a column").select_option("stop_cost")
    office.type_cell("I2", "50")
    tea = "tea\t60\t40\t30\t40\t2\n"
    office.click("Load")
    office.drop("tea.tsv", f"{HEADERS}\tStop\n{tea}")
    office.page.get_by_label("Build pallets").select_option("euro")
    office.plan()
    office.click("Pin this truck")
    office.is_valid()
    before = office.downloaded_plan()["trucks"][0]["boxes"]
    office.click("1. Order")
    office.paste("#cell-A3", "jam\t60\t40\t30\t8\t1\n")
    office.plan("Repair the plan")
    office.sees("#tile-freight", "550")
    office.sees("#tile-trucks", "3 pallets, 48 boxes")
    assert office.downloaded_plan()["trucks"][0]["boxes"][:2] == before


def test_a_row_may_name_one_of_the_offices_pallet_types(office):
    office.click("Pallet types", "Add a type")
    rows = "tea\t60\t40\t30\t4\tPallet 1\njam\t60\t40\t30\t4\t\n"
    office.drop("tea.tsv", f"{HEADERS}\tPallet type\n{rows}")
    office.sees(".warnings", 'Pallet "pallet 1" is taken as')
    office.plan()
    office.sees("#tile-trucks", "1 pallet, 8 boxes")


def test_a_change_after_planning_is_told_and_trucks_can_be_off_for_the_day(app):
    app.click("Three deliveries")
    app.plan()
    app.click("1. Order")
    free = app.page.get_by_label("trailer: free today")
    free.fill("0")
    free.press("Tab")
    app.click("2. Plan")
    expect(app.page.locator("#outdated")).to_be_visible()
    app.click("Print the sheets", "Cancel")
    app.plan("Repair the plan")
    assert {it["type"] for it in app.downloaded_plan()["trucks"]} == {"rigid"}
    expect(app.page.locator("#outdated")).to_have_count(0)


def test_a_month_gives_the_savings_page_and_one_shipment_can_be_opened(app):
    app.click("A month of trips", "Plan all, and show the savings")
    expect(app.page.frame_locator("#month").locator(".tiles")).to_contain_text("Savings")
    app.click("1. Order")
    app.page.get_by_label("This table has 4 shipments").select_option("Recife")
    app.plan()
    app.click("1. Order")
    totals = app.page.locator("#totals").text_content()
    app.page.get_by_label("This table has 4 shipments").select_option(index=1)
    expect(app.page.locator("#totals")).not_to_have_text(totals)
    expect(app.button("Plan the load")).to_be_visible()
    app.click("2. Plan")


def test_a_users_text_stays_text(office):
    office.drop("text.tsv", f"{HEADERS}\n{HOSTILE}\t60\t40\t30\t\n")
    office.plan()
    office.page.get_by_label("Name of the load").fill(HOSTILE)
    office.click("Save")
    expect(office.button("Saved")).to_be_visible()
    office.page.reload()
    office.is_valid()
    office.press("n")
    office.sees("#selection h3", HOSTILE)
    assert not set(office.download("Plan, as JSON").suggested_filename) & set("<>/")
    office.click("Print the sheets")
    sheets = office.page.frame_locator("#sheets")
    expect(sheets.locator("h1")).to_have_text(HOSTILE)
    expect(sheets.locator(".assumed").first).to_contain_text("quantity")
    office.click("Saved loads")
    expect(office.button(HOSTILE)).to_be_visible()
    assert office.page.locator("img").count() + sheets.locator("img").count() == 0


def test_two_people_do_not_overwrite_each_other_unawares(serve, visit):
    server = serve()
    first = visit(server)
    first.click("Three deliveries", "Save")
    expect(first.button("Saved")).to_be_visible()
    second = visit(server)
    second.page.locator(".list .link").click()
    for app, quantity in ((first, "101"), (second, "102")):
        app.type_cell("F2", quantity)
        app.click("Save")
        if app is first:
            expect(app.button("Saved")).to_be_visible()
    second.sees("dialog", "after you opened it")
    second.click("Keep both")
    expect(second.button("Saved")).to_be_visible()
    expect(second.page.get_by_label("Name of the load")).to_have_value("Three deliveries (2)")
    second.click("Saved loads", "Three deliveries")
    expect(second.page.locator("#cell-F2")).to_have_value("101")

    for app in (first, second):
        app.click("Fleet")
        expect(app.page.locator("#cell-A2")).to_be_visible()
    second.page.locator("#cell-A2").focus()
    with first.page.expect_response(lambda it: it.request.method == "PUT"):
        first.type_cell("A2", "mine")
    second.type_cell("A2", "theirs")
    second.sees(".notice", "Someone else changed this")
    expect(second.page.locator("#cell-A2")).to_have_value("mine")


def test_unsaved_work_is_not_lost_to_a_new_file_or_a_stopped_server(serve, visit):
    server = serve()
    app = visit(server)
    app.click("Three deliveries")
    app.type_cell("F2", "7")
    app.drop("other.csv", "a,b\n")
    app.click("Cancel")
    server.kill()
    app.click("Save")
    app.sees(".notice", "does not answer")
    serve(port=server.port)
    expect(app.page.locator(".notice")).to_have_count(0)
    app.click("Save")
    expect(app.button("Saved")).to_be_visible()
    expect(app.page.locator("#cell-F2")).to_have_value("7")


def test_what_the_server_does_not_have_is_not_shown_as_saved(office):
    office.click("Fleet")
    office.page.route("**/settings/fleet?*", lambda route: route.abort())
    office.type_cell("E2", "5000")
    office.sees(".notice", "was not saved")
    expect(office.page.locator("#cell-E2")).to_have_value("3000")
    office.click("Close", "Load", "Three deliveries", "Save")
    expect(office.button("Saved")).to_be_visible()
    office.click("Saved loads", "Delete", "Delete it")
    office.sees("main", "None yet")
    office.click("Load", "New load")
    office.sees("dialog", "not saved")


def test_a_rule_that_the_file_turns_off_can_be_turned_on(office):
    box = {"id": "tea", "length": 60, "width": 40, "height": 30}
    office.drop("order.json", {"unit": "cm", "rules": {"lifo": False}, "boxes": [box]})
    office.sees("#totals", "1 box")
    office.page.get_by_label("Each stop unloads").check()
    office.plan()
    assert '"lifo": true' in office.download("Shipment, as JSON").path().read_text()


def test_the_token_is_asked_for_once(serve, visit):
    app = visit(serve("--token", "0123456789abcdef"))
    for token in ("não sei", "0123456789abcdef"):
        app.sign_in(token)
        app.sees("main", "not the token" if " " in token else "Drop an order")
    app.page.reload()
    app.sees("main", "Drop an order")


def test_a_new_load_is_practical_and_its_rules_can_be_changed(app):
    van = {"name": "van", "length": 300, "width": 170, "height": 180}
    tea = {"id": "tea", "length": 40, "width": 30, "height": 30, "quantity": 6}
    app.drop("order.json", {"unit": "cm", "trucks": [van], "boxes": [tea]})
    app.sees("#trucks", "kept free: 15 cm on top, 2 cm at the sides, 5 cm at the rear")
    expect(app.page.get_by_label("Keep the clients of a stop apart")).to_be_checked()
    margin = app.page.get_by_label("Margin for each box (mm)")
    expect(margin).to_have_attribute("placeholder", "4")
    margin.fill("10")
    app.page.get_by_label("Most steps in a truck").fill("1")
    app.page.get_by_label("Practical loading").uncheck()
    expect(app.page.locator("#trucks")).not_to_contain_text("kept free")
    app.plan()
    (truck,) = app.downloaded_plan()["trucks"]
    assert (truck["steps"], {truck["boxes"][0]["dx"], truck["boxes"][0]["dy"]}) == (1, {31, 41})
