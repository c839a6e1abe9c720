"""Read OVF, BOV, OpenDX, AVS field and PQR files, as numpy arrays or as VTK data sets.

`open`, `write` and the analyses need only numpy. `read` and the classes named vtk... need any VTK.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from ._errors import ReadError as ReadError  # noqa: F401
from ._errors import ReadWarning as ReadWarning  # noqa: F401
from ._errors import UsageError as UsageError  # noqa: F401
from ._errors import WriteError as WriteError  # noqa: F401
from ._files import open as open  # noqa: F401
from ._files import read as read  # noqa: F401
from ._files import write as write  # noqa: F401
from ._library import catalog, snake_case
from ._vtk.names import CLASS_NAMES

if TYPE_CHECKING:
    from ._frame import Frame as Frame  # noqa: F401
    from ._run import Run as Run  # noqa: F401
    from .analyses import *  # noqa: F401, F403
    from .vtkFieldReadersIO import *  # noqa: F401, F403

# Without `open`, which would hide Python's own.
_OWN_NAMES = "Frame Run ReadError ReadWarning UsageError WriteError read write".split()


def _module(name: str) -> Any:
    return importlib.import_module(f".{name}", __name__)


def _analysis_names() -> list[str]:
    return list(_module("analyses").__all__)


def __dir__() -> list[str]:
    """Without the VTK classes, since help() would then fail where there is no VTK."""
    return [*globals(), "Frame", "Run", *_analysis_names()]


def __getattr__(name: str) -> Any:
    """Imports numpy and VTK only for those who use them."""
    if name == "__all__":
        return [*_OWN_NAMES, *_analysis_names(), *CLASS_NAMES]
    if name in ("analyses", "vtkFieldReadersIO"):
        return _module(name)
    if name in ("Frame", "Run"):
        return getattr(_module(f"_{name.lower()}"), name)
    if name.startswith("vtk"):
        return getattr(_module("vtkFieldReadersIO"), name)
    if name in map(snake_case, [] if name.startswith("_") else catalog()["analyses"]):
        return getattr(_module("analyses"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
