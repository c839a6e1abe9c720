"""Usage: mpiexec -n 4 pvbatch contour.py FILE LEVEL

Prints the area of a contour of the first array. Each rank reads its own part.
"""

import sys

from paraview import servermanager, simple

reader = simple.OpenDataFile(sys.argv[1])
reader.UpdatePipeline()
reader.UpdatePipelineInformation()
if reader.GetPropertyValue("ErrorMessage"):
    sys.exit(1)
if not reader.PointData.keys():
    reader.ValuesAt = "Points"
    reader.UpdatePipeline()

contour = simple.Contour(Input=reader, Isosurfaces=[float(sys.argv[2])])
totals = servermanager.Fetch(simple.IntegrateVariables(Input=contour))
print(f"Area: {totals.GetCellData().GetArray('Area').GetValue(0):.6g}")
