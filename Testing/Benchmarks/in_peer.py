"""The jobs of the Python packages that users have. A worker calls these."""

from __future__ import annotations

import gzip
import importlib
import importlib.util
import math
from functools import lru_cache, partial
from typing import Any

import numpy as np
import timing
from file_values import Array
from reading import Reading, watched


def has(package: str) -> bool:
    return importlib.util.find_spec(package) is not None


def _open(package: str, path: str) -> Any:
    module = importlib.import_module(package)
    return module.Grid(path) if package == "gridData" else module.Field.from_file(path)


_open_once = lru_cache(maxsize=1)(_open)


def read(package: str, path: str) -> Reading:
    importlib.import_module(package)
    seconds, peak, data = watched(partial(_open, package, path))
    values = data.grid if package == "gridData" else data.array
    return seconds, peak, int(values.nbytes), float(values.sum(dtype=float))


def _binary_values(path: str, offset: int, count: int, dtype: str) -> Array:
    return np.fromfile(path, dtype, count, offset=offset).astype(dtype[1:], copy=False)


def _text_values(path: str, offset: int, count: int, _dtype: str) -> Array:
    """Three to a line."""
    with gzip.open(path) if path.endswith(".gz") else open(path, "rb") as file:
        file.seek(offset)
        read_csv = importlib.import_module("pandas").read_csv
        return np.asarray(read_csv(file, sep=" ", header=None, nrows=math.ceil(count / 3)))


def read_by_script(package: str, *where: Any) -> Reading:
    """The least that a script does: it is told where the values lie, and parses no header."""
    importlib.import_module(package)
    script = _binary_values if package == "numpy" else _text_values
    seconds, peak, values = watched(partial(script, *where))
    return seconds, peak, int(values.nbytes), float(np.nansum(values, dtype=float))


def write_text(package: str, source: str, path: str) -> float:
    """The seconds of saving what is in `source`."""
    data = _open_once(package, source)
    if package == "gridData":
        return timing.seconds_of(lambda: data.export(path))
    return timing.seconds_of(lambda: data.to_file(path, representation="txt"))
