"""Usage: pvbatch potential.py ATOMS.pqr POTENTIAL.dx PICTURE.png [LIMIT]

Colors a molecule's solvent-excluded surface by the potential just outside it.
The colors reach from -LIMIT to LIMIT kT/e; by default that is 5.
"""

import sys

from paraview import simple

atoms = simple.PQRReader(FileName=sys.argv[1])
potential = simple.OpenDXReader(FileName=sys.argv[2])
surface = simple.MolecularPotential(Input=atoms, Potential=potential)

view = simple.CreateRenderView(ViewSize=[900, 560], OrientationAxesVisibility=0)
shown = simple.Show(surface, view)
shown.SetScalarBarVisibility(view, True)
if len(sys.argv) > 4:
    shown.LookupTable.RescaleTransferFunction(-float(sys.argv[4]), float(sys.argv[4]))
simple.ResetCamera(view)
view.GetActiveCamera().Zoom(1.35)
simple.SaveScreenshot(sys.argv[3], view)

low, high = surface.PointData[shown.ColorArrayName[1]].GetRange()
print(f"Potential: from {low:.2f} to {high:.2f}")
