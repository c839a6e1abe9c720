"""Usage: pvbatch measure.py RESULTS.json FILE...

Measures each file in ways that must not depend on the number of ranks.
"""

import json
import sys

from paraview import servermanager, simple


def integrals(source):
    totals = servermanager.Fetch(simple.IntegrateVariables(Input=source))
    numbers = []
    for arrays in (totals.GetPointData(), totals.GetCellData()):
        names = sorted(arrays.GetArrayName(i) for i in range(arrays.GetNumberOfArrays()))
        for name in names:
            if name not in ("vtkGhostType", "Color wheel"):
                numbers += arrays.GetArray(name).GetTuple(0)
    return numbers


def magnetic_measures(reader):
    simple.SetActiveSource(reader)
    charge = simple.SkyrmionNumber(Input=reader)
    arrows = simple.VectorArrows(Input=reader)
    average = simple.AverageMagnetization(Input=reader)
    for each in (charge, arrows, average):
        each.UpdatePipeline()
    columns = average.GetDataInformation().GetRowDataInformation()
    return [
        *charge.FieldData["Skyrmion number"].GetRange(),
        arrows.GetDataInformation().GetNumberOfCells(),
        columns.GetArrayInformation("mz").GetComponentRange(0)[0],
    ]


def measure(path):
    reader = simple.OpenDataFile(path)
    reader.UpdatePipeline()
    data = reader.GetDataInformation()
    if data.GetDataSetTypeAsString() == "vtkUnstructuredGrid":
        # ParaView asks for ghost cells there, and then counts them too.
        own = simple.RemoveGhostInformation(Input=reader)
        own.UpdatePipeline()
        data = own.GetDataInformation()
    result = {"kind": data.GetDataSetTypeAsString(), "cells": data.GetNumberOfCells()}
    simple.SetActiveSource(reader)
    result["integral"] = integrals(reader)
    # A new filter takes its default array from the active source.
    simple.SetActiveSource(reader)
    if path.endswith(".omf"):
        at_points = simple.OVFReader(FileName=path, ValuesAt="Points")
        result["derived"] = magnetic_measures(reader) + magnetic_measures(at_points)
    else:
        contour = simple.Contour(Input=reader, ComputeNormals=0)
        low, high = reader.PointData[contour.ContourBy[1]].GetRange()
        contour.Isosurfaces = [0.63 * low + 0.37 * high]
        contour.UpdatePipeline()
        # With a ghost array, Integrate Variables loses the area if the first rank has none of it.
        result["derived"] = integrals(simple.RemoveGhostInformation(Input=contour))
    return result


with open(sys.argv[1], "w") as results:
    json.dump([measure(path) for path in sys.argv[2:]], results)
