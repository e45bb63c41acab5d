"""Python exits cleanly, whatever a daemon thread is doing in the engine."""

import os
import subprocess
import sys

import pytest

from bench.program import ESTIVA

PROGRAM = """
import random, sys, threading, time
import estiva

draw = random.Random(1).randint
rows = "".join(f"{i},{draw(30, 90)},{draw(30, 70)},{draw(20, 60)},12\\n" for i in range(30))
table = ("id,length,width,height,quantity\\n" + rows).encode()
reading = {"unit": "cm", "truck": "587x233x220cm:available=1"}
shipment = estiva.read(table, **reading)
plan = estiva.plan(shipment, iterations=0)
begun = threading.Event()


class SlowExit:
    def __del__(self, sleep=time.sleep):
        sleep(0.2)  # The thread then asks for the GIL while Python is finalizing.


def search(listen):
    estiva.plan(shipment, iterations=10**12, threads=2, on_progress=listen)


def repeat(work):
    while True:
        work()
        begun.set()


sys.modules["slow_exit"] = SlowExit()
threading.Thread(target=lambda: WORK, daemon=True).start()
begun.wait()
sys.exit(7)
"""


@pytest.mark.parametrize(
    "work",
    [
        "search(lambda it: begun.set())",
        "search(lambda it: repeat(lambda: time.sleep(0.01)))",
        "search(lambda it: (begun.set(), threading.Event().wait()))",
        "repeat(lambda: estiva.read(table, **reading))",
        "repeat(plan.report)",
    ],
)
def test_an_exit_keeps_its_status_beside_a_daemon_thread(work):
    done = subprocess.run(
        [sys.executable, "-W", "ignore", "-c", PROGRAM.replace("WORK", work)],
        env=os.environ | {"PYTHONPATH": str(ESTIVA.parent / "python")},
        capture_output=True,
        text=True,
        check=False,
    )
    assert (done.returncode, done.stderr) == (7, "")
