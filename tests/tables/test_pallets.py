"""Pallets from flags, sheets and columns, and through each command."""

import csv
import json

import jsonschema
import openpyxl
import pytest
from reading import write_book

from bench.program import ROOT

QUICK = ("--iterations", "50", "--threads", "1")
VAN = ("--truck", "van")
HEADER = "id,length (cm),width (cm),height (cm),quantity,weight (kg),stop"
CARTONS = [["id", "length (cm)", "width (cm)", "height (cm)", "quantity"], ["a", 40, 30, 25, 40]]
ORDER = {
    "unit": "cm",
    "trucks": [{"name": "van", "length": 250, "width": 200, "height": 200}],
    "pallets": [{"name": "p", "length": 120, "width": 100, "height": 115, "deck": 15}],
    "boxes": [
        {"id": "a", "length": 40, "width": 30, "height": 25, "quantity": 95, "pallet": "p"},
        {"id": "crate", "length": 50, "width": 50, "height": 50},
    ],
}


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def loose_ids(plan):
    return {it["id"] for truck in plan["trucks"] for it in truck["boxes"] if "id" in it}


def types_of(plan):
    return {it["type"] for it in plan.get("pallets", [])}


@pytest.fixture
def planned(estiva, tmp_path):
    """Plans a JSON shipment, a table's text or a workbook's sheets. A refusal gives its words."""

    def run(order, *flags, status=0, output="plan.json"):
        if isinstance(order, str):
            (tmp_path / (name := "order.csv")).write_text(order)
        elif "boxes" in order:
            (tmp_path / (name := "order.json")).write_text(json.dumps(order))
        else:
            write_book(tmp_path / (name := "order.xlsx"), **order)
        done = estiva("plan", name, "--output", output, *QUICK, *flags, status=status)
        return done.stderr if status == 2 else json.loads((tmp_path / output).read_text())

    return run


def test_the_flag_alone_takes_every_box_that_fits(planned):
    plan = planned(f"{HEADER}\na,40,30,25,40,5,1\npole,300,10,10,2,5,1\n", *VAN, "--pallet", "euro")
    assert (types_of(plan), loose_ids(plan)) == ({"euro"}, {"pole"})
    assert any("120 x 80 cm" in it for it in plan["warnings"])
    assert any('go loose: 2, such as "pole"' in it for it in plan["warnings"])


@pytest.mark.parametrize(
    ("flag", "base", "weight"),
    [
        ("industrial", [100, 120], 35),
        ("Palete PBR:weight=40", [100, 120], 45),
        ("gma", [101.6, 121.92], 25),
        ("1.1x0.9x1.5m:deck=120mm:name=own", [90, 110], 5),
        ("gma:overhang=1", [106.68, 127], 25),
        ("euro:overhang=25mm", [85, 125], 30),
    ],
)
def test_presets_and_sizes(planned, flag, base, weight):
    (truck,) = planned(f"{HEADER}\na,40,30,25,1,5,1\n", *VAN, "--pallet", flag)["trucks"]
    (entry,) = truck["boxes"]
    assert (sorted([entry["dx"], entry["dy"]]), truck["weight"]) == (base, weight)


@pytest.mark.parametrize(
    ("flag", "words"),
    [
        ("chep", "nor a preset: euro, industrial, pbr, gma"),
        ("120x100x160", "has no unit"),
        ("pbr:height=10", "leaves no room"),
        ("pbr:overhang=-2", "an overhang cannot be below zero"),
        ("pbr:overhang=99999", 'takes a side of pallet "pbr" past the limit'),
        ("pbr:colour=blue", "is none of height="),
    ],
)
def test_a_bad_flag_is_refused(planned, flag, words):
    assert words in planned(f"{HEADER}\na,40,30,25,1,5,1\n", *VAN, "--pallet", flag, status=2)


