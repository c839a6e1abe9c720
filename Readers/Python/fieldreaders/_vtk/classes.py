"""Makes a class for each format, writer and analysis in the engine's catalog."""

from __future__ import annotations

from typing import Any

from .._library import AnyPath, Host, catalog, path_to_json
from .algorithm import with_options
from .analysis import Analysis
from .names import CONSTANTS
from .reader import Reader
from .writer import Writer


class vtkFieldReaderFactory:
    @staticmethod
    def CreateReader(name: AnyPath | None) -> Any:
        found = Host().call({"do": "identify", "path": path_to_json(name or "")}).get("format")
        return CLASSES[f"vtk{found}Reader"]() if found else None


CLASSES: dict[str, Any] = {"vtkFieldReaderFactory": vtkFieldReaderFactory}


def _add(name: str, base: type, options: list[Any], **members: Any) -> type:
    constants = CONSTANTS.get(name, {})
    made = type(name, (base,), {**with_options(options), **constants, **members})
    CLASSES[name] = made
    return made


def _add_all() -> None:
    formats, writers = catalog()["formats"], catalog()["writers"]
    reader = _add("vtkFieldFileReader", Reader, catalog()["region_options"])
    writer = _add("vtkFieldFileWriter", Writer, catalog()["writer_options"])
    for name, about in formats.items():
        _add(f"vtk{name}Reader", reader, about["options"], FORMAT={"format": name})
        if name in writers:
            _add(f"vtk{name}Writer", writer, writers[name]["options"], FORMAT={"format": name})
    for name, about in catalog()["analyses"].items():
        _add(f"vtk{name}", Analysis, about["options"], NAME=name, ABOUT=about)


_add_all()
# ParaView finds a class by the name of its module.
globals().update(CLASSES)
