# SPDX-License-Identifier: GPL-2.0
"""Python's functions for files, led to a simulator.

auxlcd.testing needs these in a process that the simulator's library was not
preloaded into. They call that library, which decides what is simulated.
"""
from __future__ import annotations

import builtins
import ctypes
import io
import os
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any, Optional

from . import _display

_PATH_MAX = 4096

# A module or a class, the name of something in it, and what replaces that.
StandIn = tuple[object, str, object]


def _copy_of(library: ctypes.CDLL, path: object) -> Optional[str]:
    """Return where the simulator's folder has that path, if it has."""
    copy = ctypes.create_string_buffer(_PATH_MAX)
    if (isinstance(path, (str, bytes, os.PathLike))
            and library.auxlcd_find_copy(os.fsencode(path), copy)):
        return os.fsdecode(copy.value)
    return None


def _for_opening(library: ctypes.CDLL) -> list[StandIn]:
    real_os_open, real_open, real_fsync = os.open, io.open, os.fsync

    def os_open(path: Any, flags: int, *rest: Any, **named: Any) -> int:
        if not _copy_of(library, path):
            return real_os_open(path, flags, *rest, **named)
        file: int = library.open(os.fsencode(path), flags | os.O_CLOEXEC, 0)
        if file < 0:
            error = ctypes.get_errno()
            raise OSError(error, os.strerror(error), path)
        return file

    def io_open(file: Any, *rest: Any, **named: Any) -> Any:
        if _copy_of(library, file):
            named['opener'] = os_open
        return real_open(file, *rest, **named)

    def fsync(file: Any) -> None:
        if not isinstance(file, int):
            file = file.fileno()
        if library.fsync(file) < 0:
            real_fsync(file)

    return [(os, 'open', os_open), (os, 'fsync', fsync), (io, 'open', io_open),
            (builtins, 'open', io_open), (Path, 'open', io_open)]


def _for_looking(library: ctypes.CDLL) -> list[StandIn]:
    def led(real: Callable[..., Any]) -> Callable[..., Any]:
        def look(path: Any = '.', *rest: Any, **named: Any) -> Any:
            return real(_copy_of(library, path) or path, *rest, **named)
        return look

    return [(os, name, led(getattr(os, name)))
            for name in ('stat', 'access', 'listdir', 'scandir')]


def _for_starting(variables: dict[str, str]) -> list[StandIn]:
    real_start = subprocess.Popen.__init__

    def start(*arguments: Any, **named: Any) -> None:
        if named.get('env') is not None:
            named['env'] = {**named['env'], **{
                name: os.environ[name] for name in variables
                if name in os.environ and not name.endswith('PATH')}}
        real_start(*arguments, **named)

    return [(subprocess.Popen, '__init__', start)]


def stand_ins(library: ctypes.CDLL,
              variables: dict[str, str]) -> list[StandIn]:
    """`variables` are those that lead another program to the simulator."""
    misc_class = Path(variables['AUXLCD_SIMULATOR'], 'sys/class/misc')
    return [*_for_opening(library), *_for_looking(library),
            *_for_starting(variables), (_display, '_MISC_CLASS', misc_class)]
