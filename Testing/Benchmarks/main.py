"""Prints the tables of docs/performance.md. The status is 1 if a figure misses its bar."""

from __future__ import annotations

import argparse
import importlib
import os
import sys
import tempfile
from pathlib import Path

import timing
from bench import Bench

# Each is a module with a function `measure`.
GROUPS = sorted(path.stem[len("group_") :] for path in Path(__file__).parent.glob("group_*.py"))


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
            importlib.import_module(f"group_{name}").measure(bench)
    if options.update:
        bench.report.update(Path(__file__).parents[2] / "docs" / "performance.md")
    return bench.report.finish()


if __name__ == "__main__":
    sys.exit(main())
