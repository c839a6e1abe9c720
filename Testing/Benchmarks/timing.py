"""Times contenders in turn, so that a machine whose speed wanders treats them alike."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Sequence

# Does its job once and gives the seconds that count.
Contender = Callable[[], float]

# In the environment, so that other processes use the same clock.
CPU_VARIABLE = "FIELDREADERS_BENCH_CPU"

# A virtual machine hands memory that stays free back to its host, and touching it again costs more
# than a read. So a turn repeats a job at once, even a long one.
_LEAST_REPEATS, _MOST_REPEATS = 2, 3
_TURN_SECONDS = 0.5
# A contender that has used this much takes no further turn.
_TOTAL_SECONDS = 3.0


def now() -> float:
    return time.process_time() if CPU_VARIABLE in os.environ else time.perf_counter()


def seconds_of(job: Callable[[], object]) -> float:
    start = now()
    result = job()
    seconds = now() - start
    del result  # Freeing it is no part of the job.
    return seconds


def timed(job: Callable[[], object]) -> Contender:
    return lambda: seconds_of(job)


def best_of(contenders: Sequence[Contender], rounds: int) -> list[float]:
    """The least seconds of each."""
    seen: list[list[float]] = [[] for _ in contenders]
    for _ in range(rounds):
        for contender, seconds in zip(contenders, seen):
            if sum(seconds) < _TOTAL_SECONDS:
                seconds += _turn(contender)
    return [min(seconds) for seconds in seen]


def _turn(contender: Contender) -> list[float]:
    seconds = [contender() for _ in range(_LEAST_REPEATS)]
    while len(seconds) < _MOST_REPEATS and sum(seconds) < _TURN_SECONDS:
        seconds.append(contender())
    return seconds
