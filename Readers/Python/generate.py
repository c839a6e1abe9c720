#!/usr/bin/env python3
# SPDX-License-Identifier: BSD-3-Clause
"""Writes all that only repeats the engine's catalog, the VTK headers and the proxies' XML.

That is the stubs, the names and constants of the VTK classes, and the tables of
docs/reference.md. They are kept in the repository, since a cross build cannot run the engine.

Usage: cmake --build build --target generate
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from analyses_stub import analyses_stub
from fieldreaders._library import catalog

ROOT = Path(__file__).resolve().parents[2]
PACKAGE = ROOT / "Readers/Python/fieldreaders"
NOTICE = "Readers/Python/generate.py writes this"
Entry = dict[str, Any]

READERS = {f"vtk{name}Reader": about for name, about in catalog()["formats"].items()}
# A writer of pictures has no reader, and no VTK class.
WRITERS = {
    f"vtk{name}Writer": about
    for name, about in catalog()["writers"].items()
    if name in catalog()["formats"]
}
FILTERS = {f"vtk{name}": about for name, about in catalog()["analyses"].items()}
# The plugin uses it to choose a display, and users never see it.
del FILTERS["vtkFirstPicture"]
# A format without options of its own needs no class: vtkFieldFileReader reads it.
CLASSES = {
    name: about
    for name, about in {**READERS, **WRITERS, **FILTERS}.items()
    if (ROOT / f"Readers/VTK/{name}.h").exists()
}
BASE_CLASSES = "vtkFieldFileReader", "vtkFieldFileWriter", "vtkFieldReaderFactory"

STUB_OF_BASE_CLASSES = """\
from collections.abc import Sequence
from typing import overload

from vtkmodules import vtkCommonExecutionModel as execution
from vtkmodules.vtkCommonCore import vtkDataArraySelection, vtkObject

class vtkFieldFileReader(execution.vtkDataObjectAlgorithm):
    def SetFileName(self, name: str | bytes) -> None: ...
    def AddFileName(self, name: str | bytes) -> None: ...
    def ClearFileNames(self) -> None: ...
    def GetNumberOfFileNames(self) -> int: ...
    def GetFileName(self, index: int = ...) -> str | None: ...
    def CanReadFile(self, name: str | bytes) -> int: ...
    def GetArraySelection(self) -> vtkDataArraySelection: ...
    @overload
    def SetRegion(self, values: Sequence[int], /) -> None: ...
    @overload
    def SetRegion(self, a: int, b: int, c: int, d: int, e: int, f: int, /) -> None: ...
    def GetRegion(self) -> tuple[int, int, int, int, int, int]: ...
    @overload
    def SetStride(self, values: Sequence[int], /) -> None: ...
    @overload
    def SetStride(self, a: int, b: int, c: int, /) -> None: ...
    def GetStride(self) -> tuple[int, int, int]: ...
    def GetSampleCounts(self) -> tuple[int, int, int]: ...
    def SetOption(self, name: str, value: float) -> None: ...
    def GetOption(self, name: str) -> float: ...
    def SetForDisplay(self, is_on: bool) -> None: ...
    def GetForDisplay(self) -> bool: ...
    def FindNewFiles(self) -> None: ...
    def GetNeedsUpdate(self) -> bool: ...
    def GetErrorMessage(self) -> str: ...

class vtkFieldFileWriter(execution.vtkDataObjectAlgorithm):
    def SetFileName(self, name: str | bytes) -> None: ...
    def GetFileName(self) -> str: ...
    def SetWriteTimeSteps(self, value: bool, /) -> None: ...
    def GetWriteTimeSteps(self) -> bool: ...
    def WriteTimeStepsOn(self) -> None: ...
    def WriteTimeStepsOff(self) -> None: ...
    def SetUseAllProcesses(self, is_on: bool) -> None: ...
    def GetUseAllProcesses(self) -> bool: ...
    def Write(self) -> int: ...
    def GetErrorMessage(self) -> str: ...

class vtkFieldReaderFactory(vtkObject):
    @staticmethod
    def CreateReader(name: str | bytes) -> vtkFieldFileReader | None: ...
"""


def header_of(name: str) -> str:
    return (ROOT / f"Readers/VTK/{name}.h").read_text("utf-8")


def constants_of(name: str) -> dict[str, int]:
    found = re.findall(r"^ +([A-Z][A-Z0-9_]*) = (\d+),?$", header_of(name), re.MULTILINE)
    return {constant: int(value) for constant, value in found}


def options_of(about: Entry) -> list[Entry]:
    """PrefersCells is a part of VTK's choice of an array."""
    return [option for option in about["options"] if option["name"] != "PrefersCells"]


