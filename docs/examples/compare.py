"""Usage: pvbatch compare.py PICTURE.png TIME_IN_NS FRAME_OF_EACH_RUN...

Draws several runs side by side at one time.
"""

import sys
from pathlib import Path

from paraview import simple

picture, time, *frames = sys.argv[1:]
view = simple.CreateRenderView(ViewSize=[900, 400], OrientationAxesVisibility=0)
left = 0.0
for frame in frames:
    run = simple.OVFReader(FileName=frame, WholeRun=1)
    run.UpdatePipeline()
    low, high = run.GetDataInformation().GetBounds()[:2]
    moved = simple.Transform(Input=run)
    moved.Transform.Translate = [left - low, 0, 0]
    simple.Show(moved, view)
    print(f"{Path(frame).parent.name} begins at x = {left:g}")
    left += 1.1 * (high - low)
simple.Show(simple.FrameLabel(Input=run), view)

scene = simple.GetAnimationScene()
scene.UpdateAnimationUsingDataTimeSteps()
scene.AnimationTime = float(time) * 1e-9
simple.ResetCamera(view)
view.GetActiveCamera().Zoom(1.8)
simple.SaveScreenshot(picture, view)
