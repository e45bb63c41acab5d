"""The backlog, the day's proposal and a trip's way from planned to gone."""

import contextlib
import io
import random
import sqlite3
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
from api_client import Api
from office import FLEET, HEADER, MONDAY, TUESDAY, WEDNESDAY, Office, code_of, export, row

from bench.program import ROOT


@pytest.fixture
def office(serve):
    return Office(Api(serve())).set_fleet()


def kinds(merge):
    return {(it["line"]["order"], it["line"]["product"]): it["kind"] for it in merge["changes"]}


def cargo(trip):
    return {it["order"]: it["boxes"] for it in trip["orders"]}


def take_outs(office, trip):
    """What must leave the truck or the dock for good."""
    goods = Counter()
    for changes in office.papers(trip, format="json")["changes"]:
        for it in changes["bring_back"]:
            goods[it["id"]] += it["quantity"]
        assert sum(it["quantity"] - it["back"] for it in changes["take_out"]) <= goods.total()
    return goods


def test_an_export_is_merged_by_order_and_product(office):
    first = [row("1", "tea", 5), row("1", "rice", 4), row("2", "tea", 3), row("3", "tea", 1)]
    assert set(kinds(office.add(*first)).values()) == {"new"}
    before = office.board()
    assert office.add(*first)["changes"] == []
    assert office.board() == before

    office.day = TUESDAY
    second = [row("1", "tea", 7), row("3", "tea", 1), row("4", "oil", 2, TUESDAY)]
    preview = office.add(*second, preview=True)
    assert kinds(preview) == {
        ("1", "tea"): "changed",
        ("1", "rice"): "gone",
        ("2", "tea"): "missing",
        ("4", "oil"): "new",
    }
    assert (preview["unchanged"], preview["overdue"]) == (1, ["1", "2", "3"])
    assert code_of(office.add(*second, status=409)) == "missing_orders_unanswered"
    assert office.board()["changes"] == before["changes"]
    for missing, boxes in ("keep", [7, 3, 1, 2]), ("cancel", [7, 1, 2]):
        office.add(*second, missing=missing)
        assert [it["boxes"] for it in office.board()["orders"]] == boxes


def test_a_file_with_a_bad_row_or_no_order_numbers_changes_nothing(office):
    refusal = office.add(row("1", "tea", 5), row("2", "tea", "many", lane="South"), status=400)
    assert refusal["error"]["problems"][0]["row"] == 3
    no_orders = "id,length (cm),width (cm),height (cm)\ntea,60,40,40\n"
    assert code_of(office.add_file(no_orders, 400)) == "line_without_order"
    assert office.board()["orders"] == []


def test_what_has_gone_is_not_ordered_again_by_an_export_that_still_lists_it(office):
    trip = office.release_one(row("1", "tea", 20))
    office.tick(trip, 0, (1, 2))
    office.move(office.trip(trip["number"]), "gone")
    for listed in 20, 2, 20:
        assert office.add(row("1", "tea", listed))["changes"] == []
        assert office.lines("1")["tea"]["waiting"] == 2
    assert code_of(office.add(row("1", "tea", 25), status=409)) == "counts_unanswered"
    office.add(row("1", "tea", 25), counts="ordered")
    assert office.lines("1")["tea"]["waiting"] == 7
    office.add(row("1", "tea", 9), counts="open")
    assert office.lines("1")["tea"]["waiting"] == 9


def test_an_export_may_count_what_is_at_the_dock_as_sent(office):
    trip = office.release_one(row("1", "tea", 18), row("1", "oil", 6), row("2", "rice", 6))
    steps = office.as_loader(trip, path="loader/sheet")["steps"]
    step = next(i for i, (it,) in enumerate(steps, 1) if "tea" in it["name"] and it["count"] > 2)
    office.tick(trip, trip["steps"], (step, 2))
    rest = row("1", "tea", 2)
    assert code_of(office.add(rest, status=409, missing="keep")) == "counts_unanswered"
    assert [it["sent"] for it in office.add(rest, counts="open")["changes"]] == [16]
    assert office.add(rest)["changes"] == []
    office.move(office.trip(trip["number"]), "gone")
    office.day = TUESDAY
    assert office.add(rest)["changes"] == []
    assert [cargo(it) for it in office.propose()["trips"]] == [{"1": 2}]


