"""Lines of one product for different orders stay apart."""

import csv
import json

import pytest

HEADERS = "id,order,client,stop,quantity,length (cm),width,height\n"


def write_table(path, *lines):
    path.write_text(HEADERS + "".join(f"{line},40,40,30\n" for line in lines))


def planned(estiva, *flags):
    words = ("orders.csv", "--truck", "van", "--iterations", 20, "--threads", 1, *flags)
    return json.loads(estiva("plan", *words, "--output", "-").stdout)


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["tea,1,A,1,2", "tea,1,A,1,1"], {"tea": 3}),
        (["tea,1,A,1,2", "tea,2,A,1,1"], {"tea (order 1)": 2, "tea (order 2)": 1}),
        (["tea,1 (b),A,1,2", "tea,,A,1,1"], {"tea (order 1 (b))": 2, "tea (no order)": 1}),
        (["tea,1,A,1,2", "tea,2,B,1,1"], {"tea (#1, order 1)": 2, "tea (#2, order 2)": 1}),
        (
            ["tea,1,A,1,2", "tea,2,A,1,1", "tea,3,B,2,1"],
            {"tea (stop 1, order 1)": 2, "tea (stop 1, order 2)": 1, "tea (stop 2)": 1},
        ),
    ],
)
def test_each_order_has_its_row_under_the_products_own_code(estiva, tmp_path, lines, expected):
    write_table(tmp_path / "orders.csv", *lines)
    (truck,) = planned(estiva, "--output", "list.csv")["trucks"]
    ids = [it["id"] for it in truck["boxes"]]
    assert {it: ids.count(it) for it in ids} == expected
    with (tmp_path / "list.csv").open(encoding="utf-8-sig") as file:
        listed = {(it["product"], it["order number"]) for it in csv.DictReader(file)}
    assert listed == {tuple(line.split(",")[:2]) for line in lines}


def test_orders_share_a_pallet_and_are_each_named_on_it(estiva, tmp_path):
    write_table(tmp_path / "orders.csv", "tea,1,A,1,5", "tea,2,A,1,7")
    said = estiva("plan", "orders.csv", "--pallet", "euro", "--iterations", 20).stdout
    (line,) = (it for it in said.splitlines() if it.startswith("P1"))
    assert "5 × tea (order 1)" in line
    assert "7 × tea (order 2)" in line


def test_a_kept_box_stays_its_orders_as_other_lines_come(estiva, tmp_path):
    write_table(tmp_path / "orders.csv", "tea,1,A,1,1", "tea,2,A,1,1")
    first = planned(estiva, "--output", "first.json", "--margin", "4mm")["trucks"][0]["boxes"]
    write_table(tmp_path / "orders.csv", "tea,1,A,1,1", "tea,2,A,1,1", "tea,3,B,2,1")
    flags = ("--keep", "first.json", "--not-aboard", "--margin", "4mm")
    second = planned(estiva, *flags)["trucks"][0]["boxes"]
    for box in first:
        assert box | {"id": box["id"].replace("(", "(stop 1, ")} in second
