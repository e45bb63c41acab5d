"""What an ERP or the app can ask for. The client checks each answer against openapi.json."""

import io
import json
from concurrent.futures import ThreadPoolExecutor

import openapi_spec_validator
import openpyxl
import pytest
from api_client import CUBES, FLEET, ORDER, SMALL, VAN, Api, endless, upload
from office import work_a_day

from bench.program import ROOT, passes_check, run

ORDERS = ROOT / "tests" / "tables" / "orders"
PALLETS = SMALL | {
    "pallets": [{"name": "half", "length": 0.8, "width": 0.8, "height": 1, "deck": 0.1}],
    "boxes": [CUBES | {"quantity": 3, "pallet": "half"}],
}


@pytest.fixture
def api(serve):
    return Api(serve())


def test_the_document_is_valid_and_every_operation_in_it_answers(api):
    openapi_spec_validator.validate(api.get("openapi.json"))
    both = {"shipment": SMALL, "plan": api.post("plan", SMALL)}
    for path in ("check", "edit", "report"):
        api.post(path, both)
    api.post("read", SMALL)
    job = api.post("batches", ORDER, 202, truck="van")
    api.finished(api.post(f"jobs/{job['id']}/stop"))
    job = api.finished(api.post("batches", ORDER, 202, truck="van"))
    api.get(f"jobs/{job['id']}/files/index.html")
    api.finished(api.post("comparisons", PALLETS, 202))
    job = api.finished(api.post("jobs", SMALL, 202))
    api.get(f"jobs/{job['id']}/result")
    api.call("DELETE", f"jobs/{job['id']}", 204)
    for path in ("loads/monday", "settings/pallets", "answers/abc"):
        revision = api.call("PUT", path, 201, json={"types": []})["revision"]
        assert api.get(path)["content"] == {"types": []}
        assert len(api.get(path.partition("/")[0])) == 1
        api.call("DELETE", path, 204, params={"revision": revision})
    revision = api.call("PUT", "loads/a", 201, json={})["revision"]
    api.call("PATCH", "loads/a", params={"revision": revision, "new_name": "b"})
    work_a_day(api)
    api.get("info")
    api.post("session", status=204)
    api.call("DELETE", "session", 204)
    paths = api.document["paths"].values()
    listed = {it["operationId"] for path in paths for it in path.values() if "operationId" in it}
    assert api.operations_used == listed


def test_a_comparison_is_a_job_within_the_servers_limits(api):
    job = api.finished(api.post("comparisons", PALLETS, 202, iterations=20, lang="pt"))
    found = api.get(f"jobs/{job['id']}/result")
    assert [(it["pallet"], it["pallets"]) for it in found["ways"]] == [(None, 0), ("half", 3)]
    assert "frete" in found["findings"][0]
    assert api.refusal("comparisons", PALLETS, time_limit=10**6)["code"] == "above_server_time"
    assert api.refusal("comparisons", ORDER, pallet="euro")["code"] == "ways_without_trucks"


def test_a_plan_is_the_programs_own(api):
    path = ROOT / "instances" / "chocolate-week.json"
    own = run("plan", path, "--iterations", "300", "--threads", "1", "--seed", "4").plan
    assert api.post("plan", path.read_bytes(), iterations=300, seed=4) == own
    # Showing the plans on the way does not change the search.
    job = api.finished(api.post("jobs", path.read_bytes(), 202, iterations=300, seed=4))
    assert api.get(f"jobs/{job['id']}/result") == own


def test_a_table_may_be_the_body_a_field_or_a_file_of_a_form(api):
    plans = [
        api.post("plan", ORDER, truck="750x245x260cm:name=big:cost=900"),
        api.post("plan", {"shipment": {"text": ORDER}, "fleet": {"text": FLEET}}),
        api.call("POST", "plan", files={"shipment": ORDER, "fleet": FLEET}, data={"safe": "true"}),
    ]
    assert [(it["summary"]["cost"], len(it["trucks"][0]["boxes"])) for it in plans] == [
        (900, 20)
    ] * 3
    workbook = (ORDERS / "catalogue.xlsx").read_bytes()
    answer = api.post("plan", workbook, truck="carreta", iterations=0, format="xlsx")
    assert openpyxl.load_workbook(io.BytesIO(answer.content)).worksheets[0].max_row == 1 + 1258


def test_a_declared_charset_is_used_and_a_guessed_one_is_told(api):
    sent = {"content": ORDER.replace("tea", "чай").encode("cp1251"), "params": {"truck": "van"}}
    declared = {"Content-Type": "text/csv; charset=windows-1251"}
    assert (
        api.call("POST", "plan", headers=declared, **sent)["trucks"][0]["boxes"][0]["id"] == "чай"
    )
    assert any("Windows-1252" in it for it in api.call("POST", "plan", **sent)["warnings"])


