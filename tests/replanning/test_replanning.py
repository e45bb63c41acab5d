"""--keep and --start, stop costs, obstacles and optional boxes, through the commands."""

import csv
import json

import pytest

QUICK = ("--iterations", "200", "--threads", "1")
VAN = ("--truck", "400x100x100cm:cost=100:name=van")
HEADER = "id,stop,quantity,length (cm),width (cm),height (cm)"


@pytest.fixture
def write(tmp_path):
    def write_file(name, *lines):
        (tmp_path / name).write_text("\n".join(lines) + "\n")

    return write_file


@pytest.fixture
def plan(estiva, tmp_path):
    def plan_into(name, *flags, command="plan"):
        done = estiva(command, "order.csv", *flags, *QUICK, "--output", name)
        return json.loads((tmp_path / name).read_text()), done.stdout

    return plan_into


def cubes(*rows):
    return [HEADER, *(f"{row},100,100,100" for row in rows)]


def test_others_go_in_before_kept_boxes_that_are_not_aboard(estiva, write, plan):
    write("order.csv", *cubes("tea,1,4"))
    at_the_door = {"id": "tea", "x": 300, "y": 0, "z": 0, "dx": 100, "dy": 100, "dz": 100}
    write("pin.json", json.dumps({"trucks": [{"type": "van", "boxes": [at_the_door]}]}))
    flags = (*VAN, "--keep", "pin.json", "--safe")
    assert len(plan("aboard.json", *flags)[0]["trucks"]) == 2
    (truck,) = plan("plan.json", *flags, "--not-aboard")[0]["trucks"]
    assert (truck["boxes"][3], truck["kept"], truck["hazards"]) == (at_the_door, [3], [])
    estiva("check", "order.csv", "plan.json", *flags)


def test_kept_boxes_stay_and_every_output_says_so(estiva, write, plan, tmp_path):
    write("order.csv", *cubes("tea,1,2"))
    first, _ = plan("first.json", *VAN)
    write("order.csv", *cubes("tea,1,2", "late,2,1"))
    second, table = plan("second.json", *VAN, "--keep", "first.json", "--output", "list.csv")
    # The late box would block the tea, so it needs a van of its own.
    assert second["trucks"][0]["boxes"] == first["trucks"][0]["boxes"]
    assert [truck.get("kept") for truck in second["trucks"]] == [[0, 1], None]
    assert "Kept in place: 2 boxes in 1 truck." in table
    lines = (tmp_path / "list.csv").read_text().splitlines()[1:]
    assert [line.split(",")[-2] == "yes" for line in lines] == [True, True, False]
    estiva("check", "order.csv", "second.json", *VAN, "--keep", "first.json")

    plan("free.json", *VAN)
    moved = estiva("check", "order.csv", "free.json", *VAN, "--keep", "first.json", status=1)
    assert "of the kept plan is no longer in its place" in moved.stdout


def test_optimal_says_that_it_is_with_the_boxes_kept(write, plan):
    write("order.csv", *cubes("tea,1,1"))
    plan("first.json", *VAN)
    for command in ("plan", "certify"):
        cart = ("--truck", "100x100x100cm:cost=5")
        kept, table = plan("second.json", *VAN, *cart, "--keep", "first.json", command=command)
        assert (kept["summary"]["cost"], kept["summary"]["status"]) == (100, "optimal")
        assert "Optimal with those boxes kept" in table


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("coffee,1,2,100,100,100", 'no box "tea"'),
        ("tea,1,1,100,100,100", '"tea"'),
        ("tea,1,2,90,100,100", 'box 1 ("tea")'),
    ],
)
def test_a_box_that_cannot_stay_is_named(estiva, write, plan, tmp_path, row, words):
    write("order.csv", *cubes("tea,1,2"))
    plan("first.json", *VAN)
    write("order.csv", HEADER, row)
    refused = estiva(
        "plan", "order.csv", *VAN, "--keep", "first.json", "--output", "x.json", status=2
    )
    assert "first.json: cannot be kept" in refused.stderr
    assert words in refused.stderr
    assert not (tmp_path / "x.json").exists()
    assert plan("x.json", *VAN, "--start", "first.json")[0]["summary"]["changed_trucks"] == [0]


def test_a_kept_plan_is_never_replaced_but_a_start_may_be(estiva, write, plan):
    write("order.csv", *cubes("tea,1,2"))
    plan("first.json", *VAN)
    estiva("plan", "order.csv", *VAN, "--keep", "first.json", "--output", "first.json", status=2)
    assert "No truck differs" in plan("first.json", *VAN, "--start", "first.json")[1]