def accessors(option: Entry) -> Iterator[str]:
    name, count = option["name"], len(option["defaults"])
    kind = {"flag": "bool", "number": "float", "text": "str"}.get(option["kind"], "int")
    if count > 1:
        each = ", ".join(f"{letter}: {kind}" for letter in "abcdef"[:count])
        for parameters in f"values: Sequence[{kind}]", each:
            yield "@overload"
            yield f"def Set{name}(self, {parameters}, /) -> None: ..."
        yield f"def Get{name}(self) -> tuple[{', '.join([kind] * count)}]: ..."
        return
    yield f"def Set{name}(self, value: {kind}, /) -> None: ..."
    if count == 1:
        yield f"def Get{name}(self) -> {kind}: ..."
    if option["kind"] == "flag":
        yield f"def {name}On(self) -> None: ..."
        yield f"def {name}Off(self) -> None: ..."


def stub_of(name: str) -> str:
    (base,) = re.findall(r"vtkTypeMacro\(\w+, (\w+)\)", header_of(name))
    members = [f"{constant}: int" for constant in constants_of(name)]
    for option in options_of(CLASSES[name]):
        is_inherited = f"def Set{option['name']}(" in STUB_OF_BASE_CLASSES
        if option["kind"] != "array" and not is_inherited:
            members += accessors(option)
    if "GetCaption" in header_of(name):
        members.append("def GetCaption(self) -> str: ...")
    base = base if base in BASE_CLASSES else f"execution.{base}"
    body = "".join(f"\n    {member}" for member in members) or " ..."
    return f"\nclass {name}({base}):{body}\n"


def stub() -> str:
    return f"# {NOTICE} file.\n{STUB_OF_BASE_CLASSES}" + "".join(map(stub_of, CLASSES))


def names() -> str:
    lines = [f'"""The VTK classes and their constants. {NOTICE} file."""', ""]
    lines += ["CLASS_NAMES = [", *(f'    "{name}",' for name in (*BASE_CLASSES, *CLASSES)), "]"]
    lines.append("CONSTANTS = {")
    for name in filter(constants_of, CLASSES):
        values = (f'        "{each}": {value},' for each, value in constants_of(name).items())
        lines += [f'    "{name}": {{', *values, "    },"]
    return "\n".join([*lines, "}", ""])


def summaries() -> dict[str, str]:
    """What ParaView's help says of each proxy, by the name that scripts use."""
    return {
        proxy.get("label", "").replace(" ", ""): proxy.findtext("Documentation", "")
        for path in (ROOT / "Plugin").glob("*.xml")
        for proxy in ElementTree.parse(path).iterfind("*/*")
    }


def table(heads: list[str], rows: list[list[str]]) -> str:
    lines = [" | ".join(cell.replace("|", r"\|") for cell in row) for row in (heads, *rows)]
    lines = [f"| {line} |" for line in lines]
    return "\n".join([lines[0], "|---" * len(heads) + "|", *lines[1:], ""])


def as_code(*words: str) -> str:
    return ", ".join(f"`{word}`" for word in words)


def values_of(option: Entry) -> str:
    """The default comes first."""
    if option["kind"] == "array":
        return "`Automatic`, or a name"
    if option["kind"] == "text":
        return "a text"
    if option["kind"] == "flag":
        return "1, 0" if option["defaults"][0] else "0, 1"
    if option["kind"] == "choice":
        others = list(option["choices"])
        return as_code(others.pop(int(option["defaults"][0])), *others)
    return as_code(" ".join(f"{value:g}" for value in option["defaults"]))


def class_table(classes: dict[str, Entry], head: str, member: str) -> str:
    texts, rows = summaries(), []
    for name, about in classes.items():
        name = name[len("vtk") :]
        text = " ".join(texts[name].split())
        rows.append([as_code(name), as_code(*about[member]) or "none", text])
    return table(["Name", head, "What it does"], rows)


def option_table(classes: dict[str, Entry]) -> str:
    """An option that several classes share has one row."""
    users: dict[tuple[str, str, str], list[str]] = {}
    for name, about in classes.items():
        for option in options_of(about):
            row = as_code(option["name"]), values_of(option), option["help"]
            users.setdefault(row, []).append(name[len("vtk") :])
    rows = [[row[0], ", ".join(names), *row[1:]] for row, names in users.items()]
    return table(["Property", "Of", "Values, default first", "Meaning"], rows)


def reference() -> str:
    tables = {
        "readers": class_table(READERS, "Extensions", "extensions"),
        "readers' properties": option_table(READERS),
        "filters": class_table(FILTERS, "Inputs", "inputs"),
        "filters' properties": option_table(FILTERS),
        "writers": class_table(WRITERS, "Extensions", "extensions"),
        "writers' properties": option_table(WRITERS),
    }
    page = (ROOT / "docs/reference.md").read_text("utf-8")
    for title, text in tables.items():
        mark = f"<!-- {NOTICE} table of the {title}. -->\n"
        before, after = page.split(mark)
        page = before + mark + text + re.sub(r"\A(\|.*\n)*", "", after)
    return page


def generated() -> dict[Path, str]:
    return {
        PACKAGE / "vtkFieldReadersIO.pyi": stub(),
        PACKAGE / "analyses.pyi": analyses_stub(),
        PACKAGE / "_vtk/names.py": names(),
        ROOT / "docs/reference.md": reference(),
    }


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_bytes(text.encode())
