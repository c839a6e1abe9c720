"""A legend tells its array's unit, and is there only while its array is shown."""

from __future__ import annotations

from typing import Any

from .ledger import Ledger
from .proxies import Json, colored_by, is_on, proxy_in, terms, values_in


def legend_of(representation: Any, view: Any) -> Any:
    color_map = proxy_in(representation, "LookupTable") if colored_by(representation) else None
    return color_map and color_map.FindScalarBarRepresentation(view)


def is_wanted(representation: Any, view: Any) -> bool:
    """Whether the GUI or the user has asked for one. That of true colors is never visible."""
    legend = legend_of(representation, view)
    return bool(legend) and (
        is_on(legend, "Visibility") or colored_by(representation) in terms["colors"]
    )


def follow(legend: Any, array: str, pictures: list[Json]) -> None:
    """`pictures` are those of the displays that it belongs to."""
    ledger, wanted = Ledger(legend), dict(pictures[-1].get("legendStyle", {}))
    if all(picture.get("isMissing") for picture in pictures):
        wanted["Visibility"] = 0
    titles = [picture["legend"] for picture in pictures if "legend" in picture]
    if titles and (ledger.governs("Title") or values_in(legend, "Title") == [array]):
        wanted["Title"] = titles[-1]
    ledger.apply(wanted)
