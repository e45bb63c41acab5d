"""Shipments from code, files and DataFrames, and the errors of each."""

import dataclasses
import datetime
import json
import pickle
import re
import subprocess
from decimal import Decimal

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

import estiva
from bench.program import ESTIVA, ROOT
from estiva import AssumptionWarning, Box, InputError, PalletType, Shipment, TruckType
from estiva._fields import RuleOptions

pytestmark = pytest.mark.filterwarnings("ignore::estiva.AssumptionWarning")

EVERY_FIELD = ROOT / "tests" / "fuzz" / "corpus" / "shipment" / "every-field"
ORDERS = ROOT / "tests" / "tables" / "orders"
VAN = TruckType("van", 2.4, 0.8, 0.8)


def test_the_classes_have_every_field_of_the_format_with_its_default():
    schema = json.loads((ROOT / "packaging/schemas/shipment.schema.json").read_text())["properties"]
    parts = {
        Box: schema["boxes"]["items"],
        TruckType: schema["trucks"]["items"],
        PalletType: schema["pallets"]["items"],
        estiva.Rules: schema["rules"],
    }
    for kind, part in parts.items():
        defaults = {it.name: it.default for it in dataclasses.fields(kind)}
        assert set(defaults) == set(part["properties"])
        for name, field in part["properties"].items():
            assert (defaults[name] is dataclasses.MISSING) == (name in part["required"]), name
            if field["type"][0] in ("boolean", "integer", "number"):
                assert defaults[name] == field.get("default"), name


def test_each_rule_that_has_a_flag_is_an_option_of_read():
    said = subprocess.check_output([ESTIVA, "check", "--help"], text=True)
    flags = {it.replace("-", "_") for it in re.findall(r"--([a-z-]+)", said)}
    rules = {it.name for it in dataclasses.fields(estiva.Rules)}
    rules.add("practical")
    assert {it for it in flags if it.removeprefix("no_") in rules} == RuleOptions.__optional_keys__


@pytest.mark.parametrize("path", [EVERY_FIELD, EVERY_FIELD.with_name("pallets")])
def test_nothing_is_lost_through_objects_a_pickle_or_a_dataframe(path):
    read = estiva.read(path)
    parts = {key: getattr(read, key) for key in ("name", "unit", "rules", "trucks", "pallets")}
    assert Shipment(boxes=read.boxes, **parts).to_json() == read.to_json()
    assert pickle.loads(pickle.dumps(read)) == read
    tabled = estiva.read(read.to_frame(), unit=read.unit, fleet=read.trucks, pallet=read.pallets)
    for kind in ("boxes", "trucks", "pallets"):
        assert sorted(getattr(tabled, kind), key=repr) == sorted(getattr(read, kind), key=repr)


@pytest.mark.parametrize(
    "side",
    [
        *(0.8, 0.1 + 0.7, Decimal("0.8"), np.float32(0.8).item()),
        *(kind(0.8) for kind in (np.float16, np.float32, np.float64, np.longdouble)),
        *(pa.array(np.array([0.8], kind))[0] for kind in ("float16", "float32", "float64")),
    ],
)
def test_a_decimal_means_what_was_typed(side):
    built = Shipment(
        unit="m", trucks=[VAN], boxes=[Box("cube", side, side, side, quantity=np.int64(3))]
    )
    frame = pd.DataFrame({"length": [side], "width": [side], "height": [side], "quantity": [3]})
    for shipment in (built, estiva.read(frame, unit="m", fleet=[VAN])):
        (truck,) = estiva.plan(shipment).trucks
        assert [it.x for it in truck.boxes] == [0, 0.8, 1.6]


COLUMNS = {
    "numpy": pd.Series,
    "nullable": lambda it: pd.Series(it).astype("Float32"),
    "arrow": lambda it: pd.arrays.ArrowExtensionArray(pa.array(it)),
    "dictionary": lambda it: pd.arrays.ArrowExtensionArray(pa.array(it).dictionary_encode()),
    "category": lambda it: pd.Series(it, dtype="float32[pyarrow]").astype("category"),
    "objects": lambda it: pd.Series(it).astype(object),
    "widened": lambda it: pd.Series(it).astype(float),
}


@pytest.mark.parametrize(
    ("column", "kind"),
    [*((it, "float32") for it in COLUMNS), ("numpy", "float16"), ("arrow", "float16")],
)
def test_a_column_of_narrow_floats_has_the_decimals_that_were_typed(column, kind):
    typed = [0.8, 1.2, 2.4, 0.5, 100.3]
    cells = COLUMNS[column](np.array(typed, kind))
    frame = pd.DataFrame({"id": list("abcde"), "length": cells, "width": 1, "height": 1})
    assert [it.length for it in estiva.read(frame, unit="m", fleet=[VAN]).boxes] == typed


def test_a_binary_fraction_is_not_taken_for_a_narrow_float():
    truck = TruckType("van", 2.4, 0.8, 0.8, cost=65536.0625)
    assert Shipment(unit="m", trucks=[truck], boxes=[Box("a", 1, 1, 1)]).trucks == (truck,)


def test_a_dataframe_is_read_as_its_workbook_is():
    sheets = pd.read_excel(ORDERS / "catalogue.xlsx", sheet_name=None)
    products = sheets["Cadastro"].set_index(sheets["Cadastro"].columns[0])
    shipment = estiva.read(sheets["Pedidos"], products=products, truck="carreta")
    assert shipment == estiva.read(ORDERS / "catalogue.xlsx", truck="carreta")
    assert any("Seq. Entrega" in it for it in shipment.notes)


