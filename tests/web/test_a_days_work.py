"""From an empty data folder to the dock's papers, as one story."""

import io
import json
import re

import openpyxl
from playwright.sync_api import expect

from bench.program import passes_check


def workbook(quantities):
    """Order lines with only codes, and a catalogue. Each quantity may count boxes, or units."""
    book = openpyxl.Workbook()
    book.active.title = "Pedidos"
    book.active.append(["Pedido", "Cliente", "Seq. Entrega", "SKU", "Qtde"])
    for (stop, code), quantity in zip([(1, 100), (2, 200), (2, 100)], quantities, strict=True):
        book.active.append([45000 + stop, f"Loja {stop}", stop, code, quantity])
    products = book.create_sheet("Cadastro")
    products.append(
        ["Código", "Descrição", "Comp (cm)", "Larg (cm)", "Alt (cm)", "Peso caixa (kg)", "Un/Cx"]
    )
    products.append([100, "Tablete", 60, 40, 30, 14, 12])
    products.append([200, "Bombom", 80, 60, 40, 11, 6])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def test_drop_answer_plan_edit_pin_restart_reopen_and_download(serve, visit):
    server = serve()
    app = visit(server)
    app.drop("Monday.xlsx", workbook([240, 72, 360]))
    app.page.get_by_label("A typical truck").select_option("van")
    app.page.get_by_label("Price of a trip").fill("310")
    app.click("Add to the fleet")
    expect(app.page.get_by_label("What column D holds")).to_have_value("id")
    expect(app.button("Plan the load")).to_be_disabled()
    app.click("“Qtde”: units inside the boxes")
    app.sees("#totals", "62 boxes · 832 kg · 2 stops")
    expect(app.page.get_by_label("Safe loading")).to_be_checked()

    app.plan()
    app.sees("#tile-freight", "310")
    app.sees("#tile-proof", "Yes")
    app.sees("#tile-safe", "costs nothing more")
    expect(app.page.locator("canvas")).to_have_attribute("data-drawn", "62")

    # The last box is for the first stop, so at the front wall the second stop's block it in.
    pinned = app.downloaded_plan()["trucks"][0]["boxes"][-1]
    app.click("Top")
    app.press("n")
    front = app.selected_spot()
    app.press("Escape", "p")
    home, place = app.selected_spot(), app.place()
    app.drag(home, front)
    app.sees("#verdict", "Not valid")
    expect(app.page.locator("canvas")).not_to_have_attribute("data-faulty", "0")
    expect(app.button("Print the sheets")).to_be_disabled()
    app.drag(app.selected_spot(), (home[0] + 3, home[1] - 2))
    app.is_valid()
    assert app.place() == place

    app.click("Pin")
    app.is_valid()
    app.plan("Replan the rest")
    (truck,) = app.downloaded_plan()["trucks"]
    assert pinned in [truck["boxes"][i] for i in truck["kept"]]
    app.click("Save")
    expect(app.button("Saved")).to_be_visible()

    server.kill()
    app = visit(serve())
    app.click("Monday")
    app.is_valid()
    plan = app.downloaded_plan()
    assert plan["trucks"] == [truck]
    assert passes_check(json.loads(app.download("Shipment, as JSON").path().read_text()), plan)
    loading_list = app.download("Loading list, for Excel")
    assert loading_list.suggested_filename == "Monday.xlsx"
    assert openpyxl.load_workbook(io.BytesIO(loading_list.path().read_bytes())).active.max_row == 63
    assert "<h1>Monday</h1>" in app.download(re.compile("^Page")).path().read_text()
    app.click("Print the sheets")
    expect(app.page.frame_locator("#sheets").locator("#truck-1")).to_contain_text("Tablete")

    # The fleet and the answer were kept, so the next such file asks nothing.
    app.drop("Tuesday.xlsx", workbook([120, 36, 120]))
    app.click("Open as a new load")
    app.sees("#totals", "26 boxes")
    app.click("“Qtde”: units inside the boxes ✕")
    app.sees(".question", "may count boxes")
