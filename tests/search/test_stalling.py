"""With no time limit, a search that cannot prove its plan ends once it stalls, and says so."""

import json
import subprocess

from bench.program import ESTIVA, run

# The glass bears nothing and must go first, so two vans are needed. No bound sees that, and the
# boxes are too many for the exact search.
UNPROVABLE = {
    "unit": "m",
    "trucks": [{"name": "van", "length": 2, "width": 2, "height": 4}],
    "boxes": [
        {"id": "glass", "length": 2, "width": 2, "height": 1, "stop": 2, "fragile": True},
        {"id": "crate", "length": 0.25, "width": 0.25, "height": 1, "quantity": 64},
    ],
}


def test_plan_says_that_it_stalled_on_one_thread_or_several():
    for threads in ("1", "3"):
        done = run("plan", UNPROVABLE, "--threads", threads)
        assert done.plan["summary"]["status"] == "feasible"
        assert done.plan["summary"]["stalled"] is True
        assert "stopped gaining" in done.report


def test_a_given_limit_or_a_proof_is_no_stall():
    for done in (
        run("plan", UNPROVABLE, "--time-limit", "0.6"),
        run("plan", UNPROVABLE, "--iterations", "30000"),
        run("plan", UNPROVABLE | {"boxes": UNPROVABLE["boxes"][:1]}),
    ):
        assert "stalled" not in done.plan["summary"]
        assert "stopped gaining" not in done.report


def test_a_stalled_batch_is_searched_again_only_under_a_given_limit(tmp_path):
    (tmp_path / "day.csv").write_text(
        "shipment,id,length (m),width (m),height (m),stop,fragile,quantity\n"
        "a,glass,2,2,1,2,yes,1\na,crate,0.25,0.25,1,1,no,64\n"
    )

    def has_stalled(*flags):
        words = ["batch", "day.csv", "--truck", "2x2x4m", "--output-dir", "out", *flags]
        subprocess.run([ESTIVA, *words], cwd=tmp_path, check=True, capture_output=True)
        return "stalled" in json.loads((tmp_path / "out/plans/a.json").read_text())["summary"]

    assert has_stalled()
    assert has_stalled()
    assert not has_stalled("--time-limit", "0.5")
