import unittest

import gui
import harness
import samples


class FileOpen(harness.TestCase):
    def test_each_format_opens_without_a_question_and_in_color(self):
        for number in range(3):
            self.write(f"m00000{number}.ovf", harness.ovf_text([number, 1]))
        paths = [*harness.SAMPLES, self.scratch / "m..ovf"]
        self.assertEqual(
            gui.open_and_report(self, paths, "--dr", env={"XDG_CONFIG_HOME": self.scratch}),
            [
                "OVF Reader|0|Surface|Color wheel",
                "BOV Reader|1|Slice|temperature",
                "OpenDX Reader|0|Slice|Potential (kT/e)",
                "AVS Field Reader|0|Surface|pressure",
                "OVF Reader|3|Surface|Field",
            ],
        )


LOOK = gui.typing("""
from paraview import simple
view, shown = simple.GetActiveView(), simple.GetDisplayProperties()
drawn = shown.GetRepresentedDataInformation().GetNumberOfCells()
with open("report.txt", "a") as report:
    print(shown.GetPropertyValue("Representation").GetData(), shown.ColorArrayName[1],
          drawn > 0, view.AxesGrid.Visibility, sep="|", file=report)
""")
SLICE = gui.typing("""
from paraview import simple
print(simple.GetDisplayProperties().Slice, file=open("report.txt", "a"), flush=True)
""")


class Clicking(harness.TestCase):
    def play(self, *events):
        return gui.play(self, events, "--dr", env={"XDG_CONFIG_HOME": self.scratch})


class SecondClick(Clicking):
    def test_the_picture_follows_a_change_and_keeps_the_users_array(self):
        film = self.write("m000000.ovf", samples.disc(260))
        self.assertEqual(
            self.play(
                *gui.opening(film), gui.APPLY, LOOK,
                gui.ticking("RemoveEmptyCells"), gui.APPLY, LOOK,
                gui.ticking("RemoveEmptyCells", False), gui.APPLY, LOOK,
                gui.coloring("m"), gui.choosing("ValuesAt", "Points"), gui.APPLY, LOOK,
            ),
            [
                "Slice|Color wheel texture|True|0",
                "Surface|Color wheel|True|0",
                "Slice|Color wheel texture|True|0",
                "Surface|m|True|0",
            ],
        )

    def test_a_deleted_plane_leaves_no_axes_and_a_slice_stays_in_the_middle(self):
        plane = self.write("plane.dx", samples.dx_grid((4, 40, 1), (1, 0.001, 1)))
        cube = self.write("cube.dx", samples.dx_grid((9, 9, 41), (1, 1, 1)))
        self.assertEqual(
            self.play(
                *gui.opening(plane), gui.APPLY, LOOK, gui.DELETE,
                *gui.opening(cube), gui.APPLY, LOOK, SLICE,
                *gui.entering("Stride", 1, 1, 4), gui.APPLY, SLICE,
                gui.styling("Wireframe"), *gui.entering("Stride", 1, 1, 2), gui.APPLY, LOOK,
            ),
            ["Surface|f|True|1", "Slice|f|True|0", "20", "5", "Wireframe|f|True|0"],
        )


CHART = gui.typing("""
from paraview import simple
view, ticks = simple.GetActiveView(), list(simple.GetDisplayProperties().SeriesVisibility)
decades = view.LeftAxisLogScale and view.LeftAxisRangeMaximum / view.LeftAxisRangeMinimum
with open("report.txt", "a") as report:
    print(ticks, 1 < decades < 1e11, view.BottomAxisTitle, sep="|", file=report)
""")
VIEWS = gui.typing("""
from paraview import simple
view = simple.GetActiveView()
shown = [each.ColorArrayName[1] for each in view.Representations if each.Visibility
         and each.GetProperty("ColorArrayName")]
with open("report.txt", "a") as report:
    print(len(simple.GetViews()), view.GetXMLName(), *shown, sep="|", file=report)
""")
AXES = gui.typing("""
from paraview import simple
bounds = simple.GetActiveView().AxesGrid.GetClientSideObject().GetBounds()
data = simple.FindSource("Dispersion1").GetDataInformation().GetBounds()
print(round(bounds[0] / data[0], 1), file=open("report.txt", "a"), flush=True)
""")
SETTLE = ("menubar", "pause", "300")


