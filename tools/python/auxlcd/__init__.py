# SPDX-License-Identifier: GPL-2.0
"""Character displays of the auxlcd driver, with the interface of RPLCD.

    from auxlcd import CharLCD

    lcd = CharLCD()
    lcd.write_string('23°C')
"""
from __future__ import annotations

import os
import unicodedata
import warnings
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import BinaryIO, Literal, NamedTuple, Optional, Union

__all__ = ['CharLCD']
__version__ = Path(__file__).with_name('VERSION').read_text().strip()

Alignment = Literal['left', 'right']
CursorMode = Literal['hide', 'line', 'blink']
ShiftMode = Literal['cursor', 'display']
# A character, or a ROM code.
_Cell = Union[str, int]

_MISC_CLASS = Path('/sys/class/misc')
_GLYPHS = 8
_GLYPH_ROWS = 8
_MEMORY = 80
_SECOND_LINE = 0x40
_LONGEST_MARQUEE = 256
_CURSORS = {
    'hide': b'\033[?25;12l',
    'line': b'\033[?12l\033[?25h',
    'blink': b'\033[?25l\033[?12h',
}
# The overlay has told the driver all of this.
_WIRING = frozenset('''
    numbering_mode pi pin_rs pin_rw pin_e pin_e2 pins_data pin_backlight
    backlight_mode backlight_pwm pin_contrast contrast_mode contrast_pwm
    compat_mode'''.split())


class Area(NamedTuple):
    """A rectangle of the display."""

    row: int
    col: int
    rows: int
    cols: int


def _part(area: Area, row: int, col: int, rows: Optional[int],
          cols: Optional[int]) -> Area:
    rows = area.rows - row if rows is None else rows
    cols = area.cols - col if cols is None else cols
    if not (0 <= row < row + rows <= area.rows
            and 0 <= col < col + cols <= area.cols):
        raise ValueError(f'{cols}x{rows} at row {row}, column {col} does not '
                         f'fit into {area.cols}x{area.rows}')
    return Area(area.row + row, area.col + col, rows, cols)


def _find_display(name: Optional[str], port: int,
                  address: Optional[int]) -> Path:
    displays = sorted(_MISC_CLASS.glob('lcd[0-9]*'), key=lambda display: (
        -int((display / 'first').read_text()), int(display.name[3:])))
    wanted = 'display'
    if name is not None:
        wanted = f'display {name}'
        displays = [display for display in displays
                    if display.name == Path(name).resolve().name]
    elif address is not None:
        wanted = f'display at address {address:#04x} of I2C bus {port}'
        device = f'{port}-{address:04x}'
        displays = [display for display in displays
                    if (display / 'device').resolve().name == device]
    if not displays:
        raise FileNotFoundError(
            f'auxlcd has no {wanted}: "lcdctl list" shows those that it has, '
            'and "lcdctl doctor" how to add one')
    return displays[0]


def _open(path: Path) -> BinaryIO:
    try:
        return open(os.open(path, os.O_WRONLY), 'wb', buffering=0)
    except PermissionError as error:
        raise PermissionError(
            error.errno, f'you may not write to {path}: run '
            '"sudo adduser $USER video", and log in again') from None


def _window_escape(area: Area) -> bytes:
    return b'\033[>%d;%d;%d;%dw' % (area.row + 1, area.col + 1, area.rows,
                                    area.cols)


def _cells(text: str) -> Iterator[str]:
    """Yield what takes one cell each, and line ends."""
    for character in unicodedata.normalize('NFC', text):
        category = unicodedata.category(character)
        if '\u3041' <= character <= '\u30fa':
            # The mark of a voiced kana has a cell of its own.
            yield from unicodedata.normalize('NFD', character)
        elif ord(character) < _GLYPHS or character in '\r\n':
            yield character
        elif category in ('Cc', 'Cs'):
            yield ' '
        elif category not in ('Cf', 'Me', 'Mn', 'Zl', 'Zp'):
            yield character


