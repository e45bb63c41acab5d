import csv
import json
import signal
import subprocess
import time

import openpyxl
import pytest

from bench.month import write_month
from bench.paper.published import MONTHLY_SAVING
from bench.paper.reconstruct import FOLDER, tables
from bench.program import ESTIVA

MONTH = ("batch", "month.csv", "--fleet", "fleet.csv", "--iterations", "300", "--no-pages")
CUBES = ("batch", "cubes.csv", "--truck", "2x2x2m", "--output-dir", "out", "--iterations", "50")


def summary_in(folder):
    with (folder / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["shipment"]: row for row in csv.DictReader(file)}


def plans_in(folder):
    return {path.name: path.read_text() for path in (folder / "plans").glob("*.json")}


def write_cubes(folder, sides):
    with (folder / "cubes.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [[name, side, 1, 1] for name, side in sides.items()]
        csv.writer(file).writerows([["shipment", "length (m)", "width", "height"], *rows])


def test_the_papers_scenarios_save_what_its_table_5_does(estiva, tmp_path):
    for name, text in tables().items():
        assert (FOLDER / name).read_text() == text
    flags = ("--fleet", FOLDER / "lanes.csv", "--output-dir", "out", "--iterations", "20000")
    assert "Savings: 20,593." in estiva("batch", FOLDER / "scenarios.csv", *flags).stdout
    rows = summary_in(tmp_path / "out")
    assert [row["savings"] for row in rows.values()] == [
        "7757",
        "0",
        "11240",
        "0",
        "0",
        "1596",
        "0",
        "0",
    ]
    first = rows["scenario 1"]
    assert [first[it] for it in ("today_trucks", "today_unused_m3", "trucks", "unused_m3")] == [
        "3",
        "127",
        "2",
        "37",
    ]
    titles, *_, total = openpyxl.load_workbook(tmp_path / "out" / "summary.xlsx").active.values
    assert total[titles.index("savings")] == MONTHLY_SAVING
    estiva(
        "check",
        FOLDER / "scenarios.csv",
        f"out/{first['plan']}",
        *flags[:2],
        "--case",
        "scenario 1",
    )


def test_with_no_search_it_is_still_never_dearer_than_today(estiva, tmp_path):
    lengths = [(5, 3, 2), (4, 3, 3), (4, 4, 2)] * 2
    rows = [
        f"{trip},{trip}-{i},{it},1,1"
        for trip, own in enumerate(lengths)
        for i, it in enumerate(own)
    ]
    (tmp_path / "t.csv").write_text("\n".join(["trip,id,length (m),width,height", *rows]))
    flags = ("--truck", "10x1x1m", "--iterations", "0", "--tidy-iterations", "0")
    assert "7 trucks" in estiva("plan", "t.csv", *flags).stdout
    estiva("batch", "t.csv", "--output-dir", "out", *flags)
    assert summary_in(tmp_path / "out")["t"]["trucks"] == "6"


def test_it_says_where_the_time_ran_short(estiva, tmp_path):
    rows = [
        f"{lane},{41 + 7 * row},{37 + 3 * row},{29 + 5 * row},9"
        for lane in "ab"
        for row in range(9)
    ]
    (tmp_path / "lanes.csv").write_text(
        "\n".join(["shipment,length (cm),width,height,quantity", *rows])
    )
    flags = ("batch", "lanes.csv", "--truck", "200x160x160cm", "--no-pages", "--output-dir")
    printed = estiva(*flags, "short", "--time-limit", "0.001").stdout
    assert "Time ran short for 2 of the shipments. About" in printed
    assert "Time ran short for 2" in (tmp_path / "short" / "index.html").read_text()
    assert summary_in(tmp_path / "short")["a"]["note"].startswith("Time ran short")
    assert "Time ran short" not in estiva(*flags, "whole", "--iterations", "50").stdout


def test_a_bad_shipment_is_reported_and_the_others_are_planned(estiva, tmp_path):
    write_cubes(tmp_path, {"bad": "wide", "good": 1, "long": 3})
    assert 'row 2, column B ("length (m)")' in estiva(*CUBES, status=2).stderr
    rows = summary_in(tmp_path / "out")
    assert [(row["status"], row["left"]) for row in rows.values()] == [
        ("error", ""),
        ("optimal", "0"),
        ("optimal", "1"),
    ]
    assert "is not a number" in rows["bad"]["note"]
    write_cubes(tmp_path, {"good": 1, "long": 3})
    estiva(*CUBES, status=3)


def test_no_name_escapes_the_folder_or_takes_anothers_file(estiva, tmp_path):
    names = [
        "../up",
        "/root",
        "a/b",
        "a\\b",
        "a_b",
        "A_B",
        "..",
        "CON",
        "=cmd",
        "São",
        "東京",
        "大阪",
    ]
    names += ["x" * 300, "x" * 301, "-rf", "summary"]
    write_cubes(tmp_path, dict.fromkeys(names, 1))
    estiva(*CUBES)
    plans = plans_in(tmp_path / "out")
    assert sorted(json.loads(text)["name"] for text in plans.values()) == sorted(names)
    assert len({name.lower() for name in plans}) == len(names)
    assert {"São.json", "summary.json"} <= plans.keys()
    assert len(list((tmp_path / "out" / "pages").iterdir())) == len(names)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["cubes.csv", "out"]
    assert "'=cmd" in summary_in(tmp_path / "out")


def test_a_second_run_keeps_redoes_and_removes(estiva, tmp_path):
    write_cubes(tmp_path, {"kept": 1, "changed": 1, "gone": 1, "edited": 1})
    estiva(*CUBES)
    plans = tmp_path / "out" / "plans"
    stamp = (plans / "kept.json").stat().st_mtime_ns
    (plans / "edited.json").write_text("{")
    (plans / "mine.json").write_text("{}")
    write_cubes(tmp_path, {"kept": 1, "changed": 2, "edited": 1})
    assert "Kept from an earlier run: 1 plan." in estiva(*CUBES).stdout
    assert (plans / "kept.json").stat().st_mtime_ns == stamp
    after = plans_in(tmp_path / "out")
    assert sorted(after) == ["changed.json", "edited.json", "kept.json", "mine.json"]
    assert '"dx": 2' in after["changed.json"] or '"dy": 2' in after["changed.json"]
    assert json.loads(after["edited.json"])["name"] == "edited"
    write_cubes(tmp_path, {"kept": 1, "changed": 1})
    estiva(*CUBES, "--no-pages")
    assert [path.name for path in (tmp_path / "out" / "pages").iterdir()] == ["kept.html"]


def test_merging_keeps_the_better_of_two_plans(estiva, tmp_path):
    rows = [f"{31 + 7 * i},{23 + 5 * i},{52 - 3 * i},20" for i in range(8)]
    (tmp_path / "day.csv").write_text("\n".join(["length (cm),width,height,quantity", *rows]))
    batch = ("batch", "day.csv", "--truck", "van:available=1", "--no-pages", "--output-dir")
    estiva(*batch, "good", "--iterations", "300", status=3)
    estiva(*batch, "poor", "--iterations", "0", status=3)
    good = plans_in(tmp_path / "good")
    assert good != plans_in(tmp_path / "poor")
    estiva(*batch, "good", "--iterations", "0", "--merge-from", "poor", status=3)
    estiva(*batch, "poor", "--iterations", "0", "--merge-from", "good", status=3)
    assert plans_in(tmp_path / "good") == plans_in(tmp_path / "poor") == good


@pytest.fixture
def whole_run(estiva, tmp_path):
    write_month(400, tmp_path)
    estiva(*MONTH, "--output-dir", "whole")
    return plans_in(tmp_path / "whole"), summary_in(tmp_path / "whole")


def test_a_killed_run_goes_on_to_the_same_result(estiva, tmp_path, whole_run):
    command = [ESTIVA, *MONTH, "--output-dir", "out", "--quiet", "--threads", "1"]
    with subprocess.Popen(command, cwd=tmp_path) as process:
        while process.poll() is None and not list((tmp_path / "out").glob("state/*.txt")):
            time.sleep(0.001)
        process.send_signal(signal.SIGKILL)
    assert "Kept from an earlier run" in estiva(*MONTH, "--output-dir", "out").stdout
    assert (plans_in(tmp_path / "out"), summary_in(tmp_path / "out")) == whole_run


@pytest.mark.parametrize("folder", ["out", "part{}"])
def test_shards_under_gnu_parallel_merge_to_the_same_result(estiva, tmp_path, whole_run, folder):
    def run_shards(*numbers):
        command = ["parallel", "--will-cite", "--quote", ESTIVA, *MONTH, "--output-dir", folder]
        command += ["--quiet", "--threads", "1", "--shard", "{}/3", ":::", *numbers]
        subprocess.run(command, cwd=tmp_path, check=True)
        return [word for number in numbers for word in ("--merge-from", folder.format(number))]

    merge = (*MONTH, "--output-dir", "out", "--merge")
    assert (
        "Run the shards that are missing" in estiva(*merge, *run_shards("1", "3"), status=4).stderr
    )
    estiva(*merge, "--no-lifo", status=4)
    estiva(*merge, *run_shards("2"))
    assert (plans_in(tmp_path / "out"), summary_in(tmp_path / "out")) == whole_run


def test_the_summary_and_the_index_name_the_hazards(estiva, tmp_path):
    (tmp_path / "cubes.csv").write_text(
        "shipment,id,length (m),width,height,weight,stackable\n"
        "a,cake,2,2,1,1,yes\na,anvil,2,2,1,2000,no\nb,cake,2,2,1,1,yes\n"
    )
    assert "Hazards: 1, in 1 shipment." in estiva(*CUBES).stdout
    rows = summary_in(tmp_path / "out")
    assert [row["hazards"] for row in rows.values()] == ["1", "0"]
    assert 'box 1 ("cake") bears 2000 kg' in rows["a"]["hazard_details"]
    assert "Shipments with hazards: 1." in (tmp_path / "out" / "index.html").read_text()
    estiva(*CUBES, "--safe")
    row = summary_in(tmp_path / "out")["a"]
    assert (row["trucks"], row["hazards"]) == ("2", "0")


def test_it_says_which_trips_each_truck_replaces_and_what_the_savings_rest_on(estiva, tmp_path):
    rows = [f"north;T{i};{4500 + i};box {i};1x1x1;2" for i in (1, 2, 3)]
    (tmp_path / "a.csv").write_text("\n".join(["shipment;trip;order;id;size (m);qty", *rows]))
    flags = ("batch", "a.csv", "--truck", "1x1x3m", "--iterations", "200", "--output-dir")
    said = estiva(*flags, "out").stdout
    assert "orders that go in several trucks: 1 of 3" in said
    assert "assumed to wait" in said
    row = summary_in(tmp_path / "out")["north"]
    assert (row["trucks"], row["stacked_boxes"], row["trucks_joining_trips"]) == ("2", "4", "2")
    assert row["replaces"].count("(1 of 2 boxes)") == 2
    assert "Which trips each truck replaces" in (tmp_path / "out" / "index.html").read_text()
    assert len((tmp_path / "out" / row["loading_list"]).read_text().splitlines()) == 7

    estiva(*flags, "whole", "--whole-orders", "--lang", "pt")
    row = summary_in(tmp_path / "whole")["north"]
    assert (row["trucks"], row["split_orders"]) == ("3", "0")
    book = openpyxl.load_workbook(tmp_path / "whole" / "summary.xlsx")
    assert (book.sheetnames[0], book.active.title) == ("Summary", "Resumo")
    assert {row[5] for row in list(book["Caminhões"].values)[1:]} == {"T1", "T2", "T3"}
    assert "Romaneio" in openpyxl.load_workbook(tmp_path / "whole" / "lists" / "north.xlsx")
