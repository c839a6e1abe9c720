"""What one timed read gives, in any process."""

from __future__ import annotations

import ctypes
import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import timing

Output = TypeVar("Output")

# The seconds, the most bytes that the read added to the process, the output's bytes, and its sum.
Reading = tuple[float, int, int, float]


def _memory(key: str) -> int:
    return int(re.findall(rf"{key}:\s*(\d+) kB", Path("/proc/self/status").read_text())[0]) * 1024


def watched(read: Callable[[], Output]) -> tuple[float, int, Output]:
    """The seconds, the peak of added bytes, and the result."""
    ctypes.CDLL(None).malloc_trim(0)  # Or what an earlier job freed would hide this one's need.
    Path("/proc/self/clear_refs").write_text("5")  # This resets the peak.
    before, start = _memory("VmRSS"), timing.now()
    output = read()
    return timing.now() - start, _memory("VmHWM") - before, output