def test_two_deliveries_of_one_product_stay_apart(office):
    later = row("1", "tea", 10, WEDNESDAY, ready=WEDNESDAY)
    office.move(office.release_one(row("1", "tea", 10), later), "gone")
    assert office.add(later)["changes"] == []
    assert [(it["boxes"], it["due"]) for it in office.board()["orders"]] == [(10, WEDNESDAY)]


def test_a_proposal_sends_what_is_due_and_a_wish_has_its_price(office):
    office.add(row("1", "tea", 20), row("2", "tea", 10, WEDNESDAY, lane="South"))
    board = office.propose()
    assert [(it["lane"], it["type"], cargo(it)) for it in board["trips"]] == [
        ("North", "van", {"1": 20})
    ]
    assert board["orders"][1]["until"] == WEDNESDAY
    assert [it["is_outdated"] for it in board["lanes"]] == [False, False]

    forced = office.propose(order="2", wish="force")
    assert [cargo(it) for it in forced["trips"]] == [{"1": 20}, {"2": 10}]
    assert forced["trips"][0] == board["trips"][0]
    price = forced["changes"][0]["price"]
    assert (price["today"], price["later"]) == (3100, -board["lanes"][1]["later_freight"])
    held = office.propose(order="1", wish="hold")
    assert [cargo(it) for it in held["trips"]] == [{"2": 10}]
    assert held["changes"][0]["price"]["today"] == -3100
    office.day = TUESDAY
    assert [cargo(it) for it in office.propose()["trips"]] == [{"2": 10}]


def test_a_truck_that_was_changed_by_hand_outlasts_the_next_proposal(office):
    office.add(row("1", "tea", 22), row("2", "rice", 3, WEDNESDAY))
    (trip,) = office.propose()["trips"]
    assert cargo(trip) == {"1": 22}
    assert code_of(office.repair(trip, 409, type="ship")) == "type_not_on_lane"
    trip = office.repair(trip, type="lorry", add="2")
    assert (trip["type"], cargo(trip)) == ("lorry", {"1": 22, "2": 3})
    assert code_of(office.repair(trip, 409, type="van")) == "does_not_fit"
    assert office.propose()["trips"] == [trip]


def test_a_proposal_goes_by_the_latest_fleet_and_by_every_export(office):
    office.add(row("1", "tea", 8))
    in_inches = HEADER.replace("(cm)", "(in)") + row("2", "rice", 4, stop=2).replace(
        "60,40,40", "15.0625,10,10"
    )
    office.add_file(in_inches, missing="keep")
    office.propose()
    office.set_fleet(FLEET.replace("3100", "2900"))
    (trip,) = office.propose()["trips"]
    assert (trip["freight"], cargo(trip)) == (2900, {"1": 8, "2": 4})
    office.set_fleet("name,cost\nnothing,1\n")
    assert "kept fleet" in office.propose()["lanes"][0]["fault"]


def test_each_export_brings_the_prices_of_its_own_places(office):
    office.set_fleet("city,van,lorry\nNatal,900,2000\nRecife,1500,2600\n", "rates")
    for number, city in ("1", "Natal"), ("2", "Recife"):
        line = row(number, "tea", 8, stop=number)
        office.add_file(f"city,{HEADER}{city},{line}", missing="keep")
    assert [it["freight"] for it in office.propose()["trips"]] == [1500]
    assert [it["freight"] for it in office.propose(order="2", wish="hold")["trips"]] == [900]


def test_a_new_stop_takes_its_place_among_those_of_earlier_exports(office):
    office.add(
        row("1", "tea", 4, stop="Natal"), row("2", "tea", 4, stop="Recife"), route="Natal|Recife"
    )
    office.add(row("3", "tea", 4, stop="Olinda"), route="Natal|Olinda|Recife", missing="keep")
    (trip,) = office.propose()["trips"]
    assert [(it["order"], it["stop"]) for it in trip["orders"]] == [("1", 1), ("3", 2), ("2", 3)]


