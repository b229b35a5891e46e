# SPDX-License-Identifier: GPL-2.0
"""A simulated display for tests. It needs the program lcdctl, but no driver.

With pytest, one import gives each test that asks for it a new display:

    from auxlcd.testing import display

    def test_greeting(display):
        my_program.greet()
        assert display.rows == ['Hello', '']
"""
from __future__ import annotations

import builtins
import ctypes
import io
import os
import shutil
import subprocess
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Optional
from unittest import mock

from . import _display

__all__ = ['Simulator', 'display']

# These lead a program that the test starts to the simulator.
_VARIABLES = ('AUXLCD_SIMULATOR', 'LD_PRELOAD', 'PATH', 'PYTHONPATH',
              'UV_USE_IO_URING')
_PATHS = '/dev/lcd', '/dev/ttyLCD', '/dev/i2c-', '/sys/class/'


def _find_lcdctl() -> str:
    """In a clone, the one that has been built there comes first."""
    built = Path(__file__).resolve().parent / '../../../build/lcdctl'
    found = shutil.which(str(built)) or shutil.which('lcdctl')
    if not found:
        raise FileNotFoundError(
            'the simulator needs the program lcdctl: install auxlcd, or run '
            '"make tools" in a clone and add its folder "build" to PATH')
    return found


class Simulator:
    """A simulated display, for the time of a "with" block.

    The arguments are those of "lcdctl simulate", as in size='20x4'. Meanwhile
    this process and the programs that it starts find it at /dev/lcd.
    """

    def __init__(self, chip: Optional[str] = None, size: Optional[str] = None,
                 rom: Optional[str] = None) -> None:
        flags = {'chip': chip, 'size': size, 'rom': rom}
        self._flags = [f'--{name}={value}' for name, value in flags.items()
                       if value is not None]
        self._undo = ExitStack()
        self._folder = ''

    def _start(self) -> dict[str, str]:
        """Return the variables. The simulator ends when its input does."""
        script = ''.join(f'echo "${name}"; ' for name in _VARIABLES)
        process = self._undo.enter_context(subprocess.Popen(
            [_find_lcdctl(), 'simulate', *self._flags, '--', '/bin/sh', '-c',
             script + 'read -r nothing'],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True))
        assert process.stdout
        # A process that the test has forked would keep that input open.
        self._undo.callback(process.terminate)
        values = [process.stdout.readline()[:-1] for _ in _VARIABLES]
        if not values[0]:
            raise ValueError(f'lcdctl simulate {" ".join(self._flags)} has '
                             'failed, and has printed why')
        return {name: value for name, value in zip(_VARIABLES, values)
                if value}

    def _is_simulated(self, path: object) -> bool:
        if not isinstance(path, (str, bytes, os.PathLike)):
            return False
        return os.path.abspath(os.fsdecode(path)).startswith(
            (*_PATHS, self._folder))

    def _lead_own_files(self, library: ctypes.CDLL) -> None:
        """It is too late to preload the library, so we call it ourselves."""
        real_os_open, real_open, real_fsync = os.open, io.open, os.fsync

        def checked(result: int, path: object = None) -> int:
            if result < 0:
                error = ctypes.get_errno()
                raise OSError(error, os.strerror(error), path)
            return result

        def os_open(path: Any, flags: int, *rest: Any, **named: Any) -> int:
            if not self._is_simulated(path):
                return real_os_open(path, flags, *rest, **named)
            return checked(library.open(os.fsencode(path),
                                        flags | os.O_CLOEXEC, 0), path)

        def io_open(file: Any, *rest: Any, **named: Any) -> Any:
            if self._is_simulated(file):
                named['opener'] = os_open
            return real_open(file, *rest, **named)

        def fsync(file: Any) -> None:
            if not isinstance(file, int):
                file = file.fileno()
            if library.fsync(file) < 0:
                real_fsync(file)

        stand_ins: list[tuple[object, str, object]] = [
            (os, 'open', os_open), (os, 'fsync', fsync),
            (io, 'open', io_open), (builtins, 'open', io_open),
            (_display, '_MISC_CLASS', Path(self._folder, 'sys/class/misc'))]
        for module, name, stand_in in stand_ins:
            self._undo.enter_context(mock.patch.object(module, name, stand_in))

    def __enter__(self) -> Simulator:
        try:
            variables = self._start()
            self._folder = variables['AUXLCD_SIMULATOR']
            self._undo.enter_context(mock.patch.dict(os.environ, variables))
            for name in 'AUXLCD_WINDOW', 'AUXLCD_PAGE':
                os.environ.pop(name, None)
            library = next(path for path in variables['LD_PRELOAD'].split(':')
                           if path.endswith('auxlcd-preload.so'))
            self._lead_own_files(ctypes.CDLL(library, use_errno=True))
        except BaseException:
            self._undo.close()
            raise
        return self

    def __exit__(self, *exception: object) -> None:
        self._undo.close()

    def _read(self, name: str) -> str:
        with open(Path(self._folder, name), encoding='utf-8') as file:
            return file.read()

    @property
    def text(self) -> str:
        """What the display shows now: a line for each row, with all cells."""
        return self._read('text')

    @property
    def rows(self) -> list[str]:
        """The same as a list, without the blanks at the end of each row."""
        return [row.rstrip(' ') for row in self.text.split('\n')[:-1]]

    @property
    def svg(self) -> str:
        """A picture of it."""
        return self._read('svg')

    @property
    def is_lit(self) -> bool:
        light, = Path(self._folder, 'sys/class/leds').glob('lcd0:*')
        return int(self._read(f'{light}/brightness')) > 0


def _display_for_one_test(request: Any) -> Iterator[Simulator]:
    with Simulator(**getattr(request, 'param', {})) as simulator:
        yield simulator


def _as_fixture(function: Callable[[Any], Iterator[Simulator]]) -> object:
    """Simulator itself works without pytest."""
    try:
        import pytest
    except ImportError:
        return function
    return pytest.fixture(function, name='display')


display = _as_fixture(_display_for_one_test)
