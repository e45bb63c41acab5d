"""Other solvers must read the LP and MPS files and reach SCIP's optimum."""

import highspy
import pytest

from bench.paper.results import table_2
from bench.program import ROOT, run

CASES = pytest.mark.parametrize(
    ("shipment", "flags"),
    [
        ("lid-and-peg.json", ["--model", "exact"]),
        ("lid-and-peg.json", ["--model", "exact", "--objective", "unused-space"]),
        ("lid-and-peg.json", ["--model", "paper"]),
        ("paper/scenario-6.json", ["--model", "exact"]),
    ],
)
FORMATS = pytest.mark.parametrize("ending", ["lp", "mps"])


def scip_optimum(shipment, flags, model):
    path = ROOT / "instances" / shipment
    figures = table_2(
        run("certify", path, *flags, "--no-cheap-proofs", "--write-model", str(model))
    )
    assert figures.gap == 0
    return pytest.approx(figures.objective, abs=6e-4)


@CASES
@FORMATS
def test_highs(shipment, flags, ending, tmp_path):
    model = tmp_path / f"model.{ending}"
    expected = scip_optimum(shipment, flags, model)
    highs = highspy.Highs()
    highs.setOptionValue("mip_rel_gap", 0)
    assert highs.readModel(str(model)) == highspy.HighsStatus.kOk
    highs.run()
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    assert highs.getObjectiveValue() == expected


@CASES
@FORMATS
def test_cplex(shipment, flags, ending, tmp_path):
    cplex = pytest.importorskip("cplex", reason="CPLEX's free edition is optional")
    model = tmp_path / f"model.{ending}"
    expected = scip_optimum(shipment, flags, model)
    solver = cplex.Cplex(str(model))
    solver.parameters.mip.tolerances.mipgap.set(0)
    solver.solve()
    assert solver.solution.get_objective_value() == expected
