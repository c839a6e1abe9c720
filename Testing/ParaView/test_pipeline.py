"""What the readers tell the filters after them. Runs in pvpython, with either plugin."""

import itertools
import unittest

import harness
import numpy as np
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy


def output(source, time=None):
    source.UpdatePipeline(time)
    return source.GetClientSideObject().GetOutputDataObject(0)


class Pipeline(harness.TestCase):
    def brick(self, name, values, records=""):
        """The values are indexed z, y, x and component."""
        kind = {"f4": "FLOAT", "f8": "DOUBLE", "i2": "SHORT", "i4": "INT", "u1": "BYTE"}
        nz, ny, nx, width = values.shape
        self.write(f"{name}.raw", values.tobytes())
        header = (
            f"DATA_FILE: {name}.raw\nDATA_SIZE: {nx} {ny} {nz}\nDATA_COMPONENTS: {width}\n"
            f"DATA_FORMAT: {kind[values.dtype.str[1:]]}\nDATA_ENDIAN: LITTLE\nCENTERING: nodal\n"
        )
        return str(self.write(f"{name}.bov", header + records))

    def assert_ranges_are_those_of_vtk(self, array):
        plain = numpy_to_vtk(vtk_to_numpy(array), deep=True)
        for component in range(-1, array.GetNumberOfComponents()):
            np.testing.assert_equal(array.GetRange(component), plain.GetRange(component))
            finite = plain.GetFiniteRange(component)
            np.testing.assert_equal(array.GetFiniteRange(component), finite)

    def test_the_ranges_found_while_reading_are_those_that_vtk_finds(self):
        random = np.random.default_rng(1)
        oddities = [], [np.nan], [np.inf], [-np.inf, np.nan, 3e38]
        cases = [(kind, odd) for kind in ("f4", "f8") for odd in oddities]
        cases += [(kind, []) for kind in ("i2", "i4", "u1")]
        for number, ((kind, odd), width) in enumerate(itertools.product(cases, (1, 3, 5))):
            # The first ones are large enough for several threads.
            shape = (120, 61, 67, width) if number < 2 else (9, 21, 23, width)
            values = random.uniform(0, 200, shape) - (kind != "u1") * 90
            values.flat[random.choice(values.size, 9 * len(odd))] = 9 * odd
            path = self.brick(f"b{number}", values.astype(kind))
            reader = simple.BOVReader(FileName=path).GetClientSideObject()
            for piece, count in (1, 3), (2, 3), (0, 1):
                with self.subTest(kind=kind, odd=odd, width=width, piece=piece):
                    reader.UpdatePiece(piece, count, 0)
                    data = reader.GetOutputDataObject(0).GetPointData()
                    self.assert_ranges_are_those_of_vtk(data.GetArray(0))

    def test_so_are_those_of_text_of_derived_arrays_and_of_nothing_but_nan(self):
        empty = self.brick("empty", np.full((2, 2, 2, 3), np.nan, "f4"))
        for path in (*harness.SAMPLES, harness.DATA / "dx/tetrahedra.dx", empty):
            reader = simple.OpenDataFile(str(path))
            reader.Arrays = list(reader.Arrays.Available)
            data = output(reader)
            arrays = [
                place.GetArray(i)
                for place in (data.GetPointData(), data.GetCellData())
                for i in range(place.GetNumberOfArrays())
            ]
            self.assertTrue(arrays)
            for array in arrays:
                with self.subTest(path=path, array=array.GetName()):
                    self.assert_ranges_are_those_of_vtk(array)

    def test_a_changed_array_gets_new_ranges(self):
        reader = simple.BOVReader(FileName=self.brick("b", np.ones((2, 2, 2, 1), "f4")))
        array = output(reader).GetPointData().GetArray(0)
        array.SetValue(0, 7)
        array.Modified()
        self.assertEqual(array.GetRange(0), (1, 7))

    def test_image_filters_know_the_type_of_the_values(self):
        ramp = np.broadcast_to(np.arange(5, dtype="f4")[:, None] / 4, (5, 5, 5, 1))
        reader = simple.BOVReader(FileName=self.brick("ramp", ramp))
        reader.UpdatePipeline()
        median = output(simple.Median(Input=reader, KernelSize=[1, 3, 3])).GetPointData()
        np.testing.assert_array_equal(vtk_to_numpy(median.GetScalars()), ramp.ravel())

    def test_each_step_keeps_its_own_grid(self):
        paths = [
            self.brick(
                f"step{step}",
                np.ones((size, size, size, 1), "f4"),
                f"TIME: {step}\nBRICK_ORIGIN: {5 * step} 0 0\nBRICK_SIZE: 1 1 1\n",
            )
            for step, size in enumerate((5, 3))
        ]
        skin = simple.ExtractSurface(Input=simple.BOVReader(FileName=paths))
        for step, size in enumerate((5, 3)):
            skin.UpdatePipeline(step)
            self.assertEqual(skin.GetDataInformation().GetNumberOfCells(), 6 * (size - 1) ** 2)
            self.assertEqual(skin.GetDataInformation().GetBounds()[:2], (5 * step, 5 * step + 1))

    def test_a_thin_part_of_a_body_keeps_its_cells_as_points(self):
        filled = np.zeros((2, 2, 5), int)
        filled[:, :, :2] = filled[0, :, 2] = filled[0, 0, 3] = 1
        text = harness.ovf_text([f"0 0 {each}" for each in filled.ravel()], "# Title: m\n")
        for name, old, new in ("valuedim", 1, 3), ("xnodes", 20, 5), ("ynodes", 1, 2):
            text = text.replace(f"{name}: {old}", f"{name}: {new}")
        path = self.write("m.ovf", text.replace("znodes: 1", "znodes: 2"))
        data = output(simple.OVFReader(FileName=str(path), ValuesAt="Points", RemoveEmptyCells=1))
        kinds = [data.GetCell(i).GetClassName() for i in range(data.GetNumberOfCells())]
        self.assertCountEqual(kinds, ["vtkHexahedron", "vtkQuad", "vtkLine"])

    def test_the_marker_follows_the_time_of_its_second_input(self):
        self.write("table.txt", "# t (s)\tmx ()\tmy ()\tmz ()\n0\t1\t0\t0\n1\t0.5\t0\t0\n")
        for step in range(2):
            time = f"# Desc: Total simulation time: {step} s\n"
            path = self.write(f"m00000{step}.ovf", harness.ovf_text([1], time))
        frames = simple.OVFReader(FileName=str(path), WholeRun=1)
        table = simple.RunTableReader(FileName=str(self.scratch / "table.txt"))
        marker = simple.FrameMarker(Input=table, Frames=frames)
        for time, wanted in (0, [1, np.nan]), (1, [np.nan, 0.5]):
            column = output(marker, time).GetColumnByName("mx at frame")
            np.testing.assert_array_equal(vtk_to_numpy(column), wanted)


unittest.main()
