"""OOMMF starts from the states that we save, and we read its runs. .ci/programs runs this."""

import os
import time
import warnings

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
# Frames are saved by the count of steps, and whenever a stopping criterion ends a stage.
SWEEP = """# MIF 2.2
SetOptions {{ basename disk-B_10mT scalar_output_format %.17g }}
Specify Oxs_BoxAtlas:atlas {{ xrange {{0 20e-9}} yrange {{0 10e-9}} zrange {{0 5e-9}} }}
Specify Oxs_RectangularMesh:mesh {{ cellsize {{5e-9 5e-9 5e-9}} atlas :atlas }}
Specify Oxs_UniformExchange {{ A 13e-12 }}
Specify Oxs_Demag {{}}
Specify Oxs_UZeeman {{ multiplier 795.7747154594767 Hrange {{ {{0 {0} 0 0 {1} 0 3}} }} }}
Specify Oxs_RungeKuttaEvolve:evolver {{ alpha 0.5 }}
Specify Oxs_TimeDriver {{ evolver :evolver mesh :mesh stopping_dm_dt 20 Ms 8e5 m0 {{1 0.1 0.1}} }}
Destination archive mmArchive
Schedule DataTable archive Step 1
Schedule Oxs_TimeDriver::Magnetization archive Step 7
Schedule Oxs_TimeDriver::Magnetization archive Stage 1
Schedule Oxs_Demag::Field archive Stage 1
"""
BALL = harness.DATA / "ovf/ball.omf"


class Oommf(harness.TestCase):
    def solve(self, problem):
        self.write("run.mif", problem)
        self.call(
            *("timeout", "100", os.environ["FIELDREADERS_OOMMF"], "boxsi", "-threads", "1"),
            *("-kill", "all", "run.mif"),
        )

    def assert_frames_have_their_rows(self, run, fields):
        """`fields` has By in mT for each stage."""
        self.assertGreater(len(run), 2 * len(fields))
        self.assertGreater(run.times[-1], 1e-11)
        self.assertLess(run.times[-1], 1e-7)
        stages = []
        for frame in run:
            row = {name: np.ravel(value) for name, value in frame.field_data.items()}
            stages.append(int(row["Stage"][0]))
            self.assertEqual(row["Oxs_TimeDriver::Iteration"], row["Iteration"])
            expected = [0, fields[stages[-1]] / 1000, 0]
            np.testing.assert_allclose(row["AppliedField"], expected, rtol=1e-6)
            average = frame.arrays["Magnetization"].mean(axis=(0, 1, 2)) / 8e5
            saved = [row[f"Oxs_TimeDriver::m{axis}"][0] for axis in "xyz"]
            np.testing.assert_allclose(saved, average, atol=1e-9)
        self.assertEqual(set(stages), set(range(len(fields))))

    def test_each_frame_gets_its_own_row_also_after_a_rerun(self):
        self.solve(SWEEP.format(10, 70))
        with warnings.catch_warnings():
            warnings.simplefilter("error", fieldreaders.ReadWarning)
            self.assert_frames_have_their_rows(fieldreaders.open(self.scratch), [10, 30, 50, 70])
        time.sleep(1.1)  # Runs are told apart by the dates of their files.
        self.solve(SWEEP.format(100, 190))
        with self.assertWarnsRegex(fieldreaders.ReadWarning, "left out"):
            run = fieldreaders.open(self.scratch)
            self.assert_frames_have_their_rows(run, [100, 130, 160, 190])

    def assert_starts_from(self, expected, z="-40e-9 40e-9"):
        """Runs on state.omf, and compares what OOMMF reports with the array `expected`."""
        self.solve(PROBLEM.format(z=z))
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
