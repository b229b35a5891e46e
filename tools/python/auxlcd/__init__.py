# SPDX-License-Identifier: GPL-2.0
"""Character displays of the auxlcd driver, with the interface of RPLCD.

    from auxlcd import CharLCD

    lcd = CharLCD()
    lcd.write_string('23°C')

Each of RPLCD's modules has a twin here, so any import line works once
"RPLCD" in it is replaced by "auxlcd".
"""
from __future__ import annotations

from pathlib import Path
from typing import Any, Optional

from . import codecs, common, contextmanagers, gpio, i2c, lcd, pigpio
from ._display import Area, Name
from ._node import Node, find_surface
from ._panel import Panel
from ._popup import show_popup
from .common import Alignment, BacklightMode, CursorMode, ShiftMode
from .contextmanagers import cleared, cursor

__all__ = ['Alignment', 'Area', 'BacklightMode', 'CharLCD', 'CursorMode',
           'ShiftMode', 'adjust', 'bar', 'big', 'cleared', 'codecs', 'common',
           'contextmanagers', 'cursor', 'gpio', 'i2c', 'key', 'lcd', 'menu',
           'page', 'pigpio', 'popup', 'read', 'text']
__version__ = Path(__file__).with_name('VERSION').read_text().strip()

# Unlike CharLCD(), these leave the rest of the display as it is.
_panel = Panel()
text, bar, big, read = _panel.text, _panel.bar, _panel.big, _panel.read
menu, adjust, key = _panel.menu, _panel.adjust, _panel.key


class CharLCD(i2c.CharLCD):
    """A display. It takes the arguments of i2c.CharLCD or of gpio.CharLCD."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        # The one begins with the name of a chip, the other with a number.
        if arguments and isinstance(arguments[0], int):
            super().__init__(**gpio.name_arguments(arguments), **options)
        else:
            super().__init__(*arguments, **options)


def popup(text: str, seconds: float = 2, *, row: int = 0, col: int = 0,
          rows: Optional[int] = None, cols: Optional[int] = None,
          blink: bool = False, device: Optional[Name] = None) -> None:
    """Cover the display, or a rectangle of it, with text for a while.

    It returns at once. Unlike CharLCD(), it leaves the text beneath alone.
    """
    show_popup(find_surface(device).part(row, col, rows, cols), text, seconds,
               blink)


def page(turn: float = 5, stale: Optional[float] = None, *, row: int = 0,
         col: int = 0, rows: Optional[int] = None, cols: Optional[int] = None,
         device: Optional[Name] = None) -> CharLCD:
    """Return a CharLCD that draws on a page, which goes when that is closed.

    The page takes turns with others, for `turn` seconds at a time. It is
    hidden while nothing has been written to it for `stale` seconds.
    """
    below = find_surface(device).part(row, col, rows, cols)
    return CharLCD(node=Node.for_new_page(below, turn, stale),
                   backlight_enabled=None)
