"""Usage: pvbatch subtract_maps.py FIRST.dx SECOND.dx DIFFERENCE.dx

Subtracts the second map from the first, on the same grid, and saves that for PyMOL, VMD or APBS.
"""

import sys

from paraview import simple

maps = [simple.OpenDXReader(FileName=path) for path in sys.argv[1:3]]
first, second = (each.PointData[0].Name for each in maps)
if second == first:
    second += "_input_1"  # As Append Attributes renames it.

both = simple.AppendAttributes(Input=maps)
difference = simple.Calculator(Input=both, ResultArrayName=first)
difference.Function = f'"{first}" - "{second}"'
simple.SaveData(sys.argv[3], difference)
