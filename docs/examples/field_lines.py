"""Usage: pvbatch field_lines.py ATOMS.pqr POTENTIAL.dx PICTURE.png

Draws the lines of the electric field round a molecule, colored by the potential.
"""

import sys

from paraview import simple

atoms = simple.PQRReader(FileName=sys.argv[1])
potential = simple.OpenDXReader(FileName=sys.argv[2])
potential.UpdatePipeline()
name = potential.PointData[0].Name

gradient = simple.Gradient(Input=potential, ScalarArray=["POINTS", name])
field = simple.Calculator(Input=gradient, Function="-Gradient", ResultArrayName="E")
seeds = simple.MaskPoints(Input=simple.MolecularSurface(Input=atoms), OnRatio=100)
lines = simple.StreamTracerWithCustomSource(Input=field, SeedSource=seeds)
lines.Vectors, lines.MaximumStreamlineLength = ["POINTS", "E"], 15

view = simple.CreateRenderView(ViewSize=[900, 560], OrientationAxesVisibility=0)
surface = simple.Show(simple.MolecularPotential(Input=atoms, Potential=potential), view)
shown = simple.Show(lines, view, LineWidth=2, ColorArrayName=["POINTS", name])
shown.LookupTable = surface.LookupTable
shown.LookupTable.RescaleTransferFunction(-1, 1)
surface.SetScalarBarVisibility(view, True)
simple.ResetCamera(view)
view.GetActiveCamera().Zoom(1.6)
simple.SaveScreenshot(sys.argv[3], view)

print(f"Field lines: {lines.GetDataInformation().GetNumberOfCells()}")