def test_the_kept_tables_serve_only_where_the_order_has_none(api):
    assert "no trucks" in api.refusal("plan", ORDER)["cause"]
    api.call("PUT", "settings/fleet", 201, json={"text": FLEET})
    products = {
        "text": "code;L;W;H\n007;1.200;800;500\n",
        "options": {"unit": "mm", "decimal": "comma"},
    }
    api.call("PUT", "settings/products", 201, json=products)

    def first_truck(body, **options):
        return api.post("plan", body, **options)["trucks"][0]

    assert first_truck(ORDER)["type"] == "big"
    assert first_truck({"unit": "m", "boxes": [CUBES]})["type"] == "big"
    assert first_truck(SMALL)["type"] == first_truck(ORDER, truck="van")["type"] == "van"
    # The order's own way with numbers is not the catalogue's.
    box = first_truck("sku,qty\n007,1\n", decimal="point")["boxes"][0]
    assert sorted(box[side] for side in ("dx", "dy", "dz")) == [50, 80, 120]
    assert api.post("read", "sku,qty\n007,1\n")["read_with"] == [
        "the kept catalogue",
        "the kept fleet",
    ]


@pytest.mark.parametrize(
    ("body", "options", "place", "cause"),
    [
        (json.dumps(SMALL).replace("0.8", "-1", 1), {}, 'boxes[0].length (id "cube")', "above"),
        ('{"options": {},\n"shipment": {"unit":\n"parsec"}}', {}, "shipment, line 3", "parsec"),
        (ORDER.replace("40", "4O"), {"truck": "van"}, 'row 2, column C ("width (cm)")', "unit"),
        (ORDER.replace("20", "x"), {"truck": "van", "lang": "pt"}, "linha 2, coluna E", "número"),
        (SMALL, {"time_limt": 1}, "time_limt", "time_limit"),
        (SMALL, {"time_limit": "soon"}, "time_limit", "soon"),
        ("", {}, "body", "empty"),
        ('{"shipment": {"text": "a"', {}, "body, line 1", "whole JSON object"),
        ({"shipment": SMALL, "option": {}}, {}, "body", "options"),
        ({"shipment": SMALL, "plan": {"trucks": []}}, {}, "plan", "no use"),
        ({"shipment": {"text": ORDER, "base64": ""}}, {}, "shipment", "both"),
        ({"shipment": {"base64": "*"}}, {}, "shipment.base64", "base64"),
        ({"shipment": {"text": 5}}, {}, "shipment", "string"),
        (
            {"shipment": SMALL, "keep": {"trucks": [{"type": "cart", "boxes": []}]}},
            {},
            "keep",
            "kept",
        ),
    ],
)
def test_bad_input_is_refused_with_its_place_and_cause(api, body, options, place, cause):
    for path in ("plan", "jobs"):
        problem = api.refusal(path, body, **options)
        assert place in problem["place"]
        assert cause in problem["cause"]


def test_a_plan_with_a_fault_is_named_and_never_rendered(api):
    plan = api.post("plan", SMALL)
    both = {"shipment": SMALL, "plan": plan}
    assert api.post("check", both) == {"valid": True, "faults": [], "hazards": []}
    assert "Plano de carga" in api.post("report", both, lang="pt").text
    boxes = plan["trucks"][0]["boxes"]
    boxes[-1] = boxes[-2]
    (fault,) = api.post("check", both)["faults"]
    assert (fault["code"], fault["truck"], fault["boxes"]) == ("overlap", 0, [11, 10])
    for kind in ("html", "xlsx", "csv", "json"):
        assert "overlaps" in api.refusal("report", both, 422, format=kind)["cause"]


def test_an_edit_is_put_in_loading_order_and_what_is_missing_is_left(api):
    plan = api.post("plan", SMALL)
    boxes = plan["trucks"][0]["boxes"]
    boxes.pop()
    boxes.reverse()
    assert not api.post("edit", {"shipment": SMALL, "plan": plan})["valid"]
    judged = api.post("edit", {"shipment": SMALL, "plan": plan, "changed": [0]}, lang="pt")
    assert judged["valid"]
    assert passes_check(SMALL, judged["draft"])
    assert judged["left"] == [{"id": "cube", "quantity": 1, "reason": "separada à mão"}]
    assert "summary" not in judged["draft"]

    def add(count):
        addition = {"truck": 0, "boxes": ["cube"] * count}
        return api.post("edit", {"shipment": SMALL, "plan": judged["draft"], "add": addition})

    assert (add(1)["added"], add(1)["valid"], add(1)["left"]) == (True, True, [])
    assert (add(2)["added"], add(2)["figures"]["boxes"]) == (False, 11)
    problem = api.refusal("edit", {"shipment": SMALL, "plan": plan, "changed": [1]})
    assert problem["place"] == "changed"


