import pytest

from scripts.layers import faults_in


@pytest.mark.parametrize(
    ("file", "header", "fault"),
    [
        ("usecases/plan.cpp", "heuristics/planner.hpp", None),
        ("heuristics/state/load_state.hpp", "heuristics/rules/rule.hpp", None),
        ("heuristics/planner.cpp", "heuristics/restart/restart.hpp", None),
        ("core/plan.cpp", "io/files.hpp", "core may not use io"),
        ("report/steps.cpp", "io/files.hpp", "report may not use io"),
        ("exact/search/cargo.cpp", "exact/milp/standing.hpp", "search may not use exact/milp"),
        ("heuristics/new/a.cpp", "heuristics/model/load.hpp", "list heuristics/new"),
    ],
)
def test_an_include_must_go_down_the_layers(file, header, fault):
    found = list(faults_in(file, f'#include <vector>\n#include "{header}"\n'))
    assert [it.startswith(f"{file}:2: ") and fault in it for it in found] == [True] * bool(fault)
