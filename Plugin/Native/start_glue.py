"""Imports the glue from the texts that are compiled into the native plugin, and starts it."""

from __future__ import annotations

import importlib
import importlib.util
import sys
from typing import Any

_PACKAGE = "_fieldreaders_glue"


class _Importer:
    def __init__(self, sources: dict[str, str]) -> None:
        self._sources = {f"{_PACKAGE}.{name}": text for name, text in sources.items()}
        self._sources[_PACKAGE] = sources["__init__"]

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> Any:
        if name not in self._sources:
            return None
        loader: Any = self
        return importlib.util.spec_from_loader(name, loader, is_package=name == _PACKAGE)

    def create_module(self, specification: Any) -> None:
        return None

    def exec_module(self, module: Any) -> None:
        exec(compile(self._sources[module.__name__], module.__name__, "exec"), vars(module))


def start(sources: dict[str, str], terms: dict[str, Any]) -> None:
    if importlib.util.find_spec("paraview") is None:
        print("FieldReaders sets no pictures without ParaView's Python modules.", file=sys.stderr)
        return
    sys.meta_path.append(_Importer(sources))
    importlib.import_module(_PACKAGE).start(terms)
