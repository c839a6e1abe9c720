"""Shows files: in a view each inside ParaView's GUI, or as a PNG each under pvbatch.

`./run` starts it. FIELDREADERS_LIST names a file of paths, each ended by a zero byte; that
file is removed if all of them were read. FIELDREADERS_PICTURES is the folder for the PNGs.
"""

from __future__ import annotations

import math
import os
import re
import sys
from pathlib import Path
from typing import Any

from paraview import servermanager, simple

READERS = {
    "MicromagneticOVFReader": "OVFReader",
    "BOVReader": "BOVReader",
    "OpenDXReader": "OpenDXReader",
    "AVSFieldReader": "AVSFieldReader",
    "PQRReader": "PQRReader",
}


def reader_for(path: Path) -> str | None:
    for proxy, python_name in READERS.items():
        hints = servermanager.ProxyManager().GetProxyHints("sources", proxy)
        extensions = hints.FindNestedElementByName("ReaderFactory").GetAttribute("extensions")
        if path.name.lower().endswith(tuple("." + each for each in extensions.split())):
            return python_name
    return None


def runs_in(folder: Path) -> list[list[Path]]:
    """Group files that differ only in their last number, or in OOMMF's stage and iteration."""
    numbers = re.compile(r"(?:(?<=-)(\d\d+)-(?=\d{7})|(?<=\.field)(\d+)-pass)?(\d+)(?=\.\D*$)")
    runs: dict[str, list[tuple[list[int], Path]]] = {}
    for path in sorted(folder.iterdir()):
        if path.is_file() and reader_for(path):
            match = numbers.search(path.name)
            order = [int(number) for number in match.groups() if number] if match else []
            runs.setdefault(numbers.sub("#", path.name), []).append((order, path))
    return [[path for _, path in sorted(run)] for run in runs.values()]


def open_run(files: list[Path], is_from_folder: bool) -> Any:
    """Raises OSError if the first step cannot be read."""
    name = reader_for(files[0])
    if name is None:
        raise OSError(f"{files[0]}: expected an OVF, BOV, OpenDX, AVS field or PQR file")
    options = {"WholeRun": 1} if is_from_folder and name == "OVFReader" else {}
    paths = [str(path) for path in (files[:1] if options else files)]
    reader = getattr(simple, name)(registrationName=files[0].name, FileName=paths, **options)
    reader.UpdatePipeline()
    reader.UpdatePipelineInformation()
    if reader.GetPropertyValue("ErrorMessage"):
        raise OSError(reader.GetPropertyValue("ErrorMessage"))
    return reader


def show(reader: Any, view: Any) -> None:
    shown = simple.Show(reader, view)
    if shown.ColorArrayName[1]:
        shown.SetScalarBarVisibility(view, True)
    x0, x1, y0, y1, z0, z1 = reader.GetDataInformation().GetBounds()
    if shown.Representation != "Slice" and z1 - z0 > 0.2 * min(x1 - x0, y1 - y0):
        view.CameraFocalPoint, view.CameraPosition = [0, 0, 0], [2, -3, 2]
        view.CameraViewUp = [0, 0, 1]
    simple.ResetCamera(view)


def show_side_by_side(readers: list[Any]) -> None:
    first = simple.GetActiveViewOrCreate("RenderView")
    layout = simple.GetLayout(first)
    cells = [0]
    while len(cells) < len(readers):
        cell = cells.pop(0)
        is_wide = int(math.log2(cell + 1)) % 2 == 0
        half = (layout.SplitHorizontal if is_wide else layout.SplitVertical)(cell, 0.5)
        cells += [half, half + 1]
    free = [cell for cell in sorted(cells) if cell != layout.GetViewLocation(first)]
    show(readers[0], first)
    for reader, cell in zip(readers[1:], free):
        view = simple.CreateRenderView()
        simple.AssignViewToLayout(view, layout, cell)
        show(reader, view)
    simple.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
    simple.RenderAllViews()


def save_picture(reader: Any, path: Path) -> None:
    view = simple.CreateRenderView(ViewSize=[1200, 900])
    show(reader, view)
    path.parent.mkdir(parents=True, exist_ok=True)
    simple.SaveScreenshot(str(path), view)
    simple.Delete(view)
    print(path)


def open_all(paths: list[Path]) -> tuple[dict[str, Any], bool]:
    """The readers under names that differ, and whether every path was read."""
    readers: dict[str, Any] = {}
    problems: list[str] = []
    for path in paths:
        runs = runs_in(path) if path.is_dir() else [[path]]
        if not runs:
            problems.append(f"{path}: the folder has no file of a known format")
        for run in runs:
            try:
                name = run[0].name + (f"-{len(readers)}" if run[0].name in readers else "")
                readers[name] = open_run(run, path.is_dir())
            except OSError as error:
                problems.append(str(error))
    for problem in problems:
        print(problem, file=sys.stderr)
    return readers, not problems


def main() -> None:
    listing = Path(os.environ["FIELDREADERS_LIST"])
    paths = [Path(os.fsdecode(name)) for name in listing.read_bytes().split(b"\0")[:-1]]
    readers, all_were_read = open_all(paths)
    pictures = os.environ.get("FIELDREADERS_PICTURES")
    if pictures:
        for name, reader in readers.items():
            save_picture(reader, Path(pictures) / f"{name}.png")
    elif readers:
        show_side_by_side(list(readers.values()))
    if all_were_read:
        listing.unlink()


main()