def test_a_column_names_the_types_and_leaves_the_rest_loose(planned):
    table = f"{HEADER},pallet\na,40,30,25,4,5,1,PBR\nb,40,30,25,4,5,1,\nc,40,30,25,4,5,1,Euro\n"
    plan = planned(table, *VAN)
    assert (types_of(plan), loose_ids(plan)) == ({"pbr", "euro"}, {"b"})
    error = planned(table.replace("Euro", "chep"), *VAN, status=2)
    assert 'row 4, column H ("pallet"): "chep" is not a pallet type. The known ones are' in error


@pytest.mark.parametrize(
    "table",
    [
        f"{HEADER},Pallet\na,40,30,25,4,5,1,P-01\nb,40,30,25,4,5,1,P-02\n",
        f"{HEADER},Pallet type\na,120,80,150,1,300,1,Euro\nb,120,100,150,1,300,1,PBR\n",
        f"{HEADER},Pallet type\na,40,30,25,4,5,1,Euro\nb,40,30,25,4,5,1,Blue\n",
    ],
)
def test_a_column_that_only_describes_pallets_builds_none(planned, table):
    assert loose_ids(planned(table, *VAN)) == {"a", "b"}


def test_a_sheet_gives_the_types(planned):
    sizes = ["Comprimento (cm)", "Largura (cm)", "Altura máxima (cm)", "Estrado (cm)"]
    types = [["Palete", *sizes, "Tara (kg)", "Empilhável"], ["meio", 80, 60, 65, 15, 9, "sim"]]
    plan = planned({"Pedidos": CARTONS, "Paletes": types}, *VAN)
    assert {
        (it["type"], it["height"], it["weight"], it["stackable"]) for it in plan["pallets"]
    } == {("meio", 65, 9, True)}
    types[1][4] = 70
    assert 'sheet "Paletes", row 2, column E' in planned(
        {"Pedidos": CARTONS, "Paletes": types}, *VAN, status=2
    )


@pytest.mark.parametrize("header", ["Overhang (mm)", "Sobra lateral (mm)", "Voladizo (mm)"])
def test_a_sheet_gives_the_overhang(planned, header):
    types = [["Name", header], ["euro", 20]]
    plan = planned({"Order": CARTONS, "Pallet types": types}, *VAN)
    assert {it["dx"] + it["dy"] for it in plan["trucks"][0]["boxes"]} == {124 + 84}
    assert any("120 x 80 cm" in it and "2 cm past each edge" in it for it in plan["warnings"])
    types[1][1] = -20
    error = planned({"Order": CARTONS, "Pallet types": types}, *VAN, status=2)
    assert "row 2, column B" in error
    assert "an overhang cannot be below zero" in error


def test_an_overhang_is_read_from_json_and_from_a_config(planned, tmp_path):
    def order(overhang):
        return ORDER | {"pallets": [ORDER["pallets"][0] | {"overhang": overhang}]}

    entries = planned(order(2))["trucks"][0]["boxes"]
    assert {it["dx"] + it["dy"] for it in entries if "pallet" in it} == {124 + 104}
    assert "overhang" in planned(order(-1), status=2)
    assert "past the limit" in planned(order(99_999), status=2)
    (tmp_path / "firm.ini").write_text("pallet = euro:overhang=2")
    plan = planned(f"{HEADER}\na,124,84,25,1,5,1\n", *VAN, "--config", "firm.ini")
    assert (types_of(plan), loose_ids(plan)) == ({"euro"}, set())


def test_a_plain_height_beside_the_limit_is_the_deck(planned):
    sizes = ["Length (cm)", "Width (cm)", "Height (cm)", "Max height (cm)"]
    types = [["Name", *sizes, "Colour"], ["blue", 120, 100, 15, 160, "blue"]]
    plan = planned({"Order": CARTONS, "Pallet types": types})
    assert [it["height"] for it in plan["pallets"]] == [115]
    assert "its deck of 15 cm" in plan["warnings"][0]