def test_the_trucks_that_are_taken_count_against_the_fleet(office):
    office.set_fleet("name,length (cm),width (cm),height (cm),available\nvan,160,120,120,1\n")
    office.move(office.release_one(row("1", "tea", 20)), "gone")
    office.add(row("2", "tea", 20, lane="South"))
    board = office.propose()
    assert [it["state"] for it in board["trips"]] == ["gone"]
    assert "no further truck" in board["orders"][0]["reason"]
    office.day = TUESDAY
    assert [cargo(it) for it in office.propose()["trips"]] == [{"2": 20}]


def test_a_truck_that_is_taken_today_is_expected_again_tomorrow(office):
    fleet = FLEET.replace("cost", "cost,available").replace("00\n", "00,1\n")
    office.set_fleet(fleet)
    later = [row(it, "tea", 17, TUESDAY) for it in "234"]
    office.release_one(row("1", "tea", 58), *later)
    board = office.propose()
    assert [it["type"] for it in board["trips"]] == ["lorry"]
    assert [it["type"] for it in board["lanes"][0]["likely_trips"]] == ["lorry"]


def test_short_boxes_wait_for_the_next_day_unless_they_turn_up(office):
    office.add_file(f"weight,{HEADER}10,{row('1', 'tea', 12)}")
    trip = office.move(office.propose()["trips"][0], "released")
    office.tick(trip, 1, (1, 2))
    assert office.trip(trip["number"])["weight"] == 100
    assert code_of(office.repair(trip, 409, add="1")) == "order_not_free"
    trip = office.repair(trip)
    assert office.propose()["trips"] == [trip]
    office.day = TUESDAY
    assert [cargo(it) for it in office.propose()["trips"]] == [{"1": 10}, {"1": 2}]
    office.day = MONDAY
    trip = office.repair(trip, add="1")
    assert (cargo(trip), trip["shorts"], trip["is_outdated"]) == ({"1": 12}, [], False)
    assert office.board()["trips"] == [trip]


def test_an_order_is_still_forced_after_its_release_is_taken_back(office):
    office.add(row("1", "tea", 12, WEDNESDAY, ready=WEDNESDAY))
    (trip,) = office.propose(order="1", wish="force")["trips"]
    assert not office.move(office.move(trip, "released"), "planned")["is_outdated"]


def test_a_released_truck_changes_only_by_a_repair_with_its_change_sheet(office):
    rows = [row("1", "tea", 12, stop=2), row("2", "rice", 6)]
    trip = office.release_one(*rows)
    assert office.propose()["trips"] == [trip]
    office.tick(trip, 1)
    office.add(rows[0], row("2", "rice", 4), row("2", "oil", 3))
    changed = office.propose()["trips"][0]
    assert (changed["code"], changed["is_outdated"]) == (trip["code"], True)

    repaired = office.repair(trip)
    assert office.board()["trips"] == [repaired]
    assert cargo(repaired) == {"1": 12, "2": 7}
    assert (repaired["loaded"], repaired["is_outdated"]) == (1, False)
    page = office.papers(repaired).text
    assert "Change sheet" in page
    assert trip["code"] in page
    assert f"Trip {trip['number']} · Loading sheet" in page
    assert "Truck 1" not in page.partition("</header>")[2]


def test_a_short_pick_is_not_to_be_taken_out_and_leaves_the_other_trips_be(office):
    trip = office.release_one(
        row("1", "tea", 50), row("2", "rice", 20, stop=2), row("3", "oil", 55)
    )
    others = office.board()["trips"][1:]
    assert others
    assert [it["number"] for it in office.propose()["trips"][1:]] == [it["number"] for it in others]
    others = office.board()["trips"][1:]
    office.tick(trip, trip["steps"], (trip["steps"], 1))
    assert not any(it["may_undo"] for it in office.board()["changes"] if "trip" in it)
    repaired = office.repair(trip)
    assert take_outs(office, repaired) == {}
    assert repaired["loaded"] == repaired["steps"]
    assert office.board()["trips"][1:] == others


