"""Times the board on a made-up day of 300 open orders on 20 lanes, with a year of history.

python3 -m bench.board [--keep FOLDER]
"""

import argparse
import contextlib
import json
import random
import sqlite3
import statistics
import tempfile
import time
import urllib.request
from collections.abc import Callable
from datetime import date, timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from bench.program import Json, print_table
from bench.server_process import Server

DAY = date(2027, 1, 6)
TRIPS_A_YEAR = 8400
FLEET = """name,length (cm),width (cm),height (cm),payload (kg),cost,stop_cost
toco,650,240,240,6000,2600,150
truck,850,245,260,13000,3700,150
carreta,1360,245,270,25000,5600,150
"""
HEADER = (
    "lane,order,client,stop,id,length (mm),width (mm),height (mm),weight (kg),quantity,ready,due"
)
RULES = {"practical": True, "whole_orders": True}


def made_up_export(first_order: int, day: date) -> str:
    """Each order has 4 to 9 of 40 products, about 500 cartons, and up to five days to leave in."""
    dice = random.Random(1)
    products = []
    for i in range(40):
        sides = dice.randint(300, 480), dice.randint(200, 320), dice.randint(140, 300)
        kilograms = sides[0] * sides[1] * sides[2] * dice.uniform(150, 300) / 1e9
        products.append(f"P{100 + i},{sides[0]},{sides[1]},{sides[2]},{kilograms:.1f}")
    rows = [HEADER]
    for order in range(300):
        lane, stop = order % 20 + 1, dice.randint(1, 4)
        who = f"Lane {lane:02},{first_order + order},Shop {lane}-{stop}{dice.choice('AB')},{stop}"
        days = f"{day - timedelta(dice.randint(0, 2))},{day + timedelta(dice.randint(0, 3))}"
        for product in dice.sample(products, dice.randint(4, 9)):
            rows.append(f"{who},{product},{dice.randint(10, 150)},{days}")
    return "\n".join(rows)


class Client:
    def __init__(self, server: Server) -> None:
        self.root = f"{server.url}api/v1/"
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def ask(self, method: str, path: str, body: Json | None = None, **query: object) -> Any:
        content = None if body is None else json.dumps(body).encode()
        url = f"{self.root}{path}?{urlencode(query)}"
        with self.opener.open(urllib.request.Request(url, content, method=method)) as answer:
            return json.load(answer)

    def add(self, text: str) -> None:
        call = {"shipment": {"name": "orders.csv", "text": text}, "options": RULES}
        self.ask("POST", "board/exports", call, missing="cancel")

    def move(self, trip: Json, state: str) -> Json:
        path, day = f"board/trips/{trip['number']}", trip["date"]
        board = self.ask("PATCH", path, state=state, revision=trip["revision"], date=day)
        moved: Json = next(it for it in board["trips"] if it["number"] == trip["number"])
        return moved


def add_a_year(client: Client, store: Path) -> None:
    """One day is lived through, and its trips, lines and plans are copied to the days before."""
    day = DAY - timedelta(1)
    client.add(made_up_export(1000, day))
    trips = client.ask("POST", "board/proposals", date=day)["trips"]
    for trip in trips:
        client.move(client.move(trip, "released"), "gone")
    with contextlib.closing(sqlite3.connect(store)) as database, database:
        database.executescript("""
            CREATE TEMP TABLE lines AS SELECT content FROM board_lines WHERE NOT is_open;
            CREATE TEMP TABLE trips AS SELECT content FROM board_trips;
            CREATE TEMP TABLE files AS SELECT * FROM board_files WHERE name LIKE 'load %'""")
        copies = TRIPS_A_YEAR // len(trips)
        for copy in range(1, copies + 1):
            for text in (
                """INSERT INTO board_lines (content)
                   SELECT json_set(content, '$.order', :copy || '-' || (content ->> 'order'))
                   FROM lines""",
                """INSERT INTO board_trips (content)
                   SELECT json_set(content, '$.day', (content ->> 'day') - :days) FROM trips""",
                "INSERT INTO board_files SELECT name || ' ' || :copy, content FROM files",
            ):
                database.execute(text, {"copy": copy, "days": 365 * copy // copies})


def timed(name: str, times: int, work: Callable[[], object]) -> list[str]:
    seconds = []
    for _ in range(times):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return [name, *(f"{1000 * of(seconds):,.0f}" for of in (statistics.median, max))]


def measure(client: Client) -> list[list[str]]:
    def board() -> Any:
        return client.ask("GET", "board", date=DAY)

    rows = [
        timed("Add the export", 1, lambda: client.add(made_up_export(4500, DAY))),
        timed("Propose", 5, lambda: client.ask("POST", "board/proposals", date=DAY)),
    ]
    trips, orders = board()["trips"], board()["orders"]
    print(f"{len(orders)} orders, {sum(it['boxes'] for it in orders):,} boxes, {len(trips)} trips")
    waiting = [it["order"] for it in orders if it["waiting"]]

    def force() -> None:
        client.ask("POST", "board/proposals", order=waiting.pop(), wish="force", date=DAY)

    return [
        *rows,
        timed("Show the board", 50, board),
        timed("Release a trip", 10, lambda: client.move(trips.pop(), "released")),
        timed("Force an order", 5, force),
        timed("Show a year's history", 10, lambda: client.ask("GET", "board/history")),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--keep", type=Path, help="a new folder for the store")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        server = Server(folder)
        try:
            client = Client(server)
            client.ask("PUT", "settings/fleet", {"name": "fleet.csv", "text": FLEET})
            add_a_year(client, folder / "estiva.db")
            print_table(["Request", "Median (ms)", "Longest (ms)"], measure(client))
            print(f"The store has {(folder / 'estiva.db').stat().st_size / 2**20:,.0f} MB.")
        finally:
            server.stop()


if __name__ == "__main__":
    main()
