"""Usage: pvbatch layers.py ANY_FRAME.ovf PICTURE.png LAYER...

Draws mz of some layers of a stack in red and blue, above a chart of their skyrmion numbers.
"""

import sys

from paraview import simple

frame, picture, *layers = sys.argv[1:]
layout = simple.CreateLayout()
cell = layout.SplitVertical(0, 0.55)

stack = simple.OVFReader(FileName=frame, WholeRun=1)
history = simple.PlotGlobalVariablesOverTime(Input=simple.SkyrmionNumber(Input=stack))
chart = simple.CreateXYPlotView()
layout.AssignView(cell + 1, chart)
simple.Show(history, chart)
chart.LeftAxisUseCustomRange, chart.LeftAxisRangeMinimum, chart.LeftAxisRangeMaximum = 1, -1.2, 1.2
chart.BottomAxisTitle, chart.LegendLocation = "Time (s)", "Left"

for index, layer in enumerate(map(int, layers)):
    reader = simple.OVFReader(FileName=frame, WholeRun=1, Region=[0, -1, 0, -1, layer, layer])
    reader.Arrays = ["m"]
    view = simple.CreateRenderView(OrientationAxesVisibility=0)
    if index + 1 < len(layers):
        left = layout.SplitHorizontal(cell, 1 / (len(layers) - index))
        layout.AssignView(left, view)
        cell = left + 1
    else:
        layout.AssignView(cell, view)
    shown = simple.Show(reader, view)
    simple.ColorBy(shown, ("CELLS", "m", "Z"))
    shown.LookupTable.ApplyPreset("Cool to Warm")
    shown.LookupTable.RescaleTransferFunction(-1, 1)
    shown.SetScalarBarVisibility(view, True)
    simple.Show(simple.Text(Text=f"Layer {layer}"), view)
    simple.ResetCamera(view)

layout.SetSize(1100, 640)
simple.RenderAllViews()
simple.SaveScreenshot(picture, layout)
