"""Times Estiva beside SCIP run cold on the paper's model, both on one thread.

python3 -m bench.paper.race [SECONDS]    SCIP's cap for each scenario; 120 if not given
"""

import os
import re
import statistics
import sys
from concurrent.futures import ThreadPoolExecutor

from bench.paper.published import SCENARIOS
from bench.paper.reconstruct import path_of
from bench.paper.results import table_2
from bench.program import print_table, run

REPEATS = 9


def estiva_times(name: str, trucks: int) -> tuple[float, float]:
    """Median seconds until `plan` has that many trucks, and until a proven plan is written."""
    flags = ("--threads", "1", "--verbose")
    # Where the bounds leave a gap, `plan` would use all its time, and the proof is `certify`'s.
    trial = run("plan", path_of(name), "--time-limit", "1", *flags)
    command = "plan" if trial.plan["summary"]["status"] == "optimal" else "certify"
    to_count, to_proof = [], []
    for seed in range(1, REPEATS + 1):
        found = run("plan", path_of(name), "--time-limit", "1", "--seed", str(seed), *flags)
        reached = re.search(rf"([\d.]+) s  {trucks} trucks?, freight [\d,.]+, gap", found.log)
        proven = found if command == "plan" else run(command, path_of(name), *flags)
        if reached is None or proven.plan["summary"]["status"] != "optimal":
            raise RuntimeError(f"scenario {name}, seed {seed}: {found.log}{proven.report}")
        to_count.append(float(reached[1]))
        to_proof.append(proven.seconds)
    return statistics.median(to_count), statistics.median(to_proof)


def main() -> None:
    cap = float(sys.argv[1]) if sys.argv[1:] else 120
    cold = ("--model", "paper", "--no-start", "--no-cheap-proofs", "--time-limit", f"{cap:g}")
    ours = [estiva_times(name, len(paper.unused)) for name, paper in SCENARIOS.items()]
    with ThreadPoolExecutor(os.cpu_count()) as cores:
        theirs = list(cores.map(lambda name: run("certify", path_of(name), *cold), SCENARIOS))
    rows, ratios = [], []
    for name, (to_count, to_proof), solved in zip(SCENARIOS, ours, theirs, strict=True):
        paper = SCENARIOS[name]
        scip = table_2(solved)
        more = "" if scip.gap == 0 and scip.seconds < 0.95 * cap else "> "
        ratios.append(scip.seconds / to_proof)
        rows.append(
            [
                name,
                f"{1000 * to_count:.0f}",
                f"{1000 * to_proof:.1f}",
                f"{scip.seconds_to_trips:.2f}"
                if scip.trips == len(paper.unused)
                else (f"{scip.trips:.0f} trucks" if scip.trips else "no plan"),
                f"{more}{scip.seconds:.1f}",
                f"{more}{ratios[-1]:,.0f}",
                "no"
                if "breaks the loading rules" in solved.report
                else "yes"
                if solved.plan
                else "none",
            ]
        )
    titles = [
        "Scenario",
        "Estiva: count (ms)",
        "Estiva: proof (ms)",
        "SCIP: count (s)",
        "SCIP: proof (s)",
    ]
    print_table([*titles, "Times faster to a proof", "SCIP's layout valid"], rows)
    print(
        f"Median: {statistics.median(ratios):,.0f} times faster to a proof, capped runs at the cap."
    )


if __name__ == "__main__":
    main()
