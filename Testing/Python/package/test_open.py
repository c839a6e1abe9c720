import gzip
import io
import os
import pickle
import subprocess
import sys
import warnings
from pathlib import Path
from unittest import mock

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

import fieldreaders
from support import RAMP, PackageTest, needs, precession


class Open(PackageTest):
    def test_every_format_is_indexed_x_y_z(self):
        opendx = (
            "object 1 class gridpositions counts 5 4 3\nobject 2 class gridconnections counts 5 4 3"
            f"\nobject 3 class array items 60 data follows\n{' '.join(map(str, RAMP.flat))}\nend\n"
        )
        avs = b"# AVS\nndim=3\ndim1=5\ndim2=4\ndim3=3\ndata=xdr_float\n\f\f"
        for path, name in (
            (self.bov("a", RAMP), "var"),
            (self.write("é.dx", opendx), "data"),
            (self.write("a.dx.gz", gzip.compress(opendx.encode())), "data"),
            (Path(self.write("a.fld", avs + RAMP.astype(">f4").tobytes("F"))), "data"),
        ):
            assert_array_equal(fieldreaders.open(path)[0].arrays[name], RAMP, str(path))

    def test_a_magnet_has_units_centers_and_empty_space(self):
        vectors = 8e5 * precession(RAMP)
        vectors[1, 2, 0] = 0
        frame = fieldreaders.open(self.ovf("a.omf", vectors, 2e-9))[0]
        assert_array_equal(frame.arrays["M"], vectors)
        self.assertEqual((frame.time, frame.units["M"], frame.places["M"]), (2e-9, "A/m", "cell"))
        assert_array_equal(frame.coordinates[1], [1.5, 4.5, 7.5, 10.5])
        assert_array_equal(np.argwhere(frame.hidden), [[1, 2, 0]])
        assert_array_equal(frame.field_data["meshunit"], ["nm"])

    def test_properties_are_in_snake_case(self):
        path = self.ovf("a.omf", 8e5 * precession(RAMP))
        run = fieldreaders.open(path, length_unit="m", values_at="Points", arrays=["m"])
        self.assertEqual(run[0].places, {"m": "point"})
        assert_allclose(run[0].arrays["m"], precession(RAMP))
        assert_allclose(run[0].coordinates[2], [2e-9, 6e-9, 10e-9])
        self.assertIn("Polar angle", run.available_arrays)
        assert_allclose(run.read(0, ["Polar angle"]).arrays["Polar angle"], 36.8699, 1e-5)

    def test_a_region_and_a_stride_are_a_slice(self):
        path = self.bov("a", RAMP, "BRICK_SIZE: 8 3 2\n")
        run = fieldreaders.open(path, region=(1, -1, 0, 2, -1, -1), stride=np.array([3, 2, 1]))
        self.assertEqual(run.sample_counts, RAMP.shape)
        assert_array_equal(run[0].arrays["var"], RAMP[1::3, 0:3:2, -1:])
        assert_array_equal(run[0].coordinates[0], [2, 8])

    def test_a_run_is_a_sequence(self):
        paths = self.steps()
        for run in (
            fieldreaders.open(paths),
            fieldreaders.open(paths[1], whole_run=True),
            pickle.loads(pickle.dumps(fieldreaders.open("."))),
        ):
            assert_array_equal(run.times, [0, 0.5, 1])
            self.assertEqual([frame.arrays["var"][0, 0, 1] for frame in run], [1, 1001, 2001])
            self.assertEqual([frame.time for frame in [run[-1], *run[:2]]], [1, 0, 0.5])
            self.assertRaises(IndexError, run.read, 3)

    def test_components_of_one_time_are_a_vector(self):
        paths = [
            self.bov(f"v{axis}", RAMP + n, f"TIME: 1\nVARIABLE: v{axis}\n")
            for n, axis in enumerate("xyz")
        ]
        (frame,) = fieldreaders.open(paths)
        assert_array_equal(frame.arrays["v"], RAMP[..., None] + [0, 1, 2])

    def test_boxes_that_lie_apart_are_blocks(self):
        (frame,) = fieldreaders.open(self.boxes())
        assert_array_equal([block.arrays["var"] for block in frame.blocks], [RAMP, RAMP + 1])
        self.assertRaisesRegex(AttributeError, "2 meshes", getattr, frame, "arrays")

    def test_atoms_and_tables_have_one_index(self):
        atoms = "ATOM 1 N ALA A 7 1.0 2.0 3.0 -0.5 1.8\nATOM 2 CA GLY B 8 4.0 5.0 6.0 0.25 2.0\n"
        frame = fieldreaders.open(self.write("a.pqr", atoms))[0]
        assert_array_equal(frame.points, [[1, 2, 3], [4, 5, 6]])
        assert_array_equal(frame.cells, [[0], [1]])
        assert_array_equal(frame.arrays["Charge"], [-0.5, 0.25])
        assert_array_equal(frame.arrays["Atom name"], ["N", "CA"])
        frame = fieldreaders.open(self.write("table.txt", "# t (s)\tmx ()\n0\t1\n2\t-1\n"))[0]
        assert_array_equal(frame.arrays["mx"], [1, -1])
        self.assertEqual(frame.units, {"t": "s", "mx": ""})

    def test_it_imports_no_vtk(self):
        script = "import sys, fieldreaders as f; f.open('a.bov')[0]; print(*sys.modules)"
        self.bov("a", RAMP)
        modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
        self.assertIn("numpy", modules)
        self.assertNotIn("vtkmodules", modules)

    def test_derived_arrays_come_only_by_name(self):
        run = fieldreaders.open(self.ovf("a.omf", 8e5 * precession(RAMP)))
        self.assertEqual(list(run[0].arrays), ["M"])
        self.assertEqual(list(run.read(0, "Color wheel").arrays), ["Color wheel"])

    def test_false_means_no(self):
        path = self.ovf("a.omf", 8e5 * precession(RAMP))
        for answer in False, np.False_, "No":
            self.assertEqual(
                fieldreaders.open(path, is_magnetization=answer).available_arrays, ["M"]
            )

    def test_a_tilde_is_the_home_folder(self):
        self.bov("a", RAMP)
        with mock.patch.dict(os.environ, HOME=os.getcwd(), USERPROFILE=os.getcwd()):
            fieldreaders.write("~/b.dx", fieldreaders.open("~/a.bov")[0])
        assert_array_equal(fieldreaders.open("b.dx")[0].arrays["var"], RAMP)

    def test_a_run_keeps_its_folder(self):
        self.ovf("a/m.ovf", precession(RAMP))
        self.ovf("m.ovf", -precession(RAMP))
        run = fieldreaders.open("m.ovf")
        os.chdir("a")
        for each in run, pickle.loads(pickle.dumps(run)):
            assert_array_equal(each[0].arrays["M"], -precession(RAMP))

    def test_a_pickled_run_keeps_its_steps(self):
        paths = self.wave(frames=4)
        packed = pickle.dumps(
            fieldreaders.open("sim.out", stride=(2, 1, 1), arrays=["Polar angle"])
        )
        self.wave(frames=6)
        os.remove(paths[1])
        run = pickle.loads(packed)
        self.assertEqual((len(run), run[2].time), (4, 1e-11))
        self.assertEqual(run[2].arrays["Polar angle"].shape, (8, 1, 1))
        self.assertRaises(fieldreaders.ReadError, run.read, 1)

    def test_a_run_tells_its_files_and_its_table(self):
        paths, table = self.wave(frames=3), self.table()
        self.write(paths[1] + ".gz", gzip.compress(Path(paths[1]).read_bytes()))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", fieldreaders.ReadWarning)
            run = fieldreaders.open("sim.out")
        self.assertEqual(run.files, [[os.path.abspath(path)] for path in paths])
        self.assertEqual(run.tables, [os.path.abspath(table)] * 3)
        self.assertEqual(list(run.left_out), [os.path.abspath(paths[1]) + ".gz"])
        copy = pickle.loads(pickle.dumps(run))
        self.assertEqual((copy.tables, copy.left_out), (run.tables, run.left_out))
        assert_allclose(copy[2].field_data["AppliedField"], [[2e-3, 0, 0]])

    def test_a_rewritten_frame_has_its_own_time(self):
        paths = self.wave(frames=4)
        run = fieldreaders.open("sim.out")
        self.assertEqual(run.times[2], 1e-11)
        self.ovf(paths[2], -run[2].arrays["m"], 1.125e-11, "m")
        self.assertEqual((run[2].time, run.times[2]), (1.125e-11, 1.125e-11))

    def test_thin_layers_pad_their_cells(self):
        vectors = precession(np.zeros((2, 2, 4)))
        vectors[:, :, 2] = 0
        path = self.ovf("a.omf", vectors)
        frame = fieldreaders.open(path, values_at="Points", remove_empty_cells=True)[0]
        self.assertCountEqual((frame.cells >= 0).sum(axis=1), [8, 4])


