"""Two dispatchers and a loader work three days on the board."""

import re
from collections import Counter

import httpx
import openpyxl
from playwright.sync_api import expect

MONDAY, TUESDAY, WEDNESDAY = "2027-01-04", "2027-01-05", "2027-01-06"
FLEET = "name,length (cm),width (cm),height (cm),cost\nvan,320,170,170,310\nlorry,640,170,170,520\n"
SIZES = {"tea": "40,30,30,4", "rice": "50,40,25,6", "oil": "30,30,30,5"}
PHONE = {"viewport": {"width": 390, "height": 800}, "has_touch": True}


def export(orders):
    """Each order is its lane, stop, first and last day, and its quantities."""
    rows = ["Lane,Order,Client,Stop,SKU,L (cm),W (cm),H (cm),Weight (kg),Qty,Ready,Due"]
    for number, (lane, stop, ready, due, lines) in orders.items():
        rows += [
            f"{lane},{number},Shop {number},{stop},{product},{SIZES[product]},{count},{ready},{due}"
            for product, count in lines.items()
        ]
    return "\n".join(rows)


def set_day(app, day):
    app.page.get_by_label("The board's day").fill(day)
    expect(app.button("Back to today")).to_be_visible()


def click_and_wait(app, name, within=None):
    with app.page.expect_response(lambda it: it.request.method != "GET"):
        (within or app.page).get_by_role("button", name=name, exact=True).click()
    expect(app.page.locator("#board")).not_to_have_attribute("disabled", "")


def trip_with(app, order):
    return app.page.locator(".trip", has=app.button(order))


def turn_to(loader, step):
    """A step that takes several walls is ticked in the last."""
    while not loader.button(f"Step {step} is aboard").is_visible():
        heading = loader.page.locator(".one-wall h4").text_content()
        loader.click("Next wall")
        expect(loader.page.locator(".one-wall h4")).not_to_have_text(heading)


def send_all(app):
    for name, state in ("Release", "planned"), ("Gone", "released"):
        while (trips := app.page.locator(f".trip.{state}")).count():
            click_and_wait(app, name, trips.first)


def test_every_carton_goes_exactly_once(serve, visit):
    server = serve()
    first, second = visit(server), visit(server)
    first.click("Fleet")
    first.drop("fleet.csv", FLEET)
    expect(first.page.locator("#cell-A2")).to_have_value("van")
    orders = {
        "A1": ("North", 2, MONDAY, MONDAY, {"tea": 50, "rice": 24}),
        "A2": ("North", 1, MONDAY, MONDAY, {"oil": 30}),
        "B1": ("South", 1, MONDAY, WEDNESDAY, {"rice": 20}),
    }

    # Monday. Both see the same planned trip, and only one can release it.
    for app in first, second:
        app.click("Board")
        set_day(app, MONDAY)
    first.drop("monday.csv", export(orders))
    first.sees("dialog", "4 new, 0 changed")
    first.click("Add them")
    first.sees("#day-totals", "3 orders")
    first.drop("monday again.csv", export(orders))
    first.sees(".notice", "has all 4 lines of that file already")
    click_and_wait(first, "Propose the day's trucks")
    first.sees(".waiting", "Waits for a fuller truck, likely on Wed")
    expect(second.button("Release")).to_be_visible()
    second.page.route(re.compile(r"/board\?"), lambda route: route.abort())
    click_and_wait(first, "Release")
    second.click("Release")
    second.sees(".notice", "has just been changed by someone else")
    second.page.unroute_all()
    first.click("Print")
    sheets = first.page.frame_locator("#sheets")
    link = sheets.locator(".loading .loader-link").get_attribute("href")

    # The loader loses the connection, and even the page, and the server restarts.
    loader = visit(server, **PHONE)
    loader.page.goto(link)
    loader.click("Load")
    loader.page.context.set_offline(True)
    loader.click("Step 1 is aboard")
    loader.sees("#progress", "1 of")
    turn_to(loader, 2)
    loader.click("Step 2 is short")
    loader.page.get_by_role("spinbutton").fill("2")
    loader.click("Tell the office")
    loader.sees("[role=status]", "No connection")
    loader.page.goto("about:blank")
    server.stop()
    server = serve(port=server.port)
    loader.page.context.set_offline(False)
    loader.page.goto(link)
    loader.sees("#progress", "1 of")
    second.sees(".trip", "Short: 2 boxes")
    second.sees(".trip", "1 of")

    # The client changes an order too, and one repair takes in both.
    orders["A2"][-1]["oil"] = 36
    second.drop("noon.csv", export(orders))
    second.sees("dialog", "boxes: 30 → 36Released on: Trip 1")
    second.click("Add them")
    second.sees("#changes", "noon.csv")
    click_and_wait(second, "Repair")
    loader.sees("main", "The plan has changed")
    loader.sees("#changes", "Fetch")
    loader.click("Load")
    expect(loader.page.locator("main")).not_to_contain_text(re.compile("310|520|Freight"))
    loaded, steps = map(int, re.findall(r"\d+", loader.page.locator("#progress").text_content()))
    for step in range(loaded + 1, steps + 1):
        loader.sees("#progress", f"{step - 1} of")
        turn_to(loader, step)
        loader.click(f"Step {step} is aboard")
    loader.sees("#progress", "All aboard")
    second.sees(".trip", re.compile(r"(\d+) of \1 steps aboard"))
    click_and_wait(second, "Gone")
    loader.sees("[role=status]", "its truck has gone")
    second.sees(".lane >> nth=0", "Short at the dock")

    # Tuesday. The export still lists all that has gone. A slip is undone.
    first.page.goto(server.url)
    set_day(first, TUESDAY)
    orders["A3"] = ("North", 1, TUESDAY, TUESDAY, {"tea": 40})
    first.drop("tuesday.csv", export(orders))
    first.sees("dialog", "Sent already, and not added again: 2 lines")
    first.sees("dialog", "Overdue: 1 order (A1)")
    first.click("Add them")
    first.sees("#changes", "tuesday.csv")
    click_and_wait(first, "Propose the day's trucks")
    expect(trip_with(first, "A1")).to_contain_text("A3")
    click_and_wait(first, "Send today: B1")
    first.sees(".notice", "Order B1 must go. Freight: +310 on the day")
    click_and_wait(first, "Undo")
    expect(trip_with(first, "B1")).to_have_count(0)
    send_all(first)

    # Wednesday. Its export has only what is new.
    set_day(second, WEDNESDAY)
    late = {"B2": ("South", 2, WEDNESDAY, WEDNESDAY, {"oil": 25})}
    second.drop("wednesday.csv", export(late))
    second.click("Add, and keep the missing 1 order")
    second.sees("#changes", "wednesday.csv")
    click_and_wait(second, "Propose the day's trucks")
    send_all(second)
    second.sees("#day-totals", "Waiting0 orders")

    loaded = Counter()
    with httpx.Client(base_url=f"{server.url}api/v1/board", trust_env=False) as api:
        for day in MONDAY, TUESDAY, WEDNESDAY:
            for trip in api.get(f"{server.url}api/v1/board", params={"date": day}).json()["trips"]:
                assert trip["state"] == "gone"
                plan = api.get(f"trips/{trip['number']}/papers", params={"format": "json"}).json()
                loaded.update(box["id"] for box in plan["trucks"][0]["boxes"])
    assert loaded == {
        f"{product} (order {number})": count
        for number, (*_, lines) in (orders | late).items()
        for product, count in lines.items()
    }

    second.click("History")
    second.sees("#by-lane", re.compile(r"North2620[\d.]+%2South1310"))
    expect(second.page.get_by_role("img", name="Freight").locator("rect")).to_have_count(3)
    with second.page.expect_download() as download:
        second.click("Download the workbook")
    with download.value.path().open("rb") as file:
        days = list(openpyxl.load_workbook(file)["By day"].values)[1:]
    assert sum(it[5] for it in days) == loaded.total()


