import pytest
from dispatcher import Dispatcher
from playwright.sync_api import expect

expect.set_options(timeout=60_000)


@pytest.fixture
def visit(browser):
    """Opens the app. Every test ends by requiring a clean console, and no request to elsewhere."""
    noise = []
    contexts = []

    def note(message):
        # The software renderer remarks on being read, and the browser on each refusal.
        if "GPU stall" not in message.text and "Failed to load resource" not in message.text:
            noise.append(message.text)

    def open_app(server, **options):
        # The layout is a laptop's, but the software renderer has a quarter of the pixels to fill.
        screen = {"viewport": {"width": 1366, "height": 768}, "device_scale_factor": 0.5}
        contexts.append(browser.new_context(**screen | options))
        page = contexts[-1].new_page()
        page.set_default_timeout(60_000)
        page.on("console", note)
        page.on("pageerror", noise.append)
        page.on("request", lambda it: server.url in it.url or noise.append(it.url))
        page.goto(server.url)
        return Dispatcher(page)

    yield open_app
    for context in contexts:
        context.close()
    assert noise == []


@pytest.fixture
def app(serve, visit):
    return visit(serve())
