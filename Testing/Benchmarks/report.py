"""Prints Markdown tables, and holds their figures to their bars."""

from __future__ import annotations

import re
import sys
from pathlib import Path


def number(value: float) -> str:
    return f"{value:,.{2 if value < 9.995 else 1 if value < 99.95 else 0}f}"


def duration(seconds: float) -> str:
    return f"{seconds * 1e3:,.{2 if seconds < 1e-3 else 1 if seconds < 1e-2 else 0}f} ms"


def megabytes(size: int) -> str:
    return f"{size / 1e6:,.0f} MB"


class Report:
    def __init__(self) -> None:
        self._title = ""
        self._tables: dict[str, str] = {}
        self._columns: tuple[str, ...] = ()
        self._misses = 0

    def table(self, title: str, *columns: str) -> None:
        """Nothing is printed until the table has a row."""
        self._title, self._columns = f"\n{title}:\n\n", columns

    def row(self, *cells: str) -> None:
        """The page is for users, so it gets no column of bars."""
        if self._title not in self._tables:
            print(self._title + _head(self._columns), end="")
            self._tables[self._title] = self._title + _head(self._without_bars(self._columns))
        print(_line(cells), end="", flush=True)
        self._tables[self._title] += _line(self._without_bars(cells))

    def _without_bars(self, cells: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(cell for cell, column in zip(cells, self._columns) if column != "Bar")

    def judged(self, text: str, holds: bool) -> str:
        self._misses += not holds
        return text if holds else f"{text}, **missed**"

    def at_most(self, ratio: float, bar: float | None) -> tuple[str, str]:
        """The cells of a ratio and its bar."""
        return number(ratio), self.judged(f"≤ {bar:g}", ratio <= bar) if bar else "none"

    def at_least(self, ratio: float, bar: float | None) -> tuple[str, str]:
        return number(ratio), self.judged(f"≥ {bar:g}", ratio >= bar) if bar else "none"

    def update(self, page: Path) -> None:
        """Replaces each table of the page that has the title of one here."""
        page.write_text(
            re.sub(
                r"(\n.+:\n\n)(\|.*\n)+",
                lambda old: self._tables.get(old[1], old[0]),
                page.read_text(encoding="utf-8"),
            ),
            encoding="utf-8",
        )

    def finish(self) -> int:
        """The exit status."""
        print(f"\nTables: {len(self._tables)}. Missed bars: {self._misses}.", file=sys.stderr)
        return int(self._misses > 0 or not self._tables)


def _head(columns: tuple[str, ...]) -> str:
    return f"{_line(columns)}{'|---' * len(columns)}|\n"


def _line(cells: tuple[str, ...]) -> str:
    return "|" + "".join(f" {cell} |" if cell else " |" for cell in cells) + "\n"