class Stack(PackageTest):
    def test_it_equals_the_frames(self):
        self.wave()
        run = fieldreaders.open("sim.out", region=(2, -1, 0, -1, 0, -1))
        for name in "m", "In-plane angle", "Color wheel":
            frames = np.stack([run.read(step, name).arrays[name] for step in range(len(run))])
            assert_array_equal(run.stack(name), frames)
            assert_array_equal(run.stack(name, slice(5, None, 3)), frames[5::3])
            assert_array_equal(run.stack(name, [-1]), frames[-1:])
        self.assertEqual(run.stack().shape, (20, 14, 1, 1, 3))

    def test_a_sibling_that_skips_a_frame_is_nan(self):
        self.wave(frames=3)
        self.ovf("sim.out/B_demag000001.ovf", np.ones((16, 1, 1, 3)), 5e-12, "B_demag")
        values = fieldreaders.open("sim.out").stack("B_demag")
        assert_array_equal(values[:, 0, 0, 0, 0], [np.nan, 1, np.nan])

    def test_another_mesh_is_an_error_that_names_its_file(self):
        paths = [self.bov(f"s{n}", RAMP[n:], f"TIME: {n}\n") for n in range(2)]
        with self.assertRaisesRegex(fieldreaders.ReadError, r"s1\.bov.*5 x 4 x 3.*4 x 4 x 3"):
            fieldreaders.open(paths).stack()

    def test_the_history_has_the_applied_field(self):
        self.wave()
        self.table(frames=19)
        history = fieldreaders.open("sim.out").field_history()
        assert_allclose(history.arrays["AppliedField"][:, 0], [*np.arange(19) * 1e-3, np.nan])
        self.assertEqual(history.units["dE/dt"], "W")

    def test_progress_rises_to_one_and_can_stop_the_work(self):
        run, fractions = fieldreaders.open(self.wave()), []
        run.stack(progress=fractions.append)
        self.assertEqual((fractions, fractions[-1]), (sorted(fractions), 1))
        self.assertRaises(ZeroDivisionError, run.stack, progress=lambda fraction: 1 / 0)

    @needs("tqdm")
    def test_a_bar_is_filled(self):
        from tqdm import tqdm

        with tqdm(file=io.StringIO()) as bar:
            fieldreaders.open(self.wave()).stack(progress=bar)
            self.assertEqual((bar.n, bar.total), (100, 100))


