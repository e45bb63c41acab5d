"""Sizes, counts and handling as other trades write them."""

import pytest
from reading import read

TRUCK = ("--truck", "carreta")
SIZES = "Length (cm),Width (cm),Height (cm)"


@pytest.fixture
def table(estiva, tmp_path):
    def read_lines(*lines):
        (tmp_path / "order.csv").write_text("\n".join(lines) + "\n")
        return read(estiva, tmp_path, "order.csv", *TRUCK)

    return read_lines


def sides_of(reading):
    row = reading.rows[0]
    return sorted(float(row[f"{side} (cm)"]) for side in ("dx", "dy", "dz"))


@pytest.mark.parametrize(
    ("headers", "cells", "sides"),
    [
        ("Base palet (cm),Altura (cm)", "120x80,145", [80, 120, 145]),
        ("Medidas", "Ø58 x 88 cm", [58, 58, 88]),
        ("Altura (cm),Largura (cm),Espessura (cm)", "24,28,40", [24, 28, 40]),
        ("L (in),W (in),H (in)", "10,5 1/2,5", [12.7, 13.97, 25.4]),
    ],
)
def test_other_ways_to_give_sizes(table, headers, cells, sides):
    assert sides_of(table(f"id,{headers}", f"a,{cells}")) == sides


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Overstowable", "NO"),
        ("Arrume máx.", "1"),
        ("obs", "não colocar peso em cima"),
        ("obs", "máx 1 de altura"),
    ],
)
def test_other_words_against_stacking(table, header, cell):
    assert table(f"id,qty,{SIZES},{header}", f"a,12,50,50,50,{cell}").values("z (cm)") == {"0"}


@pytest.mark.parametrize(("header", "cell"), [("Stapelbaar", "N"), ("Pile max", "3")])
def test_an_unknown_column_of_answers_or_limits_is_warned_of(table, header, cell):
    assert f'"{header}"' in table(f"id,qty,{SIZES},{header}", f"a,2,50,50,50,{cell}").warnings


def test_eaches_beside_cases_need_a_factor(table, estiva, tmp_path):
    headers = "SKU,QTY,UOM,CASE_LENGTH_CM,CASE_WIDTH_CM,CASE_HEIGHT_CM"
    lines = ["a,360,EA,45,30,32", "b,25,CS,46,31,12"]
    assert len(table(headers + ",CASECNT", *(line + ",12" for line in lines)).rows) == 55
    (tmp_path / "order.csv").write_text("\n".join([headers, *lines]))
    assert (
        "nothing says how many go in a box" in estiva("plan", "order.csv", *TRUCK, status=2).stderr
    )


def test_the_units_on_a_numbered_pallet_are_not_pallets(table):
    headers = "TC_LPN_ID,TOTAL_UNITS,LPN_LEN,LPN_WID,LPN_HT,DIM_UOM"
    assert len(table(headers, "0019921,480,48,40,52,IN", "0019938,216,48,40,44,IN").rows) == 2


@pytest.mark.parametrize(
    ("unit", "kilograms", "is_assumed"),
    [("short tons", 1814.4, False), ("long ton", 2032.1, False), ("tons", 2000, True)],
)
def test_tons_beside_inches(table, unit, kilograms, is_assumed):
    reading = table(f"Item,L (in),W (in),H (in),Weight ({unit})", "press,80,60,70,2")
    assert reading.figures[1] == kilograms
    assert ("(short tons)" in reading.warnings) == is_assumed


@pytest.mark.parametrize(
    ("headers", "cells", "kilograms", "is_warned_of"),
    [
        ("Weight (kg)", "600", 1200, True),
        ("Gross weight (kg)", "600", 1200, False),
        ("Cartons per pallet,Carton weight (kg)", "40,10", 800, True),
    ],
)
def test_an_empty_pallets_weight_is_not_a_loaded_ones(
    table, headers, cells, kilograms, is_warned_of
):
    reading = table(
        f"SKU,Pallets,{SIZES},Pallet weight (kg),{headers}", f"a,2,120,100,150,25,{cells}"
    )
    assert reading.figures[1] == kilograms
    assert ("empty pallet" in reading.warnings) == is_warned_of


@pytest.mark.parametrize(("weight", "is_warned_of"), [(425, True), (900, False)])
def test_cartons_that_add_up_to_the_pallet_above_are_warned_of(table, weight, is_warned_of):
    lines = [f"pallet,1,120,100,150,{weight}", "bars,30,40,30,25,10", "eggs,10,40,30,25,10"]
    reading = table(f"id,qty,{SIZES},weight", *lines)
    assert ("rows 3, 4 may be those on the pallet" in reading.warnings) == is_warned_of
