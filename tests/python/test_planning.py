"""Searches from Python: their results, threads, Ctrl-C, processes and notebooks."""

import datetime
import json
import multiprocessing
import os
import pickle
import random
import runpy
import signal
import sys
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pandas as pd
import pytest
from playwright.sync_api import expect

import estiva
from bench.program import ESTIVA, ROOT, run
from estiva import Box, InputError, PalletType, Rules, Shipment, TruckType

pytestmark = pytest.mark.filterwarnings("ignore::estiva.AssumptionWarning")

WEEK = ROOT / "instances" / "chocolate-week.json"
PAPER = ROOT / "instances" / "paper"


@pytest.fixture(scope="module")
def endless():
    """More boxes than its one truck takes, so that no proof ends the search."""
    draw = random.Random(1).randint
    boxes = [Box(str(i), draw(30, 90), draw(30, 70), draw(20, 60), quantity=12) for i in range(30)]
    return Shipment(unit="cm", trucks=[TruckType("box", 587, 233, 220, available=1)], boxes=boxes)


def test_a_plan_is_the_programs_own_as_json_objects_or_rows():
    own = run("plan", WEEK, "--iterations", "300", "--threads", "1", "--tenure", "3").plan
    plan = estiva.plan(estiva.read(WEEK), iterations=300, parameters={"tenure": 3})
    assert json.loads(plan.to_json()) == own
    assert (plan.cost, plan.lower_bound) == (own["summary"]["cost"], own["summary"]["lower_bound"])
    entries = [box for truck in own["trucks"] for box in truck["boxes"]]
    assert plan.to_frame()[list(entries[0])].to_dict("records") == entries
    assert [(it.id, it.z) for truck in plan.trucks for it in truck.boxes] == [
        (it["id"], it["z"]) for it in entries
    ]


def test_pallets_safe_kept_boxes_and_stop_costs_work_together():
    lorry = TruckType("lorry", 600, 245, 250, cost=900, stop_cost=50, payload=8000)
    euro = PalletType("euro", 120, 80, 135, deck=15, weight=25)
    tea = Box("tea", 60, 40, 30, quantity=48, weight=9, stop=2, pallet="euro")
    first = Shipment(unit="cm", trucks=[lorry], pallets=[euro], boxes=[tea], rules=Rules(safe=True))
    kept = estiva.plan(first, iterations=100)
    later = first.replace(boxes=[tea, Box("jam", 60, 40, 30, quantity=16, weight=9, pallet="euro")])
    plan = estiva.plan(later, keep=kept, iterations=100)
    assert (plan.cost, len(plan.pallets), plan.summary["kept"]) == (950, 4, 48)
    assert [it.is_kept for it in plan.trucks[0].boxes] == [True, True, True, False]
    assert estiva.check(later, plan, keep=kept) == plan.left == ()
    assert {it.code for it in plan.hazards} <= {"gap"}
    rows = plan.to_frame()
    assert rows.groupby("pallet").size().tolist() == [16] * 4
    alone = estiva.plan(later.replace(trucks=[]), iterations=100).to_frame()
    assert (len(alone), alone["truck"].isna().all()) == (64, True)


def test_a_pallet_type_keeps_its_overhang_and_its_stated_sizes(tmp_path):
    euro = PalletType("euro", 120, 80, 135, overhang=2)
    built = Shipment(unit="cm", pallets=[euro], boxes=[Box("tea", 62, 42, 30, pallet="euro")])
    (tmp_path / "tea.csv").write_text("id,length (cm),width (cm),height (cm)\ntea,62,42,30\n")
    read = estiva.read(tmp_path / "tea.csv", pallet=euro, unit="cm")
    assert built.pallets == read.pallets == (euro,)


