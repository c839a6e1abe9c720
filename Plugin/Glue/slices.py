"""ParaView places a slice by its number. One that the user has moved keeps its place in space when
Stride or Region renumbers the layers."""

from __future__ import annotations

import math
from typing import Any

from .ledger import Ledger
from .proxies import coloring_of, data_information, has, values_in

# For each axis: where the grid starts and ends, its cells, and how far into one its value lies.
Grid = list[tuple[float, float, int, float]]

_AXIS_OF_MODE = {5: 2, 6: 0, 7: 1}


def is_users(representation: Any) -> bool:
    ledger = Ledger(representation)
    return ledger.is_users("Slice") or ledger.is_users("SliceMode")


def grid_of(representation: Any) -> Grid:
    """Empty unless it can be sliced."""
    data = data_information(representation)
    if not has(representation, "Slice") or not data.DataSetTypeIsA("vtkImageData"):
        return []
    bounds, extent = data.GetBounds(), data.GetExtent()
    offset = 0.5 if coloring_of(representation)[:1] == [1] else 0
    return [(bounds[i], bounds[i + 1], extent[i + 1] - extent[i], offset) for i in (0, 2, 4)]


def _axis(representation: Any) -> int:
    return _AXIS_OF_MODE[values_in(representation, "SliceMode")[0]]


def place_of(representation: Any, grid: Grid) -> float:
    low, high, cells, offset = grid[_axis(representation)]
    number: int = values_in(representation, "Slice")[0]
    return low + (number + offset) * (high - low) / max(cells, 1)


def number_at(representation: Any, grid: Grid, place: float) -> int:
    low, high, cells, offset = grid[_axis(representation)]
    if not high > low:
        return 0
    number = math.floor((place - low) / (high - low) * cells + 0.5 - offset)
    return min(max(number, 0), cells - math.ceil(offset))
