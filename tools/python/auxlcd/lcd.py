# SPDX-License-Identifier: GPL-2.0
"""The twin of RPLCD.lcd: all that a CharLCD does, however it is made."""
from __future__ import annotations

import warnings
from collections import deque
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple, Optional, TypeVar, Union

from . import codecs
from ._display import Area, Name
from ._memory import Memory, Place, Position, move_to
from ._node import Node, Surface, find_surface
from ._panel import Panel
from ._popup import show_popup
from ._text import GLYPHS, Cell, as_meant, as_text
from ._wiring import Wiring
from .common import Alignment, CursorMode, ShiftMode

__all__ = ['BaseCharLCD', 'LCDConfig']

_Self = TypeVar('_Self', bound='BaseCharLCD')

_GLYPH_ROWS = 8
_LONGEST_MARQUEE = 256
_CURSORS = {
    'hide': b'\033[?25;12l',
    'line': b'\033[?12l\033[?25h',
    'blink': b'\033[?25l\033[?12h',
}
_CODECS = {'A00': codecs.A00Codec, 'ST0B': codecs.ST0BCodec}


class LCDConfig(NamedTuple):
    """The size that a script expects."""

    rows: int
    cols: int
    dotsize: int


def _name_of(mode: Union[str, int], modes: type[IntEnum]) -> str:
    for name, number in modes.__members__.items():
        if mode in (name, number):
            return name
    raise ValueError(f'{mode!r} is none of {", ".join(modes.__members__)}')


