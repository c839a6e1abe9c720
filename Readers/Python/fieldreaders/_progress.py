"""Tells the user how far a long call has come."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol, Union

# In seconds. Ctrl-C is answered as often.
PROGRESS_INTERVAL = 0.02


class Bar(Protocol):
    """A progress bar, such as tqdm's."""

    n: float
    total: float | None

    def update(self, n: float) -> object:
        ...


# A function takes the fraction that is done.
Progress = Union[Callable[[float], object], Bar, None]


def listener_for(progress: Progress, part: int = 0, parts: int = 1) -> Callable[[float], object]:
    """For one of some equal parts of the work."""

    def listen(fraction: float) -> None:
        fraction = (part + fraction) / parts
        if callable(progress):
            progress(fraction)
        elif progress is not None:
            progress.total = progress.total or 100
            progress.update(int(fraction * progress.total) - progress.n)

    return listen
