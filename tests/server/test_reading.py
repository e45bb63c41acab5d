"""The readers' messages, as the app gets them: a cell to mark, choices to click, and no flags."""

import pytest
from api_client import FLEET, ORDER, Api, upload

from bench.program import ROOT

ORDERS = ROOT / "tests" / "tables" / "orders"
SIZES = "id,length (cm),width (cm),height (cm)"


@pytest.fixture
def read(serve):
    api = Api(serve())
    api.call("PUT", "settings/fleet", 201, json={"text": FLEET})

    def read_file(file, **options):
        file = {"name": "a: b.csv", "text": file} if isinstance(file, str) else file
        return api.post("read", {"shipment": file, "options": options})

    return read_file


def choices_of(problem):
    return [(it["option"], it["value"]) for it in problem["choices"] if it["value"] is not None]


@pytest.mark.parametrize("lang", ["en", "pt"])
@pytest.mark.parametrize(
    ("text", "cell", "count"),
    [
        ("id,length,width,height\ntea,60,40,30\n", (2, "B"), 3),
        (f"{SIZES},weight\ntea,60,40,30,1.200\n", (2, "E"), 2),
        (f'{SIZES}\ntea,1.200",40,30\n', (2, "B"), 2),
        (f"{SIZES},due\ntea,60,40,30,03/04/2026\n", (2, "E"), 2),
        (f"{SIZES},stop\na,6,4,3,1\nb,6,4,3,\nc,6,4,3,2\nd,6,4,3,\n", (5, "E"), 2),
        (f"{SIZES},Qtde. pedida,Un/Cx\ntea,60,40,30,48,12\njam,40,40,30,72,24\n", (2, "E"), 2),
    ],
)
def test_each_choice_of_a_question_settles_it(read, lang, text, cell, count):
    (problem,) = read(text, lang=lang)["problems"]
    assert (problem["file"], problem["row"], problem["column"]) == ("a: b.csv", *cell)
    assert "--" in problem["cause"]
    assert "--" not in problem["plain"]
    assert len(choices_of(problem)) == count
    for option, value in choices_of(problem):
        assert read(text, **{option: value})["problems"] == []


@pytest.mark.parametrize("lang", ["en", "pt"])
def test_nothing_said_of_an_order_file_sends_a_dispatcher_to_a_terminal(read, lang):
    sentences = []
    for path in sorted(ORDERS.iterdir()):
        reading = read(upload(path), lang=lang)
        sentences += [it["plain"] for it in reading["problems"] + reading["assumptions"]]
        sentences += [it[lang] for it in reading["warnings"]]
    assert len(sentences) > 10
    assert [it for it in sentences if "--" in it or "`estiva" in it] == []


def test_a_problem_has_a_code_and_the_values_that_it_speaks_of(read):
    (problem,) = read(f'{SIZES}\ntea,1.200",40,30\njam,1.500",40,30\n', lang="pt")["problems"]
    assert problem["code"] == "which_decimal_mark"
    assert problem["data"] == {"text": '1.200"', "small": "1.2", "large": "1200", "more_cells": 1}
    assert problem["plain"].endswith("diz qual. O mesmo vale para 1 outra célula.")


def test_a_bad_cell_is_mended_by_an_edit_and_rows_can_be_added_or_cleared(read):
    file = upload(ORDERS / "catalogue.xlsx")
    whole = read(file)
    assert {it["name"]: it["table"] for it in whole["sheets"]} == {
        "Pedidos": "boxes",
        "Cadastro": "products",
    }
    assert all(any(it["field"] == "id" for it in sheet["columns"]) for sheet in whole["sheets"])

    def with_cells(*cells):
        edits = [
            {"sheet": "Pedidos", "row": row, "column": i, "text": text} for row, i, text in cells
        ]
        return read(file | {"edits": edits})

    def boxes_in(reading):
        return sum(it.get("quantity", 1) for it in reading["shipment"]["boxes"])

    spoilt = with_cells((2, 4, 'a "dozen": 12'))
    (problem,) = spoilt["problems"]
    assert (problem["sheet"], problem["row"], problem["column"]) == ("Pedidos", 2, "E")
    assert (spoilt["shipment"], spoilt["layout"]) == (None, whole["layout"])
    assert boxes_in(with_cells((2, 4, "13"))) == boxes_in(whole) + 1
    assert boxes_in(with_cells(*((2, i, "") for i in range(5)))) == boxes_in(whole) - 12
    added = [(900, i, text) for i, text in enumerate(["1", "Loja A", "1", "100455", "5"])]
    assert boxes_in(with_cells(*added)) == boxes_in(whole) + 5


