"""Order lines joined to a catalogue, a firm's config, and the paperwork that results."""

import openpyxl
import pytest
from reading import QUICK, flags_in, read, write_book

RIGID = ("--truck", "rigid")
PRODUCTS = [
    ["Código", "Descrição", "C (cm)", "L (cm)", "A (cm)", "Peso bruto (kg)", "Un/Cx", "Cx/Palete"],
    ["000042", "Tablete 90g", 38, 24, 16, 4.6, 48, 96],
    ["AB 7", "Bombom", 50, 33, 28, 8.4, 30, 35],
]


def write_csv(path, rows):
    path.write_text("".join(";".join(map(str, row)) + "\n" for row in rows))


@pytest.fixture
def joined(estiva, tmp_path):
    def run(lines, *flags, products=PRODUCTS, status=0):
        write_csv(tmp_path / "lines.csv", lines)
        write_csv(tmp_path / "products.csv", products)
        flags = (*RIGID, "--products", "products.csv", *flags)
        if status == 2:
            return estiva("plan", "lines.csv", "--quiet", *flags, status=2).stderr
        return read(estiva, tmp_path, "lines.csv", *flags)

    return run


def test_codes_match_without_spaces_capitals_or_leading_zeros(joined):
    reading = joined([["Item", "Material", "Caixas"], [1, 42, 10], [2, "ab7", 5]])
    assert reading.figures == (15, 88, 1)
    assert reading.values("id") == {"000042", "AB 7"}
    assert reading.values("description") == {"Tablete 90g", "Bombom"}


def test_an_ambiguous_code_and_all_unknown_ones_are_told_together(joined):
    lines = [["SKU", "Caixas"], [42, 1], ["X1", 1], ["X2", 1], ["X1", 2], ["0042", 1]]
    message = joined(lines, products=[*PRODUCTS, ["0042", "Wafer", 9, 9, 9, 1, 1, 1]], status=2)
    assert 'row 2: code "42" may be "000042" of row 2 or "0042" of row 4' in message
    assert '"X1" (rows 3, 5)\n  "X2" (row 4)' in message
    assert "row 6" not in message


def test_lines_may_count_units_cartons_or_pallets(joined):
    lines = [["SKU", "Qtde", "UM"], [42, 100, "UN"], [42, 2, "CX"], ["AB 7", 2, "PAL"]]
    assert joined(lines).figures[0] == 3 + 2 + 70


def test_quantities_that_all_fill_whole_boxes_are_asked(joined):
    lines = [["SKU", "Qtde"], [42, 96], ["AB 7", 30]]
    assert [joined(lines, *it).figures[0] for it in flags_in(joined(lines, status=2))] == [126, 3]
    weighed = [["SKU", "Qtde", "Peso (kg)"], [42, 96, 9.2], ["AB 7", 60, 16.8]]
    assert joined(weighed).figures[0] == 4


def test_a_sheet_of_stock_is_not_planned_in_place_of_the_order(estiva, tmp_path):
    stock = [[*row[:6], count] for row, count in zip(PRODUCTS, ["Qtde", 900, 800], strict=True)]
    write_book(tmp_path / "a.xlsx", Produtos=stock, Pedido=[["SKU", "Caixas"], ["000042", 7]])
    assert read(estiva, tmp_path, "a.xlsx", *RIGID).figures[0] == 7
    write_book(tmp_path / "a.xlsx", Produtos=stock, Dia=[["SKU", "Caixas"], ["000042", 7]])
    assert "Pick one with --sheet" in estiva("plan", "a.xlsx", *RIGID, status=2).stderr
    assert read(estiva, tmp_path, "a.xlsx", *RIGID, "--sheet", "Dia").figures[0] == 7
    write_book(tmp_path / "a.xlsx", Produtos=stock, Estoque=[["SKU", "Qtde"], ["000042", 7]])
    assert read(estiva, tmp_path, "a.xlsx", *RIGID).figures[0] == 1700


def test_a_config_keeps_a_firms_answers_for_every_command(estiva, tmp_path):
    (tmp_path / "firm").mkdir()
    write_csv(tmp_path / "firm" / "products.csv", PRODUCTS)
    (tmp_path / "firm" / "estiva.ini").write_text(
        "products = products.csv\ncolumn = Qtde=units\ncolumn = Elsewhere=ignore\n"
        "truck = toco\nlang = pt\nseed = 4\n"
    )
    write_csv(tmp_path / "lines.csv", [["SKU", "Qtde"], [42, 96]])
    config = ("--config", "firm/estiva.ini")
    reading = read(estiva, tmp_path, "lines.csv", *config)
    assert (reading.figures[0], reading.values("type")) == (2, {"toco"})
    assert "Válido" in estiva("check", "lines.csv", "plan.json", *config).stdout
    flags = ("--column", "Qtde=quantity", *RIGID)
    reading = read(estiva, tmp_path, "lines.csv", *config, *flags)
    assert (reading.figures[0], reading.values("type")) == (96, {"rigid"})


def test_labels_and_warnings_reach_all_the_paperwork(estiva, tmp_path):
    write_csv(tmp_path / "products.csv", [*PRODUCTS, ["Z", "<b>Ovo</b>", 40, 30, 30, "", 1, 1]])
    lines = [["Pedido", "Parada", "SKU", "Caixas"], [4501, 1, "Z", 2], [4502, 2, "Z", 1]]
    write_csv(tmp_path / "lines.csv", lines)
    flags = ("--products", "products.csv", *RIGID, *QUICK, "--output", "list.xlsx")
    said = estiva("plan", "lines.csv", *flags, "--report", "page.html", "--lang", "pt").stdout
    assert "Warnings:" in said
    assert "No weight in rows 2, 3" in said
    page = (tmp_path / "page.html").read_text()
    assert "× Z · &#60;b&#62;Ovo" in page
    assert "Pedido <bdi>4501</bdi>" in page
    assert page.count("Linhas 2, 3 sem peso") == 2
    book = openpyxl.load_workbook(tmp_path / "list.xlsx")
    assert book.sheetnames == [
        "Loading list",
        "Trucks",
        "Warnings",
        "Romaneio",
        "Caminhões",
        "Avisos",
    ]
    first = dict(zip(*list(book["Loading list"].values)[:2], strict=True))
    assert (first["id"], first["product"], first["order number"]) == ("Z (stop 2)", "Z", "4502")
    assert list(book.active.values)[1][3:6] == ("Z", "<b>Ovo</b>", "4502")


def test_input_errors_come_in_portuguese(joined, estiva):
    message = joined([["SKU", "Caixas"], [42, "dez"], ["X", 1]], "--lang", "pt", status=2)
    assert 'linha 2, coluna B ("Caixas"): "dez" não é um número' in message
    assert "tem códigos que não estão em products.csv" in message
    assert "não é uma unidade" in estiva("plan", "a", "--unit=x", "--lang=pt", status=2).stderr
