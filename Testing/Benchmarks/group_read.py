"""Reading one large file in ParaView, ranges included, beside the floor and the peers."""

from __future__ import annotations

import gzip
import math
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import files
from bench import NOT_INSTALLED, Bench, require
from report import Report, duration, megabytes, number
from worker import Worker


class _Values(NamedTuple):
    """Where a script finds them."""

    last_of_header: bytes
    # None for text.
    dtype: str | None = None
    width: int = 1
    check_bytes: int = 0


class _Kind(NamedTuple):
    reader: str
    suffix: str
    write: Callable[[Path, files.Size], float]
    values: _Values | None = None


class _Workload(NamedTuple):
    kind: _Kind
    size: files.Size
    floor: str
    bar: float
    peers: tuple[str, ...] = ()


def _ovf(data: str, title: str = "Field", version: int = 2) -> _Kind:
    size = 0 if data == "Text" else int(data[-1])
    dtype = f"{'<' if version == 2 else '>'}f{size}" if size else None
    values = _Values(f"Begin: Data {data}\n".encode(), dtype, 3, size)
    write = partial(files.ovf, data=data, title=title, version=version)
    return _Kind("OVFReader", ".ovf", write, values)


_DX_TEXT, _DX_DOUBLES = _Values(b"data follows\n"), _Values(b"data follows\n", "<f8")
_DX = _Kind("OpenDXReader", ".dx", files.dx_map, _DX_TEXT)
_DX_GZIP = _Kind("OpenDXReader", ".dx.gz", files.dx_gzip_map, _DX_TEXT)
_DX_BINARY = _Kind("OpenDXReader", ".dxbin", partial(files.dx_map, is_binary=True), _DX_DOUBLES)
_DX_MESH = _Kind("OpenDXReader", ".dx", files.dx_tetrahedra)
_BOV = _Kind("BOVReader", ".bov", files.bov, _Values(b"", "<f4"))
_AVS = _Kind("AVSFieldReader", ".fld", files.avs, _Values(b"\f\f", ">f4"))

_RAW, _VISIT = "ParaView's raw reader", "VisIt's BOV reader"
_SCRIPT = "a script"
_OVF_PEERS, _DX_PEERS = (_SCRIPT, "discretisedfield"), (_SCRIPT, "gridData")

_WORKLOADS = {
    "OVF 2.0, binary 4": _Workload(_ovf("Binary 4"), (512, 512, 64), "bytes", 1.6, _OVF_PEERS),
    "OVF 1.0, binary 8": _Workload(
        _ovf("Binary 8", version=1), (512, 512, 32), "bytes", 1.7, (_SCRIPT,)
    ),
    "OVF magnetization": _Workload(_ovf("Binary 4", "Magnetization"), (512, 512, 64), "bytes", 3),
    "OVF text": _Workload(_ovf("Text"), (256, 256, 32), "numbers", 0.55, _OVF_PEERS),
    "APBS text": _Workload(_DX, (225, 225, 225), "numbers", 0.35, _DX_PEERS),
    "APBS gzip": _Workload(_DX_GZIP, (161, 161, 161), "inflate", 1.15, _DX_PEERS),
    "APBS binary": _Workload(_DX_BINARY, (289, 289, 289), "bytes", 2.5, (_SCRIPT,)),
    "APBS tetrahedra": _Workload(_DX_MESH, (81, 81, 81), "numbers", 0.9),
    "BOV": _Workload(_BOV, (400, 400, 400), "bytes", 1.5, (_SCRIPT, _RAW, _VISIT)),
    "AVS `xdr_float`": _Workload(_AVS, (400, 400, 400), "bytes", 1.6, (_SCRIPT, _RAW)),
    "APBS text, ten times as large": _Workload(_DX, (225, 225, 2250), "numbers", 0.35),
    "BOV, ten times as large": _Workload(_BOV, (400, 400, 4000), "bytes", 1.5),
}
_PORTABLE_BAR = 1.2


class _Read:
    """A contender that checks the values, and keeps its best time and its greatest memory."""

    def __init__(self, worker: Worker, total: float, *arguments: object, job: str = "read") -> None:
        self._worker, self._total, self._job, self._arguments = worker, total, job, arguments
        self.seconds, self._peak, self._size = math.inf, 0, 0

    def __call__(self) -> float:
        seconds, peak, self._size, total = self._worker.call(self._job, *self._arguments)
        is_right = math.isclose(total, self._total, rel_tol=1e-5)
        require(is_right, f"the sum {self._total} from {self._arguments}, not {total}")
        self.seconds, self._peak = min(self.seconds, seconds), max(self._peak, peak)
        return float(seconds)

    def memory(self, report: Report) -> str:
        has_no_copy = self._peak <= 1.15 * self._size + (64 << 20)
        return report.judged(number(self._peak / self._size), has_no_copy)


