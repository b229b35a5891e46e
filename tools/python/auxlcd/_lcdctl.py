# SPDX-License-Identifier: GPL-2.0
"""Finds the program lcdctl, and has it read keys for us."""
from __future__ import annotations

import atexit
import os
import select
import shutil
import signal
import subprocess
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Optional

from ._node import Surface

_BAD_USAGE, _BACK, _TIMEOUT = 2, 4, 5


def find_lcdctl() -> str:
    """In a clone, the one that has been built there comes first."""
    built = Path(__file__).resolve().parent / '../../../build/lcdctl'
    found = shutil.which(str(built)) or shutil.which('lcdctl')
    if not found:
        raise FileNotFoundError(
            'this needs the program lcdctl: install auxlcd, or run "make '
            'tools" in a clone and add its folder "build" to PATH')
    return found


def _environment_for(surface: Surface) -> dict[str, str]:
    """A pop-up lies over any page, so it needs only the rectangle."""
    row, col, rows, cols = surface.area()
    window = f'{surface.display.name} {col} {row} {cols} {rows}'
    return {**os.environ, 'AUXLCD_WINDOW': window, 'AUXLCD_PAGE': '0'}


class Command:
    """A run of lcdctl. It ends by itself if this process does."""

    def __init__(self, words: Sequence[str],
                 environment: dict[str, str]) -> None:
        self.request = list(words), environment
        self._process = subprocess.Popen(
            [find_lcdctl(), *words], env=environment, bufsize=0,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=subprocess.PIPE)

    def send(self, given: bytes, is_all: bool = False) -> None:
        """If lcdctl has ended meanwhile, status() will say why."""
        assert self._process.stdin
        with suppress(BrokenPipeError):
            while given:
                given = given[self._process.stdin.write(given):]
        if is_all:
            self._process.stdin.close()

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
        """Wait for its end. Return its exit status, or raise its error."""
        assert self._process.stderr
        error = self._process.stderr.read().decode(errors='replace').strip()
        status = self._process.wait()
        # Ctrl-C ends it even if this program handles that and goes on.
        if status == -signal.SIGINT:
            return _BACK
        if status in (0, _BACK, _TIMEOUT):
            return status
        raise (ValueError if status == _BAD_USAGE else OSError)(
            error or f'lcdctl has ended with status {status}')

    def end(self) -> None:
        with self._process:
            self._process.terminate()


class Keys:
    """Only one run of lcdctl can have the keys, so all go through here."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        # "lcdctl key --stay", and whether it still owes us a key.
        self._listener: Optional[Command] = None
        self._has_asked = False

    @contextmanager
    def _alone(self) -> Iterator[None]:
        if not self._lock.acquire(blocking=False):
            raise RuntimeError('another menu(), adjust() or key() is reading '
                               'the keys')
        try:
            yield
        finally:
            self._lock.release()

    def let_go(self) -> None:
        if self._listener:
            self._listener.end()
        self._listener, self._has_asked = None, False

    @contextmanager
    def run(self, surface: Surface, words: Sequence[str],
            given: bytes = b'') -> Iterator[Command]:
        with self._alone():
            self.let_go()
            command = Command(words, _environment_for(surface))
            try:
                command.send(given, is_all=True)
                yield command
            finally:
                command.end()

    def next_key(self, surface: Surface, flags: Sequence[str],
                 seconds: Optional[float]) -> Optional[str]:
        request = (['key', '--stay', *flags],
                   _environment_for(Surface(surface.display)))
        with self._alone():
            while True:
                if not self._listener or self._listener.request != request:
                    self.let_go()
                    self._listener = Command(*request)
                if not self._has_asked:
                    self._listener.send(b'\n')
                    self._has_asked = True
                if not self._listener.answers_within(seconds):
                    return None
                for name in self._listener.lines():
                    self._has_asked = False
                    return name
                try:
                    self._listener.status()
                finally:
                    self.let_go()


keys = Keys()
atexit.register(keys.let_go)
