"""What someone does in the app, by the words that are on its screens."""

import base64
import json
import re

from playwright.sync_api import expect

DROP = """([name, content]) => {
  const dataTransfer = new DataTransfer();
  const bytes = Uint8Array.from(atob(content), (it) => it.charCodeAt(0));
  dataTransfer.items.add(new File([bytes], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""
PASTE = """(element, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  const init = { clipboardData, bubbles: true, cancelable: true };
  element.dispatchEvent(new ClipboardEvent("paste", init));
}"""
TWO_FRAMES = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"


class Dispatcher:
    def __init__(self, page):
        self.page = page

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=isinstance(name, str))

    def click(self, *names):
        for name in names:
            self.button(name).click()

    def menu(self, title, entry):
        self.page.locator("summary", has_text=title).click()
        self.click(entry)

    def sees(self, selector, text):
        expect(self.page.locator(selector)).to_contain_text(text)

    def sign_in(self, token):
        expect(self.page.locator("form :focus")).to_be_visible()
        self.page.get_by_label("The office's token").fill(token)
        self.click("Enter")

    def drop(self, name, content):
        if isinstance(content, dict):
            content = json.dumps(content)
        content = content.encode() if isinstance(content, str) else content
        expect(self.page.locator("header nav")).to_be_visible()
        self.page.evaluate(DROP, [name, base64.b64encode(content).decode()])

    def paste(self, selector, text):
        self.page.locator(selector).evaluate(PASTE, text)

    def type_cell(self, name, text):
        self.page.locator(f"#cell-{name}").fill(text)
        self.page.locator(f"#cell-{name}").press("Enter")

    def plan(self, button="Plan the load"):
        with self.page.expect_response(lambda it: it.request.method == "DELETE"):
            self.click(button)
        self.is_valid()

    def is_valid(self):
        self.sees("#verdict", re.compile("^(✓ )?V[aá]lid"))

    def press(self, *keys):
        for key in keys:
            self.page.locator("canvas").press(key)

    def place(self):
        return self.page.locator("#place").text_content()

    def selected_spot(self):
        """The middle of the selection's top, on the screen."""
        self.page.evaluate(TWO_FRAMES)
        box = self.page.locator("#selected").bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=3)
        self.page.mouse.up()

    def download(self, entry):
        with self.page.expect_download() as download:
            self.menu("Download", entry)
        return download.value

    def downloaded_plan(self):
        return json.loads(self.download("Plan, as JSON").path().read_text())