def test_a_fault_is_named_and_its_plan_cannot_be_loaded(tmp_path):
    boxes = [
        Box("cube", 1, 1, 1, quantity=2),
        Box("tall", 1, 1, 9),
        Box("spare", 1, 1, 1, optional=True),
    ]
    shipment = Shipment(unit="m", trucks=[TruckType("van", 2, 1, 1)], boxes=boxes)
    plan = estiva.plan(shipment)
    assert [(it.id, it.code) for it in plan.left] == [("tall", "too_tall")]
    assert [it.id for it in plan.optional_left] == ["spare"]
    for name in ("plan.json", "list.csv"):
        plan.write(tmp_path / name)
    assert estiva.read_plan(shipment, tmp_path / "plan.json").trucks == plan.trucks
    assert "cube" in (tmp_path / "list.csv").read_text()
    with pytest.raises(OSError, match="nowhere"):
        plan.write(tmp_path / "nowhere" / "plan.json")

    spoilt = json.loads(plan.to_json())
    spoilt["trucks"][0]["boxes"][1]["x"] = 0.5
    (fault,) = estiva.check(shipment, spoilt)
    assert (fault.code, fault.truck, fault.boxes) == ("overlap", 0, (1, 0))
    with pytest.raises(InputError, match="overlaps"):
        estiva.read_plan(shipment, spoilt)
    with pytest.raises(InputError, match="time_limit: "):
        estiva.plan(shipment, time_limit=-1)


def test_two_threads_search_at_once(endless):
    both_searching = threading.Barrier(2, timeout=100)

    def search(_):
        stop = threading.Event()

        def on_progress(progress):
            assert progress.boxes_left > 0
            if not stop.is_set():
                both_searching.wait()
            stop.set()

        return estiva.plan(endless, iterations=10**12, on_progress=on_progress, stop=stop)

    with ThreadPoolExecutor(2) as pool:
        assert [len(it.trucks) for it in pool.map(search, range(2))] == [1, 1]


def test_ctrl_c_from_a_thread_that_needs_the_gil_gives_the_best_plan_so_far(endless, request):
    # A suite that was started in the background inherits an ignored SIGINT.
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, inherited))
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt) as raised:
        estiva.plan(endless, iterations=10**12)
    assert estiva.check(endless, raised.value.plan) == ()


def test_an_error_in_the_progress_listener_ends_the_search(endless):
    with pytest.raises(ZeroDivisionError):
        estiva.plan(endless, iterations=10**12, threads=2, on_progress=lambda it: it.cost / 0)


def test_shipments_plans_and_errors_cross_between_processes():
    shipment = estiva.read(WEEK)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        plan = pool.submit(estiva.plan, shipment, iterations=100).result()
        with pytest.raises(InputError, match="seed"):
            pool.submit(estiva.plan, shipment, seed=-1).result()
    assert plan.to_json() == estiva.plan(shipment, iterations=100).to_json()
    assert plan.search_seconds > 0


def test_a_proof_by_scip_outlasts_a_pickle():
    shipment = estiva.read(ROOT / "instances" / "lid-and-peg.json")
    found = estiva.certify(
        shipment, no_cheap_proofs=True, scip=ESTIVA.parent / "scip", iterations=50
    )
    assert "SCIP" in found.proof
    assert pickle.loads(pickle.dumps(found)).plan.is_optimal
    with pytest.raises(RuntimeError, match="`exact` extra"):
        estiva.certify(shipment, scip="nowhere")


def test_a_batch_and_its_shipments_read_one_by_one_agree(tmp_path):
    table, fleet = PAPER / "scenarios.csv", PAPER / "lanes.csv"
    seen = []
    month = estiva.batch(
        table, tmp_path, fleet=fleet, iterations=300, pages=False, on_progress=seen.append
    )
    shipments = estiva.read_all(table, fleet=fleet)
    assert {it.name: it.plan.shipment for it in month.shipments} == shipments
    assert seen[-1].planned == seen[-1].shipments == len(shipments)
    assert month.to_frame()["savings"].sum() > 0
    assert (tmp_path / "summary.csv").exists()
    assert not (tmp_path / "pages").exists()


def test_a_batch_keeps_pallets_under_safe_with_stop_costs(tmp_path):
    lorry = TruckType("lorry", 600, 245, 250, cost=900, stop_cost=50)
    rules = {"unit": "cm", "fleet": [lorry], "pallet": "euro:height=135cm", "safe": True}
    rules |= {"iterations": 100, "pages": False}
    tea = {"shipment": "north", "id": "tea", "length": 60, "width": 40, "height": 30, "stop": 2}
    lines = pd.DataFrame([tea | {"quantity": 48}, tea | {"id": "jam", "quantity": 16, "stop": 1}])
    first = estiva.batch(lines[:1], tmp_path / "first", **rules)
    (north,) = estiva.batch(
        lines, tmp_path / "second", keep=first, not_aboard=True, **rules
    ).shipments
    assert (north.plan.cost, len(north.plan.pallets), north.plan.summary["kept"]) == (950, 4, 48)
    assert estiva.check(north.plan.shipment, north.plan, keep=first.shipments[0].plan) == ()


