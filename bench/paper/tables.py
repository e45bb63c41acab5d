"""Prints the paper's Tables 2 to 5 beside Estiva's results: python3 -m bench.paper.tables"""

from bench.paper import published
from bench.paper.published import SCENARIOS, VARIANTS
from bench.paper.reconstruct import path_of
from bench.paper.results import table_2, unused_volumes
from bench.program import Json, Run, print_table, run


def paper_objective(plan: Json) -> float:
    """Equation (1), at the plan's own coordinates."""
    boxes = [box for truck in plan["trucks"] for box in truck["boxes"]]
    coordinates = sum(box["x"] + box["y"] + box["z"] for box in boxes)
    return float(plan["summary"]["unused_space"] + 0.001 * coordinates)


def print_runs(runs: dict[str, Run]) -> None:
    print("### Table 2: the runs (paper / Estiva)\n")
    rows = []
    for name, paper in SCENARIOS.items():
        ours = table_2(runs[name])
        rows.append(
            [
                name,
                f"{paper.seconds:g} / {ours.seconds:.3f}",
                f"{paper.seconds_to_best:g} / {ours.seconds_to_best:.3f}",
                f"{paper.gap:.1f} / {ours.gap:.1f}",
                f"{paper.objective:.1f} / {paper_objective(runs[name].plan):.1f}",
                f"{len(paper.unused)} / {ours.trips:.0f}",
            ]
        )
    print_table(
        ["Scenario", "Total time (s)", "Time to best (s)", "Gap (%)", "Objective", "Trips"], rows
    )


def print_unused(runs: dict[str, Run]) -> None:
    print("### Table 3: unused m³, in all and by truck\n")

    def cell(volumes: list[float]) -> str:
        return f"{sum(volumes):.0f} ({', '.join(f'{round(it, 1):g}' for it in volumes)})"

    rows = [
        [
            name,
            cell([paper.hold_volume - volume for _, volume in paper.trips]),
            cell([*paper.unused]),
            cell(unused_volumes(name, runs[name].plan)),
        ]
        for name, paper in SCENARIOS.items()
    ]
    print_table(["Scenario", "Company", "Paper", "Estiva"], rows)


def print_mixed_fleets(runs: dict[str, Run]) -> None:
    print("### Table 4: a mixed fleet (paper / Estiva)\n")
    rows = []
    for name in VARIANTS:
        plan = runs[name].plan
        small = sum(truck["type"] == "truck" for truck in plan["trucks"])
        rows.append(
            [
                name.upper(),
                f"2 / {small}",
                f"0 / {len(plan['trucks']) - small}",
                f"{published.VARIANT_UNUSED} / {sum(unused_volumes(name, plan)):.0f}",
                f"{published.VARIANT_COSTS[name]} / {paper_objective(plan):.1f}",
            ]
        )
    print_table(["Scenario", "54 m³ trucks", "Trailers", "Unused m³", "Cost"], rows)


def print_savings(runs: dict[str, Run]) -> None:
    print("### Table 5: savings, in R$\n")
    rows = []
    total = 0
    for name, paper in SCENARIOS.items():
        if paper.lane_freight is None:
            continue
        trips = (len(paper.trips), len(paper.unused), len(runs[name].plan["trucks"]))
        saved = [(trips[0] - count) * paper.lane_freight for count in trips[1:]]
        total += saved[1]
        rows.append([name, str(paper.lane_freight), " / ".join(map(str, trips)), *map(str, saved)])
    rows.append(["A month", "", "", str(published.MONTHLY_SAVING), str(total)])
    titles = [
        "Scenario",
        "Freight a trip",
        "Trips (company / paper / Estiva)",
        "Saved (paper)",
        "Saved (Estiva)",
    ]
    print_table(titles, rows)


def main() -> None:
    runs = {
        name: run("certify", path_of(name), "--objective", "unused-space", "--threads", "1")
        for name in [*SCENARIOS, *VARIANTS]
    }
    for print_one in (print_runs, print_unused, print_mixed_fleets, print_savings):
        print_one(runs)


if __name__ == "__main__":
    main()
