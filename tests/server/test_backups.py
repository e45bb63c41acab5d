"""`estiva backup` and `estiva restore`."""

import contextlib
import os
import resource
import sqlite3
import subprocess
import sys

import pytest
from api_client import wait_for
from saving import Saver, ask, load_of, numbers_in

from bench.program import ESTIVA
from bench.server_process import Server

DATA = ("--data", "data")


def files_in(folder):
    return {it: it.is_file() and it.read_bytes() for it in folder.rglob("*")}


def change(path, statement):
    with contextlib.closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute(statement)


@pytest.fixture
def store(serve, estiva, tmp_path):
    """Has Monday and Tuesday, beside a backup.db that has only Monday. No server runs."""
    server = serve()
    ask(server, "PUT", "loads/monday", load_of(1))
    estiva("backup", "backup.db", *DATA)
    ask(server, "PUT", "loads/tuesday", load_of(2))
    server.stop()
    return tmp_path / "data" / "estiva.db"


def test_each_backup_under_load_has_all_that_was_acknowledged_before_it(serve, estiva, tmp_path):
    least = []
    with Saver(serve()) as saver:
        for count in range(52):
            wait_for(lambda: saver.acknowledged not in [{}, *least[-1:]])
            least.append(saver.acknowledged)
            estiva("backup", f"{count}.db", *DATA)
        assert saver.thread.is_alive()
    for count, acknowledged in enumerate(least):
        estiva("restore", f"{count}.db", "--data", f"restored/{count}")
        server = Server(tmp_path / "restored" / str(count))
        try:
            found = numbers_in(server)
        finally:
            server.stop()
        assert all(found[name] >= number for name, number in acknowledged.items())
        assert max(found.values()) - min(found.values()) < 4, "they are not of one moment"


def test_a_restore_keeps_the_store_that_it_replaces_and_can_be_undone(store, serve, estiva):
    said = estiva("restore", "backup.db", *DATA).stdout
    (kept,) = set(store.parent.iterdir()) - {store}
    assert kept.name in said
    server = serve()
    assert numbers_in(server) == {"monday": 1}
    # Tuesday had revision 2, and a tab that still shows it must not pass for up to date.
    assert ask(server, "PUT", "loads/tuesday", load_of(3))[1]["revision"] > 2
    server.stop()
    estiva("restore", kept, *DATA)
    assert numbers_in(serve()) == {"monday": 1, "tuesday": 2}
    assert len(list(store.parent.iterdir())) == 3


def test_a_restore_is_refused_while_a_server_runs(store, serve, estiva):
    server = serve()
    assert "Stop the server" in estiva("restore", "backup.db", *DATA, status=4).stderr
    assert "Pare o" in estiva("restore", "backup.db", *DATA, "--lang", "pt", status=4).stderr
    assert numbers_in(server) == {"monday": 1, "tuesday": 2}


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda it: it.unlink(), "cannot be read"),
        (lambda it: it.write_bytes(b""), "not a store"),
        (lambda it: it.write_text("id,length\n" * 100), "not a store"),
        (lambda it: change(it, "PRAGMA application_id = 1"), "not a store"),
        (lambda it: change(it, "PRAGMA user_version = 99"), "from a later Estiva"),
        (lambda it: os.truncate(it, 8192), "damaged"),
        (lambda it: os.truncate(it, it.stat().st_size - 100), "damaged"),
        (lambda it: it.write_bytes(it.read_bytes()[:8192].ljust(it.stat().st_size)), "damaged"),
    ],
)
def test_a_bad_backup_is_refused_and_changes_nothing(store, estiva, tmp_path, spoil, cause):
    spoil(tmp_path / "backup.db")
    before = files_in(tmp_path)
    said = estiva("restore", "backup.db", *DATA, status=2).stderr
    assert cause in said
    assert "backup.db" in said
    assert files_in(tmp_path) == before


def test_a_damaged_store_spoils_no_backup_and_can_be_replaced(store, serve, estiva, tmp_path):
    store.write_bytes(store.read_bytes()[:8192].ljust(store.stat().st_size))
    before = files_in(tmp_path)
    assert "damaged" in estiva("backup", "backup.db", *DATA, status=2).stderr
    assert files_in(tmp_path) == before
    estiva("restore", "backup.db", *DATA)
    assert before[store] in files_in(store.parent).values()
    assert numbers_in(serve()) == {"monday": 1}


@pytest.mark.parametrize("restored", ["backup.db", "later.db"])
def test_a_save_that_a_kill_left_half_done_reaches_neither_copy(store, serve, estiva, restored):
    half_done = """
import os, sqlite3, sys
database = sqlite3.connect(sys.argv[1], isolation_level=None)
database.executescript("PRAGMA cache_size = 1; BEGIN; CREATE TABLE t AS SELECT zeroblob(1e6)")
os._exit(0)"""
    size = store.stat().st_size
    subprocess.run([sys.executable, "-c", half_done, store], check=True)
    assert store.stat().st_size > size
    expected = {"monday": 1}
    if restored == "later.db":
        estiva("backup", restored, *DATA)
        expected["tuesday"] = 2
    estiva("restore", restored, *DATA)
    assert numbers_in(serve()) == expected
    assert store.stat().st_size <= size


@pytest.mark.parametrize("command", ["backup", "restore"])
def test_with_no_room_it_leaves_no_half_file(store, tmp_path, command):
    before = files_in(tmp_path)
    done = subprocess.run(
        [ESTIVA, command, "backup.db", *DATA],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=False,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000)),
    )
    assert done.returncode == 4
    assert "cannot be written" in done.stderr
    assert files_in(tmp_path) == before


def test_a_backup_replaces_only_an_earlier_backup(store, estiva, tmp_path):
    (tmp_path / "order.csv").write_text("id,length\n")
    os.mkfifo(tmp_path / "pipe")
    before = files_in(tmp_path)
    for name in ("order.csv", "pipe"):
        assert "not an earlier backup" in estiva("backup", name, *DATA, status=2).stderr
    for command in ("backup", "restore"):
        assert "the store itself" in estiva(command, store, *DATA, status=2).stderr
    assert "has no store" in estiva("backup", "backup.db", "--data", "typo", status=2).stderr
    assert "cannot be written" in estiva("backup", "no/folder.db", *DATA, status=4).stderr
    assert files_in(tmp_path) == before
    estiva("backup", "backup.db", *DATA)
    backup = tmp_path / "backup.db"
    assert backup.stat().st_size == store.stat().st_size > len(before[backup])
    assert backup.stat().st_mode & 0o777 == 0o600


def test_a_restored_store_can_be_written_by_the_folders_owner(store, estiva, tmp_path):
    # Only root can give a folder away, as systemd does for the service's user.
    owner = (61234, 61234) if os.geteuid() == 0 else (os.geteuid(), os.getegid())
    os.chown(store.parent, *owner)
    store.parent.chmod(0o700)
    (tmp_path / "backup.db").chmod(0o400)
    (tmp_path / "link").symlink_to(store.parent)
    estiva("restore", "backup.db", "--data", "link")
    status = store.stat()
    assert (status.st_uid, status.st_gid, status.st_mode & 0o777) == (*owner, 0o600)