def test_ones_and_zeros_say_which_boxes_take_the_flags_type_and_not_the_configs(planned, tmp_path):
    (tmp_path / "firm.ini").write_text("pallet = euro")
    table = f"{HEADER},pallet\na,40,30,25,4,5,1,1\nb,40,30,25,4,5,1,0\n"
    assert types_of(planned(table, *VAN, "--config", "firm.ini")) == {"euro"}
    plan = planned(table, *VAN, "--config", "firm.ini", "--pallet", "pbr")
    assert (types_of(plan), loose_ids(plan)) == ({"pbr"}, {"b"})


def test_a_loaded_pallet_that_the_flag_puts_on_another_is_warned_of(planned):
    plan = planned(f"{HEADER}\na,120,80,150,1,500,1\n", *VAN, "--pallet", "euro")
    assert any("is put on another" in it for it in plan["warnings"])


def test_a_sheet_of_loaded_pallets_is_still_an_order(planned):
    fleet = [["name", "length (cm)", "width (cm)", "height (cm)"], ["van", 330, 170, 185]]
    assert loose_ids(planned({"Pallets": CARTONS, "Fleet": fleet})) == {"a"}


def test_the_catalogue_gives_the_layers(planned):
    products = [
        ["SKU", "C (cm)", "L (cm)", "A (cm)", "Lastro", "Camadas"],
        ["X1", 40, 30, 25, 9, 3],
    ]
    plan = planned(
        {"Pedidos": [["SKU", "Qtde"], ["X1", 54]], "Cadastro": products}, "--pallet", "pbr"
    )
    assert [(len(it["boxes"]), it["height"]) for it in plan["pallets"]] == [(27, 90)] * 2


def test_an_unknown_type_in_json_names_the_known_ones(planned):
    order = {**ORDER, "boxes": [{**ORDER["boxes"][0], "pallet": "q"}]}
    assert '"q" is not a pallet type. The known ones are "p".' in planned(order, status=2)


def test_with_no_trucks_the_pallets_are_planned_alone(planned, estiva, tmp_path):
    order = {**ORDER, "trucks": [], "boxes": ORDER["boxes"][:1]}
    plan = planned(order, "--output", "list.csv")
    assert (plan["trucks"], plan["summary"]["pallets_lower_bound"]) == ([], 3)
    assert [it["quantity"] for it in rows_of(tmp_path / "list.csv")] == ["40", "40", "15"]
    assert "0 trucks, 3 pallets" in estiva("check", "order.json", "plan.json").stdout


def test_the_files_match_their_schemas_and_the_lists_know_pallets(planned, tmp_path):
    plan = planned(ORDER, "--output", "list.csv", "--output", "list.xlsx", "--lang", "pt")
    for name, content in (("plan", plan), ("shipment", ORDER)):
        jsonschema.validate(
            content, json.loads((ROOT / f"packaging/schemas/{name}.schema.json").read_text())
        )
    contents = sorted(it["contents"] for it in rows_of(tmp_path / "list.csv"))
    assert contents == ["", "15 × a", "40 × a", "40 × a"]
    book = openpyxl.load_workbook(tmp_path / "list.xlsx")
    assert (book["Pallets"].max_row, book["Paletes"].max_row) == (4, 4)


def test_check_judges_both_levels(planned, estiva, tmp_path):
    plan = planned(ORDER)
    plan["pallets"][0]["boxes"][0]["x"] = -1
    next(it for it in plan["trucks"][0]["boxes"] if it.get("pallet") == "P2")["dz"] = 1
    (tmp_path / "plan.json").write_text(json.dumps(plan))
    faults = estiva("check", "order.json", "plan.json", status=1).stdout
    assert 'pallet "P1": box 1 ("a") reaches outside' in faults
    assert '("P2") lies as' in faults


