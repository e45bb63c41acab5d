"""batch --date and --replay. A van takes ten cubes, and 4 January 2027 is a Monday."""

import csv
import json

import openpyxl
import pytest

QUICK = ("--iterations", "100", "--no-pages", "--output-dir", "out")
VAN = ("--truck", "10x1x1m:cost=100:name=van")
HEADER = "shipment,order,id,quantity,length (m),width (m),height (m),ready,due"


def line(lane, order, cubes, ready, due):
    return f"{lane},{order},tea,{cubes},1,1,1,2027-01-{ready:02},2027-01-{due:02}"


@pytest.fixture
def batch(estiva, tmp_path):
    def run(lines, *flags, status=0, header=HEADER):
        (tmp_path / "orders.csv").write_text("\n".join([header, *lines]) + "\n")
        done = estiva("batch", "orders.csv", *QUICK, *flags, status=status)
        if not (tmp_path / "out/summary.csv").exists():
            return {}, done
        with (tmp_path / "out/summary.csv").open(encoding="utf-8-sig", newline="") as file:
            return {row["shipment"]: row for row in csv.DictReader(file)}, done

    return run


def waiting_in(folder):
    return (folder / "out/waiting.csv").read_text(encoding="utf-8-sig").splitlines()


def test_the_waiting_lines_are_written_as_they_came_and_leave_the_next_day(batch, tmp_path):
    lines = [line("north", 1, 7, 4, 4), line("north", 2, 6, 4, 5), line("south", 3, 2, 5, 5)]
    rows, done = batch(lines, *VAN, "--date", "2027-01-04")
    assert [(it["trucks"], it["waiting"], it["left"]) for it in rows.values()] == [
        ("1", "6", "0"),
        ("0", "2", "0"),
    ]
    assert rows["north"]["departures"] == "Truck 1: 2027-01-04."
    assert waiting_in(tmp_path) == [HEADER, *lines[1:]]
    assert "waiting.csv" in done.stdout
    rows, _ = batch([*lines[1:], line("north", 4, 4, 5, 9)], *VAN, "--date", "2027-01-05")
    assert [(it["trucks"], it["waiting"]) for it in rows.values()] == [("1", "0"), ("1", "0")]
    assert waiting_in(tmp_path) == [HEADER]


def test_a_divided_line_keeps_its_share_of_the_units_and_the_weight(batch, tmp_path):
    header = "Cliente;Código;Unidades;Unidades por caixa;Peso total (kg);Dimensões (m);due;Valor"
    lines = ["Loja;chá;144;6;30,0;1x1x1;2027-01-08;9,5", ";mel;6;6;1,5;0,5x1x1;2027-01-08;2"]
    batch(lines, *VAN, "--date", "2027-01-04", "--blanks", "above", header=header)
    plan = json.loads((tmp_path / "out/plans/orders.json").read_text())
    waits = {it["id"]: it["quantity"] for it in plan["left"]}
    kilograms = f"{waits['chá'] * 1.25:g}".replace(".", ",")
    written = [it.replace('"', "") for it in waiting_in(tmp_path)]
    assert written[:2] == [
        header,
        f"Loja;chá;{waits['chá'] * 6};6;{kilograms};1x1x1;2027-01-08;9,5",
    ]
    assert written[2:] == ["Loja" + lines[1]] * waits.get("mel", 0)


def test_a_workbook_gives_a_workbook_and_a_bad_lane_loses_no_line(estiva, tmp_path):
    book = openpyxl.Workbook()
    rows = [
        HEADER.split(","),
        ["north", "=1+1", "tea", 2, 1, 1, 1, "2027-01-04", "2027-01-08"],
        ["south", "7", "tea", 2, "long", 1, 1, "2027-01-04", "2027-01-04"],
    ]
    for row in rows:
        book.active.append(row)
    book.active["B2"].data_type = "s"
    book.save(tmp_path / "orders.xlsx")
    estiva("batch", "orders.xlsx", *QUICK, *VAN, "--date", "2027-01-04", status=2)
    sheet = openpyxl.load_workbook(tmp_path / "out/waiting.xlsx").active
    assert ([list(it) for it in sheet.values], sheet["B2"].data_type) == (rows, "s")


