# SPDX-License-Identifier: GPL-2.0
"""A simulated display for tests. It needs the program lcdctl, but no driver.

With pytest, one import gives each test that asks for it a new display:

    from auxlcd.testing import display

    def test_greeting(display):
        my_program.greet()
        assert display.rows == ['Hello', '']
"""
from __future__ import annotations

import ctypes
import os
import subprocess
import tempfile
import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import IO, Any, Optional
from unittest import mock

from ._lcdctl import find_lcdctl, keys
from ._stand_ins import stand_ins

__all__ = ['Simulator', 'display']

# These lead a program that the test starts to the simulator.
_VARIABLES = ('AUXLCD_SIMULATOR', 'LD_PRELOAD', 'PATH', 'PYTHONPATH',
              'UV_USE_IO_URING', 'ASAN_OPTIONS')


def _take(file: IO[str]) -> str:
    file.seek(0)
    text = file.read()
    file.truncate(0)
    return text.strip()


def _pass_warnings_on(errors: IO[str]) -> None:
    """pytest shows Python's warnings, but no output of a test that passes."""
    for line in _take(errors).splitlines():
        warnings.warn(line)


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
        errors = self._undo.enter_context(tempfile.TemporaryFile('w+'))
        self._undo.callback(_pass_warnings_on, errors)
        process = self._undo.enter_context(subprocess.Popen(
            [find_lcdctl(), 'simulate', *self._flags, '--', '/bin/sh', '-c',
             script + 'read -r nothing'],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors,
            text=True))
        assert process.stdout
        # A process that the test has forked would keep that input open.
        self._undo.callback(process.terminate)
        values = [process.stdout.readline()[:-1] for _ in _VARIABLES]
        if not values[0]:
            raise ValueError(f'{" ".join(self._flags)}: {_take(errors)}')
        return {name: value for name, value in zip(_VARIABLES, values)
                if value}

    def _load_library(self, variables: dict[str, str]) -> ctypes.CDLL:
        """Unless it was preloaded, Python's functions have to call it."""
        library = ctypes.CDLL(None)
        if hasattr(library, 'auxlcd_lead_to'):
            return library
        if Path(self._folder, 'has-real-display').exists():
            raise RuntimeError(
                'a test could reach the real display of this computer: put '
                '"lcdctl simulate --" before the command that runs the tests')
        library = ctypes.CDLL(
            next(path for path in variables['LD_PRELOAD'].split(':')
                 if path.endswith('auxlcd-preload.so')), use_errno=True)
        for owner, name, stand_in in stand_ins(library, variables):
            self._undo.enter_context(mock.patch.object(owner, name, stand_in))
        return library

    def __enter__(self) -> Simulator:
        try:
            variables = self._start()
            self._folder = variables['AUXLCD_SIMULATOR']
            self._lead_to = self._load_library(variables).auxlcd_lead_to
            self._undo.callback(self._lead_to,
                                os.environb.get(b'AUXLCD_SIMULATOR', b''))
            self._lead_to(os.fsencode(self._folder))
            self._undo.enter_context(mock.patch.dict(os.environ, variables))
            for name in 'AUXLCD_WINDOW', 'AUXLCD_PAGE':
                os.environ.pop(name, None)
        except BaseException:
            self._undo.close()
            raise
        return self

    def __exit__(self, *exception: object) -> None:
        keys.let_go()
        self._undo.close()

    def _read(self, name: str) -> str:
        if not self._folder or not os.path.isdir(self._folder):
            raise RuntimeError('the display exists only in its "with" block')
        # Another Simulator may have been entered within this one.
        self._lead_to(os.fsencode(self._folder))
        try:
            return Path(self._folder, name).read_text(encoding='utf-8')
        finally:
            self._lead_to(os.environb.get(b'AUXLCD_SIMULATOR', b''))

    def press(self, *names: str) -> None:
        """Press keys such as 'down'. They wait until a program reads keys."""
        with open(Path(self._folder, 'keys'), 'w') as pipe:
            print(*names, file=pipe)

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
