"""Runs build/estiva, or the one in the folder ESTIVA_BUILD, and reads what it writes."""

import json
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
ESTIVA = ROOT / os.environ.get("ESTIVA_BUILD", "build") / "estiva"

Json = dict[str, Any]


@dataclass(frozen=True)
class Run:
    """One finished command. `seconds` is for the whole process."""

    seconds: float
    status: int
    report: str
    log: str
    plan: Json


def run(command: str, shipment: Json | Path, *flags: str, program: Path = ESTIVA) -> Run:
    """Runs `plan` or `certify`. The result's plan is empty if none was written."""
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "plan.json"
        if isinstance(shipment, Path):
            path = shipment
        else:
            path = Path(folder) / "shipment.json"
            path.write_text(json.dumps(shipment))
        words = [str(program), command, str(path), "--output", str(output), *flags]
        start = time.perf_counter()
        done = subprocess.run(words, capture_output=True, text=True, check=False)
        seconds = time.perf_counter() - start
        if done.returncode == 2:
            raise ValueError(done.stderr)
        plan = json.loads(output.read_text()) if output.exists() else {}
    return Run(seconds, done.returncode, done.stdout, done.stderr, plan)


def passes_check(shipment: Json, plan: Json) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder) / "shipment.json", Path(folder) / "plan.json"]
        for path, content in zip(paths, (shipment, plan), strict=True):
            path.write_text(json.dumps(content))
        done = subprocess.run([ESTIVA, "check", *paths], capture_output=True, check=False)
    if done.returncode > 1:
        raise ValueError(done.stderr)
    return done.returncode == 0


def print_table(titles: list[str], rows: list[list[str]]) -> None:
    """In Markdown, ready for the docs."""
    for cells in [titles, ["---"] * len(titles), *rows]:
        print("| " + " | ".join(cells) + " |")
    print()
