"""Back, Forward, reloading and links."""

import re

from playwright.sync_api import expect

TOKEN = "0123456789abcdef"
ORDER = {
    "unit": "m",
    "trucks": [{"name": "van", "length": 3, "width": 2, "height": 2}],
    "boxes": [{"id": "crate", "length": 1, "width": 1, "height": 1}],
}


def is_at(app, address):
    expect(app.page).to_have_url(re.compile(f"#{address}$"))


def has_open(app, name):
    expect(app.page.get_by_label("Name of the load")).to_have_value(name)


def save_new(app, name):
    app.drop(f"{name}.json", ORDER)
    has_open(app, name)
    app.click("Save")
    is_at(app, f"/loads/{name}/order")


def test_back_forward_and_reload_go_through_the_screens(app):
    app.drop("Monday.json", ORDER)
    app.plan()
    is_at(app, r"/new/\w+/plan")
    app.click("Save")
    is_at(app, "/loads/Monday/plan")
    app.click("Fleet")
    app.page.reload()
    app.sees("main h2", "Fleet")
    app.page.go_back()
    app.is_valid()
    # This step was made before the load had a name.
    app.page.go_back()
    app.sees("#totals", "1 box")
    is_at(app, "/loads/Monday/order")
    app.page.go_back()
    app.sees("main", "Drop an order")
    app.page.go_forward()
    app.sees("#totals", "1 box")
    app.page.reload()
    app.sees("#totals", "1 box")
    app.page.go_forward()
    app.is_valid()


def test_going_back_to_another_load_asks_about_unsaved_work(app):
    save_new(app, "Monday")
    save_new(app, "Tuesday")
    app.page.get_by_label("Safe loading").uncheck()
    app.page.go_back()
    app.click("Cancel")
    is_at(app, "/loads/Tuesday/order")
    with app.page.expect_event("dialog") as leaving:
        app.page.evaluate("setTimeout(() => location.reload())")
    assert leaving.value.type == "beforeunload"
    leaving.value.dismiss()

    # Forward takes the question back.
    app.page.go_back()
    app.sees("dialog", "not saved")
    app.page.go_forward()
    expect(app.page.locator("dialog")).to_have_count(0)
    app.page.go_back()
    app.click("Save it first")
    has_open(app, "Monday")
    is_at(app, "/loads/Monday/order")
    expect(app.page.get_by_label("Safe loading")).to_be_checked()
    app.page.go_forward()
    has_open(app, "Tuesday")
    expect(app.page.get_by_label("Safe loading")).not_to_be_checked()


def test_a_load_that_is_gone_is_told_of(app):
    app.drop("Monday.json", ORDER)
    has_open(app, "Monday")
    app.page.reload()
    app.sees(".notice", "That load was not saved")
    is_at(app, "/")
    save_new(app, "Tuesday")
    app.click("New load", "Saved loads", "Delete", "Delete it")
    app.sees("main", "None yet")
    app.page.evaluate("history.go(-2)")
    app.sees(".notice", "There is no saved load named “Tuesday”")
    is_at(app, "/saved")


def test_a_link_outlasts_signing_in_under_a_proxys_path(serve, visit):
    server = serve("--token", TOKEN)
    app = visit(server)
    app.sign_in(TOKEN)
    save_new(app, "Monday")
    app.page.context.clear_cookies()

    def proxy(route):
        before, folder, after = route.request.url.partition("/office/")
        return route.continue_(url=f"{before}/{after}") if folder else route.abort()

    app.page.route("**", proxy)
    # The address that released versions gave.
    app.page.goto(f"{server.url}office/#Monday")
    app.sign_in(TOKEN)
    app.sees("#totals", "1 box")
    expect(app.page).to_have_url(f"{server.url}office/#/loads/Monday/order")
    app.click("Products")
    app.page.reload()
    app.sees("main h2", "Products")
    app.page.go_back()
    has_open(app, "Monday")


def test_a_search_ends_with_its_load_and_leaves_the_next_alone(app):
    held = []
    app.page.route("**/jobs?*", lambda route: held.append(route))
    app.drop("Monday.json", ORDER)
    with app.page.expect_request("**/jobs?*"):
        app.click("Plan the load")
    app.drop("Tuesday.json", ORDER)
    has_open(app, "Tuesday")
    with app.page.expect_response(lambda it: it.request.method == "DELETE"):
        held[0].continue_()
    expect(app.button("2. Plan")).to_be_disabled()
    expect(app.page.locator(".notice")).to_have_count(0)
