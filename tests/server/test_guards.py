"""Who is let in, what is refused at once, and what a failing plan cannot take with it."""

import json
import os
import resource
import signal
import socket
from pathlib import Path

import numpy as np
import pytest
from api_client import ORDER, SMALL, Api, endless, wait_for

from bench.program import ESTIVA
from bench.serving import post

TOKEN = "0123456789abcdef"


def status_lines(server, request):
    """Sends the bytes as they are, and gives the first line of each response."""
    with socket.create_connection(("127.0.0.1", server.port)) as connection:
        connection.sendall(request)
        connection.shutdown(socket.SHUT_WR)
        answer = connection.makefile("rb").read()
    return [b"HTTP/1.1 " + part[:3] for part in answer.split(b"HTTP/1.1 ")[1:]]


def start_endless(api):
    return api.post("jobs", endless(), 202, time_limit=100)


def test_it_listens_on_loopback_alone(serve):
    port = f":{serve().port:04X}"
    sockets = [line.split() for line in Path("/proc/net/tcp").read_text().splitlines()]
    assert [it[1] for it in sockets if it[1].endswith(port) and it[3] == "0A"] == [
        "0100007F" + port
    ]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (("--host", "0.0.0.0"), "needs a token"),
        (("--allow-host", "estiva.example"), "needs a token"),
        (("--host", "0.0.0.0", "--token", "short"), "16 or more"),
        (("--host", "estiva.example"), "not an IP address"),
    ],
)
def test_it_does_not_start_open_to_others(estiva, flags, cause):
    assert cause in estiva("serve", "--data", "data", *flags, status=2).stderr


def test_the_token_is_needed_as_a_header_or_as_the_cookie_that_it_buys(serve, tmp_path):
    (tmp_path / "token").write_text(TOKEN + "\r\n")
    api = Api(serve("--token-file", tmp_path / "token"))
    for wrong in ("", "Bearer " + TOKEN[:-1], "Bearer " + TOKEN * 2, "Basic " + TOKEN):
        api.get("loads", 401, headers={"Authorization": wrong})
    api.post("plan", SMALL, 401)
    api.get("loads", headers={"Authorization": "Bearer " + TOKEN})
    cookie = api.call("POST", "session", 204, headers={"Authorization": "Bearer " + TOKEN})
    assert "HttpOnly; SameSite=Strict" in cookie.headers["set-cookie"]
    api.get("loads")


def test_other_sites_and_other_names_are_refused(serve):
    server = serve("--token", TOKEN, "--allow-host", "Estiva.example")
    api = Api(server, Authorization="Bearer " + TOKEN)
    for headers in (
        {"Host": "rebound.example"},
        {"Host": "127.0.0.1.rebound.example"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ):
        api.call("POST", "plan", 403, json=SMALL, headers=headers)
        api.get("loads", 403, headers=headers)
    api.get("loads", headers={"Origin": server.url.rstrip("/"), "Sec-Fetch-Site": "same-origin"})
    api.get("loads", headers={"Host": "estiva.example", "Origin": "https://estiva.example"})
    link = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}
    assert api.http.get(server.url, headers=link).status_code == 200


def test_the_body_of_a_refused_request_is_not_taken_for_another(serve):
    inner = b"GET /api/v1/loads HTTP/1.1\r\nHost: localhost\r\n\r\n"
    outer = b"POST /api/v1/plan HTTP/1.1\r\nHost: other\r\nContent-Length: %d\r\n\r\n"
    server = serve()
    assert status_lines(server, inner * 2) == [b"HTTP/1.1 200"] * 2
    assert status_lines(server, outer % len(inner) + inner) == [b"HTTP/1.1 403"]
    assert status_lines(server, b"nonsense\r\n\r\n") == [b"HTTP/1.1 400"]


def test_no_request_names_a_file(serve, tmp_path):
    path = tmp_path / "order.json"
    path.write_text(json.dumps(SMALL))
    api = Api(serve())
    for option in ("fleet", "products", "config", "keep", "start", "output", "report"):
        assert "unknown option" in api.refusal("plan", SMALL, **{option: str(path)})["cause"]
    assert "opens no file" in api.refusal("plan", {"shipment": str(path)})["cause"]
    assert (
        api.refusal("plan", {"shipment": {"name": str(path), "text": ""}})["file"] == "order.json"
    )
    assert api.http.get(api.server.url + "%2e%2e" + str(path)).status_code == 404


def test_a_large_body_is_refused_by_its_length_or_as_it_grows(serve):
    server = serve("--max-body", 1)
    start = b"POST /api/v1/plan HTTP/1.1\r\nHost: localhost\r\n"
    assert status_lines(server, start + b"Content-Length: 1048577\r\n\r\n") == [b"HTTP/1.1 413"]
    assert status_lines(server, start + b"X: " + b"x" * 40_000 + b"\r\n\r\n") == [b"HTTP/1.1 431"]
    api = Api(server)
    api.call("POST", "plan", 413, content=iter([b" " * 600_000] * 2))
    api.call("POST", "plan", 415, content=b"x", headers={"Content-Encoding": "gzip"})
    api.post("plan", json.dumps(SMALL).ljust(1_000_000))


