# Readers/Python/generate.py writes this file.
from collections.abc import Sequence
from typing import Literal

from ._frame import Frame
from ._functions import Frames
from ._progress import Progress

def vector_arrows(
    data: Frames,
    *,
    vectors: str | None = None,
    arrows_along_longest_axis: int = 25,
    progress: Progress = None,
) -> Frame:
    """Evenly spread arrows of one length that show the directions of the vectors, as
    triangles.

    Parameters
    ----------
    vectors
        The vectors to use. Automatic takes the input's active vectors, or else its first
        ones.
    arrows_along_longest_axis
        About how many arrows stand along the longest axis.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def skyrmion_number(
    data: Frames,
    *,
    vectors: str | None = None,
    normal: Literal['X', 'Y', 'Z', 'Automatic'] = 'Automatic',
    progress: Progress = None,
) -> Frame:
    """The topological charge by solid angles: the array 'Skyrmion density', and the field
    array 'Skyrmion number' with one value for each layer.

    It takes a Frame. A Run gives a table with a row for each step.

    Parameters
    ----------
    vectors
        The vectors to use. Automatic takes the input's active vectors, or else its first
        ones.
    normal
        The axis across the layers. Automatic takes Z, unless the grid is one cell thick
        along X or Y only.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def average_magnetization(
    data: Frames,
    *,
    vectors: str | None = None,
    progress: Progress = None,
) -> Frame:
    """One row with 'mx', 'my' and 'mz': the sum of the vectors over the sum of their lengths.

    It takes a Frame. A Run gives a table with a row for each step.

    Parameters
    ----------
    vectors
        The vectors to use. Automatic takes the input's active vectors, or else its first
        ones.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def core_tracks(
    data: Frames,
    *,
    vectors: str | None = None,
    normal: Literal['X', 'Y', 'Z', 'Automatic'] = 'Automatic',
    layer: int = -1,
    progress: Progress = None,
) -> Frame:
    """The position, radius, polarity and velocity of every skyrmion and vortex core in every
    frame of a run, as a table with a row for each core and frame.

    It takes a Run, a list of frames, or an xarray DataArray along time.

    Parameters
    ----------
    vectors
        The vectors to use. Automatic takes the input's active vectors, or else its first
        ones.
    normal
        The axis across the layers. Automatic takes Z, unless the grid is one cell thick
        along X or Y only.
    layer
        The layer to search, counted from 0. -1 takes the middle layer of each magnetic
        film.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def magnetization_contour(
    data: Frames,
    *,
    vectors: str | None = None,
    direction: Sequence[float] = (0.0, 0.0, 0.0),
    level: float = 0.0,
    progress: Progress = None,
) -> Frame:
    """The triangles on which m . Direction = Level, with 'm' and 'Color wheel' on their
    points.

    Parameters
    ----------
    vectors
        The vectors to use. Automatic takes the input's active vectors, or else its first
        ones.
    direction
        The direction along which m is taken. 0 0 0 takes the background: the prevailing
        direction on the body's surface.
    level
        The component of m along Direction on the surface. Near 1 it gives a tube round the
        places where m points along Direction.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def hopf_index(
    data: Frames,
    *,
    vectors: str | None = None,
    progress: Progress = None,
) -> Frame:
    """The Hopf index of a texture in a uniform background, as the field array 'Hopf index'.

    It takes a Frame. A Run gives a table with a row for each step.

    Parameters
    ----------
    vectors
        The vectors to use. Automatic takes the input's active vectors, or else its first
        ones.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def molecular_surface(
    data: Frames,
    *,
    surface: Literal['Solvent accessible', 'Solvent excluded'] = 'Solvent accessible',
    probe_radius: float = 1.4,
    grid_spacing: float = 0.3,
    progress: Progress = None,
) -> Frame:
    """Gives the solvent-accessible or the solvent-excluded surface of the atoms, as triangles
    with the arrays of the nearest atom.

    Parameters
    ----------
    surface
        Where the probe's center can go, or the smooth surface that the probe itself
        touches.
    probe_radius
        The radius of the probe, in angstroms. 1.4 is water; 0 gives the van der Waals
        surface.
    grid_spacing
        The spacing of the grid on which the surface is found, in angstroms. Halving it
        costs eight times the work.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def molecular_potential(
    data: Frames,
    potential: Frames,
    *,
    scalars: str | None = None,
    on: Literal['Surface', 'Atoms'] = 'Surface',
    offset: float = 1.4,
    probe_radius: float = 1.4,
    grid_spacing: float = 0.3,
    progress: Progress = None,
) -> Frame:
    """Gives the solvent-excluded surface of the atoms with the values of a map just outside
    it, or the atoms with the values at their centers. The map may be on any mesh, or on
    several focusing grids, of which the finest holds.

    Parameters
    ----------
    scalars
        The array of the map. Automatic takes its active scalars.
    on
        Where the potential is taken.
    offset
        How far outside the surface the potential is taken, in angstroms.
    probe_radius
        The radius of the probe, in angstroms. 1.4 is water; 0 gives the van der Waals
        surface.
    grid_spacing
        The spacing of the grid on which the surface is found, in angstroms. Halving it
        costs eight times the work.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def color_wheel_key(
    *,
    progress: Progress = None,
) -> Frame:
    """A picture of the color wheel, which tells the direction that each color stands for.

    Parameters
    ----------
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def frame_label(
    data: Frames,
    *,
    progress: Progress = None,
) -> Frame:
    """Gives a 'Text' that names a frame: its time in a fitting unit, or else its applied
    field, or else its step.

    It takes a Frame. A Run gives a table with a row for each step.

    Parameters
    ----------
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def frame_marker(
    data: Frames,
    frames: Frames,
    *,
    progress: Progress = None,
) -> Frame:
    """Gives a run's table with a column 'NAME at frame' for each average, which is NaN in all
    rows but that of the frame.

    Parameters
    ----------
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def spectrum(
    data: Frames,
    *,
    vectors: str | None = None,
    frames: Sequence[int] = (0, -1),
    window: Literal['None', 'Hann'] = 'None',
    progress: Progress = None,
) -> Frame:
    """Gives the power spectrum of a run as a table: 'Frequency (GHz)', 'Power', which is the
    mean of the cells' power, and 'Power of mean'. A run's table gives only the last. The
    field array 'Peaks (GHz)' lists the strongest peaks.

    It takes a Run, a list of frames, or an xarray DataArray along time.

    Parameters
    ----------
    vectors
        The vectors to use. Automatic takes the input's active vectors, or else its first
        ones.
    frames
        The first and the last frame to use, counted from 0. -1 is the last of the run.
    window
        Hann widens the peaks, and lowers the floor between them.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def mode_map(
    data: Frames,
    *,
    vectors: str | None = None,
    frames: Sequence[int] = (0, -1),
    frequency: float = 0.0,
    component: Literal['All', 'X', 'Y', 'Z'] = 'All',
    progress: Progress = None,
) -> Frame:
    """Gives the mesh of a run with its motion at one frequency: 'Amplitude' and 'Phase' by
    component, and 'Total amplitude'.

    It takes a Run, a list of frames, or an xarray DataArray along time.

    Parameters
    ----------
    vectors
        The vectors to use. Automatic takes the input's active vectors, or else its first
        ones.
    frames
        The first and the last frame to use, counted from 0. -1 is the last of the run.
    frequency
        The frequency to map, in GHz. 0 takes that of the highest power.
    component
        X, Y or Z adds Signed amplitude: that component at the moment of its largest
        deflection.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def dispersion(
    data: Frames,
    *,
    vectors: str | None = None,
    frames: Sequence[int] = (0, -1),
    axis: Literal['X', 'Y', 'Z'] = 'X',
    component: Literal['Z', 'X', 'Y', 'Automatic'] = 'Automatic',
    progress: Progress = None,
) -> Frame:
    """Gives an image of the 'Amplitude' of a run's waves, over the wave number in rad/nm and
    the frequency in GHz.

    It takes a Run, a list of frames, or an xarray DataArray along time.

    Parameters
    ----------
    vectors
        The vectors to use. Automatic takes the input's active vectors, or else its first
        ones.
    frames
        The first and the last frame to use, counted from 0. -1 is the last of the run.
    axis
        The axis along which the waves run.
    component
        The component of the unit vector. Automatic takes the motion across each cell's mean
        direction.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """
