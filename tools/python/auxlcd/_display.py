# SPDX-License-Identifier: GPL-2.0
"""A display of the driver: finding it, and its attributes."""
from __future__ import annotations

import os
import stat
import struct
from itertools import chain
from pathlib import Path
from typing import BinaryIO, NamedTuple, Optional, Union

_MISC_CLASS = Path('/sys/class/misc')

# As for "lcdctl -d": 'lcd1', 1, 'lcd', or the path of a device file.
Name = Union[str, int, Path]


class Area(NamedTuple):
    """A rectangle of the display."""

    row: int
    col: int
    rows: int
    cols: int

    def part(self, row: int, col: int, rows: Optional[int],
             cols: Optional[int]) -> Area:
        """Return a rectangle within this. A size of None reaches the edge."""
        if not (0 <= row < self.rows and 0 <= col < self.cols):
            raise ValueError(f'row {row}, column {col} does not fit into '
                             f'{self.cols}x{self.rows}')
        rows = self.rows - row if rows is None else rows
        cols = self.cols - col if cols is None else cols
        if not (0 < rows <= self.rows - row and 0 < cols <= self.cols - col):
            raise ValueError(f'{cols}x{rows} at row {row}, column {col} does '
                             f'not fit into {self.cols}x{self.rows}')
        return Area(self.row + row, self.col + col, rows, cols)

    def escape(self) -> bytes:
        """Return the sequence that confines a writer to it."""
        return b'\033[>%d;%d;%d;%dw' % (self.row + 1, self.col + 1, self.rows,
                                        self.cols)


def _open(path: Path) -> BinaryIO:
    try:
        return open(os.open(path, os.O_WRONLY), 'wb', buffering=0)
    except PermissionError as error:
        raise PermissionError(
            error.errno, f'you may not write to {path}: run '
            '"sudo adduser $USER video", and log in again') from None


def _name_behind(path: Path) -> str:
    """Return Linux's name for the device there, or else the file's own."""
    try:
        status = os.stat(path)
    except OSError:
        return ''
    if os.environ.get('AUXLCD_SIMULATOR'):
        return path.resolve().name
    device = Path(f'/sys/dev/char/{os.major(status.st_rdev)}:'
                  f'{os.minor(status.st_rdev)}')
    is_known = stat.S_ISCHR(status.st_mode) and device.exists()
    return (device if is_known else path).resolve().name


class Display:
    """`hint` may be the path of its device file, which a container renames."""

    def __init__(self, folder: Path, hint: str) -> None:
        self._folder = folder
        self.name = folder.name
        paths = chain([Path('/dev', self.name)],
                      [Path(hint)] if '/' in hint else [],
                      Path('/dev').glob('*'))
        self.node = next((path for path in paths
                          if _name_behind(path) == self.name), None)

    def is_called(self, name: str) -> bool:
        number = self.name[3:]
        names = [self.name, number, f'ttyLCD{number}']
        if self.read('first') == 1:
            names.append('lcd')
        is_path = '/' in name or not name.startswith(('lcd', *'0123456789'))
        return (is_path and _name_behind(Path(name)) or name) in names

    def has(self, attribute: str) -> bool:
        return (self._folder / attribute).exists()

    def read(self, attribute: str) -> int:
        return int((self._folder / attribute).read_text())

    def store(self, attribute: str, value: int) -> None:
        with _open(self._folder / attribute) as file:
            file.write(b'%d' % value)

    def _need_node(self) -> Path:
        if self.node is None:
            raise FileNotFoundError(f'/dev has no node for {self.name}: see '
                                    '"lcdctl doctor"')
        return self.node

    def open(self) -> BinaryIO:
        return _open(self._need_node())

    def rows(self) -> list[str]:
        with open(self._need_node(), encoding='utf-8', errors='replace',
                  newline='\n') as file:
            return [line.rstrip('\n') for line in file]

    def area(self) -> Area:
        return Area(0, 0, self.read('height'), self.read('width'))

    def is_at(self, port: int, address: int) -> bool:
        """Tell whether it is at this address of I2C bus `port`, or acts so."""
        own_bus = self._folder / 'virtual_bus'
        return ((self._folder / 'device').resolve().name
                == f'{port}-{address:04x}'
                or own_bus.exists() and own_bus.read_text() == f'{port}\n')

    def enable_pins(self) -> list[int]:
        """Return the GPIO of each controller's E, if it is on GPIO lines."""
        try:
            cells = (self._folder / 'device/of_node/enable-gpios').read_bytes()
            # Each is a controller, a number and flags.
            return [pin for _, pin, _ in struct.iter_unpack('>3I', cells)]
        except (FileNotFoundError, struct.error):
            return []


def find_display(name: Optional[Name], port: int, address: Optional[int],
                 enable_pin: Optional[int]) -> Display:
    """The name counts first, then the address, then the pin, then /dev/lcd."""
    hint = '' if name is None else str(name)
    displays = sorted((Display(folder, hint)
                       for folder in _MISC_CLASS.glob('lcd[0-9]*')),
                      key=lambda display: (
                          enable_pin not in display.enable_pins(),
                          display.node is None, -display.read('first'),
                          int(display.name[3:])))
    wanted = 'display'
    if name is not None:
        wanted = f'display {name}'
        displays = [display for display in displays if display.is_called(hint)]
    elif address is not None:
        wanted = f'display at address {address:#04x} of I2C bus {port}'
        # A script's address is that of the module which it was written for.
        displays = [display for display in displays
                    if len(displays) == 1 or display.is_at(port, address)]
    if not displays:
        raise FileNotFoundError(
            f'auxlcd has no {wanted}: "lcdctl list" shows those that it has, '
            'and "lcdctl doctor" how to add one')
    return displays[0]
