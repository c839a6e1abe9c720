"""Drives ParaView's real GUI with its own test player."""

from xml.sax.saxutils import quoteattr

from harness import PROGRAMS, with_display

APPLY = ("propertiesDock/propertiesPanel/Accept", "activate", "")
REPORT = """
from paraview import simple
source = simple.GetActiveSource()
shown = simple.GetDisplayProperties(source)
with open("report.txt", "a") as report:
    print(source.GetXMLLabel(), len(source.TimestepValues) if source.TimestepValues else 0,
          shown.GetPropertyValue("Representation").GetData(), shown.ColorArrayName[1],
          sep="|", file=report)
"""


def open_and_report(test, paths, *options, env=None):
    """File > Open and Apply each path. Gives "reader|steps|representation|array" for each."""
    events = []
    for path in paths:
        events += [
            ("menubar", "activate", "menu_File"),
            ("menubar/menu_File", "activate", "actionFileOpen"),
            ("FileOpenDialog", "filesSelected", str(path)),
            APPLY,
            ("pythonShellDock/pythonShell/consoleWidget", "executeCommand", f"exec({REPORT!r})"),
        ]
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
