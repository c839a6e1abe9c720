"""Shows files: in a view each inside ParaView's GUI, or as a PNG each under pvbatch.

`./run` starts it. FIELDREADERS_LIST names a file of paths, each ended by a zero byte; that
file is removed if all of them were read. FIELDREADERS_PICTURES is the folder for the PNGs.
The engine, in the package fieldreaders, tells the files' formats and which of them are a run.
"""

from __future__ import annotations

import math
import os
import sys
from pathlib import Path
from typing import Any

from fieldreaders._library import Host, Json, catalog, checked, path_from, path_to_json
from paraview import simple


def runs_at(path: Path) -> list[Json]:
    """The format and the paths of each. Raises OSError if there is none."""
    record = path_to_json(path)
    if path.is_dir():
        runs: list[Json] = checked(Host().call({"do": "runs", "folder": record}))["runs"]
        if not runs:
            raise OSError(f"{path}: the folder has no file of a known format")
        return runs
    name = checked(Host().call({"do": "identify", "path": record}))["format"]
    if name is None:
        known = ", ".join(catalog()["formats"])
        raise OSError(f"{path}: expected a file of one of the formats {known}")
    return [{"format": name, "paths": [record]}]


def open_run(run: Json, name: str, is_from_folder: bool) -> Any:
    """Raises OSError if the first step cannot be read."""
    offered = [option["name"] for option in catalog()["formats"][run["format"]]["options"]]
    options = {"WholeRun": 1} if is_from_folder and "WholeRun" in offered else {}
    paths = [path_from(path) for path in run["paths"]]
    create = getattr(simple, f"{run['format']}Reader")
    reader = create(registrationName=name, FileName=paths, **options)
    reader.UpdatePipeline()
    reader.UpdatePipelineInformation()
    if reader.GetPropertyValue("ErrorMessage"):
        raise OSError(reader.GetPropertyValue("ErrorMessage"))
    return reader


def is_table(reader: Any) -> bool:
    return bool(reader.GetDataInformation().DataSetTypeIsA("vtkTable"))


def create_view(reader: Any) -> Any:
    return simple.CreateXYPlotView() if is_table(reader) else simple.CreateRenderView()


def show(reader: Any, view: Any) -> str:
    """Gives the name of the array that colors it, if any does."""
    shown = simple.Show(reader, view)
    if is_table(reader):
        return ""
    if shown.ColorArrayName[1]:
        shown.SetScalarBarVisibility(view, True)
    x0, x1, y0, y1, z0, z1 = reader.GetDataInformation().GetBounds()
    is_turned = list(view.CameraViewUp) != [0, 1, 0]
    is_flat = shown.Representation == "Slice" or view.AxesGrid.Visibility
    if not is_turned and not is_flat and z1 - z0 > 0.2 * min(x1 - x0, y1 - y0):
        view.CameraFocalPoint, view.CameraPosition = [0, 0, 0], [2, -3, 2]
        view.CameraViewUp = [0, 0, 1]
    simple.ResetCamera(view)
    return str(shown.ColorArrayName[1] or "")


def show_side_by_side(readers: list[Any]) -> None:
    empty = simple.GetActiveViewOrCreate("RenderView")
    layout = simple.GetLayout(empty)
    simple.Delete(empty)
    cells = [0]
    while len(cells) < len(readers):
        cell = cells.pop(0)
        is_wide = int(math.log2(cell + 1)) % 2 == 0
        half = (layout.SplitHorizontal if is_wide else layout.SplitVertical)(cell, 0.5)
        cells += [half, half + 1]
    for reader, cell in zip(readers, sorted(cells)):
        view = create_view(reader)
        simple.AssignViewToLayout(view, layout, cell)
        show(reader, view)
    simple.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
    simple.RenderAllViews()


def save_picture(reader: Any, path: Path) -> None:
    view = create_view(reader)
    view.ViewSize = [1200, 900]
    if show(reader, view) in catalog()["colors"]:
        simple.Show(simple.ColorWheelKey(), view)
        simple.Show(simple.FrameLabel(Input=reader), view)
    path.parent.mkdir(parents=True, exist_ok=True)
    simple.SaveScreenshot(str(path), view)
    simple.Delete(view)
    print(path)


def open_all(paths: list[Path]) -> tuple[dict[str, Any], bool]:
    """The readers under names that differ, and whether every path was read."""
    readers: dict[str, Any] = {}
    problems: list[OSError] = []
    for path in paths:
        try:
            runs = runs_at(path)
        except OSError as error:
            problems.append(error)
            continue
        for run in runs:
            name = Path(path_from(run["paths"][0])).name
            name += f"-{len(readers)}" if name in readers else ""
            try:
                readers[name] = open_run(run, name, path.is_dir())
            except OSError as error:
                problems.append(error)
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
