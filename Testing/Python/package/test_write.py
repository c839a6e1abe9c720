import gzip
import os
from pathlib import Path

from numpy.testing import assert_allclose, assert_array_equal

import fieldreaders
from support import RAMP, PackageTest, precession


class Write(PackageTest):
    def test_ovf_reads_back_in_every_encoding(self):
        vectors = 8e5 * precession(RAMP)
        frame = fieldreaders.open(self.ovf("a.omf", vectors, 2e-9))[0]
        for encoding, kept in ("Text", "f8"), ("Binary 8", "f8"), ("Binary 4", "f4"):
            self.assertEqual(fieldreaders.write("b.ovf", frame, encoding=encoding), ["b.ovf"])
            self.assertIn(f"Begin: Data {encoding}".encode(), Path("b.ovf").read_bytes())
            saved = fieldreaders.open("b.ovf", length_unit="As in file")[0]
            assert_array_equal(saved.arrays["M"], vectors.astype(kept))
            assert_allclose(saved.coordinates[2], [2e-9, 6e-9, 10e-9])
            self.assertEqual((saved.time, saved.units["M"]), (2e-9, "A/m"))

    def test_a_new_array_is_saved_as_opendx_with_z_fastest(self):
        frame = fieldreaders.open(self.bov("a", RAMP))[0]
        frame.arrays["third"] = RAMP / 3
        for name in "b.dx", "b.dx.gz", "b.dxbin":
            fieldreaders.write(name, frame, array="third")
            assert_array_equal(fieldreaders.open(name)[0].arrays["third"], RAMP / 3)
        words = gzip.decompress(Path("b.dx.gz").read_bytes()).split(b"follows")[1].split()
        assert_array_equal([float(word) for word in words[: RAMP.size]], RAMP.ravel() / 3)

    def test_a_run_becomes_files_that_open_as_a_run(self):
        paths = fieldreaders.write("b.dx", fieldreaders.open(self.steps()))
        self.assertEqual(paths, [f"b_00000{n}.dx" for n in range(3)])
        run = fieldreaders.open(paths)
        assert_array_equal(run.times, [0, 0.5, 1])
        assert_array_equal(run[2].arrays["var"], RAMP + 2000)

    def test_a_failed_write_leaves_the_old_file(self):
        frame = fieldreaders.open(self.ovf("a.ohf", 1e300 * precession(RAMP)))[0]
        for name, options, cause in (
            ("b.dx", {}, "Calculator"),
            ("b.ovf", {"encoding": "Binary 4"}, "4 bytes"),
            ("b.ovf", {"array": "gone"}, "no array"),
            ("b.gif", {}, r"\.dxbin"),
        ):
            self.write(name, "mine")
            with self.assertRaisesRegex(fieldreaders.WriteError, cause):
                fieldreaders.write(name, frame, **options)
            self.assertEqual(Path(name).read_text(), "mine")
        self.assertEqual(sorted(os.listdir()), ["a.ohf", "b.dx", "b.gif", "b.ovf"])

    def test_wrong_data_is_refused(self):
        frame = fieldreaders.open(self.bov("a", RAMP))[0]
        frame.arrays["var"] = RAMP.T
        self.assertRaisesRegex(ValueError, r"\(5, 4, 3\)", fieldreaders.write, "b.dx", frame)
        self.assertRaises(TypeError, fieldreaders.write, "b.dx", "text")

    def test_a_bare_array_is_cells_in_ovf_and_points_in_opendx(self):
        vectors = precession(RAMP).astype("f4")
        grid = {"spacing": (2e-9, 3e-9, 4e-9), "origin": (-2e-9, 0, 0)}
        fieldreaders.write("a.ovf", vectors, **grid, name="H", unit="A/m", time=1e-9)
        frame = fieldreaders.open("a.ovf")[0]
        assert_array_equal(frame.arrays["H"], vectors)
        self.assertEqual((frame.units["H"], frame.time), ("A/m", 1e-9))
        assert_allclose([axis[0] for axis in frame.coordinates], [-1, 1.5, 2])
        fieldreaders.write("a.dx", RAMP[:, :1], spacing=0.5, origin=(1, 2, 3), name="f")
        frame = fieldreaders.open("a.dx")[0]
        assert_array_equal(frame.arrays["f"], RAMP[:, :1])
        assert_array_equal(frame.coordinates[2], [3, 3.5, 4])

    def test_a_bare_array_that_does_not_suit_is_refused(self):
        for values, grid, cause in (
            (RAMP, {}, "spacing"),
            (RAMP, {"spacing": (1, 1)}, "x, y and z"),
            (RAMP, {"spacing": (1, 0, 1)}, "positive"),
            (RAMP[0], {"spacing": 1}, "one layer"),
            (RAMP * 1j, {"spacing": 1}, "real numbers"),
        ):
            with self.assertRaisesRegex(fieldreaders.WriteError, cause):
                fieldreaders.write("a.ovf", values, **grid)
        self.assertEqual(os.listdir(), [])

    def test_a_list_of_frames_is_a_series(self):
        frames = fieldreaders.open(self.wave())[2:8:2]
        run = fieldreaders.open(fieldreaders.write("part.ovf", frames))
        assert_allclose(run.times, [1e-11, 2e-11, 3e-11])
        assert_array_equal(run.stack(), [frame.arrays["m"] for frame in frames])

    def test_a_run_reads_the_array_that_is_to_be_saved(self):
        run = fieldreaders.open(self.wave(frames=2))
        saved = fieldreaders.open(fieldreaders.write("a.dx", run, array="In-plane angle"))
        assert_array_equal(saved.stack(), run.stack("In-plane angle"))
