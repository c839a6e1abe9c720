#!/usr/bin/python3
"""Writes the samples beside this script, or into the folder given. All come from formulas."""

from __future__ import annotations

import gzip
import itertools
import sys
from pathlib import Path

import numpy as np
import numpy.typing as npt

Values = npt.NDArray[np.float64]
SATURATION = 5.8e5  # A/m
NANOMETER = 1e-9


def centres(counts: tuple[int, int, int], step: float) -> list[Values]:
    """x, y and z of a centred grid, each indexed [z, y, x]."""
    axes = [(np.arange(count) - (count - 1) / 2) * step for count in reversed(counts)]
    return np.meshgrid(*axes, indexing="ij")[::-1]


def rows(values: Values, per_row: int, style: str = "%.6e") -> str:
    flat = [style % value for value in values.ravel()]
    return "".join(" ".join(flat[i : i + per_row]) + "\n" for i in range(0, len(flat), per_row))


def swirl(x: Values, y: Values, polar: Values) -> Values:
    around = np.arctan2(y, x) + np.pi / 2
    return np.stack(
        [np.sin(polar) * np.cos(around), np.sin(polar) * np.sin(around), np.cos(polar)], axis=-1
    )


def ovf(records: dict[str, object], values: Values, descriptions: tuple[str, ...] = ()) -> bytes:
    lines = ["OOMMF OVF 2.0", "Segment count: 1", "Begin: Segment", "Begin: Header"]
    lines += [f"Desc: {line}" for line in descriptions]
    lines += [f"{key}: {value}" for key, value in records.items()]
    lines += ["End: Header", "Begin: Data Binary 4"]
    data = np.concatenate([[1234567.0], values.ravel()]).astype("<f4").tobytes()
    header = "".join(f"# {line}\n" for line in lines)
    return header.encode() + data + b"\n# End: Data Binary 4\n# End: Segment\n"


def rectangular(title: str, values: Values, step: float) -> dict[str, object]:
    records: dict[str, object] = {"Title": title, "meshunit": "m", "meshtype": "rectangular"}
    for axis, count in zip("xyz", values.shape[2::-1]):
        records[f"{axis}nodes"] = count
        records[f"{axis}stepsize"] = f"{step * NANOMETER:.6g}"
        records[f"{axis}base"] = f"{-(count - 1) / 2 * step * NANOMETER:.6g}"
    is_vector = values.ndim == 4
    records["valuedim"] = 3 if is_vector else 1
    labels = " ".join(f"Magnetization_{axis}" for axis in "xyz")
    records["valuelabels"] = labels if is_vector else "{Energy density}"
    records["valueunits"] = "A/m A/m A/m" if is_vector else "J/m^3"
    return records


def micromagnetics() -> dict[str, bytes]:
    title = "Oxs_TimeDriver::Magnetization"
    x, y, _ = centres((100, 100, 1), 1)
    radius = np.hypot(x, y)
    profile = 2 * np.arctan2(np.sinh(24 / 9), np.sinh(radius / 9))
    disc = SATURATION * swirl(x, y, profile) * (radius < 50)[..., None]
    files = {"ovf/skyrmion.omf": ovf(rectangular(title, disc, 1), disc)}

    x, y, z = centres((20, 20, 20), 4)
    inside = x**2 + y**2 + z**2 < 40**2
    ball = SATURATION * swirl(x, y, np.pi / 2 * np.tanh(np.hypot(x, y) / 14)) * inside[..., None]
    files["ovf/ball.omf"] = ovf(rectangular(title, ball, 4), ball)
    records = {k: v for k, v in rectangular(title, ball, 4).items() if "nodes" not in k}
    records.update(meshtype="irregular", pointcount=inside.sum())
    samples = np.concatenate([np.stack([x, y, z], axis=-1) * NANOMETER, ball], axis=-1)
    files["ovf/ball_points.omf"] = ovf(records, samples[inside])
    return files | vortex_run(title) | hysteresis_run()


def vortex_run(title: str) -> dict[str, bytes]:
    """A vortex core that circles, in two stages, with an energy density beside it."""
    files = {}
    x, y, _ = centres((32, 32, 1), 4)
    inside = np.hypot(x, y) < 64
    for frame in range(8):
        dx, dy = x - 22 * np.cos(frame * np.pi / 4), y - 22 * np.sin(frame * np.pi / 4)
        polar = np.pi / 2 * np.tanh(np.hypot(dx, dy) / 12)
        notes = (
            f"Iteration: {frame * 40}",
            f"Stage: {frame // 4}",
            f"Total simulation time: {frame * 1.25e-10:.6g} s",
        )
        state = f"{frame // 4:02}-{frame * 40:07}"
        m = SATURATION * swirl(dx, dy, polar) * inside[..., None]
        files[f"ovf/vortex/vortex-Oxs_TimeDriver-Magnetization-{state}.omf"] = ovf(
            rectangular(title, m, 4), m, notes
        )
        energy = 2e5 * np.cos(polar) ** 2 * inside
        files[f"ovf/vortex/vortex-Oxs_Demag-Energy_density-{state}.oef"] = ovf(
            rectangular("Oxs_Demag::Energy density", energy, 4), energy, notes
        )
    return files


