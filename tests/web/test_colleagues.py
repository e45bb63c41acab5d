"""What a tab shows and keeps while others change the lists and loads, or the server fails."""

import re

import httpx
import pytest
from playwright.sync_api import expect

FLEET = "Name;Length (cm);Width (cm);Height (cm);Cost\nlorry;400;200;200;500\n"
ORDER = "Product;Length (cm);Width (cm);Height (cm);Quantity\ntea;60;40;30;5\n"


class Colleague:
    """Someone at another desk, who goes by the API."""

    def __init__(self, server):
        self.http = httpx.Client(base_url=f"{server.url}api/v1", timeout=60, trust_env=False)

    def get(self, path):
        return self.http.get(path).json()

    def put(self, path, content):
        revision = self.get(path).get("revision", 0)
        self.http.put(path, json=content, params={"revision": revision}).raise_for_status()

    def type_cell(self, row, column, text):
        fleet = self.get("settings/fleet")["content"]
        edit = {"sheet": "", "row": row, "column": column, "text": text}
        self.put("settings/fleet", fleet | {"edits": [*fleet.get("edits", []), edit]})


@pytest.fixture
def office(serve, visit):
    server = serve()
    colleague = Colleague(server)
    colleague.put("settings/fleet", {"name": "fleet.csv", "text": FLEET})
    return visit(server), colleague


def saving(app):
    return app.page.expect_response(lambda it: it.request.method == "PUT" and it.ok)


def test_two_peoples_rows_are_both_kept_and_undo_takes_back_only_ones_own(office):
    app, colleague = office
    app.click("Fleet")
    with saving(app):
        app.type_cell("E2", "600")
    colleague.type_cell(3, 0, "theirs")
    with saving(app):
        app.type_cell("B2", "450")
    expect(app.page.locator("#cell-A3")).to_have_value("theirs")
    for _ in range(2):
        with saving(app):
            app.click("Undo")
    edits = colleague.get("settings/fleet")["content"]["edits"]
    assert [it["text"] for it in edits] == ["theirs"]
    expect(app.page.locator("#cell-E2")).to_have_value("500")


def test_a_plan_is_made_and_judged_with_the_fleet_as_it_is_now(office):
    app, colleague = office
    app.drop("tea.csv", ORDER)
    app.sees("#trucks", "500")
    colleague.type_cell(2, 4, "700")
    app.plan()
    app.sees("#tile-freight", "700")
    colleague.put("settings/fleet", {"text": FLEET.replace("200;500", "20;500")})
    app.sees("#verdict", "Out of date")
    app.click("Save")
    app.click("Saved loads")
    app.sees("main", "1 truck, freight 700, out of date")
    app.click("Load", "Repair the plan")
    app.sees("#verdict", "Nothing is loaded")
    expect(app.button("Print the sheets")).to_be_disabled()
    app.click("Save")
    expect(app.button("Saved")).to_be_visible()
    app.click("Saved loads")
    app.sees("main", "Nothing loaded, 5 boxes left behind")


def test_a_load_that_someone_replaces_or_deletes_is_no_longer_saved(office):
    app, colleague = office
    app.drop("tea.csv", ORDER)
    app.click("Save")
    expect(app.button("Saved")).to_be_visible()
    colleague.put("loads/tea", colleague.get("loads/tea")["content"])
    app.sees("#store", "another version")
    app.click("Open theirs", "Discard them")
    expect(app.button("Saved")).to_be_visible()
    colleague.http.delete("loads/tea", params={"revision": colleague.get("loads/tea")["revision"]})
    app.sees("#store", "deleted or renamed")
    app.click("Save")
    expect(app.button("Saved")).to_be_visible()
    expect(app.page.locator("#store")).to_have_count(0)


def test_loads_are_all_listed_found_without_accents_and_renamed(office):
    app, colleague = office
    app.drop("São Luís.csv", ORDER)
    app.click("Save")
    expect(app.button("Saved")).to_be_visible()
    app.page.get_by_label("Name of the load").fill("Belém")
    app.click("Save", "Rename it “Belém”")
    expect(app.button("Saved")).to_be_visible()
    for i in range(200):
        colleague.http.put(f"loads/{i}", json={}).raise_for_status()
    app.click("Saved loads", "Show more (1 earlier)")
    expect(app.page.locator(".list tr")).to_have_count(201)
    app.page.get_by_label("Find by name").fill("BELEM")
    expect(app.page.locator(".list tr")).to_have_count(1)
    for name in ("7", "Belém 2"):
        app.click("Rename")
        app.page.locator("dialog input").fill(name)
        app.page.keyboard.press("Enter")
        app.sees(".notice" if name == "7" else ".list", "already" if name == "7" else name)
    # The error has been got over.
    expect(app.page.locator(".notice")).to_have_count(0)
    app.click("Load")
    expect(app.page.get_by_label("Name of the load")).to_have_value("Belém 2")
    expect(app.button("Saved")).to_be_visible()


def test_what_is_being_typed_outlasts_a_new_reading(office):
    app, colleague = office
    app.drop("tea.csv", ORDER)
    free = app.page.get_by_label("lorry: free today")
    free.press_sequentially("1")
    colleague.type_cell(2, 4, "700")
    app.sees("#trucks", "700")
    free.press_sequentially("2")
    free.press("Tab")
    expect(free).to_have_value("12")


def test_a_pallet_type_is_removed_only_when_asked_twice_and_comes_back(office):
    app, colleague = office
    app.click("Pallet types")
    names = app.page.get_by_label("Name", exact=True)
    for answer, count in (("Cancel", 4), ("Remove it", 3)):
        app.button("Remove").first.click()
        app.click(answer)
        expect(names).to_have_count(count)
    app.click("Undo")
    expect(names.first).to_have_value("euro")
    app.click("Saved loads")
    app.sees("main", "None yet")
    assert len(colleague.get("settings/pallets")["content"]["types"]) == 4


def test_a_search_outlasts_lost_polls(office):
    app, _ = office
    failures = [lambda it: it.abort(), lambda it: it.fulfill(status=502, body="Bad Gateway")]
    app.page.route(
        re.compile(r"/jobs/\w+"), lambda it: failures.pop()(it) if failures else it.continue_()
    )
    app.drop("tea.csv", ORDER)
    app.plan()
    assert failures == []
    expect(app.page.locator(".notice")).to_have_count(0)


def test_a_month_is_saved_listed_and_there_after_a_restart(serve, visit):
    server = serve()
    app = visit(server)
    app.click("A month of trips", "Plan all, and show the savings")
    savings = app.page.frame_locator("#month").locator(".tiles")
    expect(savings).to_contain_text("Savings")
    figures = savings.text_content()
    app.click("New load")
    app.sees("dialog", "not saved")
    app.click("Save it first")
    app.sees(".list", re.compile(r"4 shipments, \d+ trucks, freight [\d,]+, savings"))
    server.kill()

    app = visit(serve())
    app.click("Saved loads")
    app.page.locator(".list .link").click()
    month = app.page.frame_locator("#month")
    expect(month.locator(".tiles")).to_have_text(figures)
    with app.page.expect_download() as download:
        month.get_by_role("link", name="list").first.click()
    assert "Cocoa" in download.value.path().read_text()
    expect(app.page.locator("#outdated")).to_have_count(0)
    app.click("1. Order")
    choice = app.page.get_by_label("This table has 4 shipments")
    choice.select_option("Recife")
    app.plan()
    app.click("1. Order")
    choice.select_option("All of them")
    app.click("2. Plan")
    expect(month.locator(".tiles")).to_have_text(figures)
