# SPDX-License-Identifier: GPL-2.0
"""RPLCD's arguments for the wiring, which tell one controller from another.

The overlay has told the driver how the display is wired, so they set nothing.
"""
from __future__ import annotations

import warnings
from collections.abc import Mapping
from typing import Optional
from weakref import WeakKeyDictionary

from ._display import Area, Display
from ._node import Node, Surface

_ARGUMENTS = frozenset("""
    numbering_mode pi pin_rs pin_rw pin_e pin_e2 pins_data pin_backlight
    backlight_mode backlight_pwm pin_contrast contrast_mode contrast_pwm
    compat_mode expander_params address""".split())
# Objects that differ in one of these are meant for two controllers.
_OWN_TO_A_CONTROLLER = 'pin_e', 'expander_params', 'address'

# RPi.GPIO.BOARD: pins go by their place on the Raspberry Pi's header.
_BOARD_NUMBERING = 10
_GPIO_OF_HEADER_PIN = {
    3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23,
    18: 24, 19: 10, 21: 9, 22: 25, 23: 11, 24: 8, 26: 7, 27: 0, 28: 1, 29: 5,
    31: 6, 32: 12, 33: 13, 35: 19, 36: 16, 37: 26, 38: 20, 40: 21,
}


def _place_of(surface: Surface) -> tuple[str, Area, int]:
    return surface.display.name, surface.area(), surface.page


class Wiring:
    _claims: WeakKeyDictionary[Node, Wiring]
    _claims = WeakKeyDictionary()

    def __init__(self, arguments: Mapping[str, object]) -> None:
        for name in arguments.keys() - _ARGUMENTS:
            raise TypeError(f'CharLCD() has no argument {name!r}')
        self._arguments = arguments
        pin = arguments.get('pin_e')
        self.enable_pin = pin if isinstance(pin, int) else None
        if self.enable_pin and (arguments.get('numbering_mode')
                                == _BOARD_NUMBERING):
            self.enable_pin = _GPIO_OF_HEADER_PIN.get(self.enable_pin)

    def half_of(self, display: Display, rows: Optional[int]) -> Optional[Area]:
        """Return the rows of a 40x4 that the controller on this E shows."""
        pins, whole = display.enable_pins(), display.area()
        if (len(pins) != 2 or self.enable_pin not in pins
                or (whole.rows, rows) != (4, 2)):
            return None
        return whole.part(2 * pins.index(self.enable_pin), 0, 2, None)

    def _differs_from(self, other: Wiring) -> bool:
        pairs = ((self._arguments.get(name), other._arguments.get(name))
                 for name in _OWN_TO_A_CONTROLLER)
        return any(None not in pair and pair[0] != pair[1] for pair in pairs)

    def claim(self, node: Node) -> None:
        """Warn if an open object for another controller draws there too."""
        if any(not other.closed and self._differs_from(wiring)
               and _place_of(other.surface) == _place_of(node.surface)
               for other, wiring in self._claims.items()):
            warnings.warn(
                f'two CharLCDs with different wiring both draw on '
                f'{node.surface.display.name}: choose another display with '
                "device='lcd1', or the lower half of a 40x4 with "
                'CharLCD().window(row=2, rows=2)', stacklevel=4)
        self._claims[node] = self
