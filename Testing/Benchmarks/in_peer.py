"""The jobs of the Python packages that users have. A worker calls these."""

from __future__ import annotations

import importlib
import importlib.util
from functools import lru_cache, partial
from typing import Any

import timing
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


def write_text(package: str, source: str, path: str) -> float:
    """The seconds of saving what is in `source`."""
    data = _open_once(package, source)
    if package == "gridData":
        return timing.seconds_of(lambda: data.export(path))
    return timing.seconds_of(lambda: data.to_file(path, representation="txt"))
