"""Orders that lean on the office's lists, and on what was said of earlier files."""

import io
import re

import httpx
import openpyxl
import pytest
from playwright.sync_api import expect

SIZES = "Length (cm);Width (cm);Height (cm)"
FLEET = f"Name;{SIZES};Cost\nlorry;400;200;200;500\n"


@pytest.fixture
def office(serve, visit):
    def open_with(locale="en-GB", **settings):
        server = serve()
        for name, it in ({"fleet": FLEET} | settings).items():
            content = {"name": "a.csv", "text": it} if isinstance(it, str) else it
            url = f"{server.url}api/v1/settings/{name}"
            httpx.put(url, json=content, timeout=60, trust_env=False).raise_for_status()
        return visit(server, locale=locale)

    return open_with


def test_typed_and_pasted_codes_take_their_sizes_from_the_products(office):
    app = office(products=f"Code;{SIZES};Weight (kg)\nA1;60;40;30;9\nB2;50;40;30;1\n")
    app.click("Type the rows")
    app.type_cell("A2", "A1")
    app.type_cell("D2", "4")
    app.sees("#totals", "4 boxes · 36 kg")
    app.paste("#cell-A1", "own\t\t\t1\t70\t40\t30\t5\n")
    app.sees("#totals", "5 boxes · 41 kg")
    app.click("New load", "Discard them")
    app.paste("#paste", "A1\t2\nB2\t3\n")
    expect(app.page.locator("#cell-A2")).to_have_value("A1")


def test_the_products_screen_asks_marks_and_reaches_every_row(office):
    rows = "".join(f"p{i};60;40;30;9\n" for i in range(5200))
    app = office(products=f"Code;{SIZES};Weight (kg)\nA;60;40;30;1.200\nB;x;40;30;1\n{rows}")
    app.click("Products", "It is only 1.2")
    expect(app.page.locator(".question")).to_have_count(0)
    expect(app.page.locator("[aria-invalid=true]")).to_have_id("cell-B3")
    app.click("Last rows")
    expect(app.page.locator("#cell-A5203")).to_have_value("p5199")
    app.page.get_by_label("Find a row").fill("P5100")
    app.type_cell("C5104", "wide")
    app.sees("#problems", "Row 5104, column C")


def test_a_products_pallet_type_is_the_offices_own(office):
    euro = {"name": "euro", "length": 120, "width": 80, "height": 75, "deck": 15, "weight": 20}
    products = f"Code;{SIZES};Pallet type\nA1;60;40;30;EPAL\nB2;60;40;30;big\nC3;60;40;30;\n"
    app = office(products=products, pallets={"types": [euro, euro | {"name": "big"}]})
    app.drop("order.csv", "Code;Quantity\nA1;16\nB2;1\n")
    app.plan()
    app.sees("#tile-trucks", "3 pallets, 17 boxes")
    app.click("New load", "Discard them")
    app.drop("order.csv", "Code;Quantity\nC3;16\n")
    app.plan()
    app.sees("#tile-trucks", re.compile(r"Trucks116 boxes"))


@pytest.mark.parametrize(
    ("cities", "button"),
    [
        (["Natal"] * 3, "Put these stops in order"),
        (["Natal", "Natal", "Recife"], "Make each client a stop"),
    ],
)
def test_clients_in_one_city_with_numbers_for_names_are_put_in_order(office, cities, button):
    rows = "".join(f"p{i};60;40;30;{101 + i};{city}\n" for i, city in enumerate(cities))
    app = office()
    app.drop("order.csv", f"Product;{SIZES};Client;City\n{rows}")
    app.click(button, "102 earlier")
    app.plan()
    stops = ["Stop 1 · 102", "Stop 2 · 101", "Stop 3 · 103"]
    expect(app.page.locator(".legend button")).to_have_text(stops)


def workbook(lines, note):
    book = openpyxl.Workbook()
    book.active.append(["Product", "Length", "Width", "Height", "Quantity", "Weight (kg)"])
    for product, quantity, weight in lines:
        book.active.append([product, 60, 40, 30, quantity, weight])
    book.create_sheet("Notes").append([note])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def test_tomorrows_export_is_read_as_todays_was(office):
    app = office()
    app.drop("Monday.xlsx", workbook([("tea", 2, 10), ("tea", 4, 20)], "Printed on Monday"))
    with app.page.expect_response(lambda it: it.request.method == "PUT"):
        app.click("Sizes are in cm")
    app.sees(".warnings", "weight of the whole row")
    app.sees("#totals", "6 boxes · 30 kg")
    app.click("New load", "Discard them")
    app.drop("Tuesday.xlsx", workbook([("tea", 2, 10), ("jam", 4, 20)], "Printed on Tuesday"))
    app.sees("#totals", "6 boxes · 30 kg")
    app.sees("#recalled", "weight of the whole row")
    with app.page.expect_response(lambda it: it.request.method == "PUT"):
        app.click("Go by this file alone")
    app.sees("#totals", "6 boxes · 100 kg")

    # That reading is now the one to keep, also for a newer export of a planned order.
    app.plan()
    app.drop("Tuesday.xlsx", workbook([("tea", 2, 10), ("tea", 4, 20)], "Printed again"))
    app.click("Update this load", "1. Order")
    app.sees("#recalled", "weight of one box")
    app.sees("#totals", "6 boxes · 100 kg")


def test_the_portuguese_screens_have_no_english(office):
    app = office("pt-BR", products=f"Código;{SIZES}\nA1;60;40;30\n")
    app.click("Frota")
    expect(app.page.get_by_label("Um caminhão típico")).not_to_contain_text(
        re.compile("rigid|trailer|reefer|ft")
    )
    for letter, field in zip("FGH", ("stop_cost", "available", "door_width"), strict=True):
        app.page.get_by_label("Nova coluna").select_option(field)
        expect(app.page.get_by_label(f"O que a coluna {letter} contém")).to_have_value(field)
        expect(app.page.locator(f"#cell-{letter}1")).not_to_have_value(re.compile(field))
    for row, preset in ((3, "rigid"), (4, "reefer")):
        app.page.get_by_label("Um caminhão típico").select_option(preset)
        app.page.get_by_label("Preço da viagem").first.fill("900")
        with app.page.expect_response(lambda it: it.request.method == "PUT"):
            app.click("Incluir na frota")
        expect(app.page.locator(f"#cell-A{row}")).not_to_have_value(re.compile(f"^({preset})?$"))
    url = app.page.url.partition("#")[0] + "api/v1/read"
    reading = httpx.post(url, content="id,size (cm)\na,9x9x9", timeout=60, trust_env=False).json()
    assert reading["problems"] == []
    assert {it.get("preset") for it in reading["shipment"]["trucks"]} == {None, "rigid", "reefer"}
    app.click("Carga")
    app.drop("pedido.csv", "Código;Quantidade\nZ9;1\n")
    app.sees("#problems", "não estão em Produtos")
