"""Usage: pvbatch potential.py ATOMS.pqr POTENTIAL.dx PICTURE.png

Colors a molecule's surface by its potential.
"""

import sys

from paraview import simple

surface = simple.MolecularSurface(Input=simple.PQRReader(FileName=sys.argv[1]))
potential = simple.OpenDXReader(FileName=sys.argv[2])
colored = simple.ResampleWithDataset(SourceDataArrays=potential, DestinationMesh=surface)
colored.PassPointArrays = 1  # The normals make the surface smooth.

view = simple.CreateRenderView(ViewSize=[900, 560], OrientationAxesVisibility=0)
shown = simple.Show(colored, view)
simple.ColorBy(shown, ("POINTS", "Potential (kT/e)"))
shown.LookupTable.RescaleTransferFunction(-1, 1)  # ColorBy has fitted the range to the data.
shown.SetScalarBarVisibility(view, True)
simple.ResetCamera(view)
view.GetActiveCamera().Zoom(1.45)
simple.SaveScreenshot(sys.argv[3], view)
