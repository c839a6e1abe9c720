"""Turns the camera to the data, and leaves room for axes, unless the user has moved it."""

from __future__ import annotations

import math
from typing import Any

from .ledger import read_notes, write_notes
from .proxies import Json, set_properties, values_in

# The direction to the camera of a new view, and its upward one.
_FROM_ABOVE: list[float] = [0, 0, 1, 0, 1, 0]
_PLACEMENT = "CameraPosition", "CameraFocalPoint", "CameraParallelScale"


def direction_in(picture: Json) -> list[float]:
    return [*picture["camera"], 0, 0, 1] if "camera" in picture else _FROM_ABOVE


def _unit(vector: list[float]) -> list[float]:
    length = math.hypot(*vector) or 1
    return [each / length for each in vector]


def _frame(direction: list[float]) -> list[float]:
    """Rendering tilts the upward direction, but not the sideways one."""
    toward, up = _unit(direction[:3]), direction[3:]
    sideways = [toward[i - 2] * up[i - 1] - toward[i - 1] * up[i - 2] for i in range(3)]
    return toward + _unit(sideways)


def _offset(view: Any) -> list[float]:
    place, aim = values_in(view, "CameraPosition"), values_in(view, "CameraFocalPoint")
    return [a - b for a, b in zip(place, aim)]


def _is_looking(view: Any, direction: list[float]) -> bool:
    now = _offset(view) + values_in(view, "CameraViewUp")
    return math.dist(_frame(now), _frame(direction)) < 1e-3


def _move(view: Any, offset: list[float]) -> None:
    aim = values_in(view, "CameraFocalPoint")
    set_properties(view, {"CameraPosition": [a + b for a, b in zip(aim, offset)]})


def fit(view: Any) -> None:
    view.ResetCamera()
    # The camera's properties would follow only at the next render.
    view.SynchronizeCameraProperties()


def turn(view: Any, direction: list[float]) -> None:
    left = read_notes(view, "camera").get("left", _FROM_ABOVE)
    is_ours = _is_looking(view, left) or _is_looking(view, _FROM_ABOVE)
    if is_ours and not _is_looking(view, direction):
        set_properties(view, {"CameraViewUp": direction[3:]})
        _move(view, direction[:3])
        write_notes(view, "camera", {} if direction == _FROM_ABOVE else {"left": direction})
        fit(view)


def leave_margin(view: Any, margin: Json) -> None:
    """Moves back a camera that ParaView has just fitted to the data."""
    view.SynchronizeCameraProperties()
    before = {name: values_in(view, name) for name in _PLACEMENT}
    fit(view)
    (scale,) = values_in(view, "CameraParallelScale")
    if not math.isclose(scale, before["CameraParallelScale"][0], rel_tol=1e-3):
        set_properties(view, before)
        return
    size = values_in(view, "ViewSize")
    factor = max(
        1,
        *(
            share * min(size) / max(length - 2 * margin["pixels"], length / 3, 1)
            for share, length in zip(margin["shares"], size)
        ),
    )
    _move(view, [factor * each for each in _offset(view)])
    set_properties(view, {"CameraParallelScale": factor * scale})
