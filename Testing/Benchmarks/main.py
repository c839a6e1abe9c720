"""Prints the tables of docs/performance.md. The status is 1 if a figure misses its bar."""

from __future__ import annotations

import argparse
import os
import sys
import tempfile
from pathlib import Path

import group_analyses
import group_growth
import group_play
import group_read
import group_write
import timing
from bench import Bench

GROUPS = {
    "play": group_play.measure,
    "read": group_read.measure,
    "growth": group_growth.measure,
    "write": group_write.measure,
    "analyses": group_analyses.measure,
}


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run --bench", description=__doc__)
    add = parser.add_argument
    add("--build", type=Path, required=True, help=argparse.SUPPRESS)
    add("--programs", type=Path, required=True, help=argparse.SUPPRESS)
    add("groups", nargs="*", metavar="GROUP", help=f"any of {', '.join(GROUPS)}; by default all")
    add("--only", default="", metavar="TEXT", help="only the rows whose name holds this")
    add("--scale", type=float, default=1, help="multiplies each job's size; the bars are for 1")
    add("--rounds", type=int, default=3, help="how often the contenders take turns")
    add("--cpu", action="store_true", help="count the CPU time of all threads, on a busy machine")
    add("--peer-python", metavar="PYTHON", help="one that has gridData or discretisedfield")
    add("--update", action="store_true", help="put the tables into docs/performance.md")
    options = parser.parse_intermixed_args()
    if unknown := set(options.groups) - set(GROUPS):
        parser.error(f"there is no group {min(unknown)!r}")
    if options.scale <= 0 or options.rounds < 1:
        parser.error("--scale and --rounds must be above 0")
    if options.update and (options.only or options.scale != 1):
        parser.error("--update needs whole tables at full size")
    return options


def main() -> int:
    options = parse_options()
    if options.cpu:
        os.environ[timing.CPU_VARIABLE] = "1"
    with tempfile.TemporaryDirectory() as scratch, Bench(options, Path(scratch)) as bench:
        for name in options.groups or GROUPS:
            GROUPS[name](bench)
    if options.update:
        bench.report.update(Path(__file__).parents[2] / "docs" / "performance.md")
    return bench.report.finish()


if __name__ == "__main__":
    sys.exit(main())
