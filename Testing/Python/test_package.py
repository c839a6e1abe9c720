"""Needs only the package and numpy, and no harness, so that it also runs on an installed wheel."""

import doctest
import gzip
import importlib.util
import os
import pickle
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import unittest
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

import fieldreaders

ROOT = Path(__file__).resolve().parents[2]
# Each value tells its own x, y and z.
RAMP = np.fromfunction(lambda x, y, z: 100 * x + 10 * y + z, (5, 4, 3))


def needs(module):
    return unittest.skipUnless(importlib.util.find_spec(module), f"needs {module}")


def precession(phase, tilt=0.6):
    """Unit vectors on a cone about z."""
    along = np.full_like(phase, np.sqrt(1 - tilt**2))
    return np.stack([tilt * np.cos(phase), tilt * np.sin(phase), along], -1)


class PackageTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="fieldreaders-")
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def write(self, name, contents):
        Path(name).write_bytes(contents if isinstance(contents, bytes) else contents.encode())
        return name

    def bov(self, name, values, lines=""):
        self.write(f"{name}.raw", values.astype("<f8").tobytes("F"))
        size = " ".join(map(str, values.shape))
        header = f"DATA_FILE: {name}.raw\nDATA_SIZE: {size}\nDATA_FORMAT: DOUBLE\n{lines}"
        return self.write(f"{name}.bov", header)

    def ovf(self, name, vectors, time=0):
        """Cells of 2 x 3 x 4 nm, from the origin."""
        mesh = "".join(
            f"# {axis}nodes: {count}\n# {axis}stepsize: {step}e-9\n"
            for axis, count, step in zip("xyz", vectors.shape, (2, 3, 4))
        )
        header = (
            "# OOMMF OVF 2.0\n# Begin: Segment\n# Begin: Header\n# Title: M\n# meshunit: m\n"
            f"# Desc: Total simulation time: {time} s\n{mesh}# valuedim: 3\n# valueunits: A/m\n"
            "# End: Header\n# Begin: Data Binary 8\n"
        )
        values = np.append(123456789012345.0, vectors.transpose(2, 1, 0, 3)).astype("<f8")
        end = b"\n# End: Data Binary 8\n# End: Segment\n"
        return self.write(name, header.encode() + values.tobytes() + end)

    def steps(self):
        return [self.bov(f"s{n}", RAMP + 1000 * n, f"TIME: {n / 2}\n") for n in range(3)]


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

    def test_adjoining_boxes_are_blocks(self):
        paths = [self.bov(f"p{n}", RAMP + n, f"BRICK_ORIGIN: {n} 0 0\n") for n in range(2)]
        (frame,) = fieldreaders.open(paths)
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
            ("b.png", {}, r"\.dxbin"),
        ):
            self.write(name, "mine")
            with self.assertRaisesRegex(fieldreaders.WriteError, cause):
                fieldreaders.write(name, frame, **options)
            self.assertEqual(Path(name).read_text(), "mine")
        self.assertEqual(sorted(os.listdir()), ["a.ohf", "b.dx", "b.ovf", "b.png"])

    def test_wrong_data_is_refused(self):
        frame = fieldreaders.open(self.bov("a", RAMP))[0]
        frame.arrays["var"] = RAMP.T
        self.assertRaisesRegex(ValueError, r"\(5, 4, 3\)", fieldreaders.write, "b.dx", frame)
        self.assertRaises(TypeError, fieldreaders.write, "b.dx", RAMP)


class Errors(PackageTest):
    def error_of(self, path, **properties):
        with self.assertRaises(fieldreaders.ReadError) as caught:
            fieldreaders.open(path, **properties)[0]
        return caught.exception

    def test_an_error_has_its_kind_file_and_place(self):
        error = self.error_of(self.write("a.pqr", "REMARK\nATOM 1 N ALA 7 1.0 2.0\n"))
        self.assertEqual((error.kind, error.file, error.place), ("bad file", "a.pqr", "line 2"))
        self.assertRegex(str(error), r"^a\.pqr, line 2: expected")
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

    def test_a_warning_points_at_the_callers_line(self):
        with self.assertWarnsRegex(fieldreaders.ReadWarning, "cut") as caught:
            fieldreaders.open(self.write("a.pqr", "ATOM 1 N ALA 7 1.0 2.0 3.0 -0.5 1.8"))[0]
        self.assertEqual(Path(caught.filename).name, Path(__file__).name)