def test_no_search_gets_more_time_or_threads_than_the_limit(serve):
    api = Api(serve("--max-time", 0.5, "--max-threads", 2))
    assert "0.5 seconds" in api.refusal("plan", SMALL, time_limit=0.6)["cause"]
    assert api.refusal("jobs", {"shipment": SMALL, "options": {"threads": 3}})["place"] == "threads"
    assert api.post("plan", endless(), iterations=10**15, threads=2)["trucks"]


def test_a_full_queue_refuses_and_holds_up_no_check(serve):
    api = Api(serve("--max-searches", 1, "--max-queue", 1))
    plan = api.post("plan", SMALL)
    running, waiting = start_endless(api), start_endless(api)
    assert api.refusal("plan", SMALL, 429)["place"] == "queue"
    api.post("jobs", SMALL, 429)
    assert api.post("edit", {"shipment": SMALL, "plan": plan})["valid"]
    api.get(f"jobs/{waiting['id']}/result", 409)
    assert api.post(f"jobs/{waiting['id']}/stop")["state"] == "cancelled"
    api.call("DELETE", f"jobs/{running['id']}", 204)
    assert api.post("plan", SMALL) == plan
    wait_for(lambda: api.server.workers() == [])


def test_closed_connections_do_not_count_against_the_limit(serve):
    server = serve()
    for _ in range(300):
        assert post(server, "plan?iterations=0", json.dumps(SMALL).encode())["trucks"]


def test_a_plan_that_nobody_waits_for_is_ended(serve):
    server = serve()
    body = json.dumps(endless()).encode()
    head = b"POST /api/v1/plan?time_limit=120 HTTP/1.1\r\nHost: localhost\r\n"
    head += b"Content-Length: %d\r\n\r\n"
    with socket.create_connection(("127.0.0.1", server.port)) as connection:
        connection.sendall(head % len(body) + body)
        wait_for(server.workers)
    assert wait_for(lambda: server.workers() == [])


def test_a_result_that_nobody_has_fetched_is_never_dropped_for_a_new_job(serve):
    api = Api(serve("--max-jobs", 2))
    first, second = (api.finished(api.post("jobs", SMALL, 202)) for _ in range(2))
    assert api.refusal("jobs", SMALL, 429)["place"] == "jobs"
    api.get(f"jobs/{second['id']}/result")
    api.post("jobs", SMALL, 202)
    api.get(f"jobs/{second['id']}", 404)
    api.get(f"jobs/{first['id']}/result")


def test_a_small_plan_is_answered_beside_a_heavy_one_and_after_its_crash(serve):
    api = Api(serve())
    job = api.job_when(start_endless(api), lambda it: it["plans"] > 0)
    assert api.post("plan", SMALL)["summary"]["status"] == "optimal"
    assert api.get(f"jobs/{job['id']}")["state"] == "running"
    (worker,) = api.server.workers()
    os.kill(worker, signal.SIGKILL)
    assert api.finished(job)["error"]["status"] == 500
    api.get(f"jobs/{job['id']}/result", 500)
    assert api.post("plan", SMALL)["summary"]["status"] == "optimal"


def test_no_worker_outlives_a_killed_server(serve):
    api = Api(serve())
    api.job_when(start_endless(api), lambda it: it["plans"] > 0)
    (worker,) = api.server.workers()
    api.server.kill()

    def has_ended():
        try:
            return Path(f"/proc/{worker}/stat").read_text().split()[2] == "Z"
        except OSError:
            return True

    assert wait_for(has_ended)


@pytest.mark.skipif(ESTIVA.parent.name != "build", reason="the sanitizers allow no memory limit")
def test_a_request_that_needs_too_much_memory_fails_alone(serve):
    api = Api(serve("--max-memory", 64))
    many = ORDER + "".join(f"{i},1,2,3,1\n" for i in range(400_000))
    assert "memory" in api.refusal("plan", many, 413, truck="van")["cause"]
    api.post("plan", SMALL)


@pytest.mark.skipif(ESTIVA.parent.name != "build", reason="the sanitizers allow no memory limit")
def test_what_openblas_reserves_is_not_taken_from_a_requests_memory(serve, monkeypatch):
    # NumPy's wheel has a copy, which stands in for a system whose BLAS it is.
    (openblas,) = (Path(np.__file__).parent.parent / "numpy.libs").glob("*openblas*")
    with monkeypatch.context() as patch:
        patch.setenv("LD_PRELOAD", str(openblas))
        patch.setenv("OPENBLAS_NUM_THREADS", "64")
        api = Api(serve("--max-memory", 64))
    api.job_when(start_endless(api), lambda it: it["plans"] > 0 or it["error"])
    (worker,) = api.server.workers()
    assert resource.prlimit(worker, resource.RLIMIT_DATA)[0] > 64 << 20
    # The search, and the thread that listens to the server.
    assert len(list(Path(f"/proc/{worker}/task").iterdir())) == 2
