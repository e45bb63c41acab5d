import shutil
import subprocess

import pytest
from playwright.sync_api import sync_playwright

from bench.program import ESTIVA
from bench.server_process import Server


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


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        flags = [
            "--use-angle=swiftshader",
            "--enable-unsafe-swiftshader",
            "--disable-gpu-compositing",
        ]
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)


@pytest.fixture
def serve(tmp_path):
    """Starts servers on the test's own data folder. Each must still be well when the test ends."""
    servers = []

    def start(*flags, port=0):
        servers.append(Server(tmp_path / "data", *map(str, flags), port=port))
        return servers[-1]

    yield start
    assert {server.stop() for server in servers if not server.is_killed} <= {0}