class Threads(PackageTest):
    def test_reading_releases_the_gil(self):
        # A table, since numpy itself releases the lock to make a grid's coordinates.
        run = fieldreaders.open(self.write("table.txt", "# t (s)\n" + "1\n" * 50000))
        run.read(0)
        # From here on, Python takes the lock from no thread.
        self.addCleanup(sys.setswitchinterval, sys.getswitchinterval())
        sys.setswitchinterval(1000)
        may_run, has_run = threading.Event(), threading.Event()
        other = threading.Thread(target=lambda: may_run.wait() and has_run.set())
        other.start()
        self.addCleanup(other.join)
        may_run.set()
        self.assertTrue(any(run.read(0) and has_run.is_set() for _ in range(20000)))

    @unittest.skipUnless(sys.platform == "linux", "counts the bytes that are read")
    def test_ctrl_c_stops_a_read(self):
        def bytes_read():
            return int(Path("/proc/self/io").read_text().split()[1])

        with open("hollow.raw", "wb") as file:
            file.truncate(1 << 33)  # It takes no room.
        header = "DATA_FILE: hollow.raw\nDATA_SIZE: 1024 1024 1024\nDATA_FORMAT: DOUBLE\n"
        paths = [self.write("hollow.bov", header), self.bov("a", RAMP)]
        run = fieldreaders.open(paths, stride=(32, 1, 1))
        # This timer counts the processor's time, so a busy machine cannot delay it.
        before = signal.signal(signal.SIGPROF, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGPROF, before)
        start = bytes_read()
        with self.assertRaises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_PROF, 0.05)
            run.read(0)
        self.assertLess(bytes_read() - start, os.path.getsize("hollow.raw") / 2)
        assert_array_equal(run[1].arrays["var"], RAMP[:1])


@needs("vtkmodules")
class Vtk(PackageTest):
    def result_of(self, analysis, paths):
        reader = fieldreaders.vtkOVFReader()
        for path in paths:
            reader.AddFileName(path)
        analysis.SetInputConnection(reader.GetOutputPort())
        analysis.Update()
        return analysis.GetOutputDataObject(0)

    def wave(self):
        """Two wavelengths on 32 nm that travel along +x, for three periods of 30 GHz."""
        x = np.arange(16.0).reshape(-1, 1, 1)
        phases = [2 * np.pi * (2 * x / 16 - 3 * n / 20) for n in range(20)]
        return [
            self.ovf(f"m{n:06}.omf", precession(phase), n * 5e-12) for n, phase in enumerate(phases)
        ]

    def test_read_takes_a_time_and_properties(self):
        image = fieldreaders.read(self.steps(), 0.7, stride=(2, 1, 1))
        self.assertEqual(image.GetDimensions(), (3, 4, 3))
        assert_array_equal(image.GetPointData().GetArray("var"), RAMP[::2].ravel("F") + 1000)

    def test_a_data_set_is_written(self):
        fieldreaders.write("b.dx", fieldreaders.read(self.bov("a", RAMP)))
        assert_array_equal(fieldreaders.open("b.dx")[0].arrays["var"], RAMP)

    def test_the_average_of_a_whole_turn_is_its_axis(self):
        table = self.result_of(fieldreaders.vtkAverageMagnetization(), self.wave()[:1])
        average = [table.GetColumnByName(name).GetValue(0) for name in ("mx", "my", "mz")]
        assert_allclose(average, [0, 0, 0.8], atol=1e-12)

    def test_the_spectrum_peaks_at_the_frequency_of_the_wave(self):
        table = self.result_of(fieldreaders.vtkSpectrum(), self.wave())
        peak = int(np.argmax(table.GetColumnByName("Power")))
        self.assertAlmostEqual(table.GetColumnByName("Frequency (GHz)").GetValue(peak), 30)

    def test_the_mode_map_has_the_phase_of_the_wave(self):
        cells = self.result_of(fieldreaders.vtkModeMap(), self.wave()).GetCellData()
        assert_allclose(np.asarray(cells.GetArray("Amplitude")), [[0.6, 0.6, 0]] * 16, atol=1e-6)
        phases = np.asarray(cells.GetArray("Phase"))[:, 0]
        assert_allclose(np.cos(np.radians(np.diff(phases))), np.cos(np.pi / 4), atol=1e-6)

    def test_the_dispersion_peaks_at_the_wave(self):
        dispersion = fieldreaders.vtkDispersion()
        dispersion.SetComponent(1)
        image = self.result_of(dispersion, self.wave())
        peak = int(np.argmax(image.GetPointData().GetArray("Amplitude")))
        assert_allclose(image.GetPoint(peak)[:2], [2 * np.pi / 16, 30])


