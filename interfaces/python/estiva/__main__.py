"""The `estiva` command, which is the program that the wheel carries."""

import os
import sys
from pathlib import Path

from . import _core
from ._scip import scip_folder


def main() -> None:
    if (folder := scip_folder()) is not None:
        os.environ["ESTIVA_SCIP"] = folder
    # In an editable install, the built files are not beside this one.
    os.execv(Path(_core.__file__).parent / "bin" / "estiva", ["estiva", *sys.argv[1:]])


if __name__ == "__main__":
    main()
