"""Workbooks and encodings that are easy to misread, from faults/, and files at the limits."""

import resource
import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pytest
from reading import read

from bench.program import ESTIVA

FAULTS = Path(__file__).parent / "faults"
VAN = ("--truck", "van")


@pytest.mark.parametrize(
    ("name", "column", "values"),
    [
        ("unitfmt.xlsx", "weight (kg)", {"1500"}),
        ("padded.xlsx", "id", {"000042"}),
        (
            "longid.xlsx",
            "id",
            {"1000000000000000", "7891234567890123", "7891234567890124", "7891234567890"},
        ),
        ("backslash.xlsx", "id", {"a"}),
        ("escape.xlsx", "id", {"Açaí", "x😀", "y_x0041_"}),
    ],
)
def test_a_cell_is_read_as_it_is_shown(estiva, tmp_path, name, column, values):
    assert read(estiva, tmp_path, FAULTS / name, "--truck", "rigid").values(column) == values


@pytest.mark.parametrize("name", ["d1904-general.xlsx", "d1904-fmt31.xlsx"])
def test_dates_may_count_from_1904(estiva, tmp_path, name):
    plan = read(estiva, tmp_path, FAULTS / name, *VAN).plan
    assert plan["trucks"][0]["departure"]["latest"] == "2026-09-14"


def test_the_zeros_of_formulas_that_were_never_worked_out_are_refused(estiva):
    message = estiva("plan", FAULTS / "formula-zero.xlsx", *VAN, status=2).stderr
    assert 'row 2, column F ("weight (kg)"): holds a formula with no saved value' in message


def test_cells_in_the_last_column_count_as_any_others(estiva, tmp_path):
    rows = openpyxl.load_workbook(FAULTS / "far-col.xlsx", read_only=True).active
    boxes = sum(1 for _ in rows.iter_rows(min_row=2, max_col=1))
    assert read(estiva, tmp_path, FAULTS / "far-col.xlsx", *VAN).figures[0] == boxes > 1000


def test_an_encoding_that_holds_a_letter_back_loses_none(estiva, tmp_path):
    reading = read(estiva, tmp_path, FAULTS / "cp1258.csv", *VAN, "--encoding", "CP1258")
    assert reading.values("id") == {"ào dai"}


def test_a_character_that_xml_forbids_is_written_as_an_escape(estiva, tmp_path):
    estiva("plan", FAULTS / "w-ffff.json", "--output", "list.xlsx")
    assert openpyxl.load_workbook(tmp_path / "list.xlsx").active["D2"].value == "a_xFFFF_b"


def with_rows(path, rows):
    """A workbook of one box, with these further rows of XML."""
    with (
        zipfile.ZipFile(FAULTS / "padded.xlsx") as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for name in source.namelist():
            target.writestr(
                name, source.read(name).replace(b"</sheetData>", rows + b"</sheetData>")
            )
    return path


def plan_within(megabytes, path):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (megabytes << 20,) * 2)

    command = [ESTIVA, "plan", path, *VAN, "--threads", "1"]
    return subprocess.run(command, preexec_fn=cap, capture_output=True, text=True, check=False)


def test_empty_cells_take_no_memory(tmp_path):
    path = with_rows(tmp_path / "a.xlsx", (b"<row>" + b"<c/>" * 10_000 + b"</row>") * 500)
    assert plan_within(100, path).returncode == 0
    (tmp_path / "a.csv").write_text("id,size (m)\na,1x1x1\n" + ("," * 999 + "\n") * 21_000)
    assert plan_within(100, tmp_path / "a.csv").returncode == 0


def test_a_file_past_a_limit_is_refused_before_it_takes_the_memory(tmp_path):
    (tmp_path / "a.csv").write_text("id,length,width,height\n" + "a,1,1,1\n" * 5_000_001)
    (tmp_path / "a.json").write_text('{"boxes":[' + "1," * 32_000_001 + "1]}")
    for name in ("a.csv", "a.json"):
        done = plan_within(200, tmp_path / name)
        assert (done.returncode, "more than the limit" in done.stderr) == (2, True)


def test_running_out_of_memory_is_called_that(tmp_path):
    path = with_rows(tmp_path / "a.xlsx", (b"<row>" + b"<c><v>1</v></c>" * 1000 + b"</row>") * 3000)
    done = plan_within(60, path)
    assert (done.returncode, "out of memory" in done.stderr) == (4, True)