def hysteresis_run() -> dict[str, bytes]:
    """A wall that lags behind the field in a strip: a row for each stage, and some frames."""
    files = {}
    x, _, _ = centres((32, 10, 1), 5)
    table = (
        "# ODT 1.0\n# Table Start\n# Columns: Oxs_UZeeman::Bx Oxs_MinDriver::Iteration "
        "Oxs_MinDriver::Stage Oxs_MinDriver::mx Oxs_MinDriver::my Oxs_MinDriver::mz\n"
        "# Units: mT {} {} {} {} {}\n"
    )
    for stage in range(41):
        field = 5 * abs(stage - 20) - 50
        wall = 130 * np.tanh((field + (20 if stage < 20 else -20)) / 25)
        angle = 2 * np.arctan(np.exp((x - wall) / 14))
        m = np.stack([np.cos(angle), np.sin(angle), 0 * angle], axis=-1)
        iteration = 30 * (stage + 1)
        table += f"{field} {iteration} {stage} " + rows(m.mean(axis=(0, 1, 2)), 3, "%.5f")
        if stage % 5 == 0:
            name = f"loop-Oxs_MinDriver-Magnetization-{stage:02}-{iteration:07}.omf"
            notes = (f"Iteration: {iteration}", f"Stage: {stage}", "Total simulation time: -1 s")
            records = rectangular("Oxs_MinDriver::Magnetization", m, 5)
            files[f"ovf/loop/{name}"] = ovf(records, SATURATION * m, notes)
    return files | {"ovf/loop/loop.odt": (table + "# Table End\n").encode()}


def brick() -> dict[str, bytes]:
    x, y, z = centres((48, 64, 9), 1 / 32)
    width = 0.1 + 0.16 * (y + 1)
    plume = np.exp(-((x - 0.14 * (y + 1) * np.sin(6 * y)) ** 2 + z**2) / width**2)
    header = (
        "TIME: 2.5\nDATA_FILE: plume.raw\nDATA_SIZE: 48 64 9\nDATA_FORMAT: FLOAT\n"
        "VARIABLE: temperature\nDATA_ENDIAN: LITTLE\nCENTERING: NODAL\n"
        "BRICK_ORIGIN: -0.75 0 -0.125\nBRICK_SIZE: 1.5 2 0.25\n"
    )
    temperature = 290 + 60 * plume * np.exp(-0.4 * (y + 1))
    return {"bov/plume.bov": header.encode(), "bov/plume.raw": temperature.astype("<f4").tobytes()}


def dx_grid(comment: str, values: Values, origin: Values, deltas: Values) -> str:
    """`values` is indexed [x, y, z]."""
    counts = " ".join(map(str, values.shape))
    return (
        f"# {comment}\nobject 1 class gridpositions counts {counts}\n"
        f"origin {rows(origin, 3)}"
        + "".join(f"delta {rows(delta, 3)}" for delta in deltas)
        + f"object 2 class gridconnections counts {counts}\n"
        f"object 3 class array type double rank 0 items {values.size} data follows\n"
        + rows(values, 3, "%.3e")
        + dx_field("regular positions regular connections")
    )


def dx_field(name: str) -> str:
    return (
        f'attribute "dep" string "positions"\nobject "{name}" class field\n'
        'component "positions" value 1\ncomponent "connections" value 2\n'
        'component "data" value 3\n'
    )


def molecule() -> dict[str, bytes]:
    """A made-up helix of charged beads, and its screened Coulomb potential."""
    turn = np.arange(60) * 1.745
    reach = np.where(np.arange(60) % 3 == 0, 4.6, 2.3)
    atoms = np.stack([np.arange(60) * 0.42 - 12.4, reach * np.cos(turn), reach * np.sin(turn)], -1)
    charges = np.where(reach > 4, 0.45 * np.sin(np.arange(60) * 0.16 + 0.4), 0)
    pqr = "".join(
        f"ATOM  {i + 1:5}  C{i % 3}  BEA A{i // 3 + 1:4}    {x:8.3f}{y:8.3f}{z:8.3f}"
        f"{charge:8.4f}{1.9:7.4f}\n"
        for i, ((x, y, z), charge) in enumerate(zip(atoms, charges))
    )
    points = np.stack([axis.T for axis in centres((49, 33, 25), 1)], axis=-1)
    distances = np.sqrt(((points[..., None, :] - atoms) ** 2).sum(axis=-1) + 1)
    potential = (7.0 * charges * np.exp(-distances / 8) / distances).sum(axis=-1)
    text = dx_grid("POTENTIAL (kT/e)", potential, points[0, 0, 0], np.eye(3))
    return {
        "dx/helix.pqr": pqr.encode(),
        "dx/potential.dx.gz": gzip.compress(text.encode(), mtime=0),
    }


