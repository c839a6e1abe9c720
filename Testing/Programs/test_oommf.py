"""OOMMF starts from the states that we save. .ci/programs runs this."""

import os

import fieldreaders
import harness
import numpy as np

# One step that changes nothing. The state is not fitted to the mesh, so its lengths must be right.
PROBLEM = """# MIF 2.2
SetOptions {{ basename run scalar_output_format %.17g vector_field_output_format {{binary 8}} }}
Specify Oxs_BoxAtlas:atlas {{ xrange {{-40e-9 40e-9}} yrange {{-40e-9 40e-9}} zrange {{{z}}} }}
Specify Oxs_RectangularMesh:mesh {{ cellsize {{4e-9 4e-9 4e-9}} atlas :atlas }}
Specify Oxs_FileVectorField:state {{
  file state.omf spatial_scaling {{1 1 1}} spatial_offset {{0 0 0}}
}}
Specify Oxs_FixedZeeman {{ field {{0 0 0}} }}
Specify Oxs_EulerEvolve:evolver {{}}
Specify Oxs_TimeDriver {{
  evolver :evolver mesh :mesh stopping_time 1e-15 m0 :state
  Ms {{ Oxs_VecMagScalarField {{ field :state }} }}
}}
Destination archive mmArchive
Schedule DataTable archive Stage 1
Schedule Oxs_TimeDriver::Magnetization archive Stage 1
"""
BALL = harness.DATA / "ovf/ball.omf"


class Oommf(harness.TestCase):
    def assert_starts_from(self, expected, z="-40e-9 40e-9"):
        """Runs on state.omf, and compares what OOMMF reports with the array `expected`."""
        self.write("run.mif", PROBLEM.format(z=z))
        self.call(
            *("timeout", "100", os.environ["FIELDREADERS_OOMMF"], "boxsi", "-threads", "1"),
            *("-kill", "all", "run.mif"),
        )
        table = (self.scratch / "run.odt").read_text().splitlines()
        row = [line.split() for line in table if not line.startswith("#")][-1]
        # The driver's columns end with mx, my, mz, the last time step and the time.
        average = expected.sum(axis=(0, 1, 2)) / np.linalg.norm(expected, axis=-1).sum()
        self.assertGreater(np.abs(average).max(), 0.1)
        np.testing.assert_allclose(np.array(row[-5:-2], float), average, atol=1e-6)

        (saved,) = self.scratch.glob("run-*.omf")
        found = fieldreaders.open(saved)[0].arrays["Magnetization"]
        np.testing.assert_allclose(found, expected, atol=1)  # of 580,000 A/m

    def start_from_edited_ball(self, encoding):
        frame = fieldreaders.open(BALL, hide_empty_cells=False)[0]
        # No mirror or exchange of axes gives this state again.
        m = frame.arrays["Magnetization"]
        m[:13, :9, :6] = [3e5, -2e5, 1e5]
        m[11:, 4:, 15:] = [1e5, 4e5, 3e5]
        fieldreaders.write(self.scratch / "state.omf", frame, encoding=encoding)
        self.assertIn(f"Begin: Data {encoding}".encode(), (self.scratch / "state.omf").read_bytes())
        self.assert_starts_from(m.astype(float))

    def test_text(self):
        self.start_from_edited_ball("Text")

    def test_binary_4(self):
        self.start_from_edited_ball("Binary 4")

    def test_binary_8(self):
        self.start_from_edited_ball("Binary 8")

    def test_layers_that_the_command_cuts_out_keep_their_place(self):
        command = harness.BUILD / "bin/fieldreaders"
        self.call(command, "convert", BALL, "state.omf", "--region", 0, -1, 0, -1, 16, 19)
        whole = fieldreaders.open(BALL)[0].arrays["Magnetization"]
        self.assert_starts_from(whole[:, :, 16:].astype(float), z="24e-9 40e-9")
