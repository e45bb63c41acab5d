"""The main flows in Firefox, by a name over plain HTTP. Playwright drives only its own Firefox."""

import gc
import shutil

import openpyxl
import pytest
from marionette_driver import By, Wait
from marionette_driver.errors import NoSuchElementException, StaleElementException
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

from tests.server.api_client import wait_for

TOKEN = "0123456789abcdef"


@pytest.fixture
def firefox(tmp_path):
    preferences = {
        "network.dns.localDomains": "office.test",
        # Any other name, such as those that Firefox looks up for itself, stays on this machine too.
        "network.dns.forceResolve": "127.0.0.1",
        "network.proxy.type": 0,
        "browser.download.folderList": 2,
        "browser.download.dir": str(tmp_path),
        "browser.download.alwaysOpenPanel": False,
        "intl.accept_languages": "en",
    }
    driver = Marionette(
        bin=shutil.which("firefox-esr") or shutil.which("firefox"),
        port=0,
        headless=True,
        prefs=preferences,
        workspace=str(tmp_path),
        gecko_log=str(tmp_path / "gecko.log"),
    )
    driver.start_session()
    yield driver
    driver.cleanup()
    # Its profile would be cleaned up again as Python ends, and fail noisily.
    driver.instance = None
    gc.collect()


def test_sign_in_order_answer_plan_edit_save_download_and_a_month(serve, firefox, tmp_path):
    def find(path):
        lapses = (NoSuchElementException, StaleElementException)
        wait = Wait(firefox, timeout=60, ignored_exceptions=lapses)
        return wait.until(lambda _: firefox.find_element(By.XPATH, path), message=path)

    def click(*names):
        for name in names:
            find(f"(//button[not(@disabled)] | //summary)[normalize-space() = '{name}']").click()

    def sees(name, text):
        find(f"//*[@id = '{name}'][contains(., '{text}')]")

    server = serve("--token", TOKEN, "--allow-host", "office.test")
    firefox.navigate(f"http://office.test:{server.port}/")
    find("//input[@type = 'password']").send_keys(TOKEN)
    click("Enter")
    order = tmp_path / "Monday.csv"
    order.write_text("Product,Length,Width,Height,Quantity\ntea,60,40,30,5\n")
    find("//input[@type = 'file']").send_keys(str(order))
    click("Sizes are in cm", "Add to the fleet")
    sees("totals", "5 boxes")
    find("//*[@id = 'cell-E2']").send_keys("50" + Keys.ENTER)
    sees("totals", "50 boxes")
    click("Plan the load")
    sees("verdict", "✓ Valid")
    click("Pin this truck", "Save")
    find("//button[. = 'Saved']")
    firefox.refresh()
    sees("verdict", "✓ Valid")
    click("Unpin all 50", "Undo")
    sees("verdict", "✓ Valid")
    click("Download", "Loading list, for Excel")
    saved = tmp_path / "Monday.xlsx"
    wait_for(lambda: saved.exists() and saved.stat().st_size > 0)
    assert openpyxl.load_workbook(saved).active.max_row == 51

    click("New load", "A month of trips", "Plan all, and show the savings")
    firefox.switch_to_frame(find("//*[@id = 'month']"))
    find("//*[@class = 'tiles'][contains(., 'Savings')]")
