"""Usage: pvbatch spectrum.py ANY_FRAME.ovf PICTURE.png

Draws a run's spectrum beside mz of its strongest mode, and prints that mode's frequency.
"""

import sys

from paraview import servermanager, simple

run = simple.OVFReader(FileName=sys.argv[1], WholeRun=1)
spectrum = simple.Spectrum(Input=run)
mode = simple.ModeMap(Input=run, Component="Z")  # Frequency=14 would map the mode at 14 GHz.

chart = simple.CreateXYPlotView()
simple.Show(spectrum, chart)
picture = simple.CreateRenderView(OrientationAxesVisibility=0)
shown = simple.Show(mode, picture)
shown.SetScalarBarVisibility(picture, True)
legend = simple.GetScalarBar(shown.LookupTable, picture)
legend.Orientation, legend.WindowLocation = "Horizontal", "Lower Center"
legend.ScalarBarLength = 0.6
simple.Show(simple.OutputPort(mode, 1), picture).WindowLocation = "Upper Left Corner"

layout = simple.CreateLayout()
left = layout.SplitHorizontal(0, 0.5)
layout.AssignView(left, chart)
layout.AssignView(left + 1, picture)
layout.SetSize(900, 400)
simple.ResetCamera(picture)
simple.SaveScreenshot(sys.argv[2], layout)

frequency = servermanager.Fetch(mode).GetFieldData().GetArray("Frequency (GHz)").GetValue(0)
print(f"Strongest mode: {frequency:.2f} GHz")
