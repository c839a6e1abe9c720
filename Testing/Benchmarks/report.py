"""Prints Markdown tables, and holds their figures to their bars."""

from __future__ import annotations

import sys


def number(value: float) -> str:
    return f"{value:,.{2 if value < 9.995 else 1 if value < 99.95 else 0}f}"


def duration(seconds: float) -> str:
    return f"{seconds * 1e3:,.{2 if seconds < 1e-3 else 1 if seconds < 1e-2 else 0}f} ms"


def megabytes(size: int) -> str:
    return f"{size / 1e6:,.0f} MB"


class Report:
    def __init__(self) -> None:
        self._head = ""
        self._rows = 0
        self._misses = 0

    def table(self, title: str, *columns: str) -> None:
        """Nothing is printed until the table has a row."""
        self._head = f"\n{title}:\n\n{_line(columns)}\n{'|---' * len(columns)}|\n"

    def row(self, *cells: str) -> None:
        print(self._head + _line(cells), flush=True)
        self._head = ""
        self._rows += 1

    def judged(self, text: str, holds: bool) -> str:
        self._misses += not holds
        return text if holds else f"{text}, **missed**"

    def at_most(self, ratio: float, bar: float | None) -> tuple[str, str]:
        """The cells of a ratio and its bar."""
        return number(ratio), self.judged(f"≤ {bar:g}", ratio <= bar) if bar else "none"

    def at_least(self, ratio: float, bar: float | None) -> tuple[str, str]:
        return number(ratio), self.judged(f"≥ {bar:g}", ratio >= bar) if bar else "none"

    def finish(self) -> int:
        """The exit status."""
        print(f"\nRows: {self._rows}. Missed bars: {self._misses}.", file=sys.stderr)
        return int(self._misses > 0 or self._rows == 0)


def _line(cells: tuple[str, ...]) -> str:
    return "|" + "".join(f" {cell} |" if cell else " |" for cell in cells)
