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
    """Parameters
    ----------
    vectors
        The vectors to use; by default the active ones.
    arrows_along_longest_axis
        About how many arrows stand along the longest axis.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def skyrmion_number(
    data: Frames,
    *,
    vectors: str | None = None,
    normal: Literal['X', 'Y', 'Z'] = 'Z',
    progress: Progress = None,
) -> Frame:
    """It takes a Frame. A Run gives a table with a row for each step.

    Parameters
    ----------
    vectors
        The vectors to use; by default the active ones.
    normal
        The axis across the layers.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def average_magnetization(
    data: Frames,
    *,
    vectors: str | None = None,
    progress: Progress = None,
) -> Frame:
    """It takes a Frame. A Run gives a table with a row for each step.

    Parameters
    ----------
    vectors
        The vectors to use; by default the active ones.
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
    """Parameters
    ----------
    surface
        Where the probe's center can go, or the smooth surface that the probe itself
        touches.
    probe_radius
        In angstroms. 1.4 is water; 0 gives the van der Waals surface.
    grid_spacing
        Of the grid on which the surface is found, in angstroms.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def molecular_potential(
    data: Frames,
    potential: Frames,
    *,
    on: Literal['Surface', 'Atoms'] = 'Surface',
    offset: float = 1.4,
    probe_radius: float = 1.4,
    grid_spacing: float = 0.3,
    progress: Progress = None,
) -> Frame:
    """Parameters
    ----------
    on
        Where the potential is taken.
    offset
        How far outside the surface the potential is taken, in angstroms.
    probe_radius
        In angstroms. 1.4 is water; 0 gives the van der Waals surface.
    grid_spacing
        Of the grid on which the surface is found, in angstroms.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def color_wheel_key(
    *,
    progress: Progress = None,
) -> Frame:
    """Parameters
    ----------
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def frame_label(
    data: Frames,
    *,
    progress: Progress = None,
) -> Frame:
    """It takes a Frame. A Run gives a table with a row for each step.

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
    """Parameters
    ----------
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def spectrum(
    data: Frames,
    *,
    vectors: str | None = None,
    window: Literal['None', 'Hann'] = 'None',
    progress: Progress = None,
) -> Frame:
    """It takes a Run, a list of frames, or an xarray DataArray along time.

    Parameters
    ----------
    vectors
        The vectors to use; by default the active ones.
    window
        Hann widens the peaks, and lowers the floor between them.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def mode_map(
    data: Frames,
    *,
    vectors: str | None = None,
    frequency: float = 0.0,
    progress: Progress = None,
) -> Frame:
    """It takes a Run, a list of frames, or an xarray DataArray along time.

    Parameters
    ----------
    vectors
        The vectors to use; by default the active ones.
    frequency
        In GHz; 0 takes the strongest.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """

def dispersion(
    data: Frames,
    *,
    vectors: str | None = None,
    axis: Literal['X', 'Y', 'Z'] = 'X',
    component: Literal['Z', 'X', 'Y'] = 'Z',
    progress: Progress = None,
) -> Frame:
    """It takes a Run, a list of frames, or an xarray DataArray along time.

    Parameters
    ----------
    vectors
        The vectors to use; by default the active ones.
    axis
        Along which the waves run.
    component
        Of the unit vector.
    progress
        A function that gets the fraction that is done, or a tqdm bar.
    """
