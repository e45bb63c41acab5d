"""Workbooks as another program saves and opens them."""

import csv
import json
import subprocess
import zipfile

import openpyxl
import pytest

from bench.program import ROOT

ORDER = ROOT / "instances" / "pedido.csv"
QUICK = ("--iterations", "300", "--threads", "1")
TRUCK = ("--truck", "750x245x260cm")
HOSTILE = ["=1+1", "+55 81", "-2", "@sum", "_x0041_", 'a "b"; c,\nd', "<r>é</r>", "007"]


@pytest.fixture(scope="module")
def libreoffice(tmp_path_factory):
    profile = tmp_path_factory.mktemp("profile")

    def convert(path, target, *flags):
        folder = path.parent / "converted"
        command = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless", *flags]
        command += ["--convert-to", target, "--outdir", folder, path]
        subprocess.run(command, check=True, capture_output=True)
        return folder / f"{path.stem}.{target.split(':')[0]}"

    return convert


def plan_of(estiva, path, *flags):
    return json.loads(estiva("plan", path, *QUICK, "--output", "-", *flags).stdout)


def test_a_workbook_that_libreoffice_saved_gives_the_same_plan(estiva, libreoffice, tmp_path):
    copy = tmp_path / "pedido.csv"
    copy.write_bytes(ORDER.read_bytes())
    # Semicolons, quotes, UTF-8, Brazilian Portuguese, and dates recognised.
    workbook = libreoffice(copy, "xlsx", "--infilter=CSV:59,34,76,1,,1046,false,true")
    kinds = {cell.data_type for row in openpyxl.load_workbook(workbook).active for cell in row}
    assert kinds >= {"n", "d", "s"}
    assert plan_of(estiva, workbook, *TRUCK) == plan_of(estiva, ORDER, *TRUCK)


def test_formulas_merged_cells_and_both_sheets(estiva, libreoffice, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Veículo", "C (m)", "L (m)", "A (m)", "Frete"])
    book.active.append(["Toco", 6, 2.4, 2.4, "=100*31"])
    boxes = book.create_sheet()
    boxes.append(["id", "stop", "length (m)", "width (m)", "height (m)", "qty"])
    boxes.append(["a", 2, "=0.1*12", "=0.1+0.7", 2.4, 3])
    boxes.append(["b", None, 1.2, 0.8, 2.4, "=F2*4"])
    boxes.merge_cells("B2:B3")
    book.save(tmp_path / "order.xlsx")
    assert "row 2, column C" in estiva("plan", "order.xlsx", status=2).stderr

    plan = plan_of(estiva, libreoffice(tmp_path / "order.xlsx", "xlsx"), "--output", "list.csv")
    assert (plan["summary"]["cost"], len(plan["trucks"][0]["boxes"])) == (3100, 15)
    with (tmp_path / "list.csv").open(encoding="utf-8-sig") as file:
        assert {row["stop"] for row in csv.DictReader(file)} == {"2"}


@pytest.mark.parametrize("ending", ["xlsx", "csv"])
def test_text_stays_text_when_libreoffice_opens_the_list(estiva, libreoffice, tmp_path, ending):
    boxes = [{"id": name, "length": 1, "width": 1, "height": 1} for name in HOSTILE]
    (tmp_path / "order.json").write_text(json.dumps({"unit": "m", "boxes": boxes}))
    estiva("plan", "order.json", *TRUCK, *QUICK, "--output", f"list.{ending}")
    flags = ["--infilter=CSV:44,34,76,1,4/1"] if ending == "csv" else []
    opened = libreoffice(
        tmp_path / f"list.{ending}", "csv:Text - txt - csv (StarCalc):44,34,76", *flags
    )
    with opened.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["order"] for row in rows] == [str(i + 1) for i in range(len(HOSTILE))]
    # CSV has no types, so there a number's leading zeros are the spreadsheet's to drop.
    expected = HOSTILE if ending == "xlsx" else [*HOSTILE[:-1], "7"]
    assert sorted(row["id"].removeprefix("'") for row in rows) == sorted(expected)


@pytest.mark.parametrize("language", ["en", "pt"])
def test_the_template_plans_as_it_stands_and_is_never_replaced(
    estiva, libreoffice, tmp_path, language
):
    estiva("template", "--lang", language)
    done = estiva("plan", libreoffice(tmp_path / "order.xlsx", "xlsx"), *QUICK)
    assert "ignored" not in done.stderr
    assert "rigid" in done.stdout
    assert "exists already" in estiva("template", status=2).stderr


def test_a_workbook_that_unpacks_past_the_limit_is_refused(estiva, tmp_path):
    with (
        zipfile.ZipFile(tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        book.open("xl/workbook.xml", "w") as part,
    ):
        for _ in range(513):
            part.write(bytes(1 << 20))
    assert "unpacks to more than the limit" in estiva("plan", "bomb.xlsx", status=2).stderr
