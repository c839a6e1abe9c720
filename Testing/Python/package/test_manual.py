"""Runs the examples of docs/python.md, each section after those that it builds on."""

import doctest
import importlib.metadata
import re
import shutil
from unittest import mock

from support import ROOT, PackageTest, needs

PAGE = (ROOT / "docs/python.md").read_text("utf-8")
SECTIONS = dict(re.findall(r"(?ms)^##+ (.*?)\n(.*?)(?=^##+ |\Z)", PAGE))


class Manual(PackageTest):
    def run_sections(self, *titles):
        shutil.copytree(ROOT / "Data", "Data")
        text = "".join(SECTIONS[title] for title in ("Reading", *titles))
        session = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
        failed, tried = doctest.DocTestRunner(verbose=False).run(session)
        self.assertEqual(failed, 0)
        self.assertGreater(tried, 0)

    def require_entry_points(self):
        try:
            importlib.metadata.distribution("fieldreaders")
        except importlib.metadata.PackageNotFoundError:
            self.skipTest("only an installed package has entry points")

    def test_no_section_is_forgotten(self):
        titles = [title for title, text in SECTIONS.items() if ">>>" in text]
        tested = "Reading", "Analyses", "Saving", "xarray", "A sweep", "PyVista", "VTK"
        self.assertCountEqual(titles, tested)

    def test_numpy(self):
        self.run_sections("Analyses", "Saving")

    @needs("vtkmodules")
    def test_vtk(self):
        self.run_sections("VTK")

    @needs("xarray")
    def test_xarray(self):
        self.require_entry_points()
        self.run_sections("xarray")

    @needs("xarray")
    @needs("dask")
    def test_a_sweep(self):
        self.require_entry_points()
        self.run_sections("xarray", "A sweep")

    @needs("pyvista")
    def test_pyvista(self):
        self.require_entry_points()
        # Drawing would need a display.
        with mock.patch("pyvista.UnstructuredGrid.plot", autospec=True, return_value=None) as plot:
            self.run_sections("PyVista")
        (mesh,), keywords = plot.call_args
        self.assertEqual(mesh[keywords["scalars"]].shape, (mesh.n_cells, 3))
