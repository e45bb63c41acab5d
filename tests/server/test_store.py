"""Saved loads: revisions, restarts, kills and the store's version."""

import contextlib
import itertools
import sqlite3
import threading
import time
from urllib.parse import quote

import httpx
import pytest
from api_client import ORDER, Api, wait_for


def put(api, name, content, revision=0, status=None):
    status = status or (200 if revision else 201)
    path = "loads/" + quote(name, safe="")
    return api.call("PUT", path, status, json=content, params={"revision": revision})


def test_a_load_is_replaced_or_deleted_only_by_someone_who_has_seen_it(serve):
    api = Api(serve())
    first = put(api, "monday", {"by": "first"})["revision"]
    put(api, "monday", {"by": "unaware"}, status=409)
    second = put(api, "monday", {"by": "second"}, first)["revision"]
    put(api, "monday", {"by": "stale"}, first, status=409)
    api.call("DELETE", "loads/monday", 409, params={"revision": first})
    assert api.get("loads/monday")["content"] == {"by": "second"}
    api.call("DELETE", "loads/monday", 204, params={"revision": second})
    put(api, "monday", {"by": "late"}, second, status=409)
    assert put(api, "monday", {})["revision"] > second


def test_any_name_is_only_text_and_outlasts_a_restart(serve, tmp_path):
    names = ["../../São Luís/1", "'); DROP TABLE documents; --", "a+b %41 ?#", "<b>"]
    api = Api(serve())
    for name in names:
        put(api, name, {"summary": name, "rest": [0.1]})
    for name in (" ", "two\nlines", "x" * 201):
        put(api, name, {}, status=400)
    for content in (b"[]", b"{", b"{}\0", b'{"a": "\xff"}'):
        api.call("PUT", "loads/bad", 400, content=content)
    api.call("PUT", "settings/fleet", 400, json={"path": "fleet.csv"})
    api.server.stop()
    listed = Api(serve()).get("loads")
    assert [(it["name"], it["summary"]) for it in listed] == [(it, it) for it in reversed(names)]
    assert [it.name for it in (tmp_path / "data").iterdir()] == ["estiva.db"]


def test_a_name_reaches_the_store_whatever_a_proxy_makes_of_the_path(serve):
    api = Api(serve())
    exact = {"exact_name": "../a//b"}
    api.call("PUT", "loads/-", 201, json={"by": "query"}, params=exact)
    put(api, "01/02", {"by": "path"})
    assert api.get("loads/-", params=exact)["content"] == {"by": "query"}
    assert [it["name"] for it in api.get("loads", params=exact)] == ["../a//b"]
    assert api.http.get("loads/01/02").json()["content"] == {"by": "path"}


def test_a_load_is_renamed_only_as_it_was_seen_and_never_over_another(serve):
    api = Api(serve())
    revision = put(api, "monday", {"a": 1})["revision"]
    put(api, "tuesday", {})

    def rename(name, seen, new_name, status):
        api.call("PATCH", f"loads/{name}", status, params={"revision": seen, "new_name": new_name})

    rename("monday", revision, "tuesday", 409)
    rename("monday", revision + 1, "friday", 409)
    rename("monday", revision, " ", 400)
    rename("sunday", 0, "friday", 404)
    rename("monday", revision, "friday", 200)
    assert [it["name"] for it in api.get("loads")] == ["tuesday", "friday"]
    assert api.get("loads/friday")["content"] == {"a": 1}


def test_a_batchs_files_last_as_long_as_a_load_keeps_them(serve, tmp_path):
    api = Api(serve())
    header, line = ORDER.splitlines()
    month = "\n".join([f"{header},shipment", *(f"{line},{name}" for name in "abcdef")])
    job = api.finished(api.post("batches", month, 202, truck="van", iterations=0))["id"]
    paths = [f"jobs/{job}/files/{it}" for it in ("index.html", "summary.xlsx", "pages/a.html")]
    files = [api.get(it).content for it in paths]
    api.call("PUT", "loads/lost", 404, json={}, params={"job": "unknown"})
    first = api.call("PUT", "loads/May", 201, json={}, params={"job": job})["revision"]
    # Six pages, and the viewer that is most of each.
    assert (tmp_path / "data" / "estiva.db").stat().st_size < 3 * len(files[2])
    api.server.stop()

    api = Api(serve())
    copy = api.call("PUT", "loads/copy", 201, json={}, params={"job": job})["revision"]
    api.call("DELETE", "loads/May", 204, params={"revision": first})
    assert [api.get(it).content for it in paths] == files
    put(api, "copy", {}, copy)
    api.get(paths[0], 404)
    assert [it["name"] for it in api.get("loads")] == ["copy"]


def test_a_kill_during_a_save_loses_no_earlier_load(serve, tmp_path):
    numbers = itertools.count()
    saved = []

    def keep_saving(api):
        with contextlib.suppress(httpx.TransportError):
            for number in itertools.islice(numbers, 100):
                content = {"number": number, "bulk": str(number % 10) * 3_000_000}
                api.http.put(f"loads/{number}", json=content).raise_for_status()
                saved.append(number)

    # SQLite keeps this file only while it is writing.
    journal = tmp_path / "data" / "estiva.db-journal"
    kills_while_writing = 0
    while kills_while_writing < 3:
        api = Api(serve())
        saver = threading.Thread(target=keep_saving, args=(api,))
        count = len(saved)
        saver.start()
        wait_for(lambda count=count: len(saved) > count)
        while saver.is_alive() and not journal.exists():
            time.sleep(0.0001)
        api.server.kill()
        saver.join()
        kills_while_writing += journal.exists()
        assert len(saved) < 200, "no kill came during a save"

    api = Api(serve())
    names = {int(it["name"]) for it in api.get("loads")}
    assert names >= set(saved)
    for number in names:
        assert api.get(f"loads/{number}")["content"]["bulk"] == str(number % 10) * 3_000_000


def test_a_backup_made_while_it_runs_can_be_served(serve, tmp_path):
    api = Api(serve())
    put(api, "monday", {})
    store = tmp_path / "data" / "estiva.db"
    with contextlib.closing(sqlite3.connect(store)) as database:
        database.execute("VACUUM INTO ?", [str(tmp_path / "backup.db")])
    put(api, "tuesday", {})
    api.server.stop()
    (tmp_path / "backup.db").replace(store)
    assert [it["name"] for it in Api(serve()).get("loads")] == ["monday"]


@pytest.mark.parametrize(
    ("change", "cause"),
    [("user_version = 99", "from a later Estiva"), ("application_id = 1", "another program's")],
)
def test_a_store_that_it_does_not_know_is_left_alone(serve, estiva, tmp_path, change, cause):
    server = serve()
    flags = ("serve", "--port", 0, "--data", "data")
    assert "another server is using it" in estiva(*flags, status=4).stderr
    server.stop()
    store = tmp_path / "data" / "estiva.db"
    with contextlib.closing(sqlite3.connect(store)) as database:
        database.execute(f"PRAGMA {change}")
    before = store.read_bytes()
    assert cause in estiva(*flags, status=4).stderr
    assert store.read_bytes() == before
