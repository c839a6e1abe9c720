"""Files laid out as the real programs write them.

A writer that takes a size fills the file itself, and gives the sum of its values. An array that is
given is indexed [z, y, x] or [z, y, x, component].
"""

from __future__ import annotations

import gzip
import itertools
import math
from pathlib import Path

import numpy as np
from file_values import Array, write_binary, write_text

Size = tuple[int, ...]

_OVF_CHECKS = {"Binary 4": 1234567.0, "Binary 8": 123456789012345.0}
_APBS_FORM = "%12.6e"


def _comments(*lines: str) -> bytes:
    return "".join(f"# {line}\n" for line in lines).encode()


def _words(size: Size) -> str:
    return " ".join(map(str, size))


def ovf_start(segments: int = 1, version: int = 2) -> bytes:
    first = "OOMMF OVF 2.0" if version == 2 else "OOMMF: rectangular mesh v1.0"
    return _comments(first, f"Segment count: {segments}")


def _ovf_header(size: Size, data: str, title: str, time: float, version: int) -> bytes:
    lines = [f"Title: {title}", f"Desc: Total simulation time: {time!r} s"]
    lines += ["meshunit: m", "meshtype: rectangular"]
    for axis, count in zip("xyz", size):
        lines += [f"{axis}base: 1e-9", f"{axis}stepsize: 2e-9", f"{axis}nodes: {count}"]
        lines += [f"{axis}min: 0", f"{axis}max: {2 * count}e-9"]
    if version == 2:
        labels = " ".join(f"{title}_{axis}" for axis in "xyz")
        lines += ["valuedim: 3", f"valuelabels: {labels}", "valueunits: A/m A/m A/m"]
    else:
        lines += ["valueunit: A/m", "valuemultiplier: 1"]
    lines += ["End: Header", f"Begin: Data {data}"]
    return _comments("Begin: Segment", "Begin: Header", *lines)


def ovf_end(data: str) -> bytes:
    return b"\n" + _comments(f"End: Data {data}", "End: Segment")


