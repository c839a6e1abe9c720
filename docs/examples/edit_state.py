"""Usage: pvbatch edit_state.py STATE.omf EDITED.omf

Reverses the z component of a magnetization, and saves it for OOMMF or mumax3.
"""

import sys

from paraview import simple

state = simple.OVFReader(FileName=sys.argv[1])
state.UpdatePipeline()
m = state.Arrays.Available[0]  # "Magnetization" from OOMMF, "m" from mumax3
edited = simple.Calculator(Input=state, AttributeType="Cell Data", ResultArrayName=m)
edited.Function = f"{m}_X*iHat + {m}_Y*jHat - {m}_Z*kHat"
simple.SaveData(sys.argv[2], edited)
