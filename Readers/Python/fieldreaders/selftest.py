"""Makes a file of each format, then reads, draws and saves it, and tells what failed.

    python -m fieldreaders.selftest            the Python package
    pvpython fieldreaders/selftest.py          the portable plugin, in its unpacked folder
    pvpython fieldreaders/selftest.py PLUGIN   another plugin, such as FieldReaders.so

The status is 1 if anything failed.
"""

from __future__ import annotations

import platform
import struct
import sys
import tempfile
import traceback
from pathlib import Path
from typing import Any, Callable, NamedTuple

NX, NY, NZ = 8, 6, 4
# Every sample is another, so that a wrong order of the axes shows. x runs fastest.
SCALARS = [float(i) for i in range(NX * NY * NZ)]
VECTORS = [c for i in range(NX * NY) for c in ((1.0, 0, 0), (0, 1.0, 0), (0, 0, -1.0))[i % 5 % 3]]


class Sample(NamedTuple):
    path: Path
    array: str
    values: list[float]
    saved_as: str


def floats(values: list[float]) -> bytes:
    return struct.pack(f"<{len(values)}f", *values)


def make_ovf(folder: Path) -> Sample:
    grid = "".join(
        f"# {axis}base: 1e-9\n# {axis}stepsize: 2e-9\n# {axis}nodes: {count}\n"
        for axis, count in zip("xyz", (NX, NY, 1))
    )
    header = (
        "# OOMMF OVF 2.0\n# Segment count: 1\n# Begin: Segment\n# Begin: Header\n# Title: m\n"
        f"# meshtype: rectangular\n# meshunit: m\n{grid}# valuedim: 3\n"
        "# valuelabels: m_x m_y m_z\n# End: Header\n# Begin: Data Binary 4\n"
    )
    end = b"\n# End: Data Binary 4\n# End: Segment\n"
    (folder / "m.ovf").write_bytes(header.encode() + floats([1234567.0, *VECTORS]) + end)
    return Sample(folder / "m.ovf", "m", VECTORS, "ovf")


def make_bov(folder: Path) -> Sample:
    (folder / "rho.raw").write_bytes(floats(SCALARS))
    (folder / "rho.bov").write_text(
        f"DATA_FILE: rho.raw\nDATA_SIZE: {NX} {NY} {NZ}\nDATA_FORMAT: FLOAT\nVARIABLE: rho\n"
        f"DATA_ENDIAN: LITTLE\nCENTERING: zonal\nBRICK_ORIGIN: 0 0 0\nBRICK_SIZE: {NX} {NY} {NZ}\n"
    )
    return Sample(folder / "rho.bov", "rho", SCALARS, "ovf")


def make_dx(folder: Path) -> Sample:
    counts = f"counts {NX} {NY} {NZ}"
    z_fastest = [(k * NY + j) * NX + i for i in range(NX) for j in range(NY) for k in range(NZ)]
    (folder / "map.dx").write_text(
        f"object 1 class gridpositions {counts}\norigin 0 0 0\n"
        f"delta 1 0 0\ndelta 0 1 0\ndelta 0 0 1\nobject 2 class gridconnections {counts}\n"
        f"object 3 class array type double rank 0 items {len(SCALARS)} data follows\n"
        + "".join(f"{SCALARS[index]}\n" for index in z_fastest)
    )
    return Sample(folder / "map.dx", "data", SCALARS, "dx.gz")


def make_avs(folder: Path) -> Sample:
    header = (
        f"# AVS field file\nndim=3\ndim1={NX}\ndim2={NY}\ndim3={NZ}\nnspace=3\nveclen=1\n"
        "data=xdr_float\nfield=uniform\nlabel=pressure\n\f\f"
    )
    (folder / "flow.fld").write_bytes(header.encode() + struct.pack(f">{len(SCALARS)}f", *SCALARS))
    return Sample(folder / "flow.fld", "pressure", SCALARS, "dx")


FORMATS = {"OVF": make_ovf, "BOV": make_bov, "OpenDX": make_dx, "AVS field": make_avs}


