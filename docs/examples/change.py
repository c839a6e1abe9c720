"""Usage: pvbatch change.py ANY_FRAME.ovf STEP PICTURE.png

Draws how much mz has changed between a run's first frame and another.
"""

import sys

from paraview import simple

run = simple.OVFReader(FileName=sys.argv[1], WholeRun=1)
run.Arrays = ["m"]
first = simple.ForceTime(Input=run, ForcedTime=run.TimestepValues[0])
change = simple.PythonCalculator(
    Input=[run, first],
    ArrayAssociation="Cell Data",
    ArrayName="dm",
    Expression="inputs[0].CellData['m'] - inputs[1].CellData['m']",
)

scene = simple.GetAnimationScene()
scene.UpdateAnimationUsingDataTimeSteps()
view = simple.CreateRenderView(ViewSize=[900, 400], OrientationAxesVisibility=0)
scene.AnimationTime = run.TimestepValues[int(sys.argv[2])]
shown = simple.Show(change, view)
simple.ColorBy(shown, ("CELLS", "dm", "Z"))
low, high = change.CellData["dm"].GetRange(2)
print(f"mz has changed by {low:.2f} to {high:.2f}")
shown.LookupTable.ApplyPreset("Cool to Warm")
shown.LookupTable.RescaleTransferFunction(-max(-low, high), max(-low, high))
shown.SetScalarBarVisibility(view, True)
simple.ResetCamera(view)
view.GetActiveCamera().Zoom(1.8)
simple.SaveScreenshot(sys.argv[3], view)
