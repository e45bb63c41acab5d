"""Runs clang-tidy on each named file that has not already passed as it now stands.

Usage: python3 scripts/tidy.py BUILD_FOLDER FILE.cpp ...

A pass is remembered by a digest of all that it depends on: the file, every header that it includes,
its compiler flags, the checks and clang-tidy's version. The digests are kept in the user's cache
folder, so they also serve other checkouts.
"""

import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PASSED = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "estiva" / "tidy"
MOST_PATHS = "max-nodes=20000"
# GCC's own std::stable_sort calls a deprecated function; the build reports any such call of ours.
TIDY = [
    "clang-tidy-22",
    "--quiet",
    "--extra-arg=-Wno-unknown-warning-option",
    "--extra-arg=-Wno-deprecated-declarations",
    "--extra-arg=-fno-caret-diagnostics",
    # By default the path analyser takes two thirds of the time, mostly deep inside libraries.
    *(f"--extra-arg={word}" for word in ["-Xclang", "-analyzer-config", "-Xclang", MOST_PATHS]),
]


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


@cache
def digest_of(path: str) -> str:
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()


def keys_for(build: Path) -> dict[Path, str]:
    """For each file that the build compiles, a digest of all that its result depends on."""
    database = build / "compile_commands.json"
    commands = {entry["file"]: entry["command"] for entry in json.loads(database.read_text())}
    scan = output_of(
        "clang-scan-deps-22", f"--compilation-database={database}", "--format=experimental-full"
    )
    # The line of --version that names the processor says nothing about the checks.
    version = [line for line in output_of(TIDY[0], "--version").splitlines() if "version" in line]
    keys = {}
    for unit in json.loads(scan)["translation-units"]:
        (scanned,) = unit["commands"]
        file = Path(scanned["input-file"])
        configs = [str(it) for folder in file.parents if (it := folder / ".clang-tidy").exists()]
        inputs = [f"{path} {digest_of(path)}" for path in [*scanned["file-deps"], *configs]]
        text = "\n".join([*version, *TIDY, commands[str(file)], *inputs])
        keys[file] = hashlib.sha256(text.replace(str(ROOT), "").encode()).hexdigest()
    return keys


def passes(build: Path, file: Path, key: str | None) -> bool:
    done = subprocess.run([*TIDY, "-p", build, file], check=False, capture_output=True, text=True)
    if done.returncode != 0:
        print(done.stdout + done.stderr, flush=True)
    elif key is not None:
        (PASSED / key).touch()
    return done.returncode == 0


def main() -> None:
    build, *files = (Path(word).resolve() for word in sys.argv[1:])
    keys = keys_for(build)
    PASSED.mkdir(parents=True, exist_ok=True)
    due = [file for file in files if file not in keys or not (PASSED / keys[file]).exists()]
    print(f"clang-tidy: {len(due)} to check, {len(files) - len(due)} unchanged.", flush=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(lambda file: passes(build, file, keys.get(file)), due))
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
