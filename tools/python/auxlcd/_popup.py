# SPDX-License-Identifier: GPL-2.0
"""Pop-ups, which cover a surface for a while."""
from __future__ import annotations

from ._memory import draw_rows
from ._node import Surface, milliseconds
from ._text import as_text


def _rows_of(text: str, width: int) -> list[str]:
    """Each line begins a row, and a long one goes on in the next."""
    cells = as_text(text).replace('\r\n', '\n')
    return [line[start:start + width]
            for line in cells.replace('\r', '\n').split('\n')
            for start in range(0, len(line) or 1, width)]


def show_rows(below: Surface, rows: list[str], seconds: float,
              blink: bool) -> None:
    frame = b'\033[>%dU' % milliseconds('the time', seconds)
    # A pop-up appears with its first character, so an empty one gets a space.
    frame += b' \033[5m' if blink else b' '
    below.open_layer(frame + draw_rows(rows)).close()


def show_popup(below: Surface, text: str, seconds: float, blink: bool) -> None:
    area = below.area()
    show_rows(below, _rows_of(str(text), area.cols)[:area.rows], seconds,
              blink)
