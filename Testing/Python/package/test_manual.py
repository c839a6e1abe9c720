import doctest
import re
import shutil

import fieldreaders
from support import ROOT, PackageTest, needs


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
