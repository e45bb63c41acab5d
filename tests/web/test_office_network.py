"""The app as an office reaches it: by a name over plain HTTP, and behind a proxy under a path."""

import json
import posixpath
import re
import shutil
from urllib.parse import quote, unquote

import openpyxl
from dispatcher import Dispatcher
from playwright.sync_api import expect

from tests.server.api_client import SMALL, wait_for

TOKEN = "0123456789abcdef"


def test_chromium_saves_the_downloads_over_plain_http(serve, browser, tmp_path):
    server = serve("--token", TOKEN, "--allow-host", "office.test")
    downloads, profile = tmp_path / "downloads", tmp_path / "profile" / "Default"
    downloads.mkdir()
    profile.mkdir(parents=True)
    preferences = {"download": {"default_directory": str(downloads)}}
    (profile / "Preferences").write_text(json.dumps(preferences))
    flags = [
        "--host-resolver-rules=MAP office.test 127.0.0.1, MAP * ~NOTFOUND",
        "--no-proxy-server",
    ]
    with browser.browser_type.launch_persistent_context(
        profile.parent, executable_path=shutil.which("chromium"), args=[*flags, "--disable-3d-apis"]
    ) as context:
        app = Dispatcher(context.new_page())
        # Playwright would take each download itself, before the browser has judged it.
        session = context.new_cdp_session(app.page)
        session.send("Browser.setDownloadBehavior", {"behavior": "default"})
        app.page.goto(f"http://office.test:{server.port}/")
        assert not app.page.evaluate("isSecureContext")
        app.sign_in(TOKEN)
        app.drop("Monday.json", SMALL)
        app.plan()
        for entry, name in (("Loading list, for Excel", "xlsx"), (re.compile("^Page"), "html")):
            app.menu("Download", entry)
            wait_for((downloads / f"Monday.{name}").exists)
    assert openpyxl.load_workbook(downloads / "Monday.xlsx").active.max_row > 1
    assert "<h1>Monday</h1>" in (downloads / "Monday.html").read_text()


def test_a_name_with_slashes_passes_a_proxy_that_tidies_paths(serve, visit):
    server = serve()
    app = visit(server)

    def proxy(route):
        """As nginx does where it takes a folder off the path."""
        before, _, after = route.request.url.partition("/office/")
        path, mark, query = after.partition("?")
        route.continue_(url=before + quote(posixpath.normpath("/" + unquote(path))) + mark + query)

    app.page.route("**/office/**", proxy)
    app.page.goto(f"{server.url}office/")
    app.drop("order.json", SMALL)
    name = "01/02 // ../a"
    app.page.get_by_label("Name of the load").fill(name)
    app.click("Save")
    expect(app.button("Saved")).to_be_visible()
    app.page.reload()
    expect(app.page.get_by_label("Name of the load")).to_have_value(name)
    app.click("Saved loads", "Delete", "Delete it")
    app.sees("main", "None yet")


def test_signing_out_asks_about_unsaved_work_and_ends_the_session(serve, visit):
    app = visit(serve("--token", TOKEN))
    app.sign_in(TOKEN)
    app.drop("order.json", SMALL)
    app.page.get_by_label("Safe loading").uncheck()
    app.click("Sign out", "Discard them")
    app.sees("main", "The office's token")
    assert app.page.context.cookies() == []
