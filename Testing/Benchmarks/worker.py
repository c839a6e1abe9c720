"""Calls the functions of a module in another Python, such as pvpython or a peer's."""

from __future__ import annotations

import importlib
import multiprocessing
import os
import subprocess
import sys
from collections.abc import Sequence
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

# A plugin or a package of the user's must not stand in for the one that is measured.
_HIDDEN_VARIABLES = ("PV_PLUGIN_PATH", "PYTHONPATH")


class Worker:
    """Arguments and results are of built-in types, which pass between versions of Python."""

    def __init__(self, python: Sequence[str], module: str) -> None:
        self._module = module
        self._connection, theirs = multiprocessing.Pipe()
        environment = {key: os.environ[key] for key in os.environ if key not in _HIDDEN_VARIABLES}
        self._process = subprocess.Popen(
            [*python, __file__, module, str(theirs.fileno())],
            pass_fds=[theirs.fileno()],
            stdin=subprocess.DEVNULL,
            stdout=sys.stderr,
            env=environment | {"PYTHONPATH": str(Path(__file__).parent)},
        )
        theirs.close()

    def call(self, function: str, *arguments: object) -> Any:
        try:
            self._connection.send((function, arguments))
            return self._connection.recv()
        except (EOFError, ConnectionError):
            sys.exit(f"{self._module}.{function} failed in {self._process.args!r}")

    def close(self) -> None:
        self._connection.close()
        self._process.wait()


def _serve(module: str, descriptor: str) -> None:
    functions, connection = importlib.import_module(module), Connection(int(descriptor))
    while True:
        try:
            function, arguments = connection.recv()
        except EOFError:
            return
        connection.send(getattr(functions, function)(*arguments))


if __name__ == "__main__":
    _serve(*sys.argv[1:])
