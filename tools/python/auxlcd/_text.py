# SPDX-License-Identifier: GPL-2.0
"""From text to cells, and from cells to what the driver takes."""
from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Sequence
from typing import Optional, Union

# A character, or a ROM code.
Cell = Union[str, int]

GLYPHS = 8


def split_into_cells(text: str) -> Iterator[str]:
    """Yield what takes one cell each, and line ends."""
    for character in unicodedata.normalize('NFC', text):
        category = unicodedata.category(character)
        if '\u3041' <= character <= '\u30fa':
            # The mark of a voiced kana has a cell of its own.
            yield from unicodedata.normalize('NFD', character)
        elif ord(character) < GLYPHS or character in '\r\n':
            yield character
        elif category in ('Cc', 'Cs'):
            yield ' '
        elif category not in ('Cf', 'Me', 'Mn', 'Zl', 'Zp'):
            yield character


def _as_meant(cell: Cell, before: Optional[Cell],
              after: Optional[Cell]) -> Cell:
    follows_letter = isinstance(before, str) and before.isalpha()
    if cell == 'ÿ':
        return cell if follows_letter and after != 'ÿ' else '█'
    # A script that scrolls a text cuts its words at the first column.
    ends_cut_word = (before in (None, '\r', '\n') and isinstance(after, str)
                     and after not in 'CFK\r\n')
    if cell == 'ß' and not follows_letter and not ends_cut_word:
        return '°'
    return cell


def as_meant(cells: Sequence[Cell],
             before: Optional[Cell] = None) -> Iterator[Cell]:
    """Scripts write chr(223) and chr(255) for what most ROMs have there.

    No word begins with either letter, or has the second one twice in a row.
    `before` is the cell that these follow, or None in the first column.
    """
    for index, cell in enumerate(cells, 1):
        before = _as_meant(cell, before,
                           cells[index] if index < len(cells) else None)
        yield before


def as_text(text: str) -> str:
    """Return one character for each cell of a text, and its line ends."""
    return ''.join(map(str, as_meant(list(split_into_cells(text)))))


def encode_cell(cell: Cell) -> bytes:
    if isinstance(cell, str):
        return cell.encode()
    # Codes 8 to 15 repeat the glyphs, and the driver would obey some.
    if cell < 2 * GLYPHS:
        return bytes([cell % GLYPHS])
    return b' ' if cell == 0x1b else b'\033%%0%c\033%%G' % cell