def _encode(cell: _Cell) -> bytes:
    if isinstance(cell, str):
        return cell.encode()
    # Codes 8 to 15 repeat the glyphs, and the driver would obey some.
    if cell < 2 * _GLYPHS:
        return bytes([cell % _GLYPHS])
    return b' ' if cell == 0x1b else b'\033%%0%c\033%%G' % cell


def _choose(value: str, *choices: str) -> None:
    if value not in choices:
        raise ValueError(f'{value!r} is none of {", ".join(choices)}')


class CharLCD:
    """A display, or a window of one.

    `address` and `port` choose the display, or `device` does, as in 'lcd1'.
    The default is the one behind /dev/lcd, and its own size. RPLCD's
    arguments for the wiring and the character map are accepted and ignored.

    Like the controller, this keeps more than is in view, so that text beyond
    the edge appears when the display is shifted.
    """

    def __init__(self, i2c_expander: object = None,
                 address: Optional[int] = None,
                 expander_params: object = None, port: int = 1,
                 cols: Optional[int] = None, rows: Optional[int] = None,
                 dotsize: int = 8, charmap: object = None,
                 auto_linebreaks: bool = True,
                 backlight_enabled: Optional[bool] = True, *,
                 contrast: Optional[float] = None,
                 device: Optional[str] = None, area: Optional[Area] = None,
                 **wiring: object) -> None:
        for name in wiring.keys() - _WIRING:
            raise TypeError(f'CharLCD() has no argument {name!r}')
        _choose(str(dotsize), '8', '10')
        inherited = os.environ.get('AUXLCD_WINDOW', '').split()
        if inherited and device is None:
            device = inherited[0]
            left, top, width, height = map(int, inherited[1:])
            area = Area(top, left, height, width)

        self._display = _find_display(device, port, address)
        self._area = area or Area(0, 0, self._attribute('height'),
                                  self._attribute('width'))
        self._is_window = area is not None
        self.lcd = Area(0, 0, rows or self._area.rows, cols or self._area.cols)
        self.auto_linebreaks = auto_linebreaks
        self._check_size()
        self._node = _open(Path('/dev', self._display.name))

        self._alignment: Alignment = 'left'
        self._shift_mode: ShiftMode = 'cursor'
        self._cursor_mode: CursorMode = 'hide'
        self._enabled = self._lit = True
        self._position = 0, 0
        self._just_wrapped = False
        self._shift = 0
        self._glyph_address: Optional[int] = None
        self._glyphs = [[0] * _GLYPH_ROWS for _ in range(_GLYPHS)]
        self._start(tall=dotsize == 10 and self.lcd.rows == 1)
        if backlight_enabled is not None:
            self.backlight_enabled = backlight_enabled
        if contrast is not None and (self._display / 'contrast').exists():
            self.contrast = contrast

    def _attribute(self, name: str) -> int:
        return int((self._display / name).read_text())

    def _check_size(self) -> None:
        if self.lcd.cols > self._area.cols or self.lcd.rows > self._area.rows:
            warnings.warn(
                f'{self._display.name} shows {self._area.cols}x'
                f'{self._area.rows}, not {self.lcd.cols}x{self.lcd.rows}: see '
                'display_width and display_height of its overlay',
                stacklevel=3)

    def _start(self, tall: bool) -> None:
        # Rows three and four continue one and two, where there is room.
        folds = self.lcd.rows > 2 and 4 * self.lcd.cols <= _MEMORY
        self._lines = 2 if folds else self.lcd.rows
        self._length = max(_MEMORY // min(self._lines, 2), self.lcd.cols)
        self._node.write(
            (_window_escape(self._area) if self._is_window else b'')
            + b'\033%G\033[4l\033[LD' + (b'\033[LF' if tall else b''))
        self.clear()

    def _place(self, row: int, col: int) -> tuple[int, int]:
        """Return the line of memory, and the offset in it."""
        offset = row // self._lines * self.lcd.cols + col
        line = row % self._lines + offset // self._length
        return line % self._lines, offset % self._length

    def _view(self) -> dict[tuple[int, int], tuple[int, int]]:
        """Return the row and column of each place that is in view."""
        view = {}
        for row in range(min(self.lcd.rows, self._area.rows)):
            for col in range(min(self.lcd.cols, self._area.cols)):
                line, offset = self._place(row, col)
                view[line, (offset + self._shift) % self._length] = row, col
        return view

    def _show(self, places: Optional[Iterable[tuple[int, int]]] = ()) -> None:
        """Send these places, or all, and the cursor, as one frame."""
        view = self._view()
        wanted = view.keys() if places is None else view.keys() & set(places)
        frame, after = b'', None
        for place in sorted(wanted, key=lambda place: view[place]):
            row, col = view[place]
            if (row, col) != after:
                frame += b'\033[%d;%dH' % (row + 1, col + 1)
            frame += _encode(self._memory.get(place, ' '))
            after = row, col + 1

        cursor = view.get(self._place(*self._position))
        if cursor:
            frame += b'\033[%d;%dH' % (cursor[0] + 1, cursor[1] + 1)
        self._node.write(
            frame + _CURSORS[self._cursor_mode if cursor else 'hide'])

    def _put(self, cell: _Cell) -> tuple[int, int]:
        row, col = self._position
        place = self._place(row, col)
        step = 1 if self._alignment == 'left' else -1
        self._memory[place] = cell
        if self._shift_mode == 'display':
            self._shift += step

        self._position = row, col + step
        self._just_wrapped = (self.auto_linebreaks
                              and not 0 <= col + step < self.lcd.cols)
        if self._just_wrapped:
            self._position = (row + 1) % self.lcd.rows, self._first_column()
        return place

    def _first_column(self) -> int:
        return 0 if self._alignment == 'left' else self.lcd.cols - 1

    def _end_line(self, character: str) -> None:
        row, col = self._position
        if character == '\n':
            self._position = (row + 1) % self.lcd.rows, col
        else:
            self._position = row, self._first_column()

    def _write_cells(self, cells: Iterable[_Cell]) -> None:
        places = []
        waiting = deque(cells)
        while waiting:
            cell = waiting.popleft()
            if not isinstance(cell, str) or cell not in '\r\n':
                places.append(self._put(cell))
            elif (self._just_wrapped and waiting
                  and {cell, waiting[0]} == {'\r', '\n'}):
                # A full row has had its line break.
                waiting.popleft()
            else:
                self._end_line(cell)
        self._show(None if self._shift_mode == 'display' else places)

    def write_string(self, value: str) -> None:
        r"""Write text. \n goes down a row, \r to the row's start."""
        self._glyph_address = None
        self._write_cells(_cells(value))

    def write(self, value: int) -> None:
        """Write a ROM code, or a row of dots after Set CGRAM Address."""
        if not 0 <= value <= 0xff:
            raise ValueError(f'{value} is no byte')
        if self._glyph_address is None:
            self._write_cells([value])
            return
        glyph, row = divmod(self._glyph_address, _GLYPH_ROWS)
        self._glyphs[glyph][row] = value
        self.create_char(glyph, self._glyphs[glyph])
        self._glyph_address = (
            (glyph * _GLYPH_ROWS + row + 1) % (_GLYPHS * _GLYPH_ROWS))

    def cr(self) -> None:
        self.write_string('\r')

    def lf(self) -> None:
        self.write_string('\n')

    def crlf(self) -> None:
        self.write_string('\r\n')

    def clear(self) -> None:
        """Blank the display, and go home."""
        self._memory: dict[tuple[int, int], _Cell] = {}
        self._position = 0, 0
        self._shift = 0
        self._glyph_address = None
        self._node.write(b'\f' + _CURSORS[self._cursor_mode])

    def home(self) -> None:
        """Go to the first cell, and undo any shift."""
        self.cursor_pos = 0, 0
        if self._shift:
            self.shift_display(self._shift)

    def shift_display(self, amount: int) -> None:
        """Shift to the right, or with a negative amount to the left."""
        self._shift -= amount
        self._show(None)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define glyph 0 to 7 from eight rows of five dots."""
        if not 0 <= location < _GLYPHS or len(bitmap) != _GLYPH_ROWS:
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
            line, offset = divmod(value & 0x7f, _SECOND_LINE)
            fold = offset // self.lcd.cols if self._lines == 2 else 0
            fold = fold if line + 2 * fold < self.lcd.rows else 0
            self._move(line + 2 * fold, offset - fold * self.lcd.cols)
        elif kind == 7:
            self._glyph_address = value & 0x3f
        elif kind == 5 and value & 0x08:
            self.shift_display(step)
        elif kind == 5:
            self._move(self._position[0], self._position[1] + step)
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

    def _move(self, row: int, col: int) -> None:
        self._position = row, col
        self._glyph_address = None
        self._show()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The row and the column."""
        return self._position

    @cursor_pos.setter
    def cursor_pos(self, value: tuple[int, int]) -> None:
        row, col = value
        if not 0 <= row < self.lcd.rows or (
                self.auto_linebreaks and not 0 <= col < self.lcd.cols):
            raise ValueError(f'row {row}, column {col} is outside '
                             f'{self.lcd.cols}x{self.lcd.rows}')
        self._move(row, col)

    @property
    def cursor_mode(self) -> CursorMode:
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: CursorMode) -> None:
        _choose(value, *_CURSORS)
        self._cursor_mode = value
        self._show()

    @property
    def text_align_mode(self) -> Alignment:
        """With 'right', the cursor moves to the left."""
        return self._alignment

    @text_align_mode.setter
    def text_align_mode(self, value: Alignment) -> None:
        _choose(value, 'left', 'right')
        self._alignment = value

    @property
    def write_shift_mode(self) -> ShiftMode:
        """With 'display', the text moves and the cursor stands."""
        return self._shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, value: ShiftMode) -> None:
        _choose(value, 'cursor', 'display')
        self._shift_mode = value

    @property
    def display_enabled(self) -> bool:
        """A window cannot turn the display off."""
        return self._enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._enabled = bool(value)
        self._node.write(b'\033[LD' if value else b'\033[Ld')

    @property
    def backlight_enabled(self) -> bool:
        return self._lit

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._lit = bool(value)
        self._node.write(b'\033[L+' if value else b'\033[L-')

    def _contrast_file(self) -> Path:
        if not (self._display / 'contrast').exists():
            raise ValueError(f'the contrast of {self._display.name} is set '
                             'by its potentiometer')
        return self._display / 'contrast'

    @property
    def contrast(self) -> float:
        """From 0 to 1."""
        return int(self._contrast_file().read_text()) / 100

    @contrast.setter
    def contrast(self, value: float) -> None:
        if not 0 <= value <= 1:
            raise ValueError(f'contrast {value} is not from 0 to 1')
        with _open(self._contrast_file()) as attribute:
            attribute.write(b'%d' % round(100 * value))

    def marquee(self, text: str, row: int = 0, col: int = 0,
                cols: Optional[int] = None) -> None:
        """Let a line scroll through a field until other text is put there."""
        field = _part(self._area, row, col, 1, cols)
        cells = [' ' if cell in '\r\n' else cell for cell in _cells(text)]
        if len(cells) > _LONGEST_MARQUEE:
            warnings.warn(f'the text was cut to {_LONGEST_MARQUEE} characters',
                          stacklevel=2)
        with _open(Path('/dev', self._display.name)) as node:
            node.write(_window_escape(field) + b'\033%G\033[?7777h\033[K'
                       + ''.join(cells[:_LONGEST_MARQUEE]).encode())

    def window(self, row: int = 0, col: int = 0, rows: Optional[int] = None,
               cols: Optional[int] = None) -> CharLCD:
        """Blank a rectangle, and return a CharLCD that is confined to it."""
        return CharLCD(device=self._display.name,
                       area=_part(self._area, row, col, rows, cols),
                       auto_linebreaks=self.auto_linebreaks,
                       backlight_enabled=None)

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self._node.close()

    def __enter__(self) -> CharLCD:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
