"""Tells what we have set from what the user has set.

A value is ours for as long as it is the one that we left. What we left stands in an annotation of
the proxy, so state files and Undo keep it.
"""

from __future__ import annotations

import json
from typing import Any

from .proxies import Json, assign, has, proxy_in, values_in


def has_notes(proxy: Any, key: str) -> bool:
    return bool(proxy.HasAnnotation(f"FieldReaders {key}"))


def read_notes(proxy: Any, key: str) -> Json:
    if not has_notes(proxy, key):
        return {}
    return dict(json.loads(proxy.GetAnnotation(f"FieldReaders {key}")))


def write_notes(proxy: Any, key: str, notes: Json) -> None:
    if notes == read_notes(proxy, key):
        return
    if notes:
        proxy.SetAnnotation(f"FieldReaders {key}", json.dumps(notes))
    else:
        proxy.RemoveAnnotation(f"FieldReaders {key}")


def _flattened(properties: Json) -> Json:
    """The properties of a proxy within get names like "AxesGrid.Visibility"."""
    flat = {}
    for name, value in properties.items():
        if isinstance(value, dict):
            flat.update({f"{name}.{inner}": each for inner, each in value.items()})
        else:
            flat[name] = value
    return flat


def _by_series(values: list[Any], width: int) -> Json:
    return {values[i]: values[i + 1 : i + width] for i in range(0, len(values), width)}


def _merged(now: list[Any], wanted: list[Any], width: int) -> list[Any]:
    """The GUI's table of series goes by position, and unticks all if a list of them shrinks."""
    series = {**_by_series(now, width), **_by_series(wanted, width)}
    return [each for name, values in series.items() for each in (name, *values)]


class Ledger:
    """For each property that we govern, the value that we found and the one that we left."""

    def __init__(self, proxy: Any, key: str = "picture") -> None:
        self._proxy, self._key = proxy, key
        self._entries = read_notes(proxy, key)

    def _locate(self, path: str) -> tuple[Any, str]:
        outer, _, name = path.rpartition(".")
        return proxy_in(self._proxy, outer) if outer else self._proxy, name

    def _values(self, path: str) -> list[Any]:
        return values_in(*self._locate(path))

    def _series_width(self, path: str) -> int:
        """0 unless it lists a chart's series, each with its values."""
        is_list = path.startswith("Series")
        return int(is_list and self._proxy.GetProperty(path).GetNumberOfElementsPerCommand())

    def governs(self, path: str) -> bool:
        return path in self._entries

    def is_users(self, path: str) -> bool:
        if not self.governs(path):
            return False
        now, left = self._values(path), self._entries[path]["left"]
        if not (width := self._series_width(path)):
            return bool(now != left)
        # A chart adds and drops series as the data changes.
        ours = _by_series(left, width)
        return any(ours.get(name, own) != own for name, own in _by_series(now, width).items())

    def inherit(self, parent: Ledger) -> None:
        """What ParaView has copied from the display of a filter's input keeps its owner."""
        for path, entry in parent._entries.items():
            if has(*self._locate(path)) and self._values(path) == parent._values(path):
                self._entries[path] = entry
        write_notes(self._proxy, self._key, self._entries)

    def reclaim(self) -> None:
        """Takes all for ours again, after ParaView has changed them."""
        for path, entry in self._entries.items():
            entry["left"] = self._values(path)

    def apply(self, properties: Json, only_defaults: bool = False) -> None:
        """Sets those that the user has not, and restores all others that we have set before.

        With `only_defaults`, a property that is new to us is the user's unless it has its default.
        """
        wanted = _flattened(properties)
        dropped = [path for path in self._entries if path not in wanted]
        self.change({**dict.fromkeys(dropped), **wanted}, only_defaults)
        self._entries = {path: self._entries[path] for path in wanted if self.governs(path)}
        write_notes(self._proxy, self._key, self._entries)

    def change(self, properties: Json, only_defaults: bool = False) -> None:
        """The same, but leaves the others as they are. None restores a property."""
        changed = []
        for path, value in properties.items():
            proxy, name = self._locate(path)
            if not has(proxy, name) or self.is_users(path):
                continue
            if not self.governs(path):
                if only_defaults and not proxy.GetProperty(name).IsValueDefault():
                    continue
                self._entries[path] = {"found": self._values(path)}
            entry = self._entries[path]
            wanted, width = entry["found"] if value is None else value, self._series_width(path)
            assign(proxy, name, _merged(self._values(path), wanted, width) if width else wanted)
            self._entries[path] = {**entry, "left": self._values(path)}
            changed.append(proxy)
        write_notes(self._proxy, self._key, self._entries)
        for proxy in dict.fromkeys(changed):
            proxy.UpdateVTKObjects()
