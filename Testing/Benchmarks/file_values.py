"""The numbers of the large files. Each writer gives the sum of the values that it wrote."""

from __future__ import annotations

import functools
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

# Files repeat one block, which is far longer than gzip's window.
_BLOCK = 3 * 65536


@functools.lru_cache(maxsize=None)
def _block() -> Array:
    """Smooth values with noise in every digit."""
    noise = np.random.default_rng(1).normal(0.25, 0.05, _BLOCK)
    return np.asarray(np.sin(np.arange(_BLOCK) * 0.013) + noise)


def write_binary(out: BinaryIO, count: int, dtype: str) -> float:
    values = _block().astype(dtype)
    whole, rest = divmod(count, _BLOCK)
    out.writelines([values.tobytes()] * whole + [values[:rest].tobytes()])
    return float(whole * values.sum(dtype=float) + values[:rest].sum(dtype=float))


def write_text(out: BinaryIO, count: int, form: str) -> float:
    """Three numbers a line."""
    words = [form % value for value in _block()]
    values = np.array(words, float)

    def lines(some: list[str]) -> bytes:
        return "".join(" ".join(some[i : i + 3]) + "\n" for i in range(0, len(some), 3)).encode()

    whole, rest = divmod(count, _BLOCK)
    out.writelines([lines(words)] * whole + [lines(words[:rest])])
    return float(whole * values.sum() + values[:rest].sum())