def test_a_row_is_still_known_when_its_id_gains_a_stop(write, plan):
    write("order.csv", *cubes("tea,2,2"))
    plan("first.json", *VAN)
    write("order.csv", *cubes("tea,2,2", "tea,1,2"))
    second, _ = plan("second.json", *VAN, "--keep", "first.json")
    assert [box["id"] for box in second["trucks"][0]["boxes"]] == 2 * ["tea (stop 2)"] + 2 * [
        "tea (stop 1)"
    ]


def test_a_fleet_table_and_the_flag_agree_on_stops_and_obstacles(write, plan):
    write("order.csv", *cubes("a,1,1", "b,2,1", "c,3,2"))
    write(
        "fleet.csv",
        "Nome;Comprimento (m);Largura;Altura;Frete;Custo por parada;Máximo de paradas;Obstáculos",
        "van;4;1;1;100;7,5;2;0,4x1x0,3 @ 0x0x0,7 | 10x10x10 cm @ 390x0x0",
    )
    by_table, _ = plan("a.json", "--fleet", "fleet.csv")
    flag = "4x1x1m:name=van:cost=100:stop_cost=7.5:max_stops=2:obstacle=0.4x1x0.3@0x0x0.7"
    by_flag, _ = plan("b.json", "--truck", flag + ":obstacle=10x10x10cm@390x0x0")
    assert by_table == by_flag
    assert by_table["summary"]["cost"] == 207.5
    assert min(box["x"] for truck in by_table["trucks"] for box in truck["boxes"]) == 0.4


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("40x100x30", "is not an obstacle"),
        ("40x100x30@0x0x100", "outside the hold"),
        ("0x1x1@0x0x0", "above zero"),
    ],
)
def test_a_bad_obstacle_is_named_by_its_cell(estiva, write, cell, words):
    write("order.csv", *cubes("a,1,1"))
    write("fleet.csv", "name,length (cm),width,height,obstacles", f"van,400,100,100,{cell}")
    error = estiva("plan", "order.csv", "--fleet", "fleet.csv", status=2).stderr
    assert "row 2, column E" in error
    assert words in error


def test_optional_boxes_are_counted_and_leaving_them_is_no_failure(estiva, write, plan):
    write("order.csv", HEADER + ",optional", "tea,1,1,100,100,100,", "stock,1,9,100,100,100,yes")
    for command in ("plan", "certify"):
        filled, table = plan("plan.json", *VAN, command=command)
        assert filled["summary"]["optional"] == [{"id": "stock", "loaded": 3, "quantity": 9}]
        assert [(it["quantity"], it["code"]) for it in filled["left"]] == [(6, "optional")]
        assert '3 of 9 x "stock"' in table
    _, table = plan("plan.json", *VAN, "--no-cheap-proofs", command="certify")
    assert "Left out of SCIP's model: optional boxes" in table
    assert "4 boxes loaded, 0 left" in estiva("check", "order.csv", "plan.json", *VAN).stdout


def summary_in(folder):
    with (folder / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["shipment"]: row for row in csv.DictReader(file)}


def test_a_batch_prices_todays_stops(estiva, write, tmp_path):
    write(
        "month.csv",
        "shipment,trip," + HEADER,
        "may,t1,a,1,1,100,100,100",
        "may,t1,b,2,1,100,100,100",
    )
    estiva(
        "batch",
        "month.csv",
        "--truck",
        "4x1x1m:cost=100:stop_cost=130",
        *QUICK,
        "--output-dir",
        "out",
    )
    assert summary_in(tmp_path / "out")["may"]["savings"] == "30"


def test_a_batch_keeps_or_repairs_an_earlier_one(estiva, write, tmp_path):
    def batch(folder, *flags, status=0):
        estiva(
            "batch",
            "month.csv",
            *VAN,
            *QUICK,
            "--no-pages",
            "--output-dir",
            folder,
            *flags,
            status=status,
        )

    def notes(folder):
        return {name: row["note"] for name, row in summary_in(tmp_path / folder).items()}

    rows = ["shipment," + HEADER, "may,tea,1,6,100,100,100", "june,tea,1,2,100,100,100"]
    write("month.csv", *rows)
    batch("first")
    write("month.csv", *rows, "may,late,1,1,100,100,100")
    batch("second", "--keep", "first")
    assert notes("second")["may"] == "Kept in place: 6 boxes in 2 trucks."
    batch("first", "--keep", "first", status=2)
    batch("third", "--start", ".", status=2)
    batch("first", "--start", "first")
    assert notes("first")["may"].startswith("Truck 2 is new or changed")

    write("month.csv", *rows[:2], "june,coffee,1,2,100,100,100")
    batch("fourth", "--keep", "second", status=2)
    assert 'no box "tea"' in notes("fourth")["june"]
