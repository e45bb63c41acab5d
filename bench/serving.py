"""Measures `estiva serve` on loopback: the time to judge an edit, and many clients at once.

Usage: python3 -m bench.serving
"""

import http.client
import json
import random
import statistics
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from bench.program import Json, passes_check, print_table
from bench.server_process import Server

TRAILER = {"name": "trailer", "length": 1360, "width": 245, "height": 270, "payload": 24000}
CLIENTS = 20
SHIPMENTS = 1000
ROUNDS = 5


def post(server: Server, path: str, body: bytes) -> Any:
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=120)
    connection.request("POST", "/api/v1/" + path, body)
    response = connection.getresponse()
    answer = json.loads(response.read())
    connection.close()
    if response.status != 200:
        raise RuntimeError(answer)
    return answer


def cartons() -> Json:
    """2,000 of 20 kinds, for five stops, in one trailer."""
    draw = random.Random(1).choice
    boxes = [
        {"id": f"carton {i}", "quantity": 100, "stop": 1 + i % 5, "weight": 8}
        | {"length": draw([30, 40, 50]), "width": draw([24, 30]), "height": draw([20, 25, 30])}
        for i in range(20)
    ]
    return {"unit": "cm", "rules": {"safe": True}, "trucks": [TRAILER], "boxes": boxes}


def edit_times(server: Server) -> list[list[str]]:
    shipment = cartons()
    plan = post(server, "plan?time_limit=2", json.dumps(shipment).encode())
    (truck,) = plan["trucks"]

    def row(title: str, boxes: list[Json]) -> list[str]:
        edited = {"trucks": [{"type": truck["type"], "boxes": boxes}]}
        body = json.dumps({"shipment": shipment, "plan": edited, "changed": [0]}).encode()
        times = []
        for _ in range(50):
            start = time.perf_counter()
            faults = post(server, "edit", body)["faults"]
            times.append(1000 * (time.perf_counter() - start))
        return [title, str(len(faults)), f"{statistics.median(times):.0f}", f"{max(times):.0f}"]

    *others, last = truck["boxes"]
    moved = [*others, last | {"x": 0}]
    rows = [row("A box set aside", others), row("A box moved into others", moved)]
    endless = json.dumps(shipment | {"trucks": [TRAILER | {"length": 700, "available": 1}]})
    with ThreadPoolExecutor(4) as pool:
        for _ in range(4):
            pool.submit(post, server, "plan?time_limit=6", endless.encode())
        rows.append(row("The same, beside four searches", moved))
    return rows


def small_shipment(number: int) -> Json:
    draw = random.Random(number).randint
    boxes = [
        {"id": f"{number}-{i}", "quantity": draw(1, 4), "stop": draw(1, 3)}
        | {"length": draw(60, 160), "width": draw(60, 120), "height": draw(60, 130)}
        for i in range(5)
    ]
    return {"unit": "cm", "trucks": [TRAILER | {"cost": 1 + number}], "boxes": boxes}


def crowd(server: Server, first: int) -> list[str]:
    shipments = [small_shipment(first + i) for i in range(SHIPMENTS)]
    start = time.perf_counter()
    with ThreadPoolExecutor(CLIENTS) as pool:
        plans = list(pool.map(lambda it: post(server, "plan", json.dumps(it).encode()), shipments))
    seconds = time.perf_counter() - start
    # Each shipment has ids of its own, so another's plan would not pass.
    pairs = zip(shipments, plans, strict=True)
    right = sum(passes_check(shipment, plan) and not plan["left"] for shipment, plan in pairs)
    return [f"{first + SHIPMENTS:,}", f"{right:,}", f"{seconds:.1f}", f"{server.megabytes():.1f}"]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        server = Server(Path(folder))
        try:
            rounds = [crowd(server, SHIPMENTS * i) for i in range(ROUNDS)]
            print_table(
                ["Sent so far", f"Right of {SHIPMENTS:,}", "Seconds", "Memory (MB)"], rounds
            )
            print_table(["Edit", "Faults", "Median (ms)", "Slowest (ms)"], edit_times(server))
        finally:
            server.stop()


if __name__ == "__main__":
    main()
