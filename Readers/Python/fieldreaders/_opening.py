"""Opens files in the engine, for numpy and for VTK alike."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from typing import Any, Union

from ._library import AnyPath, Json, option_texts, path_to_json

Paths = Union[AnyPath, Sequence[AnyPath]]
ArrayNames = Union[str, Iterable[str]]


def names_in(arrays: ArrayNames) -> list[str]:
    return [arrays] if isinstance(arrays, str) else list(arrays)


def open_request(path: Paths, properties: dict[str, Any]) -> tuple[Json, Json]:
    """The request that opens the files, and what each read must say of the arrays."""
    paths = [path] if isinstance(path, (str, bytes, os.PathLike)) else path
    request: Json = {"do": "open", "paths": [path_to_json(each) for each in paths]}
    options = dict(properties)
    arrays = options.pop("arrays", options.pop("Arrays", None))
    if options:
        request["options"] = option_texts(options)
    return request, {} if arrays is None else {"arrays": names_in(arrays)}
