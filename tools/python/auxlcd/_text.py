# SPDX-License-Identifier: GPL-2.0
"""From text to cells, and from cells to what the driver takes."""
from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import Optional, Union

# A character, or a ROM code.
Cell = Union[str, int]

GLYPHS = 8

# The driver gives these no cell. A test holds the list against the driver.
_NO_CELL = re.compile(
    '[\x7f-\x9f\xad\u0300-\u036f\u0483-\u0489\u061c\u180b-\u180f\u1ab0-\u1aff'
    '\u1dc0-\u1dff\u200b-\u200f\u2028-\u202e\u2060-\u206f\u20d0-\u20ff'
    '\ufe00-\ufe0f\ufe20-\ufe2f\ufeff\ufff9-\ufffb\U0001f3fb-\U0001f3ff'
    '\U000e0000-\U000e01ef]')
_KANA = re.compile('[\u3041-\u3096\u30a1-\u30fa]')
_WITH_ACCENTS = re.compile('.[\u0300-\u036f]+', re.DOTALL)


def _join_accents(match: re.Match[str]) -> str:
    return unicodedata.normalize('NFC', match[0])[0]


def split_into_cells(text: str) -> Iterator[str]:
    """Yield what takes one cell each, and line ends."""
    for character in _NO_CELL.sub('', _WITH_ACCENTS.sub(_join_accents, text)):
        if _KANA.match(character):
            # The mark of a voiced kana has a cell of its own.
            yield from unicodedata.normalize('NFD', character)
        elif ord(character) < GLYPHS or character in '\r\n':
            yield character
        elif unicodedata.category(character) in ('Cc', 'Cs'):
            yield ' '
        else:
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