def ovf_segment(vectors: Array, time: float, data: str = "Binary 4") -> bytes:
    """Of a magnetization, as binary 4 or as text."""
    if data == "Text":
        body = b"%.8g %.8g %.8g\n" * (vectors.size // 3) % tuple(vectors.ravel().tolist())
    else:
        body = np.array(_OVF_CHECKS[data], "<f4").tobytes() + vectors.astype("<f4").tobytes()
    return _ovf_header(vectors.shape[2::-1], data, "m", time, 2) + body + ovf_end(data)


def ovf_frame(folder: Path, step: int, vectors: Array, data: str = "Binary 4") -> Path:
    """Named as by mumax3, 10 ps after the one before."""
    path = folder / f"m{step:06}.ovf"
    path.write_bytes(ovf_start() + ovf_segment(vectors, step * 1e-11, data))
    return path


def ovf(path: Path, size: Size, data: str, title: str = "Field", version: int = 2) -> float:
    with path.open("wb") as out:
        out.write(ovf_start(1, version) + _ovf_header(size, data, title, 0.0, version))
        if data == "Text":
            total = write_text(out, 3 * math.prod(size), "%.17g")
        else:
            dtype = f"{'<' if version == 2 else '>'}f{data[-1]}"
            out.write(np.array(_OVF_CHECKS[data], dtype).tobytes())
            total = write_binary(out, 3 * math.prod(size), dtype)
        out.write(ovf_end(data))
    return total


def _dx_array(number: int, about: str, count: int, is_binary: bool) -> bytes:
    encoding = "binary " * is_binary
    return f"object {number} class array {about} items {count} {encoding}data follows\n".encode()


def _dx_end(name: str) -> bytes:
    return (
        f'attribute "dep" string "positions"\nobject "{name} positions {name} connections" '
        'class field\ncomponent "positions" value 1\ncomponent "connections" value 2\n'
        'component "data" value 3\n'
    ).encode()


def dx_map(path: Path, size: Size, is_binary: bool = False) -> float:
    count = math.prod(size)
    with path.open("wb") as out:
        out.write(_comments("Data from APBS 3.4.1", "", "POTENTIAL (kT/e)", ""))
        out.write(
            f"object 1 class gridpositions counts {_words(size)}\norigin -50 -50 -50\n"
            "delta 0.5 0 0\ndelta 0 0.5 0\ndelta 0 0 0.5\n"
            f"object 2 class gridconnections counts {_words(size)}\n".encode()
        )
        out.write(_dx_array(3, "type double rank 0", count, is_binary))
        total = write_binary(out, count, "<f8") if is_binary else write_text(out, count, _APBS_FORM)
        out.write(b"\n" * is_binary + _dx_end("regular"))
    return total


def dx_gzip_map(path: Path, size: Size) -> float:
    total = dx_map(path, size)
    path.write_bytes(gzip.compress(path.read_bytes(), 6))
    return total


def _tetrahedra(size: Size) -> Array:
    """Six in each box of the grid, round its diagonal."""
    index = np.arange(math.prod(size), dtype="<i4").reshape(size)
    paths = itertools.permutations((size[1] * size[2], size[2], 1))
    offsets = np.array([(0, *itertools.accumulate(path)) for path in paths], "<i4")
    return np.asarray(index[:-1, :-1, :-1].reshape(-1, 1, 1) + offsets).reshape(-1, 4)


def dx_tetrahedra(path: Path, size: Size, is_binary: bool = False) -> float:
    count, cells = math.prod(size), _tetrahedra(size)
    with path.open("wb") as out:

        def write_rows(form: str, rows: Array) -> None:
            line = " ".join([form] * rows.shape[1]).encode() + b"\n"
            for part in np.array_split(rows, 64):
                is_text = not is_binary
                out.write(line * len(part) % tuple(part.ravel().tolist()) if is_text else part.data)
            out.write(b"\n" * is_binary)

        out.write(_dx_array(1, "type float rank 1 shape 3", count, is_binary))
        write_rows(_APBS_FORM, (np.indices(size).reshape(3, -1).T * 0.37).astype("<f4", "C"))
        out.write(_dx_array(2, "type int rank 1 shape 4", len(cells), is_binary))
        write_rows("%d", cells)
        out.write(b'attribute "element type" string "tetrahedra"\n')
        out.write(_dx_array(3, "type float rank 0", count, is_binary))
        total = write_binary(out, count, "<f4") if is_binary else write_text(out, count, _APBS_FORM)
        out.write(b"\n" * is_binary + _dx_end("irregular") + b"end\n")
    return total


def _bov_header(path: Path, size: Size, variable: str, time: int, centering: str) -> None:
    path.write_text(
        f"TIME: {time}\nDATA_FILE: {path.stem}.raw\nDATA_SIZE: {_words(size)}\nDATA_FORMAT: FLOAT\n"
        f"VARIABLE: {variable}\nDATA_ENDIAN: LITTLE\nCENTERING: {centering}\n"
        f"BRICK_ORIGIN: 0 0 0\nBRICK_SIZE: {_words(size)}\n"
    )


def bov(path: Path, size: Size) -> float:
    _bov_header(path, size, "density", 0, "ZONAL")
    with path.with_suffix(".raw").open("wb") as out:
        return write_binary(out, math.prod(size), "<f4")


def bov_frame(folder: Path, step: int, values: Array, variable: str) -> Path:
    path = folder / f"{variable}{step:05}.bov"
    _bov_header(path, values.shape[::-1], variable, step, "NODAL")
    path.with_suffix(".raw").write_bytes(np.ascontiguousarray(values, "<f4").data)
    return path


def avs_header(size: Size, data: str) -> str:
    counts = "".join(f"dim{axis}={count}\n" for axis, count in enumerate(size, 1))
    return f"# AVS field file\nndim=3\n{counts}nspace=3\nveclen=1\ndata={data}\nfield=uniform\n"


def avs(path: Path, size: Size) -> float:
    with path.open("wb") as out:
        out.write(avs_header(size, "xdr_float").encode() + b"\f\f")
        total = write_binary(out, math.prod(size), ">f4")
        out.write(np.array([0, 1] * 3, ">f4").tobytes())
    return total


def pqr(path: Path, centers: Array, radii: Array) -> None:
    form = "ATOM {:6} C    ALA {:5} {:9.3f} {:9.3f} {:9.3f}  0.0000 {:.4f}\n"
    atoms = enumerate(zip(centers.tolist(), radii.tolist()))
    path.write_text("".join(form.format(i + 1, i // 16 + 1, *at, r) for i, (at, r) in atoms))