class InPython:
    def __init__(self) -> None:
        import numpy

        import fieldreaders
        from fieldreaders._library import catalog

        self._package: Any = fieldreaders
        self.versions = f"FieldReaders {catalog()['version']}, numpy {numpy.__version__}"

    def values(self, path: Path, array: str) -> list[float]:
        values = self._package.open(path)[0].arrays[array]
        return list(values.swapaxes(0, 2).ravel())

    def draw(self, path: Path, picture: Path) -> None:
        self._package.write(picture, self._package.open(path)[0])
        size = struct.unpack(">II", picture.read_bytes()[16:24])
        require(size == (NX, NY), f"the picture has {size} pixels")

    def save(self, path: Path, copy: Path) -> None:
        self._package.write(copy, self._package.open(path)[0])


class InParaView:
    def __init__(self, plugin: Path) -> None:
        from paraview import servermanager, simple

        self._simple = simple
        simple.LoadPlugin(str(plugin.resolve()), ns=vars(simple))
        plugins = servermanager.vtkSMProxyManager.GetProxyManager().GetPluginManager()
        loaded = plugins.GetLocalInformation()
        ours = [
            f"{loaded.GetPluginName(i)} {loaded.GetPluginVersion(i)}".strip()
            for i in range(loaded.GetNumberOfPlugins())
            if "FieldReaders" in loaded.GetPluginName(i)
        ]
        # ParaView does not keep the version of a plugin that is written in Python.
        if library := sys.modules.get("_fieldreaders_portable._library"):
            ours = [f"FieldReadersPortable {library.catalog()['version']}"]
        require(hasattr(simple, "OVFReader"), f"{plugin} has added no reader")
        self.versions = ", ".join([*ours, simple.GetParaViewSourceVersion()])

    def _open(self, path: Path) -> Any:
        reader = self._simple.OpenDataFile(str(path))
        reader.UpdatePipeline()
        reader.UpdatePipelineInformation()
        error = reader.GetPropertyValue("ErrorMessage")
        require(not error, error)
        return reader

    def values(self, path: Path, array: str) -> list[float]:
        data = self._open(path).GetClientSideObject().GetOutputDataObject(0)
        found = data.GetCellData().GetArray(array) or data.GetPointData().GetArray(array)
        return [found.GetValue(i) for i in range(found.GetNumberOfValues())]

    def draw(self, path: Path, picture: Path) -> None:
        view = self._simple.CreateRenderView(ViewSize=[300, 300], OrientationAxesVisibility=0)
        display = self._simple.Show(self._open(path), view)
        require(display.ColorArrayName[1], "the display is colored by no array")
        self._simple.ResetCamera(view)
        self._simple.SaveScreenshot(str(picture), view)
        pixels = self._simple.PNGSeriesReader(FileNames=[str(picture)])
        pixels.UpdatePipeline()
        ranges = [pixels.PointData[0].GetRange(channel) for channel in range(3)]
        require(any(high - low > 50 for low, high in ranges), "the picture is of one color")
        self._simple.Delete(view)

    def save(self, path: Path, copy: Path) -> None:
        self._simple.SaveData(str(copy), proxy=self._open(path))


def require(holds: object, failure: str) -> None:
    if not holds:
        raise RuntimeError(failure)


def checks_of(host: InPython | InParaView, sample: Sample) -> dict[str, Callable[[], None]]:
    def read(path: Path = sample.path) -> None:
        require(host.values(path, sample.array) == sample.values, f"{path.name} has other values")

    def save() -> None:
        copy = sample.path.with_name(f"saved-{sample.array}.{sample.saved_as}")
        host.save(sample.path, copy)
        read(copy)

    picture = sample.path.with_suffix(".png")
    return {"read": read, "save": save, "draw": lambda: host.draw(sample.path, picture)}


def main(arguments: list[str]) -> int:
    print(f"Python {platform.python_version()} on {platform.platform()}", flush=True)
    portable = Path(__file__).resolve().parents[1] / "FieldReadersPortable.py"
    plugin = Path(arguments[0]) if arguments else portable
    host: InPython | InParaView = InPython() if __package__ else InParaView(plugin)
    print(host.versions, flush=True)
    failed = []
    with tempfile.TemporaryDirectory(prefix="fieldreaders-") as folder:
        for name, make in FORMATS.items():
            for action, check in checks_of(host, make(Path(folder))).items():
                # If the program crashes, the last line tells where.
                print(f"{action} {name}: ", end="", flush=True)
                try:
                    check()
                    print("ok", flush=True)
                except Exception:
                    print("FAILED", traceback.format_exc(), sep="\n", flush=True)
                    failed.append(f"{action} {name}")
    print(f"Failed: {', '.join(failed)}" if failed else "All passed.", flush=True)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