def test_a_kept_or_earlier_pallet_stays_as_it_was_built(planned, estiva):
    before = planned(ORDER, output="before.json")
    more = {**ORDER, "boxes": [{**ORDER["boxes"][0], "quantity": 100}, ORDER["boxes"][1]]}
    # With no room for a further pallet, a repair would top one up to save a truck.
    roomy = {**more, "trucks": [{**ORDER["trucks"][0], "length": 400}]}
    for flag, order in (("--start", roomy), ("--keep", more)):
        after = {it["id"]: it for it in planned(order, flag, "before.json")["pallets"]}
        assert [after.pop(it["id"]) for it in before["pallets"]] == before["pallets"]
        assert [len(it["boxes"]) for it in after.values()] == [5]
    estiva("check", "order.json", "plan.json", "--keep", "before.json")


def test_a_start_loses_the_pallets_that_are_no_longer_ordered(planned):
    planned(ORDER, output="before.json")
    fewer = {**ORDER, "boxes": [{**ORDER["boxes"][0], "quantity": 50}]}
    pallets = planned(fewer, "--start", "before.json")["pallets"]
    assert sum(len(it["boxes"]) for it in pallets) == 50
    # No printed label comes to stand for another pallet.
    assert "P4" in [it["id"] for it in pallets]
    assert "cannot be kept" in planned(fewer, "--keep", "before.json", status=2)


def test_pallets_planned_alone_can_be_loaded_later(planned):
    alone = planned({**ORDER, "trucks": []}, output="built.json", status=3)
    loaded = planned(ORDER, "--keep", "built.json")
    assert sorted(loaded["pallets"], key=lambda it: it["id"]) == alone["pallets"]
    low = ("--truck", "250x200x100cm", "--keep", "built.json")
    assert 'pallet "P1": as it is built, no truck takes it' in planned(ORDER, *low, status=2)


def test_certify_proves_by_the_bounds_and_writes_no_model(planned, estiva):
    planned(ORDER)
    assert "Proof: the volume bound" in estiva("certify", "order.json", *QUICK).stdout
    refusal = estiva("certify", "order.json", "--write-model", "m.lp", status=2).stderr
    assert "no MILP model" in refusal


def test_a_batch_builds_pallets_and_keeps_them_on_a_second_run(estiva, tmp_path):
    lines = [f"{name},a,40,30,25,60,5,1,{trip}" for name, trip in ("n1", "n2", "s1")]
    (tmp_path / "month.csv").write_text("\n".join([f"shipment,{HEADER},trip", *lines]))
    command = ("batch", "month.csv", *VAN, "--pallet", "pbr", "--output-dir", "out", *QUICK)
    assert "Pallets to build: 3." in estiva(*command).stdout
    summary = rows_of(tmp_path / "out/summary.csv")
    assert [(it["pallets"], it["trucks_saved"]) for it in summary] == [("2", "1"), ("1", "0")]
    assert list(summary[0])[-4:] == ["pallets", "steps", "simpler_alternative", "today_prices"]
    written = (tmp_path / "out/plans/n.json").stat().st_mtime_ns
    estiva(*command)
    assert (tmp_path / "out/plans/n.json").stat().st_mtime_ns == written


def test_a_pallet_that_loses_a_bottom_box_is_built_again_as_one(estiva, tmp_path):
    sizes = [(41, 29, 27), (52, 33, 21), (37, 25, 34), (45, 38, 18)]
    rows = {
        f"b{i}": dict(zip(("length", "width", "height"), it, strict=True), quantity=8, pallet="p")
        for i, it in enumerate(sizes)
    }

    def plan(*flags):
        pallets = [{"name": "p", "length": 120, "width": 80, "height": 150}]
        boxes = [{"id": name} | it for name, it in rows.items()]
        order = {"unit": "cm", "pallets": pallets, "boxes": boxes}
        (tmp_path / "order.json").write_text(json.dumps(order))
        search = ("--iterations", "200", "--threads", "1", "--output", "-")
        return json.loads(estiva("plan", "order.json", *search, *flags).stdout)

    start = plan()
    (pallet,) = start["pallets"]
    rows[pallet["boxes"].pop(0)["id"]]["quantity"] -= 1
    (tmp_path / "start.json").write_text(json.dumps(start))
    assert len(plan("--start", "start.json")["pallets"]) == 1
