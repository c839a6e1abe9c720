"""Makes a function, with its signature and its help, of an analysis in the engine's catalog."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable, Sequence
from inspect import Parameter
from typing import Any, Literal, Optional, Union

from ._analyzing import analyze
from ._frame import Frame
from ._library import Json, catalog, snake_case
from ._progress import Progress

Frames = Union[Frame, Sequence[Frame]]


def _options_of(about: Json) -> list[Json]:
    # A frame has no two arrays of one name.
    return [option for option in about["options"] if option["name"] != "PrefersCells"]


def _parameter_for(option: Json) -> Parameter:
    kind: Any = {"flag": bool, "integer": int, "number": float}.get(option["kind"])
    defaults, default = option["defaults"], None
    if option["kind"] == "choice":
        kind, default = Literal[tuple(option["choices"])], option["choices"][int(defaults[0])]
    elif kind is None:
        kind = Optional[str]
    elif len(defaults) == 1:
        default = kind(defaults[0])
    else:
        kind, default = Sequence[kind], tuple(map(kind, defaults))
    name = snake_case(option["name"])
    return Parameter(name, Parameter.KEYWORD_ONLY, default=default, annotation=kind)


def _signature_of(about: Json) -> inspect.Signature:
    names = ["data" if name == "Input" else snake_case(name) for name in about["inputs"]]
    parameters = [
        *(Parameter(name, Parameter.POSITIONAL_OR_KEYWORD, annotation=Frames) for name in names),
        *map(_parameter_for, _options_of(about)),
        Parameter("progress", Parameter.KEYWORD_ONLY, default=None, annotation=Progress),
    ]
    return inspect.Signature(parameters, return_annotation=Frame)


def _help_for(about: Json) -> str:
    usage = ""
    if about["reads_run"]:
        usage = "It takes a Run, a list of frames, or an xarray DataArray along time."
    elif about["output"] in ("table", "added arrays") and len(about["inputs"]) == 1:
        usage = "It takes a Frame. A Run gives a table with a row for each step."
    paragraphs = [textwrap.fill(text, 88) for text in (about["help"], usage) if text]
    entries = {snake_case(option["name"]): option["help"] for option in _options_of(about)}
    entries["progress"] = "A function that gets the fraction that is done, or a tqdm bar."
    indent = " " * 4
    lines = (
        f"{name}\n{textwrap.fill(text, 88, initial_indent=indent, subsequent_indent=indent)}"
        for name, text in entries.items()
    )
    return "\n\n".join([*paragraphs, "\n".join(["Parameters", "-" * 10, *lines])])


def _function_for(name: str, about: Json) -> Callable[..., Frame]:
    signature = _signature_of(about)

    def function(*arguments: Any, **keywords: Any) -> Frame:
        given = signature.bind(*arguments, **keywords)
        options = dict(given.kwargs)
        return analyze(name, list(given.args), options, options.pop("progress", None))

    function.__name__ = function.__qualname__ = snake_case(name)
    function.__module__ = "fieldreaders.analyses"
    function.__doc__ = _help_for(about)
    function.__annotations__ = {
        each.name: each.annotation for each in signature.parameters.values()
    }
    function.__annotations__["return"] = Frame
    vars(function)["__signature__"] = signature
    return function


def all_functions() -> dict[str, Callable[..., Frame]]:
    """By name. FirstPicture serves only the plugins."""
    analyses = catalog()["analyses"].items()
    functions = (_function_for(name, about) for name, about in analyses if name != "FirstPicture")
    return {function.__name__: function for function in functions}