@pytest.mark.parametrize("missing", [2, None], ids=["some", "all"])
def test_a_short_pick_leaves_its_gap_in_its_own_step(office, missing):
    office.set_fleet(FLEET.replace("400,120,120", "900,120,120"))
    trip = office.release_one(row("1", "tea", 61), row("1", "oil", 9).replace("60,40", "30,40"))
    steps = office.as_loader(trip, path="loader/sheet")["steps"]
    number, (first,) = next(it for it in enumerate(steps, 1) if it[1][0]["name"] == "tea")
    assert first["count"] < 61
    office.tick(trip, number, (number, missing or first["count"]))
    repaired = office.repair(trip)
    assert take_outs(office, repaired) == {}
    assert cargo(repaired) == {"1": 70 - (missing or first["count"])}
    (changes,) = office.papers(repaired, format="json")["changes"]
    told = [it for it in changes["altered"] + changes["gone"] if it["earlier_step"] == number]
    assert [(it["id"], it["earlier_quantity"]) for it in told] == [
        ("tea (order 1)", first["count"])
    ]
    really_aboard = sum(it[0]["count"] for it in steps[:number]) - (missing or first["count"])
    steps = office.as_loader(repaired, path="loader/sheet")["steps"]
    assert sum(it[0]["count"] for it in steps[: repaired["loaded"]]) <= really_aboard


def test_a_second_repair_keeps_what_the_first_has_yet_to_take_out(office):
    trip = office.release_one(row("1", "tea", 12, stop=2), row("2", "rice", 6))
    office.tick(trip, trip["steps"])
    assert not office.as_loader(trip)["has_changed_orders"]
    office.propose(order="2", wish="hold")
    assert office.as_loader(trip)["has_changed_orders"]
    office.repair(trip)
    office.add(row("1", "tea", 14, stop=2), row("2", "rice", 6))
    trip = office.repair(trip)
    assert take_outs(office, trip) == {"rice (order 2)": 6}
    office.tick(trip, trip["loaded"])
    office.add(row("1", "tea", 15, stop=2), row("2", "rice", 6))
    assert take_outs(office, office.repair(trip)) == {}


def test_boxes_that_another_trip_took_cannot_leave_again_unawares(office):
    trip = office.release_one(row("1", "tea", 12))
    office.tick(trip, 0, (1, 2))
    second = office.propose(order="1", wish="force")["trips"][1]
    office.move(office.move(second, "released"), "gone")
    office.tick(trip, 0)
    trip = office.trip(trip["number"])
    assert trip["excess"] == 2
    assert code_of(office.move(trip, "gone", 409)) == "trip_has_excess"


def test_a_repair_is_not_undone_once_its_order_has_left_on_another_lane(office):
    trip = office.release_one(row("1", "tea", 12), row("2", "rice", 6))
    office.add(row("1", "tea", 12), row("2", "rice", 6, lane="South"))
    office.repair(trip)
    repair = office.board()["changes"][0]
    office.move(office.propose()["trips"][1], "released")
    assert code_of(office.undo(repair, 409)) == "change_built_on"


def test_a_repair_does_not_bring_tomorrows_trip_forward(office):
    office.day = TUESDAY
    trip = office.release_one(row("1", "tea", 12, TUESDAY, ready=TUESDAY))
    office.day = MONDAY
    office.add(row("1", "tea", 11, TUESDAY, ready=TUESDAY))
    repaired = office.repair(trip)
    assert (repaired["date"], cargo(repaired)) == (TUESDAY, {"1": 11})


def test_an_optional_order_calls_a_truck_only_when_it_is_forced(office):
    office.add_file(f"optional,{HEADER}yes,{row('1', 'tea', 5)}")
    assert office.propose()["trips"] == []
    assert [cargo(it) for it in office.propose(order="1", wish="force")["trips"]] == [{"1": 5}]


def test_pallets_go_through_a_short_pick_too(office):
    office.set_fleet("name,length (cm),width (cm),height (cm),cost\nlorry,700,240,240,5200\n")
    office.add(row("1", "tea", 40), row("1", "rice", 7), pallet="euro")
    trip = office.move(office.propose()["trips"][0], "released")
    office.tick(trip, 0, (1, 1))
    assert take_outs(office, office.repair(trip)) == {}
    plan = office.papers(trip, format="json")
    assert sum(len(it["boxes"]) for it in plan["pallets"]) == 46


