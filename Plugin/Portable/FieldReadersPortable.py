"""FieldReaders for any ParaView from 5.12 on. Load this file with Tools > Manage Plugins.

The folder "fieldreaders" must stay beside it.
"""

from __future__ import annotations

import importlib
import importlib.util
import sys
from pathlib import Path
from typing import Any

# Its own name keeps the package apart from one that pip installed, which may be another version.
_PACKAGE = "_fieldreaders_portable"


def _load() -> Any:
    start = Path(__file__).resolve().with_name("fieldreaders") / "__init__.py"
    specification = importlib.util.spec_from_file_location(_PACKAGE, start)
    if not start.is_file() or not specification or not specification.loader:
        raise ImportError(
            f"FieldReaders cannot find {start}. Unpack the whole zip, and keep its files together."
        )
    if _PACKAGE not in sys.modules:
        sys.modules[_PACKAGE] = importlib.util.module_from_spec(specification)
        specification.loader.exec_module(sys.modules[_PACKAGE])
    return importlib.import_module(f"{_PACKAGE}._paraview.plugin")


_plugin = _load()
paraview_plugin_name = "FieldReadersPortable"
paraview_plugin_version = _plugin.version()


class Definitions:
    _pvsm_proxy_xml = _plugin.install()
