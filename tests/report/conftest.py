"""Every test of a page ends by requiring a clean console and no request."""

import json

import pytest

QUICK = ("--iterations", "500", "--threads", "1")


@pytest.fixture
def visit(browser):
    noise = []
    contexts = []

    def note(message):
        # The software renderer's remark on being photographed.
        if "GPU stall due to ReadPixels" not in message.text:
            noise.append(message.text)

    def open_page(path, before="", **options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.on("console", note)
        page.on("pageerror", noise.append)
        page.on("request", lambda it: it.is_navigation_request() or noise.append(it.url))
        page.add_init_script(before)
        page.goto(path.as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert noise == []


@pytest.fixture
def report(estiva, visit, tmp_path):
    def open_report(shipment, *flags, status=0, **options):
        (tmp_path / "order.json").write_text(json.dumps(shipment))
        files = ("order.json", "--output", "plan.json", "--report", "page.html")
        estiva("plan", *files, *QUICK, *flags, status=status)
        return visit(tmp_path / "page.html", **options)

    return open_report