class Plots(Clicking):
    def test_a_spectrum_keeps_its_curves_and_leaves_the_next_picture_its_view(self):
        rows = "".join(f"{n}e-11 {n % 4 / 4} 0 1\n" for n in range(16))
        columns = "{Driver::Simulation time} Driver::mx Driver::my Driver::mz"
        table = self.write("a.odt", f"# ODT 1.0\n# Columns: {columns}\n# Units: s 1 1 1\n{rows}")
        self.assertEqual(
            self.play(
                *gui.opening(harness.VORTEX[0]), gui.ticking("WholeRun"), gui.APPLY,
                *gui.adding("Spectrum"), gui.APPLY, SETTLE, CHART,
                gui.choosing("Window", "Hann"), gui.APPLY, SETTLE, CHART,
                gui.selecting(0), *gui.adding("ModeMap"), gui.APPLY, VIEWS,
                *gui.opening(table), gui.APPLY, *gui.adding("Spectrum"), gui.APPLY, SETTLE, CHART,
                *gui.opening(harness.SAMPLES[1]), gui.APPLY, VIEWS,
            ),
            [
                *["['Power', 'Power of mean']|True|Frequency (GHz)"] * 2,
                "2|RenderView|Total amplitude",
                "['Power of mean']|True|Frequency (GHz)",
                "3|RenderView|Total amplitude|temperature",
            ],
        )

    def test_a_spectrums_range_outlives_a_reset_but_not_the_users_untick(self):
        is_custom = gui.typing(
            "from paraview import simple\n"
            "view = simple.GetActiveView()\n"
            "print(view.LeftAxisUseCustomRange, file=open('report.txt', 'a'), flush=True)"
        )
        look = SETTLE, is_custom
        self.assertEqual(
            self.play(
                *gui.opening(harness.VORTEX[0]), gui.ticking("WholeRun"), gui.APPLY,
                *gui.adding("Spectrum"), gui.APPLY, SETTLE, gui.RESET_CAMERA, *look,
                gui.ticking("LeftAxisUseCustomRange", False, gui.VIEW_PANEL), *look,
                gui.choosing("Window", "Hann"), gui.APPLY, *look,
                gui.ticking("LeftAxisUseCustomRange", True, gui.VIEW_PANEL), SETTLE,
                gui.RESET_CAMERA, *look,
            ),
            ["1", "0", "0", "1"],
        )

    def test_the_axes_of_a_dispersion_shrink_with_it(self):
        self.assertEqual(
            self.play(
                *gui.opening(harness.VORTEX[0]), gui.ticking("WholeRun"), gui.APPLY,
                *gui.adding("Dispersion"), gui.APPLY, gui.selecting(0),
                *gui.entering("Stride", 2, 1, 1), gui.APPLY, SETTLE, AXES,
            ),
            ["1.0"],
        )


class Trace(harness.TestCase):
    def test_a_traced_run_replays_whole(self):
        first, _ = (self.write(f"m00000{number}.ovf", frame(number)) for number in range(2))
        trace = "from paraview import smtrace\n"
        events = [
            gui.typing(trace + "smtrace.start_trace()"),
            *gui.opening(first), gui.ticking("WholeRun"), gui.APPLY,
            gui.typing(trace + "with open('report.txt', 'w') as f: f.write(smtrace.stop_trace())"),
        ]
        lines = gui.play(self, events, "--dr", env={"XDG_CONFIG_HOME": self.scratch})
        lines.append("print('steps', len(GetAnimationScene().TimeKeeper.TimestepValues))")
        replay = harness.PROGRAMS / "pvbatch", "--dr", self.write("trace.py", "\n".join(lines))
        self.assertIn("steps 2", self.call(*harness.with_display(*replay)))


TIMES = """
from paraview import simple
source = simple.GetActiveSource()
with open("report.txt", "a") as report:
    print(len(source.TimestepValues), simple.GetAnimationScene().AnimationTime,
          source.CellData[0].GetRange()[0], file=report)
"""
PAUSE = ("menubar", "pause", "3000")


def frame(number):
    return harness.ovf_text([number, 9], f"# Desc: Total simulation time: {number} s\n")


def writing(number, length=None):
    return gui.typing(f"open('m00000{number}.ovf', 'w').write({frame(number)[:length]!r})")


class RunInProgress(harness.TestCase):
    def play(self, option, *events):
        first, _ = (self.write(f"m00000{number}.ovf", frame(number)) for number in range(2))
        start = [*gui.opening(first), gui.ticking(option), gui.APPLY]
        return gui.play(self, [*start, *events], "--dr", env={"XDG_CONFIG_HOME": self.scratch})

    def test_follow_run_shows_the_newest_whole_frame(self):
        look = PAUSE, gui.typing(TIMES)
        self.assertEqual(
            self.play("FollowRun", writing(2), writing(3, -40), *look, writing(3), *look),
            ["3 2.0 2.0", "4 3.0 3.0"],
        )

    def reload(self, answer):
        return self.play(
            "WholeRun",
            writing(2),
            ("menubar", "activate", "menu_File"),
            ("menubar/menu_File", "activate", "actionReloadFiles"),
            (f"reloadOptionsMessageBox/qt_msgbox_buttonbox/{answer}", "activate", ""),
            gui.typing(TIMES),
        )

    def test_find_new_files_finds_them(self):
        self.assertEqual(self.reload("findNewFilesButton"), ["3 0.0 0.0"])

    def test_reload_existing_files_finds_them_too(self):
        self.assertEqual(self.reload("reloadExistingButton"), ["3 0.0 0.0"])


unittest.main()
