"""What every group works with: the options, scratch folders, and the programs to time."""

from __future__ import annotations

import argparse
import contextlib
import functools
import math
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TypeVar

import timing
from report import Report
from worker import Worker

Job = TypeVar("Job")

NOT_INSTALLED = "not installed; see `--peer-python`"


def _system(program: str) -> str:
    """The one that sees Debian's packages, even in a conda environment."""
    return shutil.which(program, path=os.defpath) or program


def require(holds: object, expectation: str) -> None:
    """The time of a wrong result is worth nothing."""
    if not holds:
        sys.exit(f"a benchmark gave a wrong result: expected {expectation}")


class Bench(contextlib.ExitStack):
    """A program starts when it is first needed, and ends with the bench."""

    def __init__(self, options: argparse.Namespace, scratch: Path) -> None:
        super().__init__()
        self.report = Report()
        self._options = options
        self._scratch = scratch
        self._peers: dict[str, Worker | None] = {}

    def each(self, jobs: Mapping[str, Job]) -> Iterator[tuple[str, Job, Path]]:
        """The jobs that were asked for, each with a folder that is removed after it."""
        for name, job in jobs.items():
            if self._options.only.lower() in name.lower():
                with tempfile.TemporaryDirectory(dir=self._scratch) as folder:
                    yield name, job, Path(folder)

    def scaled(self, count: int, axes: int = 1) -> int:
        """The count along each of so many axes."""
        return max(2, round(count * math.pow(self._options.scale, 1 / axes)))

    def best_of(self, *contenders: timing.Contender) -> list[float]:
        return timing.best_of(contenders, self._options.rounds)

    def floor(self, mode: str, *paths: Path) -> timing.Contender:
        """Floor.cxx lists the modes. The files are in one folder."""
        command = [str(self._floor_program), mode, *(path.name for path in paths)]
        column = timing.CPU_VARIABLE in os.environ
        return lambda: float(subprocess.check_output(command, cwd=paths[0].parent).split()[column])

    def peer(self, package: str) -> Worker | None:
        """A Python that has the package, if there is one."""
        if package not in self._peers:
            self._peers[package] = None
            pythons = self._options.peer_python, sys.executable, _system("python3")
            for python in filter(None, pythons):
                worker = self._start([python], "in_peer")
                if worker.call("has", package):
                    self._peers[package] = worker
                    break
        return self._peers[package]

    @property
    def command(self) -> Path:
        return Path(self._options.build, "bin", "fieldreaders")

    @functools.cached_property
    def native(self) -> Worker:
        """ParaView with the native plugin."""
        return self._start_paraview("lib*/fieldreaders/FieldReaders/FieldReaders.so")

    @functools.cached_property
    def portable(self) -> Worker:
        return self._start_paraview("portable/FieldReadersPortable.py")

    @functools.cached_property
    def paraview_version(self) -> str:
        return str(self.native.call("version"))

    def _start_paraview(self, pattern: str) -> Worker:
        plugin = next(self._options.build.glob(pattern), None)
        if plugin is None:
            sys.exit(f"there is no {pattern} in {self._options.build}")
        worker = self._start([str(self._options.programs / "pvpython"), "--dr"], "in_paraview")
        worker.call("load_plugin", str(plugin))
        return worker

    def _start(self, python: list[str], module: str) -> Worker:
        return self.enter_context(contextlib.closing(Worker(python, module)))

    @functools.cached_property
    def _floor_program(self) -> Path:
        source, program = Path(__file__).with_name("Floor.cxx"), self._scratch / "floor"
        flags = "-O3", "-std=c++17", "-ldeflate"
        subprocess.run([_system("c++"), source, *flags, "-o", program], check=True)
        return program