def test_a_pallet_in_no_truck_is_taken_apart_and_can_be_put_back(api):
    plan = api.post("plan", PALLETS)
    taken = plan["trucks"][0]["boxes"].pop(0)["pallet"]
    judged = api.post("edit", {"shipment": PALLETS, "plan": plan})
    assert (len(judged["draft"]["pallets"]), judged["figures"]["boxes_left"]) == (2, 1)
    assert passes_check(PALLETS, judged["draft"])
    addition = {"truck": 0, "pallets": [taken]}
    judged = api.post("edit", {"shipment": PALLETS, "plan": plan, "add": addition})
    assert (judged["valid"], len(judged["draft"]["pallets"]), judged["left"]) == (True, 3, [])


@pytest.mark.parametrize("on_pallets", [False, True])
def test_a_job_shows_valid_plans_as_it_runs_and_stops_with_its_best(api, on_pallets):
    shipment = endless()
    if on_pallets:
        shipment["pallets"] = [{"name": "p", "length": 120, "width": 100, "height": 150}]
        shipment["boxes"] = [box | {"pallet": "p"} for box in shipment["boxes"][:20]]
    job = api.post("jobs", shipment, 202, time_limit=100)
    api.job_when(job, lambda it: it["plans"] > 0)
    early = api.get(f"jobs/{job['id']}/result")
    assert early["trucks"]
    assert passes_check(shipment, early)
    api.post(f"jobs/{job['id']}/stop")
    ended = api.finished(job)
    assert ended["state"] == "done"
    assert ended["plans"] > 1
    assert ended["seconds"] < 100
    assert passes_check(shipment, api.get(f"jobs/{job['id']}/result"))


def test_a_batch_gives_its_savings_and_only_its_own_files(api):
    paper = ROOT / "instances" / "paper"
    body = {"shipment": upload(paper / "scenarios.csv"), "fleet": upload(paper / "lanes.csv")}
    job = api.finished(api.post("batches", body, 202, iterations=300))
    result = api.get(f"jobs/{job['id']}/result")
    assert result["total"]["savings"] > 0
    files = f"jobs/{job['id']}/files/"
    first = result["shipments"][0]
    assert api.get(files + first["plan"])["summary"]["cost"] == first["cost"]
    assert "Savings" in api.get(files + "index.html").text
    api.get(files + "..%2F..%2Festiva.db", 404)
    api.call("DELETE", f"jobs/{job['id']}", 204)
    api.get(files + "index.html", 404)


def test_a_batch_says_which_prices_its_savings_rest_on(api):
    table = "trip,trip_cost,length (m),width,height\nT1,150,1,1,1\nT2,,1,1,1\n"
    job = api.finished(api.post("batches", table, 202, truck="4x1x1m:cost=100"))
    result = api.get(f"jobs/{job['id']}/result")
    total = result["total"]
    assert (total["savings"], total["trips_as_paid"], total["trips_at_fleet_prices"]) == (150, 1, 1)
    assert "what was paid for 1 of today's trips" in result["prices"]
    assert "a change of price (50)" in result["warnings"][0]


def test_an_edit_names_the_next_cheapest_truck(api):
    other = VAN | {"name": "other", "carrier": "Polar", "cost": 9000}
    shipment = SMALL | {"trucks": [VAN, other]}
    judged = api.post("edit", {"shipment": shipment, "plan": api.post("plan", shipment)})
    for trucks in (judged["figures"]["trucks"], judged["draft"]["trucks"]):
        assert trucks[0]["next_cheapest"] == {"type": "other", "carrier": "Polar", "cost": 9000}


def test_clients_at_once_each_get_their_own_plan(api):
    def cost_for(number):
        shipment = SMALL | {"trucks": [VAN | {"cost": number}]}
        return api.post("plan", shipment)["summary"]["cost"]

    with ThreadPoolExecutor(10) as pool:
        assert list(pool.map(cost_for, range(1, 41))) == list(range(1, 41))


def test_a_half_loaded_truck_is_repaired_and_reported(api):
    first = api.post("plan", SMALL | {"boxes": [CUBES | {"quantity": 4}]})
    shipment = SMALL | {"boxes": [CUBES | {"quantity": 4}, CUBES | {"id": "late", "quantity": 1}]}
    call = {"shipment": shipment, "start": first, "options": {"loaded": ["1:1"]}}
    second = api.post("plan", call)
    assert second["trucks"][0]["loaded"] == second["changes"][0]["loaded"] == 1
    bare = {"trucks": [{key: second["trucks"][0][key] for key in ("type", "boxes")}]}
    assert 'class="paper change"' in api.post("report", call | {"plan": bare}).text
    assert api.post("report", call | {"plan": bare}, format="json")["changes"] == second["changes"]
    judged = api.post("edit", {"shipment": shipment, "plan": second})
    assert judged["figures"]["trucks"][0]["revision"] == second["trucks"][0]["revision"]
    assert "changes" not in judged["draft"]
    refusal = api.post("jobs", shipment, 400, loaded="1:1")
    assert refusal["error"]["problems"][0]["code"] == "loaded_without_start"
