"""No acknowledged save is lost to a kill or to a full disk."""

import random
import resource
import shlex
import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest
from saving import Saver, ask, load_of, numbers_in

from bench import server_process
from bench.program import ESTIVA

# Under the sanitizers a server is slow to start.
KILLS = 200 if ESTIVA.parent.name == "build" else 10


def kill_while_saving(server, journal, draw):
    """Freezes the server at random moments, until one finds it with a journal."""
    for _ in range(10_000):
        time.sleep(draw.uniform(0, 0.004))
        server.process.send_signal(signal.SIGSTOP)
        if journal.exists():
            break
        server.process.send_signal(signal.SIGCONT)
    server.kill()
    server.process.stdout.close()


def test_two_hundred_kills_in_the_middle_of_a_save_lose_nothing_acknowledged(serve, tmp_path):
    # SQLite keeps this file only while it is writing.
    journal = tmp_path / "data" / "estiva.db-journal"
    draw = random.Random(1)
    server, known, first, kills = serve(), {}, 0, 0
    for _ in range(10 * KILLS):
        with Saver(server, first) as saver:
            # A journal that the last kill left empty stays until the next save.
            while not saver.acknowledged and saver.thread.is_alive():
                time.sleep(0.001)
            kill_while_saving(server, journal, draw)
        kills += journal.exists()
        server = serve()
        acknowledged = known | saver.acknowledged
        known, first = numbers_in(server), saver.number + 1
        assert known in (acknowledged, acknowledged | {saver.name: saver.number})
        if kills == KILLS:
            break
    assert kills == KILLS


@pytest.fixture
def limited_files(serve):
    """Needs no rights. The kernel refuses writes past a size, as it does past a quota."""
    server = serve()
    before = resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (1_000_000, before[1]))
    return server, lambda: resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, before)


@pytest.fixture
def small_disk(serve, tmp_path, monkeypatch):
    """A real file system of 4 MB that only the server sees, and mostly full."""
    data = tmp_path / "data"
    data.mkdir()
    mount = f"mount -t tmpfs -o size=4m none {shlex.quote(str(data))}"
    alone = ["unshare", "--map-root-user", "--mount", "sh", "-c"]
    if not shutil.which("unshare") or subprocess.run([*alone, mount], check=False).returncode:
        pytest.skip("this machine lets no user mount a file system")
    program = tmp_path / "estiva"
    words = shlex.join([*alone, mount + ' && exec "$0" "$@"', str(ESTIVA)])
    program.write_text(f'#!/bin/sh\nexec {words} "$@"\n')
    program.chmod(0o700)
    monkeypatch.setattr(server_process, "ESTIVA", program)
    server = serve()
    ballast = Path(f"/proc/{server.process.pid}/root{data}/ballast")
    ballast.write_bytes(b"x" * 3_000_000)
    return server, ballast.unlink


@pytest.mark.parametrize("disk", ["limited_files", "small_disk"])
def test_a_full_disk_refuses_clearly_loses_nothing_and_recovers(disk, request):
    server, make_room = request.getfixturevalue(disk)
    saved = {}
    for number in range(100):
        status, answer = ask(server, "PUT", f"loads/{number}", load_of(number))
        if status != 201:
            break
        saved[str(number)] = number
    assert len(saved) > 5
    assert (status, answer["error"]["problems"][0]["code"]) == (500, "disk_full")
    replace = f"loads/0?lang=pt&revision={ask(server, 'GET', 'loads/0')[1]['revision']}"
    larger = load_of(1000, 500_000)
    assert "cheio" in ask(server, "PUT", replace, larger)[1]["error"]["message"]
    assert numbers_in(server) == saved
    make_room()
    assert ask(server, "PUT", replace, larger)[0] == 200
    assert ask(server, "PUT", f"loads/{number}", load_of(number))[0] == 201
    assert numbers_in(server) == saved | {"0": 1000, str(number): number}
