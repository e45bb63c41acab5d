"""Fails if a C++ file includes a header against the direction of docs/developers.md.

Usage: python3 scripts/layers.py FILE ...
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

# For a folder, its subfolders from the bottom up. Each may include those before it, but none in its
# own group: "io|report" means that neither includes the other.
LAYERS = {
    ".": "core exact heuristics|io|report usecases interfaces bench|packaging",
    "core": "bounds|comparison|words",
    "exact": "search milp",
    "exact/milp": "program models|scip",
    "exact/search": "solver fit fleet sections",
    "heuristics": (
        "geometry model rules convert|state|patterns kernel tabu|beam|walls|orders fleet "
        "cover|settling|search methods refine stages restart pallets|day"
    ),
    "interfaces": "library|python|server cli",
    "interfaces/server": "http board operations workers",
    "usecases": "batch|lab board",
}
INCLUDE = re.compile(r'^#include "(?!estiva/)(.+/.+)"', re.MULTILINE)


def level_of(folder: PurePosixPath, subfolder: str) -> int | None:
    groups = LAYERS.get(str(folder), "").split()
    return next((i for i, group in enumerate(groups) if subfolder in group.split("|")), None)


def objection(file: PurePosixPath, header: PurePosixPath) -> str | None:
    """Paths are compared where they part. A folder's own files may use any of its subfolders."""
    folder = PurePosixPath()
    for ours, theirs in zip(file.parent.parts, header.parent.parts, strict=False):
        if ours == theirs:
            folder /= ours
            continue
        upper, lower = level_of(folder, ours), level_of(folder, theirs)
        if upper is None or lower is None:
            return f"list {folder / ours} and {folder / theirs} in scripts/layers.py"
        return None if lower < upper else f"{folder / ours} may not use {folder / theirs}"
    return None


def faults_in(path: str, text: str) -> Iterator[str]:
    for match in INCLUDE.finditer(text):
        if found := objection(PurePosixPath(path), PurePosixPath(match[1])):
            line = text.count("\n", 0, match.start()) + 1
            yield f"{path}:{line}: {found}"


if __name__ == "__main__":
    faults = [it for path in sys.argv[1:] for it in faults_in(path, Path(path).read_text())]
    sys.exit("\n".join(faults) or None)