def test_ticks_that_come_after_a_repair_are_not_lost(office):
    rows = [row("1", "tea", 12, stop=2), row("2", "rice", 6)]
    trip = office.release_one(*rows)
    office.add(row("1", "tea", 9, stop=2), rows[1])
    office.repair(trip)
    assert office.tick(trip, 2)["must_wait"]
    late = office.trip(trip["number"])
    assert code_of(office.move(late, "gone", 409)) == "trip_loaded_otherwise"
    changes = office.papers(office.repair(trip), format="json")["changes"]
    assert sum(it["quantity"] - it["back"] for it in changes[0]["take_out"]) == 3
    assert not office.as_loader(trip)["must_wait"]


def test_every_change_can_be_undone_the_latest_first(office):
    def state():
        return {key: value for key, value in office.board().items() if key != "changes"}

    def trip():
        return office.board()["trips"][0]

    states = []
    for step in (
        lambda: office.add(row("1", "tea", 20), row("2", "oil", 3)),
        office.propose,
        lambda: office.propose(order="2", wish="hold"),
        lambda: office.move(trip(), "released"),
        lambda: office.add(row("1", "tea", 18), missing="cancel"),
        lambda: office.repair(trip()),
        lambda: office.move(trip(), "loading"),
        lambda: office.move(trip(), "gone"),
    ):
        states.append(state())
        step()
    changes = office.board()["changes"]
    assert [it["may_undo"] for it in changes] == [True] + 7 * [False]
    assert code_of(office.undo(changes[1], 409)) == "change_built_on"
    for change in changes:
        office.undo(change)
        assert state() == states.pop()
    assert code_of(office.undo(changes[0], 409)) == "unknown_change"


def test_two_dispatchers_cannot_send_one_order_twice(office):
    other = Office(Api(office.api.server))
    office.add(row("1", "tea", 20))
    (first,) = office.propose()["trips"]
    other.add(row("1", "tea", 20), row("2", "oil", 1))
    (second,) = other.propose()["trips"]
    assert code_of(office.move(first, "released", 409)) == "unknown_trip"

    def send(client, trip, state):
        params = {"date": MONDAY, "state": state, "revision": trip["revision"]}
        return client.api.http.patch(f"board/trips/{trip['number']}", params=params).status_code

    with ThreadPoolExecutor() as pool:
        for state in "released", "gone":
            trips = 2 * [office.trip(second["number"])]
            assert sorted(pool.map(send, [office, other], trips, 2 * [state])) == [200, 409]
    assert office.lines("1")["tea"]["gone"] == 20
    assert len(other.propose()["trips"]) == 1


def test_a_plan_for_orders_that_have_changed_cannot_be_released(office):
    office.add(row("1", "tea", 20))
    (trip,) = office.propose()["trips"]
    office.add(row("1", "tea", 19))
    assert code_of(office.move(trip, "released", 409)) == "trip_outdated"
    (trip,) = office.propose()["trips"]
    office.set_fleet(FLEET.replace("van", "pickup"))
    assert code_of(office.move(trip, "released", 409)) == "trip_outdated"


def test_the_history_has_freight_fill_and_lateness(office):
    office.day = TUESDAY
    office.move(office.release_one(row("1", "tea", 12, lane="=1+1")), "gone")
    (day,) = office.api.get("board/history", params={"from": TUESDAY})
    assert (day["date"], day["freight"], day["late"]) == (TUESDAY, 3100, 12)
    assert day["volume"] / day["hold"] == pytest.approx(0.5)
    assert office.api.get("board/history", params={"to": MONDAY}) == []
    content = office.api.get("board/history", params={"format": "xlsx"}).content
    cells = openpyxl.load_workbook(io.BytesIO(content))["By day and lane"][2]
    assert [it.value for it in cells] == [TUESDAY, "=1+1", 1, 3100, 50, 1.15, 12, 12]
    assert cells[1].data_type == "s"
    office.move(office.board()["trips"][0], "loading")
    assert office.api.get("board/history") == []
    assert office.lines("1")["tea"]["released"] == 12


