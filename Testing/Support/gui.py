"""Drives ParaView's real GUI with its own test player."""

from xml.sax.saxutils import quoteattr

from harness import PROGRAMS, with_display

APPLY = ("propertiesDock/propertiesPanel/Accept", "activate", "")
DELETE = ("propertiesDock/propertiesPanel/Delete", "activate", "")
_FRAMES = (
    "propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents"
)
_PANEL = f"{_FRAMES}/PropertiesFrame/ProxyPanel"
VIEW_PANEL = f"{_FRAMES}/ViewFrame/ProxyPanel"
RESET_CAMERA = ("cameraToolbar/actionResetCamera", "activate", "")
REPORT = """
from paraview import simple
source = simple.GetActiveSource()
shown = simple.GetDisplayProperties(source)
with open("report.txt", "a") as report:
    print(source.GetXMLLabel(), len(source.TimestepValues) if source.TimestepValues else 0,
          shown.GetPropertyValue("Representation").GetData(), shown.ColorArrayName[1],
          sep="|", file=report)
"""


def opening(path):
    return [
        ("menubar", "activate", "menu_File"),
        ("menubar/menu_File", "activate", "actionFileOpen"),
        ("FileOpenDialog", "filesSelected", str(path)),
    ]


def adding(name):
    """A filter."""
    return [
        ("menubar", "activate", "menuFilters"),
        ("menubar/menuFilters/Alphabetical", "activate", name),
    ]


def selecting(place):
    """The source that was made in that place, counted from 0."""
    return typing(
        "from paraview import simple\n"
        "sources = sorted(simple.GetSources().items(), key=lambda each: int(each[0][1]))\n"
        f"simple.SetActiveSource(sources[{place}][1])"
    )


def ticking(option, is_on=True, panel=_PANEL):
    return f"{panel}/{option}/CheckBox", "set_boolean", str(is_on).lower()


def choosing(option, choice):
    return f"{_PANEL}/{option}/ComboBox", "activated", choice


def entering(option, *numbers):
    return [
        (f"{_PANEL}/{option}/LineEdit{place}", "set_string", str(number))
        for place, number in enumerate(numbers)
    ]


def coloring(array):
    return "variableToolbar/displayColor/Variables", "activated", array


def styling(representation):
    return "representationToolbar/displayRepresentation/comboBox", "activated", representation


def typing(code):
    return "pythonShellDock/pythonShell/consoleWidget", "executeCommand", f"exec({code!r})"


def open_and_report(test, paths, *options, env=None):
    """File > Open and Apply each path. Gives "reader|steps|representation|array" for each."""
    events = [event for path in paths for event in (*opening(path), APPLY, typing(REPORT))]
    return play(test, events, *options, env=env)


def play(test, events, *options, env=None):
    """Gives the lines that the events have written to report.txt."""
    lines = [
        f'<pqevent object="pqClientMainWindow/{widget}" command="{command}" '
        f"arguments={quoteattr(text)}/>"
        for widget, command, text in events
    ]
    script = test.write("events.xml", "<pqevents>\n" + "\n".join(lines) + "\n</pqevents>\n")
    # A dialog that the script does not expect would wait for ever.
    program = ["timeout", "-s", "KILL", "90", PROGRAMS / "paraview"]
    test.call(
        *with_display(*program, *options, f"--test-script={script}", "--exit"),
        env={"XDG_RUNTIME_DIR": test.scratch, **(env or {})},
    )
    return (test.scratch / "report.txt").read_text().splitlines()