def dx_meshes() -> dict[str, bytes]:
    i, j, k = np.meshgrid(*[np.linspace(0, 2 * np.pi, 13)] * 3, indexing="ij")
    cell = np.array([[0.25, 0, 0], [-0.125, 0.2165, 0], [0, 0, 0.2]])
    density = np.cos(i) + np.cos(j) + np.cos(i - j) + np.cos(k) + 3
    skewed = dx_grid("A density in a hexagonal cell", density, np.zeros(3), cell)

    size = 7
    cube = np.stack(np.meshgrid(*[np.linspace(-1, 1, size)] * 3, indexing="ij"), -1).reshape(-1, 3)
    ball = cube * (np.abs(cube).max(axis=1) / np.linalg.norm(cube, axis=1).clip(1e-9))[:, None]
    starts = np.arange(size**3).reshape([size] * 3)[:-1, :-1, :-1].ravel()
    paths = np.array([np.cumsum((0, *p)) for p in itertools.permutations((1, size, size**2))])
    corners = starts[:, None, None] + paths
    tetrahedra = (
        f"object 1 class array type float rank 1 shape 3 items {len(ball)} data follows\n"
        + rows(ball, 3, "%.4f")
        + f"object 2 class array type int rank 1 shape 4 items {corners.size // 4} data follows\n"
        + rows(corners, 4, "%d")
        + 'attribute "element type" string "tetrahedra"\n'
        f"object 3 class array type float rank 0 items {len(ball)} data follows\n"
        + rows(ball[:, 0] * ball[:, 2] + ball[:, 1] / 3, 6, "%.4f")
        + dx_field("quadrupole")
    )
    return {"dx/skewed.dx": skewed.encode(), "dx/tetrahedra.dx": tetrahedra.encode()}


def avs(kind: str, labels: str, values: Values, coordinates: list[Values]) -> bytes:
    """`values` is indexed [dim3, dim2, dim1, component], with or without dim3."""
    dims = values.shape[-2::-1]
    header = f"# AVS field file\nndim={len(dims)}\n"
    header += "".join(f"dim{axis + 1}={count}\n" for axis, count in enumerate(dims))
    header += f"nspace={len(dims)}\nveclen={values.shape[-1]}\ndata=xdr_float\n"
    header += f"field={kind}\nlabel={labels}\n\f\f"
    return header.encode() + b"".join(a.astype(">f4").tobytes() for a in [values, *coordinates])


def avs_fields() -> dict[str, bytes]:
    x, y, _ = (axis[0] for axis in centres((96, 64, 1), 1 / 16))
    ripples = sum(np.cos(9 * np.hypot(x - source, y)) for source in (-1, 1)) + 0 * x
    extents = [np.array([x.min(), x.max(), y.min(), y.max()])]

    xs, ys = np.sinh(np.linspace(-2, 2, 48)), np.sinh(np.linspace(-1.6, 1.6, 36))
    state = (xs * ys[:, None] * np.exp(-(xs**2 + ys[:, None] ** 2) / 2)) ** 2

    along, up, across = np.meshgrid(
        np.linspace(0, np.pi, 33), np.linspace(0, 1, 9), np.linspace(0, 1, 9), indexing="ij"
    )
    radius = 1 + across
    speed = 16 * across * (1 - across) * up * (1 - up)
    pressure = 3 - along / 2 + np.log(radius)
    flow = np.stack([pressure, -speed * np.sin(along), speed * np.cos(along), 0 * up], axis=-1)
    places = [radius * np.cos(along), radius * np.sin(along), up]
    return {
        "avs/ripples.fld": avs("uniform", "height", ripples[..., None], extents),
        "avs/quantum_dot.fld": avs("rectilinear", "probability", state[..., None], [xs, ys]),
        "avs/bend.fld": avs("irregular", "pressure velocity_x velocity_y velocity_z", flow, places),
    }


def main() -> None:
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    for name, content in (
        micromagnetics() | brick() | molecule() | dx_meshes() | avs_fields()
    ).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


if __name__ == "__main__":
    main()