class Errors(PackageTest):
    def error_of(self, path, **properties):
        with self.assertRaises(fieldreaders.ReadError) as caught:
            fieldreaders.open(path, **properties)[0]
        return caught.exception

    def test_an_error_has_its_kind_file_and_place(self):
        error = self.error_of(self.write("a.pqr", "REMARK\nATOM 1 N ALA 7 1.0 2.0\n"))
        self.assertEqual((error.kind, error.place), ("bad file", "line 2"))
        self.assertTrue(os.path.samefile(error.file, "a.pqr"))
        self.assertRegex(str(error), r"a\.pqr, line 2: expected")
        self.assertEqual(self.error_of("gone.dx").kind, "unavailable")
        whole = Path(self.ovf("a.ovf", precession(RAMP))).read_bytes()
        self.assertEqual(self.error_of(self.write("cut.ovf", whole[:-99])).kind, "cut short")

    def test_a_wrong_property_says_what_would_do(self):
        path = self.bov("a", RAMP)
        for properties, advice in (
            ({"strides": 2}, "Stride"),
            ({"stride": (0, 1, 1)}, "at least 1"),
            ({"values_at": "Edges"}, "Points"),
            ({"region": (0, 5, 0, -1, 0, -1)}, "0 to 4 along x"),
            ({"arrays": ["gone"]}, "var"),
        ):
            error = self.error_of(path, **properties)
            self.assertEqual(error.kind, "usage")
            self.assertIn(advice, str(error))

    def test_a_damaged_frame_spares_the_others(self):
        run = fieldreaders.open(self.steps())
        self.write("s1.raw", "short")
        self.assertRaisesRegex(fieldreaders.ReadError, r"s1\.raw", run.read, 1)
        assert_array_equal(run[2].arrays["var"], RAMP + 2000)

    def test_a_loop_gets_the_frames_before_a_damaged_one(self):
        paths, times = self.wave(frames=40), []
        run = fieldreaders.open(paths)
        assert_array_equal([frame.arrays["m"] for frame in run], run.stack())
        self.write(paths[30], Path(paths[30]).read_bytes()[:-99])
        with self.assertRaisesRegex(fieldreaders.ReadError, "m000030"):
            for frame in run:
                times.append(frame.time)
        assert_array_equal(times, run.times[:30])

    def test_a_warning_points_at_the_callers_line(self):
        with self.assertWarnsRegex(fieldreaders.ReadWarning, "cut") as caught:
            fieldreaders.open(self.write("a.pqr", "ATOM 1 N ALA 7 1.0 2.0 3.0 -0.5 1.8"))[0]
        self.assertEqual(Path(caught.filename).name, Path(__file__).name)

    def test_open_raises_if_no_step_can_be_read(self):
        for path in "gone.ovf", "*.omf", self.write("a.bov", "not a header\n"):
            self.assertRaises(fieldreaders.ReadError, fieldreaders.open, path)

    def test_a_refused_callback_is_explained(self):
        from fieldreaders import _library

        with mock.patch.object(_library, "_Callback", side_effect=MemoryError):
            self.assertRaisesRegex(ImportError, "hardened", _library.library.__wrapped__)