def test_a_dataframes_own_types_need_no_guess():
    frame = pd.DataFrame(
        {
            "id": ["007", 'a,"b"\n'],
            "Alt": [1.125, 0.5],
            "base (m)": "0.5 x 0.5",
            "weight": [1.234, np.nan],
            "quantity": pd.array([2, None], dtype="Int64"),
            "fragile": [True, False],
            "due": pd.to_datetime(["2026-04-03", None]),
        }
    )
    with pytest.warns(AssumptionWarning, match="weight"):
        first, second = estiva.read(
            frame, truck="van", unit="m", column={"Alt": "height (m)"}
        ).boxes
    due = datetime.date(2026, 4, 3)
    assert first == Box("007", 0.5, 0.5, 1.125, weight=1.234, quantity=2, fragile=True, due=due)
    assert second == Box('a,"b"', 0.5, 0.5, 0.5)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"length": -1}, r'Shipment, boxes\[1\].length \(id "bad"\)'),
        ({"length": float("nan")}, '"length" is missing'),
        ({"length": 0.12345}, "decimal"),
        ({"vertical": ["up"]}, r"boxes\[1\].vertical\[0\]"),
        ({"trucks": ["vam"]}, '"van"'),
    ],
)
def test_a_bad_field_is_named(fields, message):
    good = Box("good", 1, 1, 1)
    with pytest.raises(InputError, match=message):
        Shipment(
            unit="m", trucks=[VAN], boxes=[good, dataclasses.replace(good, id="bad", **fields)]
        )


def test_a_bad_cell_or_option_is_named(tmp_path):
    frame = pd.DataFrame({"length": [1, 1], "width": [1, "wide"], "height": 1}, index=["a", "b"])
    with pytest.raises(InputError, match=r"DataFrame, index 'b', column B .*wide"):
        estiva.read(frame, unit="m", truck="van")
    with pytest.raises(InputError, match="não é um número"):
        estiva.read(frame, unit="m", truck="van", lang="pt")
    with pytest.raises(InputError, match=r"suport: unknown option.*support"):
        estiva.read(frame, suport=1)
    with pytest.raises(InputError, match=r"fleet: .*unit="):
        estiva.read(frame, fleet=[VAN])
    with pytest.raises(FileNotFoundError, match="missing"):
        estiva.read(tmp_path / "missing.csv")
    with pytest.raises(TypeError, match=r"estiva.read"):
        estiva.plan("order.xlsx")


def test_what_was_assumed_stays_with_the_shipment_and_its_plans():
    with pytest.warns(AssumptionWarning, match="weight"):
        read = estiva.read(ORDERS / "blank-weight.csv", truck="carreta")
    warnings = estiva.plan(read, iterations=0).warnings
    changed = pickle.loads(pickle.dumps(read.replace(rules=estiva.Rules(safe=True))))
    assert changed.rules.safe
    assert estiva.plan(changed, iterations=0).warnings == warnings != ()


def test_pandas_missing_values_and_times_keep_their_meaning():
    box = Box(
        "a",
        1,
        1,
        1,
        client=pd.NA,
        group=np.nan,
        weight=np.nan,
        ready=pd.NaT,
        due=pd.Timestamp("2026-04-03 08:00"),
    )
    assert Shipment(unit="m", trucks=[VAN], boxes=[box]).boxes == (
        Box("a", 1, 1, 1, due=datetime.date(2026, 4, 3)),
    )
    times = pd.to_datetime(["2026-04-03 08:00", "2026-04-03 14:00"])
    side = pd.Series([0.8, 0.8], dtype="float32").astype("category")
    frame = pd.DataFrame({"shipment": times, "due": times, "length": side, "width": 1, "height": 1})
    shipments = estiva.read_all(frame, unit="m", fleet=VAN)
    assert [(it.boxes[0].length, it.boxes[0].due.day) for it in shipments.values()] == [
        (0.8, 3)
    ] * 2


def test_a_rule_that_is_given_to_a_search_is_never_passed_over(tmp_path):
    shipment = Shipment(unit="m", trucks=[VAN], boxes=[Box("a", 0.5, 0.5, 0.5)])
    with pytest.raises(InputError, match="safe: is not for a search"):
        estiva.plan(shipment, safe=True)
    (tmp_path / "office.ini").write_text("safe = true\n")
    assert estiva.plan(shipment, config=tmp_path / "office.ini").shipment.rules.safe


def test_a_config_gives_way_to_keywords(tmp_path):
    (tmp_path / "office.ini").write_text("truck = van\nsupport = 1\niterations = 5\n")
    pedido, config = ROOT / "instances" / "pedido.csv", tmp_path / "office.ini"
    assert estiva.read(pedido, config=config).trucks[0].name == "van"
    shipment = estiva.read(
        pedido.read_bytes(), config=config, fleet=[TruckType("own", 9, 3, 3)], unit="m"
    )
    assert ([it.name for it in shipment.trucks], shipment.rules.support) == (["own"], 1)
    assert (
        estiva.plan(shipment, config=config).to_json()
        == estiva.plan(shipment, iterations=5).to_json()
    )


def test_a_preset_that_was_read_first_gets_its_axles_later():
    path = ROOT / "instances" / "pedido.csv"
    later = estiva.read(path, truck="reefer:name=Ours").replace(name="x").practical()
    assert later.trucks[0].axles is not None
    assert later.trucks == estiva.read(path, truck="reefer:name=Ours", practical=True).trucks


def test_a_rate_card_and_a_transit_time_are_options_of_reading():
    folder = ROOT / "instances" / "rate-card"
    tables = {"fleet": folder / "trucks.csv", "rates": folder / "rates.csv"}
    shipment = estiva.read(folder / "order.csv", **tables, transit="Recife=1", weekends=True)
    assert shipment.trucks[0].cost_to == {1: 4100, 2: 4800}
    assert str(shipment.boxes[0].due) == "2027-01-10"
