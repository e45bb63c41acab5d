"""A job that expires, on a server whose clock the test moves with libfaketime."""

from pathlib import Path

import httpx
from playwright.sync_api import expect


def test_a_job_expires_an_hour_after_it_was_last_asked_about(serve, visit, tmp_path, monkeypatch):
    clock = tmp_path / "clock"

    def set_clock(minutes):
        (tmp_path / "next").write_text(f"+{minutes}m\n")
        (tmp_path / "next").replace(clock)

    set_clock(0)
    (library,) = Path("/usr/lib").glob("*/faketime/libfaketimeMT.so.1")
    with monkeypatch.context() as patch:
        patch.setenv("LD_PRELOAD", str(library))
        patch.setenv("FAKETIME_TIMESTAMP_FILE", str(clock))
        patch.setenv("FAKETIME_NO_CACHE", "1")
        server = serve()
    app = visit(server)
    app.click("A month of trips", "Plan all, and show the savings")
    expect(app.page.frame_locator("#month").locator(".tiles")).to_contain_text("Savings")
    page = server.url + app.page.locator("#month").get_attribute("src")

    # The tab is asleep, as on a laptop that has been shut.
    app.page.context.set_offline(True)
    for minutes, status in ((59, 200), (118, 200), (179, 404)):
        set_clock(minutes)
        assert httpx.get(page, timeout=60, trust_env=False).status_code == status
    assert list((tmp_path / "data").glob("estiva-jobs.tmp/*")) == []
    app.page.context.set_offline(False)
    app.sees("main", "no longer has this result")
    app.click("Save")
    expect(app.button("Saved")).to_be_visible()
    app.page.goto(page)
    app.sees("main", "There is nothing at this address")
