"""A loader's link shows one truck and no price, allows nothing else, and ends."""

import re
import subprocess
from pathlib import Path

import httpx
import pytest
from api_client import Api
from office import Office, code_of, row

from bench.program import ESTIVA

TOKEN = "the-token-of-the-office"


@pytest.fixture
def start(serve, monkeypatch):
    monkeypatch.setenv("ESTIVA_TOKEN", TOKEN)
    return lambda: Office(Api(serve(), Authorization=f"Bearer {TOKEN}"))


@pytest.fixture
def office(start):
    return start().set_fleet()


def two_trips(office):
    office.add(row("own-order", "tea", 12), row("other-order", "rice", 30, lane="South"))
    return [office.move(it, "released") for it in office.propose()["trips"]]


def test_it_opens_no_other_route_in_any_way(office):
    own, other = two_trips(office)
    token, before = own["loader_token"], office.board()
    opened = set()
    with httpx.Client(base_url=office.api.http.base_url, trust_env=False) as phone:
        for template, operations in office.api.document["paths"].items():
            for number in own["number"], other["number"]:
                path = re.sub(r"\{\w+\}", str(number), template)
                for method in operations.keys() - {"parameters"}:
                    for sent in (
                        {"headers": {"Authorization": f"Bearer {token}"}},
                        {"headers": {"Cookie": f"estiva_token={token}"}},
                        {"params": {"token": token}},
                    ):
                        if phone.request(method, path, **sent).status_code != 401:
                            opened.add((method, template, *sent.get("headers", ["query"])))
    assert {it for it in opened if it[1] != "/openapi.json"} == {
        ("get", "/loader", "Authorization"),
        ("put", "/loader", "Authorization"),
        ("get", "/loader/sheet", "Authorization"),
    }
    assert office.board() == before


def test_it_shows_one_truck_and_no_price(office):
    own, other = two_trips(office)
    office.tick(own, 0, (1, 2))
    office.repair(own, type="lorry")
    sheet = office.as_loader(own, path="loader/sheet")
    text = re.sub(r"<style>.*?</style>|<[^>]*>", " ", sheet["page"], flags=re.DOTALL)
    assert "Change sheet" in text
    assert "own-order" in text
    assert not re.search(r"(?i)3,?100|5,?200|freight|cost|other-order|rice", text)

    number, secret = other["number"], own["loader_token"].partition("-")[2]
    for token in f"{number}-{secret}", f"{number}-", TOKEN:
        office.as_loader({"loader_token": token}, status=401)


def test_it_takes_no_ticks_for_what_its_truck_lacks(office):
    own, other = two_trips(office)
    (mine,), (theirs,) = (
        office.as_loader(it, path="loader/sheet")["steps"][0] for it in (own, other)
    )
    before = office.board()
    good = {"code": own["code"], "loaded": 0, "shorts": []}
    short = {"step": 1, "line": mine["line"], "count": 7}
    for bad in (
        good | {"loaded": own["steps"] + 1},
        good | {"loaded": "1"},
        good | {"shorts": [short | {"line": theirs["line"]}]},
        good | {"shorts": [short | {"count": -1}]},
        good | {"shorts": [short, short]},
        good | {"shorts": [1]},
        [],
    ):
        assert code_of(office.as_loader(own, "PUT", status=400, json=bad)) == "bad_ticks"
    office.as_loader(own, "PUT", status=409, json=good | {"code": other["code"]})
    assert office.board() == before


def test_it_ends_with_a_new_link_and_once_the_truck_is_not_at_the_dock(office):
    trip = office.release_one(row("1", "tea", 12))
    for states in ["released"], ["planned", "released"], ["gone", "loading"]:
        earlier = trip
        for state in states:
            trip = office.move(trip, state)
            office.as_loader(earlier, status=401)
        office.as_loader(trip)


@pytest.mark.skipif(ESTIVA.parent.name != "build", reason="the sanitizers allow no preloading")
def test_it_expires(start, monkeypatch):
    office = start().set_fleet()
    office.day = "2020-01-06"
    trip = office.release_one(row("1", "tea", 12, office.day, ready=office.day))
    (library,) = Path("/usr/lib").glob("*/faketime/libfaketime.so.1")
    monkeypatch.setenv("LD_PRELOAD", str(library))
    for hours, status in (47, 200), (49, 401):
        office.api.server.stop()
        monkeypatch.setenv("FAKETIME", f"+{hours}h")
        office = start()
        office.as_loader(trip, status=status)


def test_the_sheet_bears_it_as_a_qr_code(office, browser, tmp_path):
    trip = office.release_one(row("1", "tea", 12))
    page = browser.new_page()
    page.set_content(office.papers(trip, address="https://office.example/estiva/").text)
    page.pdf(path=tmp_path / "sheets.pdf")
    page.close()
    subprocess.run(
        ["pdftoppm", "-r", "150", "-png", "sheets.pdf", "page"], cwd=tmp_path, check=True
    )
    scan = ["zbarimg", "-q", "--raw", "-Sdisable", "-Sqrcode.enable", *tmp_path.glob("page*.png")]
    found = subprocess.run(scan, capture_output=True, text=True, check=False).stdout
    assert found.split() == [f"https://office.example/estiva/loader#{trip['loader_token']}"]


def test_two_phones_keep_what_the_other_has_said(office):
    trip = office.release_one(row("1", "tea", 6), row("1", "rice", 6), row("1", "oil", 6))
    steps = office.as_loader(trip, path="loader/sheet")["steps"]
    first, second = ({"step": it, "line": steps[it - 1][0]["line"], "count": 1} for it in (1, 2))

    def send(loaded, shorts, status=200, **touched):
        ticks = {"code": trip["code"], "loaded": loaded, "shorts": shorts}
        touched = {"touched": {"short_steps": []} | touched}
        answer = office.as_loader(trip, "PUT", status=status, json=ticks | touched)
        return answer.get("loaded"), answer.get("shorts")

    assert send(3, [second], ticked=True, short_steps=[2]) == (3, [second])
    # The other phone was out of reach meanwhile.
    assert send(1, [first], ticked=True, short_steps=[1]) == (3, [first, second])
    assert send(2, [], unticked=True) == (2, [first, second])
    assert send(3, [], short_steps=[2]) == (2, [first])
    send(3, [], status=400, short_steps=["2"])
