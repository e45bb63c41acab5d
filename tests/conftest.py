import subprocess

import pytest

from bench.program import ESTIVA


@pytest.fixture
def estiva(tmp_path):
    """Runs the program in the test's own folder, and requires an exit status."""

    def run(*words, status=0):
        command = [ESTIVA, *map(str, words)]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
        assert done.returncode == status, done.stderr
        return done

    return run


@pytest.fixture
def run_for_status(tmp_path):
    def run(*words):
        command = [ESTIVA, *map(str, words)]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, check=False).returncode

    return run