def test_the_waiting_file_is_never_written_over_its_own_input(batch, estiva):
    batch([line("north", 1, 2, 4, 8)], *VAN, "--date", "2027-01-04")
    refusal = estiva("batch", "out/waiting.csv", *QUICK, *VAN, "--date", "2027-01-05", status=2)
    assert "--output-dir" in refusal.stderr


def test_lanes_share_the_trucks_of_a_row_for_all_lanes(batch, tmp_path):
    fleet = ["shipment,name,length (m),width (m),height (m),cost,available", ",own,10,1,1,50,1"]
    fleet += [",hired,10,1,1,100,", "north,own,,,,60,", "west,own,,,,50,1"]
    (tmp_path / "fleet.csv").write_text("\n".join(fleet))
    lines = [line("north", 1, 9, 4, 4), line("south", 2, 4, 4, 4), line("west", 3, 2, 4, 4)]
    rows, _ = batch(lines, "--fleet", "fleet.csv", "--date", "2027-01-04")
    assert [it["freight"] for it in rows.values()] == ["60", "100", "50"]


def test_the_last_truck_goes_to_what_is_due_and_not_to_a_full_load(batch):
    lines = [line("north", 1, 10, 4, 8), line("south", 2, 2, 4, 4)]
    rows, _ = batch(lines, "--truck", VAN[1] + ":available=1", "--date", "2027-01-04")
    assert [(it["trucks"], it["waiting"]) for it in rows.values()] == [("0", "10"), ("1", "0")]


def test_a_replay_is_set_against_todays_trips_in_every_summary(batch, tmp_path):
    orders = [(1, 5, 4, 4), (2, 5, 4, 6), (3, 4, 4, 7), (4, 6, 6, 6), (5, 3, 7, 7)]
    lines = [f"{line('north', *it)},T{it[0]},van" for it in orders]
    flags = (*VAN, "--whole-orders", "--replay")
    rows, done = batch(lines, *flags, header=HEADER + ",trip,trip_truck")
    row = rows["north"]
    days = list(openpyxl.load_workbook(tmp_path / "out/summary.xlsx")["Days"].values)[1:]
    assert sum(it[5] for it in days) == 23
    assert (row["replay_trucks"], row["replay_late"]) == (str(sum(it[2] for it in days)), "0")
    assert int(row["replay_savings"]) == 500 - int(row["replay_freight"])
    assert "Day by day" in done.stdout
    assert "Day by day" in (tmp_path / "out/index.html").read_text()


def test_a_replay_does_not_see_an_order_before_it_is_ready(batch):
    # Hindsight calls the van on Monday, and puts order 2 on the lorry that order 3 needs anyway.
    lines = [line("north", 1, 8, 4, 4), line("north", 2, 8, 4, 5), line("north", 3, 12, 5, 5)]
    flags = (*VAN, "--truck", "20x1x1m:cost=130:name=lorry", "--whole-orders", "--replay")
    row = batch(lines, *flags)[0]["north"]
    assert (row["freight"], row["replay_freight"]) == ("230", "260")


def test_a_replay_sends_late_what_a_day_has_no_truck_for(batch):
    lines = [line("north", 1, 7, 4, 4), line("south", 2, 6, 4, 4)]
    rows, done = batch(lines, "--truck", VAN[1] + ":available=1", "--replay")
    assert [(it["replay_trucks"], it["replay_late"]) for it in rows.values()] == [
        ("1", "0"),
        ("1", "6"),
    ]
    assert "left late: 6" in done.stdout


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (("--replay", "--date", "2027-01-04"), "takes no date"),
        (("--date", "2027-01-04", "--shard", "1/2"), "shards"),
        (("--replay", "--column", "ready=ignore"), "no line has a ready date"),
    ],
)
def test_what_cannot_be_lived_day_by_day_is_refused(batch, flags, words):
    assert words in batch([line("north", 1, 2, 4, 8)], *VAN, *flags, status=2)[1].stderr