class BaseCharLCD(Panel):
    """A display, or a window of one.

    `address` and `port` choose the display, or `pin_e` does, or `device`, as
    in 'lcd1'. The default is the one behind /dev/lcd, and its own size.
    `node` is for window() and page() alone.

    Like the controller, this keeps more than is in view, so that text beyond
    the edge appears when the display is shifted. Scripts call some of RPLCD's
    private methods, so ours have the same names.
    """

    def __init__(self, cols: Optional[int] = None, rows: Optional[int] = None,
                 dotsize: int = 8, charmap: object = None,
                 auto_linebreaks: bool = True, *,
                 backlight_enabled: Optional[bool] = True,
                 contrast: Optional[float] = None,
                 address: Optional[int] = None, port: int = 1,
                 device: Optional[Name] = None, area: Optional[Area] = None,
                 node: Optional[Node] = None, **pins: object) -> None:
        wiring = Wiring({**pins, 'address': address})
        if str(dotsize) not in ('8', '10'):
            raise ValueError(f'dotsize {dotsize!r} is none of 8, 10')
        if node is None:
            surface = find_surface(device, port, address, wiring.enable_pin)
            node = Node(surface._replace(
                window=area or surface.window
                or wiring.half_of(surface.display, rows)))
        self._node = node
        self._display = node.surface.display
        self._area = node.surface.area()
        self.lcd = LCDConfig(rows or self._area.rows, cols or self._area.cols,
                             dotsize)
        self._check_size()
        wiring.claim(node)

        self.auto_linebreaks = auto_linebreaks
        self.recent_auto_linebreak = False
        self.codec = _CODECS.get(str(charmap), codecs.A02Codec)()
        self._memory = Memory(self.lcd.rows, self.lcd.cols, self._area)
        self._alignment = 'left'
        self._shift_mode = 'cursor'
        self._cursor_mode = 'hide'
        self._enabled = self._lit = True
        self._cursor_pos = 0, 0
        self._glyph_address: Optional[int] = None
        self._glyphs = [[0] * _GLYPH_ROWS for _ in range(GLYPHS)]

        tall = dotsize == 10 and self.lcd.rows == 1
        self._node.write(b'\033[4l\033[LD' + (b'\033[LF' if tall else b''))
        self.clear()
        if backlight_enabled is not None:
            self.backlight_enabled = backlight_enabled
        if contrast is not None and self._display.has('contrast'):
            self.contrast = contrast

    def _check_size(self) -> None:
        if self.lcd.cols > self._area.cols or self.lcd.rows > self._area.rows:
            warnings.warn(
                f'{self._display.name} shows {self._area.cols}x'
                f'{self._area.rows}, not {self.lcd.cols}x{self.lcd.rows}: see '
                '"lcdctl set size=", or --size of the simulator',
                stacklevel=4)

    def __draw_cursor(self) -> bytes:
        cursor = self._memory.view().get(self._memory.place(*self._cursor_pos))
        if not cursor:
            return _CURSORS['hide']
        return move_to(cursor) + _CURSORS[self._cursor_mode]

    def _show(self, places: Optional[Sequence[Place]] = ()) -> None:
        """Send these places, or all, and the cursor, as one frame."""
        view = self._memory.view()
        self._node.write(
            self._memory.draw(places) + self.__draw_cursor(),
            min(len(view if places is None else places), len(view)))

    def _put(self, cell: Cell) -> Place:
        row, col = self._cursor_pos
        place = self._memory.place(row, col)
        step = 1 if self._alignment == 'left' else -1
        self._memory.cells[place] = cell
        if self._shift_mode == 'display':
            self._memory.shift += step

        self._cursor_pos = row, col + step
        self.recent_auto_linebreak = (
            self.auto_linebreaks and not 0 <= col + step < self.lcd.cols)
        if self.recent_auto_linebreak:
            self._cursor_pos = (row + 1) % self.lcd.rows, self._first_column()
        return place

    def _first_column(self) -> int:
        return 0 if self._alignment == 'left' else self.lcd.cols - 1

    def _end_line(self, character: str) -> None:
        row, col = self._cursor_pos
        if character == '\n':
            self._cursor_pos = (row + 1) % self.lcd.rows, col
        else:
            self._cursor_pos = row, self._first_column()

    def _cell_before_cursor(self) -> Optional[Cell]:
        row, col = self._cursor_pos
        if col == 0 and self.recent_auto_linebreak:
            row, col = (row - 1) % self.lcd.rows, self.lcd.cols
        if col <= 0:
            return None
        return self._memory.cells.get(self._memory.place(row, col - 1), ' ')

    def _write_cells(self, cells: Sequence[Cell]) -> None:
        places = []
        waiting = deque(as_meant(cells, self._cell_before_cursor()))
        while waiting:
            cell = waiting.popleft()
            if not isinstance(cell, str) or cell not in '\r\n':
                places.append(self._put(cell))
            elif (self.recent_auto_linebreak and waiting
                  and {cell, waiting[0]} == {'\r', '\n'}):
                # A full row has had its line break.
                waiting.popleft()
            else:
                self._end_line(cell)
        self._show(None if self._shift_mode == 'display' else places)

    def write_string(self, value: str) -> None:
        r"""Write text. \n goes down a row, \r to the row's start."""
        self._glyph_address = None
        self._write_cells(self.codec.cells(value))

    def write(self, value: Cell) -> None:
        """Write a ROM code, or a row of dots after Set CGRAM Address.

        It also takes what the codec makes of a character.
        """
        if isinstance(value, str):
            self.write_string(value)
            return
        if not 0 <= value <= 0xff:
            raise ValueError(f'{value} is no byte')
        if self._glyph_address is None:
            self._write_cells([value])
            return
        glyph, row = divmod(self._glyph_address, _GLYPH_ROWS)
        self._glyphs[glyph][row] = value
        self.create_char(glyph, self._glyphs[glyph])
        self._glyph_address = (
            (glyph * _GLYPH_ROWS + row + 1) % (GLYPHS * _GLYPH_ROWS))

    def cr(self) -> None:
        self.write_string('\r')

    def lf(self) -> None:
        self.write_string('\n')

    def crlf(self) -> None:
        self.write_string('\r\n')

    def clear(self) -> None:
        """Blank the display, and go home. The same text does not flicker."""
        self._memory.cells.clear()
        self._cursor_pos = 0, 0
        self._memory.shift = 0
        self._glyph_address = None
        self._node.write(b'\f' + _CURSORS[self._cursor_mode])

    def home(self) -> None:
        """Go to the first cell, and undo any shift."""
        self.cursor_pos = 0, 0
        if self._memory.shift:
            self.shift_display(self._memory.shift)

    def shift_display(self, amount: int) -> None:
        """Shift to the right, or with a negative amount to the left."""
        self._memory.shift -= amount
        self._show(None)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define glyph 0 to 7 from eight rows of five dots."""
        if not 0 <= location < GLYPHS or len(bitmap) != _GLYPH_ROWS:
            raise AssertionError('a glyph is number 0 to 7, and has 8 rows')
        self._glyphs[location] = [row & 0x1f for row in bitmap]
        self._node.write(b'\033[LG%d%s;' % (
            location, bytes(self._glyphs[location]).hex().encode()))

    def command(self, value: int) -> None:
        """Do as this HD44780 instruction would; a function set is ignored."""
        if not 0 <= value <= 0xff:
            raise ValueError(f'{value} is no byte')
        kind = value.bit_length()
        step = 1 if value & 0x04 else -1
        if kind == 8:
            self._move(*self._memory.position(value & 0x7f))
        elif kind == 7:
            self._glyph_address = value & 0x3f
        elif kind == 5 and value & 0x08:
            self.shift_display(step)
        elif kind == 5:
            self._move(self._cursor_pos[0], self._cursor_pos[1] + step)
        elif kind == 4:
            self.display_enabled = bool(value & 0x04)
            self.cursor_mode = ('blink' if value & 0x01 else
                                'line' if value & 0x02 else 'hide')
        elif kind == 3:
            self.text_align_mode = 'left' if value & 0x02 else 'right'
            self.write_shift_mode = 'display' if value & 0x01 else 'cursor'
        elif kind == 2:
            self.home()
        elif kind == 1:
            self.clear()

    def _send_instruction(self, value: int) -> None:
        BaseCharLCD.command(self, value)

    def _send_data(self, value: int) -> None:
        BaseCharLCD.write(self, value)

    @property
    def _content(self) -> list[list[int]]:
        """The number of each cell's character or code, row by row."""
        rows = [[self._memory.cells.get(self._memory.place(row, col), ' ')
                 for col in range(self.lcd.cols)]
                for row in range(self.lcd.rows)]
        return [[cell if isinstance(cell, int) else ord(cell) for cell in row]
                for row in rows]

    def _move(self, row: int, col: int) -> None:
        self._cursor_pos = row, col
        self._glyph_address = None
        self._show()

    def _get_cursor_pos(self) -> Position:
        """The row and the column."""
        return self._cursor_pos

    def _set_cursor_pos(self, value: Sequence[int]) -> None:
        row, col = value
        if not 0 <= row < self.lcd.rows or (
                self.auto_linebreaks and not 0 <= col < self.lcd.cols):
            raise ValueError(f'row {row}, column {col} is outside '
                             f'{self.lcd.cols}x{self.lcd.rows}')
        self._move(row, col)

    def _get_cursor_mode(self) -> str:
        """'hide', 'line' or 'blink'."""
        return self._cursor_mode

    def _set_cursor_mode(self, value: Union[str, int]) -> None:
        self._cursor_mode = _name_of(value, CursorMode)
        self._show()

    def _get_text_align_mode(self) -> str:
        """'left', or 'right', with which the cursor moves to the left."""
        return self._alignment

    def _set_text_align_mode(self, value: Union[str, int]) -> None:
        self._alignment = _name_of(value, Alignment)

    def _get_write_shift_mode(self) -> str:
        """'cursor', or 'display', with which the text moves instead."""
        return self._shift_mode

    def _set_write_shift_mode(self, value: Union[str, int]) -> None:
        self._shift_mode = _name_of(value, ShiftMode)

    def _get_display_enabled(self) -> bool:
        """A window cannot turn the display off."""
        return self._enabled

    def _set_display_enabled(self, value: bool) -> None:
        self._enabled = bool(value)
        self._node.write(b'\033[LD' if value else b'\033[Ld')

    def _get_backlight_enabled(self) -> bool:
        return self._lit

    def _set_backlight_enabled(self, value: bool) -> None:
        self._lit = bool(value)
        self._node.write(b'\033[L+' if value else b'\033[L-')

    def _check_contrast_is_ours(self) -> None:
        if not self._display.has('contrast'):
            raise ValueError(f'the contrast of {self._display.name} is set '
                             'by its potentiometer')

    def _get_contrast(self) -> float:
        """From 0 to 1."""
        self._check_contrast_is_ours()
        return self._display.read('contrast') / 100

    def _set_contrast(self, value: float) -> None:
        if not 0 <= value <= 1:
            raise ValueError(f'contrast {value} is not from 0 to 1')
        self._check_contrast_is_ours()
        self._display.store('contrast', round(100 * value))

    cursor_pos = property(_get_cursor_pos, _set_cursor_pos)
    cursor_mode = property(_get_cursor_mode, _set_cursor_mode)
    text_align_mode = property(_get_text_align_mode, _set_text_align_mode)
    write_shift_mode = property(_get_write_shift_mode, _set_write_shift_mode)
    display_enabled = property(_get_display_enabled, _set_display_enabled)
    backlight_enabled = property(_get_backlight_enabled,
                                 _set_backlight_enabled)
    contrast = property(_get_contrast, _set_contrast)

    def _surface(self, device: Optional[Name]) -> Surface:
        return self._node.surface if device is None else find_surface(device)

    def _put_rows(self, field: Surface, rows: list[str], blink: bool) -> None:
        """Our own file must draw them, or clear() would hold them back."""
        if field.display is not self._display:
            super()._put_rows(field, rows, blink)
            return
        top = field.area().row - self._area.row
        left = field.area().col - self._area.col
        frame = b'\033[5m' if blink else b''
        for row, cells in enumerate(rows, top):
            frame += move_to((row, left)) + cells.encode()
            for col, cell in enumerate(cells, left):
                self._memory.note_seen(row, col, cell)
        self._node.write(frame + b'\033[25m' + self.__draw_cursor(),
                         sum(map(len, rows)))

    def marquee(self, text: str, row: int = 0, col: int = 0,
                cols: Optional[int] = None) -> None:
        """Let a line scroll through a field until other text is put there."""
        field = self._node.surface.part(row, col, 1, cols)
        cells = [' ' if cell in '\r\n' else cell for cell in as_text(text)]
        if len(cells) > _LONGEST_MARQUEE:
            warnings.warn(f'the text was cut to {_LONGEST_MARQUEE} characters',
                          stacklevel=2)
        field.open(b'\033[?7777h\033[K'
                   + ''.join(cells[:_LONGEST_MARQUEE]).encode()).close()

    def _another(self, node: Node) -> BaseCharLCD:
        # The package imports this module, so this import cannot be at the top.
        from . import CharLCD

        return CharLCD(node=node, auto_linebreaks=self.auto_linebreaks,
                       backlight_enabled=None)

    def window(self, row: int = 0, col: int = 0, rows: Optional[int] = None,
               cols: Optional[int] = None) -> BaseCharLCD:
        """Blank a rectangle, and return a CharLCD that is confined to it."""
        return self._another(
            Node(self._node.surface.part(row, col, rows, cols)))

    def page(self, turn: float = 5, stale: Optional[float] = None, *,
             row: int = 0, col: int = 0, rows: Optional[int] = None,
             cols: Optional[int] = None) -> BaseCharLCD:
        """Like auxlcd.page(), over this display or window."""
        return self._another(Node.for_new_page(
            self._node.surface.part(row, col, rows, cols), turn, stale))

    def popup(self, text: str, seconds: float = 2, *, row: int = 0,
              col: int = 0, rows: Optional[int] = None,
              cols: Optional[int] = None, blink: bool = False) -> None:
        """Like auxlcd.popup(), over this display or window."""
        show_popup(self._node.surface.part(row, col, rows, cols), text,
                   seconds, blink)

    def close(self, clear: bool = False) -> None:
        """Let go of the node. Each later write opens it for a moment."""
        try:
            if clear:
                self.clear()
        finally:
            self._node.close()

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
