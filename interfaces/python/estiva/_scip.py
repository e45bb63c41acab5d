import importlib.util
import os
from pathlib import Path


def scip_folder() -> str | None:
    """Where the `exact` extra has put SCIP. None if it is missing, or another is named."""
    spec = None if os.environ.get("ESTIVA_SCIP") else importlib.util.find_spec("pyscipopt")
    if spec is None or spec.origin is None:
        return None
    folder = Path(spec.origin).parent.with_name("pyscipopt.libs")
    return str(folder) if folder.is_dir() else None
