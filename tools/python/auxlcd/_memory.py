# SPDX-License-Identifier: GPL-2.0
"""The controller's memory, which holds more than is in view."""
from __future__ import annotations

from collections.abc import Iterable
from typing import Optional

from ._display import Area
from ._text import Cell, encode_cell

# A line of the memory, and an offset in it.
Place = tuple[int, int]
# A row and a column.
Position = tuple[int, int]

_CELLS = 80
_SECOND_LINE = 0x40


def move_to(position: Position) -> bytes:
    return b'\033[%d;%dH' % (position[0] + 1, position[1] + 1)


def draw_rows(rows: Iterable[str]) -> bytes:
    return b''.join(move_to((row, 0)) + cells.encode()
                    for row, cells in enumerate(rows))


class Memory:
    """For a script that expects `rows` and `cols`, and gets `area`."""

    def __init__(self, rows: int, cols: int, area: Area) -> None:
        self._rows, self._cols, self._area = rows, cols, area
        # Rows three and four continue one and two, where there is room.
        self._lines = 2 if rows > 2 and 4 * cols <= _CELLS else rows
        self._length = max(_CELLS // min(self._lines, 2), cols)
        self.cells: dict[Place, Cell] = {}
        # To the left.
        self.shift = 0
        self._views: dict[int, dict[Place, Position]] = {}

    def place(self, row: int, col: int) -> Place:
        offset = row // self._lines * self._cols + col
        line = row % self._lines + offset // self._length
        return line % self._lines, offset % self._length

    def position(self, address: int) -> Position:
        line, offset = divmod(address, _SECOND_LINE)
        fold = offset // self._cols if self._lines == 2 else 0
        fold = fold if line + 2 * fold < self._rows else 0
        return line + 2 * fold, offset - fold * self._cols

    def view(self) -> dict[Place, Position]:
        """Return where each place that is in view is seen."""
        view = self._views.setdefault(self.shift % self._length, {})
        if view:
            return view
        for row in range(min(self._rows, self._area.rows)):
            for col in range(min(self._cols, self._area.cols)):
                view[self._place_seen_at(row, col)] = row, col
        return view

    def _place_seen_at(self, row: int, col: int) -> Place:
        line, offset = self.place(row, col)
        return line, (offset + self.shift) % self._length

    def note_seen(self, row: int, col: int, cell: Cell) -> None:
        """Keep a cell that was drawn by its position in the view."""
        if row < self._rows and col < self._cols:
            self.cells[self._place_seen_at(row, col)] = cell

    def draw(self, places: Optional[Iterable[Place]]) -> bytes:
        """Return the text and the escapes that show these places, or all."""
        view = self.view()
        wanted = view.keys() if places is None else view.keys() & set(places)
        frame, after = b'', None
        for place in sorted(wanted, key=lambda place: view[place]):
            row, col = view[place]
            if (row, col) != after:
                frame += move_to((row, col))
            frame += encode_cell(self.cells.get(place, ' '))
            after = row, col + 1
        return frame
