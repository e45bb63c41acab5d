"""The order files in orders/, which are model-written, each with its right reading."""

from functools import partial
from pathlib import Path

import pytest
from reading import flags_in, read

ORDERS = Path(__file__).parent / "orders"
CARRETA = ("--truck", "carreta")


@pytest.fixture
def order(estiva, tmp_path):
    return lambda name, *flags, **more: read(estiva, tmp_path, ORDERS / name, *flags, **more)


@pytest.mark.parametrize(
    ("name", "figures", "warning"),
    [
        ("catalogue-small.xlsx", (1660, 10296, 1), ""),
        ("catalogue.xlsx", (1258, 11192.6, 7), ""),
        ("ctns.csv", (500, 5500, 1), ""),
        ("units-and-cartons.csv", (100, 460, 1), ""),
        ("cartons-and-pallets.csv", (10, 4700, 1), '"Paletes" is taken as the number'),
        ("line-weight.csv", (150, 880, 1), "the weight of the whole row"),
        ("packing-list.csv", (150, 1950, 1), "the weight of the whole row"),
        ("gross-and-net-pt.csv", (30, 29400, 1), ""),
        ("gross-and-net-en.csv", (30, 33000, 1), ""),
        ("stop-on-first-line.csv", (8, 2580, 2), "taken from the row above"),
        ("delivery-numbers.csv", (12, 5040, 1), '"Entrega" does not look like places'),
        ("item-numbers.csv", (12, 4890, 1), "number the lines of each order"),
        ("chilled.csv", (10, 3200, 1), "must be kept cold"),
        ("cities-without-stops.csv", (28, 13160, 1), '3 values of "Cidade" are planned as one'),
        ("blank-weight.csv", (28, 4700, 1), 'No weight in row 3, so it is 0. The first is "Cob'),
        ("drums.csv", (80, 23200, 1), ""),
    ],
)
def test_boxes_weight_stops_and_warnings(order, name, figures, warning):
    reading = order(name, *CARRETA)
    assert reading.figures == figures
    assert warning in reading.warnings
    assert bool(reading.warnings) == bool(warning)
    for flag in flags_in(reading.warnings):
        if flag[1] != "Caixas=quantity" and "=weight" not in flag[1]:
            assert order(name, *CARRETA, *flag).figures[2] > 1 or flag[0] == "--blanks"


def test_a_count_of_pallets_with_a_cartons_sizes_is_asked(estiva, order):
    message = estiva("plan", ORDERS / "sale-unit.csv", *CARRETA, "--quiet", status=2).stderr
    assert 'row 3, column B ("Qtde"): counts pallets, by "Unidade"' in message
    (flag,) = flags_in(message)
    assert order("sale-unit.csv", *CARRETA, *flag).figures[0] == 12


def test_a_missing_price_is_asked(estiva, order):
    fleet = ("--fleet", ORDERS / "fleet-blank-cost.csv")
    message = estiva("plan", ORDERS / "ctns.csv", *fleet, "--quiet", status=2).stderr
    assert 'row 3, column F ("Frete (R$)"): is empty' in message
    (flag,) = flags_in(message)
    assert order("ctns.csv", *fleet, *flag).plan["summary"]["cost"] == 1


def test_rules_of_stacking(order):
    assert order("no-stacking.csv", *CARRETA).values("z (cm)") == {"0"}
    assert order("max-layers.csv", "--truck", "van").values("z (cm)") <= {"0", "30", "60"}


def test_what_is_loaded_first_comes_off_last(order):
    rows = order("loading-sequence.csv", *CARRETA).rows
    assert [(row["id"], row["stop"]) for row in rows] == [("A", "2")] * 4 + [("B", "1")] * 4


def test_the_lines_under_a_stop_have_its_client(order):
    rows = order("stop-on-first-line.csv", *CARRETA).rows
    assert [row["client"] for row in rows] == ["Loja B"] * 4 + ["Loja A"] * 4


def test_a_product_family_is_named_when_it_leaves_boxes(order):
    family = partial(order, "product-family.csv", *CARRETA)
    (flag,) = flags_in(family(status=3).warnings)
    assert flag == ["--column", "Grupo=ignore"]
    assert family(*flag).warnings == ""


def test_chilled_goods_go_in_the_refrigerated_truck(order):
    reading = order("chilled.csv", "--truck", "carreta:cost=5", "--truck", "reefer:cost=9")
    assert (reading.values("type"), reading.warnings) == ({"reefer"}, "")


def test_drums_stand_upright(order):
    reading = order("drums.csv", *CARRETA)
    assert (reading.values("dx (cm)"), reading.values("dz (cm)")) == ({"58.5"}, {"88"})
