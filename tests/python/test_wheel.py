"""The wheel, in an environment of its own and away from the checkout."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from bench.program import ROOT

# What any Linux system has, and so a manylinux wheel may count on.
SYSTEM = ("libc.", "libm.", "libstdc++.", "libgcc_s.", "libz.", "libexpat.", "ld-linux")

# With nothing in ccache, the wheel takes a whole build.
pytestmark = pytest.mark.timeout(2400)


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    subprocess.run([ROOT / "scripts" / "build-wheel", folder], check=True)
    subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
    (wheel,) = folder.glob("estiva-*manylinux*.whl")
    pip = [folder / "venv" / "bin" / "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, f"{wheel}[exact]"], check=True)
    return folder / "venv"


def output_of(program, *words, cwd):
    bare = {"PATH": os.defpath}
    return subprocess.check_output([program, *map(str, words)], cwd=cwd, env=bare, text=True)


def test_it_plans_reports_and_certifies_from_python_and_as_a_command(installed, tmp_path):
    (package,) = installed.glob("lib/*/site-packages/estiva")
    week, peg = (package / "instances" / it for it in ("recife.json", "lid-and-peg.json"))
    script = f"""import estiva
estiva.plan(estiva.read({str(week)!r})).write("python.html")
print(estiva.certify(estiva.read({str(peg)!r}), no_cheap_proofs=True, iterations=50).proof)"""
    assert "SCIP" in output_of(installed / "bin" / "python", "-c", script, cwd=tmp_path)
    command = installed / "bin" / "estiva"
    output_of(command, "plan", week, "--report", "command.html", cwd=tmp_path)
    assert "SCIP" in output_of(
        command, "certify", peg, "--no-cheap-proofs", "--iterations", 50, cwd=tmp_path
    )
    for page in ("python.html", "command.html"):
        assert "<canvas" in (tmp_path / page).read_text()
    assert {"py.typed", "_core.pyi"} <= {it.name for it in package.iterdir()}


def test_ninja_which_pip_prefers_accepts_the_build(tmp_path):
    subprocess.run(["cmake", "-S", ROOT, "-B", tmp_path, "-G", "Ninja"], check=True)
    assert "\nestiva: " in output_of("ninja", "-t", "targets", "all", cwd=tmp_path)


def test_it_needs_none_of_the_builds_libraries(installed):
    (package,) = installed.glob("lib/*/site-packages/estiva")
    for binary in (package / "bin" / "estiva", *package.glob("_core.*.so")):
        lines = output_of("ldd", binary, cwd=package).splitlines()
        needed = [Path(it.partition("=>")[2].split()[0]) for it in lines if "=>" in it]
        assert len(needed) > len(SYSTEM)
        outside = [it.name for it in needed if installed not in it.parents]
        assert [it for it in outside if not it.startswith(SYSTEM)] == []