def test_an_export_that_needs_an_answer_reaches_the_board_by_the_orders_screen(app):
    app.click("Fleet")
    app.drop("fleet.csv", FLEET)
    expect(app.page.locator("#cell-A2")).to_have_value("van")
    app.click("Board")
    table = "Order,Stop,SKU,Size (cm),Qty\n1,Natal,tea,40x30x30,5\n2,Recife,tea,40x30x30,{}\n"
    app.drop("orders.csv", table.format(6))
    app.click("Put these stops in order", "Add to the board", "Add them")
    app.sees("#day-totals", "2 orders11 boxes")
    app.drop("orders.csv", table.format(9))
    app.click("Add them")
    app.sees("#day-totals", "2 orders14 boxes")
    app.drop("numbered.csv", "Order,Stop,SKU,Size (cm),Qty\n3,7,tea,40x30x30,1\n")
    app.click("Add, and keep the missing 2 orders", "2")
    app.sees("dialog", "tea 90009")


def test_a_month_can_be_lived_through_day_by_day(app):
    app.click("Fleet")
    app.drop("fleet.csv", FLEET)
    expect(app.page.locator("#cell-A2")).to_have_value("van")
    app.click("Load")
    lanes = {it: (it, 1, MONDAY, TUESDAY, {"tea": 5}) for it in ("North", "South")}
    app.drop("month.csv", export(lanes))
    app.page.get_by_label("Also plan day by day").check()
    app.click("Plan all, and show the savings")
    expect(app.page.frame_locator("#month").locator("main")).to_contain_text("Day by day")


def test_the_example_is_planned_in_portuguese_and_undone(app):
    app.click("Português", "Quadro", re.compile("Experimentar um exemplo"), "Incluir")
    click_and_wait(app, "Propor os caminhões do dia")
    app.sees("#day-totals", "2 caminhões")
    for _ in range(2):
        click_and_wait(app, "Desfazer")
    app.sees("main", "Solte aqui a exportação do dia")


def test_a_small_phone_reaches_the_last_step_in_portuguese(serve, visit):
    server = serve()
    app = visit(server)
    app.click("Board", re.compile("Try an example"), "Add them")
    click_and_wait(app, "Propose the day's trucks")
    click_and_wait(app, "Release", app.page.locator(".trip").first)
    link = app.page.get_by_role("link", name="Loader's view").get_attribute("href")
    loader = visit(server, viewport={"width": 360, "height": 640})
    loader.page.goto(server.url + link)
    loader.click("Português", "Carregar")
    loader.page.evaluate("scrollTo(0, document.body.scrollHeight)")
    last = loader.page.locator(".controls button").last.bounding_box()
    footer = loader.page.locator("footer").bounding_box()
    assert last["y"] + last["height"] <= footer["y"]
    assert footer["height"] < 100
