"""Installs FieldReaders under ~/.local so that it loads by itself, or undoes that.

    pvpython for_user.py install BUILD_FOLDER FOLDER_OF_PARAVIEW
    python3 for_user.py uninstall
"""

from __future__ import annotations

import json
import os
import re
import shutil
import site
import subprocess
import sys
from pathlib import Path
from xml.sax.saxutils import quoteattr

PREFIX = Path.home() / ".local"
RECORD = PREFIX / "lib/fieldreaders/installed.json"
SECTION = "[PluginsList]"
# The list of plugins is XML inside a quoted value of Qt's settings file.
OUR_ENTRY = re.compile(r' *<Plugin name=\\"FieldReaders\\" [^>]*/>(\\n)?')
EMPTY_LIST = r'"<?xml version=\"1.0\" ?>\n<Plugins>\n</Plugins>\n"'


def read_lines(settings: Path) -> list[str]:
    # Latin-1 carries every byte through unchanged.
    return settings.read_text("latin-1").split("\n")[:-1] if settings.exists() else []


def write_lines(settings: Path, lines: list[str]) -> None:
    settings = settings.resolve()
    settings.parent.mkdir(parents=True, exist_ok=True)
    draft = settings.with_name(settings.name + ".fieldreaders")
    draft.write_text("".join(line + "\n" for line in lines), "latin-1")
    draft.replace(settings)


def settings_key(program: Path) -> str:
    escaped = re.sub(r"[^\w./-]", lambda m: f"%{ord(m[0]):02X}", f"Local:{program}", flags=re.A)
    return escaped.replace("/", "\\") + "="


def add_to_gui(settings: Path, program: Path, plugin: Path) -> None:
    lines = read_lines(settings)
    key = settings_key(program)
    if SECTION not in lines:
        lines += ["", SECTION]
    if not any(line.startswith(key) for line in lines):
        lines.insert(lines.index(SECTION) + 1, key + EMPTY_LIST)
    name = quoteattr(str(plugin), {'"': "&quot;"}).encode("ascii", "xmlcharrefreplace").decode()
    entry = f'  <Plugin name="FieldReaders" filename={name} auto_load="1" />'
    entry = entry.replace("\\", "\\\\").replace('"', '\\"') + r"\n</Plugins>"
    write_lines(
        settings,
        [
            OUR_ENTRY.sub("", line).replace("</Plugins>", entry) if line.startswith(key) else line
            for line in lines
        ],
    )


def add_to_python(programs: Path, plugin: Path) -> list[Path]:
    folder = Path(site.getusersitepackages())
    folder.mkdir(parents=True, exist_ok=True)
    module = Path(shutil.copy(Path(__file__).with_name("fieldreaders_autoload.py"), folder))
    hook = module.with_suffix(".pth")
    # Every Python of this version runs the line, but only the ParaView that the plugin fits imports
    # the module. ParaView itself has no list of plugins for one user's pvpython.
    starts = tuple(str(programs / name) for name in ("pvpython", "pvbatch"))
    hook.write_text(
        f"import os; os.path.realpath('/proc/self/exe').startswith({starts!a}) "
        f"and __import__({module.stem!a}).load_with_paraview({str(plugin)!a})\n"
    )
    return [module, hook]


def settings_file() -> Path:
    from paraview.modules.vtkRemotingServerManager import vtkSMProxyManager as manager

    version = f"{manager.GetVersionMajor()}.{manager.GetVersionMinor()}.{manager.GetVersionPatch()}"
    name = "ParaView.ini" if manager.GetVersionMajor() >= 6 else f"ParaView{version}.ini"
    return Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config") / "ParaView" / name


def install(build: Path, programs: Path) -> None:
    uninstall()
    command = ["cmake", "--install", str(build), "--prefix", str(PREFIX)]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    files = [Path(line) for line in (build / "install_manifest.txt").read_text().splitlines()]
    plugin = next(file for file in files if file.name == "FieldReaders.so")
    files += add_to_python(programs, plugin)

    settings = settings_file()
    RECORD.parent.mkdir(parents=True, exist_ok=True)
    RECORD.write_text(json.dumps({"files": list(map(str, files)), "settings": str(settings)}))
    add_to_gui(settings, programs / "paraview", plugin)
    print(f"FieldReaders is installed under {PREFIX}.")
    print("If ParaView is open now, close it and install again: it rewrites its settings on exit.")


def remove(file: Path) -> None:
    """Remove a file, and the folders that this leaves empty."""
    file.unlink(missing_ok=True)
    for compiled in file.parent.glob(f"__pycache__/{file.stem}.*.pyc"):
        remove(compiled)
    for folder in file.parents:
        if PREFIX not in folder.parents or (folder.is_dir() and any(folder.iterdir())):
            break
        if folder.is_dir() and not folder.is_symlink():
            folder.rmdir()


def uninstall() -> bool:
    """False if nothing was installed."""
    if not RECORD.exists():
        return False
    record = json.loads(RECORD.read_text())
    settings = Path(record["settings"])
    if settings.exists():
        write_lines(settings, [OUR_ENTRY.sub("", line) for line in read_lines(settings)])
    for file in [*record["files"], RECORD]:
        remove(Path(file))
    return True


if sys.argv[1] == "install":
    install(Path(sys.argv[2]), Path(sys.argv[3]).resolve())
else:
    print("FieldReaders is uninstalled." if uninstall() else "FieldReaders is not installed.")
