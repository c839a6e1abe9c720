"""Describes VTK's data to the engine, which then reads its values in place."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from vtkmodules import vtkCommonCore as core
from vtkmodules import vtkCommonDataModel as model

from .._library import Host, Json
from .to_vtk import CELL_TYPES, CLASSES, FLAGS, TYPES, USES, VtkHost, address_of


def box_of(extent: list[int]) -> list[list[int]]:
    return [list(extent[::2]), [last + 1 for last in extent[1::2]]]


def leaves(collection: Any) -> Iterator[Any]:
    """An iterator of VTK's at each leaf in turn, null ones too."""
    leaf = collection.NewIterator()
    leaf.SkipEmptyNodesOff()
    leaf.InitTraversal()
    while not leaf.IsDoneWithTraversal():
        yield leaf
        leaf.GoToNextItem()


def _text(value: str | bytes | None) -> str:
    return value.decode("latin-1") if isinstance(value, bytes) else value or ""


def _array(array: Any, kept: list[Any]) -> Json | None:
    if array is None or not (array.IsA("vtkDataArray") or array.IsA("vtkStringArray")):
        return None
    record = {
        "name": _text(array.GetName()),
        "width": array.GetNumberOfComponents(),
        "count": array.GetNumberOfTuples(),
    }
    if array.IsA("vtkStringArray"):
        texts = [_text(array.GetValue(i)) for i in range(array.GetNumberOfValues())]
        return {**record, "texts": texts}
    record["unit"] = _text(array.GetInformation().Get(array.UNITS_LABEL()))
    is_real = array.GetDataType() in (core.VTK_FLOAT, core.VTK_DOUBLE)
    family = "float" if is_real else "int" if array.GetDataTypeMin() < 0 else "uint"
    record["type"] = f"{family}{8 * max(array.GetDataTypeSize(), 1)}"
    if not array.HasStandardMemoryLayout() or array.GetDataType() == core.VTK_BIT:
        original, array = array, core.vtkDataArray.CreateDataArray(TYPES[record["type"]])
        array.DeepCopy(original)
    kept.append(array)
    return {**record, "address": address_of(array)}


def _cell_lists(data: Any) -> list[Any]:
    if data.IsA("vtkPolyData"):
        return [data.GetVerts(), data.GetLines(), data.GetPolys(), data.GetStrips()]
    if data.IsA("vtkUnstructuredGrid"):
        return [data.GetCells()]
    cells, corners = model.vtkCellArray(), core.vtkIdList()
    for cell in range(data.GetNumberOfCells()):
        data.GetCellPoints(cell, corners)
        cells.InsertNextCell(corners)
    return [cells]


def _mesh(data: Any, kept: list[Any]) -> Json:
    kind = next((kind for kind, each in CLASSES.items() if data.IsA(each.__name__)), "")
    if not kind and not data.IsA("vtkPointSet"):
        raise TypeError(f"expected a mesh or a table, found a {data.GetClassName()}")
    record: Json = {"kind": kind or "unstructured"}
    if kind == "table" or not data.GetNumberOfPoints():
        return record
    if kind == "image":
        matrix = data.GetDirectionMatrix()
        record["direction"] = [[matrix.GetElement(i, j) for j in range(3)] for i in range(3)]
        record["origin"], record["spacing"] = data.GetOrigin(), data.GetSpacing()
    elif kind == "rectilinear":
        record["axes"] = [_array(getattr(data, f"Get{x}Coordinates")(), kept) for x in "XYZ"]
    else:
        record["positions"] = _array(data.GetPoints().GetData(), kept)
    if kind in ("image", "rectilinear", "structured"):
        record["extent"] = box_of(data.GetExtent())
    elif data.GetNumberOfCells():
        shapes = [name for name, each in CELL_TYPES.items() if each == data.GetCellType(0)]
        record["shape"] = shapes[0] if shapes else "vertex"
        record["cell_lists"] = [
            {
                "offsets": _array(cells.GetOffsetsArray(), kept),
                "corners": _array(cells.GetConnectivityArray(), kept),
            }
            for cells in _cell_lists(data)
            if cells is not None and cells.GetNumberOfCells()
        ]
    return record


def _block(data: Any, kept: list[Any]) -> Json:
    record = _mesh(data, kept)
    places = {"point": data.POINT, "cell": data.CELL}
    for place, association in ({"point": data.ROW} if data.IsA("vtkTable") else places).items():
        attributes, record[f"{place}_arrays"] = data.GetAttributes(association), []
        for i in range(attributes.GetNumberOfArrays()):
            array = _array(attributes.GetAbstractArray(i), kept)
            if array is None or array["count"] != data.GetNumberOfElements(association):
                continue
            if array["name"] == FLAGS and array.get("type") == "uint8":
                record[f"{place}_flags"] = array
                continue
            uses = [use for use, each in USES.items() if each == attributes.IsArrayAnAttribute(i)]
            record[f"{place}_arrays"].append({**array, "use": "".join(uses)})
    return {**record, "field_data": field_data_of(data, kept)}


def field_data_of(data: Any, kept: list[Any]) -> list[Json]:
    arrays = data.GetFieldData()
    count = 0 if arrays is None else arrays.GetNumberOfArrays()
    return list(filter(None, (_array(arrays.GetAbstractArray(i), kept) for i in range(count))))


def parts_of(data: Any) -> list[Any]:
    """The leaves of a collection, null ones too, or else the data itself."""
    if data is not None and data.IsA("vtkCompositeDataSet"):
        return [leaf.GetCurrentDataObject() for leaf in leaves(data)]
    return [data]


def blocks_of(data: Any, kept: list[Any]) -> list[Json]:
    """One for each leaf. `kept` gets the arrays that must outlive the call."""
    return [{} if part is None else _block(part, kept) for part in parts_of(data)] or [{}]


def time_of(data: Any) -> float | None:
    information, key = data.GetInformation(), data.DATA_TIME_STEP()
    return float(information.Get(key)) if information.Has(key) else None


def operand_of(data: Any) -> tuple[Host, Json]:
    """A data set as an input of the engine's. The host keeps its arrays alive."""
    host = VtkHost()
    return host, {"blocks": blocks_of(data, host.owners.setdefault(-1, [])), "time": time_of(data)}
