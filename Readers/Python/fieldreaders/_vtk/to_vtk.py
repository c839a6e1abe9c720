"""Turns the engine's data sets into VTK's, without copying their values."""

from __future__ import annotations

import ctypes
import operator
from typing import Any

from vtkmodules import vtkCommonCore as core
from vtkmodules import vtkCommonDataModel as model

from .._library import Host, Json

TYPES = {
    "int8": core.VTK_SIGNED_CHAR,
    "uint8": core.VTK_UNSIGNED_CHAR,
    "int16": core.VTK_SHORT,
    "uint16": core.VTK_UNSIGNED_SHORT,
    "int32": core.VTK_INT,
    "uint32": core.VTK_UNSIGNED_INT,
    "int64": core.VTK_LONG_LONG,
    "uint64": core.VTK_UNSIGNED_LONG_LONG,
    "float32": core.VTK_FLOAT,
    "float64": core.VTK_DOUBLE,
}
CLASSES = {
    "image": model.vtkImageData,
    "rectilinear": model.vtkRectilinearGrid,
    "structured": model.vtkStructuredGrid,
    "unstructured": model.vtkUnstructuredGrid,
    "surface": model.vtkPolyData,
    "table": model.vtkTable,
    "collection": model.vtkPartitionedDataSetCollection,
}
CELL_TYPES = {
    "vertex": model.VTK_VERTEX,
    "line": model.VTK_LINE,
    "triangle": model.VTK_TRIANGLE,
    "quad": model.VTK_QUAD,
    "tetrahedron": model.VTK_TETRA,
    "hexahedron": model.VTK_HEXAHEDRON,
}
_CORNERS = {"vertex": 1, "line": 2, "triangle": 3, "quad": 4, "tetrahedron": 4, "hexahedron": 8}
# These may be mixed in one list.
_LATTICE_SHAPES = "vertex", "line", "quad", "hexahedron"
USES = {
    "scalars": model.vtkDataSetAttributes.SCALARS,
    "vectors": model.vtkDataSetAttributes.VECTORS,
    "normals": model.vtkDataSetAttributes.NORMALS,
}
FLAGS = model.vtkDataSetAttributes.GhostArrayName()


def address_of(array: Any) -> int:
    return ctypes.addressof(ctypes.c_char.from_buffer(array)) if array.GetNumberOfValues() else 0


def extent_of(box: list[list[int]]) -> list[int]:
    return [index for low, end in zip(*box) for index in (low, end - 1)]


def _cache_ranges(array: Any, ranges: list[list[Any]]) -> None:
    """Puts them where GetRange keeps its own. They hold until the array is modified."""
    if not ranges:
        return
    keys, information, width = core.vtkDataArray, array.GetInformation(), len(ranges)
    if width > 1:
        width -= 1
        information.Set(keys.L2_NORM_RANGE(), [float(end) for end in ranges[width][:2]], 2)
        information.Set(keys.L2_NORM_FINITE_RANGE(), [float(end) for end in ranges[width][2:]], 2)
    for key, ends in (keys.PER_COMPONENT(), slice(2)), (keys.PER_FINITE_COMPONENT(), slice(2, 4)):
        components = core.vtkInformationVector()
        components.SetNumberOfInformationObjects(width)
        for i in range(width):
            values = [float(end) for end in ranges[i][ends]]
            components.GetInformationObject(i).Set(keys.COMPONENT_RANGE(), values, 2)
        information.Set(key, components)


def _cell_types(cells: Any, shape: str) -> Any:
    types, count = core.vtkUnsignedCharArray(), cells.GetNumberOfCells()
    types.SetNumberOfValues(count)
    if cells.GetNumberOfConnectivityIds() == count * _CORNERS[shape]:
        ctypes.memset(address_of(types), CELL_TYPES[shape], count)
    else:
        by_size = {_CORNERS[name]: CELL_TYPES[name] for name in _LATTICE_SHAPES}
        offsets = memoryview(cells.GetOffsetsArray())
        sizes = map(operator.sub, offsets[1:], offsets)
        ctypes.memmove(address_of(types), bytes(map(by_size.__getitem__, sizes)), count)
    return types


