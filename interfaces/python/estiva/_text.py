"""Python's values as the engine reads them, which is as text."""

import dataclasses
import datetime
import json
import math
import os
import struct
from collections.abc import Iterable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any, TypeAlias

PathName: TypeAlias = str | os.PathLike[str]
# A file's name, for messages, and its content.
File: TypeAlias = tuple[str, bytes]


# The formats of `struct` for narrow floats, by their types' names in NumPy, pandas and Arrow.
_NARROW_FLOATS = {"float16": "e", "halffloat": "e", "float32": "f", "Float32": "f", "float": "f"}


def narrow_format(dtype: object) -> str | None:
    """For a type that holds floats of 16 or 32 bits, as categories too."""
    dtype = getattr(getattr(dtype, "categories", None), "dtype", dtype)
    dtype = getattr(dtype, "pyarrow_dtype", dtype)
    return _NARROW_FLOATS.get(str(getattr(dtype, "value_type", dtype)))


def _stored_as(value: float, narrow: str) -> float:
    try:
        return float(struct.unpack(narrow, struct.pack(narrow, value))[0])
    except OverflowError:
        return math.inf


def unwidened(value: object, narrow: str | None) -> object:
    """The shortest decimal that the narrow format stores as this float: 0.8 for 0.80000001192."""
    if narrow is None or not isinstance(value, float) or value.is_integer():
        return value
    decimals = (float(f"{value:.{digits}g}") for digits in range(1, 10))
    return next((it for it in decimals if _stored_as(it, narrow) == value), value)


def _was_float32(value: float) -> bool:
    """As after tolist(), itertuples() or astype(float). Hardly any other float fits 32 bits
    exactly, but for the binary fractions that people type, down to 64ths of an inch.
    """
    return not (value * 64).is_integer() and _stored_as(value, "f") == value


def plain(value: object) -> object:
    """A value of NumPy's or Arrow's as Python's own. A float32 0.8 stays 0.8."""
    given: Any = value
    library = type(value).__module__
    if library == "pyarrow.lib" and hasattr(value, "as_py"):
        return unwidened(given.as_py(), narrow_format(given.type))
    if library != "numpy" or not hasattr(value, "tolist"):
        return value
    if given.ndim > 0:
        return [plain(it) for it in given]
    if given.dtype.kind == "f":
        return unwidened(float(given), narrow_format(given.dtype))
    if given.dtype.kind == "M":
        return None if str(value) == "NaT" else datetime.datetime.fromisoformat(str(value))
    return given.tolist()


def scalar_text(value: object) -> str:
    value = plain(value)
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float) and _was_float32(value):
        value = unwidened(value, "f")
    if isinstance(value, float):
        # To fifteen digits, as in a spreadsheet, 0.1 + 0.2 is the 0.3 that was meant.
        value = Decimal(int(value) if value.is_integer() else f"{value:.15g}")
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, datetime.date):
        return str(value).removesuffix(" 00:00:00")
    return str(value)


def _is_missing(value: object) -> bool:
    """As pandas marks an empty cell."""
    is_nan = isinstance(value, float) and math.isnan(value)
    return value is None or is_nan or type(value).__name__ in ("NAType", "NaTType")


def json_text(value: object) -> str:
    """What is no JSON value becomes text, so that the reader can refuse it at its own place."""
    value = plain(value)
    if dataclasses.is_dataclass(value):
        value = {it.name: getattr(value, it.name) for it in dataclasses.fields(value)}
    if _is_missing(value):
        return "null"
    if isinstance(value, datetime.datetime):
        value = value.date()
    if hasattr(value, "iloc") and hasattr(value, "columns"):
        raise TypeError("a DataFrame is no list of boxes or trucks. estiva.read() takes one.")
    if isinstance(value, Mapping):
        pairs = (
            f"{json.dumps(scalar_text(key))}:{json_text(it)}"
            for key, it in value.items()
            if not _is_missing(it)
        )
        return "{" + ",".join(pairs) + "}"
    if isinstance(value, Iterable) and not isinstance(value, str | bytes):
        return "[" + ",".join(map(json_text, value)) + "]"
    is_number = isinstance(value, int | float | Decimal) and math.isfinite(value)
    return scalar_text(value) if is_number else json.dumps(scalar_text(value))


def keywords_of(options: Mapping[str, object]) -> list[tuple[str, str]]:
    """An option that the program repeats takes a list."""
    return [
        (name, scalar_text(value))
        for name, given in options.items()
        if given is not None
        for value in (given if isinstance(given, list | tuple) else [given])
    ]


def file_at(path: PathName) -> File:
    return os.fspath(path), Path(path).read_bytes()
