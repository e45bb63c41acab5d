"""Runs `estiva serve` on a free port of this machine."""

import subprocess
from pathlib import Path

from bench.program import ESTIVA


class Server:
    def __init__(self, data: Path, *flags: str, port: int = 0) -> None:
        words = [str(ESTIVA), "serve", "--port", str(port), "--data", str(data), *flags]
        self.process = subprocess.Popen(words, stdout=subprocess.PIPE, text=True)
        assert self.process.stdout is not None
        greeting = self.process.stdout.readline()
        if not greeting:
            raise RuntimeError(f"the server ended with status {self.process.wait()}")
        self.port = int(greeting.strip("/\n").rpartition(":")[2])
        self.url = f"http://127.0.0.1:{self.port}/"
        self.is_killed = False

    def stop(self) -> int:
        """Returns its exit status."""
        self.process.terminate()
        return self.process.wait()

    def kill(self) -> None:
        self.is_killed = True
        self.process.kill()
        self.process.wait()

    def workers(self) -> list[int]:
        threads = Path(f"/proc/{self.process.pid}/task").iterdir()
        return [int(child) for it in threads for child in (it / "children").read_text().split()]

    def megabytes(self) -> float:
        """Of its resident memory."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.partition("VmRSS:")[2].split()[0]) / 1024
