import itertools
import os
import pickle

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

import fieldreaders
from support import RAMP, ROOT, PackageTest, needs, precession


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

    def test_any_selection_equals_numpys(self):
        random = np.random.default_rng(1)
        whole = random.normal(size=(4, 9, 7, 5, 3))
        for n, vectors in enumerate(whole):
            self.ovf(f"H{n:06}.ovf", vectors, n, "H")

        def some_of(count):
            low, high = sorted(random.integers(0, count + 1, 2).tolist())
            rising = slice(low, high, int(random.integers(1, 4)))
            choices = rising, slice(None, None, -2), low % count, random.integers(-count, count, 3)
            return choices[random.integers(4)]

        narrowed = {"region": (-8, -1, 1, 5, 0, -1), "stride": (2, 1, 2)}
        for properties, values in ({}, whole), (narrowed, whole[:, -8::2, 1:6, ::2]):
            lazy = self.open(".", cache=False, **properties)["H"]
            loaded = lazy.copy(data=values)
            for _ in range(40):
                key = tuple(map(some_of, values.shape))
                assert_array_equal(lazy[key], loaded[key], str(key), strict=True)

    @needs("dask")
    def test_a_chunk_is_a_step_and_the_table_runs_along_time(self):
        self.wave(), self.table()
        data = self.open("sim.out", chunks={}, decode_cf=False)
        self.assertEqual(data["m"].chunks[0], (1,) * 20)
        assert_allclose(data["m"].sel(component="z"), 0.8)
        assert_allclose(data["AppliedField"].sel(component="x"), np.arange(20) * 1e-3)
        assert_array_equal(data["dE/dt"], -np.arange(20))

    def test_a_sibling_that_skips_a_frame_is_nan(self):
        self.wave(frames=3)
        self.ovf("sim.out/B_demag000001.ovf", np.ones((16, 1, 1, 3)), 5e-12, "B_demag")
        field = self.open("sim.out", arrays=["m", "B_demag"])["B_demag"]
        self.assertTrue(field[0].isnull().all())
        assert_array_equal(field[:, 0, 0, 0, 0], [np.nan, 1, np.nan])

    def test_a_curvilinear_grid_keeps_its_indices(self):
        data = self.open(ROOT / "Data/avs/bend.fld")
        self.assertEqual(data["x"].dims, ("i", "j", "k"))

    def test_points_that_move_run_along_time(self):
        paths = [
            self.write(f"a{n}.pqr", f"ATOM 1 C{n} ALA 7 {n}.0 2.0 3.0 0.5 1.8\n") for n in (1, 2)
        ]
        data = self.open(paths)
        assert_array_equal(data["x"], [[1], [2]])
        assert_array_equal(data["Atom name"], [["C1"], ["C2"]])

    def test_every_format_goes_to_netcdf(self):
        import xarray

        self.wave(), self.table()
        names = "ovf/vortex", "bov/plume.bov", "dx/potential.dx.gz", "avs/bend.fld"
        paths = [*(ROOT / "Data" / name for name in names), *ROOT.glob("Data/*/*.pqr"), "sim.out"]
        engines = {"netcdf4", "h5netcdf", "scipy"} & set(xarray.backends.list_engines())
        if not engines:
            self.skipTest("needs a writer of netCDF")
        for path, engine in itertools.product([*paths, "sim.out/table.txt"], engines):
            data = self.open(path).isel(x=slice(3), missing_dims="ignore")
            data = pickle.loads(pickle.dumps(data))
            data.to_netcdf("a.nc", engine=engine)
            saved = xarray.load_dataset("a.nc", engine=engine)
            for name in data.data_vars:
                assert_array_equal(saved[name.replace("/", " per ")], data[name])

    def test_a_difference_and_a_masked_map_go_to_netcdf(self):
        import xarray

        if not {"netcdf4", "h5netcdf", "scipy"} & set(xarray.backends.list_engines()):
            self.skipTest("needs a writer of netCDF")
        data = self.open(ROOT / "Data/dx/potential.dx.gz")
        for result in data - data.isel(x=0, drop=True), data.where(data.x > 0):
            result.to_netcdf("a.nc")
            saved = xarray.load_dataset("a.nc")["Potential (kT per e)"]
            assert_array_equal(saved, result["Potential (kT/e)"])
            assert_array_equal(saved.x, data.x)

    def test_a_result_is_saved_on_its_own_grid(self):
        vectors = self.open(self.ovf("a.omf", precession(RAMP), 2e-9))["M"]
        result = -vectors.isel(x=slice(None, None, -2), z=1).transpose("component", ...)
        self.assertEqual(fieldreaders.write("b.omf", result), ["b.omf"])
        frame = fieldreaders.open("b.omf", length_unit="As in file")[0]
        assert_array_equal(frame.arrays["M"], -precession(RAMP)[::2, :, 1:2])
        assert_allclose(frame.coordinates[0], [1e-9, 5e-9, 9e-9])
        assert_allclose(frame.coordinates_of("point")[2], [4e-9, 8e-9])
        self.assertEqual(frame.time, 2e-9)

    def test_a_result_along_time_is_a_series(self):
        data = self.open(self.steps())
        run = fieldreaders.open(fieldreaders.write("b.dx", data - data.isel(time=0)))
        assert_array_equal(run.times, [0, 0.5, 1])
        assert_array_equal(run.stack()[:, 1, 2, 0], [0, 1000, 2000])

    def test_a_series_spares_its_own_files(self):
        fieldreaders.write("a.dx", fieldreaders.open(self.steps()))
        values = self.open([f"a_00000{n}.dx" for n in range(3)])["var"]
        frames = fieldreaders.open([f"a_00000{n}.dx" for n in range(3)], stride=(2, 1, 1))[:]
        for data in values[:, ::2], 2 * values, frames:
            with self.assertRaisesRegex(fieldreaders.WriteError, "which it is read from"):
                fieldreaders.write("a.dx", data)
        assert_array_equal(fieldreaders.open("a_000000.dx")[0].arrays["var"], RAMP)

    def test_a_result_that_is_no_even_grid_is_refused(self):
        vectors = self.open(self.ovf("a.omf", precession(RAMP)))["M"]
        for result, cause in (
            (vectors.isel(x=[0, 1, 3]), "even steps along x"),
            (vectors.mean("z"), "spacing="),
            (vectors.drop_vars("y"), "coordinates along y"),
            (vectors.rename(x="u"), "dimensions"),
        ):
            with self.assertRaisesRegex(fieldreaders.WriteError, cause):
                fieldreaders.write("b.ovf", result)

    def test_an_analysis_takes_a_result(self):
        self.wave()
        table = fieldreaders.spectrum(self.open("sim.out")["m"].isel(x=slice(4))).arrays
        self.assertAlmostEqual(table["Frequency (GHz)"][np.argmax(table["Power"])], 30)
