"""Sets `certify` beside SCIP on the one-piece model and a plain CP-SAT model, one thread each.

python3 -m venv peer && peer/bin/pip install ortools
peer/bin/python -m bench.proofs FOLDER [--seconds 10] [--every N]

The race is on the cases that the quick bounds leave open. CP-SAT is given those bounds and the best
plan for nothing, and needs upright boxes of whole sizes. Two cases run at a time.
"""

import argparse
import json
import statistics
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from bench import cp_sat
from bench.program import print_table, run

METHODS = ("`certify`", "SCIP, one-piece model", "CP-SAT, plain model")
# By method: the seconds to a proof, or None.
Times = list[float | None]


def race(path: Path, seconds: float) -> Times | None:
    """None where the quick bounds give the proof."""
    flags = ("--threads", "1", "--time-limit", f"{seconds:g}")
    ours = run("certify", path, *flags)
    summary = ours.plan["summary"]
    if summary["status"] == "optimal" and "the exact search" not in ours.report:
        return None
    scip = run("certify", path, *flags, "--model", "one-piece")
    bound = run("plan", path, "--iterations", "1").plan["summary"]["lower_bound"] or 0
    start = time.perf_counter()
    is_proven = cp_sat.proves(json.loads(path.read_text()), bound, summary["cost"], seconds)
    return [
        *(it.seconds if it.plan["summary"]["status"] == "optimal" else None for it in (ours, scip)),
        time.perf_counter() - start if is_proven else None,
    ]


def row_for(method: int, races: list[Times], easy: int) -> list[str]:
    pairs = [(mine, it[0]) for it in races if (mine := it[method]) is not None]
    own = [mine for mine, _ in pairs]
    ours = [it for _, it in pairs if it is not None]
    medians = (f"{statistics.median(it):.2f}" if it else "-" for it in (own, ours))
    return [METHODS[method], str(easy + len(own)), f"{len(own)} of {len(races)}", *medians]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--every", type=int, default=1, help="take every Nth case only")
    options = parser.parse_args()
    paths = sorted(options.folder.glob("*.json"))[:: options.every]
    with ProcessPoolExecutor(2) as pool:
        results = list(pool.map(partial(race, seconds=options.seconds), paths))
    races = [it for it in results if it is not None]
    print_table(
        ["Method", f"Proven of {len(paths)}", "Gaps closed", "Median (s)", "`certify` on the same"],
        [row_for(method, races, len(paths) - len(races)) for method in range(len(METHODS))],
    )
    left = [path.stem for path, it in zip(paths, results, strict=True) if it and it[0] is None]
    print("Left open by certify:", ", ".join(left) or "none")


if __name__ == "__main__":
    main()
