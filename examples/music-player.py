#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""A front panel for MPD. It needs the package python3-mpd.

An arrow or a knob opens the volume, and any other key opens a menu.
"""
import os
import time
from contextlib import suppress
from typing import Any

import auxlcd
from mpd import CommandError, MPDClient

VOLUME_KEYS = 'up', 'down', 'left', 'right', 'turn-left', 'turn-right'
COMMANDS = {'Play': ['play'], 'Pause': ['pause', '1'], 'Next': ['next'],
            'Previous': ['previous'], 'Stop': ['stop']}


def mpd(command: str, *arguments: object) -> Any:
    """Ask MPD. It would drop a connection that idles while a menu is open."""
    client = MPDClient()
    client.connect(os.environ.get('MPD_HOST', 'localhost'),
                   int(os.environ.get('MPD_PORT', 6600)))
    try:
        return getattr(client, command)(*arguments)
    finally:
        client.disconnect()


def title() -> str:
    """Ask MPD what it plays. A tag that a file has twice is a list."""
    song = mpd('currentsong')
    name = song.get('title') or os.path.basename(song.get('file', ''))
    return name if isinstance(name, str) else ', '.join(name)


def obey(choice: str) -> None:
    """Tell MPD. It refuses to skip while it is stopped."""
    with suppress(CommandError):
        mpd(*COMMANDS[choice])


with auxlcd.page() as lcd:
    while True:
        status = mpd('status')
        if status['state'] == 'play':
            lcd.marquee(title())
            length = float(status.get('duration', 0)) or float('inf')
            lcd.bar(min(100 * float(status['elapsed']) / length, 100), row=1)
        else:
            lcd.big(time.strftime('%H:%M'), align='center')

        key = lcd.key(timeout=1)
        if key in VOLUME_KEYS and int(status.get('volume', -1)) >= 0:
            lcd.adjust('Volume', int(status['volume']), step=5, timeout=2,
                       on_change=lambda volume: mpd('setvol', volume))
        elif key and (choice := lcd.menu(COMMANDS, timeout=10)):
            obey(choice)