def test_old_changes_and_the_files_that_only_they_need_are_dropped(serve, tmp_path):
    office = Office(Api(serve())).set_fleet()
    office.add(row("1", "tea", 20), row("2", "tea", 5, WEDNESDAY, lane="South"))
    office.propose(order="2", wish="force")
    office.propose(order="2", wish="none")
    trip = office.move(office.propose()["trips"][0], "released")
    office.tick(trip, 0, (1, 1))
    gone = office.move(office.repair(trip), "gone")
    with contextlib.closing(sqlite3.connect(tmp_path / "data" / "estiva.db")) as database:
        database.executescript("UPDATE board_changes SET time = '2000-01-01T00:00:00Z'")
        board = office.propose(order="2", wish="hold")
        # The export, and the trip's two revisions.
        assert database.execute("SELECT count(*) FROM board_files").fetchone() == (3,)
    assert len(board["changes"]) == 1
    assert "Change sheet" in office.papers(gone).text


def test_a_store_of_the_last_release_gains_a_board_and_loses_nothing(serve, tmp_path):
    (tmp_path / "data").mkdir()
    query = "SELECT revision, kind, name, saved, summary, content FROM documents"
    with contextlib.closing(sqlite3.connect(tmp_path / "data" / "estiva.db")) as database:
        database.executescript((ROOT / "tests" / "compatibility" / "store-1.sql").read_text())
        before = database.execute(query).fetchall()
        assert Office(Api(serve())).release_one(row("1", "tea", 2))["freight"] == 310
        assert database.execute(query).fetchall() == before


@pytest.mark.parametrize("seed", range(3))
def test_whatever_is_done_each_box_goes_once(office, seed):
    dice = random.Random(seed)
    ordered = {(str(i), it): dice.randint(2, 12) for i in range(5) for it in ("tea", "oil")}

    def send_export():
        rows = [row(*key, count, lane="AB"[int(key[0]) % 2]) for key, count in ordered.items()]
        office.add_file(export(*rows), counts="ordered")

    def attempt(method, path, **params):
        answer = office.api.http.request(
            method, f"board/{path}", params=params | {"date": office.day}
        )
        assert answer.status_code in (200, 409), answer.text

    send_export()
    for _ in range(40):
        board = office.board()
        trip = dice.choice(board["trips"] or office.propose()["trips"] or [None])
        action = dice.choice(["move", "move", "move", "short", "repair", "grow", "wish", "undo"])
        if action == "grow":
            ordered[dice.choice(list(ordered))] += 2
            send_export()
        elif action == "wish" or trip is None:
            attempt(
                "POST", "proposals", order=dice.randrange(5), wish=dice.choice(["hold", "force"])
            )
        elif action == "undo" and board["changes"][0]["kind"] != "export":
            attempt("DELETE", f"changes/{board['changes'][0]['number']}")
        elif action == "short" and trip["loader_token"]:
            office.tick(trip, 0, (dice.randint(1, trip["steps"]), 1))
        elif action == "repair":
            attempt("POST", f"trips/{trip['number']}/repair", add=dice.sample("01234", seed % 2))
        else:
            state = dice.choice(["planned", "released", "released", "gone", "gone"])
            attempt("PATCH", f"trips/{trip['number']}", state=state, revision=trip["revision"])

    sent = Counter()
    for office.day in MONDAY, TUESDAY:
        for order in office.board()["orders"]:
            attempt("POST", "proposals", order=order["order"], wish="none")
        for trip in office.propose()["trips"]:
            if trip["state"] == "planned":
                office.move(trip, "released")
            if trip["state"] != "gone":
                office.move(office.trip(trip["number"]), "gone")
        for trip in office.board()["trips"]:
            sent.update(cargo(trip))
    assert office.board()["orders"] == []
    assert sent == {str(i): ordered[str(i), "tea"] + ordered[str(i), "oil"] for i in range(5)}