def test_columns_are_shown_even_where_the_sizes_cannot_be_found(read):
    reading = read("id,one,two,three\ntea,60,40,30\n")
    fields = {it["header"]: it["field"] for it in reading["sheets"][0]["columns"]}
    assert fields == {"id": "id", "one": "ignore", "two": "ignore", "three": "ignore"}
    assert reading["layout"] != read(ORDER)["layout"] == read(ORDER + "jam,1,2,3,4\n")["layout"]


def test_a_fleet_is_read_alone(read):
    assert read(FLEET, table="fleet")["problems"] == []
    (problem,) = read(FLEET.replace("900", "dear"), table="fleet")["problems"]
    assert (problem["row"], problem["column"]) == (2, "E")


def test_a_city_with_no_price_is_asked_about_and_the_answer_prices_its_stop(serve):
    api = Api(serve())
    order = "id;size (cm);stop;city\na;9x9x9;1;Recife\nb;9x9x9;2;Sao Luis\n"
    files = {"shipment": order, "rates": "city;toco\nRecife;500\nSão Luiz;700\n"}
    parts = {part: {"name": f"{part}.csv", "text": text} for part, text in files.items()}
    choice = next(
        it for problem in api.post("read", parts)["problems"] for it in problem["choices"]
    )
    answer = {choice["option"]: [choice["value"]]}
    (truck,) = api.post("read", parts | {"options": answer})["shipment"]["trucks"]
    assert truck["cost_to"] == {"1": 500, "2": 700}


def test_every_product_of_a_catalogue_is_checked_before_it_is_ordered(read):
    rows = "A,60,40,30,1.200\nB,x,40,30,1\nC,6,4,3,1\nC,7,4,3,1\n"
    text = f"{SIZES},weight\n{rows}"
    problems = read(text, table="products")["problems"]
    assert {it["file"] for it in problems} == {"a: b.csv"}
    assert [(it["row"], it["column"]) for it in problems] == [
        (2, "E"),
        (3, "B"),
        (4, None),
        (5, None),
    ]
    assert len(choices_of(problems[0])) == 2
    mended = text.replace("x", "6").replace("C,7", "D,7")
    assert read(mended, table="products", decimal="point")["problems"] == []


def test_a_reading_shows_as_many_rows_as_are_asked_for(read):
    text = SIZES + "".join(f"\np{i},60,40,30" for i in range(5100))
    for options, count in (({}, 5000), ({"rows": 10**6}, 5101)):
        assert len(read(text, table="products", **options)["sheets"][0]["rows"]) == count


def test_rows_with_no_sizes_take_them_from_the_kept_catalogue(serve):
    api = Api(serve())
    products = {"text": "code;L;W;H\n007;600;400;300\n", "options": {"unit": "mm"}}
    api.call("PUT", "settings/products", 201, json=products)
    order = f"{SIZES},quantity\n007,,,,1\nown,10,20,30,1\n"
    boxes = api.post("plan", order, truck="van")["trucks"][0]["boxes"]
    shipment = api.post("read", order, truck="van")["shipment"]
    scale = {"cm": 1, "mm": 10}[shipment["unit"]]
    assert {it["id"]: it["length"] / scale for it in shipment["boxes"]} == {"007": 60, "own": 10}
    assert len(boxes) == 2
    # The order's unit must not become the catalogue's, nor the other way round.
    bare = order.replace(" (cm)", "")
    assert api.post("read", bare, truck="van", unit="cm")["shipment"] is None
    assert api.post("read", bare, truck="van")["shipment"] is None
