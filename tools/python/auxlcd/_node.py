# SPDX-License-Identifier: GPL-2.0
"""Writing to a display: to all of it, to a window, or to a page."""
from __future__ import annotations

import errno
import os
import random
import time
from typing import BinaryIO, NamedTuple, Optional

from ._display import Area, Display, Name, find_display

_UTF8 = b'\033%G'
_HOLD_CLEARS = b'\033[>1F'
_HIGHEST_NAME = 99999999
_LONGEST_TIME_S = 24 * 60 * 60

# Any real bus takes longer than this, for each call and for each cell.
_CALL_S, _CELL_S = 0.0005, 0.00025
_HEAD_START_S = 0.5
_SHORTEST_SLEEP_S = 0.002

_TROUBLES = {
    errno.ENOSPC: 'has too many layers: "lcdctl list" shows them',
    errno.EPIPE: 'has gone, or no longer has this page',
}


def milliseconds(name: str, seconds: float, lowest: float = 0.001) -> int:
    if not lowest <= seconds <= _LONGEST_TIME_S:
        raise ValueError(f'{name} must be from {lowest} to {_LONGEST_TIME_S} '
                         f'seconds, not {seconds}')
    return round(1000 * seconds)


class Surface(NamedTuple):
    """What a program draws on. The name 0 stands for no page."""

    display: Display
    window: Optional[Area] = None
    page: int = 0

    def area(self) -> Area:
        return self.window or self.display.area()

    def part(self, row: int, col: int, rows: Optional[int],
             cols: Optional[int]) -> Surface:
        return self._replace(window=self.area().part(row, col, rows, cols))

    def open(self, first: bytes = b'') -> BinaryIO:
        """Return a file that leads here, and write `first` to it."""
        file = self.display.open()
        try:
            self.send(file, (self.window.escape() if self.window else b'')
                      + (b'\033[>%dJ' % self.page if self.page else b'')
                      + _UTF8 + first)
        except OSError:
            file.close()
            raise
        return file

    def open_layer(self, escape: bytes) -> BinaryIO:
        """Return a file that has made a layer over this, by `escape`."""
        if not self.display.has('layers'):
            raise OSError(errno.EOPNOTSUPP, 'the loaded driver is too old to '
                          'have layers: upgrade auxlcd, and reboot')
        return self.open(escape)

    def send(self, file: BinaryIO, frame: bytes) -> None:
        try:
            file.write(frame)
        except OSError as error:
            if error.errno not in _TROUBLES:
                raise
            raise OSError(error.errno, f'{self.display.name} '
                          f'{_TROUBLES[error.errno]}') from None


def find_surface(device: Optional[Name], port: int = 1,
                 address: Optional[int] = None,
                 enable_pin: Optional[int] = None) -> Surface:
    """Return a display, or what "lcdctl window" or "lcdctl page" has given."""
    inherited = os.environ.get('AUXLCD_WINDOW', '').split()
    page = int(os.environ.get('AUXLCD_PAGE') or 0)
    if inherited and device is None:
        display = find_display(inherited[0], port, address, enable_pin)
    else:
        display = find_display(device, port, address, enable_pin)
        # Text that left its page would only land beneath it.
        if not (page and inherited and display.name == inherited[0]):
            return Surface(display)
    left, top, width, height = map(int, inherited[1:])
    return Surface(display, Area(top, left, height, width), page)


class Node:
    """The way to write to a surface. It still works after it is closed."""

    def __init__(self, surface: Surface,
                 file: Optional[BinaryIO] = None) -> None:
        self.surface = surface
        self._file = file or surface.open()
        self._busy_until = 0.0
        surface.send(self._file, _HOLD_CLEARS)

    @classmethod
    def for_new_page(cls, below: Surface, turn: float,
                     stale: Optional[float]) -> Node:
        """Make a page, which lasts until the node is closed."""
        name = random.SystemRandom().randint(1, _HIGHEST_NAME)
        escape = b'\033[>%d;%d;%dP' % (
            milliseconds('turn', turn, 0.1),
            0 if stale is None else milliseconds('stale', stale), name)
        return cls(Surface(below.display, below.area(), name),
                   below.open_layer(escape))

    @property
    def closed(self) -> bool:
        return self._file.closed

    def _keep_pace(self, cells: int) -> None:
        """A loop without any sleep counts on the bus to slow it down."""
        now = time.monotonic()
        self._busy_until = (max(self._busy_until, now)
                            + _CALL_S + cells * _CELL_S)
        ahead = self._busy_until - now - _HEAD_START_S
        if ahead >= _SHORTEST_SLEEP_S:
            time.sleep(ahead)

    def write(self, frame: bytes, cells: int = 0) -> None:
        """Send a frame that draws so many cells."""
        if self.closed:
            self.surface.open(frame).close()
        else:
            self.surface.send(self._file, frame)
        self._keep_pace(cells)

    def close(self) -> None:
        self._file.close()