class VtkHost(Host):
    """VTK allocates, and the engine fills. Memory that is lent to VTK can be freed too early."""

    def allocate(self, type_name: str, width: int, count: int) -> tuple[Any, int]:
        array = core.vtkDataArray.CreateDataArray(TYPES[type_name])
        array.SetNumberOfValues(count * width)
        return array, address_of(array)

    def array(self, record: Json) -> Any:
        array = self.owners.pop(record["address"], None)
        if array is None:
            array = core.vtkDataArray.CreateDataArray(TYPES[record["type"]])
        if "texts" in record:
            places = memoryview(array).tolist() if record["count"] else []
            array = core.vtkStringArray()
            for place in places:
                array.InsertNextValue(record["texts"][place])
        array.SetNumberOfComponents(record["width"])
        array.SetName(record["name"] or None)
        if record["unit"]:
            array.GetInformation().Set(core.vtkDataArray.UNITS_LABEL(), record["unit"])
        if "texts" not in record:
            _cache_ranges(array, record.get("ranges", []))
        return array

    def add_arrays(self, record: Json, data: Any) -> None:
        points = data.ROW if data.IsA("vtkTable") else data.POINT
        for place, association in ("point", points), ("cell", data.CELL):
            attributes = data.GetAttributes(association)
            for array in record[f"{place}_arrays"]:
                index = attributes.AddArray(self.array(array))
                if array["use"]:
                    attributes.SetActiveAttribute(index, USES[array["use"]])
            if record[f"{place}_flags"]:
                attributes.AddArray(self.array({**record[f"{place}_flags"], "name": FLAGS}))
        for array in record["field_data"]:
            data.GetFieldData().AddArray(self.array(array))

    def data_set(self, record: Json) -> Any:
        data = CLASSES[record["kind"]]()
        if record["points"]:
            self._set_mesh(record, data)
        self.add_arrays(record, data)
        return data

    def step(self, reply: Json, as_collection: bool) -> Any:
        if as_collection:
            data = model.vtkPartitionedDataSetCollection()
            data.SetNumberOfPartitionedDataSets(len(reply["blocks"]))
            for i, block in enumerate(reply["blocks"]):
                data.GetMetaData(i).Set(data.NAME(), block["name"])
                data.SetNumberOfPartitions(i, 1)
                if block["points"]:
                    data.SetPartition(i, 0, self.data_set(block))
        else:
            data = self.data_set(reply["blocks"][0])
        if reply["time"] is not None:
            data.GetInformation().Set(data.DATA_TIME_STEP(), float(reply["time"]))
        return data

    def _set_mesh(self, record: Json, data: Any) -> None:
        if record["kind"] in ("image", "rectilinear", "structured"):
            data.SetExtent(extent_of(record["extent"]))
        if record["kind"] == "image":
            data.SetOrigin(record["origin"])
            data.SetSpacing(record["spacing"])
        for axis, values in zip("XYZ", record["axes"]):
            if values:
                getattr(data, f"Set{axis}Coordinates")(self.array(values))
        if record["positions"]:
            points = core.vtkPoints()
            points.SetData(self.array(record["positions"]))
            # Taking the array counts as modifying it.
            _cache_ranges(points.GetData(), record["positions"].get("ranges", []))
            data.SetPoints(points)
        for listed in record["cell_lists"]:
            cells = model.vtkCellArray()
            cells.SetData(self.array(listed["offsets"]), self.array(listed["corners"]))
            if record["kind"] == "surface":
                setters = {"vertex": data.SetVerts, "line": data.SetLines}
                setters.get(record["shape"], data.SetPolys)(cells)
            else:
                data.SetCells(_cell_types(cells, record["shape"]), cells)
