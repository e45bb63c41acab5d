from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._plan import Plan


class InputError(ValueError):
    """A file, a field or an option must be changed. The message names the place and the cause."""

    __module__ = "estiva"


class AssumptionWarning(UserWarning):
    """Something was skipped, rounded or assumed in reading a table."""

    __module__ = "estiva"


class Interrupted(KeyboardInterrupt):
    """Ctrl-C ended a search. `plan` is its best so far, or None for a batch."""

    __module__ = "estiva"

    def __init__(self, plan: "Plan | None" = None) -> None:
        super().__init__()
        self.plan = plan