@needs("xarray")
class Xarray(PackageTest):
    def open(self, path, **properties):
        import xarray
        from fieldreaders._xarray import Backend

        return xarray.open_dataset(path, engine=Backend, **properties)

    def test_a_magnet_has_labelled_axes(self):
        vectors = self.open(self.ovf("a.omf", precession(RAMP)))["M"]
        self.assertEqual(vectors.dims, ("time", "x", "y", "z", "component"))
        self.assertEqual((vectors.units, vectors.x.units), ("A/m", "nm"))
        assert_array_equal(vectors.sel(time=0, x=3, y=7.5, z=2), precession(RAMP)[1, 2, 0])

    def test_only_the_steps_that_are_used_are_read(self):
        values = self.open(self.steps()[0], whole_run=True)["var"]
        os.remove("s1.raw")
        assert_array_equal(values.sel(time=1), RAMP + 2000)
        assert_array_equal(values[::2, [3, 0], 1, 2], [[312, 12], [2312, 2012]])
        self.assertRaisesRegex(fieldreaders.ReadError, r"s1\.raw", values.load)


@needs("pyvista")
class PyVista(PackageTest):
    def test_meshes_and_blocks_are_wrapped(self):
        from fieldreaders._pyvista import read

        paths = [self.bov(f"p{n}", RAMP + n, f"BRICK_ORIGIN: {n} 0 0\n") for n in range(2)]
        assert_array_equal(read(paths[0], stride=(1, 3, 1))["var"], RAMP[:, ::3].ravel("F"))
        assert_array_equal(read(paths)["p1.bov"]["var"], RAMP.ravel("F") + 1)


class Manual(PackageTest):
    def run_sections(self, *titles):
        shutil.copytree(ROOT / "Data/ovf", "Data/ovf")
        page = (ROOT / "docs/python.md").read_text("utf-8")
        sections = dict(re.findall(r"(?ms)^## (.*?)\n(.*?)(?=^## |\Z)", page))
        text = "".join(sections[title] for title in titles)
        names = {"fieldreaders": fieldreaders}
        session = doctest.DocTestParser().get_doctest(text, names, "python.md", None, 0)
        failed, tried = doctest.DocTestRunner(verbose=False).run(session)
        self.assertEqual(failed, 0)
        self.assertGreater(tried, 0)

    def test_the_session(self):
        self.run_sections("A session")

    @needs("vtkmodules")
    def test_the_analysis(self):
        self.run_sections("PyVista and VTK")

    @needs("xarray")
    def test_the_dataset(self):
        import xarray

        if "fieldreaders" not in xarray.backends.list_engines():
            self.skipTest("only an installed package has entry points")
        self.run_sections("xarray")


unittest.main()
