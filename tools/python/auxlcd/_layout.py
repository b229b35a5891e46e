# SPDX-License-Identifier: GPL-2.0
"""Lays text, bars and big digits out as rows of cells, as lcdctl does."""
from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import Literal

from ._text import as_text

Align = Literal['left', 'center', 'right']

_DOTS_IN_CELL = 5
# A kana's mark stays with it.
_MARKS = '\u3099\u309a\uff9e\uff9f'


@lru_cache(maxsize=None)
def _shapes() -> dict[str, list[str]]:
    text = Path(__file__).with_name('blocks.txt').read_text(encoding='utf-8')
    lines = [line.split('|') for line in text.splitlines() if line[0] != '#']
    return {parts[0]: parts[1:-1] for parts in lines}


def _aligned(cells: str, width: int, align: Align) -> str:
    spare = width - len(cells)
    blanks = {'left': 0, 'center': spare // 2, 'right': spare}
    if align not in blanks:
        raise ValueError(f'align {align!r} is none of {", ".join(blanks)}')
    return (' ' * blanks[align] + cells).ljust(width)


def _break_between_words(line: str, width: int) -> list[str]:
    rows = []
    while len(line) > width:
        indent = len(line) - len(line.lstrip(' '))
        end = line.rfind(' ', indent + 1, width + 1)
        if end < 0:
            end = width - (line[width] in _MARKS and width > 1)
        rows.append(line[:end])
        line = line[end:].lstrip(' ')
    return rows + [line] if line or not rows else rows


def text_rows(text: object, width: int, align: Align, wrap: bool) -> list[str]:
    cells = as_text(str(text)).replace('\r\n', '\n').replace('\r', '\n')
    return [_aligned(row.rstrip(' '), width, align)
            for line in cells.removesuffix('\n').split('\n')
            for row in (_break_between_words(line, width) if wrap
                        else [line[:width]])]


def bar_row(percent: float, width: int) -> str:
    if not 0 <= percent <= 100:
        raise ValueError(f'a bar takes 0 to 100 percent, not {percent}')
    dots = int(percent * width * _DOTS_IN_CELL / 100 + 0.5)
    cells = _shapes()['right'][0]
    return ''.join(
        cells[max(0, min(dots - cell * _DOTS_IN_CELL, _DOTS_IN_CELL))]
        for cell in range(width))


def big_rows(digits: object, width: int, height: int,
             align: Align) -> list[str]:
    if height not in (2, 4):
        raise ValueError(f'big digits have 2 or 4 rows, not {height}')
    rows, before = [''] * height, ':'
    for character in str(digits):
        shape = _shapes().get(f'{height}{character}')
        if shape is None:
            raise ValueError('big() takes digits, spaces and the signs : . - '
                             f'only, not {character!r}')
        # A colon or a point is gap enough.
        gap = '' if before in ':.' or character in ':.' else ' '
        rows = [row + gap + cells for row, cells in zip(rows, shape)]
        before = character
    if len(rows[0]) > width:
        raise ValueError(f'{digits!r} needs {len(rows[0])} columns, but has '
                         f'{width}')
    return [_aligned(row, width, align) for row in rows]
