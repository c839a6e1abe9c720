# SPDX-License-Identifier: BSD-3-Clause
"""Gives the text of fieldreaders/analyses.pyi, for generate.py."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable

from fieldreaders._functions import Frames, all_functions
from fieldreaders._progress import Progress

IMPORTS = """\
from collections.abc import Sequence
from typing import Literal

from ._frame import Frame
from ._functions import Frames
from ._progress import Progress
"""


def type_name(kind: object) -> str:
    aliases = {repr(Frames): "Frames", repr(Progress): "Progress"}
    text = aliases.get(repr(kind), inspect.formatannotation(kind))
    return text.replace("collections.abc.", "").replace("Optional[str]", "str | None")


def declaration(function: Callable[..., object]) -> str:
    positional, keywords = [], []
    for each in inspect.signature(function).parameters.values():
        text = f"{each.name}: {type_name(each.annotation)}"
        if each.kind == each.KEYWORD_ONLY:
            keywords.append(f"{text} = {each.default!r}")
        else:
            positional.append(text)
    parameters = "".join(f"    {text},\n" for text in [*positional, "*", *keywords])
    help_text = textwrap.indent(f'"""{function.__doc__}\n"""', "    ")
    return f"def {function.__name__}(\n{parameters}) -> Frame:\n{help_text}\n"


def analyses_stub() -> str:
    notice = "# Readers/Python/generate.py writes this file.\n"
    return "\n".join([notice + IMPORTS, *map(declaration, all_functions().values())])
