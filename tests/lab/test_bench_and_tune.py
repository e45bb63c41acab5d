import csv
import io
import json
import signal
import subprocess
import time
from xml.etree import ElementTree

import pytest

from bench.program import ESTIVA, ROOT

PAPER = ROOT / "instances" / "paper"
POOR = "beam-share = 0\nburst = 1\nneighbours = 1\nvalue-gain = 0\n"


@pytest.fixture
def cartons(tmp_path):
    """Nine containers to fill, as an OR-Library file, and a tenth case that is malformed."""
    lines = ["10"]
    for case in range(1, 11):
        lines += [f"{case} 1", "120 47 44", "6"]
        for i in range(6):
            sides = [11 + (i + case) * 7 % 13, 9 + (i + case) * 5 % 7, 7 + i * case % 8]
            lines.append(f"{i + 1} {sides[0]} 1 {sides[1]} 1 {sides[2] * (case < 10)} 1 30")
    (tmp_path / "cartons.txt").write_text("\n".join(lines))
    (tmp_path / "poor.ini").write_text(POOR)
    return ("cartons.txt", "--iterations", "400", "--tidy-iterations", "0", "--quiet")


def test_a_folder_with_references_and_scip(estiva, tmp_path):
    (tmp_path / "cases").mkdir()
    for path in (PAPER / "scenario-3.json", ROOT / "instances" / "lid-and-peg.json"):
        (tmp_path / "cases" / path.name).write_bytes(path.read_bytes())
    (tmp_path / "cases" / "best.csv").write_text(
        "case,note,reference\nscenario-3,x,2\nlid-and-peg,,1\n"
    )
    flags = ("--iterations", "5000", "--measure", "trucks", "--reference", "cases/best.csv")
    done = estiva("bench", "cases", *flags, "--format", "csv")
    assert "Skipped cases/best.csv" in done.stderr
    rows = list(csv.DictReader(io.StringIO(done.stdout.lstrip("\ufeff"))))
    assert [(it["case"], it["quality"], it["met"], it["optimal"]) for it in rows] == [
        ("lid-and-peg", "2", "0", "1"),
        ("scenario-3", "2", "1", "1"),
    ]
    flags = ("--iterations", "10", "--time-limit", "60", "--exact", "--format", "json")
    case = json.loads(estiva("bench", "cases/lid-and-peg.json", *flags).stdout)["cases"][0]
    assert (case["scip_status"], case["scip_price"]) == ("optimal", case["quality"])
    assert [run["seed"] for run in case["runs"]] == [1, 2, 3]


def test_two_configs_are_compared_and_a_malformed_case_stops_no_other(estiva, tmp_path, cartons):
    flags = ("--versus", "poor.ini", "--output", "out.json", "--plot", "plot.svg", "--jobs", "2")
    assert "case 10" in estiva("bench", *cartons, *flags, status=2).stderr
    gain = json.loads((tmp_path / "out.json").read_text())["versus_gain"]
    assert gain["cases"] == 9
    assert gain["low"] < gain["mean"] < gain["high"] < 0
    assert len(ElementTree.parse(tmp_path / "plot.svg").findall("{*}polyline")) == 2
    same = estiva("bench", *cartons, "--config", "poor.ini", "--versus", "poor.ini", status=2)
    assert "Neither is shown to be better" in same.stdout


def test_tune_writes_a_config_that_plan_reads_and_goes_on_where_it_stopped(
    estiva, tmp_path, cartons
):
    def tune(*flags):
        flags = ("--config", "poor.ini", "--iterations", "2", *flags)
        return estiva("tune", "cartons.txt", "--tidy-iterations", "0", *flags, status=2)

    output = ("--output", "tuned.ini")
    command = [ESTIVA, "tune", "cartons.txt", "--tidy-iterations", "0", *output]
    command += ["--config", "poor.ini", "--iterations", "2"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as process:
        while process.poll() is None and not (tmp_path / "tuned.ini.state").exists():
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        assert "on 6 cases, with 3 kept aside.\nInterrupted" in process.communicate()[0]
    estiva("plan", *cartons, "--case", "1", "--config", "tuned.ini", status=3)
    races = int((tmp_path / "tuned.ini.state").read_text().split()[1])
    assert f"Going on after {races} race" in tune(*output, "--time-limit", "0.1").stdout
    assert "other cases or settings" in tune(*output, "--seed", "2").stderr
    assert "is the config itself" in tune("--output", "poor.ini").stderr
    assert (tmp_path / "poor.ini").read_text() == POOR


def test_a_picked_case_finds_its_reference_with_a_decimal_comma(estiva, tmp_path, cartons):
    (tmp_path / "best.csv").write_text("case;fill\ncartons:3;91,125\ncartons:4;90,5\n")
    flags = ("--case", "3", "--reference", "best.csv", "--format", "json")
    case = json.loads(estiva("bench", *cartons, *flags).stdout)["cases"][0]
    assert (case["case"], case["reference"]) == ("cartons:3", pytest.approx(91.125, abs=0.01))
    for name in ("best.csv", "poor.ini"):
        done = estiva("bench", *cartons, *flags, "--versus", "poor.ini", "--output", name, status=2)
        assert "itself" in done.stderr


def test_references_are_found_under_a_title_and_in_any_column(estiva, tmp_path, cartons):
    (tmp_path / "best.csv").write_text("Best known,,\n,Reference,Case\n,91.5,cartons:3\n")
    flags = ("--case", "3", "--reference", "best.csv", "--format", "json")
    assert json.loads(estiva("bench", *cartons, *flags).stdout)["cases"][0]["reference"] == 91.5


def test_the_runner_for_irace_prints_one_loss(estiva, tmp_path, cartons):
    estiva("tune", *cartons, "--irace", "it's", status=2)
    assert "is not empty" in estiva("tune", *cartons, "--irace", "it's", status=2).stderr
    folder = tmp_path / "it's"
    assert 'tenure "--tenure " i,log (1, 12)' in (folder / "parameters.txt").read_text()
    case = folder / "cases" / (folder / "training.txt").read_text().split()[0]
    command = [folder / "target-runner", "1", "1", "7", case, "--tenure", "5"]
    assert 100 < float(subprocess.check_output(command)) < 130
