# SPDX-License-Identifier: GPL-2.0
"""Finds the program lcdctl, and has it read keys for us."""
from __future__ import annotations

import os
import select
import shutil
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Optional

from ._node import Surface

BACK, TIMEOUT = 4, 5
_BAD_USAGE = 2


def find_lcdctl() -> str:
    """In a clone, the one that has been built there comes first."""
    built = Path(__file__).resolve().parent / '../../../build/lcdctl'
    found = shutil.which(str(built)) or shutil.which('lcdctl')
    if not found:
        raise FileNotFoundError(
            'this needs the program lcdctl: install auxlcd, or run "make '
            'tools" in a clone and add its folder "build" to PATH')
    return found


class Command:
    """A run of lcdctl over a surface. It ends by itself if this process does.

    Only one can have the keys, so a new one ends the one before.
    """

    running: Optional[Command] = None

    def __init__(self, surface: Surface, words: Sequence[str],
                 given: bytes = b'') -> None:
        if Command.running:
            Command.running.end()
        self._request = self._describe(surface, words)
        self._process = subprocess.Popen(
            [find_lcdctl(), *words], env=self._request[1],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=subprocess.PIPE)
        Command.running = self
        assert self._process.stdin
        # If it has refused its words, status() will say why.
        with suppress(BrokenPipeError), self._process.stdin as stdin:
            stdin.write(given)

    @staticmethod
    def _describe(surface: Surface,
                  words: Sequence[str]) -> tuple[list[str], dict[str, str]]:
        """A pop-up lies over any page, so it needs only the rectangle."""
        row, col, rows, cols = surface.area()
        window = f'{surface.display.name} {col} {row} {cols} {rows}'
        return list(words), {**os.environ, 'AUXLCD_WINDOW': window,
                             'AUXLCD_PAGE': '0'}

    def is_for(self, surface: Surface, words: Sequence[str]) -> bool:
        return self._request == self._describe(surface, words)

    def answers_within(self, seconds: Optional[float]) -> bool:
        assert self._process.stdout
        waiter = select.poll()
        waiter.register(self._process.stdout, select.POLLIN)
        return bool(waiter.poll(None if seconds is None else 1000 * seconds))

    def lines(self) -> Iterator[str]:
        assert self._process.stdout
        for line in self._process.stdout:
            yield line.decode().strip()

    def status(self) -> int:
        """Wait for its end. Return 0, BACK or TIMEOUT, or raise its error."""
        assert self._process.stderr
        error = self._process.stderr.read().decode(errors='replace').strip()
        status = self._process.wait()
        if status in (0, BACK, TIMEOUT):
            return status
        raise (ValueError if status == _BAD_USAGE else OSError)(
            error or f'lcdctl has ended with status {status}')

    def end(self) -> None:
        Command.running = None
        with self._process:
            self._process.terminate()

    def __enter__(self) -> Command:
        return self

    def __exit__(self, *exception: object) -> None:
        self.end()
