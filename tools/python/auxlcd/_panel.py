# SPDX-License-Identifier: GPL-2.0
"""What lcdctl can draw and ask: as a CharLCD's methods, and as functions."""
from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from typing import Optional, TypeVar, Union

from ._display import Name
from ._layout import Align, bar_row, big_rows, text_rows
from ._lcdctl import keys
from ._memory import draw_rows
from ._node import Surface, find_surface, milliseconds
from ._popup import show_rows

_Item = TypeVar('_Item')
_Path = Union[str, 'os.PathLike[str]']
Inputs = Union[_Path, Iterable[_Path], None]


def _key_flags(inputs: Inputs, timeout: Optional[float]) -> list[str]:
    paths = [inputs] if isinstance(inputs, (str, os.PathLike)) else inputs
    flags = [f'--input={os.fspath(path)}' for path in paths or ()]
    if timeout is not None:
        flags.append(f'--timeout={milliseconds("timeout", timeout) / 1000}')
    return flags


def _as_line(item: object) -> str:
    return str(item).translate({ord(sign): ' ' for sign in '\0\r\n'}).encode(
        errors='replace').decode()


def _as_decimal(number: float) -> str:
    return f'{number:.3f}'.rstrip('0').rstrip('.')


class Panel:
    """The default display, unless a method's `device` names another.

    Each drawing begins at `row` and `col`, and has `cols` columns, or reaches
    the edge. With `seconds`, it is a pop-up that covers only its own rows.
    """

    def _surface(self, device: Optional[Name]) -> Surface:
        return find_surface(device)

    def _put_rows(self, field: Surface, rows: list[str], blink: bool) -> None:
        field.open((b'\033[5m' if blink else b'') + draw_rows(rows)).close()

    def _draw(self, field: Surface, rows: list[str], seconds: Optional[float],
              blink: bool = False) -> None:
        field = field.part(0, 0, len(rows), None)
        if seconds is None:
            self._put_rows(field, rows, blink)
        else:
            show_rows(field, rows, seconds, blink)

    def text(self, text: object, row: int = 0, col: int = 0,
             cols: Optional[int] = None, *, align: Align = 'left',
             wrap: bool = False, blink: bool = False,
             seconds: Optional[float] = None,
             device: Optional[Name] = None) -> None:
        """Draw text, and blank the rest of its rows. What is too long is cut.

        With `wrap`, a long line is broken between words instead.
        """
        field = self._surface(device).part(row, col, None, cols)
        area = field.area()
        self._draw(field, text_rows(text, area.cols, align, wrap)[:area.rows],
                   seconds, blink)

    def bar(self, percent: float, row: int = 0, col: int = 0,
            cols: Optional[int] = None, *, seconds: Optional[float] = None,
            device: Optional[Name] = None) -> None:
        """Draw a progress bar, from 0 to 100."""
        field = self._surface(device).part(row, col, 1, cols)
        self._draw(field, [bar_row(percent, field.area().cols)], seconds)

    def big(self, digits: object, row: int = 0, col: int = 0,
            cols: Optional[int] = None, *, rows: int = 2,
            align: Align = 'left', seconds: Optional[float] = None,
            device: Optional[Name] = None) -> None:
        """Draw digits and : . - two or four `rows` tall."""
        field = self._surface(device).part(row, col, None, cols)
        self._draw(field, big_rows(digits, field.area().cols, rows, align),
                   seconds)

    def read(self, *, device: Optional[Name] = None) -> list[str]:
        """Return the rows that are in view, with any pop-up or page."""
        surface = self._surface(device)
        row, col, rows, cols = surface.area()
        return [line[col:col + cols]
                for line in surface.display.rows()[row:row + rows]]

    def menu(self, items: Iterable[_Item], title: Optional[str] = None, *,
             selected: object = None, timeout: Optional[float] = None,
             input: Inputs = None,
             device: Optional[Name] = None) -> Optional[_Item]:
        """Let the user choose one of the items, which may be any objects.

        Return None if the user goes back, or presses no key for `timeout` s.
        """
        choices = list(items)
        words = ['menu', '--index', *_key_flags(input, timeout)]
        for flag, text in ('title', title), ('selected', selected):
            if text is not None:
                words.append(f'--{flag}={_as_line(text)}')
        lines = ''.join(f'{_as_line(item)}\n' for item in choices)
        with keys.run(self._surface(device), words,
                      lines.encode('utf-8-sig')) as command:
            answer = list(command.lines())
            return None if command.status() else choices[int(answer[0])]

    def adjust(self, label: str = '', value: Optional[float] = None, *,
               min: float = 0, max: float = 100, step: float = 1,
               unit: str = '',
               on_change: Optional[Callable[[float], object]] = None,
               timeout: Optional[float] = None, input: Inputs = None,
               device: Optional[Name] = None) -> Optional[float]:
        """Let the user set a number, and call `on_change` with each new one.

        Return the number that the user confirms, or else None. If the user
        goes back, `on_change` gets the first number again.
        """
        last: float = min if value is None else value
        numbers = {'min': min, 'max': max, 'step': step, 'value': last}
        words = ['adjust', *_key_flags(input, timeout),
                 *(f'--{name}={_as_decimal(number)}'
                   for name, number in numbers.items()),
                 f'--unit={_as_line(unit)}', '--', _as_line(label)]
        with keys.run(self._surface(device), words) as command:
            for line in command.lines():
                last = float(line) if '.' in line else int(line)
                if on_change:
                    on_change(last)
            return None if command.status() else last

    def key(self, timeout: Optional[float] = None, *, input: Inputs = None,
            device: Optional[Name] = None) -> Optional[str]:
        """Wait for a key and return its name, or None after `timeout` s.

        It goes on listening afterwards, so that a loop loses no key.
        """
        if timeout is not None:
            milliseconds('timeout', timeout, 0)
        return keys.next_key(self._surface(device), _key_flags(input, None),
                             timeout)