def _prepare(bench: Bench, workload: _Workload, folder: Path) -> tuple[Path, files.Size, float]:
    """The file, its size and the sum of its values."""
    path = folder / f"field{workload.kind.suffix}"
    size = (*workload.size[:2], bench.scaled(workload.size[2]))
    return path, size, workload.kind.write(path, size)


def _values_file(path: Path) -> Path:
    return path.with_suffix(".raw") if path.suffix == ".bov" else path


def _script(
    bench: Bench, values: _Values, path: Path, size: files.Size, total: float
) -> tuple[str, _Read | None]:
    with gzip.open(path) if path.suffix == ".gz" else path.open("rb") as file:
        header = file.read(4096).index(values.last_of_header) + len(values.last_of_header)
    where = str(path), header + values.check_bytes, math.prod(size) * values.width, values.dtype
    package, function = ("numpy", "fromfile") if values.dtype else ("pandas", "read_csv")
    worker = bench.peer(package)
    read = _Read(worker, total, package, *where, job="read_by_script") if worker else None
    return f"`{package}.{function}`", read


def _peer(bench: Bench, name: str, path: Path, size: files.Size, total: float) -> _Read | None:
    if name == _VISIT:
        properties: dict[str, object] = {"FileName": [str(path)], "CellArrayStatus": ["density"]}
        is_there = bench.native.call("has_proxy", "VisItBOVReader")
        return _Read(bench.native, total, "VisItBOVReader", properties) if is_there else None
    if name == _RAW:
        properties = {
            "FileNames": [str(_values_file(path))],
            "DataScalarType": "float",
            "DataByteOrder": "LittleEndian" if path.suffix == ".bov" else "BigEndian",
            "FileDimensionality": "3",
            "DataExtent": [end for count in size for end in (0, count - 1)],
        }
        return _Read(bench.native, total, "ImageReader", properties)
    worker = bench.peer(name)
    return _Read(worker, total, name, str(path)) if worker else None


def _measure_native(bench: Bench) -> None:
    report, version = bench.report, bench.paraview_version
    columns = "Workload", "Size", "Time", "Time / floor", "Bar", "Peak memory / output"
    report.table(f"Reading in ParaView {version}", *columns)
    races: list[tuple[str, _Read, dict[str, _Read | None]]] = []
    for name, workload, folder in bench.each(_WORKLOADS):
        path, size, total = _prepare(bench, workload, folder)
        ours = _Read(bench.native, total, workload.kind.reader, {"FileName": [str(path)]})
        peers = dict(
            _script(bench, workload.kind.values, _values_file(path), size, total)
            if peer == _SCRIPT and workload.kind.values
            else (peer, _peer(bench, peer, path, size, total))
            for peer in workload.peers
        )
        floor = bench.floor(workload.floor, _values_file(path))
        least = bench.best_of(floor, ours, *filter(None, peers.values()))[0]
        ratio = report.at_most(ours.seconds / least, workload.bar)
        file_size = megabytes(_values_file(path).stat().st_size)
        report.row(name, file_size, duration(ours.seconds), *ratio, ours.memory(report))
        races.append((name, ours, peers))

    columns_of_peers = "Workload", "Peer", "Its time", "Times as fast", "Bar"
    report.table(f"Beside other readers in ParaView {version}", *columns_of_peers)
    for name, ours, peers in races:
        times = {peer: read.seconds if read else math.inf for peer, read in peers.items()}
        for peer in sorted(times, key=times.__getitem__):
            if peers[peer] is None:
                report.row(name, peer, "not here" if peer == _VISIT else NOT_INSTALLED, "", "")
            else:
                # A script does less: it finds no ranges, and leaves the axes as in the file.
                bar = 1 if peer in _WORKLOADS[name].peers else None
                ratio = report.at_least(times[peer] / ours.seconds, bar)
                report.row(name, peer, duration(times[peer]), *ratio)


def _measure_portable(bench: Bench) -> None:
    report = bench.report
    columns = "Workload", "Time", "Time / native plugin", "Bar", "Peak memory / output"
    report.table(f"The portable plugin in ParaView {bench.paraview_version}", *columns)
    for name, with_ranges, folder in bench.each({"BOV, without ranges": False, "BOV": True}):
        path, _, total = _prepare(bench, _WORKLOADS["BOV"], folder)
        arguments = total, _BOV.reader, {"FileName": [str(path)]}, with_ranges
        portable = _Read(bench.portable, *arguments)
        seconds, native = bench.best_of(portable, _Read(bench.native, *arguments))
        ratio = report.at_most(seconds / native, _PORTABLE_BAR)
        report.row(name, duration(seconds), *ratio, portable.memory(report))


def measure(bench: Bench) -> None:
    _measure_native(bench)
    _measure_portable(bench)