def test_a_notebook_shows_two_reports_on_one_page(browser):
    plan = estiva.plan(estiva.read(WEEK), iterations=50)
    page = browser.new_page(viewport={"width": 1000, "height": 1900})
    page.set_content(plan.report()._repr_html_() + plan.report("pt")._repr_html_())
    for i, word in enumerate(("Freight", "Frete")):
        frame = page.frame_locator("iframe").nth(i)
        expect(frame.locator("canvas")).to_have_attribute(
            "data-drawn", str(len(plan.trucks[0].boxes))
        )
        frame.locator("a[href='#truck-2']").first.click()
        expect(frame.locator(".tiles").first).to_contain_text(word)
    page.close()


@pytest.mark.parametrize(
    ("name", "last_words"),
    [("month.py", "Saved 117,600"), ("study.py", "1.00"), ("routes.py", "Drive these")],
)
def test_an_example_runs(name, last_words, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", [name, str(ROOT / "instances" / "recife.json")])
    runpy.run_path(str(ROOT / "interfaces" / "python" / "examples" / name), run_name="__main__")
    assert capsys.readouterr().out.splitlines()[-1].startswith(last_words)


def test_a_half_loaded_truck_tells_what_to_fetch():
    def order(*names):
        boxes = [estiva.Box(it, 1, 1, 1, stop=9 - i) for i, it in enumerate(names)]
        return estiva.Shipment(unit="m", trucks=[estiva.TruckType("van", 4, 1, 1)], boxes=boxes)

    first = estiva.plan(order("a", "b"), iterations=50)
    second = estiva.plan(order("a", "b", "c"), iterations=50, start=first, loaded={1: 1})
    (truck,) = second.trucks
    assert (truck.loaded, [it.is_aboard for it in truck.boxes]) == (1, [True, False, False])
    assert second.changes[0]["earlier_revision"] == first.trucks[0].revision != truck.revision
    assert '  Busque: 1 x "c".' in second.change_notes("pt")
    assert second.compared_with(first, "1:2").trucks[0].loaded == 2
    with pytest.raises(estiva.InputError, match="has no truck 2"):
        estiva.plan(order("a"), start=first, loaded={2: 1})


def test_each_way_of_a_comparison_has_its_own_plan():
    van = TruckType(name="van", length=150, width=120, height=160, cost=500)
    tea = Box(id="tea", length=40, width=40, height=70, quantity=18)
    blue = PalletType(name="blue", length=120, width=80, height=160, deck=15)
    shipment = Shipment(boxes=[tea], trucks=[van], pallets=[blue], unit="cm")
    found = estiva.compare(shipment, iterations=20, lang="pt")
    assert [(it.pallet, it.cost) for it in found.ways] == [(None, 500), ("blue", 1000)]
    assert found.best is found.ways[0]
    assert "solta" in found.findings[0]
    plan = found.ways[1].plan
    assert len(plan.pallets) == 2
    assert not estiva.check(plan.shipment, plan)


def test_one_day_is_planned_and_a_week_is_replayed(tmp_path):
    rules = {"unit": "m", "fleet": [TruckType("van", 10, 1, 1, cost=100)]}
    cube = {"length": 1, "width": 1, "height": 1, "ready": "2027-01-04", "quantity": 7}
    orders = [("a", "2027-01-04"), ("b", "2027-01-07")]
    lines = pd.DataFrame([cube | {"id": name, "group": name, "due": due} for name, due in orders])
    plan = estiva.plan(estiva.read(lines, **rules), date=datetime.date(2027, 1, 4), iterations=50)
    assert ([it.id for it in plan.waiting], plan.left) == (["b"], ())
    assert [it["date"] for it in plan.likely_trucks] == ["2027-01-07"]
    rules |= {"iterations": 50, "pages": False}
    estiva.batch(lines, tmp_path, date="2027-01-04", **rules)
    assert list(pd.read_csv(tmp_path / "waiting.csv")["id"]) == ["b"]
    week = estiva.batch(lines, tmp_path, replay=True, **rules)
    assert list(week.to_frame()["replay_cost"]) == [200]
