"""The function through which pyvista.read reads our files."""

from __future__ import annotations

from typing import Any

import pyvista

from . import _files


def read(path: _files.Paths, **properties: Any) -> Any:
    data = _files.read(path, **properties)
    if not data.IsA("vtkPartitionedDataSetCollection"):
        return pyvista.wrap(data)
    blocks = pyvista.MultiBlock()
    for i in range(data.GetNumberOfPartitionedDataSets()):
        blocks.append(pyvista.wrap(data.GetPartition(i, 0)), data.GetMetaData(i).Get(data.NAME()))
    return blocks
